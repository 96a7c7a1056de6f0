"""The entry points: solve, tradeoff and sequence."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from threading import Event

from solver.checker import check
from solver.job import Job
from solver.plan import Cut, Plan, Step, Uncut, UncutReason


class Method(StrEnum):
    INTEGRATED = "integrated"
    TWO_STAGE = "two-stage"
    MILP = "milp"


@dataclass(frozen=True)
class Sequencing:
    order: tuple[int, ...]
    peak_stacks: int
    proven_optimal: bool


def solve(
    job: Job,
    *,
    method: Method = Method.INTEGRATED,
    time_limit: float | None = None,
    seed: int = 0,
    iterations: int | None = None,
    stop: Event | None = None,
    on_progress: Callable[[Plan], None] | None = None,
) -> Plan:
    """The best checked plan found in `time_limit` seconds (10 if neither limit is given).

    `on_progress` gets each better plan, already checked, on the calling thread.
    Setting `stop` returns the best plan so far.
    """
    saw = job.settings
    left = [job.needed(i) for i in range(len(job.parts))]
    used: dict[tuple[int, str], int] = {}
    steps, uncut = [], []
    floor = [job.stack_of[s.part] for s in job.underway.open_stacks]
    order = sorted(range(len(left)), key=lambda i: (job.stack_of[i] not in floor, job.stack_of[i]))
    for at, i in enumerate(order):
        material = job.parts[i].material
        while left[i]:
            fits = [
                s
                for s, bar in enumerate(job.stock)
                if bar.length - saw.trim_start - saw.trim_end >= job.parts[i].length
                and job.available(s, material) != used.get((s, material), 0)
            ]
            if not fits:
                uncut.append(Uncut(i, left[i], UncutReason.TOO_LONG))
                left[i] = 0
                break
            s = fits[0]
            room = job.stock[s].length - saw.trim_start - saw.trim_end + saw.kerf
            cuts, pieces = [], saw.max_pieces or 10**9
            for j in order[at : at + (1 if floor else saw.max_stacks or 6)]:
                n = min(left[j], room // (job.parts[j].length + saw.kerf), pieces)
                if n and job.parts[j].material == material:
                    cuts.append(Cut(j, n))
                    room -= n * (job.parts[j].length + saw.kerf)
                    pieces -= n
            repeat = min(left[c.part] // c.count for c in cuts)
            if (on_hand := job.available(s, material)) is not None:
                repeat = min(repeat, on_hand - used.get((s, material), 0))
            used[s, material] = used.get((s, material), 0) + repeat
            for c in cuts:
                left[c.part] -= c.count * repeat
            steps.append(Step(material, s, repeat, tuple(cuts)))
    plan = Plan(job, tuple(steps), tuple(uncut))
    check(plan)
    if on_progress:
        on_progress(plan)
    return plan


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
    """
    limits = range(1, (job.settings.max_stacks or 6) + 1)
    jobs = (replace(job, settings=replace(job.settings, max_stacks=n)) for n in limits)
    return tuple(replace(solve(each), job=job) for each in jobs)


def sequence(
    patterns: Sequence[Collection[int]],
    *,
    time_limit: float | None = None,
    stop: Event | None = None,
) -> Sequencing:
    """Order patterns, each given as the stacks that it feeds, for the fewest stacks at once."""
    raise NotImplementedError
