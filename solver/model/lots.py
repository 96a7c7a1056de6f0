"""Many stock lines, indexed once for all the materials that they serve."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from heapq import heappop, heappush
from math import gcd
from typing import NamedTuple

_LENGTH_BITS = 64  # hold any length. With twice as many, no two rates round to the same number


def rate(cost: int, capacity: int) -> int:
    """Sorts as the cost over the capacity does, and much faster than a fraction."""
    return (cost << 2 * _LENGTH_BITS) // capacity


class Lot(NamedTuple):
    """`number` bars of one length and cost, or as many as needed, named by their first `line`."""

    length: int
    cost: int
    number: int | None
    line: int

    def less(self, taken: Mapping[int, int]) -> "Lot | None":
        """Without the bars taken from its line, unless that leaves none."""
        if self.number is None or self.line not in taken:
            return self
        left = self.number - taken[self.line]
        return self._replace(number=left) if left > 0 else None


class Ranking:
    """Gives the first lot, by some key, of any range of lengths: a sparse table of minima."""

    def __init__(self, lots: list[Lot], lengths: list[int], key: Callable[[Lot], int]) -> None:
        self.lots, self.lengths = lots, lengths
        self._rows = [[(key(lot), lot.line, at) for at, lot in enumerate(lots)]]
        while 2 * (span := 1 << len(self._rows) - 1) <= len(lots):
            self._rows.append(list(map(min, self._rows[-1], self._rows[-1][span:])))

    def first(self, start: int, end: int) -> tuple[int, int, int]:
        """The key, the line and the position."""
        depth = (end - start).bit_length() - 1
        return min(self._rows[depth][start], self._rows[depth][end - (1 << depth)])


class LotIndex:
    """By length, without the lots that an unlimited one matches in both length and cost."""

    def __init__(self, lots: Iterable[Lot]) -> None:
        self.lots: list[Lot] = []
        self.unlimited: list[Lot] = []
        for lot in sorted(lots, key=lambda lot: (-lot.length, lot.cost, lot.number is not None)):
            if not self.unlimited or lot.cost < self.unlimited[-1].cost:
                self.lots.append(lot)
                self.unlimited += [lot] if lot.number is None else []
        self.lots.reverse()
        self.unlimited.reverse()  # so their costs rise with their lengths
        self.lengths = [lot.length for lot in self.lots]
        self.cost_step = gcd(*(lot.cost for lot in self.lots))
        self._by_rate: dict[int, Ranking] = {}

    @cached_property
    def by_cost(self) -> Ranking:
        """The shorter first, where they cost the same."""
        return Ranking(self.lots, self.lengths, lambda lot: (lot.cost << _LENGTH_BITS) + lot.length)

    def by_rate(self, loss: int) -> Ranking:
        """By the cost of a length of capacity, and the longer first where that is the same."""

        def key(lot: Lot) -> int:
            return (rate(lot.cost, max(1, lot.length - loss)) << _LENGTH_BITS) - lot.length

        if loss not in self._by_rate:
            self._by_rate[loss] = Ranking(self.lots, self.lengths, key)
        return self._by_rate[loss]


class LotQueue:
    """The lots of the lengths admitted so far, in the sequence of their rankings' common key."""

    def __init__(self, rankings: list[Ranking], taken: Mapping[int, int]) -> None:
        self._rankings, self._taken = rankings, taken
        self._ranges: list[tuple[tuple[int, int, int], int, int, Ranking]] = []

    def admit(self, shortest: int, below: int) -> "LotQueue":
        for each in self._rankings:
            self._push(each, bisect_left(each.lengths, shortest), bisect_left(each.lengths, below))
        return self

    def first(self) -> Lot | None:
        """With as many bars as are not taken. It stays in the queue until they all are."""
        while self._ranges:
            (_, _, at), _, _, ranking = self._ranges[0]
            if lot := ranking.lots[at].less(self._taken):
                return lot
            self._drop()
        return None

    def __iter__(self) -> Iterator[Lot]:
        while lot := self.first():
            yield lot
            self._drop()

    def _drop(self) -> None:
        (_, _, at), start, end, ranking = heappop(self._ranges)
        self._push(ranking, start, at)
        self._push(ranking, at + 1, end)

    def _push(self, ranking: Ranking, start: int, end: int) -> None:
        if start < end:
            heappush(self._ranges, (ranking.first(start, end), start, end, ranking))
