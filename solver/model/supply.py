"""All the stock of one material, where that is too much to list: what it costs at the least."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from heapq import merge
from itertools import islice
from math import gcd
from typing import NamedTuple

from solver.model.lots import Lot, LotIndex, LotQueue
from solver.params import STOCK

ANY_LENGTH = 2**62


class Load(NamedTuple):
    """`repeat` bars of a lot, each of which could be as short as `needs`."""

    needs: int
    repeat: int
    lot: Lot


@dataclass(frozen=True, eq=False)
class Supply:
    """`taken` has the bars that were used up before the plan, by the lot's line.

    A bar's capacity is its length less `loss`. Materials share a ranking by rate, which therefore
    goes by a `rated_loss` that is no greater.
    """

    indexes: tuple[LotIndex, ...]
    taken: Mapping[int, int]
    loss: int
    rated_loss: int

    def by_cost(self, shortest: int, below: int = ANY_LENGTH) -> LotQueue:
        return LotQueue([each.by_cost for each in self.indexes], self.taken).admit(shortest, below)

    def by_rate(self, shortest: int, below: int = ANY_LENGTH) -> LotQueue:
        rankings = [each.by_rate(self.rated_loss) for each in self.indexes]
        return LotQueue(rankings, self.taken).admit(shortest, below)

    def longest_first(self) -> Iterator[Lot]:
        lots = (reversed(index.lots) for index in self.indexes)
        longest = merge(*lots, key=lambda lot: -lot.length)
        return filter(None, (lot.less(self.taken) for lot in longest))

    def count_from(self, shortest: int) -> int:
        """The lots that are at least so long, used up or not."""
        return sum(len(each.lots) - bisect_left(each.lengths, shortest) for each in self.indexes)

    def cheapest_unlimited(self, shortest: int) -> Lot | None:
        found = []
        for index in self.indexes:
            at = bisect_left(index.unlimited, shortest, key=lambda lot: lot.length)
            found += index.unlimited[at : at + 1]
        return min(found, key=lambda lot: lot.cost, default=None)

    def longest_unlimited(self) -> Lot | None:
        found = [lot for index in self.indexes for lot in index.unlimited[-1:]]
        return max(found, key=lambda lot: lot.length, default=None)

    def least_cost(self, weight: int, least_room: int, most_room: int) -> int:
        """Of bars with room for `weight` in sum, each for `least_room` and one for `most_room`."""
        shortest, whole = least_room + self.loss, weight + self.loss
        cheapest, longest = self.by_cost(shortest).first(), next(self.longest_first(), None)
        if not (weight and cheapest and longest):
            return 0
        # Either one bar holds it all, or two or more bars are all shorter than that.
        one, several = self.by_cost(whole).first(), self._fill(weight, shortest, whole)
        costs = [one.cost] if one else []
        if several is not None:
            fewest = max(2, -(-weight // (longest.length - self.loss)))
            first = self.by_cost(most_room + self.loss).first() or cheapest
            costs.append(max(several, first.cost + (fewest - 1) * cheapest.cost))
        step = gcd(*(index.cost_step for index in self.indexes)) or 1
        return -(-min(costs, default=0) // step) * step

    def _fill(self, weight: int, shortest: int, below: int) -> int | None:
        """With the last bar paid for in part. None where those lengths do not last."""
        cost = 0
        for lot in self.by_rate(shortest, below):
            capacity = lot.length - self.rated_loss
            if lot.number is None or lot.number * capacity >= weight:
                return cost - (-weight * lot.cost // capacity)
            cost, weight = cost + lot.number * lot.cost, weight - lot.number * capacity
        return None

    def cheapest_for(self, loads: Sequence[Load]) -> list[Lot]:
        """For each load, the cheapest lot that is left for all its bars. No load is split."""
        lots, taken = [load.lot for load in loads], Counter(self.taken)
        for load in loads:
            taken[load.lot.line] += load.repeat
        rankings = [each.by_cost for each in self.indexes]
        longest_first = sorted(range(len(loads)), key=lambda at: -loads[at].needs)
        for at in (at for at in longest_first if loads[at].repeat > 1):
            needs, repeat, own = loads[at]
            queue = LotQueue(rankings, self.taken).admit(needs, ANY_LENGTH)
            for lot in (*islice(queue, STOCK.lots_tried), self.cheapest_unlimited(needs)):
                if lot and lot.cost < own.cost and self._has(lot, repeat, taken):
                    taken.update({own.line: -repeat, lot.line: repeat})
                    lots[at] = lot
                    break
        # Any bar that holds one of these holds the shorter ones, so this is the best assignment.
        single = [at for at in longest_first if loads[at].repeat == 1]
        taken.subtract(lots[at].line for at in single)
        queue, below = LotQueue(rankings, taken), ANY_LENGTH
        for at in single:
            found = queue.admit(loads[at].needs, below).first()
            assert found is not None
            if found.number is not None:
                planned = taken[found.line] - self.taken.get(found.line, 0)
                found = found._replace(number=found.number + planned)
            lots[at], below = found, loads[at].needs
            taken[found.line] += 1
        return lots

    def _has(self, lot: Lot, bars: int, taken: Counter[int]) -> bool:
        return (
            lot.number is None or taken[lot.line] - self.taken.get(lot.line, 0) + bars <= lot.number
        )
