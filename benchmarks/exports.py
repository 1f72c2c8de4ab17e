"""How long each export takes, and how that grows: `python -m benchmarks.exports`."""

import tempfile
import time
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from bapdesk.files.export import RUN_SUFFIXES, export_run
from bapdesk.model.scenario import Scenario
from bapdesk.model.settings import Method, Settings
from bapdesk.solver.solve import solve
from sample_data.made_up import made_up_port, sample


def scenarios() -> dict[str, Scenario]:
    port = sample()
    stray = replace(port.vessels[-1], arrival=datetime(2050, 1, 1), window_end=None)
    return {
        "The sample": port,
        "The sample with a call in 2050": replace(port, vessels=(*port.vessels, stray)),
        "2,500 calls on 20 berths": made_up_port(2500, 20, seed=1),
        "5,000 calls on 40 berths": made_up_port(5000, 40, seed=1),
    }


def main() -> None:
    print(f"| Scenario | {' | '.join(f'{suffix} (CPU s)' for suffix in RUN_SUFFIXES)} |")
    print("|---" * (1 + len(RUN_SUFFIXES)) + "|")
    with tempfile.TemporaryDirectory() as folder:
        for name, scenario in scenarios().items():
            run, seconds = solve(scenario, Settings(Method.FCFS)), []
            for suffix in RUN_SUFFIXES:
                started = time.process_time()
                export_run(run, Path(folder, f"plan{suffix}"))
                seconds.append(f"{time.process_time() - started:.2f}")
            print(f"| {name} | {' | '.join(seconds)} |")


if __name__ == "__main__":
    main()
