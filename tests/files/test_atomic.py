import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from bapdesk.files.atomic import atomic_write, write_atomically
from bapdesk.model.problems import BapdeskError

posix_only = pytest.mark.skipif(os.name == "nt", reason="Windows has its own locks and links")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "plan.xlsx"
    path.write_text("old")
    return path


def failing(number):
    def fail(*_, **__):
        raise OSError(number, os.strerror(number))

    return fail


@pytest.mark.parametrize(
    ("owner", "step", "number", "words"),
    [
        (Path, "write_bytes", errno.ENOSPC, "disk is full"),
        (os, "fsync", errno.ENOSPC, "disk is full"),
        (Path, "touch", errno.EACCES, "folder is read-only"),
        (Path, "replace", errno.EACCES, "open in Excel"),
    ],
)
def test_a_failure_is_explained_and_leaves_the_old_file(
    old, monkeypatch, owner, step, number, words
):
    with monkeypatch.context() as patch, pytest.raises(BapdeskError, match=words):
        patch.setattr(owner, step, failing(number))
        write_atomically(old, b"new")
    assert [path.read_text() for path in old.parent.iterdir()] == ["old"]


def test_a_read_only_file_is_not_replaced(old):
    old.chmod(0o444)
    with pytest.raises(BapdeskError, match="is read-only"):
        write_atomically(old, b"new")


def test_a_missing_folder_and_a_folder_as_the_file(tmp_path):
    with pytest.raises(BapdeskError, match="does not exist"):
        write_atomically(tmp_path / "nowhere" / "plan.csv", b"")
    with pytest.raises(BapdeskError, match="is a folder"):
        write_atomically(tmp_path, b"")


@posix_only
@pytest.mark.parametrize("marker", ["~$plan.xlsx", ".~lock.plan.xlsx#"])
def test_a_workbook_that_is_open_is_not_replaced_but_an_old_marker_is_ignored(old, marker):
    old.with_name(marker).touch()
    with pytest.raises(BapdeskError, match="open in Excel"):
        write_atomically(old, b"new")
    os.utime(old.with_name(marker), (0, 0))
    write_atomically(old, b"new")
    assert old.read_text() == "new"


@posix_only
def test_links_and_permissions_survive(old):
    old.chmod(0o640)
    link = old.with_name("link.xlsx")
    link.symlink_to(old)
    with atomic_write(link) as draft:
        draft.write_text("new")
    assert (link.is_symlink(), old.read_text(), old.stat().st_mode & 0o777) == (True, "new", 0o640)


def test_a_kill_in_mid_save_leaves_the_old_file_and_its_draft_is_cleared_later(old):
    script = (
        "import sys; from bapdesk.files.atomic import atomic_write\n"
        "with atomic_write(sys.argv[1]) as draft:\n"
        "    draft.write_text('ha'); print(flush=True); input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, old], **pipes) as saver:
        saver.stdout.readline()
        saver.kill()
        saver.wait()
    assert old.read_text() == "old"
    (draft,) = set(old.parent.iterdir()) - {old}
    os.utime(draft, (0, 0))
    write_atomically(old, b"new")
    assert list(old.parent.iterdir()) == [old]
