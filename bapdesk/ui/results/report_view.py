"""The grid that shows a report's table: columns sized to fit, and rows that copy to Excel."""

from itertools import takewhile

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QTableView

from bapdesk.report.table import Flag, Row, Table
from bapdesk.ui.tables.clipboard import block_text
from bapdesk.ui.widgets.text import text_width, width_on_two_lines

INDENT = "\N{EN SPACE}"
_WIDEST_COLUMN = 420
_MOST_SPARE = 70  # pixels added to a column; more, and the eye loses its row
_ROWS_MEASURED = 60
_PADDING = 14


class ReportView(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self._widths: list[int] = []
        self._heading_widths: list[float] = []
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.horizontalHeader().setHighlightSections(False)

    def lay_out(self, table: Table) -> None:
        """Qt's own measuring asks the model a dozen questions a cell, and stalls the window."""
        self.clearSpans()
        for index, row in enumerate(table.rows):
            if (span := _title_span(row)) > 1:
                self.setSpan(index, 0, 1, span)
        self._widths = [self._width(table, column) for column in range(len(table.columns))]
        self._heading_widths = [text_width(column.label, self.font()) for column in table.columns]
        self._share_spare_room()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_spare_room()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self._copy()
        else:
            super().keyPressEvent(event)

    def _width(self, table: Table, column: int) -> int:
        """Room for a sample of the cells, and for the heading on two lines."""
        count, bold = len(table.rows), QFont(self.font())
        bold.setBold(True)
        widths = [width_on_two_lines(table.columns[column].label, self.font())]
        for index in {*range(0, count, 1 + count // _ROWS_MEASURED), *range(count)[-2:]}:
            row = table.rows[index]
            if column or _title_span(row) == 1:
                font = self.font() if row.flag in (Flag.NONE, Flag.LATE) else bold
                widths.append(text_width(table.text(index, column), font))
        return min(_WIDEST_COLUMN, round(max(widths)) + _PADDING)

    def _share_spare_room(self) -> None:
        room = self.contentsRect().width() - self.verticalScrollBar().sizeHint().width()
        spare = max(0, room - sum(self._widths)) // max(1, len(self._widths))
        for column, width in enumerate(self._widths):
            self.setColumnWidth(column, width + min(spare, _MOST_SPARE))
        wraps = any(w + 8 > self.columnWidth(c) for c, w in enumerate(self._heading_widths))
        self.horizontalHeader().setFixedHeight((1 + wraps) * self.fontMetrics().lineSpacing() + 8)

    def _copy(self) -> None:
        """The selected rows under their headings."""
        model = self.model()
        columns = range(model.columnCount())
        rows = sorted(index.row() for index in self.selectionModel().selectedRows())
        lines = [[model.headerData(column, Qt.Orientation.Horizontal) for column in columns]]
        lines += [[model.index(row, column).data() for column in columns] for row in rows]
        QApplication.clipboard().setText(
            block_text((cell.removeprefix(INDENT) for cell in line) for line in lines)
        )


def _title_span(row: Row) -> int:
    """A section's title runs on over the empty cells beside it."""
    if row.flag is not Flag.SECTION or row.cells[0] is None:
        return 1
    return 1 + len(list(takewhile(lambda cell: cell is None, row.cells[1:])))
