# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Ranks the moves from one state, drops those that cannot meet the goal, keeps the best route."""

from typing import TYPE_CHECKING

import cython
from cython.cimports.solver.kernels.judge import Place
from cython.cimports.solver.kernels.shapes import Cut, Move, State
from cython.cimports.solver.kernels.shop import Shop
from cython.cimports.solver.kernels.shortlist import Shortlist, copy_move

if TYPE_CHECKING:
    from solver.model.problem import Rules
    from solver.search.tactics import Goal, Tactics


class Judge:
    def __init__(self, shop: Shop, rules: "Rules", goal: "Goal", tactics: "Tactics") -> None:
        self.shop = shop
        self.children = Shortlist(shop, tactics.fan)
        memory = self.shop.arena.take(self.shop.stack_count, cython.sizeof(Place))
        self.places = cython.cast(cython.pointer(Place), memory)
        self.prices = self.shop.arena.doubles(self.shop.item_count + self.shop.bar_count)
        self.credits = self.shop.arena.doubles(self.shop.item_count)
        self.bonuses = self.shop.arena.doubles(self.shop.item_count)
        self.trial = cython.cast(cython.pointer(Move), self.shop.arena.take(2, cython.sizeof(Move)))
        self.best = self.trial + 1
        self.best.cuts = self.shop.new_cuts(1)
        self.solved = False
        self.setup_cost = goal.setup_cost / rules.dearest
        self.granule = 1 / rules.dearest
        self.ceiling = goal.max_total / rules.dearest * (1 + 1e-12) + 1e-7
        self.max_setups = goal.max_setups
        self.opening, self.volume = tactics.opening, tactics.volume
        self.convexity, self.evenness = tactics.convexity, tactics.evenness
        self.noise, self.trust, self.urgency = tactics.noise, tactics.trust, tactics.urgency

    def weigh(self, reward: float) -> None:
        """Set the heuristic terms, given what finishing one item is worth in cost."""
        mean_weight = mean_volume = 0.0
        for index in range(self.shop.item_count):
            item = self.shop.items + index
            mean_weight += 1.0 * item.weight / self.shop.item_count
            mean_volume += 1.0 * item.weight * item.need / self.shop.item_count
        for index in range(self.shop.item_count):
            item = self.shop.items + index
            size = item.weight / mean_weight
            luck = 1 + self.noise * (2 * self.shop.dice.share() - 1)
            self.bonuses[index] = reward * luck * (self.evenness + (1 - self.evenness) * size)
            # Long pieces get harder to place as the choice narrows, so they earn more early.
            credit = self.volume + self.convexity * size * luck
            self.credits[index] = reward * credit * item.weight / mean_volume
            self.credits[index] += (
                self.urgency * self.prices[index] * item.weight / self.shop.longest
            )
        self.opening *= reward
        self.trust *= reward
        self.changing = 0.5 * reward
        self.tidiness = 1e-4 * reward

    def stand(self, state: State) -> None:
        """Work out the floor at a state, for the moves that follow."""
        self.state = state
        for index in range(self.shop.stack_count):
            self.places[index].open, self.places[index].waiting = self.shop.stacks[index].carried, 0
        self.waiting_weight = 0
        for index in range(self.shop.item_count):
            item = self.shop.items + index
            self.places[item.stack].open |= state.left[index] < item.need
            if state.left[index]:
                self.places[item.stack].waiting += 1
                self.waiting_weight += item.weight
        self.free = self.shop.limit
        self.unopened = self.pinned_open = self.waiting_stacks = 0
        for index in range(self.shop.stack_count):
            place, pinned = self.places + index, self.shop.stacks[index].pinned
            self.waiting_stacks += place.waiting > 0
            self.unopened += not place.open
            self.pinned_open += place.open and pinned
            self.free -= place.open and (pinned or place.waiting > 0)

    def slack(self) -> float:
        """What the state may still waste."""
        tally = cython.address(self.state.tally)
        return self.ceiling - tally.outlook - self.setup_cost * (tally.setups + 1)

    def offer(self, bar: int, repeat: int, cuts: Cut, size: int, trust: float) -> None:
        """`trust` lifts the move in this ranking only: its outlook is known to hold."""
        move = self.trial
        move.parent, move.tally = self.state, self.state.tally
        move.bar, move.repeat, move.cuts, move.size = bar, repeat, cuts, size
        tally = cython.address(move.tally)
        steps_to_come = self._move_stacks(move)
        if steps_to_come < 0:
            return
        for k in range(size):
            index = cuts[k].item
            item = self.shop.items + index
            made = min(self.state.left[index], cuts[k].count * repeat)
            tally.outlook -= made * self.prices[index]
            tally.merit -= made * self.credits[index]
            tally.flaws += 100.0 * (cuts[k].count * repeat - made)
            tally.mark -= made * item.mark
            if bar < 0:
                tally.uncut += made * item.length
                tally.forfeits += made * item.forfeit
                tally.outlook += made * item.forfeit
        if bar >= 0:
            self._take_bars(move)
        setups = tally.setups + steps_to_come
        if setups > self.max_setups:
            return
        if tally.unfinished == 0:
            self._keep_if_best(move)
        elif tally.outlook + self.setup_cost * setups <= self.ceiling:
            move.rank = tally.outlook + tally.merit + self.tidiness * min(tally.flaws, 1e3)
            move.rank -= trust
            self.children.offer(move)

    def _move_stacks(self, move: Move) -> int:
        """Return the fewest steps that can follow the move, or -1 if the floor cannot take it."""
        opened, closed, emptied = 0, 0, 0
        pinned_open, weight = self.pinned_open, self.waiting_weight
        for k in range(move.size):
            index = move.cuts[k].item
            item = self.shop.items + index
            place, pinned = self.places + item.stack, self.shop.stacks[item.stack].pinned
            if not place.open and not place.fed:
                opened += 1
                pinned_open += pinned
            place.fed = 1
            if move.cuts[k].count * move.repeat >= self.state.left[index]:
                move.tally.unfinished -= 1
                move.tally.merit -= self.bonuses[index]
                weight -= item.weight
                place.finished += 1
                if place.finished == place.waiting:
                    emptied += 1
                    closed += 0 if pinned else 1
        for k in range(move.size):
            place = self.places + self.shop.items[move.cuts[k].item].stack
            place.fed = place.finished = 0
        # Pinned stacks never leave, so they may only fill the floor once all others have opened.
        if opened > self.free or (pinned_open >= self.shop.limit and self.unopened > opened):
            return -1
        move.tally.merit += self.opening * (opened - closed)
        by_stacks = (self.waiting_stacks - emptied + self.shop.limit - 1) // self.shop.limit
        return max(by_stacks, (weight + self.shop.longest - 1) // self.shop.longest)

    def _take_bars(self, move: Move) -> None:
        bar, tally = self.shop.bars + move.bar, cython.address(move.tally)
        tally.setups += 1
        tally.cost += move.repeat * bar.cost
        tally.outlook += move.repeat * (bar.cost + self.prices[self.shop.item_count + move.bar])
        tally.mark -= move.repeat * bar.mark
        if tally.material >= 0 and tally.material != bar.material:
            tally.merit += self.changing
            tally.flaws += 1e9
        tally.material = bar.material
        rest = bar.capacity
        for k in range(move.size):
            rest -= move.cuts[k].count * self.shop.items[move.cuts[k].item].weight
        share = 1.0 * rest / self.shop.longest
        scrap = 0.0 if rest >= bar.min_offcut else 4 * share
        tally.flaws += move.repeat * (scrap + share * (2 - share))

    def _keep_if_best(self, move: Move) -> None:
        tally, best = cython.address(move.tally), cython.address(self.best.tally)
        total = tally.cost + self.setup_cost * tally.setups
        if total + tally.forfeits > self.ceiling:
            return
        if self.solved:
            dearer = total - best.cost - self.setup_cost * best.setups
            if tally.uncut != best.uncut:
                worse = tally.uncut - best.uncut
            elif not -1e-9 < dearer < 1e-9:
                worse = dearer
            elif tally.setups != best.setups:
                worse = tally.setups - best.setups
            else:
                worse = tally.flaws - best.flaws
            if worse >= 0:
                return
        copy_move(self.best, move)
        self.solved = True
