"""Repaints a widget over several turns of the event loop.

Qt lets go of the interpreter for every rectangle that it frees, so painting is several times
slower while a search is running. That is when new plans come.
"""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QWidget

_HEIGHT = 200
_PAUSE_MS = 8


class StripRepainter(QObject):
    """Takes the view's surface, since a scene repaints everything the first time after a show."""

    def __init__(self, surface: QWidget) -> None:
        super().__init__(surface)
        self._surface = surface
        self._top = self._height_to_go = 0
        self._pause = QTimer(self, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._update_strip)

    def repaint(self) -> None:
        self._height_to_go = self._surface.height()
        if not self._pause.isActive():
            self._top = 0
            self._pause.start()

    def _update_strip(self) -> None:
        self._surface.update(0, self._top, self._surface.width(), _HEIGHT)
        self._top += _HEIGHT
        if self._top >= self._surface.height():
            self._top = 0
        self._height_to_go -= _HEIGHT
        if self._height_to_go <= 0:
            self._pause.stop()
