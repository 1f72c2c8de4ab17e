"""The daily cost: every minute's cost, booked on the calendar day in which the minute falls."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime, time
from itertools import pairwise
from typing import NamedTuple

from bapdesk.language import tr
from bapdesk.model.cost import Cost, overrun_minutes, rejection_cost, stay_cost
from bapdesk.model.plan import Plan
from bapdesk.model.scenario import DAY, MINUTE, Scenario, minutes_between

_LONGEST_IDLE_DAYS = 7


@dataclass(frozen=True)
class DayCost:
    date: date
    cost: Cost


class Booking(NamedTuple):
    """One part of the cost on one day. Overrun belongs to no vessel."""

    day: date
    vessel: int | None
    part: str
    amount: float


def daily_costs(scenario: Scenario, plan: Plan) -> list[DayCost]:
    """Every day from the first to the last, idle ones too. The days add up to the plan's cost."""
    booked: defaultdict[date, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
    for booking in bookings(scenario, plan):
        booked[booking.day][booking.part] += booking.amount
    if not booked:
        return []
    return [DayCost(day, Cost(**booked[day])) for day in _days(min(booked), max(booked))]


def days_to_show(busy: Iterable[date]) -> list[date]:
    """The busy days and the idle ones between, but for idle stretches of more than a week.

    One call with a mistyped year would otherwise fill a table with thousands of empty days.
    """
    ordered = sorted(set(busy))
    shown = ordered[:1]
    for earlier, later in pairwise(ordered):
        idle = (later - earlier).days - 1
        shown += [later] if idle > _LONGEST_IDLE_DAYS else _days(earlier + DAY, later)
    return shown


def skipped_days_note(shown: list[date]) -> str:
    if shown and (shown[-1] - shown[0]).days >= len(shown):
        return tr("Stretches of more than a week without any cost are left out.")
    return ""


def bookings(scenario: Scenario, plan: Plan) -> Iterator[Booking]:
    for vessel, part, amount, start, end in _charges(scenario, plan):
        for day, minutes in minutes_by_day(start, end):
            yield Booking(day, vessel, part, amount * minutes / minutes_between(start, end))


def minutes_by_day(start: datetime, end: datetime) -> Iterator[tuple[date, int]]:
    """The days that the half-open interval touches, with its minutes on each."""
    while start < end:
        until = min(end, datetime.combine(start.date() + DAY, time()))
        yield start.date(), minutes_between(start, until)
        start = until


def _days(first: date, last: date) -> list[date]:
    return [first + offset * DAY for offset in range((last - first).days + 1)]


def _charges(
    scenario: Scenario, plan: Plan
) -> Iterator[tuple[int | None, str, float, datetime, datetime]]:
    """Each part of the cost, with the interval over which it runs up evenly."""
    for stay in plan.stays:
        vessel, cost = scenario.vessels[stay.vessel], stay_cost(scenario, stay)
        arrival = vessel.arrival
        yield stay.vessel, "waiting", cost.waiting, arrival, stay.start
        yield stay.vessel, "at_berth", cost.at_berth, stay.start, stay.end
        yield stay.vessel, "berth_changes", cost.berth_changes, arrival, arrival + MINUTE
        if vessel.window_end:
            yield stay.vessel, "late", cost.late, vessel.window_end, stay.end
    for index in plan.rejected:
        arrival = scenario.vessels[index].arrival
        yield index, "rejected", rejection_cost(scenario, index).rejected, arrival, arrival + MINUTE
    for index, berth in enumerate(scenario.berths):
        if limit := berth.available_until:
            minutes = overrun_minutes(scenario, plan, index)
            amount = scenario.rules.weight_overrun * minutes
            yield None, "overrun", amount, limit, limit + minutes * MINUTE
