"""The Berths, Closures and Rules sheets."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from typing import Any

from bapdesk.files.reading.grid import Grid, Row, cell_text, shown
from bapdesk.files.reading.options import DurationUnit
from bapdesk.files.reading.tables.cells import Cells
from bapdesk.files.reading.tables.rows import is_total
from bapdesk.files.reading.tables.table import Table, plain_table
from bapdesk.files.reading.vocabulary import key, section
from bapdesk.language import tr
from bapdesk.model.columns import COLUMNS, Column, Kind, Sheet
from bapdesk.model.fit import folded
from bapdesk.model.problems import InputError, Severity
from bapdesk.model.scenario import Berth, Closure, DayRule, Rules, Unread, Windows

# Where each value came from: the record's position (None for the rules) and column, to its cell.
Places = dict[tuple[Sheet, int | None, str | None], str]
_UNIT = re.compile(r"[(\[（].*|\b(?:m|ft|h|min)$")


@dataclass
class SheetTable:
    """A table of the template, and which of its columns is which."""

    sheet: Sheet
    table: Table
    columns: dict[Column, int] = field(default_factory=dict)

    @property
    def dated_columns(self) -> list[tuple[Table, int]]:
        return [
            (self.table, at) for column, at in self.columns.items() if column.kind is Kind.MOMENT
        ]


def sheet_table(sheet: Sheet, grid: Grid) -> SheetTable | None:
    """None if no row of the grid looks like the sheet's header."""
    table = plain_table(grid, lambda text: _column_called(sheet, text) is not None)
    if table is None:
        return None
    found = SheetTable(sheet, table)
    for index, heading in enumerate(table.headings):
        if column := _column_called(sheet, heading.text):
            found.columns.setdefault(column, index)
    return found


def read_berths(found: SheetTable, cells: Cells, places: Places) -> tuple[Berth, ...]:
    return tuple(Berth(**{"name": "", **values}) for values in _records(found, cells, places))


def read_closures(found: SheetTable, cells: Cells, places: Places) -> tuple[Closure, ...]:
    # Beside an Unread, these keep the closure in order, so that only the real fault is told.
    blank: dict[str, Any] = {
        "berth": "",
        "start": datetime(2000, 1, 1),
        "end": datetime(2100, 1, 1),
    }
    return tuple(Closure(**(blank | values)) for values in _records(found, cells, places))


def read_rules(cells: Cells, places: Places) -> Rules:
    """Each row is a setting's name and its value; a third column may hold notes."""
    table, values, unread = cells.table, {}, []
    name_at = table.column_named("Setting")
    value_at = table.column_named("Value")
    for row in table.rows:
        at = name_at if name_at is not None else next(i for i, c in enumerate(row.cells) if c != "")
        value_column = at + 1 if value_at is None else value_at
        setting = _column_called(Sheet.RULES, cell_text(row.at(at)))
        if setting is None or setting.attribute in values:
            if row.at(value_column) != "":
                names = ", ".join(column.name for column in COLUMNS[Sheet.RULES])
                message = tr(
                    '"{text}" was ignored: it is not a setting, or is given twice. The settings '
                    "are: {names}.",
                    text=shown(row.at(at)),
                    names=names,
                )
                cells.findings.warn(message, table.cell_name(row, at))
            continue
        places[Sheet.RULES, None, setting.name] = table.cell_name(row, value_column)
        try:
            if (value := _value(setting, cells, row, value_column)) is not None:
                values[setting.attribute] = value
        except InputError as error:
            unread.append(Unread(setting.name, shown(row.at(value_column)), str(error)))
    return Rules(**values, unread=tuple(unread))


def berth_finder(berths: Iterable[Berth]) -> Callable[[str], str | None]:
    """Finds a berth's own name from "north", "1.0", "01" or "Berth 1"."""
    names = [berth.name for berth in berths]
    loose: dict[str, str | None] = {}
    for name in names:
        loose[_loose(name)] = None if _loose(name) in loose else name
    exact = set(names)
    return lambda text: text if text in exact else loose.get(_loose(text))


def _loose(name: str) -> str:
    plain = re.sub(r"^(?:berth|berco|muelle|poste) ", "", folded(name))
    whole = re.fullmatch(r"0*(\d+)(?:[.,]0*)?", plain)
    return whole[1] if whole else plain.replace(" ", "").rstrip(".")


def _column_called(sheet: Sheet, text: str) -> Column | None:
    def bare(name: str) -> str:
        return key(_UNIT.sub("", name.replace("_", " ").lower()))

    for column in COLUMNS[sheet]:
        names = (column.name, tr(column.name), *section(sheet).get(column.attribute, ()))
        if bare(text) and (bare(text) in map(bare, names) or key(text) in map(key, names)):
            return column
    return None


def _records(found: SheetTable, cells: Cells, places: Places) -> list[dict[str, Any]]:
    table, findings = found.table, cells.findings
    missing = [c.name for c in COLUMNS[found.sheet] if c.required and c not in found.columns]
    if missing and table.rows:
        message = tr("A column is missing: {names}. Add it.", names=", ".join(missing))
        findings.add(Severity.ERROR, message, table.cell_name(table.header, 0))
        return []
    for index, heading in enumerate(table.headings):
        if index not in found.columns.values() and table.filled(index):
            message = tr("Columns not used: {headers}.", headers=heading.label)
            findings.warn(message, table.cell_name(table.header, index))
    records: list[dict[str, Any]] = []
    for row in table.rows:
        if is_total(row):
            findings.on_row(tr("Skipped: the row is a total."), table, row, 0)
            continue
        for column, at in found.columns.items():
            places[found.sheet, len(records), column.name] = table.cell_name(row, at)
        places[found.sheet, len(records), None] = table.cell_name(row, 0)
        records.append(_record(found, cells, row))
    return records


def _record(found: SheetTable, cells: Cells, row: Row) -> dict[str, Any]:
    values, unread = {}, []
    for column, at in found.columns.items():
        try:
            value = _value(column, cells, row, at)
            if value is None and column.required and column.kind is Kind.MOMENT:
                raise InputError(tr("{column} is blank. Fill it in.", column=tr(column.name)))
        except InputError as error:
            unread.append(Unread(column.name, shown(row.at(at)), str(error)))
            continue
        if value is not None:
            values[column.attribute] = value
    return {**values, "unread": tuple(unread)}


def _value(column: Column, cells: Cells, row: Row, at: int) -> Any:
    match column.kind:
        case Kind.MOMENT:
            return cells.moment(row, at)
        case Kind.TIME_OF_DAY:
            return cells.time_of_day(row, at)
        case Kind.WHOLE_MINUTES:
            return cells.duration(row, at, DurationUnit.MINUTES)
        case Kind.NUMBER if column.attribute in ("length", "depth"):
            return cells.metres(row, at)
        case Kind.NUMBER:
            return cells.number(row, at, small=column.attribute == "speed_factor")
        case Kind.DAY_RULE:
            return _choice(DayRule, cells.text(row, at))
        case Kind.WINDOWS:
            return _choice(Windows, cells.text(row, at))
        case _:
            return cells.text(row, at)


def _choice(choices: type[StrEnum], text: str | None) -> StrEnum | None:
    if text is None:
        return None
    for choice in choices:
        if key(text) in map(key, (choice, *section("choice")[choice])):
            return choice
    names = ", ".join(choices)
    raise InputError(tr('"{text}" is not a choice. Use one of: {names}.', text=text, names=names))
