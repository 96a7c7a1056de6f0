"""The sequence and the turns of the pieces on a mitred bar."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from solver.kernels.nester import Nester
from solver.model.shapes import Shape, SharedEnd
from solver.params import NESTING

_Counts = tuple[tuple[int, int], ...]


class Arrangement(NamedTuple):
    """The (shape, way) of each piece along a bar."""

    pieces: Sequence[tuple[int, int]]
    excess: int


class Nesting:
    """Arranges the bars of all mitred materials of a job.

    With `exact_only`, a pattern fits only if it still does with any of its pieces taken out.
    """

    def __init__(self, shapes: Sequence[Shape], *, exact_only: bool) -> None:
        self.shapes, self.exact_only = shapes, exact_only
        self.nester = Nester(shapes)
        self._closest = lru_cache(NESTING.remembered_bars)(self.nester.arrange)

    def arrange(self, pieces: Iterable[tuple[int, int]], slack: int) -> Arrangement:
        """From (shape, count). Without nesting, pieces are turned only if they must be, to fit."""
        totals: defaultdict[int, int] = defaultdict(int)
        for shape, count in pieces:
            totals[shape] += count
        counts = tuple(sorted(totals.items()))
        if not self.shapes[counts[0][0]].saw.nesting_height:
            plain = self._widest_first(counts)
            if plain.excess <= slack:
                return plain
        return Arrangement(*self._closest(counts))

    def rest(self, arrangement: Arrangement, slack: int) -> int:
        shape, way = arrangement.pieces[-1]
        saw, cut = self.shapes[shape].saw, self.shapes[shape].ways[way].right.width
        return max(0, slack - arrangement.excess + saw.tail(cut) - saw.trim_end - cut)

    def _widest_first(self, counts: _Counts) -> Arrangement:
        def narrowness(entry: tuple[int, int]) -> tuple[int, int]:
            way = self.shapes[entry[0]].ways[0]
            return -max(way.left.width, way.right.width), -way.right.width

        runs = sorted(counts, key=narrowness)
        ways = [self.shapes[shape].ways[0] for shape, _ in runs]
        excess = ways[0].left.margin + ways[-1].right.margin
        excess += sum(_joint(before.right, after.left) for before, after in pairwise(ways))
        excess += sum(
            _joint(w.right, w.left) * (n - 1) for w, (_, n) in zip(ways, runs, strict=True)
        )
        return Arrangement([(shape, 0) for shape, count in runs for _ in range(count)], excess)


def _joint(before: SharedEnd, after: SharedEnd) -> int:
    """Of ends that do not close up."""
    return max(before.width, after.width) - before.share - after.share
