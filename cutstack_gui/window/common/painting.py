"""Colours from the theme, and the painting helpers that widgets and diagrams share."""

from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPalette, QPen, QStaticText

from cutstack_gui.window.common.theme import error_colours

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTRE = Qt.AlignmentFlag.AlignCenter


class ThemeColours:
    def __init__(self, palette: QPalette) -> None:
        role = QPalette.ColorRole
        self.paper = palette.color(role.Base)
        self.text = palette.color(role.Text)
        self.quiet = palette.color(role.PlaceholderText)
        self.rule = palette.color(role.Midlight)
        self.accent = palette.color(role.Link)
        self.tint = faded(self.accent, self.paper, 0.28)
        self.selected = faded(self.accent, self.paper, 0.12)
        self.limit_pen = QPen(error_colours(palette)[0], 1.5, Qt.PenStyle.DashLine)


def hint_colours(palette: QPalette) -> tuple[QColor, QColor]:
    """Ink and background for something that is merely good to know."""
    colours = ThemeColours(palette)
    return colours.accent, colours.selected


def faded(colour: QColor, paper: QColor, strength: float = 0.3) -> QColor:
    return QColor.fromRgbF(
        paper.redF() + (colour.redF() - paper.redF()) * strength,
        paper.greenF() + (colour.greenF() - paper.greenF()) * strength,
        paper.blueF() + (colour.blueF() - paper.blueF()) * strength,
    )


def bold(font: QFont, scale: float = 1) -> QFont:
    heavy = QFont(font)
    heavy.setBold(True)
    heavy.setPointSizeF(font.pointSizeF() * scale)
    return heavy


def write(
    painter: QPainter, box: QRectF, text: str, colour: QColor, align: Qt.AlignmentFlag
) -> float:
    """One line of text, shortened to fit its box. Gives the width that it took."""
    line = fitted(painter.font(), text, box.width())
    share = 1 if align & Qt.AlignmentFlag.AlignRight else 0.5 if align == CENTRE else 0
    left = box.left() + share * (box.width() - line.width)
    painter.setPen(colour)
    painter.drawStaticText(QPointF(left, box.center().y() - line.height / 2), line.laid_out)
    return line.width


class FittedText(NamedTuple):
    text: str
    width: float
    height: float
    laid_out: QStaticText


@lru_cache(maxsize=2048)  # Laying a text out takes longer than drawing it.
def fitted(font: QFont, text: str, room: float) -> FittedText:
    """As much of it as fits."""
    metrics = QFontMetricsF(font)
    shown = metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)
    laid_out = QStaticText(shown)
    laid_out.setTextFormat(Qt.TextFormat.PlainText)
    return FittedText(shown, metrics.horizontalAdvance(shown), metrics.height(), laid_out)
