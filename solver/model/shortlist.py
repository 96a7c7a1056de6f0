"""Which lots a material is planned on, where it has too many to search them all."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise, takewhile
from typing import NamedTuple

from solver.model.instance import NO_SHAPE, Item
from solver.model.lots import Lot
from solver.model.supply import Supply
from solver.params import STOCK
from solver.settings import Settings


class Need(NamedTuple):
    shortest_bar: int
    item: Item


class Shortlist(NamedTuple):
    """It is `exact` if, for any plan, these lots have one that cuts as much and costs no more."""

    lots: list[Lot]
    exact: bool


def shortlist(supply: Supply, needs: Sequence[Need], size: int, saw: Settings) -> Shortlist:
    """About `size` lots, and on top of that as many counted ones as the pieces can use."""
    needs = sorted(needs, key=lambda need: -need.shortest_bar)
    shortest = needs[-1].shortest_bar
    useful = takewhile(lambda lot: lot.length >= shortest, supply.longest_first())
    if supply.count_from(shortest) <= size:
        return Shortlist(list(useful), True)
    if (lots := _for_every_pattern(supply, needs, size, saw)) is not None:
        return Shortlist(lots, True)
    chosen = {
        *_best_rates(supply, needs),
        *_spread(supply, needs, size),
        *_enough(supply, needs, saw),
    }
    lots = [lot for lot in chosen if lot.length >= shortest]
    return Shortlist(lots, len(lots) == supply.count_from(shortest))


def _for_every_pattern(
    supply: Supply, needs: Sequence[Need], size: int, saw: Settings
) -> list[Lot] | None:
    """For each weight that a pattern can have, its cheapest bars: as many as can be that full.

    A piece alone gets as many as there are pieces, so that others cannot use up all of its bars.
    """
    items = [need.item for need in needs]
    if items[0].shape != NO_SHAPE:
        return None
    capacity, weights = next(supply.longest_first()).length - supply.loss, {0}
    for item in items:
        most = min(item.demand + item.max_surplus, capacity // item.weight, size + 1)
        sums = (weight + n * item.weight for weight in weights for n in range(most + 1))
        weights = {weight for weight in sums if weight <= capacity}
        if len(weights) > size + 1:
            return None
    total = sum(item.weight * (item.demand + item.max_surplus) for item in items)
    wanted = {weight: total // weight for weight in weights - {0}}
    pieces = sum(item.demand + item.max_surplus for item in items)
    wanted.update((item.weight, pieces) for item in items)
    lots: set[Lot] = set()
    for weight, bars in wanted.items():
        lots.update(_first_bars(supply.by_cost(weight + supply.loss), bars, size + 1))
        if len(lots) > size:
            return None
    # A run that moves to these may have to be split, and that would cost setups.
    return None if saw.setup_cost and any(lot.number for lot in lots) else list(lots)


def _first_bars(lots: Iterable[Lot], bars: int, most_lots: int) -> Iterator[Lot]:
    for _, lot in zip(range(most_lots), lots, strict=False):
        yield lot
        bars -= lot.number or bars
        if bars <= 0:
            return


def _best_rates(supply: Supply, needs: Sequence[Need]) -> Iterator[Lot]:
    """For the longest pieces, then with ever shorter ones: the best buys, with room to spare."""
    weights = list(accumulate(need.item.weight * need.item.demand for need in needs))
    last = len(needs) - 1
    for at in {last * step // STOCK.length_steps for step in range(STOCK.length_steps + 1)}:
        room = STOCK.spare_room * weights[at]
        for lot in supply.by_rate(needs[at].shortest_bar):
            yield lot
            room -= room if lot.number is None else lot.number * (lot.length - supply.loss)
            if room <= 0:
                break


def _spread(supply: Supply, needs: Sequence[Need], size: int) -> Iterator[Lot]:
    """The best buy in each band of lengths, for the bars that are not filled by the others."""
    whole = supply.loss + sum(need.item.weight * need.item.demand for need in needs)
    low, high = needs[-1].shortest_bar, min(whole, next(supply.longest_first()).length + 1)
    bands = max(1, int(size * STOCK.band_share))
    edges = [low + (high - low) * band // bands for band in range(bands + 1)]
    found = [supply.by_rate(shortest, below).first() for shortest, below in pairwise(edges)]
    return filter(None, [*found, supply.by_cost(whole).first()])


def _enough(supply: Supply, needs: Sequence[Need], saw: Settings) -> Iterator[Lot]:
    """Bars that cannot run out, or else the longest: enough to cut each item by itself."""
    if for_all := supply.cheapest_unlimited(needs[0].shortest_bar):
        yield for_all
        return
    if unlimited := supply.longest_unlimited():
        yield unlimited
    lots, bars = supply.longest_first(), 0
    lot = next(lots, None)
    for shortest_bar, item in needs:
        if unlimited and unlimited.length >= shortest_bar:
            return
        left = item.demand
        while left > 0 and lot and lot.length >= shortest_bar:
            yield lot
            if lot.number is None:
                return
            each = min(
                (lot.length - supply.loss) // (shortest_bar - supply.loss), saw.max_pieces or left
            )
            taken = min(lot.number - bars, -(-left // each))
            left, bars = left - taken * each, bars + taken
            if bars == lot.number:
                lot, bars = next(lots, None), 0
