"""Each sheet of a scenario as rows and columns, and the edits that give a new scenario. No Qt."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import date, datetime, time
from functools import lru_cache
from itertools import count
from typing import Any

from bapdesk.language import later, tr
from bapdesk.model.columns import COLUMNS, RULE_SETTINGS, VESSEL_COLUMNS, Column, Kind, Sheet
from bapdesk.model.problems import InputError, Problem
from bapdesk.model.scenario import Berth, Closure, Scenario, Unread, Vessel
from bapdesk.ui.looks.wording import berth_title
from bapdesk.ui.tables.berth_names import SERVICE_PREFIX, Renames, with_berths
from bapdesk.ui.tables.cells import Cell, cell_of, read_text, unread_in, with_text, with_unread

Entry = tuple[int, int, str]  # row, column and the text typed there
NOT_HERE = "x"
_CALL_COLUMNS = VESSEL_COLUMNS[:2]
_VALUE = 1  # the column of a rule's value


class Grid:
    """A sheet with a record in each row."""

    sheet: Sheet
    has_own_rows = True  # whether rows can be added and deleted here

    @property
    def lists_vessels(self) -> bool:
        return self.sheet in (Sheet.VESSELS, Sheet.SERVICE_TIMES)

    def columns(self, scenario: Scenario) -> tuple[Column, ...]:
        return COLUMNS[self.sheet]

    def heading(self, column: Column) -> str:
        return tr(column.name)

    def is_editable(self, column: int) -> bool:
        return True

    def records(self, scenario: Scenario) -> Sequence[Any]:
        records: Sequence[Any] = getattr(scenario, self.sheet.name.lower())
        return records

    def cell(self, scenario: Scenario, row: int, column: int) -> Cell:
        return cell_of(self.records(scenario)[row], self.columns(scenario)[column])

    def with_entries(self, scenario: Scenario, entries: Iterable[Entry]) -> Scenario:
        records, columns = list(self.records(scenario)), self.columns(scenario)
        for row, column, text in entries:
            records[row] = self._with_text(records[row], columns[column], text, scenario)
        return self._with_records(scenario, tuple(records))

    def with_new_rows(self, scenario: Scenario, how_many: int) -> Scenario:
        record = self._new_record(scenario)
        for column in self.columns(scenario):
            if column.required:
                record = with_text(record, column, "", ())
        # Copies, because rows are followed through edits by identity.
        added = (replace(record) for _ in range(how_many))
        return self._with_records(scenario, (*self.records(scenario), *added))

    def without_rows(self, scenario: Scenario, rows: Collection[int]) -> Scenario:
        kept = (record for row, record in enumerate(self.records(scenario)) if row not in rows)
        return self._with_records(scenario, tuple(kept))

    def _with_text(self, record: Any, column: Column, text: str, scenario: Scenario) -> Any:
        return with_text(record, column, text, scenario.berths)

    def _with_records(self, scenario: Scenario, records: Any) -> Scenario:
        return replace(scenario, **{self.sheet.name.lower(): records})

    def _new_record(self, scenario: Scenario) -> Any:
        """Its required values only stand in, unseen, until the planner types them."""
        raise NotImplementedError


class VesselGrid(Grid):
    sheet = Sheet.VESSELS

    def _new_record(self, scenario: Scenario) -> Vessel:
        return Vessel("", _first_arrival(scenario), 60)


class ClosureGrid(Grid):
    sheet = Sheet.CLOSURES

    def _new_record(self, scenario: Scenario) -> Closure:
        berth = scenario.berths[0].name if scenario.berths else "1"
        start = _first_arrival(scenario)
        return Closure(berth, start, start.replace(year=start.year + 1, day=1))


class BerthGrid(Grid):
    sheet = Sheet.BERTHS

    def with_entries(self, scenario: Scenario, entries: Iterable[Entry]) -> Scenario:
        old, new = scenario.berths, list(super().with_entries(scenario, entries).berths)
        _refuse_bad_names(old, new)
        shared = Counter(berth.name for berth in old)
        # What names one of two namesakes stays with the one that keeps the name.
        renames: Renames = {
            before.name: after.name
            for before, after in zip(old, new, strict=True)
            if before.name != after.name and shared[before.name] == 1
        }
        return with_berths(scenario, tuple(new), renames)

    def with_new_rows(self, scenario: Scenario, how_many: int) -> Scenario:
        numbers = map(str, count(len(scenario.berths) + 1))
        free = (name for name in numbers if name not in scenario.berth_index)
        added = (Berth(next(free)) for _ in range(how_many))
        return replace(scenario, berths=(*scenario.berths, *added))

    def without_rows(self, scenario: Scenario, rows: Collection[int]) -> Scenario:
        kept = super().without_rows(scenario, rows)
        gone = scenario.berth_index.keys() - kept.berth_index.keys()
        return with_berths(scenario, kept.berths, dict.fromkeys(gone))


class ServiceTimeGrid(Grid):
    """The vessels again, with a column for each berth."""

    sheet = Sheet.SERVICE_TIMES
    has_own_rows = False

    def columns(self, scenario: Scenario) -> tuple[Column, ...]:
        return _service_columns(tuple(scenario.berth_index))

    def heading(self, column: Column) -> str:
        if column.kind is Kind.TEXT:
            return tr(column.name)
        return berth_title(column.attribute)

    def is_editable(self, column: int) -> bool:
        return column >= len(_CALL_COLUMNS)

    def records(self, scenario: Scenario) -> Sequence[Vessel]:
        return scenario.vessels

    def cell(self, scenario: Scenario, row: int, column: int) -> Cell:
        vessel, heading = scenario.vessels[row], self.columns(scenario)[column]
        if heading.kind is Kind.TEXT:
            return Cell(heading, getattr(vessel, heading.attribute))
        minutes = dict(vessel.berth_minutes).get(heading.attribute, "")
        value = NOT_HERE if minutes is None else minutes or None
        return Cell(heading, value, unread_in(vessel, heading.name))

    def _with_text(self, record: Any, column: Column, text: str, scenario: Scenario) -> Any:
        text, times = text.strip(), dict(record.berth_minutes)
        times.pop(column.attribute, None)
        try:
            if text:
                not_here = text.lower() in (NOT_HERE, "×")
                times[column.attribute] = None if not_here else read_text(text, Kind.DURATION)
            if times.get(column.attribute) == 0:
                raise InputError(tr("A service time must be a minute or more. For none, type x."))
        except InputError as error:
            return with_unread(record, column.name, Unread(column.name, text, str(error)))
        ordered = sorted(times.items(), key=lambda item: scenario.berth_index.get(item[0], -1))
        return with_unread(replace(record, berth_minutes=tuple(ordered)), column.name, None)

    def _with_records(self, scenario: Scenario, records: Any) -> Scenario:
        return replace(scenario, vessels=records)


class RuleGrid(Grid):
    """One record, with a setting in each row."""

    sheet = Sheet.RULES
    has_own_rows = False
    _COLUMNS = (
        Column(later("Setting"), "", Kind.TEXT, ""),
        Column(later("Value"), "", Kind.TEXT, ""),
        Column(later("Meaning"), "", Kind.TEXT, ""),
    )

    def columns(self, scenario: Scenario) -> tuple[Column, ...]:
        return self._COLUMNS

    def is_editable(self, column: int) -> bool:
        return column == _VALUE

    def records(self, scenario: Scenario) -> Sequence[Column]:
        return RULE_SETTINGS

    def cell(self, scenario: Scenario, row: int, column: int) -> Cell:
        setting = RULE_SETTINGS[row]
        if column == _VALUE:
            return cell_of(scenario.rules, setting)
        text = tr(setting.note if column else setting.name)
        return Cell(self._COLUMNS[column], text)

    def with_entries(self, scenario: Scenario, entries: Iterable[Entry]) -> Scenario:
        rules = scenario.rules
        for row, _, text in entries:
            rules = with_text(rules, RULE_SETTINGS[row], text, ())
        return replace(scenario, rules=rules)


GRIDS = (VesselGrid(), BerthGrid(), ClosureGrid(), ServiceTimeGrid(), RuleGrid())


def place_of(problem: Problem, scenario: Scenario) -> tuple[Sheet, int, int] | None:
    """The sheet, row and column that a problem is about."""
    sheet, row, name = problem.sheet, problem.row, problem.column or ""
    if sheet is Sheet.RULES:
        return sheet, _position(name, RULE_SETTINGS), _VALUE
    if sheet is None or row is None:
        return None
    if name.startswith(SERVICE_PREFIX):
        return Sheet.SERVICE_TIMES, row, _position(name, ServiceTimeGrid().columns(scenario))
    return sheet, row, _position(name, COLUMNS[sheet])


def _position(name: str, columns: Sequence[Column]) -> int:
    return next((at for at, column in enumerate(columns) if column.name == name), 0)


@lru_cache(maxsize=4)
def _service_columns(berths: tuple[str, ...]) -> tuple[Column, ...]:
    note = later("The time at this berth, x for not here, or blank for the usual time.")
    own = (Column(SERVICE_PREFIX + name, name, Kind.DURATION, note) for name in berths)
    return (*_CALL_COLUMNS, *own)


def _first_arrival(scenario: Scenario) -> datetime:
    today = datetime.combine(date.today(), time())
    return min((vessel.arrival for vessel in scenario.vessels), default=today)


def _refuse_bad_names(old: Sequence[Berth], new: list[Berth]) -> None:
    """A blank or taken name would mix up two berths' pins, so it is only kept as unread text."""
    while True:
        names = Counter(berth.name for berth in new)
        renamed = (row for row, berth in enumerate(new) if berth.name != old[row].name)
        row = next((r for r in renamed if not new[r].name or names[new[r].name] > 1), None)
        if row is None:
            return
        name = new[row].name
        if name:
            reason = tr("Two berths are named {berth}. Rename one.", berth=name)
        else:
            reason = tr("{column} is blank. Fill it in.", column=tr("Berth"))
        kept = replace(new[row], name=old[row].name)
        new[row] = with_unread(kept, "Berth", Unread("Berth", name, reason))
