"""Bytes to grids of cells, for each file format. The door is `books`."""
