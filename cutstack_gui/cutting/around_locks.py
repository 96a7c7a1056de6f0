"""Plans a job around steps that must stay as they are, and in their sequence.

The rest of the work is first planned as if the locked steps were cut already, and they are put
back where they stood. That may need too many stacks, so a plan is also built from lock to lock:
each locked step comes as soon as there is room, and until then the open stacks are worked off.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from threading import Event
from time import monotonic
from typing import Any

from cutstack_gui.cutting.locks import Lock
from cutstack_gui.cutting.tallies import (
    checked_plan,
    part_urgency,
    pieces_of,
    spans_of,
    stacks_fed,
    stacks_standing,
    taken_with,
    urgency_of,
)
from cutstack_gui.i18n import tr_noop
from solver import (
    DEFAULT_SECONDS,
    Job,
    OpenStack,
    Plan,
    SolverError,
    Step,
    UncutReason,
    Underway,
    solve,
)

# Shares of the time that is left: for the bound, and under a stack limit for the first way.
_FOR_THE_BOUND, _FOR_PUTTING_BACK = 0.1, 0.25


class LocksInTheWayError(SolverError):
    def __init__(self) -> None:
        super().__init__(
            tr_noop(
                "No plan was found that keeps the locked steps and puts urgent work first. "
                "Unlock them, and optimise again."
            )
        )


def plan_around(
    job: Job,
    locks: Sequence[Lock],
    *,
    stop: Event,
    known_bound: Fraction = Fraction(0),
    time_limit: float | None = None,
    on_progress: Callable[[Plan], None] | None = None,
    **options: Any,
) -> Plan:
    """Like `solve`. The bound is the one for the job without locks.

    `known_bound` is an earlier search's, for a plan that cuts everything.
    """
    if time_limit is None and options.get("iterations") is None:
        time_limit = DEFAULT_SECONDS
    search = _Search(job, locks, known_bound, stop, time_limit, on_progress, options)
    search.put_back()
    if search.best is None or (job.settings.max_stacks and not search.out_of_time()):
        search.build_from_lock_to_lock()
    if search.best is None:
        raise LocksInTheWayError
    return search.best


@dataclass(frozen=True)
class _Gap:
    """Before a locked `step`. Of the `standing` stacks, locks still feed the `pinned` ones.

    `fixed` are the steps so far and the locks to come. No other step may feed the `held` stacks.
    """

    job: Job
    step: Step
    fixed: Sequence[Step]
    standing: set[int]
    pinned: set[int]
    held: set[int]

    def start_of(self, rest: Job, free: Sequence[Step]) -> tuple[Sequence[Step], set[int]] | None:
        """The fewest of a plan's steps that make room, and the stacks that then stand."""
        job, own = self.job, stacks_fed(self.job, [self.step])
        last = {stack: last for stack, (_, last) in spans_of(rest, free).items()}
        urgency = urgency_of(job, self.step)
        urgent = (at for at, step in enumerate(free, 1) if urgency_of(job, step) < urgency)
        earliest, standing = max(urgent, default=0), set(self.standing)
        for count in range(len(free) + 1):
            stay = own | self.pinned
            standing = {stack for stack in standing if stack in stay or last[stack] >= count}
            if count >= earliest and _has_room(job, standing | own):
                return free[:count], standing
            standing |= stacks_fed(job, free[count : count + 1])
            if not _has_room(job, standing):
                break
        return None


class _Search:
    def __init__(
        self,
        job: Job,
        locks: Sequence[Lock],
        known_bound: Fraction,
        stop: Event,
        time_limit: float | None,
        on_progress: Callable[[Plan], None] | None,
        options: dict[str, Any],
    ) -> None:
        self._job, self._locks, self._stop, self._options = job, locks, stop, options
        self._known_bound, self._on_progress = known_bound, on_progress
        self._end = None if time_limit is None else monotonic() + time_limit
        self._reasons: dict[int, UncutReason] = {}
        self.best: Plan | None = None
        self._unlocked = self._solve(job, _FOR_THE_BOUND)

    def put_back(self) -> None:
        job, locked = self._job, [lock.step for lock in self._locks]
        rest = _rest_of(job, locked, stacks_standing(job), (), job.settings.max_stacks)
        share = 1 if job.settings.max_stacks is None else _FOR_PUTTING_BACK
        self._solve(rest, share, lambda free: self._offer(self._woven_into(free)))

    def _woven_into(self, free: Sequence[Step]) -> list[Step]:
        job, steps, after = self._job, list(free), 0
        for step, position in self._locks:
            own, urgency = urgency_of(job, step), partial(urgency_of, job)
            earliest, latest = (
                find(steps, own, key=urgency) for find in (bisect_left, bisect_right)
            )
            at = max(after, earliest, min(position, latest))
            steps.insert(at, step)
            after = at + 1
        return steps

    def build_from_lock_to_lock(self) -> None:
        job, locked = self._job, [lock.step for lock in self._locks]
        steps: list[Step] = []
        standing, closed = stacks_standing(job), set[int]()
        for at, step in enumerate(locked):
            awaited, fixed = stacks_fed(job, locked[at:]), [*steps, *locked[at:]]
            unfinished = _unfinished(job, fixed)
            standing &= awaited | unfinished.keys()
            urgent = {stack for stack, rank in unfinished.items() if rank < urgency_of(job, step)}
            if urgent - closed or not _has_room(job, standing | stacks_fed(job, [step])):
                held = closed | awaited
                if self.out_of_time():
                    held |= unfinished.keys() - standing - urgent
                gap = _Gap(job, step, fixed, standing, standing & awaited, held)
                before, standing_now = self._make_room(gap, 1 / (len(locked) - at + 2))
                closed |= (standing | stacks_fed(job, before)) - standing_now
                steps, standing = [*steps, *before], standing_now
            steps.append(step)
            standing |= stacks_fed(job, [step])
        standing &= _unfinished(job, steps).keys()
        rest = _rest_of(job, steps, standing, closed, job.settings.max_stacks)
        self._solve(rest, 1, lambda free: self._offer([*steps, *free]))

    def _make_room(self, gap: _Gap, share: float) -> tuple[Sequence[Step], set[int]]:
        """Steps after which a locked one may come, and the stacks that then stand."""
        job, limit = self._job, self._job.settings.max_stacks
        if not self.out_of_time():
            # The locked steps' own parts make good partners, but the search may close them.
            own = gap.pinned | stacks_fed(job, [gap.step])
            rest = _rest_of(job, gap.fixed, gap.standing, gap.held - own, limit)
            found = []
            self._solve(rest, share, lambda free: found.append(gap.start_of(rest, free)))
            if best := next(filter(None, reversed(found)), None):
                return best
        if len(gap.pinned) == limit:
            return (), gap.standing
        room = limit and limit - len(gap.pinned)
        rest = _rest_of(job, gap.fixed, gap.standing - gap.pinned, gap.held, room)
        return gap.start_of(rest, self._solve(rest, share / 2).steps) or ((), gap.standing)

    def _solve(
        self, job: Job, share: float, take: Callable[[Sequence[Step]], None] | None = None
    ) -> Plan:
        def note(plan: Plan) -> None:
            self._reasons |= {each.part: each.reason for each in plan.uncut}
            if take:
                take(plan.steps)

        seconds = None if self._end is None else max(0.0, self._end - monotonic()) * share
        plan = solve(job, time_limit=seconds, stop=self._stop, on_progress=note, **self._options)
        note(plan)
        return plan

    def out_of_time(self) -> bool:
        return self._stop.is_set() or (self._end is not None and monotonic() >= self._end)

    def _offer(self, steps: Sequence[Step]) -> None:
        plan = checked_plan(self._job, steps, self._reasons)
        if plan is None or (self.best is not None and self.best.rank <= plan.rank):
            return
        if plan.uncut == self._unlocked.uncut:
            bound = max(self._unlocked.cost_bound, Fraction(0) if plan.uncut else self._known_bound)
            plan = replace(plan, cost_bound=bound)
        self.best = plan
        if self._on_progress:
            self._on_progress(plan)


def _has_room(job: Job, stacks: Collection[int]) -> bool:
    return len(stacks) <= (job.settings.max_stacks or len(stacks))


def _unfinished(job: Job, fixed: Sequence[Step]) -> dict[int, int]:
    """The stacks that need more than these steps give them, each with its urgency."""
    pieces = pieces_of(fixed)
    return {
        stack: part_urgency(job, part)
        for part, stack in enumerate(job.stack_of)
        if job.needed(part) > pieces[part]
    }


def _rest_of(
    job: Job,
    fixed: Sequence[Step],
    standing: Collection[int],
    held: Collection[int],
    room: int | None,
) -> Job:
    """What `fixed` leaves to be cut, but for the stacks that are `held` back."""
    pieces, made = pieces_of(fixed), []
    for part, stack in enumerate(job.stack_of):
        # Counted as cut to the last piece allowed, so that no surplus opens its stack again.
        is_done = stack in held or pieces[part] >= job.needed(part)
        made.append(job.made(part) + (job.allowed(part) if is_done else pieces[part]))
    stacks = tuple(OpenStack(stack, place) for place, stack in enumerate(sorted(standing)))
    return replace(
        job,
        settings=replace(job.settings, max_stacks=room),
        underway=Underway(tuple(made), taken_with(job, fixed), stacks),
    )
