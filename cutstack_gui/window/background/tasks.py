"""The one way for work to leave the window's thread."""

import atexit
import os
import sys
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from threading import Event
from typing import Any

from PySide6.QtCore import QObject, QThread, QTimer, Signal

Work = Callable[[Event, Callable[[object], None]], object]

_PROGRESS_PAUSE_MS = 250
_LOW_PRIORITY_NICENESS = 8
# Qt aborts if a running thread is destroyed, so no owner has the only reference to its task.
# Whatever the work holds is thereby released on the window's thread, after the task's has ended.
_started: set["Task"] = set()


class Task(QThread):
    """Runs `work(stop, report)` once. Every signal arrives on the thread that made the task.

    The first value reported is passed on at once. After that only the latest one is, a few times
    a second, so that a fast worker cannot flood the window. Then comes `succeeded` with the
    result or `failed` with the exception, by which time the thread has ended.

    Deleting the `owner` abandons the task. `low_priority` is for searches, which fill every core.
    """

    progressed = Signal(object)
    succeeded = Signal(object)
    failed = Signal(object)
    _reported = Signal()

    def __init__(self, work: Work, owner: QObject, *, low_priority: bool = False) -> None:
        super().__init__()
        self._work, self._owner, self._low_priority = work, owner, low_priority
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

    def start(self, priority: QThread.Priority = QThread.Priority.InheritPriority) -> None:
        _started.add(self)
        self._link_to_owner = self._owner.destroyed.connect(self.abandon)
        super().start(priority)

    def stop(self) -> None:
        """Ask the work to end early. Its outcome still arrives."""
        self._stop.set()

    def abandon(self, *, wait: bool = False) -> None:
        """Like `stop`, but no signal arrives. Work that ignores the flag runs on to its end."""
        self._abandoned = True
        self.stop()
        if wait:
            self.wait()

    def result(self) -> Any:
        """What the finished work returned. If it raised, so does this."""
        if self._error is not None:
            raise self._error
        return self._result

    def run(self) -> None:
        if sys.platform == "linux" and self._low_priority:
            # Windows and macOS favour the window in front by themselves. On Linux, niceness is
            # a thread's own, and passes to the threads that it starts.
            with suppress(OSError):
                os.nice(_LOW_PRIORITY_NICENESS)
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
        # Freeing the task may free its owner, and PySide6 crashes on a slot that is half gone.
        QObject.disconnect(self._link_to_owner)
        self._pause.stop()
        self._latest.clear()
        if not self._abandoned:
            if self._error is None:
                self.succeeded.emit(self._result)
            else:
                self.failed.emit(self._error)
        # Not here, since an object must not be deleted while it handles an event.
        QTimer.singleShot(0, partial(_started.discard, self))


@atexit.register  # Runs before PySide6's own handler, which destroys every Qt object.
def end_all_tasks() -> None:
    for task in _started:
        task.abandon(wait=True)
