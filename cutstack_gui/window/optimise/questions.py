"""What has to be settled with the operator before a search."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from cutstack_gui.cutting import replan_notes
from cutstack_gui.cutting.locks import Lock, has_locks, locks_for
from cutstack_gui.i18n import tr
from cutstack_gui.storage.job_file import JobFileError
from cutstack_gui.window.common.listing import listing
from cutstack_gui.window.common.messages import ask, tell, warn
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.order_panel import OrderPanel
from solver import Job


class SearchQuestions:
    """Each gives None, or False, once the operator has been told what stands in the way."""

    def __init__(self, document: Document, order: OrderPanel, window: QWidget) -> None:
        self._document, self._order, self._window = document, order, window

    def job(self, caution: str = "") -> Job | None:
        """What is left to cut.

        `caution` is put to them before re-planning, since the run view hides the window.
        """
        document = self._document
        try:
            job = document.job.job()
        except JobFileError as error:
            self._order.go_to_mistake()
            warn(self._window, str(error))
            return None
        if not job.stock:
            self._order.stock_notice.ask_for_length()
            tell(
                self._window,
                tr("There is no stock to cut from yet. Enter the length of your bars."),
            )
            return None
        if document.progress.started:
            notes = replan_notes(document.draft.job(), document.plan, document.progress)
            notes = [caution, *notes] if caution else notes
            if not self._confirm(notes, tr("Re-plan the rest")):
                return None
        return job

    def locks(self, job: Job) -> tuple[Lock, ...] | None:
        locks = locks_for(job, self._document.plan, self._document.progress)
        return locks.kept if self._confirm(locks.notes, tr("Optimise without them")) else None

    def may_drop_locks(self) -> bool:
        if not has_locks(self._document.plan, self._document.progress):
            return True
        note = tr("The plans that are compared do not keep the locked steps.")
        return self._confirm([note], tr("Compare all the same"))

    def _confirm(self, notes: Sequence[str], yes: str) -> bool:
        return not notes or ask(self._window, listing(notes[0], notes[1:]), yes, tr("Cancel"))
