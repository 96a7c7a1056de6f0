# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Looks for a sequence of closing stacks that keeps a limit (after Chu and Stuckey, 2009).

To close a stack, all that share a pattern with it must be opened. So a state is just the set
opened so far; each is visited once, in layers by how many stacks it has closed.
"""

from collections.abc import Sequence

import cython
from cython.cimports.libc.string import memcmp
from cython.cimports.solver.kernels.closing import Node
from cython.cimports.solver.kernels.runtime import Arena, Halt
from cython.cimports.solver.kernels.structs import int64, uint64

# A search that runs out of nodes proves nothing, so these trade proofs against memory.
NODES_A_STATE = 24  # stored for each state that the width lets it expand
MOST_BYTES = 2**27
BYTES_A_NODE = 28  # beside its bit set: a `Node` and its share of the hash table


def count_bits(word: int) -> int:
    word -= (word >> 1) & cython.cast(uint64, 0x5555555555555555)
    pairs = cython.cast(uint64, 0x3333333333333333)
    word = (word & pairs) + ((word >> 2) & pairs)
    word = (word + (word >> 4)) & cython.cast(uint64, 0x0F0F0F0F0F0F0F0F)
    return (word * cython.cast(uint64, 0x0101010101010101)) >> 56


class ClosingSearch:
    """`neighbours` and `carried` are bit sets. Each layer keeps the `width` least open states."""

    def __init__(
        self, neighbours: Sequence[int], carried: int, limit: int, width: int, halt: Halt
    ) -> None:
        self.arena = Arena()
        self.halt, self.limit, self.width = halt, limit, width
        self.stacks = len(neighbours)
        self.words = (self.stacks + 63) // 64
        most_nodes = MOST_BYTES // (8 * self.words + BYTES_A_NODE)
        self.capacity = min(width * self.stacks * NODES_A_STATE, most_nodes)
        self.mask = (2 << int(self.capacity).bit_length()) - 1
        self.neighbours = self._new_sets(self.stacks)
        self.new_stacks = self._new_sets(self.stacks)
        self.opened = self._new_sets(self.capacity + 2)
        memory = self.arena.take(self.capacity + 2, cython.sizeof(Node))
        self.nodes = cython.cast(cython.pointer(Node), memory)
        int_size = cython.sizeof(cython.int)
        self.table = cython.cast(cython.p_int, self.arena.take(self.mask + 1, int_size))
        buckets = self.arena.take((self.stacks + 1) * (self.limit + 1), int_size)
        self.buckets = cython.cast(cython.p_int, buckets)
        self.sizes = self.arena.ints(self.stacks)
        self.choices = self.arena.ints(self.stacks)
        self.closes = self.arena.ints(self.stacks)
        for word in range(self.words):
            self.opened[self.words + word] = (carried >> 64 * word) & (2**64 - 1)
            for stack in range(self.stacks):
                bits = (neighbours[stack] >> 64 * word) & (2**64 - 1)
                self.neighbours[stack * self.words + word] = bits
        # Node 0 stands for none, and node 1 is the start. Stacks that close there go first.
        self.node_count = 2
        ready = sum([each & ~carried == 0 for each in neighbours])
        open_count = carried.bit_count() - ready
        if carried.bit_count() <= limit:
            self.buckets[cython.cast(int64, ready * (limit + 1) + open_count)] = 1
        self.complete = True

    def solve(self) -> list[int] | None:
        """The stacks to close in turn. With None, `complete` says that there is no way."""
        with cython.nogil:
            node = self._search()
        if node == 0:
            return None
        closings = []
        while node > 1:
            closings.append(self.nodes[node].stack)
            node = self.nodes[node].parent
        return closings[::-1]

    def _new_sets(self, count: int) -> cython.p_ulonglong:
        return cython.cast(cython.p_ulonglong, self.arena.ints(count * self.words))

    def _search(self) -> int:
        for closed in range(self.stacks):
            expanded = 0
            for open_count in range(self.limit + 1):
                node = self.buckets[closed * (self.limit + 1) + open_count]
                while node:
                    if expanded == self.width or self.halt.raised:
                        self.complete = False
                        break
                    last = self._expand(node, closed, open_count)
                    if last:
                        return last
                    expanded += 1
                    node = self.nodes[node].next
        return self.buckets[self.stacks * (self.limit + 1)]

    def _expand(self, node: int, closed: int, open_count: int) -> int:
        count = self._list_choices(node, open_count)
        for k in range(count):
            self.closes[k] = self._closes_with(k, count)
            size = self.sizes[k]
            if self.closes[k] >= size:
                # It frees as many places as it takes, so no other choice can do better.
                now_open = open_count + size - self.closes[k]
                return self._add(node, self.choices[k], closed + self.closes[k], now_open)
        for k in range(count):
            if self.closes[k]:
                now_open = open_count + self.sizes[k] - self.closes[k]
                self._add(node, self.choices[k], closed + self.closes[k], now_open)
        return 0

    def _list_choices(self, node: int, open_count: int) -> int:
        """The stacks that there is room to close, with the stacks that each would open."""
        count, opened = 0, self.opened + node * self.words
        for stack in range(self.stacks):
            size, new_stacks = 0, self.new_stacks + count * self.words
            for word in range(self.words):
                new_stacks[word] = self.neighbours[stack * self.words + word] & ~opened[word]
                size += count_bits(new_stacks[word])
            if 0 < size <= self.limit - open_count:
                self.choices[count], self.sizes[count] = stack, size
                count += 1
        return count

    def _closes_with(self, choice: int, count: int) -> int:
        """How many stacks the choice closes; 0 if another opens only part of what it opens."""
        closes, new_stacks = 0, self.new_stacks + choice * self.words
        for other in range(count):
            outside = cython.cast(uint64, 0)
            for word in range(self.words):
                outside |= self.new_stacks[other * self.words + word] & ~new_stacks[word]
            if outside == 0:
                if other < choice or self.sizes[other] < self.sizes[choice]:
                    return 0
                closes += 1
        return closes

    def _add(self, parent: int, stack: int, closed: int, open_count: int) -> int:
        """Store the state unless it is known. Returns its node if it closes everything."""
        node = self.node_count
        if node > self.capacity:
            self.complete = False
            return 0
        opened, key = self.opened + node * self.words, cython.cast(uint64, 0)
        for word in range(self.words):
            before = self.opened[parent * self.words + word]
            opened[word] = before | self.neighbours[stack * self.words + word]
            key = (key ^ opened[word]) * cython.cast(uint64, 0x9E3779B97F4A7C15)
            key ^= key >> 32
        slot = ((key * cython.cast(uint64, 0xBF58476D1CE4E5B9)) >> 32) & self.mask
        while self.table[slot]:
            if memcmp(self.opened + self.table[slot] * self.words, opened, 8 * self.words) == 0:
                return 0
            slot = (slot + 1) & self.mask
        self.table[slot] = node
        self.node_count += 1
        bucket = self.buckets + closed * (self.limit + 1) + open_count
        self.nodes[node].parent, self.nodes[node].stack = parent, stack
        self.nodes[node].next, bucket[0] = bucket[0], node
        return node if closed == self.stacks else 0
