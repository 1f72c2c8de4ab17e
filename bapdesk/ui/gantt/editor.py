"""The chart on which vessels can be moved, by mouse or by keyboard."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication

from bapdesk.model.run import Run
from bapdesk.ui.gantt.chart import Bar, Chart
from bapdesk.ui.gantt.drawing import Emphasis, draw_chart
from bapdesk.ui.gantt.move import Berthing, Move
from bapdesk.ui.gantt.move_drawing import draw_move
from bapdesk.ui.gantt.period import Period
from bapdesk.ui.gantt.view import ARROWS, GanttView, Key

_NUDGE_MINUTES = 15
_LONG_NUDGE_MINUTES = 60


class GanttEditor(GanttView):
    dropped = Signal(object)  # a Move, legal or not
    trying = Signal(bool)  # a move has begun or ended
    blocked = Signal()  # a move was begun on a plan that cannot be changed

    def __init__(self, period: Period) -> None:
        super().__init__(period)
        # The run on the chart, or None while that may not be changed.
        self.editable: Run | None = None
        self.trial: Move | None = None
        self._berthing: Berthing | None = None
        # The bar under the pressed button, and how many minutes into it the pointer took hold.
        self._held: tuple[Bar, float] | None = None
        self._pointer = QPointF()
        self._edge_timer = QTimer(self, interval=40)
        self._edge_timer.timeout.connect(self._scroll_at_edge)
        self.viewport().setMouseTracking(True)

    def show_chart(self, chart: Chart | None, emphasis: Emphasis) -> None:
        self.cancel_move()
        super().show_chart(chart, emphasis)

    def select(self, vessel: int | None) -> None:
        if self.trial and self.trial.vessel != vessel:
            self.cancel_move()
        super().select(vessel)

    def cancel_move(self) -> None:
        was_trying = self.trial is not None
        self.trial = self._berthing = self._held = None
        self._edge_timer.stop()
        self.viewport().unsetCursor()
        self.viewport().update()
        if was_trying:
            self.trying.emit(False)

    def draw(self, painter: QPainter) -> None:
        if not (self.chart and self.trial and self._berthing):
            super().draw(painter)
            return
        frame, ink = self.frame(), self.ink()
        leaving = {self.trial.vessel, *(stay.vessel for stay in self.trial.others)}
        draw_chart(painter, self.chart, frame, ink, Emphasis(faded=leaving))
        draw_move(painter, self.trial, self._berthing, frame, ink)

    def event(self, event: QEvent) -> bool:
        # While a move is tried, Escape is for cancelling it and not for a window shortcut.
        if event.type() == QEvent.Type.ShortcutOverride and self.trial:
            event.accept()
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.cancel_move()
        super().mousePressEvent(event)
        self._pointer = event.position()
        bar = self.bar_at(self._pointer)
        if bar and event.button() == Qt.MouseButton.LeftButton:
            self._held = bar, self.frame().minute_at(self._pointer.x()) - bar.start
            self._grip = None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        if self._held is None:
            over_bar = self.editable and not event.buttons() and self.bar_at(point)
            shape = Qt.CursorShape.OpenHandCursor if over_bar else Qt.CursorShape.ArrowCursor
            self.viewport().setCursor(shape)
            super().mouseMoveEvent(event)
        elif self.trial or (
            (point - self._pointer).manhattanLength() >= QApplication.startDragDistance()
        ):
            self._pointer = point
            self._follow_pointer()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._held:
            self._drop()
        super().mouseReleaseEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, modifiers = event.key(), event.modifiers()
        if self.trial and key == Key.Key_Escape:
            self.cancel_move()
        elif self.trial and key in (Key.Key_Return, Key.Key_Enter):
            self._drop()
        elif key in ARROWS and (self.trial or modifiers & Qt.KeyboardModifier.ShiftModifier):
            later, lower = ARROWS[Key(key)]
            far = modifiers & Qt.KeyboardModifier.ControlModifier
            self._nudge(later * (_LONG_NUDGE_MINUTES if far else _NUDGE_MINUTES), lower)
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.cancel_move()
        super().focusOutEvent(event)

    def _begin(self, bar: Bar) -> bool:
        if self.trial is None and self.editable and self.chart:
            self._berthing = Berthing(self.chart, bar.vessel)
            self.trial = Move(self.editable, bar.vessel, bar.berth, bar.start)
            self.trying.emit(True)
        elif self.trial is None:
            self._held = None
            self.blocked.emit()
        return self.trial is not None

    def _try(self, berth: int, start: int, queue_up: bool) -> None:
        """With `queue_up`, a vessel put on top of another takes its turn or the turn after it."""
        if self.trial and self._berthing:
            others = self._berthing.edges_around(berth, start) if queue_up else []
            moves = [replace(self.trial, berth=berth, start=each) for each in (start, *others)]
            self.trial = next((move for move in moves if move.adjustment.plan), moves[0])
            self.viewport().update()

    def _follow_pointer(self) -> None:
        if not (self._held and self._begin(self._held[0]) and self._berthing and self.trial):
            return
        frame = self.frame()
        berth = frame.berth_at(self._pointer.y())
        start = frame.minute_at(self._pointer.x()) - self._held[1]
        self._try(berth, self._berthing.snapped(berth, start, frame.scale), queue_up=True)
        shapes = Qt.CursorShape
        legal = self.trial.adjustment.plan is not None
        self.viewport().setCursor(shapes.ClosedHandCursor if legal else shapes.ForbiddenCursor)
        if not self._edge_timer.isActive():
            self._edge_timer.start()

    def _scroll_at_edge(self) -> None:
        """Holding a vessel beyond the edge brings more of the chart into sight."""
        plot, point = self.frame().plot.adjusted(0, 0, -8, -4), self._pointer
        right = max(plot.left(), min(point.x(), plot.right())) - point.x()
        down = max(plot.top(), min(point.y(), plot.bottom())) - point.y()
        if right or down:
            self._shift(max(-20, min(right, 20)), max(-20, min(down, 20)))
            self._follow_pointer()

    def _nudge(self, minutes: int, lanes: int) -> None:
        bar = self.selected_bar()
        if bar and self._begin(bar) and self.trial and self.chart:
            berth = max(0, min(self.trial.berth + lanes, len(self.chart.lanes) - 1))
            self._try(berth, self.trial.start + minutes, queue_up=bool(lanes))
            self.reveal(self.trial.bar)

    def _drop(self) -> None:
        move, bar = self.trial, self.selected_bar()
        self.cancel_move()
        if move and bar and (move.berth, move.start) != (bar.berth, bar.start):
            self.dropped.emit(move)
