# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Patterns for one bar and one repeat: first items that it finishes, then pieces to fill up.

Each branch gets a share of a budget of nodes and hands back what it does not spend. So the
search is complete where the choice is small, and an even sample where it is not.
"""

import cython
from cython.cimports.solver.kernels.candidates import Candidates, Chunk
from cython.cimports.solver.kernels.patterns import Draft


class Patterns:
    def __init__(self, candidates: Candidates) -> None:
        self.candidates = candidates
        self.judge = self.candidates.judge
        self.shop = self.judge.shop
        self.cuts = self.shop.new_cuts(1)
        memory = self.shop.arena.take(self.shop.item_count, cython.sizeof(Chunk))
        self.finishers = cython.cast(cython.pointer(Chunk), memory)
        self.partials = self.shop.arena.wholes(self.shop.item_count)
        self.most = self.shop.arena.wholes(self.shop.item_count)
        self.held = self.shop.arena.wholes(self.shop.stack_count)

    def finishing(self, bar: int, repeat: int, budget: int) -> int:
        """Offer patterns that finish at least one item. Returns the nodes spent."""
        draft = self._begin(bar, repeat)
        self.stretch = False
        return self._finish(cython.address(draft), 0, budget)

    def unfinishing(self, bar: int, repeat: int, stretch: bool, budget: int) -> int:
        """Offer patterns that finish none; with `stretch`, repeated as often as they can be."""
        draft = self._begin(bar, repeat)
        self.stretch = stretch
        return self._fill(cython.address(draft), 0, budget)

    def _begin(self, bar: int, repeat: int) -> Draft:
        self.bar, self.repeat = bar, repeat
        cost = self.shop.bars[bar].cost + self.judge.prices[self.shop.item_count + bar]
        tally = cython.address(self.judge.state.tally)
        self.base = tally.outlook + tally.merit + repeat * cost
        self.base += self.judge.tidiness * min(tally.flaws, 1e3)
        self.least_worth = cost - self.judge.slack() / repeat
        self.finisher_count = self.open_finishers = self.partial_count = self.open_partials = 0
        self.top_bonus = 0.0
        for k in range(self.candidates.item_count):
            index = self.candidates.items[k]
            item, left = self.shop.items + index, self.judge.state.left[index]
            is_open = 1 if k < self.candidates.open_count else 0
            self.most[index] = (left - 1) // repeat
            if self.most[index]:
                self.partials[self.partial_count] = index
                self.partial_count += 1
                self.open_partials += is_open
            count = self.most[index] + 1
            if count * repeat > left + item.extra:
                continue
            if count * item.weight <= self.shop.bars[bar].capacity:
                chunk = self.finishers + self.finisher_count
                self.finisher_count += 1
                self.open_finishers += is_open
                bonus = self.judge.bonuses[index]
                if self.judge.places[item.stack].waiting == 1:
                    bonus += is_open * self.judge.opening
                chunk.item, chunk.count, chunk.weight = index, count, count * item.weight
                chunk.worth = left * self.judge.prices[index] / repeat
                chunk.gain = left * (self.judge.prices[index] + self.judge.credits[index]) + bonus
                self.top_bonus = max(self.top_bonus, bonus)
        draft = cython.declare(Draft)
        draft.size, draft.room, draft.free = 0, self.shop.bars[bar].capacity, self.judge.free
        draft.slots, draft.worth, draft.gain = self.shop.max_pieces, 0.0, 0.0
        return draft

    def _finish(self, draft: Draft, first: int, budget: int) -> int:
        spent = 1
        for k in range(first, self.finisher_count):
            chunk = self.finishers + k
            opens = self._opens(chunk.item)
            if chunk.weight > draft.room or chunk.count > draft.slots or opens > draft.free:
                continue
            child = self._with(draft, chunk.item, chunk.count, opens)
            child.worth, child.gain = draft.worth + chunk.worth, draft.gain + chunk.gain
            if self._promising(child.worth, child.gain):
                self._offer(child.size)
            if spent > budget:
                continue
            after = self.finisher_count - k - 1
            more = after
            if self.shop.stack_count >= self.shop.item_count:
                more = min(after, child.free + max(0, self.open_finishers - k - 1))
            more = min(more, child.room // self.candidates.lightest)
            if self._fillable(cython.address(child), more * self.top_bonus):
                stack, most = self.shop.items[chunk.item].stack, self.most[chunk.item]
                self.held[stack] += 1
                self.most[chunk.item] = 0
                share = max(1, 2 * (budget - spent) // (after + 3))
                spent += self._finish(cython.address(child), k + 1, share)
                self.held[stack] -= 1
                self.most[chunk.item] = most
        if draft.size and self._fillable(draft, 0.0):
            spent += self._fill(draft, 0, budget - spent)
        return spent

    def _fill(self, draft: Draft, first: int, budget: int) -> int:
        self._close_gap(draft)
        spent = 1
        for k in range(first, self.partial_count):
            index = self.partials[k]
            item, most, opens = self.shop.items + index, self.most[index], self._opens(index)
            if spent >= budget or (k >= self.open_partials and draft.free == 0):
                break
            if most == 0 or item.weight + self.candidates.lightest > draft.room:
                continue
            if opens and draft.free == 1 and self.shop.stack_count >= self.shop.item_count:
                break  # the last place is for the piece that closes the gap
            top = min(most, (draft.room - self.candidates.lightest) // item.weight, draft.slots - 1)
            if k < self.open_partials:
                share = (budget - spent) // (self.open_partials - k + 1) + 1
            else:
                share = 2 * (budget - spent) // (self.partial_count - k + 1) + 1
            stride = max(1, (top + share - 1) // share)
            count = top - (self.shop.dice.below(stride) if stride > 1 else 0)
            self.held[item.stack] += 1
            self.most[index] = 0
            while count > 0:
                child = self._with(draft, index, count, opens)
                if self._fillable(cython.address(child), 0.0):
                    spent += self._fill(cython.address(child), k + 1, share * stride // top)
                count -= stride
            self.held[item.stack] -= 1
            self.most[index] = most
        return spent

    def _close_gap(self, draft: Draft) -> None:
        """Offer the draft with each promising last item."""
        for k in range(self.candidates.direct_count):
            index = self.candidates.direct[k]
            weight, opens = self.shop.items[index].weight, self._opens(index)
            if self.most[index] and weight <= draft.room and opens <= draft.free:
                count = min(self.most[index], draft.room // weight, draft.slots)
                child = self._with(draft, index, count, opens)
                if self._promising(child.worth, child.gain):
                    self._offer(child.size)
        if draft.free == 0 and self.shop.stack_count >= self.shop.item_count:
            return
        gain = draft.gain - self.judge.opening
        for k in range(self.candidates.heaviest_within(draft.room), -1, -1):
            chunk = self.candidates.chunks + k
            if not self._promising(
                draft.worth + chunk.top_worth, gain + self.repeat * chunk.top_gain
            ):
                return
            if chunk.count > self.most[chunk.item] or chunk.count > draft.slots:
                continue
            if self._promising(draft.worth + chunk.worth, gain + self.repeat * chunk.gain):
                self.cuts[draft.size].item, self.cuts[draft.size].count = chunk.item, chunk.count
                self._offer(draft.size + 1)

    def _opens(self, item: int) -> int:
        stack = self.shop.items[item].stack
        return 0 if self.judge.places[stack].open or self.held[stack] else 1

    def _with(self, draft: Draft, item: int, count: int, opens: int) -> Draft:
        self.cuts[draft.size].item, self.cuts[draft.size].count = item, count
        child = draft[0]
        child.size += 1
        child.room -= count * self.shop.items[item].weight
        child.slots -= count
        child.free -= opens
        child.worth += count * self.judge.prices[item]
        child.gain += self.repeat * count * (self.judge.prices[item] + self.judge.credits[item])
        child.gain -= opens * self.judge.opening
        return child

    def _promising(self, worth: float, gain: float) -> bool:
        return worth >= self.least_worth and self.base - gain < self.judge.children.threshold

    def _fillable(self, draft: Draft, bonus: float) -> bool:
        """Whether the draft could be promising with its gap filled at the best price."""
        if draft.room < self.candidates.lightest or draft.slots == 0:
            return False
        gain = draft.gain + bonus + self.candidates.gain_rate * draft.room * self.repeat
        return self._promising(draft.worth + self.candidates.worth_rate * draft.room, gain)

    def _offer(self, size: int) -> None:
        repeat = self.repeat
        if self.stretch:
            repeat = self.judge.state.left[self.shop.item_count + self.bar]
            for k in range(size):
                possible = self.judge.state.left[self.cuts[k].item] // self.cuts[k].count
                repeat = possible if repeat < 0 else min(repeat, possible)
        self.judge.offer(self.bar, repeat, self.cuts, size, 0.0)
