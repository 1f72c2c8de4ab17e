"""What only a real process shows: signals, pipes, terminals and what gets imported."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from bapdesk.files.export import write_scenario
from tests.runs import named_run

ROOT = Path(__file__).parents[2]
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}


@pytest.fixture
def port(tmp_path):
    write_scenario(named_run(["한진 ŁÓDŹ", "B\x1b[2J", "C"]).scenario, tmp_path / "port.xlsx")
    return str(tmp_path / "port.xlsx")


def start(*words, streams=PIPES, **environment):
    command = [sys.executable, "-m", "bapdesk", *words]
    return subprocess.Popen(command, cwd=ROOT, env=os.environ | environment, **streams)


def test_a_windows_console_gets_stand_ins_and_neither_qt_nor_numba_is_loaded(port):
    process = start("check", port, PYTHONIOENCODING="cp1252", PYTHONPROFILEIMPORTTIME="1")
    out, imports = process.communicate()
    assert process.returncode == 0
    assert "?? ?ÓDZ" in out.decode("cp1252") and b"\x1b" not in out
    assert b"PySide6" not in imports and b"numba" not in imports


def test_a_closed_pipe_is_no_failure(port):
    with start("check", port, "--json") as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_shows_progress_and_ctrl_c_keeps_the_best_plan(port, tmp_path):
    import termios

    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, 100))
    pdf = tmp_path / "plan.pdf"
    words = ("solve", port, "--method", "ga", "--generations", "1e9", "--json", "-o", str(pdf))
    process = start(*words, streams={**PIPES, "stderr": theirs})
    os.close(theirs)
    try:
        shown = b""
        while b"best" not in shown:
            shown += os.read(ours, 1000)
        process.send_signal(signal.SIGINT)
        found = json.loads(process.communicate(timeout=120)[0])
    finally:
        process.kill()
        os.close(ours)
    assert (process.returncode, found["stopped"], len(found["assignments"])) == (0, True, 3)
    assert pdf.read_bytes().startswith(b"%PDF")
