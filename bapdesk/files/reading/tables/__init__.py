"""A grid to a table: its header, what each column is, and its cells as values."""
