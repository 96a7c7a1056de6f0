# cython: infer_types=True, annotation_typing=False, cdivision=True
"""A round of pricing: new columns for a master, and the best bound that any duals have given.

`duals` are feasible throughout: no pattern is worth more than its bar. Whatever the master's
arithmetic does, `bound` therefore holds. Arrays have an entry for each item, and then for each bar.
"""

from typing import TYPE_CHECKING

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.instance_data import InstanceData
from cython.cimports.solver.kernels.knapsack import Knapsack
from cython.cimports.solver.kernels.structs import Entry, int64

if TYPE_CHECKING:
    from solver.model.bounds import Duals

SMOOTHING = cython.declare(cython.double, 0.7)  # the best duals' weight against the master's
SMOOTHING_STEPS = cython.declare(int64, 2)  # it falls to 0 in so many, while no column is found
PLAIN_NODES = cython.declare(int64, 150)  # after so many, the table is worth filling,
TABLE_ROUNDS = cython.declare(int64, 8)  # and is filled at once for so many rounds
QUICK_NODES = cython.declare(int64, 4000)  # for a bar's best pattern, while there are columns
FURTHER_NODES = cython.declare(int64, 30)  # for each further pattern, which no bound rests on
ITEMS_A_COLUMN = cython.declare(int64, 4)  # in a round: fewer rounds, against a larger master
LEAST_GAIN = cython.declare(cython.double, 1e-7)  # a smaller one may be a rounding error
TIE = cython.declare(cython.double, 1e-9)  # relative: a pattern this near its cost is not sought
BOUND_MARGIN = cython.declare(cython.double, 1e-10)  # relative: rounding must not lift the bound


class Pricing:
    def __init__(self, data: InstanceData, feasible: "Duals", nodes: int) -> None:
        """`nodes` are for a round that may have to show that no column is left."""
        self.data, self.table_rounds = data, 0
        self.thorough_nodes = max(QUICK_NODES, nodes // self.data.bar_count)
        self.knapsack = Knapsack(data)
        self.knapsack.allow_table()
        span = self.data.item_count + self.data.bar_count
        self.duals, self.point = self.data.arena.doubles(span), self.data.arena.doubles(span)
        self.master, self.max_values = (
            self.data.arena.doubles(span),
            self.data.arena.doubles(self.data.bar_count),
        )
        self.bar_columns = 1 + self.data.item_count // ITEMS_A_COLUMN // self.data.bar_count
        self.capacity = self.bar_columns * self.data.bar_count
        self.columns = self.data.new_children(self.capacity)
        self.data.copy_duals(feasible, self.duals)
        self.restart(self.data.start)

    def columns_for(self, master: "Duals") -> list[tuple[int, tuple[tuple[int, int], ...]]]:
        """`price` for a master outside the kernels."""
        self.data.copy_duals(master, self.master)
        with cython.nogil:
            self.price(self.data.start)
        return [self.data.to_pattern(self.columns + index) for index in range(self.count)]

    def best_duals(self) -> tuple[dict[int, float], dict[int, float]]:
        items = {key: self.duals[index] for index, key in enumerate(self.data.item_ids)}
        return items, {
            k: self.duals[self.data.item_count + n] for n, k in enumerate(self.data.bar_ids)
        }

    def restart(self, left: cython.p_longlong) -> None:
        """For a demand no greater than the one that `duals` were found for."""
        self.bound = self._worth(self.duals, left)

    def price(self, left: cython.p_longlong) -> None:
        """Fill `columns` for the duals in `master`, priced between those and the best (Wentges)."""
        self.count = 0
        for step in range(SMOOTHING_STEPS, -2, -1):
            weight = SMOOTHING * max(0, step) / SMOOTHING_STEPS
            for index in range(self.data.item_count + self.data.bar_count):
                master = max(0.0, self.master[index])
                self.point[index] = weight * self.duals[index] + (1 - weight) * master
            self._price_at_point(left, QUICK_NODES if step >= 0 else self.thorough_nodes)
            self._take_bound(left)
            if self.count or (step == 0 and self.complete):
                return

    def _price_at_point(self, left: cython.p_longlong, nodes: int) -> None:
        material, self.complete = cython.cast(int64, -1), True
        for bar in range(self.data.bar_count):
            self.max_values[bar] = 0.0
            if left[self.data.item_count + bar] == 0:
                continue
            if self.data.bars[bar].material != material:
                material = self.data.bars[bar].material
                self.knapsack.prepare(material, self.data.longest, self.point, left)
            self._price_bar(bar, nodes)
            self.knapsack.unban(left)

    def _price_bar(self, bar: int, nodes: int) -> None:
        """Its best pattern, and then others that share no item with those before."""
        cutoff = (self.data.bars[bar].cost + self.point[self.data.item_count + bar]) * (1 + TIE)
        if not self.knapsack.tabled and self.table_rounds == 0:
            self.knapsack.search(bar, cutoff, PLAIN_NODES)
            self.table_rounds = 0 if self.knapsack.complete else TABLE_ROUNDS
        if not self.knapsack.tabled and self.table_rounds:
            self.table_rounds -= 1
            self.knapsack.tabulate()
        if self.knapsack.tabled:
            self.knapsack.search(bar, cutoff, nodes)
        self.max_values[bar] = self.knapsack.upper_bound
        self.complete &= self.knapsack.complete
        if not self._keep(bar):
            return
        last = self.count + self.bar_columns - 1
        for at in range(self.knapsack.item_count):
            if self.count == last:
                return
            self.knapsack.search_with(at, bar, cutoff, FURTHER_NODES)
            self._keep(bar)

    def _keep(self, bar: int) -> bool:
        """The knapsack's pattern, if it has one that improves the master."""
        cuts, size = self.knapsack.cuts, self.knapsack.size
        gain = -self.data.bars[bar].cost - self.master[self.data.item_count + bar]
        for k in range(size):
            gain += cuts[k].count * self.master[cuts[k].item]
        if size == 0 or gain < LEAST_GAIN:
            return False
        column = self.columns + self.count
        column.bar, column.size = bar, size
        memcpy(column.cuts, cuts, size * cython.sizeof(Entry))
        self.count += 1
        self.knapsack.ban_pattern()
        return True

    def _take_bound(self, left: cython.p_longlong) -> None:
        """Scale the point until it is feasible (Farley, 1990); counted bars take the rest."""
        items, scale = self.data.item_count, 1.0
        for bar in range(self.data.bar_count):
            if self.data.bars[bar].count < 0 and self.max_values[bar] > 0:
                scale = min(scale, self.data.bars[bar].cost / self.max_values[bar])
        for item in range(items):
            self.point[item] *= scale
        for bar in range(self.data.bar_count):
            over = scale * self.max_values[bar] - self.data.bars[bar].cost
            self.point[items + bar] = max(0.0, over) if self.data.bars[bar].count >= 0 else 0.0
        bound = self._worth(self.point, left)
        if bound > self.bound:
            self.bound, self.duals, self.point = bound, self.point, self.duals

    def _worth(self, duals: cython.p_double, left: cython.p_longlong) -> float:
        items, value, charge = self.data.item_count, 0.0, 0.0
        for item in range(items):
            value += duals[item] * left[item]
        for bar in range(self.data.bar_count):
            charge += duals[items + bar] * max(0, left[items + bar])
        return value * (1 - BOUND_MARGIN) - charge * (1 + BOUND_MARGIN)
