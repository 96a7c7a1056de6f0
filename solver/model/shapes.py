"""Mitred pieces as the methods see them: a weight that is never too much, and a shape.

Each end takes a *share* of the gap beside it, so that two shares never exceed a gap. Pieces that
fit on a bar then have weights that sum to no more than its capacity, which keeps every bound valid.
What they need beyond that is their *excess*, which `Nester` works out from their shapes.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping
from typing import NamedTuple

from solver.allowances import Allowances
from solver.job import Part
from solver.mitres import End, Turn
from solver.params import NESTING

_Ends = tuple[End, End]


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
    excess_alone: int

    @property
    def extra_weight(self) -> int:
        return self.ways[0].left.share + self.ways[0].right.share


class MaterialShapes(NamedTuple):
    """`shape_of` goes by part. A bar's capacity is its length less `loss`."""

    shapes: list[Shape]
    shape_of: dict[int, int]
    loss: int


def material_shapes(parts: Mapping[int, Part], saw: Allowances) -> MaterialShapes:
    """For the parts of one material, some of which are mitred."""
    alike: defaultdict[object, list[int]] = defaultdict(list)
    for index, part in parts.items():
        alike[part.left.as_integer_ratio(), part.right.as_integer_ratio()].append(index)
    turned, pieces, shortest = [], {}, {}
    for members in alike.values():
        ways = saw.ends(parts[members[0]])
        ordered = ways[Turn.NONE]
        turned.append(_distinct(ways if saw.turn else {Turn.NONE: ordered}))
        pieces[ordered] = sum(parts[index].quantity for index in members)
        shortest[ordered] = min(parts[index].length for index in members)
    shape_of = {index: shape for shape, members in enumerate(alike.values()) for index in members}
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
    shapes = []
    for turns in turned:
        own = tuple(Way(turn, as_left[ends[0]], as_right[ends[1]]) for ends, turn in turns.items())
        alone = min(way.left.margin + way.right.margin for way in own)
        shapes.append(Shape(own, saw, states, worst, alone))
    return MaterialShapes(shapes, shape_of, saw.trim_start + start + finish)


def _distinct(ways: Mapping[Turn, _Ends]) -> dict[_Ends, Turn]:
    """Without the turns that change nothing about the room that a piece takes."""
    first: dict[object, Turn] = {}
    for turn, (left, right) in ways.items():
        first.setdefault((left.width, left.lean, right.width, right.lean), turn)
    return {ways[turn]: turn for turn in first.values()}


def _shares(
    pieces: Mapping[_Ends, int], shortest: Mapping[_Ends, int], saw: Allowances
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
