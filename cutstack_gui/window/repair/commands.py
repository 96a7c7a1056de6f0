"""Asks how to make up for spoiled pieces and bent bars, and does it."""

from collections.abc import Callable
from threading import Event

from PySide6.QtWidgets import QApplication, QWidget

from cutstack_gui.cutting.carrying_on import last_number_begun
from cutstack_gui.cutting.locks import locks_for
from cutstack_gui.cutting.repair import needs_repair, repair
from cutstack_gui.reports.planning import plan_the_rest
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.window.common.dialogs import run_once
from cutstack_gui.window.document import Document
from cutstack_gui.window.repair.dialog import RepairDialog
from solver import Plan


def wants_repair(document: Document) -> bool:
    """A plan that is out of date as well can only be planned anew."""
    plan = document.plan
    return plan is not None and not document.stale and needs_repair(plan, document.progress)


def offer_repair(document: Document, window: QWidget, paper_text: Callable[[Plan], str]) -> None:
    plan, progress = document.plan, document.progress
    assert plan is not None
    job, seconds = document.job.job(), remembered.search_seconds()
    locks, after = locks_for(job, plan, progress), last_number_begun(plan, progress)

    def search(stop: Event, report: Callable[[object], None]) -> Plan:
        return plan_the_rest(
            job, locks.kept, after, time_limit=seconds, stop=stop, on_progress=report
        )

    parent = QApplication.activeModalWidget() or window
    dialog = RepairDialog(parent, repair(plan, progress), search, paper_text)
    if run_once(dialog) and dialog.chosen is not None:
        document.change_plan(dialog.chosen, for_the_rest=True)
