"""Connects the open job with the rack and the shop's materials."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMainWindow

from cutstack_gui.draft.next_job import counted_stock, without_counted_stock
from cutstack_gui.i18n import tr
from cutstack_gui.window.common.messages import ask, ask_or_cancel
from cutstack_gui.window.document import Document
from cutstack_gui.window.materials import edit_materials
from cutstack_gui.window.optimise.optimiser import Optimiser
from cutstack_gui.window.rack import RackCommands, ReservationSign
from solver import Plan, TakenBars

_REPORT_MS = 10_000


class ShopCommands(QObject):
    def __init__(self, document: Document, optimiser: Optimiser, parent: QMainWindow) -> None:
        super().__init__(parent)
        self._window = parent
        self._document = document
        self._optimiser = optimiser
        self._rack = RackCommands(parent)
        self._rack.reported.connect(self._report)
        self.sign = ReservationSign(document)
        self.sign.renewal_requested.connect(self.reserve)
        parent.statusBar().addPermanentWidget(self.sign)

    def start_afresh(self) -> None:
        question = tr(
            "Start this job afresh? Nothing will count as cut, and it can be booked once more."
        )
        if is_booked := self._has_booked_stock():
            question += " " + tr("Its counted bars and offcuts are booked, and leave its stock.")
        agreed = ask(self._window, question, tr("Start afresh"), tr("Cancel"))
        if agreed and self._settle_reservation():
            self._start_afresh(drop_stock=is_booked)

    def _settle_reservation(self) -> bool:
        """Whether to go on. The job may be the pattern for a repeat order, and still be cut."""
        job_id = self._document.job.job_id
        if not self._rack.is_reserved(job_id):
            return True
        question = tr(
            "Bars are reserved for this job, and do not pass to the fresh one. Keep them reserved "
            "only if the job is also to be cut as it was saved."
        )
        release = ask_or_cancel(self._window, question, tr("Release them"), tr("Keep them"))
        return self._rack.release(job_id) if release else release is False

    def settle_booked_stock(self) -> bool:
        """Whether to plan, where new work was typed or added into a job that is already booked."""
        document = self._document
        # What is recorded at the saw is taken off the stock anyway.
        if not document.stale or document.progress.started or not self._has_booked_stock():
            return True
        question = tr(
            "This job is already booked, so the counted bars and offcuts in its stock may be "
            "used up. Start afresh without them?"
        )
        afresh = ask_or_cancel(self._window, question, tr("Start afresh"), tr("Plan with them"))
        if afresh:
            self._start_afresh(drop_stock=True)
        return afresh is False

    def _has_booked_stock(self) -> bool:
        job = self._document.job
        return bool(counted_stock(job.draft)) and self._rack.is_booked(job.job_id)

    def _start_afresh(self, *, drop_stock: bool) -> None:
        document = self._document
        document.undo_stack.beginMacro("")
        document.start_afresh()
        if drop_stock:
            document.edit(without_counted_stock(document.draft))
        document.undo_stack.endMacro()

    def edit_materials(self) -> None:
        edit_materials(self._document, self._window)

    def edit_rack(self) -> None:
        draft = self._document.draft
        self._rack.edit(draft.unit, draft.materials())
        self.sign.look_again()

    def choose_folder(self) -> None:
        self._rack.choose_folder()
        self._document.shop_materials.try_again()
        self._document.shop_materials_changed.emit()
        self.sign.look_again()

    def take_stock_from_rack(self) -> None:
        document = self._document
        document.edit(self._rack.restock(document.draft, document.job.job_id))

    def reserve(self) -> None:
        document, job_id = self._document, self._document.job.job_id
        if document.plan is None or not self._optimiser.has_current_plan():
            self._report(tr("Optimise first, so that the plan is that of the tables."))
            return
        if self._rack.reserve(job_id, document.title, document.plan, document.progress):
            self.take_stock_from_rack()
        self.sign.look_again()

    def renew_reservation(self) -> None:
        document = self._document
        if document.plan is not None:
            self._rack.renew(document.job.job_id, document.title, document.plan, document.progress)
            self.sign.look_again()

    def withheld_bars(self, plan: Plan) -> list[TakenBars]:
        return self._rack.withheld_bars(self._document.job.job_id, plan, self._document.progress)

    def release(self) -> None:
        self._rack.release(self._document.job.job_id)
        self.sign.look_again()

    def book(self) -> None:
        document = self._document
        if document.plan is not None:
            self._rack.book(document.job.job_id, document.title, document.plan, document.progress)
            self.sign.look_again()

    def _report(self, text: str) -> None:
        self._window.statusBar().showMessage(text, _REPORT_MS)
