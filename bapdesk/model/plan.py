"""A plan: a berth, a start and an end for each vessel."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property


@dataclass(frozen=True)
class Stay:
    """One call at one berth, over the half-open interval [start, end).

    `vessel` and `berth` are positions in the scenario's lists.
    """

    vessel: int
    berth: int
    start: datetime
    end: datetime


@dataclass(frozen=True)
class Plan:
    """Stays and rejected vessels, both in input order. Excluded vessels are in neither."""

    stays: tuple[Stay, ...] = ()
    rejected: tuple[int, ...] = ()

    @cached_property
    def stay_of(self) -> dict[int, Stay]:
        return {stay.vessel: stay for stay in self.stays}

    def at_berth(self, berth: int) -> list[Stay]:
        """The stays of one berth, earliest first."""
        return sorted((s for s in self.stays if s.berth == berth), key=lambda s: s.start)


@dataclass(frozen=True)
class Placement:
    """Where a plan made elsewhere puts a call: a port's own list, an export or an older run."""

    vessel: int
    berth: str
    start: datetime | None = None
