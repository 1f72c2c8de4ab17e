"""The vessels: bars, names and state, with waiting below and the window end above."""

from collections import defaultdict
from collections.abc import Collection

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen

from bapdesk.language import current, duration, tr
from bapdesk.model.scenario import DAY
from bapdesk.ui.gantt import symbols
from bapdesk.ui.gantt.chart import Bar, Lane, to_moment
from bapdesk.ui.gantt.frame import Frame
from bapdesk.ui.gantt.ink import Ink
from bapdesk.ui.gantt.text import (
    CENTRE,
    LEADING,
    SMALLEST_TYPE,
    draw_label,
    draw_text,
    fit_name,
    text_width,
)

WHITE = QColor("white")
# With bars thinner than this there are thousands in sight, and ornament would only blur them.
_DETAILED_WIDTH = 7.0

Placed = list[tuple[Bar, QRectF]]


def is_crowded(placed: Placed) -> bool:
    return len(placed) > 40 and sum(box.width() for _, box in placed) < 14 * len(placed)


def fill_bars(painter: QPainter, placed: Placed, ink: Ink, faded: Collection[int]) -> None:
    groups: dict[tuple[bool, bool, bool], list[QRectF]] = defaultdict(list)
    for bar, box in placed:
        groups[bar.late, bar.pinned, bar.vessel in faded].append(box)
    painter.setPen(Qt.PenStyle.NoPen)
    crowded = is_crowded(placed)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, not crowded)
    for state, boxes in groups.items():
        painter.setBrush(ink.bar(*state))
        if crowded:
            painter.drawRects(boxes)
        else:
            for box in boxes:
                painter.drawRoundedRect(box, 3, 3)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)


def draw_waiting(
    painter: QPainter, bars: list[Bar], lane: Lane, frame: Frame, colour: QColor, plain: bool
) -> None:
    """A line under the lane from each arrival to the foot of its bar."""
    lines, arrivals = [], []
    step = _track_step(lane, frame)
    foot = frame.top(bars[0].berth) + frame.lane_height - frame.margin if bars else 0
    for bar in bars:
        if bar.start == bar.arrival or bar.arrival > frame.last or bar.start < frame.first:
            continue
        left, right = frame.x(bar.arrival), frame.x(bar.start) + 1
        y = foot + _offset(bar.waiting_track, step, frame)
        lines.append(QLineF(left, y, right, y))
        if not plain:
            lines.append(QLineF(right, y, right, foot))
            arrivals.append(QPointF(left, y))
    painter.setPen(QPen(colour, 1 if plain else 1.5))
    painter.drawLines(lines)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    radius = min(3.0, frame.margin / 2.5)
    for point in arrivals:
        painter.drawEllipse(point, radius, radius)


def draw_window_ends(
    painter: QPainter, bars: list[Bar], lane: Lane, frame: Frame, ink: Ink, strong: bool = False
) -> None:
    """A thread over the lane from each bar to a triangle at the end of its window."""
    step, size = _track_step(lane, frame), min(7.0, frame.margin - 1)
    thread = QPen(ink.text if strong else ink.tint(0.3), 1)
    triangle, missed = ink.text if strong else ink.tint(0.55), ink.bad
    for bar in bars:
        if bar.window_end is None or max(bar.end, bar.window_end) < frame.first:
            continue
        head = frame.top(bar.berth) + frame.margin
        end, x = frame.x(bar.end) - 2, frame.x(bar.window_end)
        if bar.late:
            symbols.draw_window_end(painter, QPointF(x, head), size, missed)
        else:
            y = head - _offset(bar.window_track, step, frame)
            painter.setPen(thread)
            painter.drawLines([QLineF(end, head, end, y), QLineF(end, y, x, y)])
            symbols.draw_window_end(painter, QPointF(x, y + size / 2), size, triangle)
        if bar.late and bar.window_end < bar.start:
            painter.setPen(QPen(missed, 1))
            painter.drawLine(QLineF(x, head - size + 0.5, end, head - size + 0.5))


def draw_face(
    painter: QPainter, bar: Bar, box: QRectF, frame: Frame, ink: Ink, faded: bool
) -> None:
    """What is written on a bar. It keeps to the part in sight."""
    if box.width() < _DETAILED_WIDTH:
        return
    if bar.late and bar.window_end is not None:
        overdue = QRectF(box)
        overdue.setLeft(max(box.left(), frame.x(bar.window_end)))
        symbols.draw_hatching(painter, overdue, QColor(0, 0, 0, 110), frame.plot)
    room = QRectF(box)
    room.setLeft(max(box.left(), frame.plot.left()))
    room.setRight(min(box.right(), frame.plot.right()))
    colour = ink.text if faded else WHITE
    _draw_state(painter, bar, room, colour)
    roomy = room.height() > 70 and room.width() > 130
    font = ink.font(2 if roomy else -2 if room.height() < 2 * ink.pixels else 0, bold=True)
    padding = 6 if room.width() > 40 else 1
    label = fit_name(bar.name, int(room.width()) - padding, int(room.height()) - 3, font)
    if label is None:
        return
    spare = room.height() - LEADING * label.pixels * len(label.lines) - 6
    line = ink.pixels + 2
    small = ink.font(-1)
    details = [] if label.upright or spare < line else _details(bar, small, room.width() - 6)
    details = details[: int(spare // line)]
    room.setBottom(room.bottom() - line * len(details))
    painter.setPen(colour)
    draw_label(painter, label, room, font)
    top = room.center().y() + LEADING * label.pixels * len(label.lines) / 2 + 1
    for index, detail in enumerate(details):
        row = QRectF(room.left(), top + index * line, room.width(), line)
        draw_text(painter, row, detail, small, colour, CENTRE)


def _details(bar: Bar, font: QFont, width: float) -> list[str]:
    """The lines that fit under the name. Times go without their days only where that is clear."""
    start, end, days = to_moment(bar.start), to_moment(bar.end), current().weekdays
    times = f"{days[start.weekday()]} {start:%H:%M} – {days[end.weekday()]} {end:%H:%M}"
    if start.date() == end.date() or text_width(times, font) > width:
        times = f"{start:%H:%M}–{end:%H:%M}"
        if end - start >= DAY:
            times = tr("from {time}", time=f"{start:%H:%M}")
    details = [times]
    if bar.late and bar.window_end is not None:
        details.append(tr("{time} late", time=duration(bar.end - bar.window_end)))
    if bar.start > bar.arrival:
        details.append(tr("waits {time}", time=duration(bar.start - bar.arrival)))
    return [detail for detail in details if text_width(detail, font) <= width]


def _draw_state(painter: QPainter, bar: Bar, room: QRectF, colour: QColor) -> None:
    """Put the symbols in a corner, and take their place out of `room`."""
    marks: list[symbols.Symbol] = [symbols.warning] if bar.late else []
    if bar.pinned:
        marks.append(symbols.padlock if bar.locked else symbols.pin)
    size = min(symbols.SIZE, room.width() - 2, room.height() - 3)
    if not marks or size < SMALLEST_TYPE / 2:
        return
    in_a_row = room.width() >= len(marks) * (size + 2) + 2
    spot = QRectF(room.left() + min(3, (room.width() - size) / 2), room.top() + 2, size, size)
    for mark in marks:
        symbols.draw_symbol(painter, mark, spot, colour)
        spot.translate(size + 2 if in_a_row else 0, 0 if in_a_row else size + 2)
    if room.height() > 3 * size or not in_a_row:
        room.setTop(spot.bottom() if in_a_row else spot.top())
    else:
        room.setLeft(spot.left())


def _track_step(lane: Lane, frame: Frame) -> float:
    return max(2.0, min(7.0, (frame.margin - 3) / lane.tracks))


def _offset(track: int, step: float, frame: Frame) -> float:
    """How far a track lies from the bars. Tracks that do not fit share the last one."""
    return round(min((track + 1) * step, frame.margin - 3)) + 0.5
