"""Where the window keeps its own files: the user's usual folders, or all under BAPDESK_HOME."""

import os
from pathlib import Path

from platformdirs import user_data_path
from PySide6.QtCore import QCoreApplication, QSettings


def data_folder() -> Path:
    return Path(os.environ.get("BAPDESK_HOME") or user_data_path("bapdesk", appauthor=False))


def place_settings() -> None:
    """After this, `QSettings()` anywhere is the one bapdesk.ini."""
    QCoreApplication.setOrganizationName("bapdesk")
    QCoreApplication.setApplicationName("bapdesk")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    if home := os.environ.get("BAPDESK_HOME"):
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, home)
