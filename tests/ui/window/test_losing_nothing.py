import subprocess
import sys
import threading
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer

from bapdesk.files.project import load_project
from bapdesk.ui.safety.autosave import abandoned_copies
from bapdesk.ui.safety.crashes import CrashGuard, log_path
from bapdesk.ui.safety.recovery import offer_recovery
from bapdesk.ui.worker import Job

# A real window that renames ALBA, and waits to be killed once that is autosaved. With "mid-save"
# it renames her again, and hangs with half of the next autosave on disk.
DOOMED = """
import sys, time
from pathlib import Path
from PySide6.QtCore import QTimer
from bapdesk.files import atomic
from bapdesk.files.project import Project
from bapdesk.ui import app
from bapdesk.ui.safety import autosave
from bapdesk.ui.window import main_window
from tests.ports import small_port

def hang_halfway(draft, target):
    draft.write_bytes(draft.read_bytes()[:200])
    print("ready", flush=True)
    time.sleep(60)

def go_on():
    if not window.autosave.copy.path.exists():
        QTimer.singleShot(10, go_on)
    elif sys.argv[1] == "mid-save":
        atomic._put_in_place = hang_halfway
        window.document.edit_vessel(0, "Edit", name="LATER")
    else:
        print("ready", flush=True)

autosave.DELAY_MILLISECONDS = 10
application = app.start_application()
window = main_window.MainWindow()
window.document.open(Project(small_port()), Path(sys.argv[2]))
window.document.edit_vessel(0, "Edit", name="EDITED")
go_on()
QTimer.singleShot(60_000, application.quit)
application.exec()
"""


def recover(planner):
    return offer_recovery(planner.window, planner.document, planner.window.autosave)


@pytest.mark.parametrize("when", ["idle", "mid-save"])
def test_work_comes_back_after_a_kill_and_not_before(new_planner, boxes, tmp_path, when):
    command = [sys.executable, "-c", DOOMED, when, tmp_path / "week.bapdesk"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=Path(__file__).parents[3]) as doomed:
        try:
            planner = new_planner()
            assert doomed.stdout.readline().strip() == b"ready"
            assert not recover(planner), "a living window's autosave was taken"
        finally:
            doomed.kill()
    boxes.answers = ["Ask next time", "Recover", "Discard"]
    assert not recover(planner)
    assert recover(planner)
    assert planner.vessels[0].name == "EDITED"
    assert planner.document.path == tmp_path / "week.bapdesk"
    assert planner.window.isWindowModified()
    assert planner.window.autosave.copy.path.exists()
    assert planner.window.close()
    assert abandoned_copies() == []


def test_two_windows_keep_their_own_autosaves(planner, new_planner):
    planner.type_in(0, "Voyage", "7N")
    planner.window.autosave.save_now()
    other = new_planner()
    assert not recover(other)
    other.window.close()
    copy = planner.window.autosave.copy.path
    assert load_project(copy).scenario == planner.document.scenario
    planner.document.undo_stack.undo()
    assert not copy.exists()


def test_an_unreadable_autosave_is_reported_once_and_kept(planner, boxes):
    folder = planner.window.autosave.copy.path.parent
    folder.mkdir(parents=True)
    (folder / "work-1.bapdesk").write_bytes(b"nonsense")
    assert not recover(planner) and not recover(planner)
    assert len(boxes.texts) == 1
    assert [file.read_bytes() for file in folder.glob("*.bapdesk")] == [b"nonsense"]


@pytest.mark.parametrize("where", ["window", "job", "thread"])
def test_an_unexpected_error_is_shown_and_logged_and_the_work_kept(planner, boxes, where):
    def fail(*_):
        raise ZeroDivisionError("out of the blue")

    planner.type_in(0, "Voyage", "7N")
    job = Job(fail)
    start = {"job": job.start, "thread": threading.Thread(target=fail).start}
    with CrashGuard(planner.window.autosave.save_now):
        QTimer.singleShot(0, start.get(where, fail))
        planner.wait_for(lambda: boxes.texts)
    assert "Your work is kept" in boxes.texts[0]
    assert "ZeroDivisionError: out of the blue" in log_path().read_text()
    assert load_project(planner.window.autosave.copy.path).scenario.vessels[0].voyage == "7N"
