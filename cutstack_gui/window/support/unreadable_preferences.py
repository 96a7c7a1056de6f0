"""Tells the operator which remembered settings could not be read."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox, QProgressDialog, QWidget

from cutstack_gui.storage.preferences.ini_file import reports
from cutstack_gui.window.common.messages import warn

_GATHERING_MS = 200


class UnreadablePreferences(QObject):
    """Those found at about the same time share one message, and none is shown twice."""

    def __init__(self, window: Callable[[], QWidget], parent: QObject) -> None:
        super().__init__(parent)
        self._window = window
        self._waiting: list[str] = []
        self._seen: set[str] = set()
        self._timer = QTimer(self, interval=_GATHERING_MS)
        self._timer.timeout.connect(self._show)
        reports.unreadable.connect(self._note, Qt.ConnectionType.QueuedConnection)

    def _note(self, message: Callable[[], str]) -> None:
        if (text := message()) not in self._seen:
            self._seen.add(text)
            self._waiting.append(text)
            self._timer.start()

    def _show(self) -> None:
        in_front = QApplication.activeModalWidget()
        if not isinstance(in_front, QMessageBox | QProgressDialog):
            self._timer.stop()
            texts, self._waiting = self._waiting, []
            warn(in_front or self._window(), "\n\n".join(texts))
