# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Beam search over pattern runs. Every state keeps the stack limit, so every solution does."""

from typing import TYPE_CHECKING

import cython
from cython.cimports.libc.math import INFINITY
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.branching import Branching
from cython.cimports.solver.kernels.evaluator import Evaluator
from cython.cimports.solver.kernels.instance_data import InstanceData
from cython.cimports.solver.kernels.relaxation import Relaxation
from cython.cimports.solver.kernels.runtime import Halt
from cython.cimports.solver.kernels.structs import Child, Entry, State, int64
from cython.cimports.solver.kernels.top_k import TopK

if TYPE_CHECKING:
    from solver.model.instance import Instance
    from solver.search.beam_params import BeamParams, Cutoffs

# A run in `paths`: the run before it, bar, repeat, size, and then an item and count for each cut.
HEADER = cython.declare(int64, 4)
# Short runs need not finish anything, so they are offered only for this many runs an item.
SHORT_RUNS_AN_ITEM = cython.declare(int64, 2)


class BeamSearch:
    def __init__(
        self, instance: "Instance", cutoffs: "Cutoffs", params: "BeamParams", halt: Halt
    ) -> None:
        self.data = InstanceData(instance, cutoffs.limit, params.seed)
        self.evaluator = Evaluator(self.data, instance.rules, cutoffs, params)
        self.branching = Branching(self.evaluator)
        self.selected = TopK(self.data, params.width)
        self.halt = halt
        self.use_lp = params.use_lp
        if self.use_lp:
            self.relaxation = Relaxation(self.data)
        self.budget, self.reward = params.budget, params.reward
        self.slack_reward = params.slack_reward
        self.short_run_depth = SHORT_RUNS_AN_ITEM * self.data.item_count if params.short_runs else 0
        self.stop_at, self.must_finish = cutoffs.stop_at, cutoffs.must_finish
        self.states = self._new_states(params.width)
        self.successors = self._new_states(params.width)
        self.path_size = self.path_capacity = 0
        self.paths = self.data.arena.ints(0)
        self.data.copy_duals(params.duals, self.evaluator.duals)

    def solve(self) -> list[tuple[int, int, tuple[tuple[int, int], ...]]] | None:
        """The best solution within the cut-offs, as (bar, repeat, cuts); a bar of -1 is uncut."""
        self._grow_paths()
        with cython.nogil:
            self._start()
            path = self._search()
        return None if path < 0 else self._runs(path)

    def _new_states(self, width: int) -> State:
        memory = self.data.arena.take(width, cython.sizeof(State))
        states = cython.cast(cython.pointer(State), memory)
        span = self.data.item_count + self.data.bar_count
        left = self.data.arena.ints(width * span)
        for index in range(width):
            states[index].left = left + index * span
        return states

    def _grow_paths(self) -> None:
        """Double the room, and add a few layers' worth. One layer may overshoot the capacity."""
        layer = (self.selected.capacity + 1) * (HEADER + 2 * self.data.item_count)
        self.path_capacity = 2 * self.path_size + 3 * layer
        paths = self.data.arena.ints(self.path_capacity + layer)
        memcpy(paths, self.paths, self.path_size * cython.sizeof(int64))
        self.paths = paths

    def _start(self) -> None:
        start, items = self.states, self.data.item_count
        memcpy(start.left, self.data.start, (items + self.data.bar_count) * cython.sizeof(int64))
        start.totals.unfinished, start.totals.material, start.totals.path = items, -1, -1
        for index in range(items + self.data.bar_count):
            sign = 1 if index < items else -1
            start.totals.bound += sign * self.evaluator.duals[index] * max(0, start.left[index])
        if self.use_lp:
            self._solve_lp(start)
        self.state_count = 1
        # Finishing an item is worth its share of the waste that the cut-off leaves.
        slack = self.evaluator.cutoff - start.totals.bound if self.slack_reward else 0.0
        self.evaluator.set_rewards(self.reward + self.slack_reward * max(0.0, slack) / items)

    def _search(self) -> int:
        depth = 0
        while self.state_count:
            if 0 < self.states.totals.unfinished <= self.stop_at:
                return self.states.totals.path
            self.selected.clear(INFINITY)
            for index in range(self.state_count):
                if self.halt.raised and (index or not self.must_finish):
                    break
                self._expand(self.states + index, depth)
            if self.path_size > self.path_capacity:
                with cython.gil:
                    self._grow_paths()
            self._advance()
            depth += 1
            self.evaluator.tighten_cutoff()
        return self._record(self.evaluator.best) if self.evaluator.solved else -1

    def _expand(self, state: State, depth: int) -> None:
        if self.use_lp and not self._solve_lp(state):
            return
        self.evaluator.load(state)
        if self.evaluator.slack() < 0:
            return
        self.evaluator.children.clear(self.selected.threshold)
        if self.use_lp:
            self.branching.offer_basis(self.relaxation.simplex)
        budget = 0 if self.halt.raised else self.budget
        self.branching.offer_all(budget, depth < self.short_run_depth)
        for index in range(self.evaluator.children.size):
            self.selected.offer(self.evaluator.children.heap[index])

    def _solve_lp(self, state: State) -> bool:
        if not self.relaxation.solve(state.left, self.evaluator.duals):
            return False
        state.totals.bound = state.totals.cost + state.totals.penalties + self.relaxation.value
        return True

    def _advance(self) -> None:
        """Turn the selected children into the next layer's states, best first."""
        self.selected.sort()
        items, span = self.data.item_count, self.data.item_count + self.data.bar_count
        self.state_count = 0
        for index in range(self.selected.size):
            child = self.selected.heap[index]
            if self.selected.superseded(child):
                continue
            state = self.successors + self.state_count
            self.state_count += 1
            memcpy(state.left, child.parent.left, span * cython.sizeof(int64))
            for k in range(child.size):
                item = child.cuts[k].item
                state.left[item] = max(0, state.left[item] - child.cuts[k].count * child.repeat)
            if child.bar >= 0 and state.left[items + child.bar] > 0:
                state.left[items + child.bar] -= child.repeat
            state.totals = child.totals
            state.totals.path = self._record(child)
        self.states, self.successors = self.successors, self.states

    def _record(self, child: Child) -> int:
        start = self.path_size
        record = self.paths + start
        record[0], record[1] = child.totals.path, child.bar
        record[2], record[3] = child.repeat, child.size
        memcpy(record + HEADER, child.cuts, child.size * cython.sizeof(Entry))
        self.path_size += HEADER + 2 * child.size
        return start

    def _runs(self, path: int) -> list[tuple[int, int, tuple[tuple[int, int], ...]]]:
        runs = []
        while path >= 0:
            record = self.paths + path
            cuts = self.data.to_cuts(cython.cast(cython.pointer(Entry), record + HEADER), record[3])
            bar = self.data.bar_ids[record[1]] if record[1] >= 0 else -1
            runs.append((bar, record[2], tuple(cuts)))
            path = record[0]
        return runs[::-1]
