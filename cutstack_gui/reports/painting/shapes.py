"""Boxes and lines on a page, and the greys that pages are drawn in."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

BLACK, GREY, RULE, WASH, WHITE = "#000000", "#4A4A4A", "#A8A8A8", "#ECECEC", "#FFFFFF"


def draw_box(
    painter: QPainter,
    box: QRectF,
    fill: str | None = None,
    edge: str = BLACK,
    weight: float = 2,
    radius: float = 0,
) -> None:
    painter.setPen(QPen(QColor(edge), weight))
    painter.setBrush(QColor(fill) if fill else Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(box, radius, radius)


def draw_line(
    painter: QPainter, *points: tuple[float, float], colour: str = BLACK, weight: float = 2
) -> None:
    painter.setPen(QPen(QColor(colour), weight))
    painter.drawPolyline([QPointF(*point) for point in points])
