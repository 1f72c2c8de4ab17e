"""The survey of an .xlsb file, which is a zip of binary records: a type, a length, the content."""

import struct
from collections.abc import Iterator
from xml.etree import ElementTree
from zipfile import ZipFile

from bapdesk.files.reading.formats.survey import Position, Survey, check_extent
from bapdesk.files.reading.grid import MAX_SHEET_ROWS, Broken, too_many_rows
from bapdesk.model.problems import InputError

BINARY_WORKBOOK = "xl/workbook.bin"
_ROW, _PROPERTIES, _SHEET = 0, 153, 156
_VALUES, _ERRORS = range(2, 12), (3, 11)
_ERROR_TEXTS = {
    0x00: "#NULL!",
    0x07: "#DIV/0!",
    0x0F: "#VALUE!",
    0x17: "#REF!",
    0x1D: "#NAME?",
    0x24: "#NUM!",
    0x2A: "#N/A",
}


def survey_xlsb(archive: ZipFile) -> Survey:
    survey = Survey()
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.bin.rels"))
    targets = {link.get("Id"): link.get("Target", "").removeprefix("/xl/") for link in links}
    for kind, content in _records(archive.read(BINARY_WORKBOOK)):
        if kind == _PROPERTIES:
            survey.is_1904 = bool(content[0] & 1)
        elif kind == _SHEET:
            link, rest = _text(content[8:])
            name, part = _text(rest)[0], targets.get(link)
            try:
                survey.broken[name] = _survey_sheet(archive.read(f"xl/{part}")) if part else {}
            except InputError as refusal:
                survey.refused[name] = str(refusal)
    return survey


def _survey_sheet(data: bytes) -> dict[Position, Broken]:
    broken: dict[Position, Broken] = {}
    rows: set[int] = set()
    row = last_column = 0
    for kind, content in _records(data):
        if kind == _ROW:
            (row,) = struct.unpack_from("<I", content)
        elif kind in _VALUES:
            (column,) = struct.unpack_from("<I", content)
            rows.add(row)
            last_column = max(last_column, column)
            if kind in _ERRORS:
                broken[row, column] = Broken(_ERROR_TEXTS.get(content[8], "#"))
            if len(rows) > MAX_SHEET_ROWS:
                raise too_many_rows()
    check_extent(max(rows, default=0) + 1, last_column)
    return broken


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _number(data, at)
        length, at = _number(data, at)
        yield kind, data[at : at + length]
        at += length


def _number(data: bytes, at: int) -> tuple[int, int]:
    """Seven bits a byte, the lowest first; the top bit says that more follow."""
    value = 0
    for place in range(4):
        value |= (data[at + place] & 0x7F) << 7 * place
        if data[at + place] < 0x80:
            break
    return value, at + place + 1


def _text(content: bytes) -> tuple[str, bytes]:
    """A counted UTF-16 text, and what follows it."""
    end = 4 + 2 * max(0, struct.unpack_from("<i", content)[0])
    return content[4:end].decode("utf-16-le"), content[end:]
