"""The workbook of a study: findings, statistics, every run, and charts for each scenario."""

from collections.abc import Callable
from itertools import pairwise
from statistics import quantiles

from bapdesk.files.writing.book import Book, notes_of
from bapdesk.files.writing.charts import box_chart, per_run_chart
from bapdesk.files.writing.page import Page
from bapdesk.language import tr
from bapdesk.model.run import Run
from bapdesk.model.study import Study
from bapdesk.report.search_tables import settings_table
from bapdesk.report.study import (
    findings,
    method_names,
    runs_of,
    scenario_names,
    summary_table,
    trials_table,
)
from bapdesk.report.table import CellKind, Heading, Row, Table

_CHART_SIZE = (440, 340)
_SCENARIOS_ON_A_PAGE = 2


def study_book(study: Study) -> Book:
    book = Book(tr("Study of methods"), notes_of(study.scenarios))
    with Page(book, tr("Summary")) as page:
        page.opening()
        page.subtitle(tr("Findings"))
        for finding in findings(study):
            page.sentence(finding)
        page.section(summary_table(study))
    with Page(book, tr("Charts")) as charts:
        with Page(book, tr("Runs")) as page:
            page.listing(trials_table(study), frozen_columns=2)
        with Page(book, tr("Methods"), landscape=False) as page:
            for name, settings in zip(method_names(study), study.methods, strict=True):
                page.section(settings_table(name, settings))
        with Page(book, tr("Chart data")) as data:
            _add_charts(charts, data, study)
    return book


def _add_charts(charts: Page, data: Page, study: Study) -> None:
    book, methods, tops = charts.book, len(study.methods), []
    for scenario, name in enumerate(scenario_names(study)):
        samples = [[r.cost.total for r in runs_of(study, scenario, m)] for m in range(methods)]
        costs = [cost for sample in samples for cost in sample]
        tops.append(charts.row)
        charts.subtitle(name)
        if not costs:
            charts.sentence(tr("No run of this scenario has finished."))
            continue
        data.subtitle(name)
        boxes = data.section(boxes_table(method_names(study), samples))
        row = [box_chart(book, boxes, min(costs), max(costs), _CHART_SIZE)]
        for title, kind, measure in (
            (tr("Cost of each run"), CellKind.MONEY, lambda run: run.cost.total),
            (tr("Time of each run"), CellKind.SECONDS, lambda run: run.seconds),
        ):
            seeds = data.section(_seeds_table(study, scenario, title, kind, measure))
            row.append(per_run_chart(book, title, seeds, methods, kind, _CHART_SIZE))
        charts.charts(*row)
    charts.sheet.set_h_pagebreaks(tops[_SCENARIOS_ON_A_PAGE::_SCENARIOS_ON_A_PAGE])


def _seeds_table(
    study: Study, scenario: int, title: str, kind: CellKind, measure: Callable[[Run], float]
) -> Table:
    """A row for each seed and a column for each method. A missing run is a blank cell."""
    found = {
        (trial.seed, trial.method): measure(trial.run)
        for trial in study.trials
        if trial.run and trial.scenario == scenario
    }
    columns = (Heading(tr("Seed")), *(Heading(name, kind) for name in method_names(study)))
    methods = range(len(study.methods))
    rows = (Row((seed, *(found.get((seed, m)) for m in methods))) for seed in study.seeds)
    return Table(title, columns, tuple(rows))


def boxes_table(methods: list[str], samples: list[list[float]]) -> Table:
    """The five numbers of each box plot, then the four distances between them."""
    labels = (
        *(tr("Lowest"), tr("Lower quartile"), tr("Median"), tr("Upper quartile"), tr("Highest")),
        *(tr("Lower whisker"), tr("Lower box"), tr("Upper box"), tr("Upper whisker")),
    )
    rows = []
    for method, costs in zip(methods, samples, strict=True):
        if costs:
            quartiles = quantiles(costs, method="inclusive") if len(costs) > 1 else costs * 3
            five = [min(costs), *quartiles, max(costs)]
            rows.append(Row((method, *five, *(high - low for low, high in pairwise(five)))))
    columns = (Heading(tr("Method")), *(Heading(label, CellKind.MONEY) for label in labels))
    return Table(tr("Spread of cost"), columns, tuple(rows))
