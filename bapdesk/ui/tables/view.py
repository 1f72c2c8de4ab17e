"""A table that behaves as a planner expects from Excel."""

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QApplication, QTableView, QWidget

from bapdesk.language import number, tr
from bapdesk.model.columns import Kind, Sheet
from bapdesk.ui.tables.clipboard import (
    Block,
    block_text,
    has_other_headings,
    headed_columns,
    read_block,
)
from bapdesk.ui.tables.delegate import MARK, PADDING, CellDelegate
from bapdesk.ui.tables.editors import has_list
from bapdesk.ui.tables.frozen import FrozenColumn
from bapdesk.ui.tables.model import Index, SheetModel
from bapdesk.ui.widgets.messages import show_error
from bapdesk.ui.widgets.text import LEFT, width_on_two_lines

_Keys = QKeySequence.StandardKey
_LINES_MEASURED = 40
_WIDEST_COLUMN = 220
_SORT_ARROW = 22


class SheetView(QTableView):
    list_pasted = Signal(str)  # a port's own list, headings and all, which needs importing
    pin_clicked = Signal(QPoint)  # where on the screen the list of berths belongs

    def __init__(self, sheet: SheetModel) -> None:
        super().__init__()
        self.sheet = sheet
        self._frozen: FrozenColumn | None = None
        self._needs_fitting = True
        sheet.setParent(self)
        self.setModel(sheet)
        self.setItemDelegate(CellDelegate(sheet, self))
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        header = self.horizontalHeader()
        # Headings take two lines, so that more columns are in sight on a small screen.
        header.setDefaultAlignment(LEFT | Qt.TextFlag.TextWordWrap)
        header.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 6)
        header.setStretchLastSection(not sheet.grid.lists_vessels)
        # To highlight a header, Qt would ask the model about every cell under it.
        header.setHighlightSections(False)
        self.verticalHeader().setHighlightSections(False)
        if sheet.grid.sheet is Sheet.RULES:
            self.verticalHeader().hide()
        else:
            header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
            header.setSortIndicatorClearable(True)
            self.setSortingEnabled(True)
            self._frozen = FrozenColumn(self, sheet)
        header.sectionCountChanged.connect(self.fit_columns)

    def selected_lines(self) -> list[int]:
        ranges = self._ranges()
        return sorted({line for lines, _ in ranges for line in lines})

    def select_lines(self, lines: list[int], column: int | None = None) -> None:
        """Whole lines, or one column of them. The first becomes current and is scrolled to."""
        selection, last = QItemSelection(), self.sheet.columnCount() - 1
        left, right = (0, last) if column is None else (column, column)
        for line in lines:
            selection.select(self.sheet.index(line, left), self.sheet.index(line, right))
        flags = QItemSelectionModel.SelectionFlag
        if lines:
            current = self.sheet.index(lines[0], left)
            self.selectionModel().setCurrentIndex(current, flags.NoUpdate)
            self.scrollTo(current)
        self.selectionModel().select(selection, flags.ClearAndSelect)

    def copy(self) -> None:
        columns = sorted({column for _, columns in self._ranges() for column in columns})
        block = [[self._text(line, column) for column in columns] for line in self.selected_lines()]
        if block:
            QApplication.clipboard().setText(block_text(block))

    def cut(self) -> None:
        self.copy()
        self.clear_cells()

    def clear_cells(self) -> None:
        self._fill(tr("Clear cells"), "")

    def paste(self) -> None:
        """At the selection, or below the last line if there is none. One value fills them all."""
        text = QApplication.clipboard().text()
        block, ranges, grid = read_block(text), self._ranges(), self.sheet.grid
        if not block:
            return
        if ranges and len(block) == len(block[0]) == 1:
            self._fill(tr("Paste"), block[0][0])
            return
        top = min((lines[0] for lines, _ in ranges), default=self.sheet.rowCount())
        left = min((columns[0] for _, columns in ranges), default=0)
        if headed := headed_columns(block[0], self.sheet.columns):
            self._paste_block(block[1:], top, headed)
        elif grid.sheet is Sheet.VESSELS and has_other_headings(block):
            self.list_pasted.emit(text)
        else:
            self._paste_block(block, top, list(range(left, self.sheet.columnCount())))

    def delete_lines(self) -> None:
        lines = self.selected_lines()
        if lines and self.sheet.grid.has_own_rows:
            self.sheet.delete_lines(lines)
            if self.sheet.rows:
                self.select_lines([min(lines[0], self.sheet.rowCount() - 1)], 0)

    def fit_columns(self) -> None:
        self._needs_fitting = not self.isVisible()
        if self._needs_fitting:
            return
        width, count = self.fontMetrics().horizontalAdvance, self.sheet.rowCount()
        lines = range(0, count, 1 + count // _LINES_MEASURED)
        for position, column in enumerate(self.sheet.columns):
            texts = [self._text(line, position) for line in lines]
            texts.append("00/00/0000 00:00" if column.kind is Kind.MOMENT else "")
            if position == 0 and self.sheet.grid.lists_vessels:
                texts.append("M" * 8)
            symbol = MARK if position == 0 or column.kind is Kind.BERTH else 0
            if position == 0 and self.sheet.grid.sheet is Sheet.VESSELS:
                symbol += width("00")  # the pinned berth
            cells = min(_WIDEST_COLUMN, max(map(width, texts)) + symbol) + 2 * PADDING + 4
            heading = width_on_two_lines(self.sheet.grid.heading(column), self.font())
            self.setColumnWidth(position, max(cells, round(heading) + _SORT_ARROW))
        if self.sheet.grid.sheet is Sheet.RULES:
            self.setColumnWidth(1, width("00/00/0000 00:00") + 2 * PADDING + 4)
            self._fit_meanings()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._needs_fitting:
            self.fit_columns()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.sheet.grid.sheet is Sheet.RULES:
            self._fit_meanings()

    def scrollTo(
        self, index: Index, hint: QTableView.ScrollHint = QTableView.ScrollHint.EnsureVisible
    ) -> None:
        super().scrollTo(index, hint)
        if self._frozen and self._frozen.isVisible() and index.column() > 0:
            covered = self._frozen.width() - self.visualRect(index).left()
            bar = self.horizontalScrollBar()
            bar.setValue(bar.value() - max(0, covered))

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        """Enter goes down a line, so that a column can be typed straight through."""
        super().closeEditor(editor, hint)
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """One click on a cell's arrow, or on a vessel's pin, opens its list."""
        super().mouseReleaseEvent(event)
        point = event.position().toPoint()
        index = self.indexAt(point)
        on_arrow = index.isValid() and point.x() > self.visualRect(index).right() - MARK - PADDING
        plain_click = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        alone = len(self.selected_lines()) == 1 and self.state() != QTableView.State.EditingState
        if not (on_arrow and plain_click and alone):
            return
        if has_list(self.sheet.cell(index)):
            self.edit(index)
        elif index.column() == 0 and self.sheet.grid.sheet is Sheet.VESSELS:
            self.pin_clicked.emit(self.viewport().mapToGlobal(self.visualRect(index).bottomRight()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        editing = self.state() == QTableView.State.EditingState
        if event.matches(_Keys.Copy):
            self.copy()
        elif event.matches(_Keys.Cut):
            self.cut()
        elif event.matches(_Keys.Paste):
            self.paste()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            whole = all(len(columns) == len(self.sheet.columns) for _, columns in self._ranges())
            self.delete_lines() if whole and self.sheet.grid.has_own_rows else self.clear_cells()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not editing:
            if self.currentIndex().isValid():
                self.edit(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _ranges(self) -> list[tuple[range, range]]:
        """The lines and columns of each selected block."""
        selection = self.selectionModel().selection()
        blocks = (selection.at(position) for position in range(selection.count()))
        return [(range(b.top(), b.bottom() + 1), range(b.left(), b.right() + 1)) for b in blocks]

    def _text(self, line: int, column: int) -> str:
        return self.sheet.grid.cell(self.sheet.scenario, self.sheet.rows[line], column).text

    def _fill(self, label: str, text: str) -> None:
        ranges = self._ranges()
        cells = [(line, c, text) for lines, columns in ranges for line in lines for c in columns]
        self.sheet.enter(label, cells)

    def _paste_block(self, block: Block, top: int, columns: list[int]) -> None:
        room = len(block) if self.sheet.grid.has_own_rows else self.sheet.rowCount() - top
        if len(block) > room or any(any(row[len(columns) :]) for row in block):
            message = tr(
                "Nothing was pasted: {rows} rows of {columns} cells do not fit from here. "
                "Select a cell further up or to the left.",
                rows=number(len(block)),
                columns=number(max(map(len, block))),
            )
            show_error(self, message)
            return
        entries = [
            (line, column, text)
            for line, row in enumerate(block, top)
            for column, text in zip(columns, row, strict=False)
        ]
        self.sheet.enter(tr("Paste"), entries)

    def _fit_meanings(self) -> None:
        room = self.viewport().width() - self.columnWidth(0) - self.columnWidth(1) - 2 * PADDING
        for line in range(self.sheet.rowCount()):
            wrapped = self.fontMetrics().boundingRect(
                0, 0, max(room - 2, 80), 0, Qt.TextFlag.TextWordWrap, self._text(line, 2)
            )
            self.setRowHeight(line, wrapped.height() + 12)
