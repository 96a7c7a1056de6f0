"""Floors for cost and setups that need no linear program, and prices by length."""

from collections import Counter
from collections.abc import Collection
from fractions import Fraction
from math import ceil, gcd
from typing import NamedTuple

from solver.model.problem import Bar, Problem
from solver.model.routes import Route

MOST_LISTED_SUMS = 4_000_000
MOST_PAIRS = 200_000


class Prices(NamedTuple):
    """In dearest bars: what a piece is worth, and what a bar's scarcity adds to its cost.

    No pattern is worth more than its bar costs, so priced pieces give a lower bound.
    """

    pieces: dict[int, float]
    bars: dict[int, float]


def length_prices(problem: Problem) -> Prices:
    """Price every length at the rate of the last kind of bar that the order reaches."""
    prices, rules = Prices({}, {}), problem.rules
    for own in problem.by_material:
        volume = sum(item.weight * item.need for item in own.items.values())
        for bar in sorted(own.bars.values(), key=lambda bar: bar.cost / bar.capacity):
            volume -= volume if bar.on_hand is None else bar.on_hand * bar.capacity
            if volume <= 0:
                rate = bar.cost / rules.dearest / bar.capacity
                break
        else:
            rate = rules.forfeit(rules.shortest) / rules.shortest
        prices.pieces.update((key, rate * item.weight) for key, item in own.items.items())
        for key, bar in own.bars.items():
            if bar.on_hand is not None:
                prices.bars[key] = max(0.0, rate * bar.capacity - bar.cost / rules.dearest)
    return prices


def length_bound(problem: Problem, limit: int) -> int:
    """For one material: the least cost of bars that are long enough in sum."""
    bars, items = problem.bars.values(), problem.items.values()
    bound = _fill(bars, sum(item.weight * item.need for item in items))
    if limit == 1 and len(bars) * len(items) <= MOST_PAIRS:
        bound = max(bound, Fraction(_stack_by_stack(problem)))
    return attainable(bars, bound)


def partial_bound(route: Route) -> int:
    """The least cost of cutting as much of each material as a route that leaves pieces uncut."""
    bound = 0
    for own in route.problem.by_material:
        bars = [bar._replace(capacity=bar.capacity - bar.kerf) for bar in own.bars.values()]
        cut = (item.length * min(item.need, route.made.get(k, 0)) for k, item in own.items.items())
        bound += attainable(bars, _fill(bars, sum(cut)))
    return bound


def fewest_setups(problem: Problem, limit: int) -> int:
    """Each material's stacks, and one piece of each of its items, need that many patterns."""
    fewest = 0
    for own in problem.by_material:
        longest = max(bar.capacity for bar in own.bars.values())
        one_of_each = sum(item.weight for item in own.items.values())
        fewest += max(-(-len(own.stacks) // limit), -(-one_of_each // longest))
    return fewest


def attainable(bars: Collection[Bar], bound: Fraction | float) -> int:
    """The least sum of whole bars' costs that is no less than `bound`."""
    unit = gcd(*(bar.cost for bar in bars)) or 1
    least = max(0, ceil(Fraction(bound) / unit))
    top = least + max(bar.cost for bar in bars) // unit
    if top * len(bars) > MOST_LISTED_SUMS:
        return least * unit
    sums, mask = 1, (2 << top) - 1
    for bar in bars:
        cost = bar.cost // unit
        left = 0 if cost == 0 else min(top // cost, top if bar.on_hand is None else bar.on_hand)
        batch = 1
        while left:
            batch = min(batch, left)
            sums |= (sums << batch * cost) & mask
            left, batch = left - batch, 2 * batch
    above = sums >> least
    return (least + max(0, (above & -above).bit_length() - 1)) * unit


def _stack_by_stack(problem: Problem) -> int:
    """With room for one stack no two share a bar, so each one's cost is rounded up alone."""
    unit = gcd(*(bar.cost for bar in problem.bars.values())) or 1
    costs = {key: bar.cost // unit for key, bar in problem.bars.items()}
    volumes: Counter[int] = Counter()
    least: Counter[int] = Counter()
    for key, item in problem.items.items():
        counts = ((cost, problem.most_on_bar(key, bar)) for bar, cost in costs.items())
        alone = min(-(-item.need * cost // count) for cost, count in counts if count)
        least[item.stack] = max(least[item.stack], alone)
        volumes[item.stack] += item.weight * item.need
    for stack, volume in volumes.items():
        filled = min(-(-volume * costs[key] // bar.capacity) for key, bar in problem.bars.items())
        least[stack] = max(least[stack], filled)
    return unit * least.total()


def _fill(bars: Collection[Bar], volume: int) -> Fraction:
    cost = Fraction(0)
    for bar in sorted(bars, key=lambda bar: Fraction(bar.cost, bar.capacity)):
        taken = volume if bar.on_hand is None else min(volume, bar.on_hand * bar.capacity)
        cost += Fraction(taken * bar.cost, bar.capacity)
        volume -= taken
    return cost
