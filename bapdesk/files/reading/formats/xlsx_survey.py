"""The survey of an .xlsx file, by a scan of its XML."""

import html
import re
from collections.abc import Iterator
from xml.etree import ElementTree
from zipfile import ZipFile

from bapdesk.files.reading.formats.survey import Position, Survey, check_extent
from bapdesk.files.reading.grid import MAX_SHEET_ROWS, Broken, too_many_rows
from bapdesk.model.problems import InputError

_WORKBOOK, _LINKS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
# A cell that is not self-closing: its column, its row, its attributes and its content.
_CELL = re.compile(rb'<c(?= )(?=[^>]* r="([A-Z]{1,3})(\d+)")([^>]*+)(?<!/)>((?:[^<]++|<(?!/c>))*+)')
_PREFIX = re.compile(rb"(?<=[</])\w+:(?=(?:c|v|f|is|row)[ >/])")
_VALUE = re.compile(rb"<v[^>/]*>([^<]+)")
_FORMULA = re.compile(rb"<f[^>/]*>([^<]*)")


def survey_xlsx(archive: ZipFile) -> Survey:
    survey = Survey()
    parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
    if _WORKBOOK not in parts or _LINKS not in parts:
        return survey
    targets = {
        link.get("Id"): link.get("Target", "").lstrip("/").removeprefix("xl/").lower()
        for link in ElementTree.fromstring(archive.read(parts[_LINKS]))
    }
    workbook = ElementTree.fromstring(archive.read(parts[_WORKBOOK]))
    survey.is_1904 = any(node.get("date1904") in ("1", "true") for node in workbook)
    for defined in workbook.iterfind("{*}definedNames/{*}definedName"):
        survey.names[defined.get("name", "")] = defined.text or ""
    for sheet in workbook.iterfind("{*}sheets/{*}sheet"):
        link = next((value for name, value in sheet.items() if name.endswith("}id")), None)
        name, part = sheet.get("name", ""), parts.get(f"xl/{targets.get(link)}")
        try:
            survey.broken[name] = _survey_sheet(archive, part) if part else {}
        except InputError as refusal:
            survey.refused[name] = str(refusal)
    return survey


def _survey_sheet(archive: ZipFile, part: str) -> dict[Position, Broken]:
    broken: dict[Position, Broken] = {}
    rows: set[bytes] = set()
    columns: set[bytes] = set()
    for xml in _whole_rows(archive, part):
        for column, row, attributes, content in _CELL.findall(xml):
            is_error = b't="e"' in attributes
            if is_error or b"<f" in content:
                if cell := _broken(attributes, content, is_error):
                    broken[int(row) - 1, _column_index(column)] = cell
                elif not _VALUE.search(content):
                    continue
            if content:
                rows.add(row)
                columns.add(column)
        if len(rows) > MAX_SHEET_ROWS:
            raise too_many_rows()
    check_extent(max(map(int, rows), default=0), max(map(_column_index, columns), default=0))
    return broken


def _whole_rows(archive: ZipFile, part: str) -> Iterator[bytes]:
    """The XML in pieces that end with a row, so that no cell is cut in two."""
    rest, prefixed = b"", None
    with archive.open(part) as stream:
        while piece := stream.read(2**18):
            if prefixed is None:
                prefixed = b":worksheet " in piece
            xml, end, rest = (rest[-(2**22) :] + piece).rpartition(b"row>")
            yield _PREFIX.sub(b"", xml + end) if prefixed else xml


def _broken(attributes: bytes, content: bytes, is_error: bool) -> Broken | None:
    value = _VALUE.search(content)
    if value:
        return Broken(value[1].decode()) if is_error else None
    if b't="str"' in attributes and b"<v" in content:  # the formula's result is empty text
        return None
    formula = _FORMULA.search(content)
    return Broken(f"={html.unescape(formula[1].decode()) if formula else '…'}", is_formula=True)


def _column_index(letters: bytes) -> int:
    return (
        sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(letters[::-1])) - 1
    )
