"""The berths: their names, and when they are closed."""

from collections.abc import Iterator

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from bapdesk.language import figure, tr
from bapdesk.model.hours import DAY_MINUTES, daily_opening
from bapdesk.model.scenario import Berth, Scenario
from bapdesk.ui.gantt.axis import multiples
from bapdesk.ui.gantt.chart import Chart, to_minute
from bapdesk.ui.gantt.frame import Frame
from bapdesk.ui.looks.ink import Ink, translucent
from bapdesk.ui.looks.symbols import draw_hatching
from bapdesk.ui.looks.wording import berth_title
from bapdesk.ui.widgets.text import draw_label, draw_text, fit_name

CLOSED_HOURS_SHADE = 0.11


def draw_berth_names(painter: QPainter, chart: Chart, frame: Frame, ink: Ink) -> None:
    left, line = frame.whole.left(), ink.pixels + 4
    bold, small, muted = ink.font(bold=True), ink.font(-2), ink.muted
    rule = QPen(ink.tint(0.2), 1)
    for index in frame.visible_lanes:
        berth, top = chart.scenario.berths[index], frame.top(index)
        details = berth_details(berth)[: max(0, int((frame.lane_height - 6) // line) - 1)]
        middle = top + (frame.lane_height - line * (1 + len(details))) / 2
        box = QRectF(left + 8, middle, frame.plot.left() - left - 12, line)
        draw_text(painter, box, berth_title(berth.name), bold, ink.text)
        for detail in details:
            box.translate(0, line)
            draw_text(painter, box, detail, small, muted)
        y = round(top + frame.lane_height) - 0.5
        painter.setPen(rule)
        painter.drawLine(QLineF(left, y, frame.whole.right(), y))


def berth_details(berth: Berth) -> list[str]:
    details = []
    if berth.length:
        details.append(tr("{size} m long", size=figure(berth.length)))
    if berth.depth:
        details.append(tr("{size} m deep", size=figure(berth.depth)))
    opens, minutes = daily_opening(berth)
    if minutes < DAY_MINUTES:
        times = (opens, (opens + minutes) % DAY_MINUTES)
        details.append("–".join(f"{time // 60:02d}:{time % 60:02d}" for time in times))
    return details


def closed_hours(chart: Chart, frame: Frame, berth: int) -> list[QRectF]:
    """The nights of a berth with daily hours, unless they are too thin to see."""
    opens, minutes = daily_opening(chart.scenario.berths[berth])
    if (DAY_MINUTES - minutes) * frame.scale < 2:
        return []
    days = multiples(DAY_MINUTES, frame)
    return [
        frame.period(berth, day + opens + minutes, day + opens + DAY_MINUTES)
        for day in (days.start - DAY_MINUTES, *days)
    ]


def closed_periods(
    scenario: Scenario, berth: int, first: float, last: float
) -> Iterator[tuple[float, float, str]]:
    """Closures and the time outside the berth's availability, each with its reason."""
    quay = scenario.berths[berth]
    periods: list[tuple[float, float, str]] = [
        (to_minute(closure.start), to_minute(closure.end), closure.reason or tr("Closed"))
        for closure in scenario.closures_by_berth[berth]
    ]
    if quay.available_from:
        periods.append((first - 1, to_minute(quay.available_from), tr("Not available")))
    if quay.available_until:
        periods.append((to_minute(quay.available_until), last + 1, tr("Not available")))
    return (period for period in periods if period[0] < last and first < period[1])


def draw_closed_times(painter: QPainter, chart: Chart, frame: Frame, ink: Ink) -> None:
    shade, font = translucent(ink.text, round(255 * CLOSED_HOURS_SHADE)), ink.font(-1)
    for berth in frame.visible_lanes:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(shade)
        painter.drawRects(closed_hours(chart, frame, berth))
        for first, last, reason in closed_periods(chart.scenario, berth, frame.first, frame.last):
            box = frame.period(berth, first, last)
            draw_closure(painter, box, ink, frame.plot)
            box = frame.in_sight(box)
            if label := fit_name(reason, int(box.width()) - 4, int(0.85 * box.height()), font):
                painter.setPen(ink.text)
                draw_label(painter, label, box)


def draw_closure(painter: QPainter, box: QRectF, ink: Ink, within: QRectF) -> None:
    painter.fillRect(box, ink.tint(0.09))
    draw_hatching(painter, box, ink.tint(0.27), within)
