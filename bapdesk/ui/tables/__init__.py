"""The editable tables of a scenario."""
