"""Importing pyqtgraph takes as long as opening the window, so another thread does it."""

from PySide6.QtCore import QObject, Signal

from cutstack_gui.window.chores import Chores


def _import_pyqtgraph() -> None:
    import pyqtgraph  # noqa: F401


class Charting(QObject):
    """`ready` says that modules which import pyqtgraph can now be imported without a wait."""

    ready = Signal()
    _loaded = False

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._chores = Chores(self)
        self._chores.done.connect(self._announce)

    def load(self) -> None:
        if Charting._loaded:
            self.ready.emit()
        else:
            self._chores.do(_import_pyqtgraph)

    def _announce(self) -> None:
        Charting._loaded = True
        self.ready.emit()
