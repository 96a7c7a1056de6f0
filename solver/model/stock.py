"""A job's stock by material, in time and memory that do not grow as materials times lines."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from math import gcd, lcm

from solver.job import Job
from solver.model.lots import Lot, LotIndex
from solver.model.shortlist import Need, Shortlist, shortlist
from solver.model.supply import Supply
from solver.params import STOCK


class Stockroom:
    """Materials go by number. One with few lines has them as they are, and any other a `Supply`.

    The costs of lots, and `setup_cost`, are whole multiples of `cost_unit`.
    """

    def __init__(self, job: Job, bar_loss: Sequence[int]) -> None:
        self._job = job
        costs = [*map(job.bar_cost, range(len(job.stock))), Fraction(job.settings.setup_cost)]
        above, below = zip(*(cost.as_integer_ratio() for cost in costs), strict=True)
        divisor, multiple = gcd(*above) or 1, lcm(*below)
        self.cost_unit = Fraction(divisor, multiple)
        *self._costs, self.setup_cost = (
            top // divisor * (multiple // bottom) for top, bottom in zip(above, below, strict=True)
        )
        self._lines: defaultdict[str | None, list[int]] = defaultdict(list)
        for line, bar in enumerate(job.stock):
            self._lines[bar.material] += [line] if bar.count != 0 else []
        self._size = min(
            STOCK.max_listed, max(STOCK.least_listed, STOCK.listed_in_all // len(bar_loss))
        )
        self._lot_of: dict[int, int] = {}
        self._members: dict[int, list[int]] = {}
        self.supplies = self._supplies(bar_loss)

    def longest(self, material: int) -> int:
        """Of the bars that are not used up."""
        if material in self.supplies:
            return next((lot.length for lot in self.supplies[material].longest_first()), 0)
        return max((lot.length for lot in self._as_given(material)), default=0)

    def offer(self, material: int, needs: Sequence[Need]) -> Shortlist:
        """The lots on which to plan these pieces, by line."""
        if material in self.supplies:
            lots, exact = shortlist(self.supplies[material], needs, self._size, self._job.settings)
            return Shortlist(sorted(lots, key=lambda lot: lot.line), exact)
        shortest = min(need.shortest_bar for need in needs)
        return Shortlist([lot for lot in self._as_given(material) if lot.length >= shortest], True)

    def lines_for(self, drawn: Iterable[tuple[int, int, int]]) -> Iterator[list[tuple[int, int]]]:
        """For each (material, lot, bars) in turn, the (line, bars) that make it up."""
        reached: dict[tuple[int, int], tuple[int, int]] = {}
        for material, lot, bars in drawn:
            if material not in self.supplies or len(self._members[lot]) == 1:
                yield [(lot, bars)]
                continue
            lines, (at, used) = [], reached.get((material, lot), (0, 0))
            while bars:
                line = self._members[lot][at]
                left = (self._job.available(line, self._job.materials[material]) or 0) - used
                count = min(left, bars)
                lines += [(line, count)] if count else []
                at, used = (at + 1, 0) if count == left else (at, used + count)
                bars -= count
            reached[material, lot] = at, used
            yield lines

    def _as_given(self, material: int) -> Iterator[Lot]:
        job, name = self._job, self._job.materials[material]
        for line in sorted(self._lines[None] + self._lines[name]):
            if (left := job.available(line, name)) != 0:
                yield Lot(job.stock[line].length, self._costs[line], left, line)

    def _supplies(self, bar_loss: Sequence[int]) -> dict[int, Supply]:
        names, shared = self._job.materials, len(self._lines[None])
        most = STOCK.max_as_given if shared * len(names) <= STOCK.listed_in_all else self._size
        many = [at for at, name in enumerate(names) if shared + len(self._lines[name]) > most]
        if not many:
            return {}
        common = self._index(None)
        own = {material: self._index(names[material]) for material in many}
        taken = self._taken()
        losses = sorted({bar_loss[material] for material in many})
        rated = losses[:: -(-len(losses) // STOCK.rate_rankings)]
        return {
            material: Supply(
                tuple(index for index in (common, own[material]) if index.lots),
                taken[names[material]],
                bar_loss[material],
                rated[bisect_right(rated, bar_loss[material]) - 1],
            )
            for material in many
        }

    def _index(self, name: str | None) -> LotIndex:
        return LotIndex(map(self._lot, self._alike(self._lines[name])))

    def _alike(self, lines: Iterable[int]) -> Iterable[list[int]]:
        """Each line that a run takes bars from is a step. Where that costs, they stay apart."""
        groups: defaultdict[object, list[int]] = defaultdict(list)
        for line in lines:
            bar = self._job.stock[line]
            apart = bar.count is None or self.setup_cost
            groups[line if apart else (bar.length, self._costs[line])].append(line)
        return groups.values()

    def _lot(self, lines: list[int]) -> Lot:
        first, stock = lines[0], self._job.stock
        self._members[first] = lines
        self._lot_of.update(dict.fromkeys(lines, first))
        number = sum(stock[line].count or 0 for line in lines) or None
        return Lot(stock[first].length, self._costs[first], number, first)

    def _taken(self) -> defaultdict[str, Counter[int]]:
        job, taken = self._job, defaultdict[str, Counter[int]](Counter)
        for line, name in {(bars.stock, bars.material) for bars in job.underway.taken}:
            count, left = job.stock[line].count, job.available(line, name)
            if count and left is not None and line in self._lot_of:
                taken[name][self._lot_of[line]] += count - left
        return taken
