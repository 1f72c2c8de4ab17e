"""What the chart says of the thing under the pointer."""

from html import escape

from bapdesk.language import duration, figure, moment, money, tr
from bapdesk.model.cost import late_minutes, stay_cost, waiting_minutes
from bapdesk.model.plan import Stay
from bapdesk.model.scenario import Scenario, Vessel, minutes_between
from bapdesk.ui.gantt.chart import to_moment
from bapdesk.ui.gantt.quay import berth_details, closed_periods
from bapdesk.ui.looks.wording import berth_title


def call_title(vessel: Vessel) -> str:
    return f"{vessel.name} · {vessel.voyage}" if vessel.voyage else vessel.name


def states(scenario: Scenario, stay: Stay) -> list[str]:
    """Late, locked, pinned or moved, in words."""
    vessel, words = scenario.vessels[stay.vessel], []
    if late := late_minutes(scenario, stay):
        words.append(tr("{time} late", time=duration(late)))
    if vessel.pinned_berth is not None:
        words.append(tr("Locked") if vessel.locked_start else tr("Pinned"))
    if vessel.published_berth not in (None, scenario.berths[stay.berth].name):
        words.append(tr("Moved from berth {berth}", berth=vessel.published_berth))
    return words


def stay_tip(scenario: Scenario, stay: Stay) -> str:
    vessel = scenario.vessels[stay.vessel]
    rows = {
        tr("Berth"): scenario.berths[stay.berth].name,
        tr("Arrival"): moment(vessel.arrival),
        tr("Waiting"): duration(waiting_minutes(scenario, stay)),
        tr("Start"): moment(stay.start),
        tr("End"): moment(stay.end),
        tr("At berth"): duration(minutes_between(stay.start, stay.end)),
        tr("Window end"): moment(vessel.window_end) if vessel.window_end else "",
        tr("Length (m)"): figure(vessel.length) if vessel.length else "",
        tr("Draft (m)"): figure(vessel.draft) if vessel.draft else "",
        tr("Cargo"): vessel.cargo,
        tr("Cost"): money(stay_cost(scenario, stay).total),
        tr("Status"): " · ".join(states(scenario, stay)),
    }
    return _card(call_title(vessel), rows)


def berth_tip(scenario: Scenario, berth: int, minute: float | None) -> str:
    """The closure at that minute, if any; without a minute, the berth itself."""
    quay = scenario.berths[berth]
    if minute is None:
        rows = {tr("Limits"): " · ".join(berth_details(quay)), tr("Cargo"): quay.cargo}
        return _card(berth_title(quay.name), rows)
    for first, last, reason in closed_periods(scenario, berth, minute, minute):
        # Where the time outside a berth's availability has no end, it ends at the pointer.
        start = moment(to_moment(first)) if first != minute - 1 else ""
        end = moment(to_moment(last)) if last != minute + 1 else ""
        return _card(reason, {tr("Berth"): quay.name, tr("From"): start, tr("Until"): end})
    return ""


def _card(title: str, rows: dict[str, str]) -> str:
    cells = "".join(
        f"<tr><td>{escape(label)}&nbsp;&nbsp;</td><td>{escape(value)}</td></tr>"
        for label, value in rows.items()
        if value
    )
    return f'<div style="white-space:pre"><b>{escape(title)}</b><table>{cells}</table></div>'
