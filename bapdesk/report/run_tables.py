"""The tables of one run's report: what the legacy tool printed, and the plan itself."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date

from bapdesk.language import figure, tr, trn
from bapdesk.model.cost import (
    Cost,
    late_minutes,
    overrun_minutes,
    rejection_cost,
    stay_cost,
    waiting_minutes,
)
from bapdesk.model.hours import DAY_MINUTES, daily_opening
from bapdesk.model.plan import Stay
from bapdesk.model.run import Run
from bapdesk.model.scenario import Berth, Scenario, minutes_between
from bapdesk.report.daily import (
    bookings,
    daily_costs,
    days_to_show,
    minutes_by_day,
    skipped_days_note,
)
from bapdesk.report.figures import COST_PARTS, berth_uses, busy_minutes, parts_in_use
from bapdesk.report.search_tables import improvements_table, moves_table, parameters_table
from bapdesk.report.table import CellKind, Flag, Heading, Row, Table

__all__ = [
    "arrivals_table",
    "berths_table",
    "daily_table",
    "day_by_day_table",
    "improvements_table",
    "late_table",
    "moves_table",
    "parameters_table",
    "plan_table",
    "rejected_table",
    "status_text",
]


def plan_table(run: Run) -> Table:
    """Every call in the order of berthing, then the rejected ones."""
    columns = (
        Heading(tr("Vessel")),
        Heading(tr("Voyage")),
        Heading(tr("Arrival"), CellKind.MOMENT),
        Heading(tr("Berth")),
        Heading(tr("Start"), CellKind.MOMENT),
        Heading(tr("End"), CellKind.MOMENT),
        Heading(tr("Waiting"), CellKind.DURATION),
        Heading(tr("At berth"), CellKind.DURATION),
        Heading(tr("Window end"), CellKind.MOMENT),
        Heading(tr("Late by"), CellKind.DURATION),
        Heading(tr("Cost"), CellKind.MONEY),
        Heading(tr("Status")),
    )
    stays = sorted(run.plan.stays, key=lambda stay: (stay.start, stay.berth))
    order = (*(stay.vessel for stay in stays), *run.plan.rejected)
    note = tr("Berth overrun belongs to no vessel, so it is not in these costs.")
    rows = tuple(_plan_row(run, vessel) for vessel in order)
    return Table(tr("Plan"), columns, rows, note if run.cost.overrun else "")


def _plan_row(run: Run, index: int) -> Row:
    scenario, vessel, stay = run.scenario, run.scenario.vessels[index], run.plan.stay_of.get(index)
    call = (vessel.name, vessel.voyage, vessel.arrival)
    if stay is None:
        price = rejection_cost(scenario, index).total
        cells = (*call, *[None] * 5, vessel.window_end, None, price, tr("Rejected"))
        return Row(cells, Flag.LATE, vessel=index)
    return Row(
        (
            *call,
            scenario.berths[stay.berth].name,
            stay.start,
            stay.end,
            waiting_minutes(scenario, stay),
            minutes_between(stay.start, stay.end),
            vessel.window_end,
            late_minutes(scenario, stay) or None,
            stay_cost(scenario, stay).total,
            status_text(scenario, stay),
        ),
        _flag(scenario, stay),
        vessel=index,
    )


def status_text(scenario: Scenario, stay: Stay) -> str:
    """Such as "Late, Pinned"; empty for an ordinary stay."""
    vessel = scenario.vessels[stay.vessel]
    words = [tr("Late")] if late_minutes(scenario, stay) else []
    if vessel.pinned_berth is not None:
        words.append(tr("Locked") if vessel.locked_start else tr("Pinned"))
    if vessel.published_berth not in (None, scenario.berths[stay.berth].name):
        words.append(tr("Moved from berth {berth}", berth=vessel.published_berth))
    return ", ".join(words)


def late_table(run: Run) -> Table:
    columns = (
        Heading(tr("Vessel")),
        Heading(tr("Voyage")),
        Heading(tr("End"), CellKind.MOMENT),
        Heading(tr("Late by"), CellKind.DURATION),
        Heading(tr("Window end"), CellKind.MOMENT),
        Heading(tr("Berth")),
    )
    scenario, rows = run.scenario, []
    for stay in sorted(run.plan.stays, key=lambda stay: stay.end):
        if late := late_minutes(scenario, stay):
            v, berth = scenario.vessels[stay.vessel], scenario.berths[stay.berth]
            cells = (v.name, v.voyage, stay.end, late, v.window_end, berth.name)
            rows.append(Row(cells, Flag.LATE, vessel=stay.vessel))
    return Table(tr("Late vessels"), columns, tuple(rows))


def rejected_table(run: Run) -> Table:
    columns = (
        Heading(tr("Vessel")),
        Heading(tr("Voyage")),
        Heading(tr("Arrival"), CellKind.MOMENT),
        Heading(tr("Service time"), CellKind.DURATION),
        Heading(tr("Window end"), CellKind.MOMENT),
        Heading(tr("Cost"), CellKind.MONEY),
    )
    rows = []
    for index in run.plan.rejected:
        v, price = run.scenario.vessels[index], rejection_cost(run.scenario, index).total
        cells = (v.name, v.voyage, v.arrival, v.service_minutes, v.window_end, price)
        rows.append(Row(cells, Flag.LATE, vessel=index))
    note = tr("No vessel is rejected.")
    if rows:
        rows.append(Row((tr("Total"), None, None, None, None, run.cost.rejected), Flag.TOTAL))
        note = tr(
            "A rejection costs the vessel's rate over its service time plus {hours} h.",
            hours=figure(run.scenario.rules.rejection_penalty_hours),
        )
    return Table(tr("Rejected vessels"), columns, tuple(rows), note)


def arrivals_table(run: Run) -> Table:
    columns = (
        Heading(tr("Vessel")),
        Heading(tr("Voyage")),
        Heading(tr("Arrival"), CellKind.MOMENT),
        Heading(tr("Service time"), CellKind.DURATION),
        Heading(tr("Window end"), CellKind.MOMENT),
        Heading(tr("Length (m)"), CellKind.NUMBER),
        Heading(tr("Draft (m)"), CellKind.NUMBER),
        Heading(tr("Cost per hour"), CellKind.NUMBER),
        Heading(tr("Pinned berth")),
    )
    vessels, rows = run.scenario.vessels, []
    for index in sorted(run.scenario.included, key=lambda index: vessels[index].arrival):
        v = vessels[index]
        times = (v.arrival, v.service_minutes, v.window_end)
        cells = (v.name, v.voyage, *times, v.length, v.draft, v.cost_per_hour, v.pinned_berth)
        rows.append(Row(cells, vessel=index))
    left_out = len(vessels) - len(rows)
    note = trn(
        left_out,
        "{n} vessel is left out, because Include is no.",
        "{n} vessels are left out, because Include is no.",
    )
    return Table(tr("Arrivals"), columns, tuple(rows), note if left_out else "")


def berths_table(run: Run) -> Table:
    """Each berth's capacity and hours, and what the plan asks of it."""
    scenario, plan = run.scenario, run.plan
    columns = (
        Heading(tr("Berth")),
        Heading(tr("Length (m)"), CellKind.NUMBER),
        Heading(tr("Depth (m)"), CellKind.NUMBER),
        Heading(tr("Speed factor"), CellKind.NUMBER),
        Heading(tr("Cargo")),
        Heading(tr("Daily hours")),
        Heading(tr("Available from"), CellKind.MOMENT),
        Heading(tr("Available until"), CellKind.MOMENT),
        Heading(tr("Vessels"), CellKind.COUNT),
        Heading(tr("Time in use"), CellKind.DURATION),
        Heading(tr("Berth use"), CellKind.PERCENT),
        Heading(tr("Overrun"), CellKind.DURATION),
    )
    busy, uses = busy_minutes(plan, len(scenario.berths)), berth_uses(run)
    rows = tuple(
        Row(
            (
                *(b.name, b.length, b.depth, b.speed_factor, b.cargo, _hours_text(b)),
                *(b.available_from, b.available_until, len(plan.at_berth(i)), busy[i], uses[i]),
                overrun_minutes(scenario, plan, i) or None,
            )
        )
        for i, b in enumerate(scenario.berths)
    )
    note = tr("Berth use is counted from the plan's first berthing to its last departure.")
    return Table(tr("Berths"), columns, rows, note).without_empty_columns()


def _hours_text(berth: Berth) -> str:
    opens, minutes = daily_opening(berth)
    if (opens, minutes) == (0, DAY_MINUTES):
        return tr("All day")
    closes = (opens + minutes) % DAY_MINUTES or DAY_MINUTES
    return "–".join(f"{m // 60:02d}:{m % 60:02d}" for m in (opens, closes))


def daily_table(run: Run) -> Table:
    """The day, a column for each part of the cost, and the total; then a row of totals."""
    parts = parts_in_use(run.cost)
    columns = (
        Heading(tr("Day"), CellKind.DAY),
        *(Heading(tr(COST_PARTS[part]), CellKind.MONEY) for part in parts),
        Heading(tr("Total"), CellKind.MONEY),
    )

    def amounts(cost: Cost) -> tuple[float, ...]:
        return (*(getattr(cost, part) for part in parts), cost.total)

    costs = {day.date: day.cost for day in daily_costs(run.scenario, run.plan)}
    days = days_to_show(day for day, cost in costs.items() if cost.total)
    rows = [Row((day, *amounts(costs[day]))) for day in days]
    rows.append(Row((tr("Total"), *amounts(run.cost)), Flag.TOTAL))
    return Table(tr("Daily cost"), columns, tuple(rows), skipped_days_note(days))


def day_by_day_table(run: Run) -> Table:
    """Each day with its cost, then its vessels berth by berth. A day's rows add up to its cost."""
    columns = (
        Heading(tr("Day"), CellKind.DAY),
        Heading(tr("Berth")),
        Heading(tr("Vessel")),
        Heading(tr("Start"), CellKind.MOMENT),
        Heading(tr("End"), CellKind.MOMENT),
        Heading(tr("Cost that day"), CellKind.MONEY),
        Heading(tr("Status")),
    )
    booked: defaultdict[date, defaultdict[int | None, float]]
    booked = defaultdict(lambda: defaultdict(float))
    for booking in bookings(run.scenario, run.plan):
        booked[booking.day][booking.vessel] += booking.amount
    moored = defaultdict(list)
    for stay in sorted(run.plan.stays, key=lambda stay: (stay.berth, stay.start)):
        for day, _ in minutes_by_day(stay.start, stay.end):
            moored[day].append(stay)
    rows = (row for day in sorted(booked) for row in _day_rows(run, day, moored[day], booked[day]))
    return Table(tr("Day by day"), columns, tuple(rows))


def _day_rows(
    run: Run, day: date, moored: list[Stay], costs: dict[int | None, float]
) -> Iterator[Row]:
    scenario, rest = run.scenario, dict(costs)

    def extra(label: str, amount: float, status: str = "", vessel: int | None = None) -> Row:
        flag = Flag.LATE if status else Flag.NONE
        return Row((None, None, label, None, None, amount, status), flag, vessel=vessel)

    yield Row((day, None, None, None, None, sum(costs.values()), None), Flag.SECTION)
    for stay in moored:
        names = (scenario.berths[stay.berth].name, scenario.vessels[stay.vessel].name)
        details = (stay.start, stay.end, rest.pop(stay.vessel), status_text(scenario, stay))
        yield Row((None, *names, *details), _flag(scenario, stay), vessel=stay.vessel)
    for index in run.plan.rejected:
        if index in rest:
            yield extra(scenario.vessels[index].name, rest.pop(index), tr("Rejected"), index)
    if None in rest:
        yield extra(tr("Berth overrun"), rest.pop(None))
    if rest:
        waiting = trn(len(rest), "{n} vessel still waiting", "{n} vessels still waiting")
        yield extra(waiting, sum(rest.values()))


def _flag(scenario: Scenario, stay: Stay) -> Flag:
    return Flag.LATE if late_minutes(scenario, stay) else Flag.NONE
