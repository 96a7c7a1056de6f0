# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Column generation wholly inside the kernels, quick enough to run again at each node of a dive."""

from collections.abc import Iterable
from math import gcd
from typing import TYPE_CHECKING

import cython
from cython.cimports.libc.math import INFINITY, ceil
from cython.cimports.solver.kernels.instance_data import InstanceData
from cython.cimports.solver.kernels.pricing import Pricing
from cython.cimports.solver.kernels.relaxation import Relaxation
from cython.cimports.solver.kernels.runtime import Halt
from cython.cimports.solver.kernels.structs import Child, int64

if TYPE_CHECKING:
    from solver.model.bounds import Duals
    from solver.model.instance import Instance, Pattern
    from solver.params import Thoroughness

EQUAL = cython.declare(cython.double, 1e-7)  # relative
REINVERT_PIVOTS = cython.declare(int64, 2000)  # to shed rounding errors
RETRIES = cython.declare(int64, 3)  # of a simplex that has given up
LEAST_FREQUENCY = cython.declare(cython.double, 1e-6)


class Generation:
    def __init__(
        self,
        instance: "Instance",
        limit: int,
        feasible: "Duals",
        patterns: "Iterable[Pattern]",
        thoroughness: "Thoroughness",
        halt: Halt,
        seed: int = 0,
    ) -> None:
        self.data = InstanceData(instance, limit, seed)
        self.master = Relaxation(self.data)
        self.pricing = Pricing(self.data, feasible, thoroughness.pricing_nodes)
        self.tailing_off = thoroughness.tailing_off
        self.halt, self.rounds, self.patterns = halt, 0, 0
        step = gcd(*[bar.cost for bar in instance.bars.values()]) or 1
        self.cost_step = step / instance.rules.max_bar_cost
        column = cython.declare(cython.pointer(Child), self.data.new_children(1))
        items = {key: index for index, key in enumerate(self.data.item_ids)}
        bars = {key: index for index, key in enumerate(self.data.bar_ids)}
        for bar, cuts in patterns:
            for k, (item, count) in enumerate(cuts):
                column.cuts[k].item, column.cuts[k].count = items[item], count
            self.master.add(bars[bar], column.cuts, len(cuts))

    def solve(self, rounds: int) -> None:
        most = cython.declare(int64, rounds)
        with cython.nogil:
            self.converge(self.data.start, INFINITY, most)

    def frequencies(self) -> "dict[Pattern, float]":
        """The master's solution."""
        used = {}
        for row in range(self.master.simplex.rows):
            column, frequency = self.master.simplex.basis[row], self.master.simplex.values[row]
            if column.bar >= 0 and frequency > LEAST_FREQUENCY:
                size = column.size - (self.master.bar_rows[column.bar] >= 0)
                cuts = tuple(self.data.to_cuts(column.entries, size))
                used[self.data.bar_ids[column.bar], cuts] = frequency
        return used

    def converge(self, left: cython.p_longlong, cutoff: float, rounds: int) -> bool:
        """False if the bound passes `cutoff`, or there is no solution to go by."""
        self.pricing.restart(left)
        if self.pricing.bound > cutoff or not self.master.load(left):
            return False
        for _ in range(rounds):
            if not self._optimise():
                return False
            self.value = self.master.read_duals(self.pricing.master)
            if self.halt.raised or self._close_enough():
                return not self.halt.raised
            self.pricing.price(left)
            self.rounds += 1
            self.patterns += self.pricing.count
            if self.pricing.bound > cutoff:
                return False
            if self.pricing.count == 0:
                return self.value <= cutoff * (1 + EQUAL)
            for index in range(self.pricing.count):
                column = self.pricing.columns + index
                self.master.add(column.bar, column.cuts, column.size)
        return True

    def _close_enough(self) -> bool:
        bound = self.pricing.bound
        whole = ceil(bound / self.cost_step) * self.cost_step
        return self.value - bound <= max(self.tailing_off * (whole - bound), EQUAL * bound)

    def _optimise(self) -> bool:
        for attempt in range(RETRIES):
            stale = cython.cast(
                cython.bint, attempt or self.master.simplex.pivots > REINVERT_PIVOTS
            )
            if stale and not self.master.simplex.reinvert():
                return False
            if self.master.simplex.optimise():
                return True
        return False
