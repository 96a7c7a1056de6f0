"""Lets the window finish what it is writing when the system tells it to end."""

import signal
import socket
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QSocketNotifier, QTimer

from cutstack_gui.temporary_files import ENDING_SIGNALS, end_by_signal


@contextmanager
def before_ending(keep_safe: Callable[[], None]) -> Iterator[None]:
    """`keep_safe` runs between two events. A second signal ends the program without waiting."""

    def end(number: int) -> None:
        try:
            keep_safe()
        finally:
            end_by_signal(number)

    def end_soon(number: int, _frame: object) -> None:
        signal.signal(number, signal.SIG_DFL)
        QTimer.singleShot(0, lambda: end(number))

    # Python handles a signal only while it runs, so the signal has to wake Qt's idle loop.
    bell, ear = socket.socketpair()
    with bell, ear:
        bell.setblocking(False)
        notifier = QSocketNotifier(ear.fileno(), QSocketNotifier.Type.Read)
        notifier.activated.connect(lambda: ear.recv(1))
        signal.set_wakeup_fd(bell.fileno())
        taken = [number for number in ENDING_SIGNALS if signal.getsignal(number) == signal.SIG_DFL]
        for number in taken:
            signal.signal(number, end_soon)
        try:
            yield
        finally:
            for number in taken:
                signal.signal(number, signal.SIG_DFL)
            signal.set_wakeup_fd(-1)
            notifier.setEnabled(False)
