"""Painting needs a Qt application, also on the command line of a machine with no display."""

import sys

from PySide6.QtCore import QLoggingCategory
from PySide6.QtGui import QGuiApplication


def ensure_application() -> None:
    """Start an application that opens no window, unless one is running."""
    if QGuiApplication.instance() is None:
        # A script with no font would fill the terminal with a line for each font that lacks it.
        QLoggingCategory.setFilterRules("qt.text.font.db=false")
        # Windows always has its own platform, and only that one finds the system's fonts.
        platform = "windows" if sys.platform == "win32" else "offscreen"
        QGuiApplication(["cutstack", "-platform", platform])
