"""The angles in a cell, as the file writes them."""

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from cutstack_gui.lengths import tidy
from cutstack_gui.orders.detect.vocabulary import SQUARE_WORDS, fold
from solver import MAX_ANGLE, MIN_ANGLE, SQUARE

_ONE = r"([-+]?\d{1,3}(?:[.,]\d{1,20})?) ?(?:[°o]|deg\.?|degrees|grad|гр\.?|度)?"
_ANGLES = re.compile(rf"{_ONE}(?: ?[-/\\|;:x×_ ] ?{_ONE})?")
_PLACES = 3


@lru_cache(maxsize=4096)
def angles_in(cell: str) -> tuple[Fraction, ...] | None:
    """One for `45°`, two for `45/90`, none for `square`, and None for anything else."""
    if fold(cell) in SQUARE_WORDS and not {"/", "\\", "#"} & set(cell.replace("/A", "")):
        return ()
    found = _ANGLES.fullmatch(tidy(cell))
    if found is None:
        return None
    # CAD programs write 44.9999997 for 45.
    written = (round(Fraction(text.replace(",", ".")), _PLACES) for text in found.groups() if text)
    angles = tuple(written)
    return angles if all(abs(angle) <= 360 for angle in angles) else None


def is_angle(cell: str) -> bool:
    return angles_in(cell) is not None


def is_mitre(cell: str) -> bool:
    return any(angle not in (0, 90) for angle in angles_in(cell) or ())


def square_stated(header: str) -> int | None:
    """That of a header such as `Left angle (90 = square)`."""
    found = re.search(r"[(\[](90|0)°? ?= ?[^\W\d]", header)
    return int(found[1]) if found else None


def square_shown(written: Iterable[Fraction]) -> int | None:
    """How these values write a square end, if they show it or if it makes no difference."""
    values = set(written)
    mitres = values - {0, 90}
    fitting = [
        square
        for square in (90, 0)
        if all(MIN_ANGLE <= inside_angle(value, square) <= MAX_ANGLE for value in mitres)
    ]
    if fitting == [0] and not _shows_zero(values):
        return 90 if 90 in values and 0 not in values else None
    if fitting == [90] and values >= {0} and max(values) < 90:
        return None
    if len(fitting) == 1:
        return fitting[0]
    if len(squares := values - mitres) == 1:
        return int(squares.pop())
    return 90 if mitres <= {45} or not fitting else None


def _shows_zero(values: set[Fraction]) -> bool:
    """For values that are only possible where square is 0. One slip must not turn them all."""
    mitres = values - {0, 90}
    if 90 in values:
        return {abs(value) for value in mitres} == {45}
    telling = [value for value in mitres if value < MIN_ANGLE]
    others = len(mitres) - len(telling)
    return 0 in values or len(telling) > 1 or telling[0] < 0 or others < 2


def inside_angle(written: Fraction, square: int) -> Fraction:
    """Neither 0 nor 90 can be a mitre, whichever of them the file means by square."""
    if written in (0, 90):
        return SQUARE
    return written if square == 90 else 90 - written
