"""Light and dark. Panels take their colours from their palette and redraw when it changes."""

from enum import StrEnum

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QStyledItemDelegate, QStyleOptionViewItem

from bapdesk.language import later


class Theme(StrEnum):
    SYSTEM = "system"
    LIGHT = "light"
    DARK = "dark"


THEME_LABELS = {
    Theme.SYSTEM: later("Follow the system"),
    Theme.LIGHT: later("Light"),
    Theme.DARK: later("Dark"),
}

_Role = QPalette.ColorRole
# The roles, then their light and their dark colour.
_COLOURS = (
    ((_Role.Window,), "#f1f3f6", "#252a32"),
    ((_Role.Base, _Role.ToolTipBase), "#ffffff", "#1a1e24"),
    ((_Role.AlternateBase,), "#f6f8fa", "#20252c"),
    ((_Role.Button,), "#f5f6f8", "#292e37"),
    ((_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText), "#16202c", "#e4e8ee"),
    ((_Role.PlaceholderText,), "#667180", "#98a2b0"),
    ((_Role.Highlight, _Role.Accent), "#1f6fb2", "#2f74b5"),
    ((_Role.HighlightedText, _Role.BrightText), "#ffffff", "#ffffff"),
    ((_Role.Link, _Role.LinkVisited), "#1a62a0", "#7cbcf5"),
    ((_Role.Light,), "#ffffff", "#454d59"),
    ((_Role.Midlight,), "#e4e8ed", "#3a414c"),
    ((_Role.Mid,), "#c3cad3", "#4a5360"),
    ((_Role.Dark,), "#9aa4b1", "#12151a"),
    ((_Role.Shadow,), "#5d6673", "#08090c"),
)
# Fusion's outline is lost on a dark ground, so these need a fill of their own.
_DARK_FILLS = {"QCheckBox": "#566070", "QRadioButton": "#566070", "QMenu": "#39404c"}
_SCHEMES = {
    Theme.SYSTEM: Qt.ColorScheme.Unknown,
    Theme.LIGHT: Qt.ColorScheme.Light,
    Theme.DARK: Qt.ColorScheme.Dark,
}


def apply_theme(theme: Theme) -> None:
    # Fusion is the one style that obeys a palette on every system.
    if QApplication.style().name() != "fusion":
        QApplication.setStyle("fusion")
    hints = QApplication.styleHints()
    hints.setColorScheme(_SCHEMES[theme])  # for the title bar
    scheme = hints.colorScheme() if theme is Theme.SYSTEM else _SCHEMES[theme]
    palette = _palette(scheme == Qt.ColorScheme.Dark)
    QApplication.setPalette(palette)
    if is_dark(palette):
        for kind, fill in _DARK_FILLS.items():
            palette.setColor(_Role.Base, QColor(fill))
            QApplication.setPalette(palette, kind)  # type: ignore[arg-type]  # wrong in the stubs


class TickDelegate(QStyledItemDelegate):
    """Gives the boxes in a list the fill that check boxes have."""

    def initStyleOption(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        super().initStyleOption(option, index)
        if is_dark(palette := option.palette):
            palette.setColor(_Role.Base, QColor(_DARK_FILLS["QCheckBox"]))
            option.palette = palette


def is_dark(palette: QPalette) -> bool:
    return palette.base().color().lightness() < 128


def _palette(dark: bool) -> QPalette:
    palette = QPalette()
    for roles, light_colour, dark_colour in _COLOURS:
        for role in roles:
            palette.setColor(role, QColor(dark_colour if dark else light_colour))
    greyed = QColor("#727c8a" if dark else "#9aa4b1")
    for role in (_Role.WindowText, _Role.Text, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, greyed)
    palette.setColor(QPalette.ColorGroup.Disabled, _Role.Base, palette.window().color())
    return palette
