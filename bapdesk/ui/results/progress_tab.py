"""The Progress tab: how a search is going, or how it went."""

import math
from collections.abc import Sequence
from typing import Any

from PySide6.QtWidgets import QVBoxLayout

from bapdesk.language import money, number, percent, tr
from bapdesk.model.run import TracePoint
from bapdesk.model.settings import Method, Settings
from bapdesk.report.table import CellKind, cell_text
from bapdesk.ui.document import Document
from bapdesk.ui.results.plot import Plot, set_points
from bapdesk.ui.results.tab import Tab
from bapdesk.ui.widgets.labels import MutedLabel, PlainLabel

_AXIS_WIDTH = 84  # the same for both plots, so that their iterations line up


class ProgressTab(Tab):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._solving: Settings | None = None
        self._trace: Sequence[TracePoint] = ()
        # Each curve, by the field of the trace that it shows.
        self.curves: dict[str, Any] = {}
        self._laid_out_for: object = None
        document.current_run_changed.connect(self.invalidate)
        document.runs_changed.connect(self.invalidate)

    def follow(self, solving: Settings | None, trace: Sequence[TracePoint] = ()) -> None:
        """Show a search under way; with None, the current run again."""
        self._solving, self._trace = solving, trace
        self.invalidate()

    def why_empty(self) -> tuple[str, str] | None:
        run = self._document.current_run
        if self._solving and not self._trace:
            return tr("Starting the search…"), tr("The cost is plotted here as the search goes on.")
        if self._solving or (run and run.trace and run.settings):
            return None
        if run:
            return tr("No search to show"), tr(
                "{run} was made without a search. Choose another run, or press Solve.", run=run.name
            )
        return tr("No search yet"), tr("Press Solve, and watch the cost come down here.")

    def build(self, layout: QVBoxLayout) -> None:
        self.title, self.figures = PlainLabel(larger=3, bold=True), MutedLabel()
        self.cost_plot = Plot(tr("Cost"))
        self.temperature_plot = Plot(tr("Temperature"))
        self.temperature_plot.use_log_scale()
        layout.addWidget(self.title)
        layout.addWidget(self.figures)
        for plot, share in ((self.cost_plot, 5), (self.temperature_plot, 2)):
            plot.item.getAxis("left").setWidth(_AXIS_WIDTH)
            layout.addWidget(plot, share)

    def fill(self) -> None:
        run, settings, trace = self._document.current_run, self._solving, self._trace
        if settings:
            self.title.setText(tr("{method}: searching…", method=settings.label))
        elif run and run.settings:
            settings, trace = run.settings, run.trace
            self.title.setText(run.name)
        else:
            return
        method = settings.method
        fields = [f for f in _fields(method) if any(getattr(p, f) is not None for p in trace)]
        if (method, fields, self.cost_plot.ink) != self._laid_out_for:
            self._laid_out_for = method, fields, self.cost_plot.ink
            self._lay_out(method, fields)
        by_iteration = method in (Method.SA, Method.GA)
        across = [point.iteration if by_iteration else point.seconds for point in trace]
        for field, curve in self.curves.items():
            set_points(curve, zip(across, (getattr(point, field) for point in trace), strict=True))
        for plot in (self.cost_plot, self.temperature_plot):
            plot.finest_step["bottom"] = 1 if by_iteration else 0.001
            plot.item.setXRange(0, across[-1] or 1, padding=0.01)
        _close_in(self.cost_plot, [point for point in trace if point.best and point.bound])
        self.figures.setText(" · ".join(_figures(trace[-1], method)))

    def _lay_out(self, method: Method, fields: list[str]) -> None:
        across = {Method.SA: tr("Iteration"), Method.GA: tr("Generation")}.get(
            method, tr("Seconds")
        )
        cost, heat, ink = self.cost_plot, self.temperature_plot, self.cost_plot.ink
        cost.clear(across)
        heat.clear()
        heat.setVisible("temperature" in fields)
        current = tr("Best of the generation") if method is Method.GA else tr("Current")
        # Wide pens are slow on jagged curves, so those are thin.
        looks = {
            "mean": (cost, tr("Population mean"), ink.series(1), 1, False),
            "current": (cost, current, ink.tint(0.45), 1, False),
            "best": (cost, tr("Best so far"), ink.series(0), 2, False),
            "bound": (cost, tr("No plan can cost less (bound)"), ink.good, 2, True),
            "temperature": (heat, "", ink.bad, 1, False),
        }
        self.curves = {field: looks[field][0].line(*looks[field][1:]) for field in fields}


def _close_in(plot: Plot, points: list[TracePoint]) -> None:
    """The first plan and the first bound lie so far apart that they would flatten the rest."""
    late = [point for point in points if point.seconds >= points[-1].seconds / 10]
    if late and late[0].best and late[0].bound:
        margin = max(late[0].best - late[0].bound, 0.005 * late[0].best)
        plot.item.setYRange(late[0].bound - margin / 2, late[0].best + margin)
    else:
        plot.item.enableAutoRange(y=True)


def _fields(method: Method) -> tuple[str, ...]:
    if method in (Method.SA, Method.GA):
        return "mean", "current", "best", "bound", "temperature"
    return "best", "bound"


def _figures(point: TracePoint, method: Method) -> list[str]:
    if point.best is None:
        figures = [tr("No plan keeps every window yet")]
    else:
        figures = [tr("Best cost {cost}", cost=money(point.best))]
    if point.bound:
        figures.append(tr("Bound {cost}", cost=money(point.bound)))
    if point.bound and point.best:
        gap = math.ceil(round(10_000 * max(0, point.best / point.bound - 1), 6)) / 10_000
        figures.append(tr("Gap {gap}", gap=percent(gap, 2)))  # rounded up, so that it stays true
    if method is Method.SA:
        figures.append(tr("{n} iterations", n=number(point.iteration)))
    if method is Method.GA:
        figures.append(tr("{n} generations", n=number(point.iteration)))
    return [*figures, cell_text(point.seconds, CellKind.SECONDS)]
