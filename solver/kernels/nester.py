# cython: infer_types=True, annotation_typing=False, cdivision=True
"""Orders and turns the pieces of one bar so that their ends fit together best.

The *excess* is what they then need beyond their weights. It depends only on how many pieces there
are of each shape, so it is remembered, in a table that all threads share. A few pieces are arranged
exactly, by a dynamic program over what is left and the last end; more are laid greedily until few
are left.
"""

from collections.abc import Sequence
from random import Random
from typing import TYPE_CHECKING

import cython
from cython.cimports.solver.kernels.nester import EndData, ShapeData, Slot, Walk
from cython.cimports.solver.kernels.runtime import Arena
from cython.cimports.solver.kernels.structs import Entry, int64, uint64

if TYPE_CHECKING:
    from solver.model.shapes import Shape, SharedEnd

SLOT_BITS = cython.declare(int64, 17)  # 2 MB: what the table forgets is worked out again
MOST_EXACT_PIECES = cython.declare(int64, 127)  # each is a level of recursion
# The program's values are the excess times this, plus the pieces turned: fewer win a tie.
TURNS = cython.declare(int64, 128)
NONE_YET = cython.declare(int64, 0x3FFFFFFFFFFFFFFF)
# A shape lies in at most 4 ways, so a run of it laid greedily repeats after this many pieces.
PERIOD = cython.declare(int64, 12)
LONG_RUN = cython.declare(int64, 48)


def joint(before: EndData, after: EndData) -> int:
    """The excess between two ends. `before` is NULL at the start of the bar."""
    if not before:
        return after.margin
    overlap = cython.declare(int64, 0)
    if before.lean > 0 > after.lean:
        overlap = min(before.lean, -after.lean)
    elif before.lean < 0 < after.lean:
        overlap = min(-before.lean, after.lean)
    return max(before.width, after.width) - overlap - before.share - after.share


def copy_end(target: EndData, source: "SharedEnd", hash: int) -> None:
    target.width, target.lean, target.share, target.margin = source
    target.hash = hash


class Nester:
    def __init__(self, shapes: Sequence["Shape"]) -> None:
        self.arena = Arena()
        memory = self.arena.take(len(shapes), cython.sizeof(ShapeData))
        self.shapes = cython.cast(cython.pointer(ShapeData), memory)
        memory = self.arena.take(1 << SLOT_BITS, cython.sizeof(Slot))
        self.slots = cython.cast(cython.pointer(Slot), memory)
        # Not `Rng`: some of its numbers are twice others, which sums of multiples would confuse.
        random = Random(0)
        hashes: dict[SharedEnd, int] = {}
        for index in range(len(shapes)):
            source, shape = shapes[index], self.shapes + index
            shape.ways, shape.hash = len(source.ways), random.getrandbits(64)
            shape.exact_states, shape.worst = source.exact_states, source.worst
            for way in range(shape.ways):
                _, left, right = source.ways[way]
                copy_end(shape.left + way, left, hashes.setdefault(left, random.getrandbits(64)))
                copy_end(shape.right + way, right, hashes.setdefault(right, random.getrandbits(64)))

    def arrange(self, counts: Sequence[tuple[int, int]]) -> tuple[list[tuple[int, int]], int]:
        """From (shape, count), sorted by shape: the (shape, way) of each piece, and the excess."""
        arena, total = Arena(), sum([count for _, count in counts])
        memory = arena.take(len(counts) + total, cython.sizeof(Entry))
        walk = cython.declare(Walk)
        walk.pieces = cython.cast(cython.pointer(Entry), memory)
        walk.size, walk.excess, walk.end = len(counts), 0, cython.NULL
        laid = walk.pieces + walk.size
        walk.laid = laid
        for at in range(walk.size):
            walk.pieces[at].item, walk.pieces[at].count = counts[at]
        self._lay_greedily(cython.address(walk))
        self._lay_exactly(cython.address(walk))
        size = cython.declare(int64, total)
        return [(laid[k].item, laid[k].count) for k in range(size)], walk.excess

    def excess(self, pieces: Entry, size: int) -> int:
        """That of `arrange`. It spoils the counts in `pieces`."""
        key = self._hash(pieces, size)
        value = self._recall(key)
        if value < 0:
            walk = cython.declare(Walk)
            walk.pieces, walk.size, walk.excess = pieces, size, 0
            walk.end, walk.laid = cython.NULL, cython.NULL
            self._lay_greedily(cython.address(walk))
            value = walk.excess * TURNS
            value += self._least(pieces, size, self._hash(pieces, size), walk.end)
            self._remember(key, value)
        return value // TURNS

    def is_exact(self, pieces: Entry, size: int) -> bool:
        """Whether no arrangement of these pieces has less excess than the one found."""
        states = cython.declare(int64, 1)
        total = cython.declare(int64, 0)
        for at in range(size):
            states *= pieces[at].count + 1
            total += pieces[at].count
            if states > self.shapes[pieces[at].item].exact_states or total > MOST_EXACT_PIECES:
                return False
        return True

    def _hash(self, pieces: Entry, size: int) -> int:
        key = cython.declare(uint64, 0)
        for at in range(size):
            key += cython.cast(uint64, pieces[at].count) * self.shapes[pieces[at].item].hash
        return key

    def _recall(self, key: int) -> int:
        slot = self.slots[key >> (64 - SLOT_BITS)]
        return slot.value if (slot.check ^ cython.cast(uint64, slot.value)) == key else -1

    def _remember(self, key: int, value: int) -> None:
        slot = self.slots + (key >> (64 - SLOT_BITS))
        slot.check, slot.value = key ^ cython.cast(uint64, value), value

    def _least(self, pieces: Entry, size: int, left: int, end: EndData) -> int:
        """The value of the best way to lay the pieces after `end`. `left` is their hash."""
        if left == 0:
            return end.margin * TURNS
        key = left + end.hash if end else left
        best = self._recall(key)
        if best < 0:
            best = NONE_YET
            for at in range(size):
                for way in range(self.shapes[pieces[at].item].ways if pieces[at].count else 0):
                    best = min(best, self._least_from(pieces, size, left, end, at, way, best))
            self._remember(key, best)
        return best

    def _least_from(
        self, pieces: Entry, size: int, left: int, end: EndData, at: int, way: int, cutoff: int
    ) -> int:
        """The same with the next piece given, unless that is sure to reach `cutoff`."""
        shape = self.shapes + pieces[at].item
        value = joint(end, shape.left + way) * TURNS + min(way, 1)
        if value < cutoff:
            pieces[at].count -= 1
            value += self._least(pieces, size, left - shape.hash, shape.right + way)
            pieces[at].count += 1
        return value

    def _lay_greedily(self, walk: Walk) -> None:
        """The closest fit comes next. Rare shapes lose ties, so they are left for the program."""
        while not self.is_exact(walk.pieces, walk.size):
            chosen = cython.declare(int64, 0)
            least = NONE_YET
            for at in range(walk.size):
                shape, count = walk.pieces[at].item, walk.pieces[at].count
                if count:
                    way = self._best_way(walk.end, shape)
                    excess = joint(walk.end, self.shapes[shape].left + way)
                    if excess < least or (excess == least and count > walk.pieces[chosen].count):
                        chosen, least = at, excess
            self._lay(walk, chosen, self._best_way(walk.end, walk.pieces[chosen].item))
            if walk.pieces[chosen].count >= LONG_RUN:
                self._lay_run(walk, chosen)

    def _lay_run(self, walk: Walk, at: int) -> None:
        """All but a few pieces of a shape. Once their ways repeat, the rest are only counted."""
        periods, before = walk.pieces[at].count // PERIOD - 1, walk.excess
        for period in range(periods):
            if period == 2 and not walk.laid:
                walk.excess += (periods - 2) * (walk.excess - before)
                walk.pieces[at].count -= (periods - 2) * PERIOD
                return
            before = walk.excess
            for _ in range(PERIOD):
                self._lay(walk, at, self._best_way(walk.end, walk.pieces[at].item))

    def _lay_exactly(self, walk: Walk) -> None:
        """Among equally good pieces, one like the last comes next."""
        left, chosen = self._hash(walk.pieces, walk.size), cython.cast(int64, 0)
        while left:
            best, first, chosen_way = NONE_YET, chosen, cython.cast(int64, 0)
            for step in range(walk.size):
                at = (first + step) % walk.size
                ways = self.shapes[walk.pieces[at].item].ways if walk.pieces[at].count else 0
                for way in range(ways):
                    value = self._least_from(walk.pieces, walk.size, left, walk.end, at, way, best)
                    if value < best:
                        best, chosen, chosen_way = value, at, way
            self._lay(walk, chosen, chosen_way)
            left -= self.shapes[walk.pieces[chosen].item].hash
        walk.excess += walk.end.margin

    def _best_way(self, end: EndData, shape: int) -> int:
        lefts, best = self.shapes[shape].left, cython.cast(int64, 0)
        for way in range(1, self.shapes[shape].ways):
            if joint(end, lefts + way) < joint(end, lefts + best):
                best = way
        return best

    def _lay(self, walk: Walk, at: int, way: int) -> None:
        shape = self.shapes + walk.pieces[at].item
        walk.excess += joint(walk.end, shape.left + way)
        walk.end = shape.right + way
        walk.pieces[at].count -= 1
        if walk.laid:
            walk.laid.item, walk.laid.count = walk.pieces[at].item, way
            walk.laid += 1
