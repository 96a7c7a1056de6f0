"""Where the sawyer keeps count of a step's bars: a box for each, or a tally field."""

import math

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.painting.lettering import RIGHT, lettering
from cutstack_gui.reports.painting.shapes import GREY, RULE, draw_box, draw_line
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


def paint_boxes(painter: QPainter, left: float, top: float, count: int) -> None:
    """Numbered and in fives, so that the last tick tells the count."""
    for index in range(count):
        row, column = divmod(index, _PER_ROW)
        box = QRectF(left + _offset(column), top + row * _PITCH, BOX, BOX)
        draw_box(painter, box, weight=2.5, radius=5)
        lettering(6.5).centre(painter, box, str(index + 1), "#777777")


def count_field(count: int, width: float) -> Block:
    if count <= _MOST_BOXES:
        height = math.ceil(count / _PER_ROW) * _PITCH + 10
        return Block(height, lambda painter: paint_boxes(painter, 0, 0, count))

    def paint(painter: QPainter) -> None:
        draw_box(painter, QRectF(0, 0, width, 220), weight=2.5, radius=5)
        lettering(8).draw(painter, 16, 8, tr("Tally of bars cut"), colour=GREY)
        style = lettering(11, bold=True)
        total = tr("{number} of {total}", number="_" * 12, total=format_number(count))
        style.draw(painter, width - 24, 156, total, RIGHT)
        for y in (100, 160):
            draw_line(painter, (16, y), (width - style.width(total) - 70, y), colour=RULE, weight=1)

    return Block(238, paint)
