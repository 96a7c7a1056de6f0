"""Progress and Cancel for work that turns out to be long."""

import time
from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt
from PySide6.QtWidgets import QApplication, QProgressDialog, QWidget

from cutstack_gui.files import FileError
from cutstack_gui.i18n import tr
from cutstack_gui.reports.progress import OnProgress
from cutstack_gui.window.common.messages import plain_label, warn

_SHOW_AFTER_SECONDS, _REFRESH_SECONDS, _HAND_BACK_SECONDS = 0.25, 0.03, 0.5
_SCALE = 1000
_Result = TypeVar("_Result")


class _Cancelled(Exception):
    pass


def with_progress(
    parent: QWidget, text: str, work: Callable[[OnProgress], _Result]
) -> _Result | None:
    """None if it was cancelled, or failed and the operator has been told why.

    The work stays on this thread, as printer drivers want, and events are handled between
    pages. The dialog is modal by then, so nothing can change underneath it.
    """
    dialog = QProgressDialog("", tr("Cancel"), 0, _SCALE, parent)
    dialog.setLabel(plain_label(text))
    dialog.setWindowTitle("CutStack")
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.setMinimumWidth(360)
    due = time.monotonic() + _SHOW_AFTER_SECONDS

    def report(done: int, total: int) -> None:
        nonlocal due
        if time.monotonic() >= due:
            dialog.show()
            dialog.setMaximum(_SCALE if total else 0)
            dialog.setValue(_SCALE * done // (total or 1))
            QApplication.processEvents()
            if dialog.wasCanceled():
                raise _Cancelled
            due = time.monotonic() + _REFRESH_SECONDS

    try:
        try:
            return work(report)
        finally:
            had_the_keys = dialog.isActiveWindow() and dialog.isVisible()
            dialog.reset()
            if had_the_keys and parent.window().isModal():
                _wait_until_active(parent.window())
            dialog.deleteLater()
    except _Cancelled:
        return None
    except FileError as error:
        warn(parent, str(error))
        return None


def _wait_until_active(window: QWidget) -> None:
    """Should it close while X11 is still handing it the keys, no window at all would get them."""
    deadline = time.monotonic() + _HAND_BACK_SECONDS
    while QApplication.activeWindow() is not window and time.monotonic() < deadline:
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        time.sleep(0.005)
