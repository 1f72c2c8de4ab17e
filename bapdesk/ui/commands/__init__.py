"""What the window does to the document: open, check, solve, replan and save."""
