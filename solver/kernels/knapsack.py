# cython: infer_types=True, annotation_typing=False, cdivision=True
"""The most valuable pattern for one bar, within the limits on pieces and stacks.

Branch and bound on exact weights, pruned by a table where one is filled.
"""

import cython
from cython.cimports.libc.string import memcpy, memset
from cython.cimports.solver.kernels.instance_data import Fit, InstanceData
from cython.cimports.solver.kernels.structs import Entry, KnapsackItem, int64
from cython.cimports.solver.kernels.value_table import ValueTable

# Both are relative. The margin is the larger, so the upper bound covers what was pruned as a tie.
LEAST_GAIN = cython.declare(cython.double, 1e-11)
BOUND_MARGIN = cython.declare(cython.double, 1e-10)


class Knapsack:
    def __init__(self, data: InstanceData) -> None:
        self.data = data
        memory = self.data.arena.take(self.data.item_count, cython.sizeof(KnapsackItem))
        self.items = cython.cast(cython.pointer(KnapsackItem), memory)
        self.fed = self.data.arena.ints(self.data.stack_count)
        self.place = self.data.arena.ints(self.data.item_count)
        self.trial = self.data.new_cuts(1)
        self.cuts = self.data.new_cuts(1)
        self.value = self.upper_bound = 0.0

    def allow_table(self) -> None:
        self.table = ValueTable(self.data)

    def solve(
        self, bar: int, profits: cython.p_double, most: cython.p_longlong, cutoff: float, nodes: int
    ) -> None:
        """Leave the best pattern worth more than `cutoff` in `cuts`; `size` is 0 if none is."""
        self.prepare(self.data.bars[bar].material, self.data.bars[bar].capacity, profits, most)
        self.search(bar, cutoff, nodes)

    def search(self, bar: int, cutoff: float, nodes: int) -> None:
        """`solve`, with the items as they were prepared."""
        self._begin(bar, cutoff, nodes)
        self._branch(0, 0, self.data.bars[bar].capacity, self.data.max_pieces, self.data.limit, 0.0)
        self.complete = self.upper_bound <= self.value
        self.upper_bound = max(self.upper_bound, self.value) * (1 + BOUND_MARGIN)

    def search_with(self, at: int, bar: int, cutoff: float, nodes: int) -> None:
        """Among the patterns that hold the item in that place."""
        self._begin(bar, cutoff, nodes)
        each, space, pieces = self.items + at, self.data.bars[bar].capacity, self.data.max_pieces
        most, each.most = each.most, 0
        self.fed[each.stack], self.trial[0].item = 1, each.item
        for count in range(min(most, space // each.weight, pieces), 0, -1):
            if self.nodes_left <= 0:
                break
            self.nodes_left -= 1
            self.trial[0].count, rest = count, space - count * each.weight
            self._branch(0, 1, rest, pieces - count, self.data.limit - 1, count * each.profit)
        self.fed[each.stack], each.most = 0, most

    def search_within(self, bar: int, begun: cython.p_longlong, free: int, nodes: int) -> None:
        """Among the patterns that open no more than `free` stacks besides those begun."""
        self._begin(bar, 0.0, nodes)
        memcpy(self.fed, begun, self.data.stack_count * cython.sizeof(int64))
        self._branch(0, 0, self.data.bars[bar].capacity, self.data.max_pieces, free, 0.0)
        memset(self.fed, 0, self.data.stack_count * cython.sizeof(int64))

    def ban_pattern(self) -> None:
        """Keep the items of the pattern found out of further searches."""
        for k in range(self.size):
            self.items[self.place[self.cuts[k].item]].most = 0

    def unban(self, most: cython.p_longlong) -> None:
        for at in range(self.item_count):
            self.items[at].most = most[self.items[at].item]

    def tabulate(self) -> None:
        self.table.fill(self.items, self.item_count)
        self.tabled = True

    def prepare(
        self, material: int, capacity: int, profits: cython.p_double, most: cython.p_longlong
    ) -> None:
        """List the items that fit, the highest profit for their weight first."""
        self.item_count, self.tabled = 0, False
        for index in range(self.data.item_count):
            item = self.data.items + index
            if profits[index] <= 0 or most[index] == 0:
                continue
            if item.material != material or item.weight > capacity:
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
            self.place[each.item] = at
            if at + 1 < self.item_count:
                each.lightest = min(each.weight, each[1].lightest)
                each.max_profit = max(each.profit, each[1].max_profit)

    def _begin(self, bar: int, cutoff: float, nodes: int) -> None:
        self.bar, self.size, self.nodes_left = bar, 0, nodes
        self.value = self.upper_bound = cutoff

    def _most_added(self, at: int, space: int) -> float:
        """By the table: to that space, from the item in that place on."""
        cells = cython.cast(int64, space * self.table.per_length)
        return self.table.values[at * self.table.width + cells]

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
            if self.tabled:
                bound = min(bound, value + self._most_added(at, space))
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
                if self.tabled and total + self._most_added(at + 1, rest) <= self.value:
                    continue
                if self.nodes_left <= 0:
                    self.upper_bound = max(self.upper_bound, bound)
                    break
                self.nodes_left -= 1
                self.trial[size].count = count
                self._branch(at + 1, size + 1, rest, pieces_left - count, free - opens, total)
            self.fed[each.stack] -= 1
