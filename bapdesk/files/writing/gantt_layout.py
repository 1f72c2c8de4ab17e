"""Where a plan's bars fall on a grid of cells: strips of a few days, each cut into slots."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime, time
from itertools import accumulate, groupby
from statistics import median
from typing import TypeVar

from bapdesk.model.hours import DAY_MINUTES, daily_opening
from bapdesk.model.plan import Plan, Stay
from bapdesk.model.scenario import DAY, MINUTE, Berth, Scenario, minutes_between

T = TypeVar("T")

# (least typical stay, days in a strip, minutes in a slot): a typical bar has room for a name.
_SCALES = ((12 * 60, 7, 60), (6 * 60, 3, 30), (3 * 60, 2, 15), (0, 1, 10))
_QUEUE_SLOTS = 3


@dataclass
class Strip:
    """Some days of the plan, drawn across one page."""

    start: datetime
    days: int
    slot_minutes: int
    stays: defaultdict[int, list[Stay]] = field(default_factory=lambda: defaultdict(list))

    @property
    def slots_per_day(self) -> int:
        return DAY_MINUTES // self.slot_minutes

    @property
    def size(self) -> int:
        return self.days * self.slots_per_day

    @property
    def end(self) -> datetime:
        return self.start + self.days * DAY

    def slots(self, start: datetime, end: datetime) -> range:
        """The nearest slots, and at least one if the interval touches the strip at all."""
        if end <= max(start, self.start) or start >= self.end:
            return range(0)
        first = min(self._nearest_edge(start), self.size - 1)
        return range(first, max(first + 1, self._nearest_edge(end)))

    def lanes(self, berth: int) -> list[list[tuple[range, Stay]]]:
        """One lane, or more where very short stays fall in the same slot."""
        lanes: list[list[tuple[range, Stay]]] = [[]]
        for stay in self.stays[berth]:
            slots = self.slots(stay.start, stay.end)
            free = (lane for lane in lanes if not lane or lane[-1][0].stop <= slots.start)
            if (lane := next(free, None)) is None:
                lanes.append(lane := [])
            lane.append((slots, stay))
        return lanes

    def shut_slots(self, berth: Berth) -> set[int]:
        """Outside the berth's daily hours, or before or after it is available."""
        opens, minutes = daily_opening(berth)
        middles = ((slot, (slot + 0.5) * self.slot_minutes) for slot in range(self.size))
        return {
            *(slot for slot, minute in middles if (minute - opens) % DAY_MINUTES >= minutes),
            *self.slots(self.start, berth.available_from or self.start),
            *self.slots(berth.available_until or self.end, self.end),
        }

    def queue(self, scenario: Scenario, plan: Plan) -> Iterator[tuple[range, int]]:
        """The most vessels waiting at once, in stretches wide enough to hold the number."""
        changes = [0] * (self.size + 1)
        for stay in plan.stays:
            if slots := self.slots(scenario.vessels[stay.vessel].arrival, stay.start):
                changes[slots.start] += 1
                changes[slots.stop] -= 1
        waiting = list(accumulate(changes[:-1]))
        starts = (slot - slot % _QUEUE_SLOTS for slot in range(self.size))
        return stretches([max(waiting[start : start + _QUEUE_SLOTS]) for start in starts])

    def _nearest_edge(self, moment: datetime) -> int:
        minutes = minutes_between(self.start, moment + self.slot_minutes // 2 * MINUTE)
        return max(0, min(self.size, minutes // self.slot_minutes))


def strips_of(plan: Plan) -> list[Strip]:
    """Only the strips in which some vessel is at a berth, so a stray year costs one strip."""
    if not plan.stays:
        return []
    typical = median(minutes_between(stay.start, stay.end) for stay in plan.stays)
    _, days, slot_minutes = next(scale for scale in _SCALES if typical >= scale[0])
    origin = datetime.combine(min(stay.start for stay in plan.stays).date(), time())
    length = days * DAY
    strips: dict[int, Strip] = {}
    for stay in sorted(plan.stays, key=lambda stay: stay.start):
        first, last = ((moment - origin) // length for moment in (stay.start, stay.end - MINUTE))
        for index in range(first, last + 1):
            if index not in strips:
                strips[index] = Strip(origin + index * length, days, slot_minutes)
            strips[index].stays[stay.berth].append(stay)
    return [strips[index] for index in sorted(strips)]


def stretches(values: Sequence[T]) -> Iterator[tuple[range, T]]:
    """The positions of each run of equal values."""
    start = 0
    for value, equal in groupby(values):
        stop = start + len(list(equal))
        yield range(start, stop), value
        start = stop
