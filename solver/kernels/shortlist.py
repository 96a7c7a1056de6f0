# cython: infer_types=True, annotation_typing=False, cdivision=True
"""The best few moves offered, with only one for each state that they lead to."""

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.shapes import Cut, Move, bits
from cython.cimports.solver.kernels.shop import Shop


def copy_move(target: Move, source: Move) -> None:
    cuts = target.cuts
    target[0] = source[0]
    target.cuts = cuts
    memcpy(cuts, source.cuts, source.size * cython.sizeof(Cut))


class Shortlist:
    """A heap with the worst move on top. Only ranks below `threshold` get in."""

    def __init__(self, shop: Shop, capacity: int) -> None:
        owner = cython.cast(Shop, shop)
        self.capacity = capacity
        self.mask = (16 << capacity.bit_length()) - 1
        self.marks = cython.cast(cython.pointer(bits), owner.arena.wholes(self.mask + 1))
        self.ranks = owner.arena.doubles(self.mask + 1)
        memory = owner.arena.take(capacity, cython.sizeof(cython.p_void))
        self.heap = cython.cast(cython.pointer(cython.pointer(Move)), memory)
        moves = cython.cast(cython.pointer(Move), owner.arena.take(capacity, cython.sizeof(Move)))
        cuts = owner.new_cuts(capacity)
        for index in range(self.capacity):
            moves[index].cuts = cuts + index * owner.item_count
            self.heap[index] = moves + index
        self.salt = 0

    def clear(self, threshold: float) -> None:
        self.size = 0
        self.threshold = threshold
        self.salt += 1  # cheaper than wiping the table of marks

    def offer(self, move: Move) -> None:
        mark = move.tally.mark + self.salt
        slot = (move.tally.mark >> 24) & self.mask
        if move.rank >= self.threshold:
            return
        if self.marks[slot] == mark and self.ranks[slot] <= move.rank + 1e-12:
            return
        self.marks[slot], self.ranks[slot] = mark, move.rank
        if self.size == self.capacity:
            copy_move(self.heap[0], move)
            self._sink(self.size)
        else:
            at = self.size
            self.size += 1
            copy_move(self.heap[at], move)
            while at > 0 and self.heap[(at - 1) // 2].rank < self.heap[at].rank:
                above = (at - 1) // 2
                self.heap[at], self.heap[above] = self.heap[above], self.heap[at]
                at = above
        if self.size == self.capacity:
            self.threshold = self.heap[0].rank - 1e-12

    def sort(self) -> None:
        """Best first. Nothing more may be offered until it is cleared."""
        for last in range(self.size - 1, 0, -1):
            self.heap[0], self.heap[last] = self.heap[last], self.heap[0]
            self._sink(last)

    def outdone(self, move: Move) -> bool:
        """Whether a better move to the same state came later."""
        slot = (move.tally.mark >> 24) & self.mask
        return self.marks[slot] == move.tally.mark + self.salt and self.ranks[slot] < move.rank

    def _sink(self, size: int) -> None:
        at = 0
        while 2 * at + 1 < size:
            below = 2 * at + 1
            if below + 1 < size and self.heap[below + 1].rank > self.heap[below].rank:
                below += 1
            if self.heap[below].rank <= self.heap[at].rank:
                return
            self.heap[at], self.heap[below] = self.heap[below], self.heap[at]
            at = below
