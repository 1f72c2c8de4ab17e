"""A study: chosen methods × scenarios × seeds."""

from dataclasses import dataclass

from bapdesk.model.run import Run
from bapdesk.model.scenario import Scenario
from bapdesk.model.settings import Settings


@dataclass(frozen=True)
class Trial:
    """One run of a study, or why it failed. `scenario` and `method` are positions in the study."""

    scenario: int
    method: int
    seed: int
    run: Run | None = None
    failure: str = ""


@dataclass(frozen=True)
class Study:
    scenarios: tuple[Scenario, ...]
    methods: tuple[Settings, ...]
    seeds: tuple[int, ...]
    # The finished trials, ordered by scenario, method and seed.
    trials: tuple[Trial, ...] = ()

    @property
    def size(self) -> int:
        return len(self.scenarios) * len(self.methods) * len(self.seeds)
