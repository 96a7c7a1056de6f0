# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Column generation on what a state leaves to be cut: its cost, and fresh prices."""

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.knapsack import Knapsack
from cython.cimports.solver.kernels.shapes import Cut
from cython.cimports.solver.kernels.shop import Shop
from cython.cimports.solver.kernels.simplex import Column, Simplex

PRICING_NODES = cython.declare(cython.longlong, 3000)


class Relaxation:
    """Has a row for each item and each counted bar. The first columns leave an item uncut."""

    def __init__(self, shop: Shop) -> None:
        self.shop = shop
        self.knapsack = Knapsack(shop)
        items = rows = self.shop.item_count
        self.bar_rows = self.shop.arena.wholes(self.shop.bar_count)
        for bar in range(self.shop.bar_count):
            self.bar_rows[bar] = rows if self.shop.bars[bar].count >= 0 else -1
            rows += self.shop.bars[bar].count >= 0
        self.capacity = 8 * rows + 32
        self.simplex = Simplex(rows, self.capacity)
        memory = self.shop.arena.take(self.capacity, cython.sizeof(Column))
        self.columns = cython.cast(cython.pointer(Column), memory)
        memory = self.shop.arena.take(self.capacity * (items + 1), cython.sizeof(Cut))
        for index in range(self.capacity):
            column = self.columns + index
            column.entries = cython.cast(cython.pointer(Cut), memory) + index * (items + 1)
            if index < items:
                column.size, column.bar, column.cost = 1, -1, self.shop.items[index].forfeit
                column.entries[0].item, column.entries[0].count = index, 1
        self.column_count = self.cursor = items

    def solve(self, left: cython.p_longlong, prices: cython.p_double) -> bool:
        """Set `value`, and a price for each item and then for each bar's scarcity."""
        items = self.shop.item_count
        for item in range(items):
            self.simplex.demand[item] = left[item]
        for bar in range(self.shop.bar_count):
            if self.bar_rows[bar] >= 0:
                self.simplex.demand[self.bar_rows[bar]] = -left[items + bar]
        self._activate(left)
        if self.simplex.pivots > 3000 or not self.simplex.restore_feasibility():
            self.simplex.reset()
            if not self.simplex.restore_feasibility():
                return False
        self.simplex.update_duals()
        excess = 1.0
        for _ in range(6 * self.simplex.rows):
            if not self.simplex.improve():
                self.simplex.reset()
                return False
            excess = self._price(left)
            if excess <= 1 + 1e-5:
                break
        self.value = 0.0
        for item in range(items):
            prices[item] = max(0.0, self.simplex.duals[item]) / excess
            self.value += prices[item] * left[item]
        for bar in range(self.shop.bar_count):
            row = self.bar_rows[bar]
            prices[items + bar] = max(0.0, self.simplex.duals[row]) if row >= 0 else 0.0
            self.value -= prices[items + bar] * left[items + bar]
        return True

    def _activate(self, left: cython.p_longlong) -> None:
        """A pattern with more pieces than are left may not enter, and is priced out if basic."""
        self.simplex.active_count = self.simplex.rows
        for index in range(self.column_count):
            column = self.columns + index
            column.active, column.penalty = True, 0.0
            for k in range(column.size):
                entry = column.entries + k
                if entry.item < self.shop.item_count and entry.count > left[entry.item]:
                    column.active = False
                    column.penalty = 1.0 if left[entry.item] else column.penalty
            if column.active:
                self.simplex.active[self.simplex.active_count] = column
                self.simplex.active_count += 1

    def _price(self, left: cython.p_longlong) -> float:
        """Add each bar's best pattern; return the most that one is worth for its cost."""
        excess = 1.0
        for bar in range(self.shop.bar_count):
            if left[self.shop.item_count + bar] == 0:
                continue
            row = self.bar_rows[bar]
            cost = self.shop.bars[bar].cost + (self.simplex.duals[row] if row >= 0 else 0.0)
            cost = max(cost, 1e-9)
            self.knapsack.fill(
                bar, self.simplex.duals, left, cost * (1 + 1e-5) + 1e-7, PRICING_NODES
            )
            if self.knapsack.size:
                excess = max(excess, self.knapsack.value / cost)
                self._add(bar)
        return excess

    def _add(self, bar: int) -> None:
        """Once the pool is full, a new pattern replaces the oldest that is not in the basis."""
        while self.cursor == self.capacity or self.columns[self.cursor].basic:
            self.cursor = self.shop.item_count if self.cursor == self.capacity else self.cursor + 1
        column = self.columns + self.cursor
        if not column.active:
            column.active = True
            self.simplex.active[self.simplex.active_count] = column
            self.simplex.active_count += 1
        self.cursor += 1
        self.column_count = max(self.column_count, self.cursor)
        memcpy(column.entries, self.knapsack.cuts, self.knapsack.size * cython.sizeof(Cut))
        column.size, column.bar = self.knapsack.size, bar
        column.cost, column.penalty = self.shop.bars[bar].cost, 0.0
        if self.bar_rows[bar] >= 0:
            column.entries[column.size].item = self.bar_rows[bar]
            column.entries[column.size].count = -1
            column.size += 1
