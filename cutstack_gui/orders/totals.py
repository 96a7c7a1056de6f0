"""Telling total rows from parts, and checking what they say against what was read."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from cutstack_gui.orders.vocabulary import TOTALS, fold
from solver import Unit

_WORDS = "|".join(sorted(TOTALS, key=len, reverse=True))
_AT_AN_END = re.compile(rf"^(?:{_WORDS})\b|\b(?:{_WORDS})$")
_STATED_COUNT = re.compile(r"[^:\d]+: ?(\d{1,9})(?: ?[^\W\d]+\.?)?")
_NESTING = 200


def beside_total(cell: str) -> str | None:
    """For `Total HEA140`, `hea140`; for `Subtotal:`, nothing; with no such word, None."""
    rest, found = _AT_AN_END.subn("", fold(cell))
    return rest.strip() if found else None


def count_in_text(cell: str) -> int | None:
    """The figure of `Grand total: 15`."""
    match = _STATED_COUNT.fullmatch(cell)
    return int(match[1]) if match else None


class Sums(NamedTuple):
    lines: int = 0
    pieces: int = 0
    listed: int = 0  # the length column added up
    length: int = 0  # the length of all pieces


class Tally:
    """Running sums. A total may cover the rows since the top or since any earlier total."""

    def __init__(self) -> None:
        self._now = Sums()
        self._starts = [Sums()]

    def add(self, length: int, quantity: int) -> None:
        lines, pieces, listed, total = self._now
        self._now = Sums(lines + 1, pieces + quantity, listed + length, total + length * quantity)

    def close_group(self) -> None:
        if self._starts[-1] != self._now:
            self._starts.append(self._now)

    def spans(self) -> Sequence[Sums]:
        """The sums that a total here could state, nearest first."""
        starts = [*self._starts[:-_NESTING:-1], self._starts[0]]
        spans = [Sums(*(a - b for a, b in zip(self._now, start, strict=True))) for start in starts]
        return [span for span in spans if span.lines]

    def is_sum(self, length: int | None, quantity: int | None) -> bool:
        """Whether the figures given are exactly the sums of two or more lines above."""
        return any(
            span.lines > 1
            and quantity in (None, span.pieces)
            and length in (None, span.listed, span.length)
            for span in self.spans()
        )

    def has_pieces(self, count: int) -> bool:
        return any(count in (span.pieces, span.lines) for span in self.spans())

    def has_length(self, length: int, unit: Unit) -> bool:
        """Lists round each length, and may give the sum in metres or feet."""
        larger = Unit.FT if unit in (Unit.IN, Unit.FT) else Unit.M
        stated = (length, length * larger.nanometres // unit.nanometres)
        return any(
            abs(figure - total) <= slack
            for span in self.spans()
            for total in (span.listed, span.length)
            for figure, slack in zip(
                stated,
                (span.pieces * Unit.MM.nanometres, larger.nanometres // 10),
                strict=True,
            )
        )
