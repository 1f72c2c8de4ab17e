"""The experiments of the 2018 paper, on the made-up scenarios of sample_data/.

Run `python -m benchmarks.paper`. In full that is 420 runs, 270 of them with 15 million
individuals; --generations and --runs shorten it, and the output says by how much.
"""

import argparse
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from statistics import fmean

from tqdm import tqdm

import bapdesk
from bapdesk.files.export import export_study
from bapdesk.model.settings import PAPER_GENETIC, Annealing, Crossover, Genetic, Method, Settings
from bapdesk.model.study import Study
from bapdesk.report.comparison import compare
from bapdesk.report.study import findings, method_names, runs_of, scenario_names, summary_table
from bapdesk.report.table import CellKind, Heading, Row, Table
from bapdesk.solver.study import run_study

DATA = Path(__file__).resolve().parents[1] / "sample_data"
SIZES = [f"paper_{vessels}x{berths}" for vessels in (35, 55, 62) for berths in (5, 10)]
SIZE_RUNS, CASE_RUNS = 10, 30


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--generations", type=int, default=PAPER_GENETIC.generations, metavar="N")
    parser.add_argument("--runs", type=int, metavar="N", help="at most so many of each method")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="a Dask cluster to run on")
    parser.add_argument("--workbooks", type=Path, metavar="FOLDER", help="for the per-run charts")
    options = parser.parse_args()
    if options.workbooks:
        options.workbooks.mkdir(parents=True, exist_ok=True)
    print(f"GA: {options.generations:,} generations (the paper: {PAPER_GENETIC.generations:,}).")

    genetic = [paper_ga(crossover, options.generations) for crossover in Crossover]
    methods = [paper_sa(reheat=False), paper_sa(reheat=True), *genetic]
    print("\n## 35, 55 and 62 vessels on 5 and 10 berths")
    sizes = experiment("sizes", SIZES, methods, SIZE_RUNS, options)
    print_table(mean_gaps(sizes))

    methods = [paper_sa(reheat=False), paper_ga(Crossover.HX, options.generations)]
    print("\n## 62 vessels on 3 berths")
    case = experiment("case", ["arrivals"], methods, CASE_RUNS, options)
    sa, ga = (min(runs_of(case, 0, method), key=lambda run: run.cost.total) for method in (0, 1))
    comparison = compare(sa, ga)
    print(f"\nThe best run of each: {comparison.verdict}")
    print_table(comparison.figures)
    print_table(comparison.differences)


def paper_sa(reheat: bool) -> Settings:
    return Settings(Method.SA, annealing=Annealing(reheat=reheat)).with_paper_preset()


def paper_ga(crossover: Crossover, generations: int) -> Settings:
    paper = Settings(Method.GA, genetic=Genetic(crossover)).with_paper_preset()
    return replace(paper, genetic=replace(paper.genetic, generations=generations))


def experiment(
    name: str,
    files: Sequence[str],
    methods: Sequence[Settings],
    paper_runs: int,
    options: argparse.Namespace,
) -> Study:
    runs = min(paper_runs, options.runs or paper_runs)
    print(f"\nRuns of each method: {runs} (the paper: {paper_runs}).")
    scenarios = tuple(bapdesk.load(DATA / f"{file}.xlsx") for file in files)
    study = Study(scenarios, tuple(methods), tuple(range(1, runs + 1)))
    with tqdm(total=study.size, unit="run", leave=False, disable=None) as bar:
        study = run_study(study, scheduler=options.scheduler, on_trial=lambda _: bar.update())
    print_table(summary_table(study))
    print("", *(f"- {finding}" for finding in findings(study)), sep="\n", flush=True)
    if options.workbooks:
        export_study(study, options.workbooks / f"paper_{name}.xlsx")
    return study


def mean_gaps(study: Study) -> Table:
    """Puts the methods side by side, on a scale that holds across scenarios."""
    names, rows = method_names(study), []
    for scenario, name in enumerate(scenario_names(study)):
        costs = [[r.cost.total for r in runs_of(study, scenario, m)] for m in range(len(names))]
        best = min((cost for sample in costs for cost in sample), default=0)
        rows.append(Row((name, *(fmean(each) / best - 1 if each else None for each in costs))))
    columns = (Heading("Scenario"), *(Heading(name, CellKind.PERCENT) for name in names))
    return Table("Mean cost above the best run of any method", columns, tuple(rows))


def print_table(table: Table) -> None:
    table = table.without_empty_columns()
    rule = ["---" if column.kind is CellKind.TEXT else "---:" for column in table.columns]
    print(f"\n### {table.title}\n")
    for cells in ([column.label for column in table.columns], rule, *table.texts()):
        print(f"| {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
