"""The typeface of sheets and labels, which is there even on a machine that has no fonts."""

from functools import cache
from pathlib import Path

import font_roboto
from PySide6.QtCore import QByteArray
from PySide6.QtGui import QFontDatabase


@cache
def load_fonts() -> str:
    """Register Roboto and return its family. Other scripts fall back to the system's fonts.

    A QGuiApplication must exist.
    """
    for style in ("Regular", "Bold"):
        data = Path(font_roboto.font_directory, f"Roboto-{style}.ttf").read_bytes()
        QFontDatabase.addApplicationFontFromData(QByteArray(data))
    return "Roboto"
