# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Column generation on what a state leaves to be cut: its cost, and fresh duals."""

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.instance_data import InstanceData
from cython.cimports.solver.kernels.knapsack import Knapsack
from cython.cimports.solver.kernels.simplex import Column, Simplex
from cython.cimports.solver.kernels.structs import Entry, int64

# Each of these buys better duals with time.
PRICING_NODES = cython.declare(int64, 3000)
ROUNDS_A_ROW = cython.declare(int64, 6)
COLUMNS_A_ROW = cython.declare(int64, 8)  # kept in the pool for later states
SPARE_COLUMNS = cython.declare(int64, 32)  # and so many on top
MOST_PIVOTS = cython.declare(int64, 3000)  # then the basis is reset, to shed rounding errors
# A pattern enters if its value exceeds its cost by this share, and this much more.
RELATIVE_GAIN = cython.declare(cython.double, 1e-5)
ABSOLUTE_GAIN = cython.declare(cython.double, 1e-7)
LEAST_COST = cython.declare(cython.double, 1e-9)  # stands in for a free bar's, to divide by
SURCHARGE = cython.declare(cython.double, 1.0)  # on a basic pattern that cuts more than is left


class Relaxation:
    """Has a row for each item and each counted bar. The first columns leave an item uncut."""

    def __init__(self, data: InstanceData) -> None:
        self.data = data
        self.knapsack = Knapsack(data)
        items = rows = self.data.item_count
        self.bar_rows = self.data.arena.ints(self.data.bar_count)
        for bar in range(self.data.bar_count):
            self.bar_rows[bar] = rows if self.data.bars[bar].count >= 0 else -1
            rows += self.data.bars[bar].count >= 0
        self.capacity = COLUMNS_A_ROW * rows + SPARE_COLUMNS
        self.simplex = Simplex(rows, self.capacity)
        memory = self.data.arena.take(self.capacity, cython.sizeof(Column))
        self.columns = cython.cast(cython.pointer(Column), memory)
        width = self.data.most_cuts + 1
        memory = self.data.arena.take(self.capacity * width, cython.sizeof(Entry))
        for index in range(self.capacity):
            column = self.columns + index
            column.entries = cython.cast(cython.pointer(Entry), memory) + index * width
            if index < items:
                column.size, column.bar, column.cost = 1, -1, self.data.items[index].penalty
                column.entries[0].item, column.entries[0].count = index, 1
        self.column_count = self.cursor = items

    def solve(self, left: cython.p_longlong, duals: cython.p_double) -> bool:
        """Set `value`, and a dual for each item and then for each bar (Farley's scaling)."""
        items = self.data.item_count
        if self.simplex.pivots > MOST_PIVOTS:
            self.simplex.reset()
        if not self.load(left):
            return False
        excess = 1.0
        for _ in range(ROUNDS_A_ROW * self.simplex.rows):
            if not self.simplex.optimise():
                self.simplex.reset()
                return False
            excess = self._price(left)
            if excess <= 1 + RELATIVE_GAIN:
                break
        self.value = 0.0
        for item in range(items):
            duals[item] = max(0.0, self.simplex.duals[item]) / excess
            self.value += duals[item] * left[item]
        for bar in range(self.data.bar_count):
            row = self.bar_rows[bar]
            duals[items + bar] = max(0.0, self.simplex.duals[row]) if row >= 0 else 0.0
            self.value -= duals[items + bar] * left[items + bar]
        return True

    def load(self, left: cython.p_longlong) -> bool:
        """Make the basis feasible for this demand. False if the simplex gives up."""
        items = self.data.item_count
        for item in range(items):
            self.simplex.demand[item] = left[item]
        for bar in range(self.data.bar_count):
            if self.bar_rows[bar] >= 0:
                self.simplex.demand[self.bar_rows[bar]] = -left[items + bar]
        self._activate(left)
        if not self.simplex.restore_feasibility():
            self.simplex.reset()
            if not self.simplex.restore_feasibility():
                return False
        self.simplex.update_duals()
        return True

    def read_duals(self, duals: cython.p_double) -> float:
        """The basis's own, for each item and then for each bar. Returns its cost."""
        items, cost = self.data.item_count, 0.0
        memcpy(duals, self.simplex.duals, items * cython.sizeof(cython.double))
        for bar in range(self.data.bar_count):
            row = self.bar_rows[bar]
            duals[items + bar] = self.simplex.duals[row] if row >= 0 else 0.0
        for row in range(self.simplex.rows):
            cost += self.simplex.duals[row] * self.simplex.demand[row]
        return cost

    def _activate(self, left: cython.p_longlong) -> None:
        """A pattern with more pieces than are left may not enter, and is priced out if basic."""
        self.simplex.active_count = self.simplex.rows
        for index in range(self.column_count):
            column = self.columns + index
            column.active, column.surcharge = True, 0.0
            for k in range(column.size):
                entry = column.entries + k
                if entry.item < self.data.item_count and entry.count > left[entry.item]:
                    column.active = False
                    column.surcharge = SURCHARGE if left[entry.item] else column.surcharge
            if column.active:
                self.simplex.active[self.simplex.active_count] = column
                self.simplex.active_count += 1

    def _price(self, left: cython.p_longlong) -> float:
        """Add each bar's best pattern; return the most that one is worth for its cost."""
        excess = 1.0
        for bar in range(self.data.bar_count):
            if left[self.data.item_count + bar] == 0:
                continue
            row = self.bar_rows[bar]
            cost = self.data.bars[bar].cost + (self.simplex.duals[row] if row >= 0 else 0.0)
            cost = max(cost, LEAST_COST)
            cutoff = cost * (1 + RELATIVE_GAIN) + ABSOLUTE_GAIN
            self.knapsack.solve(bar, self.simplex.duals, left, cutoff, PRICING_NODES)
            if self.knapsack.size:
                excess = max(excess, self.knapsack.value / cost)
                self.add(bar, self.knapsack.cuts, self.knapsack.size)
        return excess

    def add(self, bar: int, cuts: Entry, size: int) -> None:
        """Once the pool is full, a new pattern replaces the oldest that is not in the basis."""
        while self.cursor == self.capacity or self.columns[self.cursor].basic:
            self.cursor = self.data.item_count if self.cursor == self.capacity else self.cursor + 1
        column = self.columns + self.cursor
        if not column.active:
            column.active = True
            self.simplex.active[self.simplex.active_count] = column
            self.simplex.active_count += 1
        self.cursor += 1
        self.column_count = max(self.column_count, self.cursor)
        memcpy(column.entries, cuts, size * cython.sizeof(Entry))
        column.size, column.bar = size, bar
        column.cost, column.surcharge = self.data.bars[bar].cost, 0.0
        if self.bar_rows[bar] >= 0:
            column.entries[column.size].item = self.bar_rows[bar]
            column.entries[column.size].count = -1
            column.size += 1
