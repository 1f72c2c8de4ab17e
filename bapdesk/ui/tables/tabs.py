"""The scenario's five tables, as tabs."""

from collections.abc import Iterable

from PySide6.QtCore import Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QTabWidget

from bapdesk.language import tr
from bapdesk.model.columns import Sheet
from bapdesk.model.problems import Problem
from bapdesk.ui.document import Document
from bapdesk.ui.looks.icons import icon
from bapdesk.ui.tables.grids import GRIDS, place_of
from bapdesk.ui.tables.page import SheetPage


class ScenarioTabs(QTabWidget):
    list_pasted = Signal(str)
    said = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.pages = {grid.sheet: SheetPage(document, grid) for grid in GRIDS}
        for sheet, page in self.pages.items():
            self.addTab(page, tr(sheet.value))
            page.view.list_pasted.connect(self.list_pasted)
            page.model.said.connect(self.said)
        document.opened.connect(self._show_vessels)

    @property
    def page(self) -> SheetPage:
        return list(self.pages.values())[self.currentIndex()]

    def mark(self, problems: list[Problem]) -> None:
        places = (place_of(problem, self._document.scenario) for problem in problems)
        faulty = {place[0] for place in places if place}
        for position, (sheet, page) in enumerate(self.pages.items()):
            page.model.mark(problems)
            self.setTabIcon(position, icon("error") if sheet in faulty else QIcon())

    def show_problem(self, problem: Problem) -> None:
        if place := place_of(problem, self._document.scenario):
            sheet, row, column = place
            self.setCurrentWidget(self.pages[sheet])
            self.page.show_cell(row, column)

    def select_vessels(self, rows: Iterable[int]) -> None:
        self._show_vessels()
        self.page.show_rows(list(rows))

    def begin_filter(self) -> None:
        if not self.page.model.grid.lists_vessels:
            self._show_vessels()
        self.page.filter_box.setFocus()
        self.page.filter_box.selectAll()

    def finish_editing(self) -> None:
        """Take what is still being typed, as Solve and Save must."""
        view = self.page.view
        editor = view.indexWidget(view.currentIndex())
        if editor is not None:
            view.commitData(editor)
            view.closeEditor(editor, view.itemDelegate().EndEditHint.NoHint)

    def _show_vessels(self) -> None:
        self.setCurrentWidget(self.pages[Sheet.VESSELS])
