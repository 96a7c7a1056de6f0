"""Plans what is left of a job, for the window and the command alike."""

from collections.abc import Callable, Sequence
from typing import Any

from cutstack_gui.cutting.around_locks import plan_around
from cutstack_gui.cutting.carrying_on import numbered_on
from cutstack_gui.cutting.locks import Lock
from cutstack_gui.reports.urgency_cost import solve_and_compare
from solver import Job, Plan, SearchStatus

_OnPlan = Callable[[Plan], None] | None


def plan_the_rest(
    job: Job,
    locks: Sequence[Lock],
    after: str,
    *,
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
        return numbered_on(plan_around(job, locks, **options), after)
    plan = solve_and_compare(
        job, on_comparing=numbering(on_comparing), on_status=on_status, **options
    )
    return numbered_on(plan, after)
