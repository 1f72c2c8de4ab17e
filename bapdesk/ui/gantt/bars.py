"""The vessels: bars, names and state, with waiting below and the window end above."""

from collections import defaultdict
from collections.abc import Collection

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen

from bapdesk.language import current, duration, tr
from bapdesk.model.scenario import DAY
from bapdesk.ui.gantt.chart import Bar, Lane, to_moment
from bapdesk.ui.gantt.frame import Frame
from bapdesk.ui.looks import symbols
from bapdesk.ui.looks.ink import Ink
from bapdesk.ui.widgets.text import (
    CENTRE,
    SMALLEST_TYPE,
    draw_label,
    draw_text,
    fit_name,
    text_width,
)

WHITE = QColor("white")
_SMOOTH = QPainter.RenderHint.Antialiasing

Placed = list[tuple[Bar, QRectF]]


def is_crowded(count: int, frame: Frame) -> bool:
    """With hundreds of small bars in sight, ornament would only blur them, and slow the chart."""
    return count > 250 and frame.plot.width() * len(frame.visible_lanes) < 90 * count


def fill_bars(
    painter: QPainter, placed: Placed, ink: Ink, faded: Collection[int], crowded: bool
) -> None:
    groups: dict[tuple[bool, bool, bool], list[QRectF]] = defaultdict(list)
    for bar, box in placed:
        groups[bar.late, bar.pinned, bar.vessel in faded].append(box)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setRenderHint(_SMOOTH, not crowded)
    for state, boxes in groups.items():
        painter.setBrush(ink.bar(*state))
        if crowded:
            painter.drawRects(boxes)
        else:
            for box in boxes:
                painter.drawRoundedRect(box, 3, 3)
    painter.setRenderHint(_SMOOTH)


def draw_waiting(
    painter: QPainter, bars: list[Bar], lane: Lane, frame: Frame, colour: QColor, plain: bool
) -> None:
    """A line under the lane from each arrival to the foot of its bar."""
    shortest = (2 if plain else 0) / frame.scale
    bars = [b for b in bars if b.start - b.arrival > shortest and b.arrival <= frame.last]
    if not bars:
        return
    lines, arrivals, offsets = [], [], _track_offsets(lane, frame)
    foot = frame.top(bars[0].berth) + frame.lane_height - frame.margin
    for bar in bars:
        left, right = frame.x(bar.arrival), frame.x(bar.start) + 1
        y = round(foot + offsets[bar.waiting_track])
        lines.append(QLineF(left, y, right, y))
        if not plain:
            lines.append(QLineF(right, y, right, foot))
            arrivals.append(QPointF(left, y))
    _draw_straight(painter, lines, QPen(colour, 2 if frame.margin > 9 else 1))
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    radius = min(3.5, frame.margin / 2.5)
    for point in arrivals:
        painter.drawEllipse(point, radius, radius)


def draw_window_ends(
    painter: QPainter, bars: list[Bar], lane: Lane, frame: Frame, ink: Ink, strong: bool = False
) -> None:
    """A thread over the lane from each bar to a triangle at the end of its window."""
    if not bars:
        return
    size, offsets = min(7.0, frame.margin - 1), _track_offsets(lane, frame)
    head = frame.top(bars[0].berth) + frame.margin
    threads, kept, overdue, missed = [], [], [], []
    for bar in bars:
        if bar.window_end is None or max(bar.end, bar.window_end) < frame.first:
            continue
        end, x = frame.x(bar.end) - 2, frame.x(bar.window_end)
        if bar.late:
            missed.append(QPointF(x, head))
            overdue.append(QLineF(x, head - size, end, head - size))
        else:
            y = round(head - offsets[bar.window_track])
            threads += [QLineF(end, head, end, y), QLineF(end, y, x, y)]
            kept.append(QPointF(x, y + size / 2))
    _draw_straight(painter, threads, QPen(ink.text if strong else ink.thread, 1))
    symbols.draw_window_ends(painter, kept, size, ink.text if strong else ink.muted)
    if missed:
        _draw_straight(painter, overdue, QPen(ink.bad, 1))
        symbols.draw_window_ends(painter, missed, size, ink.bad)


def draw_face(
    painter: QPainter, bar: Bar, box: QRectF, frame: Frame, ink: Ink, faded: bool
) -> None:
    """What is written on a bar. It keeps to the part in sight."""
    if bar.late and bar.window_end is not None:
        overdue = QRectF(box)
        overdue.setLeft(max(box.left(), frame.x(bar.window_end)))
        symbols.draw_hatching(painter, overdue, QColor(0, 0, 0, 110), frame.plot)
    room = frame.in_sight(box)
    colour = ink.text if faded else WHITE
    larger = _enlargement(room, ink)
    if bar.late or bar.pinned:
        _draw_state(painter, bar, room, colour, symbols.SIZE + larger)
    font = ink.font(larger, bold=True)
    padding = 6 if room.width() > 40 else 1
    label = fit_name(bar.name, int(room.width()) - padding, int(room.height()) - 3, font)
    if label is None:
        return
    small = ink.font(max(0, larger) // 3 - 1)
    line = small.pixelSize() + 3
    spare = 0 if label.upright else int((room.height() - label.height - 6) // line)
    details = _details(bar, small, room.width() - 6)[:spare] if spare > 0 else []
    room.setBottom(room.bottom() - line * len(details))
    painter.setPen(colour)
    draw_label(painter, label, room)
    top = room.center().y() + label.height / 2 + 1
    for index, detail in enumerate(details):
        row = QRectF(room.left(), top + index * line, room.width(), line)
        draw_text(painter, row, detail, small, colour, CENTRE)


def _enlargement(room: QRectF, ink: Ink) -> int:
    """On a screen on the wall the bars are large, and so are the names."""
    if room.height() < 2 * ink.pixels:
        return -2
    size = min(room.height(), room.width()) / ink.pixels
    return 6 if size > 11 else 3 if size > 7 else 0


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
        details.insert(0, tr("{time} late", time=duration(bar.end - bar.window_end)))
    if bar.start > bar.arrival:
        details.append(tr("waits {time}", time=duration(bar.start - bar.arrival)))
    return [detail for detail in details if text_width(detail, font) <= width]


def _draw_state(painter: QPainter, bar: Bar, room: QRectF, colour: QColor, size: float) -> None:
    """Put the symbols in a corner, and take their place out of `room`."""
    marks: list[symbols.Symbol] = [symbols.warning] if bar.late else []
    if bar.pinned:
        marks.append(symbols.padlock if bar.locked else symbols.pin)
    size = min(size, room.width() - 2, room.height() - 3)
    if size < SMALLEST_TYPE / 2:
        return
    in_a_row = room.width() >= len(marks) * (size + 2) + 2
    spot = QRectF(room.left() + min(3, (room.width() - size) / 2), room.top() + 2, size, size)
    for mark in marks:
        symbols.draw_symbol(painter, mark, spot, colour)
        spot.translate(size + 2 if in_a_row else 0, 0 if in_a_row else size + 2)
    if room.height() > 2 * size + 2 or not in_a_row:
        room.setTop(spot.bottom() if in_a_row else spot.top())
    else:
        room.setLeft(spot.left())


def _draw_straight(painter: QPainter, lines: list[QLineF], pen: QPen) -> None:
    """Level and upright lines are sharper, and much quicker, without smoothing."""
    painter.setRenderHint(_SMOOTH, False)
    painter.setPen(pen)
    painter.drawLines(lines)
    painter.setRenderHint(_SMOOTH)


def _track_offsets(lane: Lane, frame: Frame) -> list[float]:
    """How far each track lies from the bars. Tracks that do not fit share the last one."""
    room = frame.margin - 2
    step = max(3.0, min(7.0, room / lane.tracks))
    return [min((track + 1) * step, room) for track in range(lane.tracks)]
