# cython: infer_types=True, annotation_typing=False, cdivision=True
"""All the kinds of pattern run that can follow a state, each offered to the evaluator."""

import cython
from cython.cimports.solver.kernels.candidates import Candidates
from cython.cimports.solver.kernels.enumeration import PatternEnumerator
from cython.cimports.solver.kernels.evaluator import Evaluator
from cython.cimports.solver.kernels.simplex import Simplex
from cython.cimports.solver.kernels.structs import int64

# How a state's budget of nodes is spread: over more bars and repeats, or deeper into each.
BASE_BARS = cython.declare(int64, 2)  # kinds of bar tried on any budget
NODES_A_BAR = cython.declare(int64, 32)  # one kind more for each so many nodes
BAR_SHARES = cython.declare(int64, 4)  # the budget is divided by the kinds, or at most by this
NODES_A_REPEAT = cython.declare(int64, 4)  # one finishing repeat more for each so many nodes
RANDOM_REPEATS = cython.declare(int64, 3)  # tried for patterns that finish nothing
NON_FINISHING_SHARES = cython.declare(int64, 8)  # each such try gets the budget over this
INTEGRALITY = cython.declare(cython.double, 1e-6)  # a frequency this near an integer is one
ROUNDED_UP_SHARE = cython.declare(cython.double, 0.5)  # of `lp_reward`, for a run rounded up


class Branching:
    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self.data = self.evaluator.data
        self.candidates = Candidates(evaluator)
        self.enumerator = PatternEnumerator(self.candidates)
        self.cuts = self.data.new_cuts(1)
        self.bars = self.data.arena.ints(self.data.bar_count)

    def offer_all(self, budget: int, short_runs: bool) -> None:
        """With `short_runs`, a pattern may stop although it could be cut again."""
        fallback = self._fallback_item()
        if not self._offer_alone(fallback):
            self._offer_uncut(fallback)
            return
        for index in range(self.data.item_count):
            item, left = self.data.items + index, self.evaluator.left[index]
            if item.may_run_out and left and self.evaluator.stacks[item.stack].open:
                self._offer_uncut(index)
        count = 0
        for bar in range(self.data.bar_count):
            if self.evaluator.left[self.data.item_count + bar]:
                self.bars[count] = bar
                count += 1
        self.data.rng.shuffle(self.bars, count)
        tries = min(count, BASE_BARS + budget // NODES_A_BAR)
        for k in range(count):
            self.candidates.gather(self.bars[k])
            if self.candidates.item_count:
                self._search_bar(self.bars[k], budget // min(count, BAR_SHARES), short_runs)
                tries -= 1
                if tries == 0:
                    return

    def offer_basis(self, simplex: Simplex) -> None:
        """The patterns of the state's linear program, at frequencies rounded both ways."""
        left, reward = self.evaluator.left, self.evaluator.lp_reward
        for row in range(simplex.rows):
            column = simplex.basis[row]
            if column.bar < 0 or simplex.values[row] < INTEGRALITY:
                continue
            size, repeat = 0, cython.cast(int64, simplex.values[row] + 1 - INTEGRALITY)
            for k in range(column.size):
                item = column.entries[k].item
                if item < self.data.item_count and left[item]:
                    self.cuts[size].item = item
                    self.cuts[size].count = min(column.entries[k].count, left[item])
                    repeat = min(repeat, left[item] // self.cuts[size].count)
                    size += 1
            if left[self.data.item_count + column.bar] >= 0:
                repeat = min(repeat, left[self.data.item_count + column.bar])
            rounded_down = cython.cast(int64, simplex.values[row] + INTEGRALITY)
            rounded_down = min(rounded_down, repeat)
            if size and rounded_down:
                self.evaluator.offer(column.bar, rounded_down, self.cuts, size, reward)
            if size and repeat > rounded_down:
                fraction = simplex.values[row] - rounded_down
                share = reward * fraction * ROUNDED_UP_SHARE
                self.evaluator.offer(column.bar, repeat, self.cuts, size, share)

    def _search_bar(self, bar: int, budget: int, short_runs: bool) -> None:
        count = min(self.candidates.repeat_count, 1 + budget // NODES_A_REPEAT)
        unspent = budget
        for k in range(count):
            share = max(1, 2 * unspent // (count - k + 1))  # shares fall evenly along the list
            unspent -= self.enumerator.finishing(bar, self.candidates.repeats[k], share)
        on_hand = self.evaluator.left[self.data.item_count + bar]
        share = budget // NON_FINISHING_SHARES
        self.enumerator.non_finishing(bar, 1, True, share)
        for _ in range(RANDOM_REPEATS):
            choices = self.candidates.open_count or self.candidates.item_count
            item = self.candidates.items[self.data.rng.below(choices)]
            most = self.candidates.most(item, self.data.bars[bar].capacity)
            repeat = self.evaluator.left[item] // (1 + self.data.rng.below(most))
            if short_runs:
                repeat = 1 + self.data.rng.below(repeat)
            repeat = min(repeat, on_hand) if on_hand >= 0 else repeat
            self.enumerator.non_finishing(bar, repeat, not short_runs, share)

    def _fallback_item(self) -> int:
        """One that can always come next: due, and of an open stack or else one not kept open."""
        best, best_rank = -1, 0
        for index in range(self.data.item_count):
            stack = self.data.items[index].stack
            rank = 0 if self.evaluator.stacks[stack].open else 1 + self.data.stacks[stack].kept_open
            if self.data.urgent and not self.evaluator.is_due(index):
                rank += 3
            if self.evaluator.left[index] and (best < 0 or rank < best_rank):
                best, best_rank = index, rank
        return best

    def _offer_alone(self, item: int) -> bool:
        """Bars of one item alone, so that no state is a dead end. False if no bar is left."""
        offered = 0
        for index in range(self.data.bar_count):
            bar, on_hand = self.data.bars + index, self.evaluator.left[self.data.item_count + index]
            if on_hand == 0 or bar.material != self.data.items[item].material:
                continue
            self.cuts[0].item, self.cuts[0].count = item, self.candidates.most(item, bar.capacity)
            count = self.data.shorten(index, self.cuts, 1)
            if count:
                repeat = self.evaluator.left[item] // count
                repeat = min(repeat, on_hand) if on_hand > 0 else repeat
                self.evaluator.offer(index, repeat, self.cuts, 1, 0.0)
                offered += 1
        return offered > 0

    def _offer_uncut(self, item: int) -> None:
        self.cuts[0].item, self.cuts[0].count = item, self.evaluator.left[item]
        self.evaluator.offer(-1, 1, self.cuts, 1, 0.0)
