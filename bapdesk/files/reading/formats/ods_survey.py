"""The survey of an OpenDocument spreadsheet."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from bapdesk.files.reading.formats.survey import Position, Survey
from bapdesk.files.reading.grid import Broken

CONTENT = "content.xml"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_KIND = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def survey_ods(archive: ZipFile) -> Survey:
    survey = Survey()
    if not _has_formulas(archive):
        return survey
    row = 0
    broken: dict[Position, Broken] = {}
    with archive.open(CONTENT) as stream:
        for _, node in iterparse(stream):
            if node.tag == f"{_TABLE}table-row":
                broken |= {(row, column): cell for column, cell in _broken_cells(node)}
                row += int(node.get(f"{_TABLE}number-rows-repeated", 1))
                node.clear()
            elif node.tag == f"{_TABLE}table":
                survey.broken[node.get(f"{_TABLE}name", "")] = broken
                row, broken = 0, {}
    return survey


def _has_formulas(archive: ZipFile) -> bool:
    with archive.open(CONTENT) as stream:
        piece = b""
        while more := stream.read(2**20):
            piece = piece[-20:] + more
            if b":formula=" in piece:
                return True
    return False


def _broken_cells(row: Element) -> Iterator[tuple[int, Broken]]:
    column = 0
    for cell in row:
        formula = cell.get(f"{_TABLE}formula")
        if cell.get(_KIND) == "error":
            yield column, Broken("".join(cell.itertext()))
        elif formula and not len(cell) and not any("value" in name for name in cell.attrib):
            yield column, Broken(formula.removeprefix("of:"), is_formula=True)
        column += int(cell.get(f"{_TABLE}number-columns-repeated", 1))
