"""The right-hand pane: its tabs, and what the window may ask of them."""

from pathlib import Path

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QTabWidget, QWidget

from bapdesk.language import tr
from bapdesk.model.run import Progress, Run
from bapdesk.model.scenario import Scenario
from bapdesk.model.settings import Settings
from bapdesk.ui.document import Document
from bapdesk.ui.results.chart_output import ChartOutput
from bapdesk.ui.results.compare_tab import CompareTab
from bapdesk.ui.results.cost_plots import Named
from bapdesk.ui.results.delays_tab import DelaysTab
from bapdesk.ui.results.jobs import Jobs
from bapdesk.ui.results.plan_tab import PlanTab
from bapdesk.ui.results.progress_tab import ProgressTab
from bapdesk.ui.results.report_tab import ReportTab
from bapdesk.ui.results.study_tab import StudyTab

_AFTER_LAUNCH_MILLISECONDS = 1000


class ResultsPane(QTabWidget):
    compare_requested = Signal()  # the "Compare SA and GA" button
    saved = Signal(Path)  # a PDF, an image, a comparison or a study has been written

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document, self._jobs = document, Jobs(self)
        self._solving: Settings | None = None
        self.plan = PlanTab(document, self._jobs)
        self.progress = ProgressTab(document)
        self.report = ReportTab(document)
        self.compare = CompareTab(document, self._jobs)
        self.delays = DelaysTab(document, self._jobs, self._current_run)
        self.study = StudyTab(document, self._jobs)
        self._output = ChartOutput(document, self.plan.period, self._jobs, self)
        self.addTab(self.plan, tr("Plan"))
        self.addTab(self.progress, tr("Progress"))
        self.addTab(self.report, tr("Report"))
        self.addTab(self.compare, tr("Compare"))
        self.addTab(self.delays, tr("Try delays"))
        self.addTab(self.study, tr("Study"))
        self.addActions(self.vessel_actions())
        for text, act in (
            (tr("Copy chart"), self.copy_chart),
            (tr("Save chart as image…"), self.save_chart),
            (tr("Save as PDF…"), self.save_pdf),
            (tr("Print…"), self.print_plan),
        ):
            self.plan.share_menu.addAction(text, act)
        self.compare.compare_requested.connect(self.compare_requested)
        self._jobs.saved.connect(self.saved)
        document.current_run_changed.connect(self.delays.invalidate)
        document.scenario_changed.connect(self.delays.invalidate)
        document.opened.connect(lambda: self.setCurrentWidget(self.plan))
        # The plots are built ahead, so that turning to Progress in mid-search is quick.
        self._preloading = QTimer(self, singleShot=True, interval=_AFTER_LAUNCH_MILLISECONDS)
        self._preloading.timeout.connect(self.progress.body)
        self._preloading.start()

    def begin_solve(self, settings: Settings, scenario: Scenario | None = None) -> None:
        """`scenario` is the one being solved, if that is not the document's."""
        self._solving = settings
        self.plan.begin_solve(settings.label, scenario or self._document.scenario)
        self.progress.follow(settings)

    def show_progress(self, progress: Progress) -> None:
        if self._solving is None:
            return
        self.progress.follow(self._solving, progress.trace)
        if progress.plan:
            self.plan.show_live(progress.plan, progress.trace[-1].bound if progress.trace else None)

    def end_solve(self) -> None:
        self._solving = None
        self.plan.end_solve()
        self.progress.follow(None)

    def show_comparison(self, a: Run, b: Run) -> None:
        self.compare.choose(a, b)
        self.setCurrentWidget(self.compare)

    def vessel_actions(self) -> list[QAction]:
        return self.plan.vessel_actions.all

    def print_plan(self) -> None:
        self._output.print_plan()

    def save_pdf(self) -> None:
        self._output.save_pdf()

    def copy_chart(self) -> None:
        self.plan.bring_up_to_date()
        self._output.copy_chart()

    def save_chart(self) -> None:
        self.plan.bring_up_to_date()
        self._output.save_chart()

    def shutdown(self) -> None:
        self._preloading.stop()
        self._jobs.shutdown()

    def _current_run(self) -> Named:
        run = self._document.current_run
        return [(run.name, run)] if run else []
