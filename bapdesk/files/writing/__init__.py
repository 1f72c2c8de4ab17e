"""Workbooks and CSV out. `bapdesk.files.export` is the door."""
