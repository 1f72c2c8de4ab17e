"""Runs every kernel once on a tiny port, which compiles it or loads it from the cache."""

import os
import threading
from datetime import datetime

import numpy as np

from bapdesk.model.scenario import Scenario, Vessel, plain_berths
from bapdesk.model.settings import Annealing, Genetic
from bapdesk.solver.annealing import simulated_annealing
from bapdesk.solver.arrays import compile_scenario
from bapdesk.solver.best.prices import FROM_NEARBY, Pricer
from bapdesk.solver.genetic import genetic_algorithm
from bapdesk.solver.kernels.schedule import append, empty_schedule
from bapdesk.solver.watch import Clock, Watch


def rehearse(group: str) -> None:
    vessels = tuple(Vessel(str(hour), datetime(2000, 1, 1, hour), 600) for hour in range(3))
    compiled = compile_scenario(Scenario(vessels, plain_berths(2)))
    port, watch = compiled.port, Watch(compiled, Clock(), None)
    if group == "search":
        simulated_annealing(port, Annealing(cooling=0.1, steps_per_level=1), 0, None, watch)
        genetic_algorithm(port, Genetic(population=2, generations=1), 0, watch)
    else:
        pricer = Pricer(port, np.ones(len(vessels)), watch.clock, rough=True)
        next(pricer.climb(FROM_NEARBY, lambda: 1.0))
        append(port, empty_schedule(port), 0, 0)


def serve(group: str) -> None:
    """The child process's job."""
    threading.Thread(target=_end_with_parent, daemon=True).start()
    rehearse(group)


def _end_with_parent() -> None:
    os.read(0, 1)
    os._exit(1)
