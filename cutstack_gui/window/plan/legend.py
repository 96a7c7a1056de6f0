"""A row of samples that say what the symbols in a diagram mean."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from cutstack_gui.window.common.painting import LEFT, ThemeColours, write

Swatch = Callable[[QPainter, QRectF, ThemeColours], None]


class Legend(QWidget):
    """Shows as many of its entries as there is room for."""

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumHeight(self.fontMetrics().height())
        self.entries: Sequence[tuple[str, Swatch]] = ()

    def show_entries(self, entries: Sequence[tuple[str, Swatch]]) -> None:
        self.entries = entries
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, left = ThemeColours(self.palette()), 14.0
        with QPainter(self) as painter:
            for name, swatch in self.entries:
                width = self.fontMetrics().horizontalAdvance(name) + 2
                if left + 25 + width > self.width():
                    break
                swatch(painter, QRectF(left + 0.5, self.height() // 2 - 5.5, 20, 11), colours)
                box = QRectF(left + 25, 0, width, self.height())
                write(painter, box, name, colours.quiet, LEFT)
                left += 25 + width + 12


def limit_swatch(painter: QPainter, box: QRectF, colours: ThemeColours) -> None:
    painter.setPen(colours.limit_pen)
    painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()))
