"""Reading on another thread, where only the latest request counts."""

from collections.abc import Callable
from threading import Event

from PySide6.QtCore import QObject, Signal

from cutstack_gui.i18n import tr
from cutstack_gui.orders import OrderError
from cutstack_gui.orders.sheet import Cancelled, Watch
from cutstack_gui.window.background.tasks import Task


class Reader(QObject):
    """`progressed` gives a number of rows, and `failed` an `OrderError`."""

    progressed = Signal(object)
    succeeded = Signal(object)
    failed = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task: Task | None = None

    @property
    def busy(self) -> bool:
        return self._task is not None

    def start(self, work: Callable[[Watch], object]) -> None:
        def run(stop: Event, report: Callable[[object], None]) -> object:
            def watch(rows: int) -> None:
                if stop.is_set():
                    raise Cancelled
                report(rows)

            return work(watch)

        self.stop()
        self._task = Task(run, self)
        self._task.progressed.connect(self.progressed)
        self._task.succeeded.connect(self._succeed)
        self._task.failed.connect(self._fail)
        self._task.start()

    def stop(self) -> None:
        """Nothing more is heard of the request under way."""
        if self._task is not None:
            self._task.stop_and_wait()
            self._task.deleteLater()
            self._task = None

    def _succeed(self, result: object) -> None:
        self.stop()
        self.succeeded.emit(result)

    def _fail(self, error: BaseException) -> None:
        self.stop()
        known = isinstance(error, OrderError)
        self.failed.emit(error if known else OrderError(tr("The order could not be read.")))
        if not known:
            raise error  # on to the handler that logs it
