"""How quickly the window launches and answers, on the sample.

    python -m benchmarks.window

Each row comes from a new process. The first starts with an empty kernel cache, as a first-ever
launch does. With no screen, Qt's offscreen platform is used.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import pairwise

SEARCH_SECONDS = 4
LARGE = 5_000


def main() -> None:
    from bapdesk.ui.screen import has_screen

    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(BAPDESK_CACHE=f"{folder}/cache", BAPDESK_HOME=f"{folder}/home")
        if not has_screen():
            os.environ["QT_QPA_PLATFORM"] = "offscreen"
        print(
            "| Launch | Method | Window (s) | With the sample (s) | Solve waits (s) "
            "| Longest stall, waiting (ms) | Longest stall, solving (ms) | Stop (ms) | Peak (MB) |"
        )
        print("|---|---|" + "---:|" * 7)
        for launch, method in (("First ever", "sa"), *(("Later", m) for m in ("sa", "ga", "auto"))):
            figures, peak = _in_new_process(method)
            seconds = [f"{figures[key]:.2f}" for key in ("window", "sample", "wait")]
            pauses = [figures.get(key) for key in ("stall waiting", "stall", "stop")]
            shown = ["ended first" if each is None else f"{1000 * each:.0f}" for each in pauses]
            print(f"| {' | '.join([launch, method, *seconds, *shown])} | {peak:.0f} |", flush=True)
        print(f"\n| Table of {LARGE:,} vessels | Processor time of the window's thread (ms) |")
        print("|---|---:|")
        for action, seconds in _in_new_process("table")[0].items():
            print(f"| {action} | {1000 * seconds:.0f} |")


def _in_new_process(task: str) -> tuple[dict[str, float], float]:
    """Its figures, and the peak memory in MB of the process and its children together."""
    import psutil

    command = [sys.executable, "-m", "benchmarks.window", task, str(time.time())]
    child, peak = psutil.Popen(command, stdout=subprocess.PIPE), 0
    while child.poll() is None:
        with suppress(psutil.Error):
            family = (child, *child.children(recursive=True))
            peak = max(peak, sum(process.memory_info().rss for process in family))
        time.sleep(0.2)
    return json.loads(child.stdout.read()), peak / 1e6


def _run_until(condition: Callable[[], object]) -> float:
    """Returns the longest time for which the window answered nothing."""
    from PySide6.QtCore import QEventLoop, Qt, QTimer

    ticks, loop = [time.perf_counter()], QEventLoop()

    def tick() -> None:
        ticks.append(time.perf_counter())
        if condition():
            loop.quit()

    timer = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(tick)
    timer.start()
    loop.exec()
    timer.stop()
    return max(later - earlier for earlier, later in pairwise(ticks))


def _solve_the_sample(method: str, launched: float) -> dict[str, float]:
    """Solve is pressed as soon as the sample is open. The plots are watched for half the time."""
    from PySide6.QtCore import QTimer

    import bapdesk.cli.main  # noqa: F401  (the command's own imports are part of the launch)
    from bapdesk.files.sample import sample_path
    from bapdesk.model.settings import Method, Settings
    from bapdesk.ui.app import Desk, start_application

    start_application()
    desk, figures, reports = Desk(sample_path()), {}, []
    window, solving = desk.window, desk.window.solving
    window.first_painted.connect(lambda: figures.update(window=time.time() - launched))
    _run_until(lambda: window.document.is_open)
    figures["sample"] = time.time() - launched
    window.document.set_settings(Settings(Method(method), seconds=60))
    solving.progressed.connect(reports.append)
    pressed = time.perf_counter()
    window.commands.solve.trigger()
    figures["stall waiting"] = _run_until(lambda: reports or not solving.is_busy)
    began = time.perf_counter()
    figures["wait"], figures["stall"] = began - pressed, 0.0
    for share, tab in ((0.5, window.results.plan), (1, window.results.progress)):
        QTimer.singleShot(0, partial(window.results.setCurrentWidget, tab))
        end = began + share * SEARCH_SECONDS
        stall = _run_until(lambda end=end: time.perf_counter() > end or not solving.is_busy)
        figures["stall"] = max(figures["stall"], stall)
    if solving.is_busy:
        pressed = time.perf_counter()
        window.commands.stop.trigger()
        _run_until(lambda: not solving.is_busy)
        figures["stop"] = time.perf_counter() - pressed
    window.shut_down()
    return figures


def _work_a_large_table() -> dict[str, float]:
    from bapdesk.files.project import Project
    from bapdesk.ui.app import start_application
    from bapdesk.ui.window.main_window import MainWindow
    from sample_data.made_up import made_up_port

    application = start_application()
    window, project = MainWindow(), Project(made_up_port(LARGE, 40, seed=1))
    window.show()
    page, figures = window.pane.tables.page, {}
    actions = {
        "Open": lambda: window.document.open(project),
        "Scroll a page": lambda: page.view.verticalScrollBar().setValue(LARGE // 2),
        "Edit a cell": lambda: page.model.setData(page.model.index(LARGE // 2, 3), "9:00"),
        "Sort by name": lambda: page.model.sort(0),
        "Filter": lambda: page.filter_box.setText("a"),
        "Clear the filter": page.filter_box.clear,
        "Add a row": page.model.add_row,
        "Select all": page.view.selectAll,
        "Copy all": page.view.copy,
        "Paste all": page.view.paste,
    }
    for name, act in actions.items():
        application.processEvents()
        began = time.thread_time()
        act()
        application.processEvents()
        figures[name] = time.thread_time() - began
    window.shut_down()
    return figures


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["table", _]:
            print(json.dumps(_work_a_large_table()))
        case [method, launched]:
            print(json.dumps(_solve_the_sample(method, float(launched))))
        case _:
            main()
