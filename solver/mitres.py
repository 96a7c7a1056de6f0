"""The geometry of a mitred end. Whatever is irrational is rounded to the safe side.

An angle lies inside the piece, between its end and its bottom edge.
"""

from enum import StrEnum
from fractions import Fraction
from functools import lru_cache
from math import ceil, floor, radians, sin, tan
from typing import NamedTuple

SQUARE = Fraction(90)

_GRAIN = 1000  # nanometres: 0.001 mm
_MARGIN = 1e-12  # relative: more than floating point can be out by
_REMEMBERED = 2**16


class Turn(StrEnum):
    """How a piece lies on the bar, compared with how it was ordered."""

    NONE = "none"
    END_FOR_END = "end-for-end"
    UPSIDE_DOWN = "upside-down"
    BOTH = "both"


class End(NamedTuple):
    """An end as it lies on the bar. Its cut takes `width` along the bar.

    `lean` is how far the top stops short of the tip; or, if it is negative, the bottom. `tilt` is
    the degrees off square, with the same sign: quicker to compare than the angle.
    """

    angle: Fraction
    width: int
    lean: int
    tilt: float


def share_a_cut(before: End, after: End) -> bool:
    """Parallel mitres that have not closed up are still cut one by one."""
    return before.tilt == -after.tilt and bool(before.lean or not before.tilt)


def gap(before: End, after: End) -> int:
    """From one piece's tip to the next one's. Ends that lean opposite ways overlap."""
    overlap = min(abs(before.lean), abs(after.lean)) if before.lean * after.lean < 0 else 0
    return max(before.width, after.width) - overlap


def ends(left: Fraction, right: Fraction, kerf: int, height: int) -> dict[Turn, tuple[End, End]]:
    """The left and the right end in each way that a piece can lie."""
    # As whole numbers, since fractions are slow to hash.
    return _ends(left.as_integer_ratio(), right.as_integer_ratio(), kerf, height)


def least_length(height: int, left: Fraction, right: Fraction) -> int:
    """Neither edge may be shorter than 0, and a piece must be more than a sliver."""
    leans = [end.lean for end in ends(left, right, 0, height)[Turn.NONE]]
    top, bottom = sum(max(0, lean) for lean in leans), sum(max(0, -lean) for lean in leans)
    return max(top, bottom, (top + bottom) // 2 + _GRAIN) if top or bottom else 1


@lru_cache(_REMEMBERED)
def _ends(
    left_ratio: tuple[int, int], right_ratio: tuple[int, int], kerf: int, height: int
) -> dict[Turn, tuple[End, End]]:
    left, right = (_end(Fraction(*ratio), kerf, height) for ratio in (left_ratio, right_ratio))
    left_over, right_over = (End(180 - e.angle, e.width, -e.lean, -e.tilt) for e in (left, right))
    return {
        Turn.NONE: (left, right),
        Turn.UPSIDE_DOWN: (left_over, right_over),
        Turn.END_FOR_END: (right, left),
        Turn.BOTH: (right_over, left_over),
    }


def _end(angle: Fraction, kerf: int, height: int) -> End:
    if angle == SQUARE:
        return End(SQUARE, kerf, 0, 0.0)
    acute = min(angle, 180 - angle)
    # No other angle has a rational sine or tangent (Niven's theorem).
    width = 2 * kerf if acute == 30 else _up(kerf / sin(radians(acute)))
    lean = height if acute == 45 else _down(height * tan(radians(90 - acute)))
    return End(angle, width, lean if angle < SQUARE else -lean, float(90 - angle))


def _up(length: float) -> int:
    return _GRAIN * ceil(length * (1 + _MARGIN) / _GRAIN)


def _down(length: float) -> int:
    return _GRAIN * floor(length * (1 - _MARGIN) / _GRAIN)
