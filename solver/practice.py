"""The plans that a shop would get in the usual ways, to set beside one of ours."""

from dataclasses import replace
from enum import StrEnum
from threading import Event

from solver.api import Method, solve
from solver.errors import MethodError
from solver.first_fit import first_fit_decreasing
from solver.job import Job
from solver.params import PRACTICE
from solver.plan import Plan
from solver.settings import Prefer


class Practice(StrEnum):
    LONGEST_FIRST = "longest-first"
    PATTERNS_FIRST = "patterns-first"


def usual_practice(job: Job, practice: Practice, *, stop: Event | None = None) -> Plan | None:
    """A checked plan for `job` without its stack limit, its urgency and its taste for offcuts.

    No clock shortens the work, so that a slow machine does not make the practice look worse.
    Gives None if `stop` was set before the end, or if the job is beyond the two-stage method.
    """
    stop = stop or Event()
    plain = replace(job.settings, max_stacks=None, urgent_first=False, prefer=Prefer.SETUPS)
    job = replace(job, settings=plain)
    if Practice(practice) is Practice.LONGEST_FIRST:
        return first_fit_decreasing(job, stop)
    try:
        plan = solve(job, method=Method.TWO_STAGE, iterations=PRACTICE.iterations, stop=stop)
    except MethodError:
        return None
    return None if stop.is_set() else plan
