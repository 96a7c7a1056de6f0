"""Lets the window finish what it is writing when the system tells it to end."""

import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QSocketNotifier, QTimer

from cutstack_gui.temporary_files import end_by_signal, when_told_to_end


@contextmanager
def before_ending(save: Callable[[], None]) -> Iterator[None]:
    """`save` runs between two events. A second signal ends the program without waiting."""

    def end(number: int) -> None:
        try:
            save()
        finally:
            end_by_signal(number)

    def end_soon(number: int, _frame: object) -> None:
        signal.signal(number, signal.SIG_DFL)
        QTimer.singleShot(0, lambda: end(number))

    with _woken_by_signals(), when_told_to_end(end_soon):
        yield


@contextmanager
def _woken_by_signals() -> Iterator[None]:
    """Python handles a signal only while it runs, which it does not in Qt's idle loop."""
    if sys.platform == "win32":  # It sends a window no signals.
        yield
        return
    reader, writer = os.pipe()
    os.set_blocking(writer, False)
    notifier = QSocketNotifier(reader, QSocketNotifier.Type.Read)
    notifier.activated.connect(lambda: os.read(reader, 1))
    signal.set_wakeup_fd(writer)
    try:
        yield
    finally:
        signal.set_wakeup_fd(-1)
        notifier.setEnabled(False)
        os.close(reader)
        os.close(writer)
