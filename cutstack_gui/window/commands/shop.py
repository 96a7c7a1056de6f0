"""Connects the open job with the saw and the rack."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from cutstack_gui.draft.next_job import counted_stock, without_counted_stock
from cutstack_gui.i18n import tr
from cutstack_gui.window.common.messages import ask, ask_or_cancel
from cutstack_gui.window.document import Document
from cutstack_gui.window.materials import edit_materials
from cutstack_gui.window.optimise.optimiser import Optimiser
from cutstack_gui.window.rack import RackCommands
from cutstack_gui.window.run import RunView


class ShopCommands(QObject):
    def __init__(self, document: Document, optimiser: Optimiser, parent: QWidget) -> None:
        super().__init__(parent)
        self._window = parent
        self._document = document
        self._optimiser = optimiser
        self._rack = RackCommands(parent)
        self.run_view: RunView | None = None
        optimiser.began.connect(self._lock_run_view)
        optimiser.ended.connect(self._update_run_view)

    def open_run_view(self) -> None:
        document = self._document
        if document.plan is None:
            return
        self.run_view = view = RunView(
            document.plan, document.progress, document.title, self._window
        )
        view.progress_changed.connect(document.set_progress)
        view.replan_requested.connect(self._optimiser.start)
        view.stop_requested.connect(self._optimiser.stop)
        view.book_requested.connect(self.book)
        view.finished.connect(self._forget_run_view)
        view.resize(view.screen().size())  # for desktops that ignore the wish for full screen
        view.showFullScreen()

    def start_afresh(self) -> None:
        question = tr(
            "Start this job afresh? Nothing will count as cut, and it can be booked once more."
        )
        if is_booked := self._has_booked_stock():
            question += " " + tr("Its counted bars and offcuts are booked, and leave its stock.")
        if ask(self._window, question, tr("Start afresh"), tr("Cancel")):
            self._start_afresh(drop_stock=is_booked)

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

    def take_stock_from_rack(self) -> None:
        self._document.edit(self._rack.restock(self._document.draft))

    def book(self) -> None:
        document = self._document
        if document.plan is not None:
            self._rack.book(document.job.job_id, document.title, document.plan, document.progress)

    def _lock_run_view(self) -> None:
        if self.run_view is not None:
            self.run_view.set_planning(True)

    def _update_run_view(self) -> None:
        if self.run_view is not None and self._document.plan is not None:
            self.run_view.show_plan(self._document.plan, self._document.progress)

    def _forget_run_view(self) -> None:
        self.run_view = None
