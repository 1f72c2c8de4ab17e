"""A plan cut into pages: for each day or week, the chart and the list of its vessels."""

from collections.abc import Iterator
from dataclasses import dataclass

from PySide6.QtCore import QLineF, QRectF, QSizeF
from PySide6.QtGui import QPainter, QPen

from bapdesk.language import duration, moment, money, tr
from bapdesk.model.cost import rejection_cost, waiting_minutes
from bapdesk.model.hours import DAY_MINUTES
from bapdesk.model.run import Run
from bapdesk.ui.gantt.chart import Chart, to_minute
from bapdesk.ui.gantt.drawing import draw_chart
from bapdesk.ui.gantt.frame import Frame, axis_height, lowest_lane, plot_area
from bapdesk.ui.gantt.headline import headline
from bapdesk.ui.gantt.legend import draw_legend, legend_height
from bapdesk.ui.gantt.period import period_title
from bapdesk.ui.gantt.tooltips import states
from bapdesk.ui.looks.ink import Ink
from bapdesk.ui.widgets.text import RIGHT, draw_text, text_width

_ROW = 15.0
_FOOT = 18.0
_TALLEST_LANE, _FAIR_LANE = 120.0, 64.0
_COLUMN_SHARES = (0.185, 0.07, 0.085, 0.11, 0.11, 0.11, 0.11, 0.065, 0.155)

Row = tuple[str, ...]


@dataclass(frozen=True)
class Page:
    """Some berths' lanes over a period, then as much of the period's list as there is room for."""

    first: float
    last: float
    berths: range = range(0)
    lane_height: float = 0.0
    rows: tuple[Row, ...] = ()


class Sheets:
    """Lays a run out on sheets of one size, measured in screen pixels."""

    def __init__(self, run: Run, size: QSizeF, ink: Ink) -> None:
        self._run, self._size, self._ink = run, size, ink
        self._chart = Chart(run.scenario, run.plan)
        self._headline = headline(run)
        self._head = 2 * ink.pixels + 26
        self._surround = axis_height(ink) + legend_height(size.width(), ink)

    def height_for(self, page: Page) -> float:
        return self._head + self._surround + len(page.berths) * page.lane_height

    def pages(self, days: int) -> list[Page]:
        """Periods in which no vessel is in port are left out."""
        span = days * DAY_MINUTES
        pages: list[Page] = []
        for first in range(self._chart.first, self._chart.last, span):
            if rows := tuple(self._rows(first, first + span)):
                pages += self._period_pages(first, first + span, rows)
        return pages

    def draw(self, painter: QPainter, page: Page, footer: str = "") -> None:
        ink, width = self._ink, self._size.width()
        title, font = period_title(page.first, page.last), ink.font(5, bold=True)
        row = QRectF(0, 0, width, ink.pixels + 12)
        draw_text(painter, row, title, font, ink.text, RIGHT)
        row.setRight(width - text_width(title, font) - 20)
        draw_text(painter, row, self._run.scenario.name or tr("Berthing plan"), font, ink.text)
        row = QRectF(0, row.bottom(), width, ink.pixels + 6)
        draw_text(painter, row, f"{self._run.name} · {self._headline}", ink.font(), ink.muted)
        if page.berths:
            self._draw_lanes(painter, page)
        if page.rows:
            self._draw_list(painter, page.rows, self._list_top(page))
        if footer:
            foot = QRectF(0, self._size.height() - _FOOT + 4, width, _FOOT - 4)
            draw_text(painter, foot, footer, ink.font(-2), ink.muted, RIGHT)
            foot.setWidth(0.7 * width)
            draw_text(painter, foot, self._run.scenario.note, ink.font(-2), ink.muted)

    def _period_pages(self, first: int, last: int, rows: tuple[Row, ...]) -> Iterator[Page]:
        room = self._size.height() - self._head - self._surround - _FOOT
        count = len(self._chart.lanes)
        sheets = -(-count // max(1, int(room // (lowest_lane(self._ink) + 3))))
        each = -(-count // sheets)
        beside_list = (room - _ROW * (len(rows) + 2)) / each
        height = int(min(_TALLEST_LANE, room / each, max(beside_list, _FAIR_LANE)))
        groups = [range(top, min(count, top + each)) for top in range(0, count, each)]
        used = [g for g in groups if any(self._chart.lanes[b].reaching(first, last) for b in g)]
        *leading, berths = used or groups[:1]
        yield from (Page(first, last, group, height) for group in leading)
        while rows:
            top = self._list_top(Page(first, last, berths, height))
            fit = max(0, int((self._size.height() - _FOOT - top) // _ROW) - 1)
            yield Page(first, last, berths, height, rows[:fit])
            rows, berths = rows[fit:], range(0)

    def _list_top(self, page: Page) -> float:
        return self.height_for(page) + 6 if page.berths else self._head

    def _rows(self, first: int, last: int) -> Iterator[Row]:
        """The vessels in port during the period, berth by berth, then those turned away."""
        scenario = self._run.scenario
        for lane in self._chart.lanes:
            for bar in lane.reaching(first, last):
                if bar.end <= first or bar.arrival >= last:
                    continue
                stay, vessel = self._run.plan.stay_of[bar.vessel], scenario.vessels[bar.vessel]
                times = (vessel.arrival, stay.start, stay.end, vessel.window_end)
                yield (
                    *(vessel.name, vessel.voyage, scenario.berths[stay.berth].name),
                    *(moment(time) if time else "" for time in times),
                    duration(waiting_minutes(scenario, stay)) if bar.start > bar.arrival else "",
                    ", ".join(states(scenario, stay)),
                )
        for index in self._run.plan.rejected:
            vessel = scenario.vessels[index]
            if first <= to_minute(vessel.arrival) < last:
                price = tr("Cost {cost}", cost=money(rejection_cost(scenario, index).total))
                window_end = moment(vessel.window_end) if vessel.window_end else ""
                yield (
                    *(vessel.name, vessel.voyage, tr("Rejected"), moment(vessel.arrival)),
                    *("", "", window_end, "", price),
                )

    def _draw_lanes(self, painter: QPainter, page: Page) -> None:
        ink, width = self._ink, self._size.width()
        height = axis_height(ink) + len(page.berths) * page.lane_height
        whole = QRectF(0, self._head, width, height)
        plot, scrolled = plot_area(self._chart, whole, ink), page.berths.start * page.lane_height
        frame = Frame(
            whole, plot, page.first, page.last, page.lane_height, page.berths.stop, scrolled
        )
        draw_chart(painter, self._chart, frame, ink)
        painter.setPen(QPen(ink.tint(0.3), 1))
        painter.drawRect(whole)
        draw_legend(painter, QRectF(0, whole.bottom(), width, legend_height(width, ink)), ink)

    def _draw_list(self, painter: QPainter, rows: tuple[Row, ...], top: float) -> None:
        ink, width = self._ink, self._size.width()
        headings = (
            *(tr("Vessel"), tr("Voyage"), tr("Berth"), tr("Arrival"), tr("Start"), tr("End")),
            *(tr("Window end"), tr("Waiting"), tr("Status")),
        )
        painter.fillRect(QRectF(0, top, width, _ROW), ink.tint(0.08))
        for index, row in enumerate((headings, *rows)):
            left, y, font = 0.0, top + index * _ROW, ink.font(-1, bold=index == 0)
            for text, share in zip(row, _COLUMN_SHARES, strict=True):
                draw_text(
                    painter, QRectF(left + 4, y, share * width - 6, _ROW), text, font, ink.text
                )
                left += share * width
            painter.setPen(QPen(ink.tint(0.15), 0.5))
            painter.drawLine(QLineF(0, y + _ROW, width, y + _ROW))
