"""The chart's symbols, and its legend. Shape tells them apart as well as colour."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from cutstack_gui.i18n import tr
from cutstack_gui.window.common.painting import ThemeColours
from cutstack_gui.window.plan import details
from cutstack_gui.window.plan.legend import Swatch, limit_swatch
from cutstack_gui.window.tradeoff.options import Comparison

POINT = 11
SMALL_POINT = 6
RING = 22
TWO_STAGE_COLOUR = QColor("#D55E00")


def legend_entries(comparison: Comparison) -> list[tuple[str, Swatch]]:
    entries: list[tuple[str, Swatch]] = []
    if comparison.room is not None:
        entries.append((details.room(comparison.room), limit_swatch))
    if comparison.current is not None:
        entries.append((tr("Current plan"), _ring))
    if comparison.two_stage is not None:
        entries.append((tr("Two-stage plan"), _square))
    return [*entries, (tr("Plan and its setups"), _point)]


def _point(painter: QPainter, box: QRectF, colours: ThemeColours) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colours.accent)
    painter.drawEllipse(box.center(), POINT / 2, POINT / 2)


def _ring(painter: QPainter, box: QRectF, colours: ThemeColours) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(colours.text, 2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(box.center(), POINT * 0.6, POINT * 0.6)


def _square(painter: QPainter, box: QRectF, colours: ThemeColours) -> None:
    square = QRectF(0, 0, POINT, POINT)
    square.moveCenter(box.center())
    painter.fillRect(square, TWO_STAGE_COLOUR)
