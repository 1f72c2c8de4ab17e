"""What is drawn over the chart while a vessel is being moved."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter, QPen

from bapdesk.ui.gantt.bars import draw_face
from bapdesk.ui.gantt.chart import bar_for
from bapdesk.ui.gantt.drawing import clipped, draw_outline
from bapdesk.ui.gantt.frame import Frame
from bapdesk.ui.gantt.move import Berthing, Move
from bapdesk.ui.looks.ink import Ink, translucent
from bapdesk.ui.looks.symbols import draw_hatching
from bapdesk.ui.widgets.text import CENTRE, draw_text, text_width

_CARD_WIDTH = 330
_PADDING = 8
_DASHED = Qt.PenStyle.DashLine


def draw_move(painter: QPainter, move: Move, berthing: Berthing, frame: Frame, ink: Ink) -> None:
    box = frame.box(move.bar)
    with clipped(painter, frame.plot):
        for berth in frame.visible_lanes:
            _draw_room(painter, berthing, berth, frame, ink)
        for stay in move.others:
            if stay.berth in frame.visible_lanes:
                bar = bar_for(move.run.scenario, stay)
                shifted = frame.box(bar)
                painter.fillRect(shifted, ink.bar(bar.late, bar.pinned))
                draw_face(painter, bar, shifted, frame, ink, faded=False)
                draw_outline(painter, shifted.adjusted(-1, -1, 1, 1), ink.waiting, _DASHED)
        if move.adjustment.plan:
            painter.fillRect(box, ink.bar(move.bar.late, move.bar.pinned))
            draw_outline(painter, box, ink.text)
        else:
            painter.fillRect(box, translucent(ink.paper, 235))
            draw_hatching(painter, box, ink.tint(0.35, ink.bad), frame.plot)
            draw_outline(painter, box, ink.bad, _DASHED)
        draw_face(painter, move.bar, box, frame, ink, faded=not move.adjustment.plan)
    with clipped(painter, frame.whole):
        _draw_card(painter, move, box, frame, ink)


def _draw_room(painter: QPainter, berthing: Berthing, berth: int, frame: Frame, ink: Ink) -> None:
    """Veil a lane but for the stretches that the vessel may use, which are framed."""
    veil, veiled_from = translucent(ink.tint(0.1), 175), frame.first
    refusal = berthing.why_not(berth)
    for first, last in () if refusal else berthing.stretches(berth, frame.last + 1):
        if first > veiled_from:
            painter.fillRect(frame.period(berth, veiled_from, first), veil)
        veiled_from = max(veiled_from, last)
        painter.setPen(QPen(ink.good, 1))
        painter.setBrush(translucent(ink.good, 26))
        painter.drawRect(frame.period(berth, first, last).adjusted(0, 1.5, 0, -2.5))
    painter.fillRect(frame.period(berth, veiled_from, frame.last + 1), veil)
    if refusal:
        text, font = refusal[0].upper() + refusal[1:], ink.font(-1)
        label = QRectF(0, 0, text_width(text, font) + 2 * _PADDING, ink.pixels + 8)
        label.moveCenter(frame.period(berth, frame.first, frame.last).center())
        painter.fillRect(label, ink.paper)
        draw_text(painter, label, text, font, ink.text, CENTRE)


def _draw_card(painter: QPainter, move: Move, beside: QRectF, frame: Frame, ink: Ink) -> None:
    place, verdict, *rest = move.summary()
    fine = move.adjustment.plan and move.adjustment.cost_change <= 0
    accent = ink.good if fine else ink.waiting if move.adjustment.plan else ink.bad
    lines = [(place, ink.font(), ink.text), (verdict, ink.font(bold=True), accent)]
    lines += [(line, ink.font(-1), ink.muted) for line in rest]
    wrap = Qt.TextFlag.TextWordWrap
    room = QRectF(0, 0, min(_CARD_WIDTH, frame.whole.width() - 3 * _PADDING), 1000)
    sizes = [QFontMetricsF(font).boundingRect(room, wrap, text) for text, font, _ in lines]
    width = max(size.width() for size in sizes) + 2 * _PADDING + 2
    height = sum(size.height() for size in sizes) + 2 * _PADDING
    top = beside.bottom() + 6
    if top + height > frame.whole.bottom():
        top = max(frame.whole.top(), beside.top() - 6 - height)
    left = max(frame.whole.left(), min(beside.left(), frame.whole.right() - width - 2))
    card = QRectF(left, top, width, height)
    painter.setPen(QPen(accent, 1.5))
    painter.setBrush(ink.paper)
    painter.drawRoundedRect(card, 4, 4)
    row = card.adjusted(_PADDING, _PADDING, -_PADDING, 0)
    for (text, font, colour), size in zip(lines, sizes, strict=True):
        painter.setFont(font)
        painter.setPen(colour)
        painter.drawText(row, wrap, text)
        row.setTop(row.top() + size.height())
