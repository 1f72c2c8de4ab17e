"""A titled plot in the window's colours and the planner's number formats."""

import math
from collections.abc import Iterable, Sequence
from functools import partial
from html import escape
from typing import Any

import numpy as np
import pyqtgraph
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QLabel, QSizePolicy, QVBoxLayout, QWidget

from bapdesk.language import figure, number
from bapdesk.ui.looks.ink import Ink, translucent

# For pyqtgraph: the spacing of an axis's ticks, and their values.
Ticks = list[tuple[float, Sequence[float]]]


class Plot(QWidget):
    def __init__(self, title: str, across: str = "", up: str = "") -> None:
        super().__init__()
        self._title = title
        self._axis_titles = {"bottom": across, "left": up}
        self.finest_step = {"bottom": 0.001, "left": 0.001}
        # What the legend lists, as (symbol, name, colour).
        self._keys: list[tuple[str, str, QColor]] = []
        # The legend stands above the plot, where it hides no curve.
        self.heading = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.canvas = pyqtgraph.PlotWidget(enableMenu=False)
        self.canvas.setMinimumSize(200, 110)
        self.canvas.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.canvas.setFrameShape(QLabel.Shape.StyledPanel)
        self.item = self.canvas.getPlotItem()
        self.item.setContentsMargins(4, 8, 12, 2)
        self.item.showGrid(x=False, y=True, alpha=0.15)
        self.item.setMouseEnabled(x=False, y=False)
        self.item.hideButtons()
        for side in self._axis_titles:
            axis = self.item.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.tickValues = partial(self._round_values, side)
            axis.tickStrings = _tick_texts
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.heading)
        layout.addWidget(self.canvas, 1)
        self.clear()

    @property
    def ink(self) -> Ink:
        return Ink.of(self.palette(), self.font())

    def clear(self, across: str | None = None) -> None:
        """Remove everything drawn, and take up the current colours."""
        ink = self.ink
        self.item.clear()
        self.canvas.setBackground(ink.paper)
        if across is not None:
            self._axis_titles["bottom"] = across
        for side, title in self._axis_titles.items():
            axis = self.item.getAxis(side)
            axis.setPen(ink.tint(0.45))
            axis.setTextPen(ink.muted)
            axis.setTickFont(ink.font(-1))
            if title:
                axis.setLabel(escape(title), color=ink.muted.name())
        self._keys = []
        self._write_heading()

    def add_key(self, symbol: str, name: str, colour: QColor) -> None:
        self._keys.append((symbol, name, colour))
        self._write_heading()

    def line(self, name: str, colour: QColor, width: int = 2, dashed: bool = False) -> Any:
        """An empty curve, for `set_points`."""
        style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
        if name:
            self.add_key("╍" if dashed else "▬" if width > 1 else "—", name, colour)
        pen = pyqtgraph.mkPen(colour, width=width, style=style)
        return self.item.plot(pen=pen, antialias=True)

    def dots(self, name: str, index: int, points: Sequence[tuple[float, float]]) -> None:
        """Joined marks, whose shape tells series apart as well as their colour."""
        shape, symbol = _SHAPES[index % len(_SHAPES)]
        colour = self.ink.series(index)
        self.add_key(symbol, name, colour)
        curve = self.item.plot(
            pen=translucent(colour, 110), symbol=shape, symbolSize=8, symbolBrush=colour,
            symbolPen=None,
        )  # fmt: skip
        set_points(curve, points)

    def bars(self, name: str, colour: QColor, hollow: bool = False, **geometry: object) -> None:
        """`geometry` is that of pyqtgraph's BarGraphItem: x, width, y0, height…"""
        if name:
            self.add_key("□" if hollow else "■", name, colour)
        brush, pen = (translucent(colour, 70), colour) if hollow else (colour, QColor(0, 0, 0, 0))
        self.item.addItem(pyqtgraph.BarGraphItem(brush=brush, pen=pen, **geometry))

    def name_positions(self, names: Sequence[str], side: str = "bottom") -> None:
        """Label 0, 1, 2… of an axis, leaving out as many as there is no room for."""
        axis = self.item.getAxis(side)
        metrics = self.fontMetrics()
        widest = max(map(metrics.horizontalAdvance, names), default=0) + 12
        room = widest if side == "bottom" else metrics.height()

        def positions(lowest: float, highest: float, pixels: float) -> Ticks:
            step = max(1, math.ceil(room * abs(highest - lowest) / max(1.0, pixels)))
            return [(step, list(range(0, len(names), step)))]

        axis.tickValues = positions
        axis.tickStrings = lambda values, *_: [names[value] for value in values]
        axis.picture = None

    def use_log_scale(self) -> None:
        self.item.setLogMode(y=True)
        axis = self.item.getAxis("left")
        axis.tickValues = _powers_of_ten
        axis.tickStrings = lambda powers, *_: [
            number(10**power) if power >= 0 else figure(10.0**power) for power in powers
        ]

    def _round_values(self, side: str, lowest: float, highest: float, pixels: float) -> Ticks:
        """pyqtgraph's own ticks take no account of how wide 1,800,000 is."""
        lowest, highest = sorted((lowest, highest))
        metrics = self.fontMetrics()
        room = metrics.horizontalAdvance(number(highest, 0 if highest - lowest > 20 else 2)) + 12
        if side == "left":
            room = 2 * metrics.height()
        least = max((highest - lowest) * room / max(1.0, pixels), self.finest_step[side])
        power = 10.0 ** math.floor(math.log10(least))
        step = next(size * power for size in (1, 2, 5, 10) if size * power >= least)
        counts = range(math.ceil(lowest / step), math.floor(highest / step) + 1)
        return [(step, [count * step for count in counts])]

    def _write_heading(self) -> None:
        keys = (
            f'<span style="white-space:pre"><font color="{colour.name()}">{symbol}</font> '
            f"{escape(name)}</span>"
            for symbol, name, colour in self._keys
        )
        self.heading.setText("&nbsp;&nbsp; ".join((f"<b>{escape(self._title)}</b>", *keys)))


_SHAPES = (("o", "●"), ("s", "■"), ("t1", "▲"), ("d", "◆"), ("t", "▼"), ("star", "★"), ("+", "+"))


def set_points(curve: Any, points: Iterable[tuple[float, float | None]]) -> None:
    """Points without a value are left out."""
    known = np.array([point for point in points if point[1] is not None], float).reshape(-1, 2)
    curve.setData(known[:, 0], known[:, 1])


def _tick_texts(values: list[float], scale: float, spacing: float) -> list[str]:
    decimals = max(0, math.ceil(-math.log10(spacing) - 1e-9)) if spacing else 0
    return [number(value, decimals) for value in values]


def _powers_of_ten(lowest: float, highest: float, pixels: float) -> Ticks:
    step = max(1, math.ceil(22 * (highest - lowest) / max(1.0, pixels)))
    return [(step, list(range(math.ceil(lowest), math.floor(highest) + 1, step)))]
