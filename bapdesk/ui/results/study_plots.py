"""A study's costs and times on one scenario: run by run, and as box plots."""

from collections.abc import Callable, Sequence

import numpy as np

from bapdesk.language import tr
from bapdesk.model.run import Run
from bapdesk.model.study import Study
from bapdesk.report.study import method_names, runs_of
from bapdesk.ui.results.plot import Plot, set_points

Measure = Callable[[Run], float]
_BOX_HEIGHT = 0.5


def draw_each_run(plot: Plot, study: Study, scenario: int, measure: Measure) -> None:
    plot.clear(tr("Seed"))
    place = {seed: index for index, seed in enumerate(study.seeds)}
    for method, name in enumerate(method_names(study)):
        trials = (t for t in study.trials if (t.scenario, t.method) == (scenario, method))
        plot.dots(name, method, [(place[t.seed], measure(t.run)) for t in trials if t.run])
    plot.name_positions([str(seed) for seed in study.seeds])


def draw_boxes(plot: Plot, study: Study, scenario: int, measure: Measure) -> None:
    """A row for each method, so that long names stay level."""
    plot.clear()
    names = method_names(study)
    for method in range(len(names)):
        if values := [measure(run) for run in runs_of(study, scenario, method)]:
            _draw_box(plot, method, values)
    plot.name_positions(names, "left")
    plot.item.showGrid(x=True, y=False)
    plot.item.invertY()
    plot.item.setYRange(-0.6, len(names) - 0.4, padding=0)


def _draw_box(plot: Plot, row: int, values: Sequence[float]) -> None:
    """The middle half of the runs, the median, and whiskers to the lowest and the highest."""
    lowest, lower, median, upper, highest = np.percentile(values, (0, 25, 50, 75, 100))
    colour, half = plot.ink.series(row), _BOX_HEIGHT / 2
    plot.bars("", colour, True, x0=[lower], x1=[upper], y=[row], height=_BOX_HEIGHT)
    for end, edge in ((lowest, lower), (highest, upper)):
        whisker = [(end, row - half / 2), (end, row + half / 2), (end, row), (edge, row)]
        set_points(plot.line("", colour, width=1), whisker)
    set_points(plot.line("", colour, width=3), [(median, row - half), (median, row + half)])
