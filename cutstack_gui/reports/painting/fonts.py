"""The typeface of the printout and labels, which is there even on a machine that has no fonts."""

from functools import cache
from pathlib import Path

import font_roboto
from PySide6.QtCore import QByteArray
from PySide6.QtGui import QFont, QFontDatabase, QTextLayout


@cache
def load_fonts() -> str:
    """Register Roboto and return its family. Other scripts fall back to the system's fonts.

    A QGuiApplication must exist.
    """
    for style in ("Regular", "Bold"):
        data = Path(font_roboto.font_directory, f"Roboto-{style}.ttf").read_bytes()
        QFontDatabase.addApplicationFontFromData(QByteArray(data))
    return "Roboto"


def legible(text: str) -> str:
    """With U+FFFD for the letters of an Indic or like script that the system has no font for.

    Qt would draw a black box for each of them, and for the figures that follow them too.
    """
    return text if text.isascii() else "".join(map(_shown_as, text))


@cache
def _shown_as(character: str) -> str:
    layout = QTextLayout(character, QFont(load_fonts()))
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    has_font = all(run.rawFont().familyName() for run in layout.glyphRuns())
    return character if has_font else "\ufffd"
