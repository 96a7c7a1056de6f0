"""Slow work off the window's thread."""

import os
import sys
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from threading import Event

from PySide6.QtCore import QObject, QThread, QTimer, Signal

Work = Callable[[Event, Callable[[object], None]], object]

_PROGRESS_PAUSE_MS = 250
_STEP_BACK = 8


class Task(QThread):
    """Runs `work(stop, report)` once. Every signal arrives on the thread that made the task.

    The first value reported is passed on at once. After that only the latest one is, a few times
    a second, so that a fast worker cannot flood the window. Then comes `succeeded` with the
    result or `failed` with the exception, by which time the thread has ended.
    """

    progressed = Signal(object)
    succeeded = Signal(object)
    failed = Signal(object)
    _reported = Signal()

    def __init__(self, work: Work, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._work = work
        self._stop = Event()
        self._latest: deque[object] = deque(maxlen=1)
        self._announced = False
        self._abandoned = False
        self._result: object = None
        self._error: BaseException | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PROGRESS_PAUSE_MS)
        self._pause.timeout.connect(self._pass_on_progress)
        self._reported.connect(self._pass_on_progress)
        self.finished.connect(self._pass_on_outcome)

    def stop(self) -> None:
        """Ask the work to end early. Its outcome still arrives."""
        self._stop.set()

    def stop_and_wait(self) -> None:
        """End the work, for an owner that is going away: no signal arrives afterwards."""
        self._abandoned = True
        self.stop()
        self.wait()

    def run(self) -> None:
        if sys.platform == "linux":
            # A search fills every core. Windows and macOS favour the window in front by
            # themselves; here this thread, and those that it starts, have to step back.
            with suppress(OSError):
                os.nice(_STEP_BACK)
        try:
            self._result = self._work(self._stop, self._report)
        except BaseException as error:
            self._error = error

    def _report(self, value: object) -> None:
        self._latest.append(value)
        if not self._announced:
            self._announced = True
            self._reported.emit()

    def _pass_on_progress(self) -> None:
        if self._abandoned:
            return
        self._announced = False
        if self._latest:
            self._announced = True
            self._pause.start()
            self.progressed.emit(self._latest.pop())

    def _pass_on_outcome(self) -> None:
        self.wait()
        self._pause.stop()
        self._latest.clear()
        if self._abandoned:
            return
        if self._error is None:
            self.succeeded.emit(self._result)
        else:
            self.failed.emit(self._error)
