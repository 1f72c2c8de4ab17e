"""A berth is known by its name, so pins, closures and service times must follow that name."""

from dataclasses import replace

from bapdesk.model.columns import Sheet
from bapdesk.model.scenario import Berth, Scenario, Vessel

# Each old name that is no more, with the new one, or None for a berth that was deleted.
Renames = dict[str, str | None]
SERVICE_PREFIX = f"{Sheet.SERVICE_TIMES}: "  # with a berth's name, the column of an Unread


def with_berths(scenario: Scenario, berths: tuple[Berth, ...], renames: Renames) -> Scenario:
    if not renames:
        return replace(scenario, berths=berths)
    closures = tuple(
        replace(closure, berth=name)
        for closure in scenario.closures
        if (name := renames.get(closure.berth, closure.berth)) is not None
    )
    vessels = tuple(_carried_over(vessel, renames) for vessel in scenario.vessels)
    return replace(scenario, berths=berths, closures=closures, vessels=vessels)


def _carried_over(vessel: Vessel, renames: Renames) -> Vessel:
    def now(name: str | None) -> str | None:
        return None if name is None else renames.get(name, name)

    if not (vessel.pinned_berth or vessel.published_berth or vessel.berth_minutes or vessel.unread):
        return vessel
    columns = {SERVICE_PREFIX + old: new and SERVICE_PREFIX + new for old, new in renames.items()}
    lost_pin = vessel.pinned_berth is not None and now(vessel.pinned_berth) is None
    return replace(
        vessel,
        pinned_berth=now(vessel.pinned_berth),
        locked_start=None if lost_pin else vessel.locked_start,
        published_berth=now(vessel.published_berth),
        berth_minutes=tuple(
            (name, minutes) for old, minutes in vessel.berth_minutes if (name := now(old))
        ),
        unread=tuple(
            replace(unread, column=column)
            for unread in vessel.unread
            if (column := columns.get(unread.column, unread.column))
        ),
    )
