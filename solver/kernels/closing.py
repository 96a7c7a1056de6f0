# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Looks for an order of closing stacks that keeps a limit (after Chu and Stuckey, 2009).

To close a stack, all that share a pattern with it must be opened. So a state is just the set
opened so far; each is visited once, in layers by how many stacks it has closed.
"""

from collections.abc import Sequence

import cython
from cython.cimports.libc.string import memcmp
from cython.cimports.solver.kernels.closing import Node
from cython.cimports.solver.kernels.runtime import Arena, Halt
from cython.cimports.solver.kernels.shapes import bits, whole

MOST_BYTES = 2**27


def count_bits(word: int) -> int:
    word -= (word >> 1) & cython.cast(bits, 0x5555555555555555)
    pairs = cython.cast(bits, 0x3333333333333333)
    word = (word & pairs) + ((word >> 2) & pairs)
    word = (word + (word >> 4)) & cython.cast(bits, 0x0F0F0F0F0F0F0F0F)
    return (word * cython.cast(bits, 0x0101010101010101)) >> 56


class Closing:
    """`neighbours` and `carried` are bit sets. Each layer keeps the `width` emptiest floors."""

    def __init__(
        self, neighbours: Sequence[int], carried: int, limit: int, width: int, halt: Halt
    ) -> None:
        self.arena = Arena()
        self.halt, self.limit, self.width = halt, limit, width
        self.stacks = len(neighbours)
        self.words = (self.stacks + 63) // 64
        self.capacity = min(width * self.stacks * 24, MOST_BYTES // (8 * self.words + 28))
        self.mask = (2 << int(self.capacity).bit_length()) - 1
        self.neighbours = self._new_sets(self.stacks)
        self.fresh = self._new_sets(self.stacks)
        self.opened = self._new_sets(self.capacity + 2)
        memory = self.arena.take(self.capacity + 2, cython.sizeof(Node))
        self.nodes = cython.cast(cython.pointer(Node), memory)
        self.table = cython.cast(cython.p_int, self.arena.take(self.mask + 1, 4))
        buckets = self.arena.take((self.stacks + 1) * (self.limit + 1), 4)
        self.buckets = cython.cast(cython.p_int, buckets)
        self.sizes = self.arena.wholes(self.stacks)
        self.choices = self.arena.wholes(self.stacks)
        self.closes = self.arena.wholes(self.stacks)
        for word in range(self.words):
            self.opened[self.words + word] = (carried >> 64 * word) & (2**64 - 1)
            for stack in range(self.stacks):
                part = (neighbours[stack] >> 64 * word) & (2**64 - 1)
                self.neighbours[stack * self.words + word] = part
        # Node 0 stands for none, and node 1 is the start. Stacks that close there go first.
        self.node_count = 2
        ready = sum([each & ~carried == 0 for each in neighbours])
        standing = carried.bit_count() - ready
        if carried.bit_count() <= limit:
            self.buckets[cython.cast(whole, ready * (limit + 1) + standing)] = 1
        self.complete = True

    def run(self) -> list[int] | None:
        """The stacks to close in turn. With None, `complete` says that there is no such order."""
        with cython.nogil:
            node = self._search()
        if node == 0:
            return None
        order = []
        while node > 1:
            order.append(self.nodes[node].stack)
            node = self.nodes[node].parent
        return order[::-1]

    def _new_sets(self, count: int) -> cython.p_ulonglong:
        return cython.cast(cython.p_ulonglong, self.arena.wholes(count * self.words))

    def _search(self) -> int:
        for closed in range(self.stacks):
            expanded = 0
            for standing in range(self.limit + 1):
                node = self.buckets[closed * (self.limit + 1) + standing]
                while node:
                    if expanded == self.width or self.halt.raised:
                        self.complete = False
                        break
                    last = self._expand(node, closed, standing)
                    if last:
                        return last
                    expanded += 1
                    node = self.nodes[node].next
        return self.buckets[self.stacks * (self.limit + 1)]

    def _expand(self, node: int, closed: int, standing: int) -> int:
        count = self._list_choices(node, standing)
        for k in range(count):
            self.closes[k] = self._closes_with(k, count)
            size = self.sizes[k]
            if self.closes[k] >= size:
                # It frees as many places as it takes, so no other choice can do better.
                now_standing = standing + size - self.closes[k]
                return self._add(node, self.choices[k], closed + self.closes[k], now_standing)
        for k in range(count):
            if self.closes[k]:
                now_standing = standing + self.sizes[k] - self.closes[k]
                self._add(node, self.choices[k], closed + self.closes[k], now_standing)
        return 0

    def _list_choices(self, node: int, standing: int) -> int:
        """The stacks that there is room to close, with the stacks that each would open."""
        count, opened = 0, self.opened + node * self.words
        for stack in range(self.stacks):
            size, fresh = 0, self.fresh + count * self.words
            for word in range(self.words):
                fresh[word] = self.neighbours[stack * self.words + word] & ~opened[word]
                size += count_bits(fresh[word])
            if 0 < size <= self.limit - standing:
                self.choices[count], self.sizes[count] = stack, size
                count += 1
        return count

    def _closes_with(self, choice: int, count: int) -> int:
        """How many stacks the choice closes; 0 if another opens only part of what it opens."""
        closes, fresh = 0, self.fresh + choice * self.words
        for other in range(count):
            outside = cython.cast(bits, 0)
            for word in range(self.words):
                outside |= self.fresh[other * self.words + word] & ~fresh[word]
            if outside == 0:
                if other < choice or self.sizes[other] < self.sizes[choice]:
                    return 0
                closes += 1
        return closes

    def _add(self, parent: int, stack: int, closed: int, standing: int) -> int:
        """Store the state unless it is known. Returns its node if it closes everything."""
        node = self.node_count
        if node > self.capacity:
            self.complete = False
            return 0
        opened, mark = self.opened + node * self.words, cython.cast(bits, 0)
        for word in range(self.words):
            before = self.opened[parent * self.words + word]
            opened[word] = before | self.neighbours[stack * self.words + word]
            mark = (mark ^ opened[word]) * cython.cast(bits, 0x9E3779B97F4A7C15)
            mark ^= mark >> 32
        slot = ((mark * cython.cast(bits, 0xBF58476D1CE4E5B9)) >> 32) & self.mask
        while self.table[slot]:
            if memcmp(self.opened + self.table[slot] * self.words, opened, 8 * self.words) == 0:
                return 0
            slot = (slot + 1) & self.mask
        self.table[slot] = node
        self.node_count += 1
        bucket = self.buckets + closed * (self.limit + 1) + standing
        self.nodes[node].parent, self.nodes[node].stack = parent, stack
        self.nodes[node].next, bucket[0] = bucket[0], node
        return node if closed == self.stacks else 0
