"""The entry points: solve, tradeoff and sequence."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from enum import StrEnum
from importlib import import_module
from threading import Event

from solver.clock import Clock
from solver.errors import JobError, MethodError
from solver.job import Job
from solver.model.blocks import Blocks
from solver.params import MILP
from solver.plan import Plan
from solver.pooling import StockPools
from solver.search.best_plan import BestPlanSearch
from solver.search.pareto import ParetoSearch, unbeaten
from solver.sequencing import Sequencing, sequence_patterns
from solver.settings import Prefer
from solver.status import SearchStatus

DEFAULT_SECONDS = 10.0


class Method(StrEnum):
    INTEGRATED = "integrated"
    TWO_STAGE = "two-stage"
    MILP = "milp"


def solve(
    job: Job,
    *,
    method: Method = Method.INTEGRATED,
    time_limit: float | None = None,
    seed: int = 0,
    iterations: int | None = None,
    stop: Event | None = None,
    on_progress: Callable[[Plan], None] | None = None,
    on_status: Callable[[SearchStatus], None] | None = None,
) -> Plan:
    """The best checked plan found in `time_limit` seconds (10 if neither limit is given).

    `on_progress` gets each better plan, already checked, on the calling thread.
    `on_status` is told there how far the search has come, now and then and at the end.
    Setting `stop` returns the best plan so far.
    """
    clock = _clock(time_limit, iterations, stop, method)
    pools = StockPools(job)
    job, report = pools.pooled, on_progress and (lambda plan: on_progress(pools.dealt_out(plan)))
    if Method(method) is Method.INTEGRATED:
        search = BestPlanSearch(Blocks(job), clock, seed, iterations)
        plan = search.solve(report, search.status_to(on_status) if on_status else None)
    else:
        plan = _solve_by_program(job, Method(method), clock, seed, iterations, report, on_status)
    return pools.dealt_out(plan)


def tradeoff(
    job: Job,
    *,
    method: Method = Method.INTEGRATED,
    time_limit: float | None = None,
    seed: int = 0,
    iterations: int | None = None,
    stop: Event | None = None,
    on_progress: Callable[[tuple[Plan, ...]], None] | None = None,
) -> tuple[Plan, ...]:
    """The plans that no other plan found beats on cost, setups and peak stacks together.

    They run from one stack up to the job's limit, if it has one, sorted by stacks, then cost.
    A stack count may have several plans: cheaper ones, and ones with fewer setups.
    The two-stage method has only one plan to give.
    """
    clock = _clock(time_limit, iterations, stop, method)
    pools = StockPools(job)

    def dealt_out(plans: tuple[Plan, ...]) -> tuple[Plan, ...]:
        return plans if pools.pooled is job else unbeaten(list(map(pools.dealt_out, plans)))

    report = on_progress and (lambda plans: on_progress(dealt_out(plans)))
    if Method(method) is Method.INTEGRATED:
        search = ParetoSearch(Blocks(pools.pooled, for_front=True), clock, seed, iterations)
        return dealt_out(search.solve(report))
    if Method(method) is Method.MILP:
        plans = _milp_front(pools.pooled, clock, seed, iterations)
    else:
        plans = (_solve_by_program(pools.pooled, Method.TWO_STAGE, clock, seed, iterations),)
    if report:
        report(plans)
    return dealt_out(plans)


def sequence(
    patterns: Sequence[Collection[int]],
    *,
    time_limit: float | None = None,
    stop: Event | None = None,
) -> Sequencing:
    """Sequence patterns, each given as the stacks that it feeds, for the fewest stacks at once."""
    with _clock(time_limit, None, stop).halting() as halt:
        return sequence_patterns(patterns, halt)


def _clock(
    time_limit: float | None,
    iterations: int | None,
    stop: Event | None,
    method: Method = Method.INTEGRATED,
) -> Clock:
    if time_limit is not None and not time_limit >= 0:
        raise JobError("The time limit cannot be less than 0.")
    if iterations is not None and iterations < 1:
        raise JobError("The number of iterations must be 1 or more.")
    if method != Method.INTEGRATED:
        import_module("solver.linear.highs")  # loading PuLP must not use up a short limit
    return Clock(DEFAULT_SECONDS if time_limit is None and iterations is None else time_limit, stop)


def _solve_by_program(
    job: Job,
    method: Method,
    clock: Clock,
    seed: int,
    iterations: int | None,
    on_progress: Callable[[Plan], None] | None = None,
    on_status: Callable[[SearchStatus], None] | None = None,
) -> Plan:
    # PuLP takes 0.2 s to load, and most calls can do without it.
    from solver.linear.milp import milp
    from solver.linear.progress import ProgramProgress
    from solver.linear.two_stage import two_stage

    if job.settings.urgent_first and any(job.urgency_of):
        raise MethodError(
            "The {method} method cannot put urgent work first. Use the integrated method.",
            method=method.value,
        )
    if job.settings.prefer is Prefer.OFFCUTS:
        raise MethodError(
            "The {method} method cannot prefer longer offcuts. Use the integrated method.",
            method=method.value,
        )
    blocks = Blocks(job, for_program=True)
    progress = ProgramProgress(blocks, clock, on_progress, on_status)
    if method is Method.MILP:
        return milp(blocks, clock, seed, iterations, progress)
    return two_stage(blocks, clock, iterations, progress)


def _milp_front(job: Job, clock: Clock, seed: int, iterations: int | None) -> tuple[Plan, ...]:
    """The program under the job's own limit, and then under each that its plan would break."""
    top = _solve_by_program(job, Method.MILP, clock.share(MILP.first_limit_time), seed, iterations)
    plans = [top]
    for limit in range(max(1, len(job.underway.open_stacks)), top.peak_stacks):
        tighter = replace(job, settings=replace(job.settings, max_stacks=limit))
        share = clock.share(1 / (top.peak_stacks - limit))
        plan = _solve_by_program(tighter, Method.MILP, share, seed, iterations)
        plans.append(replace(plan, job=job, cost_bound=top.cost_bound))
    return unbeaten(plans)
