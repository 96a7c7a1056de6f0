"""When to stop: at a deadline, or when the caller says so."""

from collections.abc import Iterator
from contextlib import contextmanager
from math import inf
from threading import Event, Thread
from time import monotonic

from solver.kernels.runtime import Halt

POLL_SECONDS = 0.002  # how late a stop may be noticed, against how often a thread wakes


class Clock:
    def __init__(self, seconds: float | None = None, stop: Event | None = None) -> None:
        self._began = monotonic()
        self._deadline = inf if seconds is None else self._began + seconds
        self._stop = stop or Event()

    @property
    def elapsed(self) -> float:
        return monotonic() - self._began

    @property
    def remaining(self) -> float:
        return 0.0 if self._stop.is_set() else max(0.0, self._deadline - monotonic())

    @property
    def expired(self) -> bool:
        return self.remaining == 0

    def share(self, fraction: float) -> "Clock":
        """A clock for that part of the time that is left."""
        return Clock(self.remaining * fraction, self._stop)

    @contextmanager
    def halting(self) -> Iterator[Halt]:
        """A flag for the kernels, raised when time is up and at the end of the `with`."""
        halt, done = Halt(), Event()
        if self.expired:  # thousands of blocks may still come, and a thread each takes seconds
            halt.raised = True
            yield halt
            return

        def watch() -> None:
            while not (self.expired or done.wait(POLL_SECONDS)):
                pass
            halt.raised = True

        watcher = Thread(target=watch, name="cutstack-clock", daemon=True)
        watcher.start()
        try:
            yield halt
        finally:
            done.set()
            watcher.join()
