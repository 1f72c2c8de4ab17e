"""The rules that no plan breaks. Every plan passes `broken_rules` before anyone sees it."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from bapdesk.language import duration, moment, tr
from bapdesk.model.fit import describe_misfit, misfit, service_minutes
from bapdesk.model.hours import open_periods
from bapdesk.model.plan import Plan, Stay
from bapdesk.model.scenario import DayRule, Scenario, Windows, minutes_between
from bapdesk.model.timing import stay_from


def broken_rules(scenario: Scenario, plan: Plan) -> list[str]:
    """A sentence for each rule that the plan breaks."""
    broken = list(_plans_each_vessel_once(scenario, plan))
    for stay in plan.stays:
        broken += broken_by_stay(scenario, stay)
    for berth in range(len(scenario.berths)):
        for first, second in pairwise(plan.at_berth(berth)):
            broken += too_close(scenario, first, second)
    return broken


def broken_by_stay(scenario: Scenario, stay: Stay) -> list[str]:
    """The rules that a stay breaks by itself, whatever the other vessels do."""
    rules = (_starts_in_time, _fits, _keeps_lock, _avoids_closures, _keeps_day_rule, _ends_in_time)
    name = scenario.vessels[stay.vessel].name
    return [f"{name}: {clause}." for rule in rules for clause in rule(scenario, stay)]


def too_close(scenario: Scenario, first: Stay, second: Stay) -> Iterator[str]:
    """No two stays on a berth overlap, and the gap lies between them."""
    apart = minutes_between(first.end, second.start)
    names = {
        "first": scenario.vessels[first.vessel].name,
        "second": scenario.vessels[second.vessel].name,
        "berth": scenario.berths[first.berth].name,
    }
    if apart < 0:
        yield tr("{first} and {second} overlap at berth {berth}.", **names)
    elif apart < scenario.rules.gap_minutes:
        gap = duration(scenario.rules.gap_minutes)
        yield tr("{first} and {second} need a gap of {gap} at berth {berth}.", gap=gap, **names)


def _plans_each_vessel_once(scenario: Scenario, plan: Plan) -> Iterator[str]:
    """Each included vessel has one stay or is rejected, and a pinned one is never rejected."""
    times = Counter([*(stay.vessel for stay in plan.stays), *plan.rejected])
    for index, vessel in enumerate(scenario.vessels):
        if times[index] != int(vessel.include):
            yield tr("{vessel} is in the plan {n} times.", vessel=vessel.name, n=times[index])
        elif vessel.pinned_berth is not None and index in plan.rejected:
            yield tr("{vessel} is pinned and cannot be rejected.", vessel=vessel.name)


def _starts_in_time(scenario: Scenario, stay: Stay) -> Iterator[str]:
    """No start before the arrival, the berth's Available from or the time of replanning."""
    vessel, berth = scenario.vessels[stay.vessel], scenario.berths[stay.berth]
    replan_from = scenario.rules.replan_from
    if stay.start < vessel.arrival:
        yield tr("it does not arrive until {time}", time=moment(vessel.arrival))
    if berth.available_from and stay.start < berth.available_from:
        time = moment(berth.available_from)
        yield tr("berth {berth} is not available until {time}", berth=berth.name, time=time)
    if replan_from and vessel.locked_start is None and stay.start < replan_from:
        yield tr("replanning starts at {time}", time=moment(replan_from))


def _fits(scenario: Scenario, stay: Stay) -> Iterator[str]:
    """Length, draft, cargo, Service times and the pin all allow the berth."""
    vessel, berth = scenario.vessels[stay.vessel], scenario.berths[stay.berth]
    if reason := misfit(vessel, berth, scenario.rules):
        yield describe_misfit(reason, vessel, berth)


def _keeps_lock(scenario: Scenario, stay: Stay) -> Iterator[str]:
    """A locked vessel starts at exactly its time."""
    locked = scenario.vessels[stay.vessel].locked_start
    if locked and stay.start != locked:
        yield tr("its start is locked at {time}", time=moment(locked))


def _avoids_closures(scenario: Scenario, stay: Stay) -> Iterator[str]:
    """No stay overlaps a closure of its berth."""
    for closure in scenario.closures_by_berth[stay.berth]:
        if stay.start < closure.end and closure.start < stay.end:
            yield tr(
                "berth {berth} is closed from {start} to {end}",
                berth=closure.berth,
                start=moment(closure.start),
                end=moment(closure.end),
            )


def _keeps_day_rule(scenario: Scenario, stay: Stay) -> Iterator[str]:
    """The stay lasts as long as the work does, and under `same-day` it lies in one opening."""
    vessel, berth = scenario.vessels[stay.vessel], scenario.berths[stay.berth]
    end = stay_from(scenario, stay.vessel, stay.berth, stay.start).end
    if stay.end != end:
        yield tr("its work ends at {time}", time=moment(end))
    minutes = service_minutes(vessel, berth)
    if scenario.rules.day_rule is DayRule.SAME_DAY and minutes:
        opens, closes = next(open_periods(berth, stay.start))
        if opens > stay.start or minutes > minutes_between(opens, closes):
            yield tr("the work does not fit in that day's hours at berth {berth}", berth=berth.name)


def _ends_in_time(scenario: Scenario, stay: Stay) -> Iterator[str]:
    """With strict windows, no end after Window end or Available until."""
    if scenario.rules.windows is Windows.SOFT:
        return
    vessel, berth = scenario.vessels[stay.vessel], scenario.berths[stay.berth]
    if vessel.window_end and stay.end > vessel.window_end:
        yield tr(
            "it would leave at {end}, after its window ends at {time}",
            end=moment(stay.end),
            time=moment(vessel.window_end),
        )
    if berth.available_until and stay.end > berth.available_until:
        time = moment(berth.available_until)
        yield tr("berth {berth} is available only until {time}", berth=berth.name, time=time)
