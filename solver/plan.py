"""The sequence of steps, and the figures that follow from them."""

from collections import Counter
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import cached_property

from solver.allowances import allowances
from solver.job import Job
from solver.stacks import Stack, count_open, place_stacks


@dataclass(frozen=True)
class Cut:
    """`count` pieces in a row of `job.parts[part]`."""

    part: int
    count: int


@dataclass(frozen=True)
class Step:
    """One pattern, cut from `repeat` bars of `job.stock[stock]`. `cuts` run along the bar."""

    material: str
    stock: int
    repeat: int
    cuts: tuple[Cut, ...]

    @property
    def pieces_per_bar(self) -> int:
        return sum(cut.count for cut in self.cuts)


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
class Plan:
    """`cost_bound` is a proven lower bound on the stock cost of any plan that cuts as much."""

    job: Job
    steps: tuple[Step, ...]
    uncut: tuple[Uncut, ...] = ()
    cost_bound: Fraction = Fraction(0)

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
    def rank(self) -> tuple[int, Fraction, int, int]:
        """Of two plans for a job, the better has the lower rank."""
        saw = self.job.settings
        uncut = sum(self.job.parts[each.part].length * each.quantity for each in self.uncut)
        cost = self.cost + saw.setup_cost * self.setups
        if saw.max_stacks is None:
            return uncut, cost, self.peak_stacks, self.setups
        return uncut, cost, self.setups, self.peak_stacks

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
        """The length of all pieces cut."""
        return sum(part.length * n for part, n in zip(self.job.parts, self.pieces, strict=True))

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
        """Kerfs, trims and the rests too short to keep."""
        return self.stock_length - self.cut_length - self.offcut_length

    def rest(self, step: Step) -> int:
        """What remains of one bar after the trims, the pieces and a kerf for each piece."""
        saw = allowances(self.job, step.material)
        used = sum(saw.weight(self.job.parts[cut.part].length) * cut.count for cut in step.cuts)
        return max(0, saw.capacity(self.job.stock[step.stock].length) - used - saw.kerf)

    def keeps_rest(self, step: Step) -> bool:
        shortest = allowances(self.job, step.material).min_offcut
        return shortest is not None and self.rest(step) >= shortest

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        """Those that open first come first."""
        feeds = [[(cut.part, cut.count * s.repeat) for cut in s.cuts] for s in self.steps]
        return place_stacks(self.job, feeds)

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
