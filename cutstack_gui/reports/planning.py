"""Plans what is left of a job, for the window and the command alike."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from cutstack_gui.cutting import Progress, job_to_plan, order_of
from cutstack_gui.cutting.around_locks import plan_around
from cutstack_gui.cutting.carrying_on import last_number_begun, numbered_on
from cutstack_gui.cutting.locks import Lock, locks_for
from cutstack_gui.cutting.tallies import without_bars
from cutstack_gui.reports.urgency_cost import solve_and_compare
from solver import Job, Plan, SearchStatus, TakenBars

_OnPlan = Callable[[Plan], None] | None


def plan_the_rest(
    job: Job,
    locks: Sequence[Lock],
    after: str,
    *,
    known_bound: Fraction = Fraction(0),
    on_progress: _OnPlan = None,
    on_comparing: _OnPlan = None,
    on_status: Callable[[SearchStatus], None] | None = None,
    **options: Any,
) -> Plan:
    """Like `solve_and_compare`, with its steps numbered on `after` the last that was cut.

    Around locks there are several searches, so none has a status, and urgency gets no price.
    """

    def numbering(tell: _OnPlan) -> _OnPlan:
        return tell and (lambda plan: tell(numbered_on(plan, after)))

    options["on_progress"] = numbering(on_progress)
    if locks:
        return numbered_on(plan_around(job, locks, known_bound=known_bound, **options), after)
    plan = solve_and_compare(
        job, on_comparing=numbering(on_comparing), on_status=on_status, **options
    )
    return numbered_on(plan, after)


def plan_anew(
    plan: Plan,
    progress: Progress,
    withheld: Sequence[TakenBars],
    *,
    on_progress: Callable[[Plan], None],
    **options: Any,
) -> Plan:
    """The rest of a plan that is up to date, without the `withheld` bars of its stock."""
    job = job_to_plan(order_of(plan, progress), plan, progress)
    free = without_bars(job, withheld)

    def for_the_job(found: Plan) -> Plan:
        """With more bars to choose from, the bound no longer holds."""
        return found if free is job else Plan(job, found.steps, found.uncut)

    locks, after = locks_for(free, plan, progress), last_number_begun(plan, progress)
    options["on_progress"] = lambda found: on_progress(for_the_job(found))
    return for_the_job(plan_the_rest(free, locks.kept, after, **options))
