"""Works out the plans of usual practice, while the plan on show is current and nothing searches."""

from collections.abc import Callable
from functools import partial
from threading import Event

from PySide6.QtCore import QObject, QTimer, Signal

from cutstack_gui.window.background.tasks import Task
from solver import Job, Plan, Practice, usual_practice

# The plan is drawn first, and a search that follows at once finds both cores free.
_START_AFTER_MS = 400
_GIVE_UP_AFTER_MS = 20_000


class UsualPlans(QObject):
    """`plans` are for the job last followed. One that took too long is left out."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.plans: dict[Practice, Plan] = {}
        self._job: Job | None = None
        self._done = False
        self._task: Task | None = None
        self._soon = QTimer(self, singleShot=True, interval=_START_AFTER_MS)
        self._soon.timeout.connect(self._start)
        self._patience = QTimer(self, singleShot=True, interval=_GIVE_UP_AFTER_MS)
        self._patience.timeout.connect(self._finish)

    @property
    def busy(self) -> bool:
        return self._task is not None or self._soon.isActive()

    def follow(self, job: Job) -> None:
        if job is not self._job and job != self._job:
            self.pause()
            self.plans, self._done = {}, False
        self._job = job
        if not (self._done or self.busy):
            self._soon.start()

    def pause(self) -> None:
        """What is known stays, in case the same job is followed again."""
        self._soon.stop()
        self._patience.stop()
        if self._task is not None:
            self._task.abandon()
            self._task = None

    def _start(self) -> None:
        assert self._job is not None
        self._task = Task(partial(_work_out, self._job, self.plans), self, low_priority=True)
        self._task.progressed.connect(self._take)
        self._task.succeeded.connect(self._take)
        self._task.succeeded.connect(self._finish)
        self._task.failed.connect(self._fail)
        self._task.start()
        self._patience.start()

    def _take(self, plans: dict[Practice, Plan]) -> None:
        self.plans = plans
        self.changed.emit()

    def _finish(self) -> None:
        self._done = True
        self.pause()

    def _fail(self, error: BaseException) -> None:
        self._finish()
        raise error


def _work_out(
    job: Job, known: dict[Practice, Plan], stop: Event, report: Callable[[object], None]
) -> dict[Practice, Plan]:
    for practice in Practice:
        if practice not in known and (plan := usual_practice(job, practice, stop=stop)):
            known = {**known, practice: plan}
            report(known)
    return known
