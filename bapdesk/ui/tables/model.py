"""A sheet of the document for Qt's table view."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal

from bapdesk.language import tr, trn
from bapdesk.model.columns import Column, Sheet
from bapdesk.model.fit import folded
from bapdesk.model.problems import Problem
from bapdesk.ui.document import Document
from bapdesk.ui.tables.cells import Cell
from bapdesk.ui.tables.grids import Entry, Grid, place_of
from bapdesk.ui.widgets.messages import plain_tip

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
# Plain numbers and ready-made flags, because Qt asks for them thousands of times a second.
_TEXT_ROLES = (Qt.ItemDataRole.DisplayRole.value, Qt.ItemDataRole.EditRole.value)
_TIP_ROLE = Qt.ItemDataRole.ToolTipRole.value
_FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _FIXED | Qt.ItemFlag.ItemIsEditable


class SheetModel(QAbstractTableModel):
    """A line is a row as shown. Sorting and filtering choose the lines and leave the scenario be.

    As in Excel, an edit moves and hides no line. A proxy model would, and is slow in Python.
    """

    said = Signal(str)

    def __init__(self, document: Document, grid: Grid) -> None:
        super().__init__()
        self.document, self.grid, self.scenario = document, grid, document.scenario
        self.columns: tuple[Column, ...] = ()
        self.rows: list[int] = []  # the scenario's row on each line
        self._faults: dict[tuple[int, int], str] = {}
        self._words: list[str] = []
        self._sorted_by, self._descending = -1, False
        self._choose_lines()
        document.scenario_changed.connect(self._follow_document)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def headerData(self, section: int, side: Qt.Orientation, role: int = 0) -> object:
        if role not in (_TEXT_ROLES[0], _TIP_ROLE):
            return None
        if side == Qt.Orientation.Vertical:
            return str(self.rows[section] + 1) if section < len(self.rows) else None
        column = self.columns[section]
        return plain_tip(tr(column.note)) if role == _TIP_ROLE else self.grid.heading(column)

    def data(self, index: Index, role: int = 0) -> object:
        if role in _TEXT_ROLES:
            return self.cell(index).text
        if role == _TIP_ROLE:
            return plain_tip(self.fault(index) or self._tip(index))
        return None

    def _tip(self, index: Index) -> str:
        text = self.cell(index).text
        if self.grid.sheet is Sheet.VESSELS and index.column() == 0:
            berth = self.scenario.vessels[self.rows[index.row()]].pinned_berth
            pin = (
                f"{tr('Pinned berth')}: {berth}"
                if berth
                else tr("Click the pin to choose a berth.")
            )
            return f"{text}\n{pin}".strip()
        return text if len(text) > 16 else ""

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if self.grid.is_editable(index.column()) else _FIXED

    def setData(self, index: Index, value: Any, role: int = 0) -> bool:
        cell = self.cell(index)
        if not cell.holds(value):
            name = self.grid.cell(self.scenario, self.rows[index.row()], 0).text
            label = tr("Edit {name}", name=name or tr(cell.column.name))
            self.enter(label, [(index.row(), index.column(), value)])
        return True

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorted_by, self._descending = column, order == Qt.SortOrder.DescendingOrder
        self._choose_lines()

    def filter(self, text: str) -> None:
        self._words = folded(text).split()
        self._choose_lines()

    def cell(self, index: Index) -> Cell:
        return self.grid.cell(self.scenario, self.rows[index.row()], index.column())

    def fault(self, index: Index) -> str:
        unread = self.cell(index).unread
        found = self._faults.get((self.rows[index.row()], index.column()), "")
        return unread.reason if unread else found

    def line_of(self, row: int) -> int | None:
        return self.rows.index(row) if row in self.rows else None

    def mark(self, problems: Iterable[Problem]) -> None:
        faults: dict[tuple[int, int], str] = {}
        for problem in problems:
            place = place_of(problem, self.scenario)
            if place and place[0] is self.grid.sheet:
                faults[place[1:]] = f"{faults.get(place[1:], '')}\n{problem.message}".strip()
        if faults != self._faults:
            self._faults = faults
            self._repaint()

    def enter(self, label: str, entries: Sequence[Entry]) -> None:
        """Put text in cells by line and column, as one undo step. Lines past the end are added."""
        scenario, rows = self.scenario, list(self.rows)
        missing = max((line + 1 for line, _, _ in entries), default=0) - len(rows)
        if missing > 0:
            known = len(self.grid.records(scenario))
            scenario = self.grid.with_new_rows(scenario, missing)
            rows += range(known, known + missing)
        by_row = [
            (rows[line], column, text)
            for line, column, text in entries
            if self.grid.is_editable(column)
            and not self.grid.cell(scenario, rows[line], column).holds(text)
        ]
        self.document.edit(label, self.grid.with_entries(scenario, by_row))

    def add_row(self) -> None:
        self.document.edit(tr("Add a row"), self.grid.with_new_rows(self.scenario, 1))

    def delete_lines(self, lines: Collection[int]) -> None:
        scenario = self.grid.without_rows(self.scenario, {self.rows[line] for line in lines})
        self.document.edit(trn(len(lines), "Delete {n} row", "Delete {n} rows"), scenario)
        if self.grid.sheet is Sheet.BERTHS:
            self.said.emit(tr("A berth's pins, closures and service times are deleted with it."))

    def _follow_document(self) -> None:
        before, after = self.grid.records(self.scenario), self.grid.records(self.document.scenario)
        columns = self.grid.columns(self.document.scenario)
        if len(before) == len(after) and columns == self.columns:
            self.scenario = self.document.scenario
            self._repaint()
            return
        self._faults = {}
        shown = {id(before[row]) for row in self.rows}
        hidden = {id(record) for record in before} - shown
        self.beginResetModel()
        self.scenario, self.columns = self.document.scenario, columns
        self.rows = self._sorted([r for r, record in enumerate(after) if id(record) not in hidden])
        self.endResetModel()

    def _choose_lines(self) -> None:
        self.beginResetModel()
        self.columns = self.grid.columns(self.scenario)
        rows = range(len(self.grid.records(self.scenario)))
        self.rows = self._sorted([row for row in rows if self._passes(row)])
        self.endResetModel()

    def _passes(self, row: int) -> bool:
        if not self._words:
            return True
        vessel = self.scenario.vessels[row]
        text = f"{vessel.name} {vessel.voyage} {vessel.cargo} {vessel.pinned_berth or ''}"
        text = text.lower() if text.isascii() else folded(text)
        return all(word in text for word in self._words)

    def _sorted(self, rows: list[int]) -> list[int]:
        if self.grid.sheet is Sheet.RULES or not 0 <= self._sorted_by < len(self.columns):
            return rows
        cells = {row: self.grid.cell(self.scenario, row, self._sorted_by) for row in rows}
        keys = {row: key for row, cell in cells.items() if (key := _sort_key(cell))}
        filled = sorted(keys, key=keys.__getitem__, reverse=self._descending)
        return filled + [row for row in rows if row not in keys]

    def _repaint(self) -> None:
        if self.rows:
            last = self.index(len(self.rows) - 1, len(self.columns) - 1)
            self.dataChanged.emit(self.index(0, 0), last)


def _sort_key(cell: Cell) -> tuple[int, Any] | None:
    """Values come before text, berth 2 before berth 10, and blanks (None) last either way."""
    value = cell.unread.text if cell.unread else cell.value
    if value is None or value == "":
        return None
    if isinstance(value, str):
        return 1, value.zfill(12) if value.isdigit() else folded(value)
    return 0, value
