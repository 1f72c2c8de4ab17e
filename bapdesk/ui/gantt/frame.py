"""Where times and berths fall on a surface."""

from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QPointF, QRectF

from bapdesk.language import tr
from bapdesk.ui.gantt.chart import Bar, Chart
from bapdesk.ui.looks.ink import Ink
from bapdesk.ui.looks.wording import berth_title
from bapdesk.ui.widgets.text import text_width

_FAR = 10_000  # pixels; Qt draws wrongly, or for ever, far outside the surface
_THINNEST_BAR = 2.0


@dataclass(frozen=True)
class Frame:
    """`plot` holds the lanes. The berths' names lie to its left and the time axis above it."""

    whole: QRectF
    plot: QRectF
    first: float
    last: float
    lane_height: float
    lanes: int
    scrolled: float = 0.0

    @cached_property
    def scale(self) -> float:
        """Pixels a minute."""
        return max(1.0, self.plot.width()) / (self.last - self.first)

    @cached_property
    def margin(self) -> float:
        """The room above and below a bar, for its window and waiting lines."""
        return max(5.0, min(0.17 * self.lane_height, 44.0))

    @cached_property
    def visible_lanes(self) -> range:
        last = (self.scrolled + self.plot.height() - 0.01) // self.lane_height
        return range(
            int((self.scrolled + 0.01) // self.lane_height), min(self.lanes, int(last) + 1)
        )

    @cached_property
    def _edges(self) -> tuple[float, float]:
        return self.plot.left(), self.plot.top()

    def x(self, minute: float) -> float:
        x = self._edges[0] + (minute - self.first) * self.scale
        return -_FAR if x < -_FAR else 2 * _FAR if x > 2 * _FAR else x

    def minute_at(self, x: float) -> float:
        return self.first + (x - self.plot.left()) / self.scale

    def top(self, berth: int) -> float:
        return self._edges[1] + berth * self.lane_height - self.scrolled

    def berth_at(self, y: float) -> int:
        """The nearest lane."""
        lane = (y - self.plot.top() + self.scrolled) // self.lane_height
        return max(0, min(self.lanes - 1, int(lane)))

    def period(self, berth: int, first: float, last: float) -> QRectF:
        left = self.x(first)
        return QRectF(left, self.top(berth), self.x(last) - left, self.lane_height)

    def box(self, bar: Bar) -> QRectF:
        return self.boxes([bar])[0]

    def boxes(self, bars: list[Bar]) -> list[QRectF]:
        """For bars of one berth. A hair is left between neighbours."""
        if not bars:
            return []
        x, top, height = (
            self.x,
            self.top(bars[0].berth) + self.margin,
            self.lane_height - 2 * self.margin,
        )
        return [
            QRectF(left := x(bar.start), top, max(_THINNEST_BAR, x(bar.end) - left - 1), height)
            for bar in bars
        ]

    def in_sight(self, box: QRectF) -> QRectF:
        """A box without what lies beyond the first and last minute."""
        left, right = max(box.left(), self._edges[0]), min(box.right(), self.plot.right())
        return QRectF(left, box.top(), right - left, box.height())

    def bar_at(self, chart: Chart, point: QPointF) -> Bar | None:
        """The bar under a point. A thin one is caught from a few pixels away."""
        if not chart.lanes or not self.plot.contains(point):
            return None
        minute, lane = self.minute_at(point.x()), chart.lanes[self.berth_at(point.y())]
        for reach in (0.0, 3 / self.scale):
            for bar in lane.between(minute - reach, minute + reach):
                box = self.box(bar)
                if box.top() - 2 <= point.y() <= box.bottom() + 2:
                    return bar
        return None


def axis_height(ink: Ink) -> float:
    return 2 * ink.pixels + 18


def lowest_lane(ink: Ink) -> float:
    return ink.pixels + 14


def plot_area(chart: Chart, whole: QRectF, ink: Ink) -> QRectF:
    """What is left of `whole` beside the berths' names and under the axis."""
    titles = sorted((berth_title(berth.name) for berth in chart.scenario.berths), key=len)[-5:]
    widest = max((text_width(title, ink.font(bold=True)) for title in titles), default=0)
    depth = text_width(tr("{size} m deep", size="00.0"), ink.font(-2))
    gutter = round(min(max(widest, depth) + 18, 0.2 * whole.width()))
    return whole.adjusted(gutter, axis_height(ink), 0, 0)
