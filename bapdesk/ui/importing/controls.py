"""The small controls of the import dialog."""

from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QFormLayout, QGroupBox, QLabel, QLineEdit, QWidget

from bapdesk.model.problems import InputError
from bapdesk.ui.looks.theme import is_dark


class Choice(QComboBox):
    """A drop-down of any Python values, which a long header does not widen."""

    def __init__(self) -> None:
        super().__init__()
        self._values: list[Any] = []
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setMaxVisibleItems(20)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def offer(self, items: Iterable[tuple[str, Any]], chosen: Any) -> None:
        items = list(items)
        if [value for _, value in items] != self._values:  # refilling would close an open list
            self.clear()
            self._values = [value for _, value in items]
            self.addItems([text for text, _ in items])
            self.view().setMinimumWidth(min(420, self.view().sizeHintForColumn(0) + 24))
        self.setCurrentIndex(self._values.index(chosen) if chosen in self._values else 0)

    def value(self) -> Any:
        return self._values[self.currentIndex()] if self._values else None

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling past a drop-down must not change it."""
        event.ignore()


class ParsedEdit(QLineEdit):
    """A value as text. `fault` says why the text is no value; blank text is None."""

    changed = Signal()

    def __init__(self, parse: Callable[[str], Any], text: str, placeholder: str) -> None:
        super().__init__(text, placeholderText=placeholder)
        self._parse = parse
        self.value: Any = None
        self.fault = ""
        self._update()
        self.textEdited.connect(self._update)

    def _update(self) -> None:
        text, self.value, self.fault = self.text().strip(), None, ""
        try:
            self.value = self._parse(text) if text else None
        except InputError as error:
            self.fault = str(error)
        self.changed.emit()


class Caption(QLabel):
    """The label of a control, which stands out while the control waits for an answer."""

    def __init__(self, text: str, control: QWidget) -> None:
        super().__init__(text, textFormat=Qt.TextFormat.PlainText)
        self._text = text
        self.setBuddy(control)
        control.setAccessibleName(text)

    def mark(self, waiting: bool) -> None:
        self.setText(f"● {self._text}" if waiting else self._text)
        red = "#ff8f85" if is_dark(self.palette()) else "#b3261e"
        self.setStyleSheet(f"color: {red}; font-weight: bold" if waiting else "")


class Form(QGroupBox):
    changed = Signal()

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.form = QFormLayout(self)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.captions: dict[QWidget, Caption] = {}

    def add(self, text: str, control: QWidget) -> None:
        self.captions[control] = Caption(text, control)
        self.form.addRow(self.captions[control], control)
