"""Holds the open job's plan against what it has on paper."""

from operator import is_not

from PySide6.QtCore import QObject, QTimer, Signal

from cutstack_gui.cutting.changed_pages import ChangedPages, changed_pages
from cutstack_gui.cutting.label_changes import (
    LabelChanges,
    LabelComparison,
    assumed_labels,
    changed_labels,
)
from cutstack_gui.i18n import tr
from cutstack_gui.reports.labels.changes import label_changes_text
from cutstack_gui.reports.repair_phrases import changed_pages_text
from cutstack_gui.storage.on_paper import OnPaper
from cutstack_gui.window.document import Document
from cutstack_gui.window.optimise.optimiser import Optimiser
from cutstack_gui.window.printing import PrintCommands
from solver import Plan

# A change is on screen first, and a quick series of them is compared once.
_COMPARE_AFTER_MS = 500


class PaperWatch(QObject):
    """`text` says which `pages` and `labels` have changed, and is empty if there is none to tell.

    Where nothing is known to be printed, a plan that is being cut counts as printed with its
    labels: the command or an earlier release may have done that.
    """

    changed = Signal()

    def __init__(
        self, document: Document, optimiser: Optimiser, printing: PrintCommands, parent: QObject
    ) -> None:
        super().__init__(parent)
        self._document, self._optimiser, self._printing = document, optimiser, printing
        self.pages, self.labels, self.text = ChangedPages(), LabelChanges(), ""
        self._shown, self._job_id = document.plan, document.job.job_id
        self._being_cut: Plan | None = None
        self._compared: tuple[object, ...] = ()
        self._dismissed: Plan | None = None
        self._soon = QTimer(self, singleShot=True, interval=_COMPARE_AFTER_MS)
        self._soon.timeout.connect(self.compare)
        printing.sheets_printed.connect(self._note_printed)
        printing.labels_printed.connect(self._note_printed)
        document.changed.connect(self._follow)
        optimiser.changed.connect(self._follow)
        self._follow()

    def text_for(self, plan: Plan) -> str:
        """What a plan for the rest of the job would change."""
        self._assume_printed(self._being_cut or self._document.plan)
        return _told(*self._changes(plan, 0), plan) or tr("The printed pages and labels stay good.")

    def print_pages(self) -> None:
        document = self._document
        if document.plan is not None:
            self.compare()
            self._printing.print_changed_pages(
                document.plan, document.title, document.progress.bars
            )

    def print_labels(self) -> None:
        document = self._document
        if document.plan is not None:
            self.compare()
            bars, is_reprint = document.progress.bars, bool(self.labels.new)
            self._printing.labels(document.plan, document.title, bars, only_changed=is_reprint)

    def dismiss(self) -> None:
        """Until the plan changes again. Labels that only had to be thrown away count as gone."""
        document = self._document
        self._dismissed, printed = document.plan, document.job.printed
        if document.plan and printed.labels and self.labels and not self.labels.new:
            comparison = LabelComparison(printed.labels, document.plan, document.progress.bars)
            document.note_printed(printed._replace(labels=comparison.with_new()))
        self.compare()

    def compare(self) -> None:
        document, plan = self._document, self._document.plan
        self._assume_printed(self._being_cut)
        self._soon.stop()
        self._compared = self._state()
        self.pages, self.labels, self.text = ChangedPages(), LabelChanges(), ""
        if plan is not None and self._optimiser.has_current_plan():
            self.pages, self.labels = self._changes(plan, document.progress.bars)
            if plan is not self._dismissed:
                self.text = _told(self.pages, self.labels, plan)
        self.changed.emit()

    def _state(self) -> tuple[object, ...]:
        """Cutting on makes no page wrong, but may leave a wrong one behind."""
        document, is_current = self._document, self._optimiser.has_current_plan()
        cut = document.progress if self.pages or self.labels else None
        return document.plan, document.job.printed, is_current, cut

    def _follow(self) -> None:
        document = self._document
        if document.job.job_id != self._job_id:
            self._job_id, self._being_cut = document.job.job_id, None
            self.text = ""
            self.changed.emit()
        elif document.plan is not self._shown and document.progress.started:
            self._being_cut = self._being_cut or self._shown
        self._shown = document.plan
        self._printing.printed_sheets, self._printing.printed_labels = document.job.printed
        if not self._compared or any(map(is_not, self._state(), self._compared)):
            self._soon.start()

    def _note_printed(self) -> None:
        printing = self._printing
        self._document.note_printed(OnPaper(printing.printed_sheets, printing.printed_labels))
        self.compare()

    def _assume_printed(self, plan: Plan | None) -> None:
        self._being_cut, document = None, self._document
        if plan is not None and document.job.printed == OnPaper():
            sheets = self._printing.assumed_sheets(plan, document.title)
            document.note_printed(OnPaper(sheets, assumed_labels(plan)))

    def _changes(self, plan: Plan, bars_cut: int) -> tuple[ChangedPages, LabelChanges]:
        sheets, labels = self._document.job.printed
        return (
            ChangedPages() if sheets is None else changed_pages(sheets, plan, bars_cut),
            LabelChanges() if labels is None else changed_labels(labels, plan, bars_cut),
        )


def _told(pages: ChangedPages, labels: LabelChanges, plan: Plan) -> str:
    texts = changed_pages_text(pages), label_changes_text(labels, plan) if labels else ""
    return " ".join(filter(None, texts))
