"""The daily cost: every minute's cost, booked on the calendar day in which the minute falls."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time

from bapdesk.model.cost import Cost, overrun_minutes, rejection_cost, stay_cost
from bapdesk.model.plan import Plan
from bapdesk.model.scenario import DAY, MINUTE, Scenario, minutes_between


@dataclass(frozen=True)
class DayCost:
    date: date
    cost: Cost


def daily_costs(scenario: Scenario, plan: Plan) -> list[DayCost]:
    """Every day from the first to the last, idle ones too. The days add up to the plan's cost."""
    booked: defaultdict[date, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
    for part, amount, start, end in _charges(scenario, plan):
        for day, minutes in minutes_by_day(start, end):
            booked[day][part] += amount * minutes / minutes_between(start, end)
    if not booked:
        return []
    first, last = min(booked), max(booked)
    days = (first + offset * DAY for offset in range((last - first).days + 1))
    return [DayCost(day, Cost(**booked.get(day, {}))) for day in days]


def minutes_by_day(start: datetime, end: datetime) -> Iterator[tuple[date, int]]:
    """The days that the half-open interval touches, with its minutes on each."""
    while start < end:
        until = min(end, datetime.combine(start.date() + DAY, time()))
        yield start.date(), minutes_between(start, until)
        start = until


def _charges(scenario: Scenario, plan: Plan) -> Iterator[tuple[str, float, datetime, datetime]]:
    """Each part of the cost, with the interval over which it runs up evenly."""
    for stay in plan.stays:
        vessel, cost = scenario.vessels[stay.vessel], stay_cost(scenario, stay)
        yield "waiting", cost.waiting, vessel.arrival, stay.start
        yield "at_berth", cost.at_berth, stay.start, stay.end
        yield "berth_changes", cost.berth_changes, vessel.arrival, vessel.arrival + MINUTE
        if vessel.window_end:
            yield "late", cost.late, vessel.window_end, stay.end
    for index in plan.rejected:
        arrival = scenario.vessels[index].arrival
        yield "rejected", rejection_cost(scenario, index).rejected, arrival, arrival + MINUTE
    for index, berth in enumerate(scenario.berths):
        if limit := berth.available_until:
            minutes = overrun_minutes(scenario, plan, index)
            amount = scenario.rules.weight_overrun * minutes
            yield "overrun", amount, limit, limit + minutes * MINUTE
