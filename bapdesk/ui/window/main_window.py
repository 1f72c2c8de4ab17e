"""The main window. It only wires the panels together."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings, Qt, QTimer, Signal
from PySide6.QtGui import (
    QCloseEvent,
    QDragEnterEvent,
    QDropEvent,
    QKeyEvent,
    QKeySequence,
    QPaintEvent,
)
from PySide6.QtWidgets import QMainWindow, QSplitter, QStackedWidget

from bapdesk.language import tr
from bapdesk.model.problems import BapdeskError, InputError, NoPlanError
from bapdesk.model.scenario import Scenario
from bapdesk.ui.commands.checking import Checker
from bapdesk.ui.commands.opening import Opening
from bapdesk.ui.commands.recent import recent_files
from bapdesk.ui.commands.replanning import Replanning
from bapdesk.ui.commands.saving import Saving, title_of
from bapdesk.ui.commands.solving import Solving
from bapdesk.ui.dialogs.settings import SettingsDialog
from bapdesk.ui.document import Document
from bapdesk.ui.looks.preferences import Preferences
from bapdesk.ui.results.calls import same_call
from bapdesk.ui.results.results_pane import ResultsPane
from bapdesk.ui.safety.autosave import Autosave
from bapdesk.ui.widgets.messages import show_error
from bapdesk.ui.window.menus import Commands
from bapdesk.ui.window.method_bar import MethodBar
from bapdesk.ui.window.scenario_pane import ScenarioPane
from bapdesk.ui.window.status_bar import StatusBar
from bapdesk.ui.window.welcome import WelcomePage


class MainWindow(QMainWindow):
    first_painted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._painted = self._shut_down = False
        self.document = document = Document(parent=self)
        self.solving = Solving(document, self)
        self.autosave = Autosave(document, self)
        self.saving = Saving(document, self)
        self.opening = Opening(document, self, self.saving.may_discard)
        self.replanning = Replanning(document, self, self.solving)
        self.preferences = Preferences(self)
        self.results = ResultsPane(document)
        self.method_bar = MethodBar(document)
        self.status = StatusBar()
        self.commands = Commands(self)
        self.pane = ScenarioPane(document, self.commands.compare)
        # After the tables, so that they have followed an edit before its problems are marked.
        self.checker = Checker(document, self)
        self._lay_out()
        self._wire_document()
        self._wire_solving()
        self._show_state()

    def finish_editing(self) -> None:
        self.pane.tables.finish_editing()
        self.method_bar.finish_editing()

    def show_settings(self) -> None:
        dialog = SettingsDialog(self, self.document.settings)
        dialog.chosen.connect(self.document.set_settings)
        dialog.open()

    def reset_layout(self) -> None:
        self._splitter.setSizes([4_320, 5_680])
        self.pane.reset_layout()

    def shut_down(self) -> None:
        """End every thread and remember the layout. Closing then asks nothing."""
        if self._shut_down:
            return
        self._shut_down = True
        store = QSettings()
        store.setValue("window/geometry", self.saveGeometry())
        if self.document.is_open:
            store.setValue("window/columns", self._splitter.saveState())
            store.setValue("window/rows", self.pane.saveState())
        self.hide()
        parts = (self.solving, self.results, self.opening, self.replanning, self.checker)
        for part in (*parts, self.saving, self.autosave):
            part.shutdown()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.finish_editing()
        if self._shut_down or (self.results.study.may_discard() and self.saving.may_discard()):
            self.shut_down()
        else:
            event.ignore()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._painted:
            self._painted = True
            QTimer.singleShot(0, self, self.first_painted.emit)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.opening.paste()
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        files = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        # Later, so that the file manager is not held while a question is asked here.
        QTimer.singleShot(0, self, lambda: self.opening.open_dropped(files))

    def _lay_out(self) -> None:
        commands = self.commands
        self.welcome = WelcomePage(
            [
                (commands.open, tr("A list of arrivals in Excel or CSV, or a saved project.")),
                (commands.sample, tr("A made-up month at a small terminal, to try things on.")),
                (commands.template, tr("An empty workbook with a note on each column.")),
                (commands.new, tr("Empty tables, to type or paste into.")),
            ],
            recent_files(),
        )
        self.welcome.file_chosen.connect(self.opening.open)
        self._splitter = QSplitter()
        self._splitter.setContentsMargins(4, 4, 4, 0)
        self._splitter.addWidget(self.pane)
        self._splitter.addWidget(self.results)
        self._splitter.setCollapsible(1, False)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.welcome)
        self._pages.addWidget(self._splitter)
        self.setCentralWidget(self._pages)
        self.setStatusBar(self.status)
        commands.build_menus()
        self.addToolBar(commands.build_toolbar())
        self.setAcceptDrops(True)
        self._restore_layout()

    def _restore_layout(self) -> None:
        room = self.screen().availableSize()
        self.resize(min(1_560, room.width() - 16), min(920, room.height() - 48))
        self.reset_layout()
        for key, restore in (
            ("window/geometry", self.restoreGeometry),
            ("window/columns", self._splitter.restoreState),
            ("window/rows", self.pane.restoreState),
        ):
            if isinstance(stored := QSettings().value(key), QByteArray):
                restore(stored)

    def _wire_document(self) -> None:
        document = self.document
        for changed in (document.opened, document.saved, document.current_run_changed):
            changed.connect(self._show_state)
        document.undo_stack.cleanChanged.connect(self._show_modified)
        self.checker.checked.connect(self._show_problems)
        # Queued, because no run may be added in the middle of an undo step.
        self.checker.checked.connect(self._add_port_plan, Qt.ConnectionType.QueuedConnection)
        self.opening.port_plan.overtaken.connect(self._add_port_plan)
        document.notes_changed.connect(self._show_problems)
        self.status.problems_requested.connect(self.pane.show_problems)
        self.pane.tables.list_pasted.connect(self.opening.open_text)
        self.preferences.currency_changed.connect(document.redraw)
        for speaker in (self.saving, self.opening, self.solving, self.replanning, self.autosave):
            speaker.said.connect(self.status.say)
        self.pane.tables.said.connect(self.status.say)
        self.saving.exported.connect(self.status.say_saved)
        self.results.saved.connect(self.status.say_saved)

    def _wire_solving(self) -> None:
        solving = self.solving
        solving.began.connect(self.results.begin_solve)
        solving.began.connect(self.status.begin_solve)
        for view in (self.results, self.status):
            solving.progressed.connect(view.show_progress)
            solving.ended.connect(view.end_solve)
        solving.began.connect(self._show_state)
        solving.ended.connect(self._show_state)
        solving.refused.connect(self._show_refusal)
        solving.compared.connect(self.results.show_comparison)
        solving.warming.connect(self.status.kernels.setText)
        self.results.compare_requested.connect(self.commands.compare.trigger)
        self.pane.runs.again_requested.connect(solving.run_again)

    def _show_state(self) -> None:
        is_open = self.document.is_open
        self._pages.setCurrentWidget(self._splitter if is_open else self.welcome)
        name = title_of(self.document).replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] – bapdesk" if is_open else "bapdesk[*]")
        self.commands.enable()
        self.pane.runs.set_busy(self.solving.is_busy)

    def _show_modified(self, clean: bool) -> None:
        self.setWindowModified(not clean)

    def _show_problems(self) -> None:
        if self.document.is_open:
            self.pane.mark(self.checker.problems)
            self.status.summarise(self.document.scenario, len(self.checker.problems))

    def _add_port_plan(self) -> None:
        if self.checker.finds_no_fault:
            self.opening.port_plan.add_if_waiting()

    def _show_refusal(self, error: BapdeskError, solved: Scenario) -> None:
        now = self.document.scenario
        if isinstance(error, InputError) and error.problems and solved == now:
            self.pane.show_problems()
            self.pane.tables.show_problem(error.problems[0])
        elif isinstance(error, NoPlanError) and error.vessels:
            rows = (same_call(vessel, solved, now) for vessel in error.vessels)
            self.pane.tables.select_vessels(row for row in rows if row is not None)
        show_error(self, str(error))
