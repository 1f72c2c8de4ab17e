"""The few figures by which a plan is judged."""

import math
from dataclasses import dataclass

from bapdesk.language import later, percent, tr
from bapdesk.model.cost import Cost, late_minutes, waiting_minutes
from bapdesk.model.plan import Plan
from bapdesk.model.run import Run
from bapdesk.model.scenario import minutes_between
from bapdesk.model.settings import Method
from bapdesk.report.table import CellKind, Flag, Heading, Row, Table

# Each part of a cost, by its attribute.
COST_PARTS = {
    "waiting": later("Waiting"),
    "at_berth": later("At berth"),
    "late": later("Late"),
    "overrun": later("Berth overrun"),
    "rejected": later("Rejected"),
    "berth_changes": later("Berth changes"),
}
_PART_SENTENCES = {
    "waiting": later("Cost of waiting"),
    "at_berth": later("Cost of time at berth"),
    "late": later("Cost of leaving late"),
    "overrun": later("Cost of berth overrun"),
    "rejected": later("Cost of rejected vessels"),
    "berth_changes": later("Cost of berth changes"),
}
_ALWAYS_SHOWN = ("waiting", "at_berth", "late", "overrun")


@dataclass(frozen=True)
class KeyFigures:
    cost: Cost
    planned: int
    rejected: int
    waiting_minutes: int
    longest_wait_minutes: int
    late_vessels: int
    late_minutes: int
    # The share of all berths' time that is taken, from the first berthing to the last departure.
    berth_use: float
    seconds: float
    # The share saved on first come, first served; negative if dearer, None if that has no plan.
    saving: float | None


def key_figures(run: Run) -> KeyFigures:
    scenario, plan = run.scenario, run.plan
    waits = [waiting_minutes(scenario, stay) for stay in plan.stays]
    lateness = [late_minutes(scenario, stay) for stay in plan.stays]
    return KeyFigures(
        cost=run.cost,
        planned=len(plan.stays),
        rejected=len(plan.rejected),
        waiting_minutes=sum(waits),
        longest_wait_minutes=max(waits, default=0),
        late_vessels=sum(minutes > 0 for minutes in lateness),
        late_minutes=sum(lateness),
        berth_use=sum(berth_uses(run)) / max(1, len(scenario.berths)),
        seconds=run.seconds,
        saving=_saving(run),
    )


def busy_minutes(plan: Plan, berths: int) -> list[int]:
    """How long each berth is taken."""
    busy = [0] * berths
    for stay in plan.stays:
        busy[stay.berth] += minutes_between(stay.start, stay.end)
    return busy


def berth_uses(run: Run) -> list[float]:
    """The share of the plan's whole period for which each berth is taken."""
    stays = run.plan.stays
    span = minutes_between(min(s.start for s in stays), max(s.end for s in stays)) if stays else 1
    return [busy / span for busy in busy_minutes(run.plan, len(run.scenario.berths))]


def proof_text(run: Run) -> str:
    """What is proven about the plan. The gap is rounded up, so that the claim stays true."""
    gap = run.gap
    if gap is None:
        return ""
    if gap == 0:
        return tr("Proven optimal")
    decimals = 2 if gap < 0.0009 else 1
    scale = 10 ** (decimals + 2)
    shown = max(1, math.ceil(round(gap * scale, 9))) / scale
    return tr("At most {gap} above the best possible", gap=percent(shown, decimals))


def saving_text(run: Run) -> str:
    saving = _saving(run)
    if saving is None or (run.settings and run.settings.method is Method.FCFS):
        return ""
    if abs(saving) < 1e-9:
        return tr("The same cost as first come, first served")
    size = abs(saving)
    share = percent(size, 0 if size >= 0.1 else 1 if size >= 0.001 else 3)
    if saving > 0:
        return tr("{share} below first come, first served", share=share)
    return tr("{share} above first come, first served", share=share)


def parts_in_use(*costs: Cost) -> list[str]:
    """The parts worth a column: rejections and berth changes only where there are any."""
    return [
        part
        for part in COST_PARTS
        if part in _ALWAYS_SHOWN or any(getattr(cost, part) for cost in costs)
    ]


def figure_rows(*runs: Run) -> list[Row]:
    """A row for each key figure: its name, then its value in each run."""
    figures = [key_figures(run) for run in runs]

    def row(label: str, attribute: str, kind: CellKind) -> Row:
        return Row((label, *(getattr(each, attribute) for each in figures)), kind=kind)

    costs = [run.cost for run in runs]
    return [
        Row((tr("Total cost"), *(cost.total for cost in costs)), Flag.TOTAL, CellKind.MONEY),
        *(
            Row((tr(_PART_SENTENCES[p]), *(getattr(c, p) for c in costs)), kind=CellKind.MONEY)
            for p in parts_in_use(*costs)
        ),
        row(tr("Saving on first come, first served"), "saving", CellKind.PERCENT),
        row(tr("Vessels planned"), "planned", CellKind.COUNT),
        row(tr("Vessels rejected"), "rejected", CellKind.COUNT),
        row(tr("Late vessels"), "late_vessels", CellKind.COUNT),
        row(tr("Total time late"), "late_minutes", CellKind.DURATION),
        row(tr("Total waiting"), "waiting_minutes", CellKind.DURATION),
        row(tr("Longest wait"), "longest_wait_minutes", CellKind.DURATION),
        row(tr("Berth use"), "berth_use", CellKind.PERCENT),
        row(tr("Run time"), "seconds", CellKind.SECONDS),
    ]


def figures_table(run: Run) -> Table:
    columns = (Heading(tr("Figure")), Heading(tr("Value"), CellKind.NUMBER))
    rows = tuple(row for row in figure_rows(run) if row.cells[1] is not None)
    return Table(tr("Key figures"), columns, rows)


def _saving(run: Run) -> float | None:
    return 1 - run.cost.total / run.baseline_cost if run.baseline_cost else None
