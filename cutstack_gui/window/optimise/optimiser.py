"""Searches for a plan on a snapshot of the job, and hands each better one to the document."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from importlib import import_module
from threading import Event

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from cutstack_gui.cutting.around_locks import LocksInTheWayError
from cutstack_gui.cutting.carrying_on import last_number_begun, numbered_on
from cutstack_gui.i18n import error_text, tr
from cutstack_gui.reports.planning import plan_the_rest
from cutstack_gui.reports.urgency_cost import compared, without_urgency
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.window.background.tasks import Task
from cutstack_gui.window.common.dialogs import run_once
from cutstack_gui.window.common.messages import ask, warn
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.order_panel import OrderPanel
from cutstack_gui.window.optimise.methods import (
    USUAL_METHOD,
    MethodDialog,
    method_in_force,
    method_name,
)
from cutstack_gui.window.optimise.questions import SearchQuestions
from cutstack_gui.window.optimise.records import Origin, SearchLog
from cutstack_gui.window.tradeoff import TradeoffDialog
from solver import JobError, Method, MethodError, Plan

# Late enough for the window to be up.
_WARM_UP_AFTER_MS = 500


@dataclass(frozen=True)
class _Comparing:
    plan: Plan


class Optimiser(QObject):
    """`began` gives the seconds allowed. `ended` always follows, with a sentence on how it went.

    `comparing` may come between them: the plan is found, and what urgency costs is not yet.
    `changed` follows a change of `method`, `log`, `origin`, `running` or `comparing_limits`.

    The method is not remembered, not even for the next job: a forgotten one would waste material.
    """

    began = Signal(int)
    comparing = Signal()
    ended = Signal(str)
    changed = Signal()

    def __init__(self, document: Document, order: OrderPanel, parent: QWidget) -> None:
        super().__init__(parent)
        self._window = parent
        self._document = document
        self._questions = SearchQuestions(document, order, parent)
        self._task: Task | None = None
        self._snapshot = document.draft
        self.method = USUAL_METHOD
        self.log: SearchLog | None = None
        self.comparing_limits = False
        self._origin: Origin | None = None
        self._earlier: Origin | None = None
        self._searches = 0
        self._before: Plan | None = None
        self._undoable = False
        document.leaving.connect(self._leave_job)
        document.draft_changed.connect(self._stop_if_outdated)
        QTimer.singleShot(_WARM_UP_AFTER_MS, self, self._warm_up)

    @property
    def running(self) -> bool:
        return self._task is not None

    @property
    def origin(self) -> Origin | None:
        """Of the plan on show. One from a file or the trade-off counts as the usual method's."""
        plan, known = self._document.plan, self._origin
        if plan is None:
            return None
        return (
            replace(known, plan=plan) if known and known.plan.steps is plan.steps else Origin(plan)
        )

    def has_current_plan(self) -> bool:
        return not (self._document.plan is None or self._document.stale or self.running)

    def choose_method(self) -> None:
        dialog = MethodDialog(self.method, self._window)
        if run_once(dialog):
            self.use_method(dialog.method)

    def use_method(self, method: Method) -> None:
        self.method = method
        self.changed.emit()

    def can_take_back(self) -> bool:
        """Whether another method's plan has displaced a better one, and none of it is cut."""
        origin = self.origin
        untouched = not self.running and self._comparable_plan() is not None
        return origin is not None and untouched and origin.best is not origin

    def take_back(self) -> None:
        if self.can_take_back() and (origin := self.origin):
            self._show(origin.best)

    def start(self) -> None:
        if self.running or (job := self._questions.job(method_in_force(self.method))) is None:
            return
        document, seconds, seed = self._document, remembered.search_seconds(), self._searches
        if (locks := self._questions.locks(job)) is None:
            return
        after = last_number_begun(document.plan, document.progress)
        shown = self._comparable_plan()
        known_bound = shown.cost_bound if shown and not shown.uncut else Fraction(0)
        self.log = log = SearchLog(job, self.method, seconds)

        def search(stop: Event, report: Callable[[object], None]) -> Plan:
            return plan_the_rest(
                job,
                locks,
                after,
                known_bound=known_bound,
                method=log.method,
                time_limit=seconds,
                seed=seed,
                stop=stop,
                on_progress=report,
                on_status=log.statuses.append,
                on_comparing=lambda plan: report(_Comparing(plan)),
            )

        # Pressing Optimise again tries another seed, and must never cost a better plan.
        self._searches += 1
        origin = self.origin
        self._earlier = origin.best if origin and self._comparable_plan() else None
        if log.method is USUAL_METHOD:
            self.take_back()
        self._snapshot, self._before, self._undoable = document.draft, document.plan, False
        self._task = Task(search, self, low_priority=True)
        self._task.progressed.connect(self._follow)
        self._task.succeeded.connect(self._succeed)
        self._task.failed.connect(self._fail)
        self._task.start()
        self.began.emit(seconds)
        self.changed.emit()

    def stop(self) -> None:
        if self._task is not None and self.log is not None:
            self.log.stopped = True
            self._task.stop()

    def abandon(self) -> None:
        if self._task is not None:
            self._task.abandon(wait=True)
            self._end("")

    def compare_limits(self) -> None:
        if (job := self._questions.job()) is None or not self._questions.may_drop_locks():
            return
        dialog = TradeoffDialog(job, self._comparable_plan(), self._window)
        dialog.plan_chosen.connect(self._adopt)
        if self.method is not USUAL_METHOD:
            dialog.name_method(method_name(USUAL_METHOD))
        self.comparing_limits = True
        self.changed.emit()
        run_once(dialog)
        self.comparing_limits = False
        self.changed.emit()

    def _leave_job(self) -> None:
        self.abandon()
        # The origin stays: Undo may bring this job's plan back.
        self.log = self._earlier = self._before = None
        self.use_method(USUAL_METHOD)

    def _warm_up(self) -> None:
        """The first search would otherwise load PuLP itself, while its plans are being drawn."""
        Task(lambda *_: import_module("pulp"), self).start()

    def _adopt(self, plan: Plan) -> None:
        document, limit = self._document, plan.job.settings.max_stacks
        plan = numbered_on(plan, last_number_begun(document.plan, document.progress))
        document.edit(document.draft.with_setting("max_stacks", limit))
        if document.plan_is_worth_undo:
            document.change_plan(plan, for_the_rest=True)
        else:
            document.set_plan(plan)

    def _comparable_plan(self) -> Plan | None:
        """The plan on show, if it is one for the very job that a search would be given."""
        document = self._document
        return None if document.stale or document.progress.recorded else document.plan

    def _stop_if_outdated(self) -> None:
        if self.running and not self._document.draft.same_job(self._snapshot):
            self.stop()

    def _follow(self, found: Plan | _Comparing) -> None:
        if isinstance(found, _Comparing):
            self._keep_if_better(found.plan)
            self.comparing.emit()
        else:
            self._keep_if_better(found)

    @property
    def _to_beat(self) -> Plan | None:
        return None if self._earlier is None else self._earlier.plan

    def _keep_if_better(self, plan: Plan) -> None:
        """Whoever chooses another method wants to see its plan, so that one is always shown."""
        assert self.log is not None
        self.log.plan, method, old = plan, self.log.method, self._to_beat
        if method is not USUAL_METHOD:
            self._show(Origin(plan, method, displaced=self._earlier))
        # Of two equal plans, the one with more proven about it wins.
        elif old is None or (plan.rank, -plan.cost_bound) < (old.rank, -old.cost_bound):
            self._show(Origin(plan))

    def _show(self, origin: Origin) -> None:
        """Of a search's plans only the first is a step for Undo, so that one Undo puts all away."""
        self._origin, document, before = origin, self._document, self._before
        is_first = before and document.plan is before and origin.plan.steps is not before.steps
        if is_first and document.plan_is_worth_undo:
            self._undoable = True
            document.change_plan(origin.plan, for_the_rest=True)
        else:
            document.set_plan(origin.plan)

    def _succeed(self, plan: Plan) -> None:
        self._keep_if_better(plan)
        log, origin, old = self.log, self.origin, self._to_beat
        assert log is not None and origin is not None
        kept = origin.plan
        # What the search says of less room holds only for a plan that is no better than its own.
        if log.statuses and (
            kept is plan or (plan.rank[:2] <= kept.rank[:2] and not origin.status)
        ):
            self._origin = origin = replace(origin, status=log.statuses[-1])
        # Whichever plan is kept, it is measured against the best that any search has found.
        measured = compared(kept, without_urgency(plan), without_urgency(old))
        if measured is not kept:
            self._show(replace(origin, plan=measured))
        if log.stopped:
            self._end(tr("Stopped. The best plan so far is kept."))
        elif kept is old:
            self._end(tr("No better plan was found."))
        elif self._undoable:
            self._end(tr("The plan is ready. Undo brings back the one before."))
        else:
            self._end(tr("The plan is ready."))

    def _fail(self, error: BaseException) -> None:
        if isinstance(error, MethodError):
            self._refuse(error)
            return
        if isinstance(error, LocksInTheWayError) and self._to_beat is not None:
            self._end(tr("No better plan was found."))
            return
        self._end("")
        if not isinstance(error, JobError | LocksInTheWayError):
            raise error
        warn(self._window, error_text(error))

    def _refuse(self, error: MethodError) -> None:
        log = self.log
        assert log is not None
        if log.stopped:
            # Given its time, the method might have had a plan.
            self._end(tr("Stopped before there was a plan."))
            return
        log.refusal = error_text(error)
        outcome = tr("The method “{method}” gave no plan.", method=method_name(log.method))
        self._end(outcome)
        yes = tr("Use the integrated method")
        if ask(self._window, f"{outcome}\n\n{log.refusal}", yes, tr("Cancel")):
            self.use_method(USUAL_METHOD)
            self.start()

    def _end(self, outcome: str) -> None:
        self._task = None
        if self.log is not None:
            self.log.running = False
        self.ended.emit(outcome)
        self.changed.emit()
