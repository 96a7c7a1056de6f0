"""Where the sawyer keeps count: a box for each bar or a tally field, and the signs of the cues."""

import math

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.painting.lettering import RIGHT, lettering
from cutstack_gui.reports.painting.shapes import BLACK, GREY, RULE, WHITE, draw_box, draw_line
from cutstack_gui.reports.sheets.blocks import Block

BOX = 52
_PITCH = BOX + 9
_GROUP_GAP = 18
_PER_ROW = 25
_MOST_BOXES = 100


def boxes_width(count: int) -> float:
    return _offset(count - 1) + BOX


def _offset(column: int) -> float:
    return column * _PITCH + column // 5 * _GROUP_GAP


def paint_boxes(painter: QPainter, left: float, top: float, count: int, cut: int = 0) -> None:
    """Numbered and in fives, so that the last tick tells the count. `cut` are ticked already."""
    for index in range(count):
        row, column = divmod(index, _PER_ROW)
        box = QRectF(left + _offset(column), top + row * _PITCH, BOX, BOX)
        draw_box(painter, box, WHITE, weight=2.5, radius=5)
        if index < cut:
            x, y = box.center().x(), box.center().y()
            draw_line(painter, (x - 16, y + 1), (x - 5, y + 14), (x + 17, y - 15), weight=6)
        else:
            lettering(6.5).centre(painter, box, str(index + 1), "#777777")


def draw_cue_box(painter: QPainter, left: float, middle: float) -> None:
    draw_box(painter, QRectF(left + 4, middle - 17, 34, 34), weight=2.5, radius=4)


def draw_start_arrow(painter: QPainter, left: float, middle: float) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(BLACK))
    corners = (left + 10, middle - 14), (left + 36, middle), (left + 10, middle + 14)
    painter.drawPolygon([QPointF(*corner) for corner in corners])


def count_field(count: int, width: float, cut: int = 0) -> Block:
    if count <= _MOST_BOXES:
        height = math.ceil(count / _PER_ROW) * _PITCH + 10
        return Block(height, lambda painter: paint_boxes(painter, 0, 0, count, cut))

    def paint(painter: QPainter) -> None:
        draw_box(painter, QRectF(0, 0, width, 220), weight=2.5, radius=5)
        lettering(8).draw(painter, 16, 8, tr("Tally of bars cut"), colour=GREY)
        lettering(11, bold=True).draw(painter, 16, 52, f"{format_number(cut)} +" if cut else "")
        style = lettering(11, bold=True)
        total = tr("{number} of {total}", number="_" * 12, total=format_number(count))
        style.draw(painter, width - 24, 156, total, RIGHT)
        for y in (100, 160):
            draw_line(painter, (16, y), (width - style.width(total) - 70, y), colour=RULE, weight=1)

    return Block(238, paint)
