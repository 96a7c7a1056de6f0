# cython: infer_types=True, annotation_typing=False, cdivision=True
"""An instance copied into C arrays, numbered from 0, in units of the highest bar cost."""

from typing import TYPE_CHECKING

import cython
from cython.cimports.solver.kernels.instance_data import Fit
from cython.cimports.solver.kernels.runtime import Arena, Rng
from cython.cimports.solver.kernels.structs import BarData, Child, Entry, ItemData, StackData, int64

if TYPE_CHECKING:
    from solver.model.bounds import Duals
    from solver.model.instance import Cuts, Instance


class InstanceData:
    def __init__(self, instance: "Instance", limit: int, seed: int = 0) -> None:
        self.arena = Arena()
        self.rng = Rng(seed)
        self.item_ids = list(instance.items)
        self.bar_ids = list(instance.bars)
        self.item_count = len(self.item_ids)
        self.bar_count = len(self.bar_ids)
        self.limit, self.most_cuts = limit, 1
        self.max_pieces = instance.rules.max_pieces
        self.start = self.arena.ints(self.item_count + self.bar_count)
        self._copy_urgency(instance)
        self._copy_bars(instance)
        self._copy_items(instance, self._copy_stacks(instance))
        self.mitred = instance.rules.nesting is not None
        if instance.rules.nesting is not None:
            self.nester = instance.rules.nesting.nester
            self.exact_only = instance.rules.nesting.exact_only
            self.shapes = self.new_cuts(1)

    def _copy_urgency(self, instance: "Instance") -> None:
        self.urgent, self.takes_turns = instance.rules.urgent, instance.rules.takes_turns
        self.last_level, self.waiting_count = instance.last_level, len(instance.rules.waiting)
        self.waiting = self.arena.ints(self.waiting_count)
        for index in range(self.waiting_count):
            self.waiting[index] = instance.rules.waiting[index]

    def _copy_bars(self, instance: "Instance") -> None:
        memory = self.arena.take(self.bar_count, cython.sizeof(BarData))
        self.bars = cython.cast(cython.pointer(BarData), memory)
        self.longest = 1
        for index in range(self.bar_count):
            source, bar = instance.bars[self.bar_ids[index]], self.bars + index
            bar.capacity, bar.rest_loss = source.capacity, source.rest_loss
            bar.min_offcut = source.min_offcut + source.rest_loss
            bar.material = source.material
            bar.count = -1 if source.on_hand is None else source.on_hand
            bar.cost = source.cost / instance.rules.max_bar_cost
            bar.hash = 0 if source.on_hand is None else self.rng.draw()
            self.start[self.item_count + index] = bar.count
            self.longest = max(self.longest, bar.capacity)

    def _copy_stacks(self, instance: "Instance") -> dict[int, int]:
        names = sorted(instance.stacks | instance.carried & instance.kept_open)
        self.stack_count = len(names)
        memory = self.arena.take(self.stack_count, cython.sizeof(StackData))
        self.stacks = cython.cast(cython.pointer(StackData), memory)
        numbers = {}
        for index in range(self.stack_count):
            self.stacks[index].carried = names[index] in instance.carried
            self.stacks[index].kept_open = names[index] in instance.kept_open
            if self.urgent:
                self.stacks[index].level = instance.level_of.get(names[index], 0)
            numbers[names[index]] = index
        return numbers

    def _copy_items(self, instance: "Instance", stack_numbers: dict[int, int]) -> None:
        memory = self.arena.take(self.item_count, cython.sizeof(ItemData))
        self.items = cython.cast(cython.pointer(ItemData), memory)
        items, penalty, longest = (
            instance.items,
            instance.rules.penalty,
            instance.unlimited_capacity,
        )
        for index in range(self.item_count):
            source, item = items[self.item_ids[index]], self.items + index
            item.weight, item.loss, item.shape = source.weight, source.length, source.shape
            item.demand, item.max_surplus = source.demand, source.max_surplus
            item.stack, item.material = stack_numbers[source.stack], source.material
            item.penalty = penalty(source.length)
            if self.urgent:
                item.loss *= instance.shortage_factors[source.level][0]
                item.penalty *= instance.shortage_factors[source.level][1]
            if item.shape >= 0 and instance.rules.nesting is not None:
                item.excess_alone = instance.rules.nesting.shapes[source.shape].excess_alone
            alone = item.weight + item.excess_alone
            item.may_run_out = alone > longest.get(source.material, 0)
            item.hash = self.rng.draw()
            self.start[index] = item.demand
            self.most_cuts = max(self.most_cuts, self.longest // item.weight)
        self.most_cuts = max(1, min(self.most_cuts, self.item_count))

    def fit(self, bar: int, cuts: Entry, size: int) -> Fit:
        """Of a pattern whose weights fit. Only mitres can need more room than those."""
        if not self.mitred or self.items[cuts[0].item].shape < 0:
            return Fit.FITS
        slack, joints = self.bars[bar].capacity, cython.cast(int64, 1)
        for k in range(size):
            slack -= cuts[k].count * self.items[cuts[k].item].weight
            joints += cuts[k].count
        if slack // joints >= self.nester.shapes[self.items[cuts[0].item].shape].worst:
            return Fit.FITS
        count = self._count_shapes(cuts, size)
        exact = self.nester.is_exact(self.shapes, count)
        if (exact or not self.exact_only) and self.nester.excess(self.shapes, count) <= slack:
            return Fit.FITS
        return Fit.TOO_LONG if exact else Fit.UNSURE

    def shorten(self, bar: int, cuts: Entry, size: int) -> int:
        """Take pieces off the last cut until the pattern fits. Returns how many it keeps."""
        last = cuts + size - 1
        if last.count == 0 or self.fit(bar, cuts, size) == Fit.FITS:
            return last.count
        fitting, too_many = cython.cast(int64, 0), last.count
        last.count -= 1  # which is most often enough
        while last.count > fitting:
            if self.fit(bar, cuts, size) == Fit.FITS:
                fitting = last.count
            else:
                too_many = last.count
            last.count = (fitting + too_many) // 2
        return fitting

    def most_alone(self, bar: int) -> dict[int, int]:
        """By item, how many pieces of it alone are of use on one bar, and fit."""
        number = cython.declare(int64, self.bar_ids.index(bar))
        cut, counts = cython.declare(Entry), {}
        for index in range(self.item_count):
            item = self.items + index
            cut.item = index
            cut.count = min(self.bars[number].capacity // item.weight, self.max_pieces, item.demand)
            counts[self.item_ids[index]] = self.shorten(number, cython.address(cut), 1)
        return counts

    def _count_shapes(self, cuts: Entry, size: int) -> int:
        """Fill `shapes` with the pattern's (shape, count), sorted. Returns how many there are."""
        count = cython.declare(int64, 0)
        for k in range(size):
            shape, at = self.items[cuts[k].item].shape, cython.cast(int64, 0)
            while at < count and self.shapes[at].item < shape:
                at += 1
            if at == count or self.shapes[at].item != shape:
                for later in range(count, at, -1):
                    self.shapes[later] = self.shapes[later - 1]
                self.shapes[at].item, self.shapes[at].count = shape, 0
                count += 1
            self.shapes[at].count += cuts[k].count
        return count

    def new_cuts(self, count: int) -> cython.p_void:
        """Room for that many patterns, each of which may hold every item."""
        memory = self.arena.take(count * self.item_count, cython.sizeof(Entry))
        return cython.cast(cython.pointer(Entry), memory)

    def new_children(self, count: int) -> cython.p_void:
        """Runs, each with room for the cuts of a pattern whose weights fit."""
        children = cython.cast(cython.pointer(Child), self.arena.take(count, cython.sizeof(Child)))
        memory = self.arena.take(count * self.most_cuts, cython.sizeof(Entry))
        for index in range(count):
            children[index].cuts = (
                cython.cast(cython.pointer(Entry), memory) + index * self.most_cuts
            )
        return children

    def copy_duals(self, duals: "Duals", target: cython.p_double) -> None:
        """One for each item, and then for each bar."""
        for index in range(self.item_count):
            target[index] = duals.items[self.item_ids[index]]
        for index in range(self.bar_count):
            target[self.item_count + index] = duals.bars.get(self.bar_ids[index], 0.0)

    def to_pattern(self, run: Child) -> tuple[int, "Cuts"]:
        return self.bar_ids[run.bar], tuple(self.to_cuts(run.cuts, run.size))

    def to_run(self, run: Child) -> tuple[int, int, "Cuts"]:
        return self.bar_ids[run.bar], run.repeat, tuple(self.to_cuts(run.cuts, run.size))

    def to_cuts(self, cuts: cython.p_void, size: int) -> list[tuple[int, int]]:
        """A pattern in the instance's own numbering."""
        return sorted([(self.item_ids[cuts[k].item], cuts[k].count) for k in range(size)])
