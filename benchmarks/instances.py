"""A folder of public instances: cordeau/, lalla-ruiz/, kramer/, reference.csv and check_plan.py."""

import csv
import runpy
from dataclasses import dataclass
from pathlib import Path

from bapdesk.files.reading.read import read_scenario
from bapdesk.files.run_json import run_json
from bapdesk.model.run import Run
from bapdesk.model.scenario import Scenario


@dataclass(frozen=True)
class Instance:
    path: Path
    scenario: Scenario
    lower_bound: float
    optimum: float | None

    def gap(self, run: Run) -> float:
        """The gap to the optimum, or else to the listed bound, of a checked plan."""
        checker = runpy.run_path(str(self.path.parents[1] / "check_plan.py"))
        cost = checker["checked_cost"](self.path.read_text(), run_json(run))
        return cost / (self.optimum or self.lower_bound) - 1


def instances(folder: Path, family: str) -> list[Instance]:
    with (folder / "reference.csv").open(newline="") as table:
        listed = {row["instance"]: row for row in csv.DictReader(table)}
    return [
        Instance(
            path,
            read_scenario(path).scenario,
            float(listed[path.stem]["lower_bound"]),
            float(listed[path.stem]["optimum"] or 0) or None,
        )
        for path in sorted((folder / family).glob("*.txt"))
    ]


def header(*labels: str) -> None:
    row(*labels)
    print("|---" * len(labels) + "|")


def row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)
