"""The icons. They are SVG, so sharp at any scale, in colours that suit both themes."""

from functools import cache
from pathlib import Path

from PySide6.QtGui import QIcon

RESOURCES = Path(__file__).resolve().parents[2] / "resources"


@cache
def icon(name: str) -> QIcon:
    return QIcon(str(RESOURCES / "icons" / f"{name}.svg"))


def program_icon() -> QIcon:
    return QIcon(str(RESOURCES / "bapdesk.svg"))
