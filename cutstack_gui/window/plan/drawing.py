"""The one painted item in a diagram's scene."""

from collections.abc import Callable

from PySide6.QtCore import QRectF, QTimer
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QGraphicsItem, QGraphicsWidget, QStyleOptionGraphicsItem, QWidget

_BAND_HEIGHT = 200
_BAND_PAUSE_MS = 8


class Drawing(QGraphicsWidget):
    """Fills its view, in pixels. `draw(painter, exposed)` need only paint what is exposed."""

    def __init__(self, draw: Callable[[QPainter, QRectF], None]) -> None:
        super().__init__()
        self.setFlag(QGraphicsItem.GraphicsItemFlag.ItemUsesExtendedStyleOption)
        self._draw = draw
        self._band_top = self._height_to_go = 0.0
        self._pause = QTimer(self, interval=_BAND_PAUSE_MS)
        self._pause.timeout.connect(self._update_band)

    def update_in_bands(self) -> None:
        """Repaint over several turns of the event loop.

        Qt lets go of the interpreter for every rectangle that it frees, so painting is several
        times slower while a search is running. That is when new plans come.
        """
        self._height_to_go = self.rect().height()
        if not self._pause.isActive():
            self._band_top = 0
            self._pause.start()

    def _update_band(self) -> None:
        self.update(QRectF(0, self._band_top, self.rect().width(), _BAND_HEIGHT))
        self._band_top += _BAND_HEIGHT
        if self._band_top >= self.rect().height():
            self._band_top = 0
        self._height_to_go -= _BAND_HEIGHT
        if self._height_to_go <= 0:
            self._pause.stop()

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        self._draw(painter, option.exposedRect)
