# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Patterns for one bar and one repeat: first items that it finishes, then pieces to fill up.

Each branch gets a share of a budget of nodes and hands back what it does not spend. So the search
is complete where the choice is small, and a sample where it is not. A share of 2 / (n + 1) for the
first of n branches makes the shares fall evenly, as the choices left to later branches do.
"""

import cython
from cython.cimports.solver.kernels.candidates import Candidates, Chunk
from cython.cimports.solver.kernels.enumeration import PartialPattern

# A finisher shares the budget with those after it and this many more, which spares nodes to fill.
FINISHER_RESERVE = cython.declare(cython.longlong, 3)


class PatternEnumerator:
    def __init__(self, candidates: Candidates) -> None:
        self.candidates = candidates
        self.evaluator = self.candidates.evaluator
        self.data = self.evaluator.data
        self.cuts = self.data.new_cuts(1)
        memory = self.data.arena.take(self.data.item_count, cython.sizeof(Chunk))
        self.finishers = cython.cast(cython.pointer(Chunk), memory)
        self.fillers = self.data.arena.ints(self.data.item_count)
        self.most = self.data.arena.ints(self.data.item_count)
        self.fed = self.data.arena.ints(self.data.stack_count)

    def finishing(self, bar: int, repeat: int, budget: int) -> int:
        """Offer patterns that finish at least one item. Returns the nodes spent."""
        pattern = self._begin(bar, repeat)
        self.max_repeat = False
        return self._add_finishers(cython.address(pattern), 0, budget)

    def non_finishing(self, bar: int, repeat: int, max_repeat: bool, budget: int) -> int:
        """Offer patterns that finish none; with `max_repeat`, repeated as often as they can be."""
        pattern = self._begin(bar, repeat)
        self.max_repeat = max_repeat
        return self._add_fillers(cython.address(pattern), 0, budget)

    def _begin(self, bar: int, repeat: int) -> PartialPattern:
        self.bar, self.repeat = bar, repeat
        cost = self.data.bars[bar].cost + self.evaluator.duals[self.data.item_count + bar]
        totals = cython.address(self.evaluator.state.totals)
        self.base = totals.bound + totals.heuristic + repeat * cost
        self.base += self.evaluator.tie_term(totals)
        self.least_value = cost - self.evaluator.slack() / repeat
        self.finisher_count = self.open_finishers = self.filler_count = self.open_fillers = 0
        self.top_reward = 0.0
        for k in range(self.candidates.item_count):
            index = self.candidates.items[k]
            item, left = self.data.items + index, self.evaluator.left[index]
            is_open = 1 if k < self.candidates.open_count else 0
            self.most[index] = (left - 1) // repeat
            if self.most[index]:
                self.fillers[self.filler_count] = index
                self.filler_count += 1
                self.open_fillers += is_open
            count = self.most[index] + 1
            if count * repeat > left + item.max_surplus:
                continue
            if count * item.weight <= self.data.bars[bar].capacity:
                chunk = self.finishers + self.finisher_count
                self.finisher_count += 1
                self.open_finishers += is_open
                reward = self.evaluator.finish_rewards[index]
                if self.evaluator.stacks[item.stack].unfinished == 1:
                    reward += is_open * self.evaluator.stack_charge
                chunk.item, chunk.count, chunk.weight = index, count, count * item.weight
                dual = self.evaluator.duals[index]
                chunk.value = left * dual / repeat
                chunk.score = left * (dual + self.evaluator.piece_rewards[index]) + reward
                self.top_reward = max(self.top_reward, reward)
        pattern = cython.declare(PartialPattern)
        pattern.space, pattern.pieces_left = self.data.bars[bar].capacity, self.data.max_pieces
        pattern.size, pattern.free, pattern.value, pattern.score = 0, self.evaluator.free, 0.0, 0.0
        return pattern

    def _add_finishers(self, pattern: PartialPattern, first: int, budget: int) -> int:
        spent = 1
        for k in range(first, self.finisher_count):
            chunk = self.finishers + k
            opens = self._opens(chunk.item)
            space, pieces_left = pattern.space, pattern.pieces_left
            if chunk.weight > space or chunk.count > pieces_left or opens > pattern.free:
                continue
            extended = self._with(pattern, chunk.item, chunk.count, opens)
            extended.value = pattern.value + chunk.value
            extended.score = pattern.score + chunk.score
            if self._promising(extended.value, extended.score):
                self._offer(extended.size)
            if spent > budget:
                continue
            after = self.finisher_count - k - 1
            more = after
            if self.data.stack_count >= self.data.item_count:
                more = min(after, extended.free + max(0, self.open_finishers - k - 1))
            more = min(more, extended.space // self.candidates.lightest)
            if self._fillable(cython.address(extended), more * self.top_reward):
                stack, most = self.data.items[chunk.item].stack, self.most[chunk.item]
                self.fed[stack] += 1
                self.most[chunk.item] = 0
                share = max(1, 2 * (budget - spent) // (after + FINISHER_RESERVE))
                spent += self._add_finishers(cython.address(extended), k + 1, share)
                self.fed[stack] -= 1
                self.most[chunk.item] = most
        if pattern.size and self._fillable(pattern, 0.0):
            spent += self._add_fillers(pattern, 0, budget - spent)
        return spent

    def _add_fillers(self, pattern: PartialPattern, first: int, budget: int) -> int:
        self._add_last(pattern)
        spent = 1
        for k in range(first, self.filler_count):
            index = self.fillers[k]
            item, most, opens = self.data.items + index, self.most[index], self._opens(index)
            if spent >= budget or (k >= self.open_fillers and pattern.free == 0):
                break
            if most == 0 or item.weight + self.candidates.lightest > pattern.space:
                continue
            if opens and pattern.free == 1 and self.data.stack_count >= self.data.item_count:
                break  # the last place is for the piece that closes the gap
            fitting = (pattern.space - self.candidates.lightest) // item.weight
            top = min(most, fitting, pattern.pieces_left - 1)
            if k < self.open_fillers:
                share = (budget - spent) // (self.open_fillers - k + 1) + 1
            else:
                share = 2 * (budget - spent) // (self.filler_count - k + 1) + 1
            stride = max(1, (top + share - 1) // share)
            count = top - (self.data.rng.below(stride) if stride > 1 else 0)
            self.fed[item.stack] += 1
            self.most[index] = 0
            while count > 0:
                extended = self._with(pattern, index, count, opens)
                if self._fillable(cython.address(extended), 0.0):
                    nodes = share * stride // top
                    spent += self._add_fillers(cython.address(extended), k + 1, nodes)
                count -= stride
            self.fed[item.stack] -= 1
            self.most[index] = most
        return spent

    def _add_last(self, pattern: PartialPattern) -> None:
        """Offer the pattern with each promising last item."""
        for k in range(self.candidates.untabled_count):
            index = self.candidates.untabled[k]
            weight, opens = self.data.items[index].weight, self._opens(index)
            if self.most[index] and weight <= pattern.space and opens <= pattern.free:
                count = min(self.most[index], pattern.space // weight, pattern.pieces_left)
                extended = self._with(pattern, index, count, opens)
                if not self._promising(extended.value, extended.score):
                    continue
                if not self.data.mitred or self.data.shorten(self.bar, self.cuts, extended.size):
                    self._offer(extended.size)
        if pattern.free == 0 and self.data.stack_count >= self.data.item_count:
            return
        score = pattern.score - self.evaluator.stack_charge
        for k in range(self.candidates.heaviest_within(pattern.space), -1, -1):
            chunk = self.candidates.chunks + k
            top_score = score + self.repeat * chunk.top_score
            if not self._promising(pattern.value + chunk.top_value, top_score):
                return
            if chunk.count > self.most[chunk.item] or chunk.count > pattern.pieces_left:
                continue
            if self._promising(pattern.value + chunk.value, score + self.repeat * chunk.score):
                last = self.cuts + pattern.size
                last.item, last.count = chunk.item, chunk.count
                self._offer(pattern.size + 1)

    def _opens(self, item: int) -> int:
        stack = self.data.items[item].stack
        return 0 if self.evaluator.stacks[stack].open or self.fed[stack] else 1

    def _with(self, pattern: PartialPattern, item: int, count: int, opens: int) -> PartialPattern:
        self.cuts[pattern.size].item, self.cuts[pattern.size].count = item, count
        extended = pattern[0]
        extended.size += 1
        extended.space -= count * self.data.items[item].weight
        extended.pieces_left -= count
        extended.free -= opens
        extended.value += count * self.evaluator.duals[item]
        score = self.evaluator.duals[item] + self.evaluator.piece_rewards[item]
        extended.score += self.repeat * count * score
        extended.score -= opens * self.evaluator.stack_charge
        return extended

    def _promising(self, value: float, score: float) -> bool:
        return value >= self.least_value and self.base - score < self.evaluator.children.threshold

    def _fillable(self, pattern: PartialPattern, reward: float) -> bool:
        """Whether the pattern could be promising with its gap filled at the best rate."""
        if pattern.space < self.candidates.lightest or pattern.pieces_left == 0:
            return False
        score = pattern.score + reward + self.candidates.score_rate * pattern.space * self.repeat
        return self._promising(pattern.value + self.candidates.value_rate * pattern.space, score)

    def _offer(self, size: int) -> None:
        repeat = self.repeat
        if self.max_repeat:
            repeat = self.evaluator.left[self.data.item_count + self.bar]
            for k in range(size):
                possible = self.evaluator.left[self.cuts[k].item] // self.cuts[k].count
                repeat = possible if repeat < 0 else min(repeat, possible)
        self.evaluator.offer(self.bar, repeat, self.cuts, size, 0.0)
