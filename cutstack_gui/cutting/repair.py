"""Makes up for spoiled pieces and bent bars, and leaves the steps to come as they are."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product

from cutstack_gui.cutting.carrying_on import last_number_begun, numbered, places_of, steps_to_come
from cutstack_gui.cutting.objections import against_bar
from cutstack_gui.cutting.patterns import overfill, with_piece
from cutstack_gui.cutting.progress import Progress, position
from cutstack_gui.cutting.replanning import job_to_plan, order_of
from cutstack_gui.cutting.replay import bars_short, pieces_short
from cutstack_gui.cutting.shop_steps import amended, bars_before, given_number, is_locked
from cutstack_gui.cutting.tallies import (
    checked_plan,
    open_counts,
    part_urgency,
    pieces_of,
    spans_of,
    taken_with,
    urgency_of,
    without_bars,
)
from solver import Cut, Job, JobError, Plan, Step, TakenBars, Underway, solve

# Enough for the pieces of one part, and the same on every machine.
_ITERATIONS = 20


@dataclass(frozen=True)
class Recut:
    """`pieces` of a part are cut again in a step: on bars that were `added`, or else in a rest."""

    part: int
    pieces: int
    step: int
    added: bool


@dataclass(frozen=True)
class Repair:
    """`plan` is for what is left of the job. It lacks `lost` more pieces, for want of stock."""

    plan: Plan
    replacements: tuple[Recut, ...]
    lost: int


def needs_repair(plan: Plan, progress: Progress) -> bool:
    return bool(pieces_short(plan, progress) or bars_short(plan, progress))


def repair(plan: Plan, progress: Progress, withheld: Sequence[TakenBars] = ()) -> Repair | None:
    """None where the steps cannot stay as they are, for want of room or for urgent work.

    The `withheld` bars of the plan's stock are not to be had.
    """
    try:
        job = job_to_plan(order_of(plan, progress), plan, progress)
    except JobError:
        return None
    to_come, free = list(steps_to_come(plan, progress)), without_bars(job, withheld)
    uncut = Counter({each.part: each.quantity for each in plan.uncut})
    needed = Counter({part: job.needed(part) for part in range(len(job.parts))}) - uncut
    places = places_of(plan, position(plan, progress.bars).step)
    reasons = {each.part: each.reason for each in plan.uncut}
    repairs = []
    ways = [True, False] if bars_short(plan, progress) else [True]
    # Where a bar is added anyway, using rests as well may only spoil more pages.
    for keep_patterns, in_rests in product(ways, (False, True)):
        mender = _Mender(free, to_come, keep_patterns=keep_patterns, in_rests=in_rests)
        missing = needed - pieces_of(mender.steps)
        longest_first = sorted(missing, key=lambda part: -job.parts[part].length)
        if not all(mender.replace_pieces(part, missing[part]) for part in longest_first):
            continue
        numbers = [given_number(step) for step in mender.steps]
        mended = numbered(mender.steps, numbers, last_number_begun(plan, progress))
        if new := checked_plan(job, mended, reasons, places):
            lost = (needed - pieces_of(mended)).total()
            repairs.append(Repair(new, tuple(mender.replacements()), lost))
    return min(repairs, key=_rank, default=None)


def _rank(repair: Repair) -> tuple[object, ...]:
    plan = repair.plan
    return repair.lost, plan.cost, plan.bars, len({each.step for each in repair.replacements})


class _Mender:
    """With `in_rests` the steps that were planned may take pieces. Added ones always may.

    Where bars were bent, the last steps that need them go without. With `keep_patterns`, those
    bars are cut as they were planned, from other stock.
    """

    def __init__(self, job: Job, steps: list[Step], *, keep_patterns: bool, in_rests: bool) -> None:
        self._job, self._in_rests = job, in_rests
        self.steps: list[Step] = []
        self._added: list[bool] = []
        self._gained: list[Counter[int]] = []  # on each of its bars
        self._taken: Counter[tuple[int, str]] = Counter()
        on_hand = [self._take(step, step.repeat) for step in steps]
        for step, bars in zip(steps, on_hand, strict=True):
            if bars:
                kept = step if bars == step.repeat else replace(step, repeat=bars)
                self._insert(len(self.steps), kept, Counter(), added=False)
            if keep_patterns and bars < step.repeat:
                self._cut_from_other_stock(step, step.repeat - bars)

    def _take(self, step: Step, bars: int) -> int:
        """As many of them as there are."""
        on_hand = self._job.available(step.stock, step.material)
        if on_hand is not None:
            bars = min(bars, on_hand - self._taken[step.stock, step.material])
        self._taken[step.stock, step.material] += bars
        return bars

    def _cut_from_other_stock(self, step: Step, lacking: int) -> None:
        job, per_bar = self._job, pieces_of([replace(step, repeat=1)])
        for line in sorted(range(len(job.stock)), key=job.bar_cost):
            moved = replace(step, stock=line)
            if lacking and not against_bar(job, moved) and (bars := self._take(moved, lacking)):
                if lacking < step.repeat:
                    moved = amended(moved, number="", bars_before=0)
                self._insert(len(self.steps), replace(moved, repeat=bars), per_bar, added=True)
                lacking -= bars

    def replace_pieces(self, part: int, count: int) -> bool:
        """As far as the stock goes. False where there is a bar for them, but no time to cut it."""
        while count and (filled := self._fill_a_rest(part, count)):
            count -= filled
        if not (bars := self._bars_for(part, count) if count else []):
            return True
        if (gap := self._gap_for(part)) is None:
            return False
        for step in reversed(bars):
            self._insert(gap, step, Counter({part: step.pieces_per_bar}), added=True)
        return True

    def replacements(self) -> Iterator[Recut]:
        for at, gained in enumerate(self._gained):
            for part, pieces in gained.items():
                yield Recut(part, pieces * self.steps[at].repeat, at, self._added[at])

    def _insert(self, at: int, step: Step, gained: Counter[int], *, added: bool) -> None:
        self.steps.insert(at, step)
        self._gained.insert(at, gained)
        self._added.insert(at, added)

    def _fill_a_rest(self, part: int, count: int) -> int:
        """One piece more on each of some bars of a step. Gives how many bars, or 0."""
        if (best := min(self._rests_for(part, count), default=None)) is None:
            return 0
        at = best[-1]
        old = self.steps[at]
        new, gained = with_piece(self._job, old, part), self._gained[at] + Counter([part])
        if count < old.repeat:
            self.steps[at] = replace(old, repeat=old.repeat - count)
            new = amended(new, repeat=count, number="", bars_before=0)
            self._insert(at + 1, new, gained, added=self._added[at])
        else:
            self.steps[at], self._gained[at] = new, gained
        return new.repeat

    def _rests_for(self, part: int, count: int) -> Iterator[tuple[int, ...]]:
        """Best is a rest where the stack stands anyway, then one that splits no run."""
        job, steps, material = self._job, self.steps, self._job.parts[part].material
        for at, longer in self._reach(part).items():
            step, splits = steps[at], count < steps[at].repeat
            may_change = (self._in_rests or self._added[at]) and not is_locked(step)
            before = steps[at - 1 + splits] if at + splits else None
            in_turn = before is None or urgency_of(job, before) <= part_urgency(job, part)
            if may_change and step.material == material and in_turn:
                filled = with_piece(job, step, part)
                if not against_bar(job, filled):
                    yield longer, splits, -overfill(job, filled), at

    def _reach(self, part: int) -> dict[int, int]:
        """The steps at which its stack could stand, with the steps longer that it then stays."""
        job, total = self._job, len(self.steps)
        spans, limit = spans_of(job, self.steps), job.settings.max_stacks
        has_room = [limit is None or n < limit for n in open_counts(spans.values(), total)]
        if (span := spans.get(job.stack_of[part])) is None:
            return {at: 1 for at in range(total) if has_room[at]}
        first, last = span
        reach = dict.fromkeys(range(max(0, first), last + 1), 0)
        for outwards in range(last + 1, total), range(first - 1, -1, -1):
            for longer, at in enumerate(outwards, 1):
                if not has_room[at]:
                    break
                reach[at] = longer
        return reach

    def _gap_for(self, part: int) -> int | None:
        """Before which step to add bars: right after the stack's last, or where a place is free."""
        job, steps, stack = self._job, self.steps, self._job.stack_of[part]
        spans, limit = spans_of(job, steps), job.settings.max_stacks
        across = ((first + 1, last) for first, last in spans.values())
        standing = open_counts(across, len(steps) + 1)
        if stack in spans:
            reach, last = self._reach(part), spans[stack][1]
            gaps = {last + 1, *reach, *(at + 1 for at in reach)}
            ranks = {gap: abs(gap - last - 1) for gap in gaps}
        else:
            material = job.parts[part].material
            ranks = {
                gap: all(step.material != material for step in steps[max(0, gap - 1) : gap + 1])
                + (gap == 0 and bool(steps) and bars_before(steps[0]) > 0)
                for gap, count in enumerate(standing)
                if limit is None or count < limit
            }
        own = part_urgency(job, part)
        urgencies = [0, *(urgency_of(job, step) for step in steps), len(job.parts)]
        in_turn = (gap for gap in ranks if urgencies[gap] <= own <= urgencies[gap + 1])
        return min(in_turn, key=lambda gap: (ranks[gap], gap), default=None)

    def _bars_for(self, part: int, count: int) -> list[Step]:
        """The cheapest that are still to be had, which are offcuts where one is long enough."""
        job = self._job
        alone = replace(
            job,
            parts=(replace(job.parts[part], quantity=count),),
            settings=replace(job.settings, surplus=Fraction(0)),
            underway=Underway(taken=taken_with(job, self.steps)),
        )
        steps = solve(alone, iterations=_ITERATIONS).steps
        return [replace(step, cuts=(Cut(part, step.pieces_per_bar),)) for step in steps]
