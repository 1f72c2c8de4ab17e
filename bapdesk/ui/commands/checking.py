"""Keeps the list of the scenario's problems up to date as it is edited."""

from PySide6.QtCore import QObject, Signal

from bapdesk.model.problems import Problem
from bapdesk.solver.solve import blocking_problems
from bapdesk.ui.document import Document
from bapdesk.ui.worker import Job

# More vessels than this are checked beside the window, so that typing never waits.
_CHECKED_AT_ONCE = 400


class Checker(QObject):
    checked = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.problems: list[Problem] = []
        self._document = document
        self._job: Job | None = None
        self._asked = document.scenario, document.settings
        for changed in (document.opened, document.scenario_changed, document.settings_changed):
            changed.connect(self.check)

    @property
    def finds_no_fault(self) -> bool:
        return not self.problems and self._job is None

    def check(self) -> None:
        asked = self._document.scenario, self._document.settings
        if len(asked[0].vessels) <= _CHECKED_AT_ONCE:
            self._publish(blocking_problems(*asked))
        elif self._job is None:
            self._asked = asked
            self._job = Job(lambda _: blocking_problems(*asked), self)
            self._job.succeeded.connect(self._take)
            self._job.ended.connect(self._job.deleteLater)
            self._job.start()

    def shutdown(self) -> None:
        if self._job:
            self._job.abandon()

    def _is_current(self) -> bool:
        scenario, settings = self._asked
        return scenario is self._document.scenario and settings is self._document.settings

    def _take(self, problems: list[Problem]) -> None:
        self._job = None
        if self._is_current():
            self._publish(problems)
        else:
            self.check()

    def _publish(self, problems: list[Problem]) -> None:
        self.problems = problems
        self.checked.emit()
