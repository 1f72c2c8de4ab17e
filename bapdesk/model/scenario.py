"""What the planner gives: vessels, berths, closures and rules.

Times are local port time without a zone, in whole minutes. A call is known by its position in
`Scenario.vessels`, never by its name: the same ship can call twice.
"""

from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from enum import StrEnum
from functools import cached_property

MINUTE = timedelta(minutes=1)
DAY = timedelta(days=1)


def minutes_between(earlier: datetime, later: datetime) -> int:
    return (later - earlier) // MINUTE


class DayRule(StrEnum):
    PAUSE = "pause"
    SAME_DAY = "same-day"


class Windows(StrEnum):
    SOFT = "soft"
    STRICT = "strict"


@dataclass(frozen=True)
class Unread:
    """Text typed into a cell that could not be understood. It is kept, and blocks solving."""

    column: str
    text: str
    reason: str


@dataclass(frozen=True)
class Vessel:
    name: str
    arrival: datetime
    service_minutes: int
    voyage: str = ""
    window_end: datetime | None = None
    length: float | None = None
    draft: float | None = None
    cost_per_hour: float = 60.0
    cargo: str = ""
    pinned_berth: str | None = None
    locked_start: datetime | None = None
    include: bool = True
    # The Service times row: (berth name, minutes), with None for "not here".
    berth_minutes: tuple[tuple[str, int | None], ...] = ()
    # The berth already announced, which it costs `Rules.berth_change_cost` to leave.
    published_berth: str | None = None
    unread: tuple[Unread, ...] = ()


@dataclass(frozen=True)
class Berth:
    name: str
    length: float | None = None
    depth: float | None = None
    available_from: datetime | None = None
    available_until: datetime | None = None
    opens_daily: time | None = None
    closes_daily: time | None = None
    cargo: str = ""
    speed_factor: float = 1.0
    unread: tuple[Unread, ...] = ()


@dataclass(frozen=True)
class Closure:
    berth: str
    start: datetime
    end: datetime
    reason: str = ""
    unread: tuple[Unread, ...] = ()


@dataclass(frozen=True)
class Rules:
    day_rule: DayRule = DayRule.PAUSE
    windows: Windows = Windows.SOFT
    gap_minutes: int = 0
    weight_time_in_port: float = 1.0
    weight_late: float = 10.0
    weight_overrun: float = 10.0
    rejection_penalty_hours: float = 168.0
    # When replanning: only a locked vessel may start before this.
    replan_from: datetime | None = None
    berth_change_cost: float = 0.0
    unread: tuple[Unread, ...] = ()


@dataclass(frozen=True)
class Scenario:
    vessels: tuple[Vessel, ...] = ()
    berths: tuple[Berth, ...] = ()
    closures: tuple[Closure, ...] = ()
    rules: Rules = Rules()
    name: str = field(default="", compare=False)
    # A line that travels with the data, such as "Made-up sample".
    note: str = field(default="", compare=False)

    @cached_property
    def included(self) -> tuple[int, ...]:
        """The positions of the vessels to be planned."""
        return tuple(index for index, vessel in enumerate(self.vessels) if vessel.include)

    @cached_property
    def berth_index(self) -> dict[str, int]:
        return {berth.name: index for index, berth in enumerate(self.berths)}

    @cached_property
    def closures_by_berth(self) -> tuple[tuple[Closure, ...], ...]:
        """For each berth, its closures in order of their start."""
        ordered = sorted(self.closures, key=lambda closure: closure.start)
        return tuple(
            tuple(closure for closure in ordered if closure.berth == berth.name)
            for berth in self.berths
        )


def plain_berths(count: int) -> tuple[Berth, ...]:
    """Berths without limits, named 1 to `count`."""
    return tuple(Berth(str(number)) for number in range(1, count + 1))
