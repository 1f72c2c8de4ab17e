"""How to search: the method and its parameters. None means "let bapdesk choose"."""

from dataclasses import dataclass, replace
from enum import StrEnum

from bapdesk.language import later, tr
from bapdesk.model.parameters import GA_PARAMETERS, RUN_PARAMETERS, SA_PARAMETERS, check_ranges
from bapdesk.model.problems import InputError

AUTO_SECONDS = 10.0


class Method(StrEnum):
    AUTO = "auto"
    SA = "sa"
    GA = "ga"
    EXACT = "exact"
    FCFS = "fcfs"


class Start(StrEnum):
    MOVES = "moves"
    PLAN = "plan"
    FIXED = "fixed"
    REJECT = "reject"


class Crossover(StrEnum):
    PMX = "pmx"
    OX = "ox"
    CX = "cx"
    HX = "hx"


METHOD_LABELS = {
    Method.AUTO: later("Best plan"),
    Method.SA: later("Simulated annealing"),
    Method.GA: later("Genetic algorithm"),
    Method.EXACT: later("Exact (until proven)"),
    Method.FCFS: later("First come, first served"),
}
START_LABELS = {
    Start.MOVES: later("Random berths (movement swap)"),
    Start.PLAN: later("The plan on screen (user definition)"),
    Start.FIXED: later("The plan on screen, berths kept (setting vessels in berths)"),
    Start.REJECT: later("Vessels may be turned away (rejecting vessels)"),
}
CROSSOVER_LABELS = {
    Crossover.PMX: later("PMX (partially mapped)"),
    Crossover.OX: later("OX (order)"),
    Crossover.CX: later("CX (cycle)"),
    Crossover.HX: later("HX (heuristic)"),
}


@dataclass(frozen=True)
class Annealing:
    start: Start = Start.MOVES
    start_temperature: float | None = None
    final_temperature: float | None = None
    cooling: float = 0.975
    steps_per_level: int | None = None
    reheat: bool = False
    reheat_temperature: float | None = None
    reheat_steps: int | None = None
    nearby_moves: bool = True

    def __post_init__(self) -> None:
        check_ranges(self, SA_PARAMETERS)
        starts = (self.start_temperature, self.reheat_temperature if self.reheat else None)
        if self.final_temperature and any(t and t <= self.final_temperature for t in starts):
            raise InputError(
                tr("The final temperature must be below the start and reheat temperatures.")
            )


@dataclass(frozen=True)
class Genetic:
    crossover: Crossover = Crossover.HX
    population: int = 100
    generations: int | None = None
    crossover_rate: float = 0.85
    mutation_rate: float = 0.02
    local_search: bool = True

    def __post_init__(self) -> None:
        check_ranges(self, GA_PARAMETERS)


PAPER_ANNEALING = Annealing(
    start_temperature=40_000,
    final_temperature=0.01,
    steps_per_level=1_000,
    reheat_temperature=10_000,
    reheat_steps=2_000,
    nearby_moves=False,
)
PAPER_GENETIC = Genetic(generations=150_000, local_search=False)


@dataclass(frozen=True)
class Settings:
    """Without `seconds`, `auto` takes AUTO_SECONDS, `exact` runs until it has proof, and SA and
    GA run a fixed number of steps, so that a seed always gives the same plan.
    """

    method: Method = Method.AUTO
    seconds: float | None = None
    seed: int = 1
    threads: int | None = None
    annealing: Annealing = Annealing()
    genetic: Genetic = Genetic()

    def __post_init__(self) -> None:
        check_ranges(self, RUN_PARAMETERS)

    def with_paper_preset(self) -> "Settings":
        """The paper's numbers, with the start, reheating and crossover as they were chosen."""
        start, reheat = self.annealing.start, self.annealing.reheat
        return replace(
            self,
            annealing=replace(PAPER_ANNEALING, start=start, reheat=reheat),
            genetic=replace(PAPER_GENETIC, crossover=self.genetic.crossover),
        )

    @property
    def may_reject(self) -> bool:
        return self.method is Method.SA and self.annealing.start is Start.REJECT

    @property
    def is_paper(self) -> bool:
        """Whether the chosen method runs exactly as the paper has it."""
        paper = self.with_paper_preset()
        if self.method is Method.SA:
            return self.annealing == paper.annealing
        return self.method is Method.GA and self.genetic == paper.genetic

    @property
    def label(self) -> str:
        """A short name for a run, such as "SA with reheating (paper)"."""
        if self.method is Method.SA:
            name = tr("SA with reheating") if self.annealing.reheat else tr("SA")
        elif self.method is Method.GA:
            name = f"{tr('GA')}-{self.genetic.crossover.upper()}"
            if self.genetic.local_search:
                name = tr("{method} with local search", method=name)
        else:
            name = tr(METHOD_LABELS[self.method])
        return tr("{method} (paper)", method=name) if self.is_paper else name
