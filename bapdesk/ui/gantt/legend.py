"""The key to the chart's marks, flowing over as many lines as it needs."""

from collections.abc import Iterator
from enum import Enum

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPen

from bapdesk.language import later, tr
from bapdesk.ui.gantt.bars import WHITE
from bapdesk.ui.gantt.drawing import clipped
from bapdesk.ui.gantt.quay import CLOSED_HOURS_SHADE, draw_closure
from bapdesk.ui.looks import symbols
from bapdesk.ui.looks.ink import Ink
from bapdesk.ui.widgets.text import draw_text, text_width

_SWATCH = 20


class _Key(Enum):
    AT_BERTH = later("At berth")
    WAITING = later("Waiting")
    WINDOW_END = later("Window end")
    LATE = later("Late")
    PINNED = later("Pinned")
    LOCKED = later("Locked")
    CLOSURE = later("Closure")
    CLOSED_HOURS = later("Closed hours")


_SYMBOLS = {_Key.LATE: symbols.warning, _Key.PINNED: symbols.pin, _Key.LOCKED: symbols.padlock}


def legend_height(width: float, ink: Ink) -> float:
    return max(box.bottom() for _, box in _flow(width, ink)) + 3


def draw_legend(painter: QPainter, area: QRectF, ink: Ink) -> None:
    with clipped(painter, area):
        for key, box in _flow(area.width(), ink):
            box.translate(area.topLeft())
            _draw_swatch(painter, key, QRectF(box.left(), box.center().y() - 7, _SWATCH, 14), ink)
            box.setLeft(box.left() + _SWATCH + 5)
            draw_text(painter, box, tr(key.value), ink.font(-1), ink.muted)


def _flow(width: float, ink: Ink) -> Iterator[tuple[_Key, QRectF]]:
    x, y, line = 2.0, 3.0, ink.pixels + 7
    for key in _Key:
        needed = _SWATCH + 6 + text_width(tr(key.value), ink.font(-1))
        if x + needed > width and x > 2:
            x, y = 2.0, y + line
        yield key, QRectF(x, y, needed, line)
        x += needed + 12


def _draw_swatch(painter: QPainter, key: _Key, box: QRectF, ink: Ink) -> None:
    middle = QLineF(box.left() + 3, box.center().y(), box.right() - 4, box.center().y())
    if key is _Key.WAITING:
        painter.setPen(QPen(ink.waiting, 2))
        painter.setBrush(ink.waiting)
        painter.drawLine(middle)
        painter.drawEllipse(middle.p1(), 2.3, 2.3)
    elif key is _Key.WINDOW_END:
        painter.setPen(QPen(ink.thread, 1))
        painter.drawLine(middle)
        symbols.draw_window_ends(painter, [middle.p2() + QPointF(0, 3.5)], 7, ink.muted)
    elif key is _Key.CLOSURE:
        draw_closure(painter, box, ink, box)
    elif key is _Key.CLOSED_HOURS:
        painter.setPen(ink.tint(0.35))
        painter.setBrush(ink.tint(CLOSED_HOURS_SHADE))
        painter.drawRect(box)
    else:
        painter.fillRect(box, ink.bar(key is _Key.LATE, key in (_Key.PINNED, _Key.LOCKED)))
        if key in _SYMBOLS:
            symbols.draw_symbol(painter, _SYMBOLS[key], box.adjusted(5, 2, -5, -2), WHITE)
