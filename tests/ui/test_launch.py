import subprocess
import sys
from pathlib import Path

import bapdesk.ui


def test_launch_leaves_no_qt_class_for_a_worker_to_define():
    """That can crash PySide: see `Job`."""
    launch = "import sys, bapdesk.ui.app; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", launch], text=True).split()
    folder = Path(bapdesk.ui.__file__).parent
    with_qt = {
        ".".join(("bapdesk.ui", *path.relative_to(folder).with_suffix("").parts))
        for path in folder.rglob("*.py")
        if "\nfrom PySide6" in path.read_text(encoding="utf-8")
    }
    assert len(with_qt) > 10
    assert {"pyqtgraph", *with_qt} <= set(loaded)
    assert "numba" not in loaded
