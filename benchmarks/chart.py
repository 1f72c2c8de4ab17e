"""How fast the berth chart pans with 2,500 vessels, and how long Try delays takes on the sample.

Run `python -m benchmarks.chart`. Without a screen, set QT_QPA_PLATFORM=offscreen.
"""

import gc
import time

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bapdesk.files.reading.read import read_scenario
from bapdesk.files.sample import sample_path
from bapdesk.model.delays import Delays
from bapdesk.model.settings import Method, Settings
from bapdesk.solver.delays import try_delays
from bapdesk.solver.solve import solve
from bapdesk.ui.document import Document
from bapdesk.ui.gantt.view import GanttView
from bapdesk.ui.results.results_pane import ResultsPane
from sample_data.made_up import made_up_port

CALLS, BERTHS = 2_500, 20
WIDTH, HEIGHT = 1_366, 900
FRAMES = 120
STRIDE = 8  # pixels a frame


def pan(view: GanttView) -> tuple[float, float, float]:
    """Drag the time axis. Returns frames a second, by the clock and by CPU time, and the worst."""
    surface, grip = view.viewport(), QPoint(view.viewport().width() - 20, 10)
    before, slowest = view.period.first, 0.0
    QTest.mousePress(surface, Qt.MouseButton.LeftButton, pos=grip)
    began, cpu_began = time.perf_counter(), time.process_time()
    for frame in range(FRAMES):
        frame_began = time.perf_counter()
        # The whole view goes to and fro, so that nearly every vessel stays in sight.
        steps = 2 + (abs(frame % 20 - 10) if view.period.span > 10_080 else frame)
        QTest.mouseMove(surface, grip - QPoint(STRIDE * steps, 0))
        surface.repaint()
        slowest = max(slowest, time.perf_counter() - frame_began)
    seconds, cpu_seconds = time.perf_counter() - began, time.process_time() - cpu_began
    QTest.mouseRelease(surface, Qt.MouseButton.LeftButton, pos=grip)
    assert view.period.first != before, "the chart did not move"
    return FRAMES / seconds, FRAMES / cpu_seconds, slowest


def report_panning() -> None:
    scenario = made_up_port(CALLS, BERTHS, 1)
    document = Document(scenario)
    document.add_run(solve(scenario, Settings(Method.FCFS)))
    pane = ResultsPane(document)
    pane.resize(WIDTH, HEIGHT)
    pane.show()
    QTest.qWaitForWindowExposed(pane)
    gc.freeze()  # as the window does once it has started
    plan = pane.plan
    lanes = len(plan.gantt.frame().visible_lanes)
    print(f"Panning {CALLS:,} vessels, {lanes} of {BERTHS} berths in sight, {WIDTH}×{HEIGHT}\n")
    print("| View | Frames a second | By CPU time | Slowest frame (ms) | Target |")
    print("|---|---:|---:|---:|---:|")
    for button in (plan.navigator.day, plan.navigator.week, plan.navigator.whole):
        button.click()
        rate, cpu_rate, slowest = pan(plan.gantt)
        print(f"| {button.text()} | {rate:.0f} | {cpu_rate:.0f} | {1000 * slowest:.0f} | 30 |")
    pane.shutdown()


def report_delays() -> None:
    scenario = read_scenario(sample_path()).scenario
    plan, delays = solve(scenario, Settings(Method.SA, seconds=0.5)).plan, Delays()
    print("\n| Try delays on the sample | Seconds | Target |")
    print("|---|---:|---:|")
    for label in ("First time", "Again"):
        began = time.perf_counter()
        try_delays(scenario, plan, delays)
        print(f"| {label}, {delays.replays:,} replays | {time.perf_counter() - began:.3f} | 1 |")


def main() -> None:
    application = QApplication([])
    report_panning()
    report_delays()
    application.quit()


if __name__ == "__main__":
    main()
