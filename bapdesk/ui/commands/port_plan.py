"""Makes a run of the berths and times that a port's own list gives."""

from dataclasses import replace

from PySide6.QtCore import QObject

from bapdesk.files.reading.reading import Reading
from bapdesk.language import tr
from bapdesk.model.checks import check_scenario
from bapdesk.model.matching import match_calls
from bapdesk.model.placements import plan_from_placements
from bapdesk.model.problems import NoPlanError, Problem, Severity
from bapdesk.model.run import Run
from bapdesk.ui.document import Document


class PortPlan(QObject):
    """A plan needs a sound scenario, so the run waits until the file's problems are mended."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._waiting: Reading | None = None
        document.opened.connect(self._forget)

    def offer(self, reading: Reading) -> None:
        """For the reading that has just been opened."""
        self._waiting = reading if reading.port_plan else None
        if self._waiting and not check_scenario(reading.scenario):
            self.add_if_waiting()
            # It came with the file, so it is no edit to undo or to save.
            self._document.undo_stack.clear()

    def add_if_waiting(self) -> None:
        """To be called when the scenario has no problems."""
        reading, self._waiting = self._waiting, None
        if reading is None:
            return
        scenario, name = self._document.scenario, tr("The port's current plan")
        rows = match_calls(reading.scenario.vessels, scenario.vessels)
        placements = [
            replace(p, vessel=rows[p.vessel]) for p in reading.port_plan if p.vessel in rows
        ]
        try:
            plan, changes = plan_from_placements(scenario, placements)
        except NoPlanError as error:
            self._document.add_notes([Problem(Severity.WARNING, f"{name}: {error}")])
            return
        self._document.add_notes([Problem(Severity.INFO, f"{name}: {text}") for text in changes])
        self._document.add_run(Run(scenario, plan, name))

    def _forget(self) -> None:
        self._waiting = None
