"""Keeps the names in sight while a wide table is scrolled sideways."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QFrame, QHeaderView, QTableView

from bapdesk.ui.tables.delegate import CellDelegate
from bapdesk.ui.tables.model import SheetModel


class FrozenColumn(QTableView):
    """A second view of the first column, laid over it. A click scrolls back to the real one."""

    def __init__(self, table: QTableView, sheet: SheetModel) -> None:
        super().__init__(table)
        self._table = table
        self.setModel(sheet)
        self.setSelectionModel(table.selectionModel())
        self.setItemDelegate(CellDelegate(sheet, self))
        self.setAlternatingRowColors(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        self.setAutoScroll(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(table.verticalHeader().defaultSectionSize())
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setSectionsClickable(False)
        self.horizontalHeader().setDefaultAlignment(table.horizontalHeader().defaultAlignment())
        table.verticalScrollBar().valueChanged.connect(self.verticalScrollBar().setValue)
        self.verticalScrollBar().valueChanged.connect(self._scroll_table)
        table.horizontalScrollBar().valueChanged.connect(self._place)
        table.horizontalHeader().sectionResized.connect(self._place)
        table.viewport().installEventFilter(self)
        self.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False

    def _scroll_table(self, line: int) -> None:
        if self.isVisible() and self.underMouse():
            self._table.verticalScrollBar().setValue(line)

    def _place(self) -> None:
        table = self._table
        cells, header = table.viewport().geometry(), table.horizontalHeader().height()
        width = table.columnWidth(0)
        self.setColumnWidth(0, width)
        self.horizontalHeader().setFixedHeight(header)
        self.setGeometry(cells.left(), cells.top() - header, width, cells.height() + header)
        self.setVisible(table.horizontalScrollBar().value() > 0 and width < cells.width() / 2)
        self.updateGeometries()
        self.verticalScrollBar().setValue(table.verticalScrollBar().value())
