"""Small made-up lists of vessels, written as files and read back."""

import openpyxl

from bapdesk.files.reading.options import ReadOptions
from bapdesk.files.reading.read import read_scenario


def write_sheets(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name.replace("_", " "))
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def read_text(folder, text, saved_as="utf-8", **options):
    path = folder / "list.csv"
    path.write_bytes(text.encode(saved_as))
    return read_scenario(path, ReadOptions(**options))


def told(reading, severity=None):
    """The problems of one severity, or all of them, as one text."""
    return "\n".join(str(p) for p in reading.problems if severity in (None, p.severity))


def calls(reading):
    return [
        (vessel.name, f"{vessel.arrival:%Y-%m-%d %H:%M}", vessel.service_minutes)
        for vessel in reading.scenario.vessels
    ]
