"""Work done beside the window, so that the window never waits."""

import threading
from collections.abc import Callable

from PySide6.QtCore import QObject, QThread, Signal

from bapdesk.model.problems import BapdeskError


class Job(QThread):
    """Runs `work(job)` once. The work may call `job.report` and should heed `job.stop`.

    All signals arrive on the window's thread, and `ended` comes last. An exception that is not a
    BapdeskError is raised again there, for the program's own error dialog.

    The work must not define Qt classes, as importing pyqtgraph does. On Python 3.11 PySide lists
    them in a table that the window's thread reads with no lock, and crashes if it grows meanwhile.
    """

    progressed = Signal(object)
    succeeded = Signal(object)
    failed = Signal(object)  # the BapdeskError
    ended = Signal()
    _reported = Signal(object)

    def __init__(self, work: Callable[["Job"], object], parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.stop = threading.Event()
        self._work = work
        self._result: object = None
        self._error: Exception | None = None
        self._abandoned = False
        self._reported.connect(self._pass_on)
        self.finished.connect(self._deliver)

    def report(self, progress: object) -> None:
        self._reported.emit(progress)

    def abandon(self) -> None:
        """Stop the work and wait for it. No signal follows."""
        self._abandoned = True
        self.stop.set()
        self.wait()

    def run(self) -> None:
        try:
            self._result = self._work(self)
        except Exception as error:
            self._error = error

    def _pass_on(self, progress: object) -> None:
        if not self._abandoned:
            self.progressed.emit(progress)

    def _deliver(self) -> None:
        self.wait()
        result, error = self._result, self._error
        self._result = self._error = None
        if self._abandoned:
            return
        if error is None:
            self.succeeded.emit(result)
        elif isinstance(error, BapdeskError):
            self.failed.emit(error)
        self.ended.emit()
        if error and not isinstance(error, BapdeskError):
            raise error
