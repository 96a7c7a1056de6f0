"""What urgent work first costs, found by planning the same job once more without it."""

from collections.abc import Callable
from dataclasses import dataclass, field, fields, replace
from threading import Event
from time import monotonic
from typing import Any

from cutstack_gui.i18n import tr, trn
from cutstack_gui.lengths import format_total
from cutstack_gui.reports.figures import cost_gap, uncut_length
from solver import DEFAULT_SECONDS, Job, Plan, SearchStatus, UncutReason, solve

# The rest of the time limit is for the comparison, which is the easier search.
_TIME_FOR_THE_PLAN = 0.75


@dataclass(frozen=True)
class ComparedPlan(Plan):
    """Knows the best plan found for the same job without urgency. That is not saved with it."""

    without_urgency: Plan = field(kw_only=True)


def without_urgency(plan: Plan | None) -> Plan | None:
    return plan.without_urgency if isinstance(plan, ComparedPlan) else None


def compared(plan: Plan, *others: Plan | None) -> Plan:
    """`plan`, compared with the best of these plans without urgency, and of any that it has."""
    known = without_urgency(plan)
    best = min(filter(None, (known, *others)), key=lambda other: other.rank, default=None)
    if best is None or best is known:
        return plan
    own = {each.name: getattr(plan, each.name) for each in fields(Plan)}
    return ComparedPlan(**own, without_urgency=best)


def goes_by_urgency(job: Job) -> bool:
    """Whether the setting can make any difference to what is left to cut."""
    if not job.settings.urgent_first:
        return False
    return len({rank for part, rank in enumerate(job.urgency_of) if job.needed(part)}) > 1


def solve_and_compare(
    job: Job,
    *,
    stop: Event,
    time_limit: float | None = None,
    iterations: int | None = None,
    on_progress: Callable[[Plan], None] | None = None,
    on_comparing: Callable[[Plan], None] | None = None,
    on_status: Callable[[SearchStatus], None] | None = None,
    **options: Any,
) -> Plan:
    """Like `solve`. Both searches together keep to the time limit; each has the iterations.

    `on_comparing` gets the finished plan, if a second search follows. `on_progress` and
    `on_status` hear only of the first.
    """
    options |= {"iterations": iterations, "stop": stop}
    if not goes_by_urgency(job):
        return solve(
            job, time_limit=time_limit, on_progress=on_progress, on_status=on_status, **options
        )
    limit = DEFAULT_SECONDS if time_limit is None and iterations is None else time_limit
    started = monotonic()
    share = limit and limit * _TIME_FOR_THE_PLAN
    plan = solve(job, time_limit=share, on_progress=on_progress, on_status=on_status, **options)
    left = None if limit is None else limit - (monotonic() - started)
    if plan.proven_optimal or stop.is_set() or (left is not None and left <= 0):
        return plan
    if on_comparing:
        on_comparing(plan)
    # All else stays, with what is already cut and the stacks that stand on the floor.
    relaxed = replace(job, settings=replace(job.settings, urgent_first=False))
    other = solve(relaxed, time_limit=left, **options)
    # A search that was cut short would make urgency look cheaper than it is.
    return plan if stop.is_set() else compared(plan, other)


def urgency_cost(plan: Plan) -> str:
    """A sentence, or nothing where the cost is not known."""
    if not (plan.steps and goes_by_urgency(plan.job)):
        return ""
    other = without_urgency(plan)
    if any(each.reason is UncutReason.STOCK_USED_UP for each in plan.uncut):
        return _with_short_stock(plan, other)
    if other is None or other.uncut != plan.uncut:
        return tr("Urgent work first costs no extra material.") if plan.proven_optimal else ""
    material, more = cost_gap(plan, other, other), plan.setups - other.setups
    setups = [trn("{n} setup", "{n} setups", more)] if more > 0 else []
    if material:
        return tr(
            "Against the best plan found without it, urgent work first adds about {extra}.",
            extra=", ".join(material + setups),
        )
    if setups:
        return tr(
            "Against the best plan found without it, urgent work first adds no material, but "
            "about {setups}.",
            setups=setups[0],
        )
    return tr("Against the best plan found without it, urgent work first costs nothing.")


def _with_short_stock(plan: Plan, other: Plan | None) -> str:
    """Plans that cut different pieces cannot be compared by their cost."""
    more = uncut_length(plan) - uncut_length(other or plan)
    if more <= 0:
        return tr("Stock is short, and the more urgent work gets it.")
    return tr(
        "Stock is short, and the more urgent work gets it. That leaves about {length} more of "
        "parts uncut than the best plan found without urgency.",
        length=format_total(more, plan.job.settings.unit),
    )
