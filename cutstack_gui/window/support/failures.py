"""Turns an uncaught exception into a log entry and a calm dialog, and lets the program go on."""

import sys
import threading
import traceback
from collections.abc import Callable
from types import TracebackType

from PySide6.QtCore import QObject, Qt, QThread, QUrl, Signal
from PySide6.QtGui import QDesktopServices, QFontDatabase
from PySide6.QtWidgets import QApplication, QDialog, QPlainTextEdit, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.window.common.dialogs import DialogButtons
from cutstack_gui.window.common.layouts import vbox
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.common.widgets import heading
from cutstack_gui.window.support.log import installation, log_path, record


def install_error_handler(before: Callable[[], object] = lambda: None) -> None:
    """Catch failures on every thread. `before` runs ahead of the dialog, to save the work."""
    reporter = _FailureReporter(before)
    sys.excepthook = reporter.report
    threading.excepthook = lambda it: reporter.report(it.exc_type, it.exc_value, it.exc_traceback)


class _FailureReporter(QObject):
    _failed = Signal(str, bool)

    def __init__(self, before: Callable[[], object]) -> None:
        super().__init__()
        self._before = before
        self._showing = False
        self._latest = ""
        # Queued: the failure may come from another thread, or from the middle of a repaint.
        self._failed.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def report(
        self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None
    ) -> None:
        if issubclass(kind, KeyboardInterrupt | SystemExit):
            return
        details = f"{installation()}\n{''.join(traceback.format_exception(kind, error, trace))}"
        if self._showing and details == self._latest:
            return
        self._latest = details
        logged = record(details)
        here = QThread.currentThread()
        if here.isMainThread() and here.loopLevel() == 0:
            # The program failed to start, so no event loop will ever deliver the signal.
            self._save_work()
            FailureDialog(details, logged, None).exec()
        else:
            self._failed.emit(details, logged)

    def _show(self, details: str, logged: bool) -> None:
        if self._showing:
            return
        self._showing = True
        self._save_work()
        parent = QApplication.activeModalWidget() or QApplication.activeWindow()
        self._dialog = FailureDialog(details, logged, parent)
        self._dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._dialog.destroyed.connect(self._closed)
        # Not modal: a failure that keeps coming back must not stand between the user and Save.
        self._dialog.show()

    def _closed(self) -> None:
        self._showing = False

    def _save_work(self) -> None:
        try:
            self._before()
        except Exception:
            record(traceback.format_exc())


class FailureDialog(QDialog):
    def __init__(self, details: str, logged: bool, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle("CutStack")
        title = heading(tr("Something went wrong"), 1.3)

        advice = tr(
            "CutStack could not finish the last action. Your job is still there: save it, then "
            "try again. If this keeps happening, send these details to whoever looks after "
            "CutStack for you."
        )
        if logged:
            advice += "\n\n" + tr("They are also kept in {path}", path=log_path())
        explanation = plain_label(advice, wrap=True)
        explanation.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)

        text = QPlainTextEdit(details, readOnly=True, tabChangesFocus=True)
        text.setAccessibleName(tr("Details"))
        text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))

        buttons = DialogButtons(self)
        buttons.add_action(tr("Copy details"), lambda: QApplication.clipboard().setText(details))
        if logged:
            buttons.add_action(tr("Open the log folder"), _open_log_folder)
        close = buttons.add_reject(tr("Close"))
        self.setLayout(vbox(title, explanation, text, buttons, spacing=10))
        close.setDefault(True)
        close.setFocus()
        self.resize(600, 360)


def _open_log_folder() -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(log_path().parent))
