"""The workbook of one run: a document to send on, which also opens again as a scenario."""

from bapdesk.files.writing.book import Book
from bapdesk.files.writing.charts import cost_parts_chart
from bapdesk.files.writing.gantt_sheet import add_gantt_sheet
from bapdesk.files.writing.input_sheets import add_input_sheets
from bapdesk.files.writing.page import Page, Placed
from bapdesk.language import moment, money, tr
from bapdesk.model.run import Run
from bapdesk.report import run_tables
from bapdesk.report.figures import figures_table, parts_in_use, proof_text, saving_text

# The headers of the Plan sheet follow the language, so `--from` finds them by these names.
_PLAN_NAMES = ("Plan_Vessel", "Plan_Voyage", "Plan_Arrival", "Plan_Berth", "Plan_Start")


def run_book(run: Run) -> Book:
    scenario = run.scenario
    title = (
        tr("Berthing plan: {name}", name=scenario.name) if scenario.name else tr("Berthing plan")
    )
    book = Book(title, scenario.note)
    # The summary comes first, but its chart points at the daily cost.
    with Page(book, tr("Summary"), landscape=False) as summary:
        _add_plan(book, run)
        add_gantt_sheet(book, tr("Gantt"), run)
        _fill_summary(summary, run, _add_daily_cost(book, run))
    with Page(book, tr("Day by day"), landscape=False) as page:
        page.listing(run_tables.day_by_day_table(run))
    with Page(book, tr("Arrivals")) as page:
        page.listing(run_tables.arrivals_table(run))
    with Page(book, tr("Run"), landscape=False) as page:
        page.section(run_tables.parameters_table(run))
        page.section(run_tables.moves_table(run))
    with Page(book, tr("Improvements"), landscape=False) as page:
        page.listing(run_tables.improvements_table(run))
    add_input_sheets(book, scenario)
    return book


def _add_plan(book: Book, run: Run) -> None:
    with Page(book, tr("Plan")) as page:
        placed = page.listing(run_tables.plan_table(run))
    for column, name in enumerate(_PLAN_NAMES):
        book.workbook.define_name(name, placed.formula(column, placed.header, placed.header))


def _add_daily_cost(book: Book, run: Run) -> Placed:
    table = run_tables.daily_table(run)
    with Page(book, tr("Daily cost")) as page:
        days = page.listing(table)
        if days.length:
            chart = cost_parts_chart(book, days, len(parts_in_use(run.cost)), (640, 380))
            page.chart_beside(chart, 1, len(table.columns))
    return days


def _fill_summary(page: Page, run: Run, days: Placed) -> None:
    page.opening()
    headline = (tr("Cost {cost}", cost=money(run.cost.total)), saving_text(run), proof_text(run))
    page.sentence(" · ".join(filter(None, headline)), {"bold": True})
    page.sentence(_provenance(run))
    figures = page.section(figures_table(run))
    if days.length:
        size = (600, 24 * (figures.length + 1))
        chart = cost_parts_chart(page.book, days, len(parts_in_use(run.cost)), size)
        page.chart_beside(chart, figures.header, 2)
    page.section(run_tables.berths_table(run))
    if run.plan.rejected:
        page.section(run_tables.rejected_table(run))
    if (late := run_tables.late_table(run)).rows:
        page.section(late)


def _provenance(run: Run) -> str:
    made = tr("{run}, made on {time}.", run=run.name, time=moment(run.created))
    if not run.plan.stays:
        return made
    period = tr(
        "The plan runs from {start} to {end}, local port time.",
        start=moment(min(stay.start for stay in run.plan.stays)),
        end=moment(max(stay.end for stay in run.plan.stays)),
    )
    return f"{made} {period}"
