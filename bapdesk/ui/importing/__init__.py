"""Opening a list of vessels in the window, with the import dialog where it needs a decision."""
