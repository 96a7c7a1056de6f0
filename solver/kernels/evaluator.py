# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Ranks the children of one state, prunes by the cut-offs, and keeps the best solution."""

from typing import TYPE_CHECKING

import cython
from cython.cimports.solver.kernels.evaluator import StackStatus
from cython.cimports.solver.kernels.instance_data import Fit, InstanceData
from cython.cimports.solver.kernels.structs import Child, Entry, State, Totals, int64
from cython.cimports.solver.kernels.top_k import TopK, copy_child

if TYPE_CHECKING:
    from solver.model.instance import Rules
    from solver.search.beam_params import BeamParams, Cutoffs

# Rounding must neither prune a solution that meets the cut-off nor pass for a gain.
CUTOFF_RELATIVE_MARGIN = cython.declare(cython.double, 1e-12)
CUTOFF_MARGIN = cython.declare(cython.double, 1e-7)
EQUAL_OFFCUTS = cython.declare(cython.double, 1e-12)
EQUAL_COST = cython.declare(cython.double, 1e-9)
# The tie-break: a change of material outweighs a surplus piece, which outweighs a bar's rest.
TIE_CHANGE = cython.declare(cython.double, 1e9)
TIE_SURPLUS = cython.declare(cython.double, 100.0)
TIE_SCRAP = cython.declare(cython.double, 4.0)  # for a whole bar's length that is no offcut
TIE_CAP = cython.declare(cython.double, 1e3)  # the most of it that counts in a rank
# As shares of the reward for finishing an item: a unit of tie-break, and a change of material.
TIE_CHARGE = cython.declare(cython.double, 1e-4)
CHANGE_CHARGE = cython.declare(cython.double, 0.5)


class Evaluator:
    def __init__(
        self, data: InstanceData, rules: "Rules", cutoffs: "Cutoffs", params: "BeamParams"
    ) -> None:
        self.data = data
        self.children = TopK(data, params.filter_width)
        memory = self.data.arena.take(self.data.stack_count, cython.sizeof(StackStatus))
        self.stacks = cython.cast(cython.pointer(StackStatus), memory)
        self.duals = self.data.arena.doubles(self.data.item_count + self.data.bar_count)
        self.piece_rewards = self.data.arena.doubles(self.data.item_count)
        self.rewards_in_turn = self.data.arena.doubles(self.data.item_count)
        self.finish_rewards = self.data.arena.doubles(self.data.item_count)
        memory = self.data.arena.take(2, cython.sizeof(Child))
        self.trial = cython.cast(cython.pointer(Child), memory)
        self.best = self.trial + 1
        self.best.cuts = self.data.new_cuts(1)
        self.solved = False
        self.setup_cost = cutoffs.setup_cost / rules.max_bar_cost
        self.cost_step = 1 / rules.max_bar_cost
        self.cutoff = cutoffs.max_objective / rules.max_bar_cost
        self.cutoff *= 1 + CUTOFF_RELATIVE_MARGIN
        self.cutoff += CUTOFF_MARGIN
        self.max_setups = cutoffs.max_setups
        self.stack_charge, self.length_reward = params.stack_charge, params.length_reward
        self.long_reward, self.evenness = params.long_reward, params.evenness
        self.noise, self.lp_reward = params.noise, params.lp_reward
        self.long_first, self.filler_charge = params.long_first, params.filler_charge
        self.excess_reward = params.excess_reward
        self.offcuts_first = rules.offcuts_first
        self.places = self.data.limit

    def set_rewards(self, reward: float) -> None:
        """Set the heuristic terms, given what finishing one item is worth in cost."""
        mean_weight = mean_total = 0.0
        for index in range(self.data.item_count):
            item = self.data.items + index
            mean_weight += 1.0 * item.weight / self.data.item_count
            mean_total += 1.0 * item.weight * item.demand / self.data.item_count
        for index in range(self.data.item_count):
            item = self.data.items + index
            size = item.weight / mean_weight
            jitter = 1 + self.noise * (2 * self.data.rng.uniform() - 1)
            share = self.evenness + (1 - self.evenness) * size
            self.finish_rewards[index] = reward * jitter * share
            # Long pieces get harder to place as the choice narrows, so they earn more early.
            share = self.length_reward + self.long_reward * size * jitter
            on_top = self.long_first * self.duals[index] * item.weight / self.data.longest
            # What mitres lose at a bar's ends is no fault of a pattern, nor of a long run of it.
            on_top += self.excess_reward * self.duals[index] * item.excess_alone / self.data.longest
            self.piece_rewards[index] = reward * share * item.weight / mean_total + on_top
            self.rewards_in_turn[index] = self.piece_rewards[index]
        self.stack_charge *= reward
        self.lp_reward *= reward
        self.change_charge = CHANGE_CHARGE * reward
        self.tie_charge = TIE_CHARGE * reward

    def load(self, state: State) -> None:
        """Work out which stacks are open at a state, for the children that follow."""
        self.state, self.left = state, state.left
        for index in range(self.data.stack_count):
            self.stacks[index].open = self.data.stacks[index].carried
            self.stacks[index].unfinished = 0
        self.unfinished_weight = 0
        for index in range(self.data.item_count):
            item = self.data.items + index
            self.stacks[item.stack].open |= state.left[index] < item.demand
            if state.left[index]:
                self.stacks[item.stack].unfinished += 1
                self.unfinished_weight += item.weight
        self.free = self.data.limit
        self.unopened = self.kept_open = self.unfinished_stacks = 0
        for index in range(self.data.stack_count):
            stack, kept_open = self.stacks + index, self.data.stacks[index].kept_open
            self.unfinished_stacks += stack.unfinished > 0
            self.unopened += not stack.open
            self.kept_open += stack.open and kept_open
            self.free -= stack.open and (kept_open or stack.unfinished > 0)
        if self.data.urgent:
            self._load_urgency()

    def _load_urgency(self) -> None:
        """The level whose turn it is, the places that it has, and what later pieces earn."""
        self.level = self.data.last_level
        for index in range(self.data.stack_count):
            if self.stacks[index].unfinished:
                self.level = min(self.level, self.data.stacks[index].level)
        self.places = self.data.limit
        for index in range(self.data.waiting_count):
            if self.data.waiting[index] > self.level:
                self.places -= 1
                self.free -= 1
        for index in range(self.data.item_count):
            charge = 0.0 if self.is_due(index) else self.filler_charge * self.duals[index]
            self.piece_rewards[index] = self.rewards_in_turn[index] - charge

    def is_due(self, item: int) -> bool:
        """Whether it is of the level whose turn it is. All are, where urgency does not count."""
        return self.data.stacks[self.data.items[item].stack].level <= self.level

    def slack(self) -> float:
        """What the state may still waste."""
        totals = cython.address(self.state.totals)
        return self.cutoff - totals.bound - self.setup_cost * (totals.setups + 1)

    def tie_term(self, totals: Totals) -> float:
        return self.tie_charge * min(totals.tie_break, TIE_CAP)

    def tighten_cutoff(self) -> None:
        """Once a solution cuts everything, only less cost or longer offcuts are of interest."""
        best = cython.address(self.best.totals)
        if self.solved and best.uncut == 0:
            objective = best.cost + self.setup_cost * best.setups
            self.cutoff = objective - max(self.cost_step - CUTOFF_MARGIN, EQUAL_COST)
            if self.offcuts_first:
                self.cutoff = objective * (1 + CUTOFF_RELATIVE_MARGIN) + CUTOFF_MARGIN

    def offer(self, bar: int, repeat: int, cuts: Entry, size: int, lp_reward: float) -> None:
        """`lp_reward` lifts the child in this ranking only: its bound is known to hold."""
        child = self.trial
        child.parent, child.totals = self.state, self.state.totals
        child.bar, child.repeat, child.cuts, child.size = bar, repeat, cuts, size
        totals = cython.address(child.totals)
        if self.data.urgent and bar >= 0 and not self._in_turn(child):
            return
        runs_to_come = self._update_stacks(child)
        if runs_to_come < 0:
            return
        for k in range(size):
            index = cuts[k].item
            item = self.data.items + index
            produced = min(self.left[index], cuts[k].count * repeat)
            totals.bound -= produced * self.duals[index]
            totals.heuristic -= produced * self.piece_rewards[index]
            totals.tie_break += TIE_SURPLUS * (cuts[k].count * repeat - produced)
            totals.hash -= produced * item.hash
            if bar < 0:
                totals.uncut += produced * item.loss
                totals.penalties += produced * item.penalty
                totals.bound += produced * item.penalty
        if bar >= 0:
            self._take_bars(child)
        setups = totals.setups + runs_to_come
        if setups > self.max_setups:
            return
        if totals.unfinished == 0:
            self._keep_if_best(child)
        elif totals.bound + self.setup_cost * setups <= self.cutoff:
            child.rank = totals.bound + totals.heuristic + self.tie_term(totals) - lp_reward
            if child.rank < self.children.threshold and self._fits(child):
                self.children.offer(child)

    def _fits(self, child: Child) -> bool:
        """Asked last, since arranging mitres costs more than all the rest."""
        if child.bar < 0 or not self.data.mitred:
            return True
        return self.data.fit(child.bar, child.cuts, child.size) == Fit.FITS

    def _in_turn(self, child: Child) -> bool:
        """It feeds a stack that is due. If blocks take turns, it ends any later one it opens."""
        due = unfinished = cython.cast(int64, 0)
        for k in range(child.size):
            index = child.cuts[k].item
            number = self.data.items[index].stack
            stack = self.stacks + number
            if self.is_due(index):
                due += 1
            elif self.data.takes_turns and not stack.open:
                if not stack.fed:
                    unfinished += stack.unfinished + (
                        1 if self.data.stacks[number].kept_open else 0
                    )
                stack.fed = 1
                unfinished -= 1 if child.cuts[k].count * child.repeat >= self.left[index] else 0
        for k in range(child.size):
            self.stacks[self.data.items[child.cuts[k].item].stack].fed = 0
        return due > 0 and unfinished == 0

    def _update_stacks(self, child: Child) -> int:
        """Return the fewest runs that can follow the child, or -1 if it breaks the stack limit."""
        opened, closed, emptied = 0, 0, 0
        staying, weight = self.kept_open, self.unfinished_weight
        for k in range(child.size):
            index = child.cuts[k].item
            item = self.data.items + index
            stack, kept_open = self.stacks + item.stack, self.data.stacks[item.stack].kept_open
            if not stack.open and not stack.fed:
                opened += 1
                staying += kept_open
            stack.fed = 1
            if child.cuts[k].count * child.repeat >= self.left[index]:
                child.totals.unfinished -= 1
                child.totals.heuristic -= self.finish_rewards[index]
                weight -= item.weight
                stack.finished += 1
                if stack.finished == stack.unfinished:
                    emptied += 1
                    closed += 0 if kept_open else 1
        for k in range(child.size):
            stack = self.stacks + self.data.items[child.cuts[k].item].stack
            stack.fed = stack.finished = 0
        # Stacks that are kept open may take every place only once all others have opened.
        if opened > self.free or (staying >= self.places and self.unopened > opened):
            return -1
        child.totals.heuristic += self.stack_charge * (opened - closed)
        by_stacks = (self.unfinished_stacks - emptied + self.data.limit - 1) // self.data.limit
        return max(by_stacks, (weight + self.data.longest - 1) // self.data.longest)

    def _take_bars(self, child: Child) -> None:
        bar, totals = self.data.bars + child.bar, cython.address(child.totals)
        totals.setups += 1
        totals.cost += child.repeat * bar.cost
        totals.bound += child.repeat * (bar.cost + self.duals[self.data.item_count + child.bar])
        totals.hash -= child.repeat * bar.hash
        if totals.material >= 0 and totals.material != bar.material:
            totals.heuristic += self.change_charge
            totals.tie_break += TIE_CHANGE
        totals.material = bar.material
        rest = bar.capacity
        for k in range(child.size):
            rest -= child.cuts[k].count * self.data.items[child.cuts[k].item].weight
        share = 1.0 * rest / self.data.longest
        scrap = 0.0 if rest >= bar.min_offcut else TIE_SCRAP * share
        # Concave in the rest, so that one long rest beats two short ones.
        totals.tie_break += child.repeat * (scrap + share * (2 - share))
        if self.offcuts_first and rest >= bar.min_offcut:
            share = 1.0 * (rest - bar.rest_loss) / self.data.longest
            totals.offcuts += child.repeat * share * share

    def _keep_if_best(self, child: Child) -> None:
        totals, best = cython.address(child.totals), cython.address(self.best.totals)
        objective = totals.cost + self.setup_cost * totals.setups
        if objective + totals.penalties > self.cutoff:
            return
        if self.solved:
            difference = objective - best.cost - self.setup_cost * best.setups
            if totals.uncut != best.uncut:
                worse = totals.uncut - best.uncut
            elif not -EQUAL_COST < difference < EQUAL_COST:
                worse = difference
            elif not -EQUAL_OFFCUTS < best.offcuts - totals.offcuts < EQUAL_OFFCUTS:
                worse = best.offcuts - totals.offcuts
            elif totals.setups != best.setups:
                worse = totals.setups - best.setups
            else:
                worse = totals.tie_break - best.tie_break
            if worse >= 0:
                return
        if self._fits(child):
            copy_child(self.best, child)
            self.solved = True
