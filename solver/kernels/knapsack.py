# cython: infer_types=True, annotation_typing=False, cdivision=True
"""The most valuable pattern for one bar, within the limits on pieces and stacks.

Branch and bound, because a bar can be billions of units long and no table would hold it.
"""

from collections.abc import Mapping

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.instance_data import Fit, InstanceData
from cython.cimports.solver.kernels.knapsack import KnapsackItem
from cython.cimports.solver.kernels.structs import Entry

# Both are relative. The margin is the larger, so the upper bound covers what was pruned as a tie.
LEAST_GAIN = cython.declare(cython.double, 1e-11)
BOUND_MARGIN = cython.declare(cython.double, 1e-10)


class Knapsack:
    def __init__(self, data: InstanceData) -> None:
        self.data = data
        memory = self.data.arena.take(self.data.item_count, cython.sizeof(KnapsackItem))
        self.items = cython.cast(cython.pointer(KnapsackItem), memory)
        self.fed = self.data.arena.ints(self.data.stack_count)
        self.trial = self.data.new_cuts(1)
        self.cuts = self.data.new_cuts(1)

    def best(
        self, bar: int, profits: Mapping[int, float], nodes: int
    ) -> tuple[list[tuple[int, int]], float, float]:
        """The best pattern found, its value, and a value that no pattern exceeds."""
        listed = cython.declare(cython.p_double, self.data.arena.doubles(self.data.item_count))
        for index in range(self.data.item_count):
            listed[index] = profits[self.data.item_ids[index]]
        number = cython.declare(cython.longlong, self.data.bar_ids.index(bar))
        allowed = cython.declare(cython.longlong, nodes)
        with cython.nogil:
            self.solve(number, listed, self.data.start, 0.0, allowed)
        self.data.arena.buffers.pop()
        return self.data.to_cuts(self.cuts, self.size), self.value, self.upper_bound

    def solve(
        self, bar: int, profits: cython.p_double, most: cython.p_longlong, cutoff: float, nodes: int
    ) -> None:
        """Leave the best pattern worth more than `cutoff` in `cuts`; `size` is 0 if none is."""
        self._sort_items(bar, profits, most)
        self.bar, self.size = bar, 0
        self.value = self.upper_bound = cutoff
        self.nodes_left = nodes
        space = self.data.bars[bar].capacity
        self._branch(0, 0, space, self.data.max_pieces, self.data.limit, 0.0)
        self.upper_bound = max(self.upper_bound, self.value) * (1 + BOUND_MARGIN)

    def _sort_items(self, bar: int, profits: cython.p_double, most: cython.p_longlong) -> None:
        """List the items that fit, the highest profit for their weight first."""
        self.item_count, kind = 0, self.data.bars + bar
        for index in range(self.data.item_count):
            item = self.data.items + index
            if profits[index] <= 0 or most[index] == 0:
                continue
            if item.material != kind.material or item.weight > kind.capacity:
                continue
            ratio = profits[index] / item.weight
            at = self.item_count
            while at > 0 and self.items[at - 1].ratio < ratio:
                self.items[at] = self.items[at - 1]
                at -= 1
            each = self.items + at
            each.item, each.weight, each.stack = index, item.weight, item.stack
            each.most, each.profit, each.ratio = most[index], profits[index], ratio
            self.item_count += 1
        for at in range(self.item_count - 1, -1, -1):
            each = self.items + at
            each.lightest, each.max_profit = each.weight, each.profit
            if at + 1 < self.item_count:
                each.lightest = min(each.weight, each[1].lightest)
                each.max_profit = max(each.profit, each[1].max_profit)

    def _branch(
        self, first: int, size: int, space: int, pieces_left: int, free: int, value: float
    ) -> None:
        if value > self.value:
            fit = self.data.fit(self.bar, self.trial, size)
            if fit == Fit.UNSURE:
                ratio = self.items[first].ratio if first < self.item_count else 0.0
                self.upper_bound = max(self.upper_bound, value + space * ratio)
            if fit != Fit.FITS:
                return
            self.value, self.size = value, size
            memcpy(self.cuts, self.trial, size * cython.sizeof(Entry))
        for at in range(first, self.item_count):
            each = self.items + at
            bound = value + min(space * each.ratio, pieces_left * each.max_profit)
            if space < each.lightest or bound <= self.value * (1 + LEAST_GAIN):
                return
            if self.nodes_left <= 0:
                self.upper_bound = max(self.upper_bound, bound)
                return
            opens = 0 if self.fed[each.stack] else 1
            if each.weight > space or opens > free:
                continue
            next_ratio = each[1].ratio if at + 1 < self.item_count else 0.0
            self.fed[each.stack] += 1
            self.trial[size].item = each.item
            for count in range(min(each.most, space // each.weight, pieces_left), 0, -1):
                rest, total = space - count * each.weight, value + count * each.profit
                if total + rest * next_ratio <= self.value * (1 + LEAST_GAIN):
                    break
                if self.nodes_left <= 0:
                    self.upper_bound = max(self.upper_bound, bound)
                    break
                self.nodes_left -= 1
                self.trial[size].count = count
                self._branch(at + 1, size + 1, rest, pieces_left - count, free - opens, total)
            self.fed[each.stack] -= 1
