"""Searches for a plan on a snapshot of the job, and hands each better one to the document."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from threading import Event

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from cutstack_gui.cutting import replan_notes
from cutstack_gui.i18n import error_text, tr
from cutstack_gui.reports.urgency_cost import compared, solve_and_compare, without_urgency
from cutstack_gui.storage.job_file import JobFileError
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.window.background.tasks import Task
from cutstack_gui.window.common.dialogs import run_once
from cutstack_gui.window.common.messages import ask, tell, warn
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.order_panel import OrderPanel
from cutstack_gui.window.tradeoff import TradeoffDialog
from solver import Job, JobError, MethodError, Plan

_NOTES_AT_MOST = 10
# Late enough for the window to be up.
_WARM_UP_AFTER_MS = 500


@dataclass(frozen=True)
class _Comparing:
    plan: Plan


class Optimiser(QObject):
    """`began` gives the seconds allowed. `ended` always follows, with a sentence on how it went.

    `comparing` may come between them: the plan is found, and what urgency costs is not yet.
    """

    began = Signal(int)
    comparing = Signal()
    ended = Signal(str)

    def __init__(self, document: Document, order: OrderPanel, parent: QWidget) -> None:
        super().__init__(parent)
        self._window = parent
        self._document = document
        self._order = order
        self._task: Task | None = None
        self._snapshot = document.draft
        self._to_beat: Plan | None = None
        self._stopped = False
        self._searches = 0
        document.leaving.connect(self.abandon)
        document.draft_changed.connect(self._stop_if_outdated)
        QTimer.singleShot(_WARM_UP_AFTER_MS, self, self._warm_up)

    @property
    def running(self) -> bool:
        return self._task is not None

    def has_current_plan(self) -> bool:
        return not (self._document.plan is None or self._document.stale or self.running)

    def start(self) -> None:
        if self.running or (job := self._ready_job()) is None:
            return
        document, seconds, seed = self._document, remembered.search_seconds(), self._searches

        def search(stop: Event, report: Callable[[object], None]) -> Plan:
            return solve_and_compare(
                job,
                time_limit=seconds,
                seed=seed,
                stop=stop,
                on_progress=report,
                on_comparing=lambda plan: report(_Comparing(plan)),
            )

        # Pressing Optimise again tries another seed, and must never cost a better plan.
        self._searches += 1
        self._to_beat = self._comparable_plan()
        self._snapshot, self._stopped = document.draft, False
        self._task = Task(search, self, low_priority=True)
        self._task.progressed.connect(self._follow)
        self._task.succeeded.connect(self._succeed)
        self._task.failed.connect(self._fail)
        self._task.start()
        self.began.emit(seconds)

    def stop(self) -> None:
        if self._task is not None:
            self._stopped = True
            self._task.stop()

    def abandon(self) -> None:
        if self._task is not None:
            self._task.abandon(wait=True)
            self._end("")

    def compare_limits(self) -> None:
        if (job := self._ready_job()) is None:
            return
        dialog = TradeoffDialog(job, self._comparable_plan(), self._window)
        dialog.plan_chosen.connect(self._adopt)
        run_once(dialog)

    def _warm_up(self) -> None:
        """The first search would otherwise load PuLP itself, while its plans are being drawn."""
        Task(lambda *_: import_module("pulp"), self).start()

    def _adopt(self, plan: Plan) -> None:
        limit = plan.job.settings.max_stacks
        self._document.edit(self._document.draft.with_setting("max_stacks", limit))
        self._document.set_plan(plan)

    def _comparable_plan(self) -> Plan | None:
        """The plan on show, if it is one for the very job that a search would be given."""
        document = self._document
        return None if document.stale or document.progress.recorded else document.plan

    def _ready_job(self) -> Job | None:
        """What is left to cut, or None once the operator has been told what stands in the way."""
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
            text = "\n\n".join(notes[:_NOTES_AT_MOST] + ["…"] * (len(notes) > _NOTES_AT_MOST))
            if notes and not ask(self._window, text, tr("Re-plan the rest"), tr("Cancel")):
                return None
        return job

    def _stop_if_outdated(self) -> None:
        if self.running and not self._document.draft.same_job(self._snapshot):
            self.stop()

    def _follow(self, found: Plan | _Comparing) -> None:
        if isinstance(found, _Comparing):
            self._keep_if_better(found.plan)
            self.comparing.emit()
        else:
            self._keep_if_better(found)

    def _keep_if_better(self, plan: Plan) -> None:
        old = self._to_beat
        # Of two equal plans, the one with more proven about it wins.
        if old is None or (plan.rank, -plan.cost_bound) < (old.rank, -old.cost_bound):
            self._document.set_plan(plan)

    def _succeed(self, plan: Plan) -> None:
        self._keep_if_better(plan)
        kept = self._document.plan
        if kept is not None:
            # Whichever plan is kept, it is measured against the best that any search has found.
            measured = compared(kept, without_urgency(plan), without_urgency(self._to_beat))
            if measured is not kept:
                self._document.set_plan(measured)
        if self._stopped:
            self._end(tr("Stopped. The best plan so far is kept."))
        elif kept is self._to_beat:
            self._end(tr("No better plan was found."))
        else:
            self._end(tr("The plan is ready."))

    def _fail(self, error: BaseException) -> None:
        self._end("")
        if not isinstance(error, JobError | MethodError):
            raise error
        warn(self._window, error_text(error))

    def _end(self, outcome: str) -> None:
        self._task = None
        self.ended.emit(outcome)
