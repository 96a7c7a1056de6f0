"""What outlives a window: the open job, its recovery copy, the theme and the language."""

from pathlib import Path

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication

from cutstack_gui.storage.preferences import remembered, saw
from cutstack_gui.translations import install_language
from cutstack_gui.window.common.shortcuts import ShortcutPriority
from cutstack_gui.window.common.theme import apply_theme
from cutstack_gui.window.document import Document
from cutstack_gui.window.files.recovery import Recovery
from cutstack_gui.window.main_window import MainWindow
from cutstack_gui.window.support.unreadable_preferences import UnreadablePreferences

_RETRY_OPENING_MS = 200


class AppController(QObject):
    """Shows the window. For another language it builds a new one around the same job."""

    def __init__(self) -> None:
        super().__init__()
        UnreadablePreferences(lambda: self.window, self)
        if isinstance(app := QApplication.instance(), QApplication):
            ShortcutPriority(app, self)
        self._apply_theme()
        self.document = Document(saw.blank_draft())
        self.recovery = Recovery(self.document)
        self._language = remembered.appearance("language")
        self.window = self._new_window()
        self._requested: list[Path] = []
        self._when_free = QTimer(self, interval=_RETRY_OPENING_MS)
        self._when_free.timeout.connect(self._open_requested)
        QApplication.styleHints().colorSchemeChanged.connect(
            self._apply_theme, Qt.ConnectionType.QueuedConnection
        )

    def start(self, paths: list[Path]) -> None:
        """Work lost in a crash is offered first: it may be newer than the file being opened."""
        recovered = self.recovery.offer_lost_work(self.window)
        origin = self.document.path if recovered else None
        paths, self._requested = [*dict.fromkeys(paths + self._requested)], []
        self.window.open_files([p for p in paths if not origin or p.resolve() != origin.resolve()])

    def open_when_free(self, path: Path) -> None:
        """The job must not be swapped under a dialog or the run view, so the file waits."""
        self._requested.append(path)
        self._when_free.start()

    def write_recovery_copy(self) -> None:
        """Put everything that the job holds on disk, down to the cell that is being typed."""
        try:
            self.window.order.finish_typing()
        finally:
            self.recovery.write_now()

    def _open_requested(self) -> None:
        if QApplication.activeModalWidget() is None:
            self._when_free.stop()
            paths, self._requested = self._requested, []
            self.window.open_files(paths)

    def _new_window(self) -> MainWindow:
        install_language(self._language)
        window = MainWindow(self.document)
        queued = Qt.ConnectionType.QueuedConnection
        window.commands.appearance_chosen.connect(self._change_appearance, queued)
        window.closed.connect(self.recovery.close)
        self.recovery.failed.connect(window.report)
        window.show()
        return window

    def _change_appearance(self) -> None:
        self._apply_theme()
        if self._language != remembered.appearance("language"):
            self._language = remembered.appearance("language")
            old = self.window
            old.shut_down()
            self.window = self._new_window()
            old.hide()
            old.deleteLater()

    def _apply_theme(self) -> None:
        if isinstance(app := QApplication.instance(), QApplication):
            apply_theme(app, remembered.appearance("theme"))
