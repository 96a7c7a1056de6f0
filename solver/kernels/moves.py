# cython: infer_types=True, annotation_typing=False, cdivision=True
"""All the kinds of step that can follow a state, each offered to the judge."""

import cython
from cython.cimports.solver.kernels.candidates import Candidates
from cython.cimports.solver.kernels.judge import Judge
from cython.cimports.solver.kernels.patterns import Patterns
from cython.cimports.solver.kernels.shapes import whole
from cython.cimports.solver.kernels.simplex import Simplex


class Moves:
    def __init__(self, judge: Judge) -> None:
        self.judge = judge
        self.shop = self.judge.shop
        self.candidates = Candidates(judge)
        self.patterns = Patterns(self.candidates)
        self.cuts = self.shop.new_cuts(1)
        self.bars = self.shop.arena.wholes(self.shop.bar_count)

    def offer_all(self, budget: int, loose: bool) -> None:
        """With `loose`, a pattern may stop although it could be cut again."""
        anchor = self._anchor()
        if not self._offer_alone(anchor):
            self._offer_uncut(anchor)
            return
        for index in range(self.shop.item_count):
            item = self.shop.items + index
            if item.scarce and self.judge.state.left[index] and self.judge.places[item.stack].open:
                self._offer_uncut(index)
        count = 0
        for bar in range(self.shop.bar_count):
            if self.judge.state.left[self.shop.item_count + bar]:
                self.bars[count] = bar
                count += 1
        self.shop.dice.shuffle(self.bars, count)
        tries = min(count, 2 + budget // 32)
        for k in range(count):
            self.candidates.gather(self.bars[k])
            if self.candidates.item_count:
                self._search_bar(self.bars[k], budget // min(count, 4), loose)
                tries -= 1
                if tries == 0:
                    return

    def offer_basis(self, simplex: Simplex) -> None:
        """The patterns of the state's linear program, at their levels rounded both ways."""
        left = self.judge.state.left
        for row in range(simplex.rows):
            column = simplex.basis[row]
            if column.bar < 0 or simplex.levels[row] < 1e-6:
                continue
            size, repeat = 0, cython.cast(whole, simplex.levels[row] + 1 - 1e-6)
            for k in range(column.size):
                item = column.entries[k].item
                if item < self.shop.item_count and left[item]:
                    self.cuts[size].item = item
                    self.cuts[size].count = min(column.entries[k].count, left[item])
                    repeat = min(repeat, left[item] // self.cuts[size].count)
                    size += 1
            if left[self.shop.item_count + column.bar] >= 0:
                repeat = min(repeat, left[self.shop.item_count + column.bar])
            within = cython.cast(whole, simplex.levels[row] + 1e-6)
            within = min(within, repeat)
            if size and within:
                self.judge.offer(column.bar, within, self.cuts, size, self.judge.trust)
            if size and repeat > within:
                trust = self.judge.trust * (simplex.levels[row] - within) / 2
                self.judge.offer(column.bar, repeat, self.cuts, size, trust)

    def _search_bar(self, bar: int, budget: int, loose: bool) -> None:
        count = min(self.candidates.repeat_count, 1 + budget // 4)
        left = budget
        for k in range(count):
            share = max(1, 2 * left // (count - k + 1))
            left -= self.patterns.finishing(bar, self.candidates.repeats[k], share)
        on_hand = self.judge.state.left[self.shop.item_count + bar]
        self.patterns.unfinishing(bar, 1, True, budget // 8)
        for _ in range(3):
            pool = self.candidates.open_count or self.candidates.item_count
            item = self.candidates.items[self.shop.dice.below(pool)]
            most = self.candidates.most(item, self.shop.bars[bar].capacity)
            repeat = self.judge.state.left[item] // (1 + self.shop.dice.below(most))
            if loose:
                repeat = 1 + self.shop.dice.below(repeat)
            repeat = min(repeat, on_hand) if on_hand >= 0 else repeat
            self.patterns.unfinishing(bar, repeat, not loose, budget // 8)

    def _anchor(self) -> int:
        """An item that the floor can always take next: open if any is, else one not pinned."""
        best, best_order = -1, 3
        for index in range(self.shop.item_count):
            stack = self.shop.items[index].stack
            order = 0 if self.judge.places[stack].open else 1 + self.shop.stacks[stack].pinned
            if self.judge.state.left[index] and order < best_order:
                best, best_order = index, order
        return best

    def _offer_alone(self, item: int) -> bool:
        """Bars of one item alone, so that no state is a dead end. False if no bar is left."""
        offered = 0
        for index in range(self.shop.bar_count):
            bar, on_hand = (
                self.shop.bars + index,
                self.judge.state.left[self.shop.item_count + index],
            )
            if on_hand == 0 or bar.material != self.shop.items[item].material:
                continue
            count = self.candidates.most(item, bar.capacity)
            if count:
                repeat = self.judge.state.left[item] // count
                self.cuts[0].item, self.cuts[0].count = item, count
                self.judge.offer(
                    index, min(repeat, on_hand) if on_hand > 0 else repeat, self.cuts, 1, 0.0
                )
                offered += 1
        return offered > 0

    def _offer_uncut(self, item: int) -> None:
        self.cuts[0].item, self.cuts[0].count = item, self.judge.state.left[item]
        self.judge.offer(-1, 1, self.cuts, 1, 0.0)
