"""Input checks: what must be mended before a scenario can be solved."""

import math
from collections.abc import Iterator
from datetime import datetime

from bapdesk.language import duration, figure, moment, number, tr
from bapdesk.model.columns import COLUMNS, Kind, Sheet
from bapdesk.model.obstacles import obstacles
from bapdesk.model.problems import Problem, Severity
from bapdesk.model.scenario import Berth, Closure, Rules, Scenario, Vessel

MAX_VESSELS = 5_000
MAX_BERTHS = 200
FIRST_YEAR, LAST_YEAR = 1970, 2199
MAX_MINUTES = 366 * 24 * 60
_MAX_NUMBER = 1e9
_RANGES = {"speed_factor": (0.01, 100.0), "gap_minutes": (0, 7 * 24 * 60)}

# A fault in one row: the column, and what to tell the planner.
Faults = Iterator[tuple[str, str]]


def check_scenario(scenario: Scenario) -> list[Problem]:
    """Everything that stands in the way of solving, bad values first."""
    problems = value_problems(scenario) + [
        Problem(Severity.ERROR, message) for message in _size_faults(scenario)
    ]
    # Whether vessels fit can only be asked of sound values.
    return problems or list(obstacles(scenario))


def value_problems(scenario: Scenario) -> list[Problem]:
    """Bad cells. Needs no berths; a vessel that is left out may hold anything."""
    rows: list[tuple[Sheet, int | None, Vessel | Berth | Closure | Rules, Faults]] = []
    for row in scenario.included:
        vessel = scenario.vessels[row]
        rows.append((Sheet.VESSELS, row, vessel, _vessel_faults(scenario, vessel)))
    for row, berth in enumerate(scenario.berths):
        rows.append((Sheet.BERTHS, row, berth, _berth_faults(scenario, row)))
    for row, closure in enumerate(scenario.closures):
        rows.append((Sheet.CLOSURES, row, closure, _closure_faults(scenario, closure)))
    rows.append((Sheet.RULES, None, scenario.rules, iter(())))
    return [
        Problem(Severity.ERROR, message, sheet, row, column)
        for sheet, row, record, faults in rows
        for column, message in (*_cell_faults(sheet, record), *faults)
    ]


def _size_faults(scenario: Scenario) -> Iterator[str]:
    if not scenario.included:
        yield tr("There are no vessels to plan. Add some, or set Include to yes.")
    if not scenario.berths:
        yield tr("There are no berths. Add at least one.")
    if len(scenario.included) > MAX_VESSELS:
        yield tr(
            "There are {n} vessels; bapdesk plans up to {limit}. Plan a shorter period.",
            n=number(len(scenario.included)),
            limit=number(MAX_VESSELS),
        )
    if len(scenario.berths) > MAX_BERTHS:
        yield tr(
            "There are {n} berths; bapdesk plans up to {limit}. Plan one terminal at a time.",
            n=number(len(scenario.berths)),
            limit=number(MAX_BERTHS),
        )


def _cell_faults(sheet: Sheet, record: Vessel | Berth | Closure | Rules) -> Faults:
    for unread in record.unread:
        yield unread.column, unread.reason
    for column in COLUMNS[sheet]:
        value = getattr(record, column.attribute)
        if value is None:
            continue
        if column.required and value == "":
            yield column.name, tr("{column} is blank. Fill it in.", column=tr(column.name))
        elif isinstance(value, datetime):
            if fault := _moment_fault(value):
                yield column.name, fault
        elif column.kind in (Kind.NUMBER, Kind.WHOLE_MINUTES):
            lowest, highest = _RANGES.get(column.attribute, (0, _MAX_NUMBER))
            if not (math.isfinite(value) and lowest <= value <= highest):
                message = tr(
                    "{name} is {value}. Give a value from {lowest} to {highest}.",
                    name=tr(column.name),
                    value=figure(value),
                    lowest=figure(lowest),
                    highest=number(highest),
                )
                yield column.name, message


def _moment_fault(value: datetime) -> str | None:
    if not FIRST_YEAR <= value.year <= LAST_YEAR:
        return tr("The year {year} cannot be right. Correct the date.", year=value.year)
    if value.tzinfo or value.second or value.microsecond:
        return tr("Give {time} as local port time, in whole minutes.", time=value.isoformat())
    return None


def _vessel_faults(scenario: Scenario, vessel: Vessel) -> Faults:
    for minutes in (vessel.service_minutes, *(m for _, m in vessel.berth_minutes if m is not None)):
        if not 0 < minutes <= MAX_MINUTES:
            message = tr(
                "{vessel} has a service time of {time}. Give one from a minute to a year.",
                vessel=vessel.name,
                time=duration(minutes),
            )
            yield "Service time", message
    if vessel.window_end and vessel.window_end < vessel.arrival:
        message = tr(
            "The window of {vessel} ends at {end}, before it arrives at {arrival}. "
            "Correct one of them.",
            vessel=vessel.name,
            end=moment(vessel.window_end),
            arrival=moment(vessel.arrival),
        )
        yield "Window end", message
    if vessel.pinned_berth is not None:
        yield from _unknown_berth(scenario, "Pinned berth", vessel.pinned_berth)
    elif vessel.locked_start:
        message = tr(
            "{vessel} has a locked start but no pinned berth. Pin it, or clear the start.",
            vessel=vessel.name,
        )
        yield "Locked start", message


def _berth_faults(scenario: Scenario, row: int) -> Faults:
    berth = scenario.berths[row]
    if scenario.berth_index[berth.name] != row:
        yield "Berth", tr("Two berths are named {berth}. Rename one.", berth=berth.name)
    yield from _out_of_order("Available until", berth.available_from, berth.available_until)


def _closure_faults(scenario: Scenario, closure: Closure) -> Faults:
    yield from _unknown_berth(scenario, "Berth", closure.berth)
    yield from _out_of_order("Until", closure.start, closure.end)


def _out_of_order(column: str, start: datetime | None, end: datetime | None) -> Faults:
    if start and end and end <= start:
        message = tr(
            "The end, {end}, is not after the start, {start}. Correct one of them.",
            start=moment(start),
            end=moment(end),
        )
        yield column, message


def _unknown_berth(scenario: Scenario, column: str, name: str) -> Faults:
    if scenario.berths and name not in scenario.berth_index:
        names = ", ".join(scenario.berth_index)
        yield column, tr('There is no berth "{name}". Use one of: {names}.', name=name, names=names)
