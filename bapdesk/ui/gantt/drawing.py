"""The one routine that draws a plan, on the screen, in an image or on paper."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from bapdesk.language import tr
from bapdesk.ui.gantt import bars, quay
from bapdesk.ui.gantt.axis import draw_axis
from bapdesk.ui.gantt.chart import Bar, Chart, to_minute
from bapdesk.ui.gantt.frame import Frame
from bapdesk.ui.looks.ink import Ink
from bapdesk.ui.widgets.text import CENTRE, draw_text, text_width

_THINNEST_FACE = 10  # pixels


@dataclass(frozen=True)
class Emphasis:
    """Which vessels stand out. `faded` and `outlined` are for showing differences."""

    selected: int | None = None
    faded: Collection[int] = ()
    outlined: Collection[int] = ()


NO_EMPHASIS = Emphasis()


def draw_chart(
    painter: QPainter, chart: Chart, frame: Frame, ink: Ink, emphasis: Emphasis = NO_EMPHASIS
) -> None:
    """Only what lies inside the frame is touched, so the plan's size does not matter."""
    whole, plot = frame.whole, frame.plot
    painter.fillRect(whole, ink.tint(0.04))
    painter.fillRect(plot, ink.paper)
    with clipped(painter, QRectF(plot.left(), whole.top(), plot.width(), whole.height())):
        draw_axis(painter, frame, ink)
    with clipped(painter, plot):
        quay.draw_closed_times(painter, chart, frame, ink)
        _draw_replan_line(painter, chart, frame, ink)  # under the bars, so that it hides no name
        _draw_vessels(painter, chart, frame, ink, emphasis)
        if emphasis.selected in chart.bar_of:
            _draw_selection(painter, chart, chart.bar_of[emphasis.selected], frame, ink)
        _draw_replan_flag(painter, chart, frame, ink)
    with clipped(painter, QRectF(whole.left(), plot.top(), whole.width(), plot.height())):
        quay.draw_berth_names(painter, chart, frame, ink)
    painter.setPen(QPen(ink.tint(0.3), 1))
    painter.drawLine(QLineF(whole.left(), plot.top(), whole.right(), plot.top()))
    painter.drawLine(QLineF(plot.left(), whole.top(), plot.left(), whole.bottom()))


@contextmanager
def clipped(painter: QPainter, box: QRectF) -> Iterator[None]:
    painter.save()
    try:
        painter.setClipRect(box)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        yield
    finally:
        painter.restore()


def draw_outline(
    painter: QPainter, box: QRectF, colour: QColor, style: Qt.PenStyle = Qt.PenStyle.SolidLine
) -> None:
    painter.setPen(QPen(colour, 2, style))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(box, 3, 3)


def _draw_vessels(
    painter: QPainter, chart: Chart, frame: Frame, ink: Ink, emphasis: Emphasis
) -> None:
    first, last = frame.first, frame.last
    in_sight = {berth: chart.lanes[berth].between(first, last) for berth in frame.visible_lanes}
    crowded = bars.is_crowded(sum(map(len, in_sight.values())), frame)
    shortest_with_face = _THINNEST_FACE / frame.scale
    for berth, row in in_sight.items():
        lane, placed = chart.lanes[berth], list(zip(row, frame.boxes(row), strict=True))
        near = lane.reaching(first, last)
        bars.draw_waiting(painter, near, lane, frame, ink.waiting, plain=crowded)
        bars.fill_bars(painter, placed, ink, emphasis.faded, crowded)
        bars.draw_window_ends(painter, [b for b in near if b.late or not crowded], lane, frame, ink)
        if not crowded:
            _shade_breaks(painter, placed, quay.closed_hours(chart, frame, berth))
        for bar, box in placed:
            if bar.end - bar.start >= shortest_with_face:
                bars.draw_face(painter, bar, box, frame, ink, bar.vessel in emphasis.faded)
            if bar.vessel in emphasis.outlined and not crowded:
                draw_outline(painter, box.adjusted(1, 1, -1, -1), ink.waiting)


def _shade_breaks(painter: QPainter, placed: bars.Placed, nights: list[QRectF]) -> None:
    """A vessel keeps its berth while work pauses; that part of its bar is darker."""
    shade = QColor(0, 0, 0, 48)
    for night in nights:
        for _, box in placed:
            if night.intersects(box):
                painter.fillRect(night.intersected(box), shade)


def _draw_selection(painter: QPainter, chart: Chart, bar: Bar, frame: Frame, ink: Ink) -> None:
    lane = chart.lanes[bar.berth]
    bars.draw_waiting(painter, [bar], lane, frame, ink.text, plain=False)
    bars.draw_window_ends(painter, [bar], lane, frame, ink, strong=True)
    draw_outline(painter, frame.box(bar), ink.paper)
    draw_outline(painter, frame.box(bar).adjusted(-1.5, -1.5, 1.5, 1.5), ink.text)


def _draw_replan_line(painter: QPainter, chart: Chart, frame: Frame, ink: Ink) -> None:
    if since := chart.scenario.rules.replan_from:
        x = frame.x(to_minute(since))
        painter.setPen(QPen(ink.good, 2, Qt.PenStyle.DashLine))
        painter.drawLine(QLineF(x, frame.plot.top(), x, frame.plot.bottom()))


def _draw_replan_flag(painter: QPainter, chart: Chart, frame: Frame, ink: Ink) -> None:
    if since := chart.scenario.rules.replan_from:
        x, text, font = frame.x(to_minute(since)), tr("Replanned from here"), ink.font(-2)
        flag = QRectF(x, frame.plot.top(), text_width(text, font) + 10, ink.pixels + 1)
        painter.fillRect(flag, ink.good)
        draw_text(painter, flag, text, font, ink.paper, CENTRE)
