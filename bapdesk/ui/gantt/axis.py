"""The time axis and its grid: days over hours when close, months over days when far."""

from collections.abc import Iterator
from datetime import datetime
from itertools import pairwise

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter, QPen

from bapdesk import language
from bapdesk.model.hours import DAY_MINUTES
from bapdesk.ui.gantt.chart import WEEK_MINUTES, to_minute, to_moment
from bapdesk.ui.gantt.frame import Frame
from bapdesk.ui.looks.ink import Ink, translucent
from bapdesk.ui.widgets.text import CENTRE, draw_text, text_width

# A stretch of the axis, and its names from the longest to the shortest.
Band = tuple[int, int, tuple[str, ...]]
_CLOCK_STEPS = (15, 30, 60, 120, 180, 360, 720)


def draw_axis(painter: QPainter, frame: Frame, ink: Ink) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)  # the grid is upright
    plot, top = frame.plot, frame.whole.top()
    middle = (top + plot.top()) / 2
    upper = QRectF(plot.left(), top + 1, plot.width(), middle - top)
    lower = QRectF(plot.left(), middle, plot.width(), plot.top() - middle)
    day_width = DAY_MINUTES * frame.scale
    if day_width >= 1:
        _shade_weekends(painter, frame, ink)
    if day_width >= 5.5 * ink.pixels:
        _draw_hours(painter, frame, ink, lower)
        _draw_bands(painter, frame, ink, upper, _days(frame, with_month=True), major=True)
    elif day_width >= 0.3 * ink.pixels:
        bands = _days(frame, with_month=False) if day_width >= 1.4 * ink.pixels else _weeks(frame)
        _draw_bands(painter, frame, ink, lower, bands, major=False)
        _draw_bands(painter, frame, ink, upper, _months(frame), major=True)
    else:
        if day_width >= 0.2:
            _draw_bands(painter, frame, ink, lower, _months(frame, with_year=False), major=False)
        _draw_bands(painter, frame, ink, upper, _years(frame), major=True)


def multiples(step: int, frame: Frame) -> range:
    """Every `step` minutes, from the last one before the frame to its end."""
    return range(int(frame.first // step) * step, int(frame.last) + 1, step)


def _shade_weekends(painter: QPainter, frame: Frame, ink: Ink) -> None:
    for monday in multiples(WEEK_MINUTES, frame):
        left, right = frame.x(monday + 5 * DAY_MINUTES), frame.x(monday + WEEK_MINUTES)
        top = frame.whole.top()
        box = QRectF(left, top, right - left, frame.plot.top() - top)
        painter.fillRect(box, translucent(ink.text, 16))


def _draw_hours(painter: QPainter, frame: Frame, ink: Ink, row: QRectF) -> None:
    font = ink.font(-2)
    short = text_width("00", font) + 11
    full = text_width("00:00", font) + 12
    in_full = frame.scale * 180 >= full
    room = full if in_full else short
    step = next((s for s in _CLOCK_STEPS if s * frame.scale >= room), _CLOCK_STEPS[-1])
    minutes = [minute for minute in multiples(step, frame) if minute % DAY_MINUTES]
    painter.setPen(QPen(ink.tint(0.07), 1))
    painter.drawLines([_upright(frame, minute, row.bottom() - 3) for minute in minutes])
    for minute in minutes:
        box = QRectF(frame.x(minute) - room / 2, row.top(), room, row.height() - 2)
        if row.left() - 4 <= box.left() and box.right() <= row.right() + 4:
            text = to_moment(minute).strftime("%H:%M" if in_full else "%H")
            draw_text(painter, box, text, font, ink.muted, CENTRE)


def _draw_bands(
    painter: QPainter, frame: Frame, ink: Ink, row: QRectF, bands: Iterator[Band], major: bool
) -> None:
    font = ink.font(bold=True) if major else ink.font(-2)
    colour = ink.text if major else ink.muted
    pen = QPen(ink.tint(0.28 if major else 0.1), 1)
    for first, last, names in bands:
        painter.setPen(pen)
        painter.drawLine(_upright(frame, first, row.top()))
        box = QRectF(frame.x(first), row.top(), frame.x(last) - frame.x(first), row.height())
        box = box.intersected(row)
        if name := next((n for n in names if text_width(n, font) + 3 <= box.width()), None):
            draw_text(painter, box, name, font, colour, CENTRE)


def _upright(frame: Frame, minute: int, top: float) -> QLineF:
    x = round(frame.x(minute))
    return QLineF(x, top, x, min(frame.plot.bottom(), frame.top(frame.lanes)))


def _days(frame: Frame, with_month: bool) -> Iterator[Band]:
    weekdays = language.current().weekdays
    roomy = DAY_MINUTES * frame.scale >= 44
    for minute in multiples(DAY_MINUTES, frame):
        date = to_moment(minute)
        names = (language.day(date), f"{weekdays[date.weekday()]} {date.day}", str(date.day))
        yield minute, minute + DAY_MINUTES, names[0 if with_month else 1 if roomy else 2 :]


def _weeks(frame: Frame) -> Iterator[Band]:
    for monday in multiples(WEEK_MINUTES, frame):
        first, last = to_moment(monday).day, to_moment(monday + 6 * DAY_MINUTES).day
        yield monday, monday + WEEK_MINUTES, (f"{first}–{last}",)


def _months(frame: Frame, with_year: bool = True) -> Iterator[Band]:
    first, last = (12 * d.year + d.month - 1 for d in map(to_moment, (frame.first, frame.last)))
    starts = (datetime(month // 12, month % 12 + 1, 1) for month in range(first, last + 2))
    for start, end in pairwise(starts):
        name = language.current().months[start.month - 1]
        names = (f"{name} {start.year}", name) if with_year else (name, name[0])
        yield to_minute(start), to_minute(end), names


def _years(frame: Frame) -> Iterator[Band]:
    step = 1 if 365 * DAY_MINUTES * frame.scale >= 44 else 10
    for year in range(
        to_moment(frame.first).year // step * step, to_moment(frame.last).year + 1, step
    ):
        name = f"{year}–{year + step - 1}" if step > 1 else str(year)
        yield (
            to_minute(datetime(year, 1, 1)),
            to_minute(datetime(year + step, 1, 1)),
            (name, str(year)),
        )
