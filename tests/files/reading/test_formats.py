"""One small list, saved in each format, and damaged."""

import random
import re
import struct
import zipfile
from contextlib import suppress
from datetime import datetime, time
from pathlib import Path

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from bapdesk.files.reading.formats import books, workbook
from bapdesk.files.reading.read import read_scenario
from bapdesk.model.problems import InputError
from tests.lists import calls, read_text, told, write_sheets

SAVED = Path(__file__).parent / "saved"
EXPECTED = [("SÃO JOÃO", "2026-01-13 16:00", 2190), ("007", "2026-01-14 00:00", 750)]
TEXT_ROWS = [
    ["Embarcação", "Chegada", "Estadia"],
    ["SÃO JOÃO", "13/01/2026 16:00", "36:30"],
    ["007", "14/01/2026 00:00", "12:30"],
]
HTML = (
    "<html><table><tr><td><table><tr><th colspan=3>Line-up"
    + "".join("<tr>" + "".join(f"<td>&nbsp;<b>{cell}</b>" for cell in row) for row in TEXT_ROWS)
    + "</table></table>"
)
XML = (
    '<?xml version="1.0"?><Workbook><Worksheet ss:Name="S"><Table>'
    + "".join(
        "<Row>" + "".join(f"<Cell><Data>{cell}</Data></Cell>" for cell in row) + "</Row>"
        for row in TEXT_ROWS
    )
    + "</Table></Worksheet></Workbook>"
)


def as_text(separator, line_end="\r\n"):
    return "".join(separator.join(row) + line_end for row in TEXT_ROWS)


def typed_workbook(path, is_1904=False, change=lambda sheet: None):
    book = openpyxl.Workbook()
    if is_1904:
        book.epoch = CALENDAR_MAC_1904
    sheet = book.active
    sheet.append(["Vessel", "Arrival", "Service time", "Length (m)"])
    sheet.append(["SÃO JOÃO", datetime(2026, 1, 13, 15, 59, 59, 990_000), 36.5 / 24])
    sheet.append(["007", datetime(2026, 1, 14), time(12, 30)])
    sheet["C2"].number_format = "h:mm"
    change(sheet)
    book.save(path)
    return path


def rewrite(path, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, change(content))
    return path


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850", "mac_roman"]
)
def test_separated_text(tmp_path, separator, encoding):
    assert calls(read_text(tmp_path, as_text(separator), encoding)) == EXPECTED


@pytest.mark.parametrize("text", [HTML, XML, "sep=;\n" + as_text(";"), as_text(",", "\r")])
def test_other_text(tmp_path, text):
    assert calls(read_text(tmp_path, text)) == EXPECTED


@pytest.mark.parametrize(
    ("name", "page"), [("에센 익스프레스 부산항", "cp949"), ("Капитан Соколов", "cp1251")]
)
def test_a_guessed_code_page_is_reported(tmp_path, name, page):
    reading = read_text(tmp_path, f"Ship,ETA,Stay\n{name},2026-01-13,1h", page)
    assert calls(reading)[0][0] == name and page in told(reading, "warning")


def test_a_western_byte_among_utf8(tmp_path):
    path = tmp_path / "joined.csv"
    path.write_bytes(as_text(";").encode() + "AÇU;15/01/2026;1h".encode("cp1252"))
    assert [name for name, *_ in calls(read_scenario(path))] == ["SÃO JOÃO", "007", "AÇU"]


@pytest.mark.parametrize("is_1904", [False, True])
def test_xlsx_under_any_name(tmp_path, is_1904):
    assert calls(read_scenario(typed_workbook(tmp_path / "list.csv", is_1904))) == EXPECTED


@pytest.mark.parametrize("name", ["list.xls", "list.ods"])
def test_workbooks_saved_by_libreoffice(name):
    assert calls(read_scenario(SAVED / name)) == EXPECTED


@pytest.mark.parametrize("name", ["error.xls", "error.ods"])
def test_error_cells_in_other_formats(name):
    assert "Sheet!D2: The cell shows the error #DIV/0!" in told(
        read_scenario(SAVED / name), "error"
    )


def test_xlsb(tmp_path):
    def record(kind, content=b""):
        head = [kind] if kind < 128 else [kind & 127 | 128, kind >> 7]
        return bytes([*head, len(content)]) + content

    def counted(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    sheet = record(129) + record(148, struct.pack("<4I", 0, 2, 0, 3)) + record(145)
    for number, row in enumerate([[*TEXT_ROWS[0], "LOA"], *TEXT_ROWS[1:]]):
        sheet += record(0, struct.pack("<I", number) + bytes(13))
        for column, text in enumerate(row):
            sheet += record(6, struct.pack("<II", column, 0) + counted(text))
    sheet += record(3, struct.pack("<IIB", 3, 0, 0x17)) + record(146) + record(130)
    listed = record(156, bytes(8) + counted("rId1") + counted("S"))
    with zipfile.ZipFile(tmp_path / "a.xlsb", "w") as archive:
        archive.writestr(
            "xl/workbook.bin", record(131) + record(143) + listed + record(144) + record(132)
        )
        archive.writestr("xl/worksheets/sheet1.bin", sheet)
        archive.writestr(
            "xl/_rels/workbook.bin.rels",
            '<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.bin"/>'
            "</Relationships>",
        )
    reading = read_scenario(tmp_path / "a.xlsb")
    assert calls(reading) == EXPECTED and "S!D3: The cell shows the error #REF!" in told(reading)


def test_strict_xlsx_with_a_wrong_dimension(tmp_path):
    def strict(xml):
        xml = re.sub(rb'<dimension ref="[^"]*"', b'<dimension ref="A1"', xml)
        return re.sub(
            rb"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
            rb"purl.oclc.org/ooxml/\1",
            xml,
        )

    assert calls(read_scenario(rewrite(typed_workbook(tmp_path / "a.xlsx"), strict))) == EXPECTED


def test_a_sheet_formatted_to_its_last_row(tmp_path):
    def paint(sheet):
        sheet["XFD1048576"].number_format = "0.0"

    assert calls(read_scenario(typed_workbook(tmp_path / "a.xlsx", change=paint))) == EXPECTED


def test_a_value_in_the_far_corner_is_refused(tmp_path):
    path = typed_workbook(tmp_path / "a.xlsx", change=lambda s: s.cell(1_048_576, 16_384, "x"))
    with pytest.raises(InputError, match="row 1048576 and column XFD"):
        read_scenario(path)


@pytest.mark.parametrize(
    ("value", "complaint"), [("=100+94", "no stored value"), ("#REF!", "error")]
)
def test_a_cell_without_a_value_is_not_blank(tmp_path, value, complaint):
    path = typed_workbook(tmp_path / "a.xlsx", change=lambda sheet: sheet.cell(2, 4, value))
    errors = told(read_scenario(path), "error")
    assert "Sheet!D2" in errors and value in errors and complaint in errors


def test_merged_cells_reach_down(tmp_path):
    path = write_sheets(
        tmp_path / "a.xlsx",
        S=[
            ["Date", "Ship", "ETA", "Stay", "Cargo"],
            ["2026-01-13", "A", "06:00", "1h", "soy"],
            [None, None, None, None, "corn"],
            [None, "B", "09:00", "2h", "soy"],
        ],
    )
    book = openpyxl.load_workbook(path)
    for cells in ("A2:A4", "B2:B3", "C2:C3"):
        book.active.merge_cells(cells)
    book.save(path)
    assert calls(read_scenario(path)) == [
        ("A", "2026-01-13 06:00", 60),
        ("B", "2026-01-13 09:00", 120),
    ]


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("", "empty"),
        ("%PDF-1.7", "PDF"),
        ("\x00\x01\x02" * 99, "not a spreadsheet"),
        (HTML[:-40], "cut short"),
        ('Ship,ETA,Stay\n"A,2026-01-13,1h\nB,2026-01-14,1h\n', "Row 2 opens a quotation mark"),
        ("Ship,ETA\n" + "A,2026-01-13\n" * 50_001, "more than 50,000 rows"),
    ],
    ids=range(6),
)
def test_refusals(tmp_path, content, complaint):
    with pytest.raises(InputError, match=complaint):
        read_text(tmp_path, content)


def test_size_limits(tmp_path, monkeypatch):
    path = typed_workbook(tmp_path / "a.xlsx")
    monkeypatch.setattr(workbook, "MAX_UNPACKED_MB", 0)
    with pytest.raises(InputError, match="unpacks to more than"):
        read_scenario(path)
    monkeypatch.setattr(books, "MAX_FILE_MB", 0)
    with pytest.raises(InputError, match="larger than"):
        read_scenario(path)


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods", "csv", "html"])
def test_damage_ends_in_a_reading_or_a_message(tmp_path, kind):
    whole = {
        "xlsx": typed_workbook(tmp_path / "a.xlsx").read_bytes(),
        "xls": (SAVED / "list.xls").read_bytes(),
        "ods": (SAVED / "list.ods").read_bytes(),
        "csv": as_text(";").encode(),
        "html": HTML.encode(),
    }[kind]
    rng, path = random.Random(4), tmp_path / "damaged"
    for attempt in range(60):
        data = bytearray(whole[: rng.randrange(len(whole)) + 1] if attempt % 2 else whole)
        for _ in range(0 if attempt % 2 else 4):
            data[rng.randrange(len(data))] = rng.randrange(256)
        path.write_bytes(data)
        with suppress(InputError):
            reading = read_scenario(path)
            assert reading.scenario.vessels or reading.problems
