"""A plan laid out for drawing: bars by berth, with times as plain minutes."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from datetime import datetime
from heapq import heappop, heappush
from typing import NamedTuple

from bapdesk.model.hours import DAY_MINUTES
from bapdesk.model.plan import Plan, Stay
from bapdesk.model.scenario import MINUTE, Scenario, minutes_between

WEEK_MINUTES = 7 * DAY_MINUTES
_ORIGIN = datetime(2001, 1, 1)  # a Monday, so that whole weeks begin on one


def to_minute(moment: datetime) -> int:
    return minutes_between(_ORIGIN, moment)


def to_moment(minute: float) -> datetime:
    return _ORIGIN + round(minute) * MINUTE


def midnight(minute: float) -> int:
    return int(minute // DAY_MINUTES) * DAY_MINUTES


class Bar(NamedTuple):
    vessel: int
    berth: int
    name: str
    arrival: int
    start: int
    end: int
    window_end: int | None
    late: bool
    pinned: bool
    locked: bool
    # Waiting and window lines that overlap in time are stacked on numbered tracks.
    waiting_track: int = 0
    window_track: int = 0


@dataclass(frozen=True)
class Lane:
    """One berth's bars, earliest first, and how far their lines reach out from them."""

    bars: list[Bar]
    longest_wait: int
    longest_slack: int
    tracks: int

    def between(self, first: float, last: float) -> list[Bar]:
        return self.bars[
            bisect_right(self.bars, first, key=lambda bar: bar.end) : bisect_left(
                self.bars, last, key=lambda bar: bar.start
            )
        ]

    def reaching(self, first: float, last: float) -> list[Bar]:
        """The bars of a period, and those whose waiting or window line may cross it."""
        return self.between(first - self.longest_slack, last + self.longest_wait)


class Chart:
    def __init__(self, scenario: Scenario, plan: Plan) -> None:
        self.scenario = scenario
        self.plan = plan
        by_berth: list[list[Bar]] = [[] for _ in scenario.berths]
        for stay in sorted(plan.stays, key=lambda stay: stay.start):
            by_berth[stay.berth].append(bar_for(scenario, stay))
        self.lanes = [_lane(bars) for bars in by_berth]
        self.bar_of = {bar.vessel: bar for lane in self.lanes for bar in lane.bars}
        # The whole days that the plan covers.
        bars = self.bar_of.values()
        arrivals = [to_minute(scenario.vessels[vessel].arrival) for vessel in plan.rejected]
        self.first = midnight(min([bar.arrival for bar in bars] + arrivals, default=0))
        self.last = midnight(max([bar.end - 1 for bar in bars] + arrivals, default=0)) + DAY_MINUTES


def bar_for(scenario: Scenario, stay: Stay) -> Bar:
    vessel = scenario.vessels[stay.vessel]
    return Bar(
        vessel=stay.vessel,
        berth=stay.berth,
        name=" ".join(vessel.name.split()),
        arrival=to_minute(vessel.arrival),
        start=to_minute(stay.start),
        end=to_minute(stay.end),
        window_end=to_minute(vessel.window_end) if vessel.window_end else None,
        late=vessel.window_end is not None and stay.end > vessel.window_end,
        pinned=vessel.pinned_berth is not None,
        locked=vessel.locked_start is not None,
    )


def _lane(bars: list[Bar]) -> Lane:
    waits = [(bar.arrival, bar.start) for bar in bars]
    slacks = [(bar.end, bar.window_end or bar.end) for bar in bars]
    below, above = _stack(waits), _stack(slacks)
    return Lane(
        [Bar(*bar[:-2], *tracks) for bar, *tracks in zip(bars, below, above, strict=True)],
        longest_wait=max([0, *(end - start for start, end in waits)]),
        longest_slack=max([0, *(end - start for start, end in slacks)]),
        tracks=1 + max(below + above, default=0),
    )


def _stack(periods: list[tuple[int, int]]) -> list[int]:
    """For each period, the lowest track that is free at the time."""
    tracks = [0] * len(periods)
    busy: list[tuple[int, int]] = []
    free: list[int] = []
    for index in sorted(range(len(periods)), key=periods.__getitem__):
        start, end = periods[index]
        if end <= start:
            continue
        while busy and busy[0][0] < start:
            heappush(free, heappop(busy)[1])
        tracks[index] = heappop(free) if free else len(busy)
        heappush(busy, (end, tracks[index]))
    return tracks
