"""The genetic algorithm: its first population and its generations."""

import math

import numpy as np

from bapdesk.model.run import TracePoint
from bapdesk.model.settings import Crossover, Genetic
from bapdesk.solver.kernels.annealing import NEARBY_MOVES, new_walk
from bapdesk.solver.kernels.chance import new_dice
from bapdesk.solver.kernels.chromosome import encode
from bapdesk.solver.kernels.genetic import CX, HX, OX, PMX, Breeding, breed, new_population
from bapdesk.solver.kernels.port import Port
from bapdesk.solver.kernels.record import legal_cost, new_best
from bapdesk.solver.kernels.schedule import time_schedule
from bapdesk.solver.kernels.starts import distribute, first_come_first_served
from bapdesk.solver.outcome import Outcome
from bapdesk.solver.solution import best_solution
from bapdesk.solver.walker import move_counts
from bapdesk.solver.watch import IMPROVEMENTS, Bursts, Watch

_CROSSOVERS = {Crossover.PMX: PMX, Crossover.OX: OX, Crossover.CX: CX, Crossover.HX: HX}
_LOCAL_STEPS_PER_VESSEL = 40
# With neither a time limit nor a number of generations, the run is sized by these.
_WORK, _GENERATIONS_PER_VESSEL = 60_000_000, 40


def genetic_algorithm(port: Port, settings: Genetic, seed: int, watch: Watch) -> Outcome:
    """Roulette selection, crossover and mutation; the best individual always survives."""
    size, vessels = settings.population, len(port.vessels)
    local_steps = _LOCAL_STEPS_PER_VESSEL * vessels if settings.local_search else 0
    breeding = Breeding(
        _CROSSOVERS[settings.crossover],
        float(settings.crossover_rate),
        float(settings.mutation_rate),
        local_steps,
    )
    generations: float = settings.generations or math.inf
    if generations == watch.clock.limit == math.inf:
        affordable = _WORK // (size * (local_steps + vessels))
        generations = max(10, min(affordable, _GENERATIONS_PER_VESSEL * vessels))

    walk, best = new_walk(port, new_dice(seed), NEARBY_MOVES), new_best(port, IMPROVEMENTS)
    population, queue = new_population(port, size, new_best(port)), np.arange(vessels)
    first_cost, born = None, 0

    def found(individual: int) -> float | None:
        walk.schedule.length[:] = 0
        if individual == 0 and settings.local_search:
            first_come_first_served(port, walk.schedule, queue)
        else:
            distribute(port, walk.schedule, queue, walk.dice)
        encode(port, walk.schedule, population.genes[0, individual])
        cost, breaches = time_schedule(port, walk.schedule)
        return None if breaches else cost

    def advance(count: int) -> None:
        nonlocal born
        breed(port, population, breeding, walk, best, count)
        born += count
        generation = (born - 1) // size
        watch.collect(best, generation)
        # The last whole generation, or as much of the first as there is.
        costs = population.cost[max(0, born // size - 1) % 2, :born]
        current = legal_cost(best) and float(costs.min())
        mean = float(costs.mean())
        point = TracePoint(watch.clock.seconds, generation, current, legal_cost(best), mean=mean)
        watch.note(point, lambda: best_solution(port, best), generation / generations)

    # One at a time, so that even the shortest run has a plan and a large one can be stopped.
    while born < size and not (born and watch.clock.is_set()):
        cost = found(born)
        if cost is not None and (first_cost is None or cost < first_cost):
            first_cost = cost
        advance(1)
    for count in Bursts(watch.clock, 1).of(generations * size):
        advance(count)

    chosen = () if settings.generations else (("generations", max(0, born // size - 1)),)
    return Outcome(best_solution(port, best), first_cost, born, move_counts(walk.counts), chosen)
