"""Reasons, found without searching, why no plan can exist."""

from collections.abc import Iterator
from itertools import pairwise

from bapdesk.language import duration, figure, tr
from bapdesk.model.columns import Sheet
from bapdesk.model.fit import Misfit, describe_misfit, misfit
from bapdesk.model.plan import Plan, Stay
from bapdesk.model.problems import Problem, Severity
from bapdesk.model.rules import broken_by_stay, too_close
from bapdesk.model.scenario import Scenario, Windows
from bapdesk.model.timing import earliest_stay, locked_stays


def obstacles(scenario: Scenario) -> Iterator[Problem]:
    locked = Plan(tuple(locked_stays(scenario)))
    for index in scenario.included:
        vessel = scenario.vessels[index]
        if all(misfit(vessel, berth, scenario.rules) for berth in scenario.berths):
            yield _fits_nowhere(scenario, index)
        elif index in locked.stay_of:
            for broken in broken_by_stay(scenario, locked.stay_of[index]):
                yield _bad_lock(index, broken)
        elif scenario.rules.windows is Windows.STRICT:
            yield from _cannot_end_in_time(scenario, index, locked.stays)
    for berth in range(len(scenario.berths)):
        for first, second in pairwise(locked.at_berth(berth)):
            for broken in too_close(scenario, first, second):
                yield _bad_lock(second.vessel, broken)


def _fits_nowhere(scenario: Scenario, index: int) -> Problem:
    vessel = scenario.vessels[index]
    berths = [b for b in scenario.berths if vessel.pinned_berth in (None, b.name)]
    reasons = [(reason, b) for b in berths if (reason := misfit(vessel, b, scenario.rules))]
    kinds = {reason for reason, _ in reasons}
    why = "; ".join(describe_misfit(reason, vessel, berth) for reason, berth in reasons[:5])
    if Misfit.OPENING in kinds:
        message = tr(
            "{vessel} needs {time}, too long for one day's opening: {why}. "
            "Set Day rule to pause, so that work can go on the next day.",
            vessel=vessel.name,
            time=duration(vessel.service_minutes),
            why=why,
        )
        return Problem(Severity.ERROR, message, Sheet.VESSELS, index, "Service time")
    if vessel.pinned_berth is not None:
        message = tr(
            "{vessel} cannot keep its pin: {why}. Change or clear the pin.",
            vessel=vessel.name,
            why=why,
        )
        return _obstacle(index, "Pinned berth", message)
    if kinds == {Misfit.LENGTH}:
        longest = max(berths, key=lambda berth: berth.length or 0)
        column = "Length (m)"
        message = tr(
            "{vessel} is {size} m; the longest berth, {berth}, is {limit} m.",
            vessel=vessel.name,
            size=figure(vessel.length or 0),
            berth=longest.name,
            limit=figure(longest.length or 0),
        )
    elif kinds == {Misfit.DRAFT}:
        deepest = max(berths, key=lambda berth: berth.depth or 0)
        column = "Draft (m)"
        message = tr(
            "{vessel} draws {size} m; the deepest berth, {berth}, is {limit} m.",
            vessel=vessel.name,
            size=figure(vessel.draft or 0),
            berth=deepest.name,
            limit=figure(deepest.depth or 0),
        )
    else:
        column = "Cargo" if kinds == {Misfit.CARGO} else "Vessel"
        message = tr("{vessel} fits no berth: {why}.", vessel=vessel.name, why=why)
    return _obstacle(index, column, f"{message} {tr('Correct it, or set Include to no.')}")


def _cannot_end_in_time(
    scenario: Scenario, index: int, locked: tuple[Stay, ...]
) -> Iterator[Problem]:
    vessel = scenario.vessels[index]
    attempts = []
    for berth, quay in enumerate(scenario.berths):
        if misfit(vessel, quay, scenario.rules) is None:
            attempts.append(earliest_stay(scenario, index, berth, around=locked))
            if not broken_by_stay(scenario, attempts[-1]):
                return
    why = broken_by_stay(scenario, min(attempts, key=lambda stay: stay.end))[0]
    message = tr(
        "{why} That is so even if it is served first. Allow more time, or set Windows to soft.",
        why=why,
    )
    yield _obstacle(index, "Window end", message)


def _bad_lock(index: int, broken: str) -> Problem:
    return _obstacle(index, "Locked start", f"{broken} {tr('Change or clear the locked start.')}")


def _obstacle(index: int, column: str, message: str) -> Problem:
    return Problem(Severity.ERROR, message, Sheet.VESSELS, index, column, rules_out_plan=True)
