# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Diving with limited backtracking (Sadykov et al., 2019): fix a run, generate columns, go on.

Under a stack limit the runs are fixed in cutting order, and only those that have room.
"""

from typing import TYPE_CHECKING

import cython
from cython.cimports.libc.math import INFINITY
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.generation import Generation
from cython.cimports.solver.kernels.instance_data import Fit
from cython.cimports.solver.kernels.remainder import Remainder
from cython.cimports.solver.kernels.structs import Child, Entry, int64, uint64
from cython.cimports.solver.kernels.top_k import copy_child

if TYPE_CHECKING:
    from solver.search.beam_params import DiveParams

CANDIDATES = cython.declare(int64, 4)  # runs tried at a node
RUNS_AN_ITEM = cython.declare(int64, 3)  # a dive that needs more is given up,
SPARE_RUNS = cython.declare(int64, 32)  # with so many on top
ROUNDS_A_NODE = cython.declare(int64, 200)
PRICING_NODES = cython.declare(int64, 3000)  # for a run that the master does not have
INTEGRALITY = cython.declare(cython.double, 1e-6)  # a frequency this near an integer is one
CUTOFF_MARGIN = cython.declare(cython.double, 1e-7)
LENGTH_PROFIT = cython.declare(cython.double, 1e-4)  # so that pieces of no dual value are cut too


class Diving:
    def __init__(self, generation: Generation, params: "DiveParams") -> None:
        self.generation, self.tabu_count = generation, 0
        self.data = self.generation.data
        self.span = self.data.item_count + self.data.bar_count
        self.max_depth = RUNS_AN_ITEM * self.span + SPARE_RUNS
        self.remainder, self.knapsack = Remainder(self.data), self.generation.pricing.knapsack
        self.left = self.remainder.left
        self.saved_duals = self.data.arena.doubles(self.max_depth * self.span)
        self.profits = self.data.arena.doubles(self.data.item_count)
        self.candidates = self.data.new_children(self.max_depth * CANDIDATES + 1)
        self.trial = self.candidates + self.max_depth * CANDIDATES
        memory = self.data.arena.take(self.max_depth, cython.sizeof(cython.p_void))
        self.path = cython.cast(cython.pointer(cython.pointer(Child)), memory)
        tabu = self.data.arena.ints(self.max_depth * CANDIDATES)
        self.tabu = cython.cast(cython.pointer(uint64), tabu)
        self.sequenced = self.remainder.limit_binds()
        self.nodes_left, self.discrepancies = params.nodes, params.discrepancies
        self.noise, self.long_first = params.noise, params.long_first
        self.stack_charge = params.stack_charge if self.sequenced else 0.0

    def solve(self, cutoff: float) -> list[tuple[int, int, tuple[tuple[int, int], ...]]] | None:
        """The first solution found that costs no more than `cutoff`, as (bar, repeat, cuts)."""
        self.cutoff = cutoff + CUTOFF_MARGIN
        with cython.nogil:
            found = self._dive(0, 0.0, self.discrepancies)
        return [self.data.to_run(self.path[k]) for k in range(self.depth)] if found else None

    def _dive(self, depth: int, cost: float, discrepancies: int) -> bool:
        """Leaves `depth` at the deepest node that was not pruned."""
        if self.remainder.items_left == 0:
            self.depth = depth
            return cost <= self.cutoff
        self.nodes_left -= 1
        if depth == self.max_depth:
            return False
        if not self.generation.converge(self.left, self.cutoff - cost, ROUNDS_A_NODE):
            return False
        chosen, duals = self.candidates + depth * CANDIDATES, self.saved_duals + depth * self.span
        memcpy(duals, self.generation.pricing.duals, self.span * cython.sizeof(cython.double))
        count, tabu_before = self._choose(chosen), self.tabu_count
        for index in range(count):
            run = self.path[depth] = chosen + index
            self.depth = depth
            self.remainder.cut(run, 1)
            spent = cost + run.repeat * self.data.bars[run.bar].cost
            if self._dive(depth + 1, spent, discrepancies):
                return True
            self.remainder.cut(run, -1)
            memcpy(self.generation.pricing.duals, duals, self.span * cython.sizeof(cython.double))
            # A run that the bound rules out at once was no wrong turn.
            discrepancies -= 1 if self.depth > depth else 0
            if discrepancies < 0 or self.nodes_left <= 0 or self.generation.halt.raised:
                break
            self.tabu[self.tabu_count] = run.totals.hash
            self.tabu_count += 1
        self.tabu_count, self.depth = tabu_before, depth
        return False

    def _choose(self, chosen: Child) -> int:
        """The master's runs that are nearest to whole, best first. Returns how many there are."""
        count, run = cython.cast(int64, 0), self.trial
        for row in range(self.generation.master.simplex.rows):
            column = self.generation.master.simplex.basis[row]
            frequency = self.generation.master.simplex.values[row]
            if column.bar < 0 or frequency < INTEGRALITY:
                continue
            run.bar, run.repeat = column.bar, max(1, cython.cast(int64, frequency + INTEGRALITY))
            run.size = column.size - (self.generation.master.bar_rows[column.bar] >= 0)
            memcpy(run.cuts, column.entries, run.size * cython.sizeof(Entry))
            if self._fit_to_demand(run):
                count = self._rank(chosen, count, min(1.0, frequency))
        if self.sequenced and count < CANDIDATES:
            self._price_within_limit()
            if run.size and self._fit_to_demand(run):
                count = self._rank(chosen, count, -INFINITY)
        return count

    def _fit_to_demand(self, run: Child) -> bool:
        """Cut no more than is left. False if nothing remains of the run."""
        size, run.totals.hash = cython.cast(int64, 0), cython.cast(uint64, run.bar)
        for k in range(run.size):
            item = run.cuts[k].item
            if count := min(run.cuts[k].count, self.left[item]):
                run.cuts[size].item, run.cuts[size].count = item, count
                run.repeat = min(run.repeat, self.left[item] // count)
                run.totals.hash += count * self.data.items[item].hash
                size += 1
        run.size, on_hand = size, self.left[self.data.item_count + run.bar]
        run.repeat = min(run.repeat, on_hand) if on_hand >= 0 else run.repeat
        if size == 0 or run.repeat == 0:
            return False
        return self.data.fit(run.bar, run.cuts, size) == Fit.FITS

    def _rank(self, chosen: Child, count: int, closeness: float) -> int:
        """Sort the trial run in among the `count` chosen. Returns their new count."""
        run = self.trial
        for index in range(self.tabu_count):
            if self.tabu[index] == run.totals.hash:
                return count
        run.rank = -closeness - self.noise * self.data.rng.uniform()
        heaviest = cython.cast(int64, 0)
        for k in range(run.size):
            heaviest = max(heaviest, self.data.items[run.cuts[k].item].weight)
        run.rank -= self.long_first * heaviest / self.data.longest
        if self.sequenced:
            free, opened = self.remainder.free, cython.cast(int64, 0)
            for k in range(run.size):
                opened += self.remainder.opens(run, k, self.data.items[run.cuts[k].item].stack)
            if opened > free:
                return count
            self.remainder.cut(run, 1)
            run.rank += self.stack_charge * (free - self.remainder.free)
            self.remainder.cut(run, -1)
        at = min(count, CANDIDATES - 1)
        if count == CANDIDATES and chosen[at].rank <= run.rank:
            return count
        while at and chosen[at - 1].rank > run.rank:
            copy_child(chosen + at, chosen + at - 1)
            at -= 1
        copy_child(chosen + at, run)
        return min(count + 1, CANDIDATES)

    def _price_within_limit(self) -> None:
        """Make the trial run the best by the duals among those that have room."""
        duals, run, least = self.generation.pricing.duals, self.trial, INFINITY
        for item in range(self.data.item_count):
            share = 1.0 * self.data.items[item].weight / self.data.longest
            self.profits[item] = duals[item] + LENGTH_PROFIT * share
        run.size, run.repeat = 0, 1
        for bar in range(self.data.bar_count):
            if self.left[self.data.item_count + bar] == 0:
                continue
            kind = self.data.bars + bar
            self.knapsack.prepare(kind.material, kind.capacity, self.profits, self.left)
            self.knapsack.search_within(
                bar, self.remainder.begun, self.remainder.free, PRICING_NODES
            )
            loss = kind.cost + duals[self.data.item_count + bar] - self.knapsack.value
            if self.knapsack.size and loss < least:
                least, run.bar, run.size = loss, bar, self.knapsack.size
                memcpy(run.cuts, self.knapsack.cuts, run.size * cython.sizeof(Entry))
        for k in range(run.size):
            run.repeat = max(run.repeat, self.left[run.cuts[k].item])
