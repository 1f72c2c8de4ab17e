"""What the window shows while nothing is open."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QCommandLinkButton,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from bapdesk.language import tr
from bapdesk.ui.looks.icons import program_icon
from bapdesk.ui.widgets.labels import MutedLabel, PlainLabel
from bapdesk.ui.widgets.messages import plain_tip

_WIDTH = 520
_RECENT_SHOWN = 4


class WelcomePage(QWidget):
    file_chosen = Signal(object)  # a recent Path

    def __init__(self, offers: list[tuple[QAction, str]], recent: list[Path]) -> None:
        """`offers` are the ways to begin, each with a line that explains it."""
        super().__init__()
        column = QWidget()
        column.setFixedWidth(_WIDTH)
        layout = QVBoxLayout(column)
        layout.addLayout(_heading())
        layout.addSpacing(18)
        self.buttons = [_offer(action, line) for action, line in offers]
        for button in self.buttons:
            layout.addWidget(button)
        layout.addSpacing(10)
        layout.addWidget(MutedLabel(tr("You can also drop a file here, or paste rows from Excel.")))
        if recent:
            layout.addSpacing(10)
            layout.addWidget(PlainLabel(tr("Recent files"), bold=True))
        self.recent_links: list[QPushButton] = []
        for path in recent[:_RECENT_SHOWN]:
            link = QPushButton(path.name.replace("&", "&&"), flat=True)
            link.setToolTip(plain_tip(str(path)))
            link.setCursor(Qt.CursorShape.PointingHandCursor)
            link.clicked.connect(partial(self._choose, path))
            self.recent_links.append(link)
            layout.addWidget(link, 0, Qt.AlignmentFlag.AlignLeft)
        page = QVBoxLayout(self)
        page.addStretch(2)
        page.addWidget(column, 0, Qt.AlignmentFlag.AlignHCenter)
        page.addStretch(3)

    def _choose(self, path: Path, *_: object) -> None:
        self.file_chosen.emit(path)


def _heading() -> QHBoxLayout:
    logo = QLabel()
    logo.setPixmap(program_icon().pixmap(QSize(72, 72), logo.devicePixelRatioF()))
    words = QVBoxLayout()
    words.setSpacing(0)
    words.addStretch()
    words.addWidget(PlainLabel("bapdesk", larger=14, bold=True))
    words.addWidget(MutedLabel(tr("From a list of arrivals to a berthing plan.")))
    words.addStretch()
    heading = QHBoxLayout()
    heading.setSpacing(16)
    heading.addWidget(logo)
    heading.addLayout(words, 1)
    return heading


def _offer(action: QAction, line: str) -> QCommandLinkButton:
    # With its accelerator, it could take Alt+A from the menu bar.
    button = QCommandLinkButton(action.text().replace("&", ""), line)
    button.setIcon(action.icon())
    button.setIconSize(QSize(26, 26))
    button.setCursor(Qt.CursorShape.PointingHandCursor)
    button.clicked.connect(action.trigger)
    return button
