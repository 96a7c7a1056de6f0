"""Reading on another thread, where only the latest request counts."""

from collections.abc import Callable
from threading import Event

from PySide6.QtCore import Signal

from cutstack_gui.i18n import tr
from cutstack_gui.orders import OrderError
from cutstack_gui.orders.sheet import Cancelled, Watch
from cutstack_gui.window.background.latest import LatestTask


class OrderReader(LatestTask):
    """`progressed` gives a number of rows, and `failed` an `OrderError`."""

    failed = Signal(object)

    def read(self, work: Callable[[Watch], object]) -> None:
        def run(stop: Event, report: Callable[[object], None]) -> object:
            def watch(rows: int) -> None:
                if stop.is_set():
                    raise Cancelled
                report(rows)

            return work(watch)

        self.submit(run)

    def on_success(self, result: object) -> None:
        if not self.busy:
            self.succeeded.emit(result)

    def on_failure(self, error: BaseException) -> None:
        if self.busy:
            return
        known = isinstance(error, OrderError)
        self.failed.emit(error if known else OrderError(tr("The order could not be read.")))
        if not known:
            raise error  # on to the handler that logs it
