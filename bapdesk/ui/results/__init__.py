"""The right-hand pane: what the runs gave."""
