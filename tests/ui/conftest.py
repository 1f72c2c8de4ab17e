import gc
import threading

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QSettings, QThread, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox


@pytest.fixture(autouse=True)
def own_folders(qapp, tmp_path, monkeypatch):
    """Settings, autosaves and the log go to the test's folder, never to the user's."""
    monkeypatch.setenv("BAPDESK_HOME", str(tmp_path / "home"))
    qapp.setOrganizationName("bapdesk")
    qapp.setApplicationName("bapdesk")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path / "home"))


@pytest.fixture(autouse=True)
def no_thread_left_running(qapp, monkeypatch):
    started, start = [], QThread.start

    def noting_start(thread, *arguments):
        started.append(thread)
        start(thread, *arguments)

    def is_running(thread):
        try:
            return not thread.wait(50)
        except RuntimeError:  # Qt has deleted it already
            return False

    monkeypatch.setattr(QThread, "start", noting_start)
    before = set(threading.enumerate())
    yield
    running = [thread for thread in started if is_running(thread)]
    for thread in running:
        getattr(thread, "stop", threading.Event()).set()
        thread.wait()
    running += [t for t in set(threading.enumerate()) - before if not t.daemon]
    # Widgets must be freed here, and not by a collection in the next test's worker thread.
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect(1)
    assert not running, f"The test left threads running: {running}"


class Boxes:
    """Answers each message box with the next of `answers`, else with its default button."""

    def __init__(self):
        self.texts, self.answers = [], []

    def answer(self):
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox):
            self.texts.append(box.text())
            buttons = {button.text().replace("&", ""): button for button in box.buttons()}
            usual = box.defaultButton() or box.escapeButton() or box.buttons()[0]
            (buttons[self.answers.pop(0)] if self.answers else usual).click()


@pytest.fixture
def boxes(qapp):
    boxes, timer = Boxes(), QTimer(interval=10)
    timer.timeout.connect(boxes.answer)
    timer.start()
    yield boxes
    timer.stop()


@pytest.fixture
def choose_file(monkeypatch):
    """`choose_file(path)` is what the planner picks in the next file choosers."""

    def choose(path):
        for chooser in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, chooser, lambda *_: (str(path), ""))

    return choose
