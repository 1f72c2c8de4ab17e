"""The Report tab: the current run's whole report, a section at a time."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QSplitter, QVBoxLayout

from bapdesk.language import later, tr
from bapdesk.model.run import Run
from bapdesk.report import run_tables
from bapdesk.report.figures import figures_table
from bapdesk.report.table import Table
from bapdesk.ui.document import Document
from bapdesk.ui.looks.wording import out_of_date_text
from bapdesk.ui.results.calls import select_call
from bapdesk.ui.results.cost_plots import draw_daily_parts
from bapdesk.ui.results.plot import Plot
from bapdesk.ui.results.tab import Tab
from bapdesk.ui.results.table_panel import TablePanel
from bapdesk.ui.widgets.labels import Banner, PlainLabel

_SECTIONS: dict[str, Callable[[Run], Table]] = {
    later("Daily cost"): run_tables.daily_table,
    later("Key figures"): figures_table,
    later("Plan"): run_tables.plan_table,
    later("Day by day"): run_tables.day_by_day_table,
    later("Rejected vessels"): run_tables.rejected_table,
    later("Move counts"): run_tables.moves_table,
    later("Improvements"): run_tables.improvements_table,
    later("Parameters"): run_tables.parameters_table,
    later("Arrivals"): run_tables.arrivals_table,
    later("Berths"): run_tables.berths_table,
}


class ReportTab(Tab):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        document.current_run_changed.connect(self.invalidate)
        document.runs_changed.connect(self.invalidate)
        document.scenario_changed.connect(self.invalidate)

    def why_empty(self) -> tuple[str, str] | None:
        if self._document.current_run:
            return None
        return tr("No report yet"), tr(
            "Press Solve. The daily cost, each day's vessels and the record of the search "
            "will be here."
        )

    def build(self, layout: QVBoxLayout) -> None:
        self.title, self.banner = PlainLabel(larger=3, bold=True), Banner()
        self.sections = QListWidget()
        self.sections.addItems([tr(name) for name in _SECTIONS])
        self.sections.setSpacing(2)
        self.sections.setFixedWidth(self.sections.sizeHintForColumn(0) + 20)
        self.sections.setCurrentRow(0)
        self.sections.currentRowChanged.connect(self.invalidate)
        self.plot, self.table = Plot(tr("Daily cost")), TablePanel()
        self.table.picked.connect(self._select)
        page = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        page.addWidget(self.plot)
        page.addWidget(self.table)
        page.setSizes([400, 500])
        row = QHBoxLayout()
        row.addWidget(self.sections)
        row.addWidget(page, 1)
        layout.addWidget(self.title)
        layout.addWidget(self.banner)
        layout.addLayout(row, 1)

    def fill(self) -> None:
        if run := self._document.current_run:
            make_table = list(_SECTIONS.values())[self.sections.currentRow()]
            daily = make_table is run_tables.daily_table
            self.title.setText(run.name)
            self.banner.say(out_of_date_text() if self._document.is_out_of_date(run) else "")
            self.table.show_table(make_table(run), titled=not daily)
            self.plot.setVisible(daily)
            if daily:
                draw_daily_parts(self.plot, self.table.table)

    def _select(self, vessel: int) -> None:
        if run := self._document.current_run:
            select_call(self._document, run.scenario, vessel)
