"""Says in the status bar what the open job has reserved, and when its plan has moved on."""

from contextlib import suppress

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QToolButton, QWidget

from cutstack_gui.i18n import tr, trn
from cutstack_gui.storage.rack.booking import bars_digest
from cutstack_gui.storage.rack.database import RackError
from cutstack_gui.storage.rack.inventory import Inventory, Reservation
from cutstack_gui.storage.rack.rack import Rack
from cutstack_gui.window.background.latest import LatestTask
from cutstack_gui.window.common.layouts import hbox
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.widgets import Notice
from cutstack_gui.window.document import Document
from cutstack_gui.window.rack.reserving import bars_needed

# A search gives many plans, and each would have to be walked through.
_SETTLING_MS = 300


class ReservationSign(QWidget):
    """The rack is read in the background, so that a share that is away holds up no job.

    A reservation that was made before the job was first saved gets the job's name then.
    """

    renewal_requested = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._job_id = document, ""
        self._unsaved_title: str | None = None
        self._reservation: Reservation | None = None
        self._is_short = False
        self.label, renew = plain_label(), QToolButton(autoRaise=True)
        renew.setText(tr("Reserve again"))
        renew.clicked.connect(self.renewal_requested)
        self.notice = Notice(warning_colours, renew)
        self.notice.label.setWordWrap(False)
        self.setLayout(hbox(self.label, self.notice, margins=(0, 0, 8, 0)))
        self._reading = LatestTask(self)
        self._reading.succeeded.connect(self._take)
        self._settling = QTimer(self, singleShot=True, interval=_SETTLING_MS)
        self._settling.timeout.connect(self._show)
        document.changed.connect(self._follow)
        self._follow()

    def look_again(self, unsaved_title: str | None = None) -> None:
        rack, job_id, title = Rack(), self._job_id, self._document.title

        def read(*_: object) -> Inventory:
            with suppress(RackError):
                inventory = rack.inventory()
                job = inventory.reservation_of(job_id)
                if job and job.title == unsaved_title != title:
                    rack.rename_reservation(job_id, title)
                return inventory
            return Inventory()

        self._reading.cancel()
        if rack.in_use:
            self._reading.submit(read)
        else:
            self._take(Inventory())

    def _follow(self) -> None:
        document, unsaved_title = self._document, self._unsaved_title
        self._unsaved_title = None if document.path else document.title
        if self._job_id != document.job.job_id:
            self._job_id = document.job.job_id
            self._take(Inventory())
            self.look_again()
        elif unsaved_title and document.path:
            self.look_again(unsaved_title)
        elif self._reservation:
            self._settling.start()

    def _take(self, inventory: Inventory) -> None:
        self._reservation = inventory.reservation_of(self._job_id)
        self._is_short = self._job_id in inventory.jobs_short
        self._show()

    def _show(self) -> None:
        job, plan, progress = self._reservation, self._document.plan, self._document.progress
        doubt = tr("Some reserved bars are no longer in the rack.") if self._is_short else ""
        if job and plan and bars_digest(bars_needed(plan, progress)) != job.plan:
            doubt = tr("The reserved bars are those of an earlier plan.")
        self.notice.say(doubt)
        text = trn("{n} bar is reserved", "{n} bars are reserved", job.total) if job else ""
        self.label.setText("" if doubt else text)
