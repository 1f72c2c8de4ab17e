"""The chart on the screen: panning, zooming, tooltips and selection."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QPointF, QRectF, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import (
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QToolTip, QWidget

from bapdesk.language import tr
from bapdesk.ui.gantt.chart import Bar, Chart
from bapdesk.ui.gantt.drawing import Emphasis, draw_chart
from bapdesk.ui.gantt.frame import Frame, lowest_lane, plot_area
from bapdesk.ui.gantt.period import Period
from bapdesk.ui.gantt.tooltips import berth_tip, stay_tip
from bapdesk.ui.looks.ink import Ink

Key = Qt.Key
ARROWS = {Key.Key_Left: (-1, 0), Key.Key_Right: (1, 0), Key.Key_Up: (0, -1), Key.Key_Down: (0, 1)}
ZOOM_STEP = 1.5
_TALLEST_LANE = 260


class GanttView(QAbstractScrollArea):
    picked = Signal(object)  # the vessel's position in the chart's scenario, or None

    def __init__(self, period: Period, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.period = period
        self.chart: Chart | None = None
        self.emphasis = Emphasis()
        # A chart above or below this one, with whose time axis this one lines up.
        self.aligned_with: GanttView | None = None
        self._grip: QPointF | None = None
        self._panning = False
        self.setAccessibleName(tr("Berth chart"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.horizontalScrollBar().valueChanged.connect(self._scroll_time)
        period.changed.connect(self._follow_period)

    def show_chart(self, chart: Chart | None, emphasis: Emphasis) -> None:
        self.chart, self.emphasis = chart, emphasis
        self._fit_lanes()
        self.viewport().update()

    def select(self, vessel: int | None) -> None:
        """Outline a vessel and bring it into sight."""
        self.emphasis = replace(self.emphasis, selected=vessel)
        if bar := self.selected_bar():
            self.reveal(bar)
        self.viewport().update()

    def selected_bar(self) -> Bar | None:
        vessel = self.emphasis.selected
        return self.chart.bar_of.get(vessel) if self.chart and vessel is not None else None

    def reveal(self, bar: Bar) -> None:
        self.period.reveal(bar.start, bar.end)
        frame, scroll = self.frame(), self.verticalScrollBar()
        top = round(bar.berth * frame.lane_height)
        lowest = round(top + frame.lane_height - frame.plot.height())
        scroll.setValue(min(top, max(lowest, scroll.value())))

    def ink(self) -> Ink:
        return Ink.of(self.palette(), self.font())

    def frame(self) -> Frame:
        plot = self._plot()
        if self.aligned_with:
            other = self.aligned_with._plot()
            plot.setLeft(max(plot.left(), other.left()))
            plot.setRight(min(plot.right(), other.right()))
        lanes = len(self.chart.lanes) if self.chart else 0
        height = max(lowest_lane(self.ink()), min(plot.height() // max(1, lanes), _TALLEST_LANE))
        whole, scrolled = QRectF(self.viewport().rect()), self.verticalScrollBar().value()
        return Frame(whole, plot, self.period.first, self.period.last, height, lanes, scrolled)

    def bar_at(self, point: QPointF) -> Bar | None:
        return self.frame().bar_at(self.chart, point) if self.chart else None

    def draw(self, painter: QPainter) -> None:
        if self.chart:
            draw_chart(painter, self.chart, self.frame(), self.ink(), self.emphasis)

    def minimumSizeHint(self) -> QSize:
        return QSize(240, 110)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            self.draw(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_lanes()

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), self._tip(QPointF(event.pos())), self.viewport())
            return True
        return super().viewportEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if bar := self.bar_at(event.position()):
            self._pick(bar)
        self._panning = False
        self._grip = None if event.button() == Qt.MouseButton.RightButton else event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is None:
            return
        moved = event.position() - self._grip
        if self._panning or moved.manhattanLength() >= QApplication.startDragDistance():
            self._panning, self._grip = True, event.position()
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self._shift(moved.x(), moved.y())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._grip is not None and not self._panning and not self.bar_at(event.position()):
            self._pick(None)
        self._grip = None
        self.viewport().unsetCursor()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """A double click on the time axis opens that day."""
        frame, point = self.frame(), event.position()
        if point.y() < frame.plot.top() and point.x() > frame.plot.left():
            self.period.show_days(1, frame.minute_at(point.x()))
        else:
            self.mousePressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        across, along = event.angleDelta().x() / 120, event.angleDelta().y() / 120
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.period.zoom(1.25**along, self.frame().minute_at(event.position().x()))
        elif event.modifiers() or not self.verticalScrollBar().maximum():
            self._shift(60 * (across + along), 0)
        else:
            self._shift(60 * across, 60 * along)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        period = self.period
        match event.key():
            case key if key in ARROWS:
                self._pick(self._neighbour(*ARROWS[Key(key)]))
            case Key.Key_Escape:
                self._pick(None)
            case Key.Key_PageUp | Key.Key_PageDown:
                period.step_days(1 if event.key() == Key.Key_PageDown else -1)
            case Key.Key_Home:
                period.show(period.plan_first, period.span, period.is_whole)
            case Key.Key_End:
                period.show(period.plan_last - period.span, period.span, period.is_whole)
            case Key.Key_Plus | Key.Key_Equal:
                period.zoom(ZOOM_STEP)
            case Key.Key_Minus:
                period.zoom(1 / ZOOM_STEP)
            case _:
                event.ignore()

    def _pick(self, bar: Bar | None) -> None:
        vessel = bar.vessel if bar else None
        self.select(vessel)
        self.picked.emit(vessel)

    def _neighbour(self, later: int, lower: int) -> Bar | None:
        """The next vessel on the berth, or the nearest in time on the next berth in use."""
        if self.chart is None:
            return None
        bar = self.selected_bar()
        if bar is None:
            bars = self.chart.bar_of.values()
            return min(bars, key=lambda b: (b.end <= self.period.first, b.start), default=None)
        if later:
            row = self.chart.lanes[bar.berth].bars
            return row[max(0, min(row.index(bar) + later, len(row) - 1))]
        lanes = (lane for lane in self.chart.lanes[bar.berth :: lower][1:] if lane.bars)
        row = next((lane.bars for lane in lanes), [bar])
        return min(row, key=lambda other: abs(other.start + other.end - bar.start - bar.end))

    def _tip(self, point: QPointF) -> str:
        frame = self.frame()
        if self.chart is None or not frame.plot.top() <= point.y() < frame.top(frame.lanes):
            return ""
        if bar := self.bar_at(point):
            return stay_tip(self.chart.scenario, self.chart.plan.stay_of[bar.vessel])
        minute = frame.minute_at(point.x()) if point.x() >= frame.plot.left() else None
        return berth_tip(self.chart.scenario, frame.berth_at(point.y()), minute)

    def _plot(self) -> QRectF:
        whole = QRectF(self.viewport().rect())
        return plot_area(self.chart, whole, self.ink()) if self.chart else whole

    def _shift(self, right: float, down: float) -> None:
        if right:
            self.period.pan(-right / self.frame().scale)
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() - round(down))

    def _fit_lanes(self) -> None:
        frame, scroll = self.frame(), self.verticalScrollBar()
        scroll.setRange(0, max(0, round(frame.lanes * frame.lane_height - frame.plot.height())))
        scroll.setPageStep(round(frame.plot.height()))
        scroll.setSingleStep(round(frame.lane_height))

    def _follow_period(self) -> None:
        period, scroll = self.period, self.horizontalScrollBar()
        with QSignalBlocker(scroll):
            # Panning past either end of the plan stretches the bar's range to match.
            last = max(period.plan_last - period.span, period.first)
            scroll.setRange(round(min(period.plan_first, period.first)), round(last))
            scroll.setPageStep(round(period.span))
            scroll.setSingleStep(round(period.span / 24))
            scroll.setValue(round(period.first))
        self.viewport().update()

    def _scroll_time(self, minute: int) -> None:
        self.period.show(minute, self.period.span)
