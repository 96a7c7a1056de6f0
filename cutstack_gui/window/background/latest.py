"""A series of tasks in which a newer request makes the older ones pointless."""

from PySide6.QtCore import QObject, Signal

from cutstack_gui.window.background.tasks import Task, Work


class LatestTask(QObject):
    """Runs one task at a time. Of those asked for meanwhile, only the latest runs next.

    Where one has overtaken it, `busy` is still true when a task's result arrives.
    """

    progressed = Signal(object)
    succeeded = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task: Task | None = None
        self._next: Work | None = None

    @property
    def busy(self) -> bool:
        return self._task is not None

    def submit(self, work: Work) -> None:
        if self._task is not None:
            self._task.stop()
            self._next = work
            return
        self._task = task = Task(work, self)
        task.progressed.connect(self.progressed)
        for end, hook in (task.succeeded, self.on_success), (task.failed, self.on_failure):
            end.connect(self._start_next)
            end.connect(hook)
        task.start()

    def cancel(self, *, wait: bool = False) -> None:
        """Nothing more is heard of what was asked for so far."""
        if self._task is not None:
            self._task.abandon(wait=wait)
        self._task = self._next = None

    def on_success(self, result: object) -> None:
        self.succeeded.emit(result)

    def on_failure(self, error: BaseException) -> None:
        raise error

    def _start_next(self) -> None:
        work, self._task, self._next = self._next, None, None
        if work is not None:
            self.submit(work)
