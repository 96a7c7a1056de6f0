"""Counts over steps that are not yet a plan: pieces, bars, stacks and urgency."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate

from solver import Job, Plan, PlanError, Step, TakenBars, Uncut, UncutReason, check


def pieces_of(steps: Iterable[Step]) -> Counter[int]:
    pieces: Counter[int] = Counter()
    for step in steps:
        for cut in step.cuts:
            pieces[cut.part] += cut.count * step.repeat
    return pieces


def taken_with(job: Job, steps: Iterable[Step]) -> tuple[TakenBars, ...]:
    """The bars that are gone once these steps are cut too."""
    taken = Plan(job, tuple(steps)).bars_taken
    return *job.underway.taken, *(TakenBars(line, name, n) for (name, line), n in taken.items())


def without_bars(job: Job, gone: Sequence[TakenBars]) -> Job:
    taken = *job.underway.taken, *gone
    return replace(job, underway=replace(job.underway, taken=taken)) if gone else job


def stacks_fed(job: Job, steps: Iterable[Step]) -> set[int]:
    return {job.stack_of[cut.part] for step in steps for cut in step.cuts}


def stacks_standing(job: Job) -> set[int]:
    return {job.stack_of[stack.part] for stack in job.underway.open_stacks}


def spans_of(job: Job, steps: Sequence[Step]) -> dict[int, tuple[int, int]]:
    """Each stack's first and last step. Both start as -1 for one that already stands."""
    stack_of = job.stack_of
    first = dict.fromkeys(stacks_standing(job), -1)
    last = dict(first)
    for position, step in enumerate(steps):
        for cut in step.cuts:
            first.setdefault(stack_of[cut.part], position)
            last[stack_of[cut.part]] = position
    return {stack: (first[stack], last[stack]) for stack in first}


def open_counts(spans: Iterable[tuple[int, int]], steps: int) -> list[int]:
    change = [0] * (steps + 1)
    for first, last in spans:
        change[max(0, first)] += 1
        change[last + 1] -= 1
    return list(accumulate(change[:steps]))


def stacks_over_limit(job: Job, steps: Sequence[Step]) -> int:
    if (limit := job.settings.max_stacks) is None:
        return 0
    return max(0, max(open_counts(spans_of(job, steps).values(), len(steps)), default=0) - limit)


def urgency_of(job: Job, step: Step) -> int:
    """With urgent work first, this must not fall from step to step. Without, it is always 0."""
    return min(part_urgency(job, cut.part) for cut in step.cuts)


def part_urgency(job: Job, part: int) -> int:
    return job.urgency_of[part] if job.settings.urgent_first else 0


def checked_plan(
    job: Job,
    steps: Sequence[Step],
    reasons: Mapping[int, UncutReason],
    places: tuple[tuple[int, int], ...] = (),
) -> Plan | None:
    """None if the steps break a rule. `reasons` say why parts are left uncut."""
    pieces = pieces_of(steps)
    uncut = tuple(
        Uncut(part, left, reasons.get(part, UncutReason.STOCK_USED_UP))
        for part in range(len(job.parts))
        if (left := job.needed(part) - pieces[part]) > 0
    )
    plan = Plan(job, tuple(steps), uncut, Fraction(0), places)
    try:
        check(plan)
    except PlanError:
        return None
    return plan
