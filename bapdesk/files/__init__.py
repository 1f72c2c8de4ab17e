"""Spreadsheets in; workbooks, CSV, JSON and project files out."""
