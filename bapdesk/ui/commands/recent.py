"""The files opened or saved most recently."""

from pathlib import Path

from PySide6.QtCore import QSettings

_KEY = "files/recent"
_MOST = 8


def recent_files() -> list[Path]:
    stored = QSettings().value(_KEY)
    names = stored if isinstance(stored, list) else [stored]  # a list of one comes back as text
    return [Path(name) for name in names if name and isinstance(name, str)]


def remember_file(path: Path) -> None:
    path = path.absolute()
    _store([path, *(other for other in recent_files() if other != path)])


def forget_file(path: Path) -> None:
    _store([other for other in recent_files() if other != path.absolute()])


def _store(paths: list[Path]) -> None:
    QSettings().setValue(_KEY, [str(path) for path in paths[:_MOST]])
