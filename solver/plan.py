"""The sequence of steps, and the figures that follow from them."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from itertools import islice, repeat
from typing import Any

from solver.allowances import allowances
from solver.job import Job, Part
from solver.mitres import End, Turn, ends, gap, share_a_cut
from solver.settings import Prefer
from solver.stacks import Stack, count_open, place_stacks


@dataclass(frozen=True)
class Cut:
    """`count` pieces in a row of `job.parts[part]`."""

    part: int
    count: int


class _Measured:
    """Has room for `_Measures`, out of sight of `vars`, copies and pickles."""

    __slots__ = ("_measures",)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self)


@dataclass(frozen=True)
class Step(_Measured):
    """One pattern, cut from `repeat` bars of `job.stock[stock]`. `cuts` run along the bar.

    A part may come in several cuts. `turns` has an entry for each piece, if any is turned.
    """

    material: str
    stock: int
    repeat: int
    cuts: tuple[Cut, ...]
    turns: tuple[Turn, ...] = ()

    @property
    def pieces_per_bar(self) -> int:
        return sum(cut.count for cut in self.cuts)


@dataclass(slots=True)
class _Measures:
    """What is known so far of how a step lies on its bar, under one job's settings."""

    job: Job
    layout: "tuple[Piece, ...] | None" = None
    rest: int | None = None


def _measures(job: Job, step: Step) -> _Measures:
    """Kept with the step, so that a plan which differs in a few steps measures only those."""
    known: _Measures | None = getattr(step, "_measures", None)
    if known is None or known.job is not job:
        known = _Measures(job)
        object.__setattr__(step, "_measures", known)
    return known


@dataclass(frozen=True, slots=True)
class Piece:
    """Lies on its bar from tip `start` to tip `end`, with its angles as they are there.

    With `shares_cut`, the cut that ends the piece before also makes its left end.
    """

    part: int
    start: int
    end: int
    left: Fraction
    right: Fraction
    turn: Turn
    shares_cut: bool


class UncutReason(StrEnum):
    TOO_LONG = "too-long"
    NO_STOCK = "no-stock"
    STOCK_USED_UP = "stock-used-up"


@dataclass(frozen=True)
class Uncut:
    part: int
    quantity: int
    reason: UncutReason


@dataclass(frozen=True)
class PaperObjective:
    """What Teixeira and Poldi's program minimises, by its three terms."""

    cost: Fraction  # of stock and setups, in bars of the costliest stock
    positions: int  # 1 + 2 + ... + setups
    open_stacks: int  # summed over the steps

    @property
    def total(self) -> Fraction:
        return self.cost + self.positions + self.open_stacks


@dataclass(frozen=True)
class Plan:
    """`cost_bound` is a proven lower bound on the stock cost of any plan that cuts as much.

    `places` pairs parts with the places that their stacks should have, where those are free.
    """

    job: Job
    steps: tuple[Step, ...]
    uncut: tuple[Uncut, ...] = ()
    cost_bound: Fraction = Fraction(0)
    places: tuple[tuple[int, int], ...] = ()

    @cached_property
    def bars_taken(self) -> dict[tuple[str, int], int]:
        """Bars by material and stock line, as they are first needed."""
        taken: Counter[tuple[str, int]] = Counter()
        for step in self.steps:
            taken[step.material, step.stock] += step.repeat
        return dict(taken)

    @property
    def bars(self) -> int:
        return sum(self.bars_taken.values())

    @cached_property
    def cost(self) -> Fraction:
        """Of the stock alone, without setups."""
        costs = (self.job.bar_cost(stock) * n for (_, stock), n in self.bars_taken.items())
        return sum(costs, Fraction(0))

    @property
    def setups(self) -> int:
        return len(self.steps)

    @property
    def proven_optimal(self) -> bool:
        return self.cost == self.cost_bound

    @cached_property
    def rank(self) -> tuple[Any, ...]:
        """Of two plans for a job, the better has the lower rank."""
        saw = self.job.settings
        rank: tuple[Any, ...] = self._uncut_rank(), self.cost + saw.setup_cost * self.setups
        if saw.prefer is Prefer.OFFCUTS:
            rank += (-sum(length * length * n for (_, length), n in self.offcuts.items()),)
        if saw.max_stacks is None:
            return *rank, self.peak_stacks, self.setups
        return *rank, self.setups, self.peak_stacks

    def _uncut_rank(self) -> int | tuple[int, ...]:
        """The length left uncut; with urgent work first, that of each urgency in turn."""
        job = self.job
        if not job.settings.urgent_first:
            return sum(job.parts[each.part].length * each.quantity for each in self.uncut)
        lengths = [0] * (max(job.urgency_of) + 1)
        for each in self.uncut:
            lengths[job.urgency_of[each.part]] += job.parts[each.part].length * each.quantity
        return tuple(lengths)

    @cached_property
    def pieces(self) -> tuple[int, ...]:
        """How many pieces of each part the steps cut."""
        pieces = [0] * len(self.job.parts)
        for step in self.steps:
            for cut in step.cuts:
                pieces[cut.part] += cut.count * step.repeat
        return tuple(pieces)

    @property
    def stock_length(self) -> int:
        """The length of all bars taken."""
        return sum(self.job.stock[stock].length * n for (_, stock), n in self.bars_taken.items())

    @cached_property
    def cut_length(self) -> int:
        """The length of all pieces cut. Where its height is known, a mitred one's is its mean."""
        job, cut = self.job, zip(self.job.parts, self.pieces, strict=True)
        if not (job.mitred and any(job.settings_for(name).height for name in job.materials)):
            return sum(part.length * n for part, n in cut)
        return sum(_mean_length(job, part) * n for part, n in cut)

    @cached_property
    def offcuts(self) -> dict[tuple[str, int], int]:
        """The rests worth keeping, counted by material and length."""
        kept: Counter[tuple[str, int]] = Counter()
        for step in self.steps:
            if self.keeps_rest(step):
                kept[step.material, self.rest(step)] += step.repeat
        return dict(kept)

    @property
    def offcut_length(self) -> int:
        return sum(length * n for (_, length), n in self.offcuts.items())

    @property
    def scrap_length(self) -> int:
        """Kerfs, trims, the wedges between mitres, and the rests too short to keep."""
        return self.stock_length - self.cut_length - self.offcut_length

    def layout(self, step: Step) -> tuple[Piece, ...]:
        """Each piece along one bar, as close to the one before as the saw allows."""
        if (known := _measures(self.job, step)).layout is None:
            known.layout = tuple(_lay_out(self.job, step))
        return known.layout

    def rest(self, step: Step) -> int:
        """What remains of one bar between the cut after the last piece and the end trim."""
        if (known := _measures(self.job, step)).rest is None:
            known.rest = self._rest(step)
        return known.rest

    def _rest(self, step: Step) -> int:
        job, saw = self.job, allowances(self.job, step.material)
        if job.mitred and any(job.parts[cut.part].mitred for cut in step.cuts):
            last = self.layout(step)[-1]
            used = last.end + saw.ends(job.parts[last.part])[last.turn][1].width
        else:
            taken = ((job.parts[cut.part].length + saw.kerf) * cut.count for cut in step.cuts)
            used = saw.trim_start + sum(taken)
        return max(0, job.stock[step.stock].length - saw.trim_end - used)

    def keeps_rest(self, step: Step) -> bool:
        shortest = self.job.settings_for(step.material).min_offcut
        return shortest is not None and self.rest(step) >= shortest

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        """Those that open first come first."""
        feeds = (
            (position, cut.part, cut.count * step.repeat)
            for position, step in enumerate(self.steps)
            for cut in step.cuts
        )
        return place_stacks(self.job, feeds, self.places)

    def stack_for(self, part: int) -> Stack:
        """The stack that a part which is being cut goes to."""
        return self._stack_by_part[part]

    @cached_property
    def _stack_by_part(self) -> dict[int, Stack]:
        return {part: stack for stack in self.stacks for part in stack.parts}

    @cached_property
    def open_stacks(self) -> tuple[int, ...]:
        """How many stacks stand on the floor during each step."""
        return count_open(((stack.first, stack.last) for stack in self.stacks), len(self.steps))

    @property
    def peak_stacks(self) -> int:
        return max(self.open_stacks, default=0)

    @cached_property
    def paper_objective(self) -> PaperObjective:
        """Any plan has one, whatever method made it."""
        job, setups = self.job, self.setups
        served = {None, *job.materials}
        lines = (k for k, bar in enumerate(job.stock) if bar.material in served and bar.count != 0)
        costliest = max(map(job.bar_cost, lines), default=0)
        cost = (self.cost + job.settings.setup_cost * setups) / (costliest or 1)
        return PaperObjective(cost, setups * (setups + 1) // 2, sum(self.open_stacks))


def _mean_length(job: Job, part: Part) -> int:
    height = job.settings_for(part.material).height
    if not height:
        return part.length
    left, right = ends(part.left, part.right, 0, height)[Turn.NONE]
    return part.length - (abs(left.lean) + abs(right.lean) + 1) // 2


def _lay_out(job: Job, step: Step) -> Iterator[Piece]:
    saw = allowances(job, step.material)
    turns = iter(step.turns) if step.turns else repeat(Turn.NONE)
    tip = saw.trim_start
    before: End | None = None
    for cut in step.cuts:
        part = job.parts[cut.part]
        ways = saw.ends(part)
        for turn in islice(turns, cut.count):
            left, right = ways[turn]
            start = tip + gap(before, left) if before else tip
            shared = before is not None and share_a_cut(before, left)
            tip, before = start + part.length, right
            yield Piece(cut.part, start, tip, left.angle, right.angle, turn, shared)
