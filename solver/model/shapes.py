"""Mitred pieces as the methods see them: a weight that is never too much, and a shape.

Each end takes a *share* of the gap beside it, so that two shares never exceed a gap. Pieces that
fit on a bar then have weights that sum to no more than its capacity, which keeps every bound valid.
What they need beyond that is their *excess*, which `Nester` works out from their shapes.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from solver.allowances import Allowances
from solver.job import Part
from solver.kernels.nester import Nester
from solver.mitres import End, Turn
from solver.params import NESTING

_Ends = tuple[End, End]
_Counts = tuple[tuple[int, int], ...]


class SharedEnd(NamedTuple):
    """`margin` is its excess where it comes first or last on a bar."""

    width: int
    lean: int
    share: int
    margin: int


class Way(NamedTuple):
    turn: Turn
    left: SharedEnd
    right: SharedEnd


class Shape(NamedTuple):
    """A pair of angles in one material. Its first way is as it was ordered."""

    ways: tuple[Way, ...]
    saw: Allowances
    exact_states: int  # a bar whose dynamic program has more states is begun greedily
    worst: int  # no joint or margin of the material has more excess

    @property
    def extra_weight(self) -> int:
        return self.ways[0].left.share + self.ways[0].right.share

    @property
    def excess_alone(self) -> int:
        return min(way.left.margin + way.right.margin for way in self.ways)


class MaterialShapes(NamedTuple):
    """`shape_of` goes by part. A bar's capacity is its length less `loss`."""

    shapes: list[Shape]
    shape_of: dict[int, int]
    loss: int


def material_shapes(parts: Mapping[int, Part], saw: Allowances) -> MaterialShapes:
    """For the parts of one material, some of which are mitred."""
    numbers: dict[_Ends, int] = {}
    turned: list[dict[_Ends, Turn]] = []
    shape_of, pieces = {}, Counter[_Ends]()
    for index, part in parts.items():
        ways = saw.ends(part)
        shape_of[index] = numbers.setdefault(ways[Turn.NONE], len(numbers))
        pieces[ways[Turn.NONE]] += part.quantity
        if len(numbers) > len(turned):
            turned.append(_distinct(ways if saw.turn else {Turn.NONE: ways[Turn.NONE]}))
    shortest = {ends: parts[i].length for i, ends in _by_length(parts, shape_of, list(numbers))}
    on_left, on_right = _shares(pieces, shortest, saw)
    lefts, rights = ({ends[side] for ways in turned for ends in ways} for side in (0, 1))
    start = min(-on_left(end) for end in lefts)
    finish = min(saw.tail(end.width) - on_right(end) for end in rights)
    as_left = {e: SharedEnd(e.width, e.lean, on_left(e), -on_left(e) - start) for e in lefts}
    as_right = {
        e: SharedEnd(e.width, e.lean, on_right(e), saw.tail(e.width) - on_right(e) - finish)
        for e in rights
    }
    every_end = *as_left.values(), *as_right.values()
    loosest = (
        max(e.width for e in every_end) - min(map(on_left, lefts)) - min(map(on_right, rights))
    )
    worst = max(loosest, *(end.margin for end in every_end))
    few = len(turned) <= NESTING.few_shapes
    states = NESTING.exact_states if few else NESTING.exact_states_many_shapes
    shapes = [
        Shape(
            tuple(
                Way(turn, as_left[left], as_right[right]) for (left, right), turn in ways.items()
            ),
            saw,
            states,
            worst,
        )
        for ways in turned
    ]
    return MaterialShapes(shapes, shape_of, saw.trim_start + start + finish)


def _by_length(
    parts: Mapping[int, Part], shape_of: dict[int, int], ends: list[_Ends]
) -> Iterable[tuple[int, _Ends]]:
    return ((i, ends[shape_of[i]]) for i in sorted(parts, key=lambda i: -parts[i].length))


def _distinct(ways: Mapping[Turn, _Ends]) -> dict[_Ends, Turn]:
    """Without the turns that change nothing about the room that a piece takes."""
    first: dict[object, Turn] = {}
    for turn, (left, right) in ways.items():
        first.setdefault((left.width, left.lean, right.width, right.lean), turn)
    return {ways[turn]: turn for turn in first.values()}


def _shares(
    pieces: Counter[_Ends], shortest: Mapping[_Ends, int], saw: Allowances
) -> tuple[Callable[[End], int], Callable[[End], int]]:
    """The shares of a left and of a right end.

    Halving each cut and each overlap gives the length at mid-height. Pieces that may not be turned
    can be weighed more closely: each cut is charged to the side whose cuts are wider in sum, and
    the length is taken along the edge that is longer in sum.
    """
    wider = longer = 0
    if not saw.turn:
        wider = _sign(sum((left.width - right.width) * n for (left, right), n in pieces.items()))
        longer = _sign(sum((left.lean + right.lean) * n for (left, right), n in pieces.items()))
    # Along that edge, a piece that is nearly a triangle would weigh nothing.
    if any(2 * sum(max(0, -longer * e.lean) for e in ends) > n for ends, n in shortest.items()):
        longer = 0

    def share(end: End, side: int) -> int:
        overlap = abs(end.lean) - longer * end.lean
        return (end.width * (1 + side * wider) - overlap) // 2

    return lambda end: share(end, 1), lambda end: share(end, -1)


def _sign(number: int) -> int:
    return (number > 0) - (number < 0)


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
