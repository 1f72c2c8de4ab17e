"""The main window, and the bars and panels around the tables and the results."""
