# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Tries every way to cut a small instance within the cut-offs, so that finding none is a proof.

It cuts no surplus and knows nothing of urgency. Three facts keep it small:

- Runs can be put in such a sequence that each feeds the stack that will be finished next.
- The reduced costs of all bars add up to no more than the cut-off less the duals' bound.
- Where setups do not count, a bar may as well take every piece that fits and whose stack is open.
"""

from math import prod
from typing import TYPE_CHECKING

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.exhaustion import Node, Refuted
from cython.cimports.solver.kernels.instance_data import Fit, InstanceData
from cython.cimports.solver.kernels.remainder import Remainder
from cython.cimports.solver.kernels.runtime import Halt
from cython.cimports.solver.kernels.structs import Child, Entry, int64, uint64

from solver.model.bounds import length_duals

if TYPE_CHECKING:
    from solver.model.bounds import Duals
    from solver.model.instance import Cuts, Instance, Pattern
    from solver.search.beam_params import Cutoffs

# Rounding must not prune a solution that meets the cut-off.
CUTOFF_RELATIVE_MARGIN, CUTOFF_MARGIN = 1e-11, 1e-8
NODES_A_SLOT, MOST_SLOTS = 16, 2**20  # of the table of refuted states
MOST_PIECES = 2000  # each may take a call on the C stack
NO_STACK = cython.declare(int64, -1)


def is_small(instance: "Instance") -> bool:
    """Whether each state has a 64-bit number of its own, so that none is taken for another."""
    pieces = sum(item.demand for item in instance.items.values())
    if pieces > MOST_PIECES:
        return False
    states = prod([item.demand + 1 for item in instance.items.values()])
    states *= prod([(bar.on_hand or 0) + 1 for bar in instance.bars.values()])
    return states * (len(instance.stacks) + 1) * (pieces + 1) < 2**63


class Exhaustion:
    """No pattern within the cut-off on stacks may be worth more by `duals` than its bar."""

    def __init__(
        self, instance: "Instance", cutoffs: "Cutoffs", duals: "Duals", nodes: int, halt: Halt
    ) -> None:
        self.data = InstanceData(instance, cutoffs.limit)
        self.remainder, self.halt, self.nodes_left = Remainder(self.data), halt, nodes
        self.duals = self.data.arena.doubles(self.data.item_count + self.data.bar_count)
        self.length_duals = self.data.arena.doubles(self.data.item_count + self.data.bar_count)
        self.data.copy_duals(duals, self.duals)
        self.data.copy_duals(length_duals(instance), self.length_duals)
        self.ratios = self.data.arena.doubles(self.data.item_count)
        self.by_ratio = self.data.arena.ints(self.data.item_count)
        ranked = []
        for item in range(self.data.item_count):
            ranked.append(
                (
                    self.duals[item] / self.data.items[item].weight,
                    self.data.items[item].weight,
                    item,
                )
            )
        for at, (ratio, _, item) in enumerate(sorted(ranked, reverse=True)):
            self.ratios[at], self.by_ratio[at] = ratio, item
        pieces = sum([each.demand for each in instance.items.values()])
        self.max_depth, self.max_setups = min(pieces, MOST_PIECES), min(pieces, cutoffs.max_setups)
        self.by_runs = cutoffs.setup_cost > 0 or cutoffs.max_setups < pieces
        self.setup_cost = cutoffs.setup_cost / instance.rules.max_bar_cost
        most = cutoffs.max_objective / instance.rules.max_bar_cost
        self.max_objective = most * (1 + CUTOFF_RELATIVE_MARGIN) + CUTOFF_MARGIN
        self.longer = self.data.new_cuts(2)
        self.complete = True

    def solve(self) -> "list[tuple[int, int, Cuts]] | None":
        """The first solution found, for an instance that `is_small`. See `complete` if none is."""
        self.path = self.data.new_children(self.max_depth + 1)
        self.slots = 1 + min(MOST_SLOTS, self.nodes_left // NODES_A_SLOT)
        memory = self.data.arena.take(self.slots, cython.sizeof(Refuted))
        self.refuted = cython.cast(cython.pointer(Refuted), memory)
        with cython.nogil:
            found = self._search(self.path, 0, NO_STACK, self.max_objective)
        return [self.data.to_run(self.path + k) for k in range(self.depth)] if found else None

    def patterns(self, most: int) -> "list[Pattern] | None":
        """All that a solution within the cut-off on cost can need, or None if there are more."""
        self.listed: list[Pattern] = []
        self.most_listed, self.listing = most, True
        node = cython.declare(Node)
        node.run, node.required = self.data.new_children(1), -1
        node.slack = self.max_objective - self._worth(self.duals)
        with cython.nogil:
            self._next_run(cython.address(node))
        return self.listed if self.complete else None

    def _search(self, run: Child, setups: int, target: int, budget: float) -> bool:
        """Lay the next run in `run`. It feeds `target`, if that stack is still unfinished."""
        if self.remainder.items_left == 0:
            self.depth = run - self.path
            return budget >= 0
        runs = self._runs_to_come() if self.by_runs else 0
        for_bars, node = budget - self.setup_cost * runs, cython.declare(Node)
        node.slack = for_bars - self._worth(self.duals)
        if node.slack < 0 or for_bars < self._worth(self.length_duals):
            return False
        if setups + runs > self.max_setups:
            return False
        if target >= 0 and not (self.remainder.unfinished[target] and self.remainder.limit_binds()):
            target = NO_STACK
        key = self._key(setups, target)
        slot = self.refuted + key % cython.cast(uint64, self.slots)
        if slot.key == key and slot.budget >= budget:
            return False
        if target < 0 and self.remainder.limit_binds():
            for stack in range(self.data.stack_count):
                has_room = cython.cast(
                    cython.bint, self.remainder.begun[stack] or self.remainder.free
                )
                if (
                    self.remainder.unfinished[stack]
                    and has_room
                    and self._search(run, setups, stack, budget)
                ):
                    return True
        else:
            node.run, node.setups, node.target, node.budget = run, setups, target, budget
            node.required, heaviest = -1, cython.cast(int64, 0)
            for item in range(self.data.item_count):
                each = self.data.items + item
                if (
                    self.remainder.left[item]
                    and each.weight > heaviest
                    and (target < 0 or each.stack == target)
                ):
                    node.required, heaviest = item, each.weight
            if self._next_run(cython.address(node)):
                return True
        slot.key, slot.budget = key, budget
        return False

    def _next_run(self, node: Node) -> bool:
        items, pieces, free = self.data.item_count, self.data.max_pieces, self.remainder.free
        for bar in range(self.data.bar_count):
            kind = self.data.bars + bar
            if self.remainder.left[items + bar] == 0:
                continue
            node.run.bar, node.run.size, loss = bar, 0, kind.cost + self.duals[items + bar]
            if node.required < 0:
                self._lay(node, 0, kind.capacity, pieces, free, loss)
            elif self._add(node, node.required, 0, kind.capacity, pieces, free, loss):
                return True
        return False

    def _lay(self, node: Node, first: int, space: int, pieces: int, free: int, loss: float) -> bool:
        """Add pieces from that place in `by_ratio` on. `loss` is the reduced cost so far."""
        self.nodes_left -= 1
        for at in range(first, self.data.item_count):
            if self.nodes_left <= 0 or self.halt.raised:
                self.complete = False
                return False
            if loss - space * self.ratios[at] > node.slack:
                return False
            item = self.by_ratio[at]
            if item != node.required and self._add(node, item, at + 1, space, pieces, free, loss):
                return True
        if loss > node.slack or node.run.size == 0:
            return False
        return (self.by_runs or self._is_maximal(node.run, space, pieces)) and self._try(node, loss)

    def _add(
        self, node: Node, item: int, first: int, space: int, pieces: int, free: int, loss: float
    ) -> bool:
        """Each count of one item, the highest first, and then the items from `first` on."""
        each, run, size = self.data.items + item, node.run, node.run.size
        if each.weight > space or self.remainder.left[item] == 0:
            return False
        free -= self.remainder.opens(run, size, each.stack)
        if free < 0 or each.material != self.data.bars[run.bar].material:
            return False
        for count in range(min(self.remainder.left[item], space // each.weight, pieces), 0, -1):
            run.cuts[size].item, run.cuts[size].count, run.size = item, count, size + 1
            fit = self.data.fit(run.bar, run.cuts, run.size)
            if fit == Fit.UNSURE:
                self.complete = False
            rest, value = space - count * each.weight, count * self.duals[item]
            if fit == Fit.FITS and self._lay(node, first, rest, pieces - count, free, loss - value):
                return True
        run.size = size
        return False

    def _try(self, node: Node, loss: float) -> bool:
        run, most = node.run, cython.cast(int64, 1)
        if self.listing:
            with cython.gil:
                self.listed.append(self.data.to_pattern(run))
                if len(self.listed) > self.most_listed:
                    self.nodes_left, self.complete = 0, False
            return False
        if self.by_runs:
            on_hand = self.remainder.left[self.data.item_count + run.bar]
            most = on_hand if on_hand >= 0 else self.max_depth
            for k in range(run.size):
                most = min(most, self.remainder.left[run.cuts[k].item] // run.cuts[k].count)
        for repeat in range(most, 0, -1):
            if repeat * loss <= node.slack:
                self.nodes_left -= 1
                run.repeat = repeat
                budget = node.budget - repeat * self.data.bars[run.bar].cost - self.setup_cost
                self.remainder.cut(run, 1)
                if self._search(run + 1, node.setups + self.by_runs, node.target, budget):
                    return True
                self.remainder.cut(run, -1)
        return False

    def _is_maximal(self, run: Child, space: int, pieces: int) -> bool:
        for item in range(self.data.item_count if pieces else 0):
            each, left = self.data.items + item, self.remainder.left[item]
            if (
                left == 0
                or each.weight > space
                or each.material != self.data.bars[run.bar].material
            ):
                continue
            if self.remainder.limit_binds() and self.remainder.opens(run, run.size, each.stack):
                continue
            for k in range(run.size):
                left -= run.cuts[k].count if run.cuts[k].item == item else 0
            if left:
                memcpy(self.longer, run.cuts, run.size * cython.sizeof(Entry))
                self.longer[run.size].item, self.longer[run.size].count = item, 1
                if self.data.fit(run.bar, self.longer, run.size + 1) == Fit.FITS:
                    return False
        return True

    def _worth(self, duals: cython.p_double) -> float:
        items, left, worth = self.data.item_count, self.remainder.left, 0.0
        for item in range(items):
            worth += duals[item] * left[item]
        for bar in range(self.data.bar_count):
            worth -= duals[items + bar] * max(0, left[items + bar])
        return worth

    def _runs_to_come(self) -> int:
        weight, limit = cython.cast(int64, 0), self.data.limit
        for item in range(self.data.item_count):
            weight += self.data.items[item].weight if self.remainder.left[item] else 0
        by_stacks = (self.remainder.stacks_left + limit - 1) // limit
        return max(by_stacks, (weight + self.data.longest - 1) // self.data.longest)

    def _key(self, setups: int, target: int) -> int:
        key = cython.cast(uint64, setups * (self.data.stack_count + 1) + target + 1)
        for index in range(self.data.item_count + self.data.bar_count):
            if self.data.start[index] > 0:
                key = key * (self.data.start[index] + 1) + self.remainder.left[index]
        return key
