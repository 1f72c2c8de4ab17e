"""The Study tab: many runs of several methods, and what they show."""

from bisect import insort
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QTabWidget, QVBoxLayout

from bapdesk.files.export import export_study
from bapdesk.language import number, tr
from bapdesk.model.problems import BapdeskError
from bapdesk.model.study import Study, Trial
from bapdesk.report.study import findings
from bapdesk.ui.document import Document
from bapdesk.ui.results.jobs import Jobs
from bapdesk.ui.results.study_form import StudyForm
from bapdesk.ui.results.study_pages import BoxesPage, EachRunPage, RunsPage, StatisticsPage
from bapdesk.ui.results.tab import Tab
from bapdesk.ui.widgets.labels import MutedLabel
from bapdesk.ui.widgets.messages import Role, ask, show_error
from bapdesk.ui.worker import Job

_REDRAW_MILLISECONDS = 700
_SECONDS_WORTH_ASKING = 60


class StudyTab(Tab):
    def __init__(self, document: Document, jobs: Jobs) -> None:
        super().__init__()
        self._document, self._jobs = document, jobs
        self._job: Job | None = None
        self._begun: Study | None = None
        self._trials: list[Trial] = []
        self.study: Study | None = None
        self._exported: Study | None = None
        # Runs can end by the hundred a second; the pages follow at their own pace.
        self._redraw = QTimer(self, singleShot=True, interval=_REDRAW_MILLISECONDS)
        self._redraw.timeout.connect(self.invalidate)

    def build(self, layout: QVBoxLayout) -> None:
        self.start_button = _button(tr("Run the study"), self._start)
        self.stop_button = _button(tr("Stop"), self._stop)
        self.export_button = _button(tr("Export to Excel…"), self._export)
        self.progress, self.status = QProgressBar(), MutedLabel()
        row = QHBoxLayout()
        row.addWidget(self.start_button)
        row.addWidget(self.stop_button)
        row.addWidget(self.progress, 1)
        row.addWidget(self.status, 1)
        row.addWidget(self.export_button)
        self.form = StudyForm(self._document, self._jobs)
        self.statistics, self.boxes = StatisticsPage(), BoxesPage()
        self.each_run, self.runs = EachRunPage(), RunsPage()
        self.pages = QTabWidget(documentMode=True)
        self.pages.addTab(self.form, tr("Set-up"))
        self.pages.addTab(self.statistics, tr("Findings"))
        self.pages.addTab(self.boxes, tr("Box plots"))
        self.pages.addTab(self.each_run, tr("Run by run"))
        self.pages.addTab(self.runs, tr("All runs"))
        layout.addLayout(row)
        layout.addWidget(self.pages, 1)

    def fill(self) -> None:
        running, study = self._job is not None, self.study
        self.start_button.setEnabled(not running)
        self.form.setEnabled(not running)
        self.stop_button.setEnabled(running)
        self.export_button.setEnabled(bool(study and study.trials))
        self.progress.setVisible(running)
        self.status.setVisible(not running)
        if study:
            self.status.setText(_done_text(study))
        else:
            self.status.setText(tr("Runs each method many times, to tell skill from luck."))
        for page in (self.statistics, self.boxes, self.each_run, self.runs):
            page.show_study(study, running)

    def may_discard(self) -> bool:
        """A study is no part of the project file, so ask before a long one is lost."""
        trials = self.study.trials if self.study and self.study is not self._exported else ()
        if sum(trial.run.seconds for trial in trials if trial.run) < _SECONDS_WORTH_ASKING:
            return True
        question = tr("The study has not been exported to Excel. Discard its results?")
        answers = {Role.RejectRole: tr("Cancel"), Role.DestructiveRole: tr("Discard")}
        return ask(self, question, answers) == Role.DestructiveRole

    def _start(self) -> None:
        try:
            study = self.form.study()
        except BapdeskError as error:
            show_error(self, str(error))
            return
        if not self.may_discard():
            return
        self._begun, self._trials = study, []
        self.progress.setRange(0, study.size)
        self._count(study)
        work = partial(_run, study, self.form.scheduler.text().strip() or None)
        self._job = self._jobs.start(work, self._finish, self._note)
        self._job.ended.connect(self._end)
        self.invalidate()
        self.bring_up_to_date()

    def _note(self, trial: Trial) -> None:
        """The last study stays until the new one has a run to show."""
        if self._begun is None:
            return
        if not self._trials and self.pages.currentWidget() is self.form:
            self.pages.setCurrentWidget(self.statistics)
        insort(self._trials, trial, key=lambda each: (each.scenario, each.method, each.seed))
        self.study = replace(self._begun, trials=tuple(self._trials))
        self._count(self.study)
        if not self._redraw.isActive():
            self._redraw.start()

    def _count(self, study: Study) -> None:
        self.progress.setValue(len(study.trials))
        self.progress.setFormat(_done_text(study))

    def _stop(self) -> None:
        if self._job:
            self._job.stop.set()
            self.stop_button.setEnabled(False)

    def _finish(self, study: Study) -> None:
        if study.trials:
            self.study = study

    def _end(self) -> None:
        self._job = None
        self._redraw.stop()
        self.invalidate()

    def _export(self) -> None:
        if self.study:
            self._jobs.export(tr("Study"), partial(self._write, self.study))

    def _write(self, study: Study, path: Path) -> None:
        export_study(study, path)
        self._exported = study


def _run(study: Study, scheduler: str | None, job: Job) -> Study:
    from bapdesk.solver.study import run_study

    finished = run_study(study, scheduler=scheduler, on_trial=job.report, stop=job.stop)
    findings(finished)  # loads scipy here, and not while the window waits
    return finished


def _done_text(study: Study) -> str:
    return tr("{done} of {all} runs done", done=number(len(study.trials)), all=number(study.size))


def _button(text: str, act: Callable[[], None]) -> QPushButton:
    button = QPushButton(text)
    button.clicked.connect(act)
    return button
