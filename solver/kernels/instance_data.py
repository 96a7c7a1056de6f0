# cython: infer_types=True, annotation_typing=False, cdivision=True
"""An instance copied into C arrays, numbered from 0, in units of the highest bar cost."""

from typing import TYPE_CHECKING

import cython
from cython.cimports.solver.kernels.runtime import Arena, Rng
from cython.cimports.solver.kernels.structs import BarData, Entry, ItemData, StackData

if TYPE_CHECKING:
    from solver.model.instance import Instance


class InstanceData:
    def __init__(self, instance: "Instance", limit: int, seed: int = 0) -> None:
        self.arena = Arena()
        self.rng = Rng(seed)
        self.item_ids = list(instance.items)
        self.bar_ids = list(instance.bars)
        self.item_count = len(self.item_ids)
        self.bar_count = len(self.bar_ids)
        self.limit = limit
        self.max_pieces = instance.rules.max_pieces
        self.start = self.arena.ints(self.item_count + self.bar_count)
        self._copy_bars(instance)
        self._copy_items(instance, self._copy_stacks(instance))

    def _copy_bars(self, instance: "Instance") -> None:
        memory = self.arena.take(self.bar_count, cython.sizeof(BarData))
        self.bars = cython.cast(cython.pointer(BarData), memory)
        self.longest = 1
        for index in range(self.bar_count):
            source, bar = instance.bars[self.bar_ids[index]], self.bars + index
            bar.capacity, bar.min_offcut = source.capacity, source.min_offcut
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
            numbers[names[index]] = index
        return numbers

    def _copy_items(self, instance: "Instance", stack_numbers: dict[int, int]) -> None:
        memory = self.arena.take(self.item_count, cython.sizeof(ItemData))
        self.items = cython.cast(cython.pointer(ItemData), memory)
        for index in range(self.item_count):
            source, item = instance.items[self.item_ids[index]], self.items + index
            item.weight, item.length = source.weight, source.length
            item.demand, item.max_surplus = source.demand, source.max_surplus
            item.stack, item.material = stack_numbers[source.stack], source.material
            item.penalty = instance.rules.penalty(source.length)
            item.may_run_out = source.weight > instance.unlimited_capacity.get(source.material, 0)
            item.hash = self.rng.draw()
            self.start[index] = item.demand

    def new_cuts(self, count: int) -> cython.p_void:
        """Room for that many patterns, each of which may hold every item."""
        memory = self.arena.take(count * self.item_count, cython.sizeof(Entry))
        return cython.cast(cython.pointer(Entry), memory)

    def to_cuts(self, cuts: cython.p_void, size: int) -> list[tuple[int, int]]:
        """A pattern in the instance's own numbering."""
        return sorted([(self.item_ids[cuts[k].item], cuts[k].count) for k in range(size)])
