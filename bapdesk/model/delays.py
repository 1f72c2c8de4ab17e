"""What a plan would cost if ships came late and work took longer."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Delays:
    """Each delay is drawn from an exponential distribution with the given mean."""

    arrival_minutes: float = 120.0
    service_share: float = 0.10
    replays: int = 1000
    seed: int = 1


@dataclass(frozen=True)
class DelayOutcome:
    delays: Delays
    costs: tuple[float, ...]  # one for each replay
    miss_chance: dict[int, float]  # for each planned vessel that has a Window end
