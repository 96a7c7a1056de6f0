# cython: infer_types=True, annotation_typing=False, cdivision=True
"""A problem copied into C arrays, numbered from 0, with costs as shares of the dearest bar."""

from typing import TYPE_CHECKING

import cython
from cython.cimports.solver.kernels.runtime import Arena, Dice
from cython.cimports.solver.kernels.shapes import Bar, Cut, Item, Stack

if TYPE_CHECKING:
    from solver.model.problem import Problem


class Shop:
    def __init__(self, problem: "Problem", limit: int, seed: int = 0) -> None:
        self.arena = Arena()
        self.dice = Dice(seed)
        self.item_ids = list(problem.items)
        self.bar_ids = list(problem.bars)
        self.item_count = len(self.item_ids)
        self.bar_count = len(self.bar_ids)
        self.limit = limit
        self.max_pieces = problem.rules.max_pieces
        self.start = self.arena.wholes(self.item_count + self.bar_count)
        self._copy_bars(problem)
        self._copy_items(problem, self._copy_stacks(problem))

    def _copy_bars(self, problem: "Problem") -> None:
        memory = self.arena.take(self.bar_count, cython.sizeof(Bar))
        self.bars = cython.cast(cython.pointer(Bar), memory)
        self.longest = 1
        for index in range(self.bar_count):
            source, bar = problem.bars[self.bar_ids[index]], self.bars + index
            bar.capacity, bar.min_offcut = source.capacity, source.min_offcut
            bar.material = source.material
            bar.count = -1 if source.on_hand is None else source.on_hand
            bar.cost = source.cost / problem.rules.dearest
            bar.mark = 0 if source.on_hand is None else self.dice.roll()
            self.start[self.item_count + index] = bar.count
            self.longest = max(self.longest, bar.capacity)

    def _copy_stacks(self, problem: "Problem") -> dict[int, int]:
        names = sorted(problem.stacks | problem.carried & problem.pinned)
        self.stack_count = len(names)
        memory = self.arena.take(self.stack_count, cython.sizeof(Stack))
        self.stacks = cython.cast(cython.pointer(Stack), memory)
        numbers = {}
        for index in range(self.stack_count):
            self.stacks[index].carried = names[index] in problem.carried
            self.stacks[index].pinned = names[index] in problem.pinned
            numbers[names[index]] = index
        return numbers

    def _copy_items(self, problem: "Problem", stack_numbers: dict[int, int]) -> None:
        memory = self.arena.take(self.item_count, cython.sizeof(Item))
        self.items = cython.cast(cython.pointer(Item), memory)
        for index in range(self.item_count):
            source, item = problem.items[self.item_ids[index]], self.items + index
            item.weight, item.length = source.weight, source.length
            item.need, item.extra = source.need, source.extra
            item.stack, item.material = stack_numbers[source.stack], source.material
            item.forfeit = problem.rules.forfeit(source.length)
            item.scarce = source.weight > problem.endless_capacity.get(source.material, 0)
            item.mark = self.dice.roll()
            self.start[index] = item.need

    def new_cuts(self, patterns: int) -> cython.p_void:
        """Room for that many patterns, each of which may hold every item."""
        memory = self.arena.take(patterns * self.item_count, cython.sizeof(Cut))
        return cython.cast(cython.pointer(Cut), memory)

    def named(self, cuts: cython.p_void, size: int) -> list[tuple[int, int]]:
        """A pattern in the problem's own numbering."""
        return sorted([(self.item_ids[cuts[k].item], cuts[k].count) for k in range(size)])
