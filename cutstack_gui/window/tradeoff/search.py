"""Finds the options, on a Task's thread. No Qt."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from threading import Event

from cutstack_gui.i18n import error_text, tr
from cutstack_gui.window.tradeoff.options import Option, with_room
from solver import Job, Method, MethodError, Plan, Prefer, solve, tradeoff

# It ends as soon as it is done. Too little time would make it look worse than it is.
_TWO_STAGE_SECONDS = 5.0


@dataclass(frozen=True)
class SearchResult:
    options: tuple[Option, ...] = ()
    two_stage: Option | None = None
    two_stage_refusal: str = ""


def search(job: Job, seconds: float, stop: Event, report: Callable[[object], None]) -> SearchResult:
    """Looks beyond the job's limit, since the question is what more room would bring."""
    unlimited = with_room(job, None)
    found = SearchResult()

    def take(plans: tuple[Plan, ...]) -> None:
        nonlocal found
        known = {id(option.plan): option for option in found.options}
        found = SearchResult(tuple(known.get(id(plan)) or Option.of(plan) for plan in plans))
        report(found)

    take(tradeoff(unlimited, time_limit=seconds, stop=stop, on_progress=take))
    if stop.is_set():
        return found
    if setting := _beyond_two_stage(job):
        refusal = tr("That method cannot plan with “{setting}”.", setting=setting)
        return replace(found, two_stage_refusal=refusal)
    try:
        plan = solve(unlimited, method=Method.TWO_STAGE, time_limit=_TWO_STAGE_SECONDS, stop=stop)
    except MethodError as error:
        return replace(found, two_stage_refusal=error_text(error))
    # A search that was cut short would be an unfair comparison.
    return found if stop.is_set() else replace(found, two_stage=Option.of(plan))


def _beyond_two_stage(job: Job) -> str:
    """As the form names it. The solver's own refusal tells a command line to change its method."""
    if job.settings.urgent_first:
        return tr("Urgent work first")
    return tr("Longer offcuts") if job.settings.prefer is Prefer.OFFCUTS else ""
