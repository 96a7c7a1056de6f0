"""Keeps the bars that are in view as pictures.

A mitred bar takes several milliseconds to paint, and a drag or a change by hand alters few of them.
"""

from collections import OrderedDict
from collections.abc import Callable, Hashable

from PySide6.QtCore import QRect
from PySide6.QtGui import QColor, QPainter, QPixmap

from cutstack_gui.reports.bar_layout import CutStretch

Paint = Callable[[QPainter], tuple[CutStretch, ...]]

# Two screens of them: with a part lit, and without.
_MOST_KEPT = 48


class BarPictures:
    def __init__(self) -> None:
        self._kept: OrderedDict[Hashable, tuple[QPixmap, tuple[CutStretch, ...]]] = OrderedDict()

    def clear(self) -> None:
        self._kept.clear()

    def draw(
        self, painter: QPainter, box: QRect, ground: QColor, looks: Hashable, paint: Paint
    ) -> tuple[CutStretch, ...]:
        """Gives what `paint` gave. `looks` holds all that its picture depends on."""
        scale = painter.device().devicePixelRatioF()
        key = looks, box.width(), box.height(), ground.rgb(), scale
        if key not in self._kept:
            picture = QPixmap(box.size() * scale)
            picture.setDevicePixelRatio(scale)
            picture.fill(ground)
            with QPainter(picture) as own:
                own.translate(-box.topLeft())
                self._kept[key] = picture, paint(own)
            if len(self._kept) > _MOST_KEPT:
                self._kept.popitem(last=False)
        self._kept.move_to_end(key)
        picture, unnamed = self._kept[key]
        painter.drawPixmap(box.topLeft(), picture)
        return unnamed
