"""Labels that show their text as it is, whatever a vessel may be called."""

from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QFont, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QApplication, QLabel

from bapdesk.ui.looks.ink import Ink
from bapdesk.ui.looks.symbols import draw_symbol, warning


class PlainLabel(QLabel):
    def __init__(self, text: str = "", larger: int = 0, bold: bool = False) -> None:
        super().__init__(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.setMinimumWidth(1)  # a long name must not push the window wider
        if larger or bold:
            font = QFont()
            font.setPointSizeF(self.fontInfo().pointSizeF() + larger)
            font.setBold(bold)
            self.setFont(font)

    def say(self, text: str) -> None:
        """With nothing to say, the label takes no room."""
        self.setText(text)
        self.setVisible(bool(text))


class MutedLabel(PlainLabel):
    def __init__(self, text: str = "") -> None:
        super().__init__(text)
        self._mute()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._mute()
        super().changeEvent(event)

    def _mute(self) -> None:
        palette = QPalette()
        palette.setColor(self.foregroundRole(), Ink.of(QApplication.palette(), self.font()).muted)
        self.setPalette(palette)


class Banner(PlainLabel):
    """A warning across the pane."""

    def __init__(self) -> None:
        super().__init__()
        self.setContentsMargins(30, 5, 8, 5)
        self.hide()

    def paintEvent(self, event: QPaintEvent) -> None:
        ink, box = Ink.of(self.palette(), self.font()), QRectF(self.rect())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(ink.tint(0.6, ink.waiting))
            painter.setBrush(ink.tint(0.15, ink.waiting))
            painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
            draw_symbol(painter, warning, QRectF(9, box.center().y() - 7, 14, 14), ink.waiting)
        super().paintEvent(event)
