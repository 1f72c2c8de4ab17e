from dataclasses import replace

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bapdesk.model.run import Progress, TracePoint
from bapdesk.model.settings import Method, Settings
from bapdesk.solver.solve import solve
from tests.ports import at, small_port
from tests.ui.results.charts import (
    ALBA,
    CORVINA,
    DOURADO,
    better_run,
    click,
    open_tab,
    plain_run,
    press,
    read,
    spot,
    with_vessel,
)

Key, CTRL = Qt.Key, Qt.KeyboardModifier.ControlModifier


def points(curve):
    return list(zip(*curve.getOriginalDataset(), strict=True))


def click_row(view, row):
    click(view, view.visualRect(view.model().index(row, 0)).center())


@pytest.mark.parametrize(
    ("method", "extra", "field"),
    [(Method.SA, {"temperature": 40.0}, "temperature"), (Method.GA, {"mean": 40.0}, "mean")],
)
def test_a_search_is_plotted_live_by_iteration(open_pane, method, extra, field):
    pane, _ = open_pane(scenario=small_port())
    tab = open_tab(pane, pane.progress)
    trace = (TracePoint(0.1, 10, None, None, **extra), TracePoint(0.2, 20, 9.0, 7.0, **extra))
    pane.begin_solve(Settings(method))
    pane.show_progress(Progress(0.2, 0.5, trace))
    QApplication.processEvents()
    assert set(tab.curves) == {"current", "best", field}
    assert points(tab.curves["best"]) == [(20, 7)]
    assert points(tab.curves[field]) == [(10, 40), (20, 40)]
    assert tab.temperature_plot.isVisible() == (method is Method.SA)


def test_a_finished_best_plan_shows_cost_and_bound_closing_in(open_pane):
    trace = (TracePoint(0.5, 1, 120, 120), TracePoint(1, 2, 101, 101, bound=100))
    pane, _ = open_pane(plain_run(settings=Settings(), trace=trace))
    tab = open_tab(pane, pane.progress)
    assert points(tab.curves["best"]) == [(0.5, 120), (1, 101)]
    assert points(tab.curves["bound"]) == [(1, 100)]
    assert "Gap 1.00%" in tab.figures.text()


def test_the_report_holds_every_section(open_pane):
    pane, _ = open_pane(solve(small_port(), Settings(Method.SA, seconds=0.05)))
    tab, texts = open_tab(pane, pane.report), {}
    assert tab.plot.isVisible()
    for row in range(tab.sections.count()):
        click_row(tab.sections, row)
        texts[tab.sections.currentItem().text()] = str(tab.table.table.texts())
        assert not tab.grab().isNull()
    assert "Mon 12 Jan" in texts["Daily cost"]
    assert "Reallocate" in texts["Move counts"]
    assert "Seed" in texts["Parameters"]
    assert "DOURADO" in texts["Day by day"]


def test_a_report_row_selects_its_vessel_and_copies(desk):
    pane, document = desk
    tab = open_tab(pane, pane.report)
    click_row(tab.sections, 2)
    click_row(tab.table.view, 2)
    press(tab.table.view, Key.Key_C, CTRL)
    assert document.selected_vessel == CORVINA
    heading, row = QApplication.clipboard().text().splitlines()
    assert (heading.split("\t")[0], row.split("\t")[0]) == ("Vessel", "CORVINA")


def test_the_empty_compare_tab_offers_sa_against_ga(desk, qtbot):
    pane, _ = desk
    with qtbot.waitSignal(pane.compare_requested):
        click(open_tab(pane, pane.compare).empty.button)


def test_compared_charts_share_their_axis_and_mark_differences(open_pane):
    pane, document = open_pane(plain_run(), better_run())
    tab = open_tab(pane, pane.compare)
    upper, lower = tab.plans.views
    assert "1,200" in tab.verdict.text()
    assert set(upper.emphasis.outlined) == set(lower.emphasis.outlined) == {CORVINA, DOURADO}
    before = spot(lower, 0, 12).x()
    press(upper, Key.Key_Plus)
    assert spot(upper, 0, 12).x() == spot(lower, 0, 12).x() != before
    click(lower, spot(lower, 0, 11))
    assert document.selected_vessel == upper.selected_bar().vessel == DOURADO


def test_any_two_runs_can_be_chosen_and_unlike_ones_are_flagged(open_pane):
    other = plain_run(with_vessel(small_port(), ALBA, service_minutes=60), name="<b>x</b>")
    pane, document = open_pane(other, plain_run(), better_run())
    tab = open_tab(pane, pane.compare)
    assert not tab.notes.isVisible()
    press(tab.choices[0], Key.Key_Up)
    assert "different scenarios" in tab.notes.text()
    curves = open_tab(tab.pages, tab.curves)
    assert "A: <b>x</b>" in read(curves.convergence.heading.text())
    document.rename_run(other, "Renamed")
    assert [run.name for run in tab.pair()] == ["Renamed", "Better"]
    document.delete_run(document.runs[0])
    assert [run.name for run in tab.pair()] == ["Plain", "Better"]


def test_a_comparison_exports(open_pane, qtbot, choose_file, tmp_path):
    pane, document = open_pane(plain_run(), better_run())
    pane.show_comparison(*document.runs)
    choose_file(tmp_path / "both.xlsx")
    with qtbot.waitSignal(pane.saved):
        click(pane.compare.export_button)
    assert "Differences" in openpyxl.load_workbook(tmp_path / "both.xlsx").sheetnames


def test_the_planner_sets_the_size_of_delays(desk, qtbot):
    pane, document = desk
    tab = open_tab(pane, pane.delays)
    qtbot.waitUntil(lambda: bool(tab.vessels[0].table.rows), timeout=90_000)
    assert 0 < tab.outcomes[0].miss_chance[ALBA] < 1
    for size in (tab.arrival, tab.service):
        press(size, Key.Key_A, CTRL)
        QTest.keyClicks(size, "0")
        press(size, Key.Key_Return)
    qtbot.waitUntil(lambda: set(tab.outcomes[0].costs) == {document.current_run.cost.total})
    qtbot.waitUntil(lambda: {row.cells[1] for row in tab.vessels[0].table.rows} == {0})


def test_delays_are_compared_too(open_pane, qtbot):
    scenario = with_vessel(small_port(), DOURADO, window_end=at(24))
    pane, _ = open_pane(plain_run(scenario), replace(better_run(), scenario=scenario))
    tab = open_tab(open_tab(pane, pane.compare).pages, pane.compare.delays)
    qtbot.waitUntil(tab.vessels[1].isVisible, timeout=90_000)
    assert tab.outcomes[0].miss_chance[DOURADO] > tab.outcomes[1].miss_chance[DOURADO]
    assert [column.label for column in tab.summary.table.columns[1:3]] == ["A: Plain", "B: Better"]
