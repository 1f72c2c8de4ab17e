"""The programming heuristic: start every vessel as early as the rules allow.

`solver/timing.py` is the compiled twin of this file.
"""

from collections.abc import Iterable, Sequence
from datetime import datetime

from bapdesk.model.fit import misfit, service_minutes
from bapdesk.model.hours import same_day_start, work_end
from bapdesk.model.plan import Plan, Stay
from bapdesk.model.scenario import MINUTE, DayRule, Scenario


def stay_from(scenario: Scenario, vessel: int, berth: int, start: datetime) -> Stay:
    """The stay that begins at exactly `start`, legal or not."""
    call, quay = scenario.vessels[vessel], scenario.berths[berth]
    minutes = service_minutes(call, quay) or call.service_minutes
    return Stay(vessel, berth, start, work_end(quay, start, minutes))


def locked_stays(scenario: Scenario) -> list[Stay]:
    stays = []
    for index in scenario.included:
        vessel = scenario.vessels[index]
        if vessel.locked_start and vessel.pinned_berth in scenario.berth_index:
            berth = scenario.berth_index[vessel.pinned_berth]
            stays.append(stay_from(scenario, index, berth, vessel.locked_start))
    return stays


def blocked_periods(
    scenario: Scenario, berth: int, around: Iterable[Stay]
) -> list[tuple[datetime, datetime]]:
    """A berth's closures and the stays in `around` with their gaps, in order of their start."""
    gap = scenario.rules.gap_minutes * MINUTE
    periods = [(closure.start, closure.end) for closure in scenario.closures_by_berth[berth]]
    periods += [(stay.start - gap, stay.end + gap) for stay in around if stay.berth == berth]
    return sorted(periods)


def earliest_stay(
    scenario: Scenario,
    vessel: int,
    berth: int,
    not_before: datetime | None = None,
    around: Iterable[Stay] = (),
) -> Stay:
    """The first stay at a berth that fits the vessel, clear of closures and of `around`."""
    call, quay, rules = scenario.vessels[vessel], scenario.berths[berth], scenario.rules
    limits = (call.arrival, quay.available_from, rules.replan_from, not_before)
    minutes = service_minutes(call, quay) or call.service_minutes

    def first_from(ready: datetime) -> Stay:
        if rules.day_rule is DayRule.SAME_DAY:
            ready = same_day_start(quay, ready, minutes)
        return stay_from(scenario, vessel, berth, ready)

    stay = first_from(max(limit for limit in limits if limit))
    for blocked_from, blocked_until in blocked_periods(scenario, berth, around):
        if stay.start < blocked_until and blocked_from < stay.end:
            stay = first_from(blocked_until)
    return stay


def timetable(
    scenario: Scenario, sequences: Sequence[Sequence[int]], rejected: Iterable[int] = ()
) -> Plan:
    """Time each berth's sequence of vessels. Locked ones keep their place, listed or not."""
    locked = locked_stays(scenario)
    stays = list(locked)
    for berth, sequence in enumerate(sequences):
        free_from = None
        for vessel in sequence:
            if scenario.vessels[vessel].locked_start is None:
                stays.append(earliest_stay(scenario, vessel, berth, free_from, locked))
                free_from = stays[-1].end + scenario.rules.gap_minutes * MINUTE
    return Plan(tuple(sorted(stays, key=lambda stay: stay.vessel)), tuple(sorted(rejected)))


def sequences_of(scenario: Scenario, plan: Plan) -> list[list[int]]:
    return [[s.vessel for s in plan.at_berth(berth)] for berth in range(len(scenario.berths))]


def usable_berths(scenario: Scenario, vessel: int) -> list[int]:
    call, rules = scenario.vessels[vessel], scenario.rules
    return [i for i, berth in enumerate(scenario.berths) if misfit(call, berth, rules) is None]
