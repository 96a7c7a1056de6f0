# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Beam search over steps. Every state keeps the stack limit, so every route does."""

from typing import TYPE_CHECKING

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.judge import Judge
from cython.cimports.solver.kernels.moves import Moves
from cython.cimports.solver.kernels.relaxation import Relaxation
from cython.cimports.solver.kernels.runtime import Halt
from cython.cimports.solver.kernels.shapes import Cut, Move, State, whole
from cython.cimports.solver.kernels.shop import Shop
from cython.cimports.solver.kernels.shortlist import Shortlist

if TYPE_CHECKING:
    from solver.model.problem import Problem
    from solver.search.tactics import Goal, Tactics

# A step on a trail: the step before it, bar, repeat, size, and then an item and count for each cut.
HEADER = cython.declare(whole, 4)


class Beam:
    def __init__(self, problem: "Problem", goal: "Goal", tactics: "Tactics", halt: Halt) -> None:
        self.shop = Shop(problem, goal.limit, tactics.seed)
        self.judge = Judge(self.shop, problem.rules, goal, tactics)
        self.moves = Moves(self.judge)
        self.shortlist = Shortlist(self.shop, tactics.width)
        self.halt = halt
        self.relaxed = tactics.relaxed
        if self.relaxed:
            self.relaxation = Relaxation(self.shop)
        self.budget, self.reward, self.thrift = tactics.budget, tactics.reward, tactics.thrift
        self.loose_levels = 2 * self.shop.item_count if tactics.loose else 0
        self.leftover, self.must_finish = goal.leftover, goal.must_finish
        self.states = self._new_states(tactics.width)
        self.successors = self._new_states(tactics.width)
        self.trail_size = self.trail_room = 0
        self.trails = self.shop.arena.wholes(0)
        for index in range(self.shop.item_count):
            self.judge.prices[index] = tactics.prices.pieces[self.shop.item_ids[index]]
        for index in range(self.shop.bar_count):
            price = tactics.prices.bars.get(self.shop.bar_ids[index], 0.0)
            self.judge.prices[self.shop.item_count + index] = price

    def run(self) -> list[tuple[int, int, tuple[tuple[int, int], ...]]] | None:
        """The best route that meets the goal, as (bar, repeat, cuts); a bar of -1 is uncut."""
        self._make_trail_room()
        with cython.nogil:
            self._price_start()
            trail = self._search()
        return None if trail < 0 else self._steps(trail)

    def _new_states(self, width: int) -> State:
        memory = self.shop.arena.take(width, cython.sizeof(State))
        states = cython.cast(cython.pointer(State), memory)
        span = self.shop.item_count + self.shop.bar_count
        left = self.shop.arena.wholes(width * span)
        for index in range(width):
            states[index].left = left + index * span
        return states

    def _make_trail_room(self) -> None:
        level = (self.shortlist.capacity + 1) * (HEADER + 2 * self.shop.item_count)
        self.trail_room = 2 * self.trail_size + 3 * level
        trails = self.shop.arena.wholes(self.trail_room + level)
        memcpy(trails, self.trails, self.trail_size * cython.sizeof(whole))
        self.trails = trails

    def _price_start(self) -> None:
        start, items = self.states, self.shop.item_count
        memcpy(start.left, self.shop.start, (items + self.shop.bar_count) * cython.sizeof(whole))
        start.tally.unfinished, start.tally.material, start.tally.trail = items, -1, -1
        for index in range(items + self.shop.bar_count):
            sign = 1 if index < items else -1
            start.tally.outlook += sign * self.judge.prices[index] * max(0, start.left[index])
        if self.relaxed:
            self._reprice(start)
        self.state_count = 1
        # Finishing an item is worth its share of the waste that the goal can afford.
        slack = self.judge.ceiling - start.tally.outlook if self.thrift else 0.0
        self.judge.weigh(self.reward + self.thrift * max(0.0, slack) / items)

    def _search(self) -> int:
        level = 0
        while self.state_count:
            if 0 < self.states.tally.unfinished <= self.leftover:
                return self.states.tally.trail
            self.shortlist.clear(1e300)
            for index in range(self.state_count):
                if self.halt.raised and (index or not self.must_finish):
                    break
                self._expand(self.states + index, level)
            if self.trail_size > self.trail_room:
                with cython.gil:
                    self._make_trail_room()
            self._advance()
            level += 1
            best = cython.address(self.judge.best.tally)
            if self.judge.solved and best.uncut == 0:
                total = best.cost + self.judge.setup_cost * best.setups
                self.judge.ceiling = total - max(self.judge.granule - 1e-7, 1e-9)
        return self._record(self.judge.best) if self.judge.solved else -1

    def _expand(self, state: State, level: int) -> None:
        if self.relaxed and not self._reprice(state):
            return
        self.judge.stand(state)
        if self.judge.slack() < 0:
            return
        self.judge.children.clear(self.shortlist.threshold)
        if self.relaxed:
            self.moves.offer_basis(self.relaxation.simplex)
        self.moves.offer_all(0 if self.halt.raised else self.budget, level < self.loose_levels)
        for index in range(self.judge.children.size):
            self.shortlist.offer(self.judge.children.heap[index])

    def _reprice(self, state: State) -> bool:
        if not self.relaxation.solve(state.left, self.judge.prices):
            return False
        state.tally.outlook = state.tally.cost + state.tally.forfeits + self.relaxation.value
        return True

    def _advance(self) -> None:
        """Make the shortlisted moves, best first."""
        self.shortlist.sort()
        items = self.shop.item_count
        self.state_count = 0
        for index in range(self.shortlist.size):
            move = self.shortlist.heap[index]
            if self.shortlist.outdone(move):
                continue
            state = self.successors + self.state_count
            self.state_count += 1
            memcpy(
                state.left, move.parent.left, (items + self.shop.bar_count) * cython.sizeof(whole)
            )
            for k in range(move.size):
                item = move.cuts[k].item
                state.left[item] = max(0, state.left[item] - move.cuts[k].count * move.repeat)
            if move.bar >= 0 and state.left[items + move.bar] > 0:
                state.left[items + move.bar] -= move.repeat
            state.tally = move.tally
            state.tally.trail = self._record(move)
        self.states, self.successors = self.successors, self.states

    def _record(self, move: Move) -> int:
        start = self.trail_size
        step = self.trails + start
        step[0], step[1], step[2], step[3] = move.tally.trail, move.bar, move.repeat, move.size
        memcpy(step + HEADER, move.cuts, move.size * cython.sizeof(Cut))
        self.trail_size += HEADER + 2 * move.size
        return start

    def _steps(self, trail: int) -> list[tuple[int, int, tuple[tuple[int, int], ...]]]:
        steps = []
        while trail >= 0:
            step = self.trails + trail
            cuts = self.shop.named(cython.cast(cython.pointer(Cut), step + HEADER), step[3])
            steps.append((self.shop.bar_ids[step[1]] if step[1] >= 0 else -1, step[2], tuple(cuts)))
            trail = step[0]
        return steps[::-1]
