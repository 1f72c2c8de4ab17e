"""How a plan stands up to delays: the spread of its cost, and who may miss a window."""

import math
from dataclasses import replace
from statistics import fmean

from bapdesk.language import duration, number, percent, tr
from bapdesk.model.cost import late_minutes
from bapdesk.model.delays import DelayOutcome
from bapdesk.model.run import Run
from bapdesk.model.scenario import minutes_between
from bapdesk.report.comparison import side_by_side
from bapdesk.report.run_tables import status_text
from bapdesk.report.table import CellKind, Flag, Heading, Row, Table

_LIKELY = 0.5


def delay_summary_table(run: Run, outcome: DelayOutcome) -> Table:
    columns = (Heading(tr("Figure")), Heading(tr("Value"), CellKind.NUMBER))
    return Table(tr("Cost with delays"), columns, tuple(_rows((run, outcome))), _note(outcome))


def delay_comparison_table(
    a: Run, outcome_a: DelayOutcome, b: Run, outcome_b: DelayOutcome
) -> Table:
    table = side_by_side(tr("Cost with delays"), a, b, _rows((a, outcome_a), (b, outcome_b)))
    return replace(table, note=_note(outcome_a))


def delay_vessels_table(run: Run, outcome: DelayOutcome) -> Table:
    """Each vessel that has a window, the most at risk first."""
    columns = (
        Heading(tr("Vessel")),
        Heading(tr("Chance of missing its window"), CellKind.PERCENT),
        Heading(tr("Time to spare"), CellKind.DURATION),
        Heading(tr("Berth")),
        Heading(tr("End"), CellKind.MOMENT),
        Heading(tr("Window end"), CellKind.MOMENT),
        Heading(tr("Status")),
    )
    scenario, rows = run.scenario, []
    for index, chance in sorted(outcome.miss_chance.items(), key=lambda item: -item[1]):
        vessel, stay = scenario.vessels[index], run.plan.stay_of[index]
        spare = minutes_between(stay.end, vessel.window_end) if vessel.window_end else None
        berth = scenario.berths[stay.berth].name
        cells = (vessel.name, chance, spare, berth, stay.end, vessel.window_end)
        flag = Flag.LATE if chance >= _LIKELY else Flag.NONE
        at_risk = chance >= _LIKELY and not late_minutes(scenario, stay)
        status = tr("At risk") if at_risk else status_text(scenario, stay)
        rows.append(Row((*cells, status), flag, vessel=index))
    note = "" if rows else tr("No vessel in this plan has a Window end.")
    return Table(tr("Windows at risk"), columns, tuple(rows), note)


def _rows(*replayed: tuple[Run, DelayOutcome]) -> list[Row]:
    costs = [sorted(outcome.costs) for _, outcome in replayed]
    chances = [outcome.miss_chance.values() for _, outcome in replayed]

    def cost_within(label: str, share: float) -> Row:
        return Row((label, *(c[math.ceil(share * len(c)) - 1] for c in costs)), kind=CellKind.MONEY)

    return [
        Row((tr("Cost as planned"), *(r.cost.total for r, _ in replayed)), kind=CellKind.MONEY),
        Row((tr("Mean cost with delays"), *map(fmean, costs)), Flag.TOTAL, CellKind.MONEY),
        cost_within(tr("1 replay in 10 costs at most"), 0.1),
        cost_within(tr("Half the replays cost at most"), 0.5),
        cost_within(tr("9 replays in 10 cost at most"), 0.9),
        cost_within(tr("The dearest replay"), 1.0),
        Row((tr("Late vessels, on average"), *(round(sum(c), 1) for c in chances))),
        Row(
            (tr("Vessels likely to be late"), *(sum(p >= _LIKELY for p in c) for c in chances)),
            kind=CellKind.COUNT,
        ),
    ]


def _note(outcome: DelayOutcome) -> str:
    return tr(
        "{replays} replays with the same berths and order. On average a vessel arrives {arrival} "
        "late and its work takes {service} longer.",
        replays=number(len(outcome.costs)),
        arrival=duration(outcome.delays.arrival_minutes),
        service=percent(outcome.delays.service_share),
    )
