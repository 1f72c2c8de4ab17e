"""A report's table on the screen, with its title and its note."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QVBoxLayout, QWidget

from bapdesk.report.table import CellKind, Flag, Table
from bapdesk.ui.looks.ink import Ink
from bapdesk.ui.results.report_view import INDENT, ReportView
from bapdesk.ui.widgets.labels import MutedLabel, PlainLabel
from bapdesk.ui.widgets.messages import plain_tip
from bapdesk.ui.widgets.text import LEFT, RIGHT

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_WORDS = (CellKind.TEXT, CellKind.MOMENT, CellKind.DAY, CellKind.TIME_OF_DAY)


class _TableModel(QAbstractTableModel):
    def __init__(self, ink: Ink, parent: QWidget) -> None:
        super().__init__(parent)
        self.table, self.ink = Table("", (), ()), ink

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.table.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.table.columns)

    def headerData(
        self, section: int, side: Qt.Orientation, role: int = Role.DisplayRole
    ) -> object:
        if side != Qt.Orientation.Horizontal or section >= len(self.table.columns):
            return None
        if role == Role.TextAlignmentRole:
            return self._alignment(section) | Qt.TextFlag.TextWordWrap
        if role == Role.DisplayRole:
            return self._indent(section) + self.table.columns[section].label
        return None

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        flag = self.table.rows[index.row()].flag
        if role == Role.DisplayRole:
            return self._indent(index.column()) + self.table.text(index.row(), index.column())
        if role == Role.ToolTipRole:
            text = self.table.text(index.row(), index.column())
            return plain_tip(text) if len(text) > 30 else None
        if role == Role.TextAlignmentRole:
            return self._alignment(index.column())
        if role == Role.FontRole and flag in (Flag.TOTAL, Flag.SECTION):
            font = QFont()
            font.setBold(True)
            return font
        if role == Role.BackgroundRole and flag is not Flag.NONE:
            return self.ink.tint(0.16, self.ink.bad) if flag is Flag.LATE else self.ink.tint(0.08)
        return None

    def _indent(self, column: int) -> str:
        """Words must not run into the figures before them, as in "13 h 59 1"."""
        meet = column > 0 and (self._alignment(column - 1), self._alignment(column)) == (
            RIGHT,
            LEFT,
        )
        return INDENT if meet else ""

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        return LEFT if self.table.columns[column].kind in _WORDS else RIGHT


class TablePanel(QWidget):
    picked = Signal(int)  # the vessel of the row that was clicked

    def __init__(self) -> None:
        super().__init__()
        self.title, self.note, self.view = PlainLabel(bold=True), MutedLabel(), ReportView()
        self._model = _TableModel(Ink.of(self.palette(), self.font()), self)
        self.view.setModel(self._model)
        self.view.clicked.connect(self._pick)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.title)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.note)
        layout.addStretch()

    @property
    def table(self) -> Table:
        return self._model.table

    def show_table(self, table: Table, titled: bool = True) -> None:
        self._model.beginResetModel()
        self._model.table, self._model.ink = table, Ink.of(self.palette(), self.font())
        self._model.endResetModel()
        self.title.say(table.title if titled else "")
        self.note.say(table.note)
        self.view.setHidden(not table.rows and bool(table.note))  # the note then says why
        self.view.lay_out(table)

    def _pick(self, index: QModelIndex) -> None:
        vessel = self.table.rows[index.row()].vessel
        if vessel is not None:
            self.picked.emit(vessel)
