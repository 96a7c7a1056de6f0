"""Short chores that would make the window stutter. Unlike a Task, they may outlive their owner."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor

from PySide6.QtCore import QObject, QTimer, Signal

_POLL_MS = 10
_workers = ThreadPoolExecutor(max_workers=2, thread_name_prefix="chore")


class Chores(QObject):
    """Does one chore at a time. Of those asked for meanwhile, only the latest is done next."""

    done = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._running: Future[object] | None = None
        self._next: Callable[[], object] | None = None
        self._poll = QTimer(self, interval=_POLL_MS)
        self._poll.timeout.connect(self._collect)

    def do(self, chore: Callable[[], object]) -> None:
        if self._running is None:
            self._running = _workers.submit(chore)
            self._poll.start()
        else:
            self._next = chore

    def forget(self) -> None:
        """No result of what was asked for so far will arrive."""
        self._running = self._next = None
        self._poll.stop()

    def _collect(self) -> None:
        finished, following = self._running, self._next
        if finished is None or not finished.done():
            return
        self.forget()
        if following is not None:
            self.do(following)
        self.done.emit(finished.result())
