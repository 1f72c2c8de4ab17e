"""What every tab shares: it is built when first shown, and redrawn only while in sight."""

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QPushButton, QStackedLayout, QVBoxLayout, QWidget

from bapdesk.ui.widgets.labels import MutedLabel, PlainLabel


class EmptyState(QWidget):
    """Says why there is nothing to see, and what to do about it."""

    def __init__(self) -> None:
        super().__init__()
        self.title, self.advice = PlainLabel(larger=4, bold=True), MutedLabel()
        self.button = QPushButton()
        self.button.hide()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(48, 12, 48, 12)
        layout.setSpacing(10)
        layout.addStretch(2)
        for label in (self.title, self.advice):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            layout.addWidget(label)
        layout.addWidget(self.button, 0, Qt.AlignmentFlag.AlignCenter)
        layout.addStretch(3)

    def say(self, title: str, advice: str) -> None:
        self.title.setText(title)
        self.advice.setText(advice)


class Tab(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.empty = EmptyState()
        self._body: QWidget | None = None
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.empty)
        self._stale = True
        # One edit sets off several signals; they share one redraw.
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self.bring_up_to_date)

    def why_empty(self) -> tuple[str, str] | None:
        """A title and a line of advice, or None if there is something to show."""
        return None

    def build(self, layout: QVBoxLayout) -> None:
        raise NotImplementedError

    def fill(self) -> None:
        raise NotImplementedError

    def invalidate(self) -> None:
        self._stale = True
        if self.isVisible():
            self._soon.start()

    def bring_up_to_date(self) -> None:
        if not self._stale:
            return
        self._stale = False
        if reason := self.why_empty():
            self.empty.say(*reason)
            self._stack.setCurrentWidget(self.empty)
            return
        self._stack.setCurrentWidget(self.body())
        self.fill()

    def body(self) -> QWidget:
        if self._body is None:
            self._body = QWidget()
            self._stack.addWidget(self._body)
            layout = QVBoxLayout(self._body)
            layout.setContentsMargins(10, 8, 10, 6)
            layout.setSpacing(6)
            self.build(layout)
        return self._body

    def showEvent(self, event: QShowEvent) -> None:
        self.bring_up_to_date()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.invalidate()
