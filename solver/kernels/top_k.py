# cython: infer_types=True, annotation_typing=False, cdivision=True
"""The best few children offered, with only one for each state that they lead to."""

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernels.instance_data import InstanceData
from cython.cimports.solver.kernels.structs import Child, Entry, int64, uint64

# Duplicates are found in a hash table that forgets on a collision; a larger one misses fewer.
SLOTS_A_CHILD = cython.declare(int64, 16)
HASH_SHIFT = cython.declare(int64, 24)  # the low bits of a sum of multiples are poorly mixed
EQUAL_RANK = cython.declare(cython.double, 1e-12)


def copy_child(target: Child, source: Child) -> None:
    cuts = target.cuts
    target[0] = source[0]
    target.cuts = cuts
    memcpy(cuts, source.cuts, source.size * cython.sizeof(Entry))


class TopK:
    """A heap with the worst child on top. Only ranks below `threshold` get in."""

    def __init__(self, data: InstanceData, capacity: int) -> None:
        owner = cython.cast(InstanceData, data)
        self.capacity = capacity
        self.mask = (SLOTS_A_CHILD << capacity.bit_length()) - 1
        self.hashes = cython.cast(cython.pointer(uint64), owner.arena.ints(self.mask + 1))
        self.ranks = owner.arena.doubles(self.mask + 1)
        memory = owner.arena.take(capacity, cython.sizeof(cython.p_void))
        self.heap = cython.cast(cython.pointer(cython.pointer(Child)), memory)
        memory = owner.arena.take(capacity, cython.sizeof(Child))
        children = cython.cast(cython.pointer(Child), memory)
        cuts = owner.new_cuts(capacity)
        for index in range(self.capacity):
            children[index].cuts = cuts + index * owner.item_count
            self.heap[index] = children + index
        self.epoch = 0

    def clear(self, threshold: float) -> None:
        self.size = 0
        self.threshold = threshold
        self.epoch += 1  # cheaper than wiping the hash table

    def offer(self, child: Child) -> None:
        key = child.totals.hash + self.epoch
        slot = (child.totals.hash >> HASH_SHIFT) & self.mask
        if child.rank >= self.threshold:
            return
        if self.hashes[slot] == key and self.ranks[slot] <= child.rank + EQUAL_RANK:
            return
        self.hashes[slot], self.ranks[slot] = key, child.rank
        if self.size == self.capacity:
            copy_child(self.heap[0], child)
            self._sift_down(self.size)
        else:
            at = self.size
            self.size += 1
            copy_child(self.heap[at], child)
            while at > 0 and self.heap[(at - 1) // 2].rank < self.heap[at].rank:
                above = (at - 1) // 2
                self.heap[at], self.heap[above] = self.heap[above], self.heap[at]
                at = above
        if self.size == self.capacity:
            self.threshold = self.heap[0].rank - EQUAL_RANK

    def sort(self) -> None:
        """Best first. Nothing more may be offered until it is cleared."""
        for last in range(self.size - 1, 0, -1):
            self.heap[0], self.heap[last] = self.heap[last], self.heap[0]
            self._sift_down(last)

    def superseded(self, child: Child) -> bool:
        """Whether a better child with the same state came later."""
        slot = (child.totals.hash >> HASH_SHIFT) & self.mask
        return self.hashes[slot] == child.totals.hash + self.epoch and self.ranks[slot] < child.rank

    def _sift_down(self, size: int) -> None:
        at = 0
        while 2 * at + 1 < size:
            below = 2 * at + 1
            if below + 1 < size and self.heap[below + 1].rank > self.heap[below].rank:
                below += 1
            if self.heap[below].rank <= self.heap[at].rank:
                return
            self.heap[at], self.heap[below] = self.heap[below], self.heap[at]
            at = below
