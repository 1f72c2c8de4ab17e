"""What the dialogs share."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLabel,
    QPlainTextEdit,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from bapdesk.ui.widgets.labels import Banner
from bapdesk.ui.widgets.plain_list import PlainList

Button = QDialogButtonBox.StandardButton


class Dialog(QDialog):
    """A body to fill, a line for what is wrong, and buttons. It is deleted when it closes."""

    def __init__(self, parent: QWidget | None, title: str, action: str | None) -> None:
        """`action` names the button that accepts. Without one there is only Close."""
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.body, self.fault = QVBoxLayout(), Banner()
        self.buttons = QDialogButtonBox(Button.Ok | Button.Cancel if action else Button.Close)
        if action:
            self.buttons.button(Button.Ok).setText(action)
        for button in self.buttons.buttons():
            button.setIcon(QIcon())
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.setSpacing(10)
        layout.addLayout(self.body, 1)
        layout.addWidget(self.fault)
        layout.addWidget(self.buttons)

    def show_fault(self, text: str) -> None:
        """While there is one, the dialog cannot be accepted."""
        self.fault.say(text)
        self.buttons.button(Button.Ok).setEnabled(not text)

    def add_text(self, text: str) -> None:
        self.body.addWidget(QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True))

    def add_notes(self, notes: Sequence[str]) -> None:
        if notes:
            box = QPlainTextEdit("\n".join(notes), readOnly=True)
            box.setMaximumHeight(self.fontMetrics().lineSpacing() * min(len(notes) + 2, 6))
            self.body.addWidget(box)

    def add_list(self, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> PlainList:
        tree = PlainList(headings)
        tree.setAlternatingRowColors(True)
        tree.addTopLevelItems([QTreeWidgetItem(list(row)) for row in rows])
        for column in range(len(headings)):
            tree.resizeColumnToContents(column)
        self.body.addWidget(tree, 1)
        width = sum(tree.columnWidth(column) for column in range(len(headings))) + 50
        self.resize(max(640, min(width, 1100)), 480)
        return tree
