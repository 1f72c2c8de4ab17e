"""The old binary Excel format, through xlrd.

Calamine reads it too, but gives error cells as blanks, and a damaged file can make it hang.
"""

import io
from datetime import datetime, timedelta

import xlrd
from xlrd.compdoc import CompDoc, CompDocError

from bapdesk.files.reading.grid import Book, Broken, Cell, Grid, filled_rows, with_merges
from bapdesk.model.problems import InputError

# A date serial number below this is a span of time, not a day in 1900 or 1904.
_LONGEST_SPAN = 366
_LAST_SERIAL = 2_900_000
_STREAM = 2


def read_xls(data: bytes) -> Book:
    _refuse_loops(data)
    workbook = xlrd.open_workbook(
        file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
    )
    book = Book(day_zero=datetime(1904, 1, 1)) if workbook.datemode else Book()
    for sheet in workbook.sheets():
        lines = ([_cell(cell, book.day_zero) for cell in line] for line in sheet.get_rows())
        merges = [(top, bottom - 1, left) for top, bottom, left, _ in sheet.merged_cells]
        try:
            rows = with_merges(filled_rows(lines), merges)
        except InputError as refusal:
            book.refused[sheet.name] = str(refusal)
        else:
            book.grids.append(Grid(sheet.name, rows, hidden=bool(sheet.visibility)))
    return book


def _refuse_loops(data: bytes) -> None:
    """In a damaged file, xlrd follows a circular chain of short sectors until memory runs out."""
    container = CompDoc(data, logfile=io.StringIO())
    for stream in container.dirlist:
        if stream.etype == _STREAM and stream.tot_size < container.min_size_std_stream:
            sector, seen = stream.first_SID, set()
            while 0 <= sector < len(container.SSAT):
                if sector in seen:
                    raise CompDocError
                seen.add(sector)
                sector = container.SSAT[sector]


def _cell(cell: xlrd.sheet.Cell, day_zero: datetime) -> Cell:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Broken(xlrd.error_text_from_code.get(cell.value, "#"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE and abs(cell.value) < _LAST_SERIAL:
        span = timedelta(days=cell.value)
        if cell.value < _LONGEST_SPAN:
            return span
        return day_zero + span if cell.value % 1 else (day_zero + span).date()
    return cell.value if isinstance(cell.value, str) else float(cell.value)
