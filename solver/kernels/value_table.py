# cython: infer_types=True, annotation_typing=False, cdivision=True
"""The knapsack's dynamic program: the most that the items from each one on can add to a space.

Where a bar has too many units for a table, weights are rounded down to whole cells. That can only
raise an entry, as does ignoring stacks, knives and mitres, so it is safe to prune by.
"""

from math import gcd

import cython
from cython.cimports.libc.string import memcpy, memset
from cython.cimports.solver.kernels.instance_data import InstanceData
from cython.cimports.solver.kernels.structs import KnapsackItem, int64

# Entries in all: a closer bound, against the time to fill them.
MOST_EXACT_ENTRIES = 1_000_000
ROUNDED_ENTRIES = 400_000
LEAST_CELLS = 1000


class ValueTable:
    def __init__(self, data: InstanceData) -> None:
        self.data, self.values = data, cython.NULL
        self.cell = gcd(*[self.data.items[index].weight for index in range(self.data.item_count)])
        if self.data.longest // self.cell > max(
            LEAST_CELLS, MOST_EXACT_ENTRIES // self.data.item_count
        ):
            self.cell = 1 + self.data.longest // max(
                LEAST_CELLS, ROUNDED_ENTRIES // self.data.item_count
            )
        self.per_length = (1 + 1e-12) / self.cell  # rounding must not lose a whole cell
        self.width = 2 + self.data.longest // self.cell

    def fill(self, items: KnapsackItem, count: int) -> None:
        if not self.values:
            with cython.gil:
                self.values = self.data.arena.doubles((self.data.item_count + 1) * self.width)
        size = self.width * cython.sizeof(cython.double)
        memset(self.values + count * self.width, 0, size)
        for at in range(count - 1, -1, -1):
            each, row = items + at, self.values + at * self.width
            cells, before = each.weight // self.cell, row + self.width
            left, batch = min(each.most, self.data.longest // each.weight), cython.cast(int64, 1)
            while left:
                batch = min(batch, left)
                if before != row:
                    memcpy(row, before, batch * cells * cython.sizeof(cython.double))
                self._add(row, before, batch * cells, batch * each.profit)
                before, left, batch = row, left - batch, 2 * batch

    def _add(
        self, row: cython.p_double, before: cython.p_double, cells: int, profit: float
    ) -> None:
        """Offer one batch of pieces. Both loops do the same, but the first can be vectorised."""
        if before != row:
            for space in range(cells, self.width):
                row[space] = max(before[space], before[space - cells] + profit)
        else:
            for space in range(self.width - 1, cells - 1, -1):
                row[space] = max(row[space], row[space - cells] + profit)
