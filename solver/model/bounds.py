"""Lower bounds on cost and setups that need no linear program, and duals by length."""

from collections import Counter, defaultdict
from collections.abc import Collection
from fractions import Fraction
from math import ceil, gcd
from typing import NamedTuple

from solver.model.instance import NO_SHAPE, Bar, Instance
from solver.model.lots import rate
from solver.model.solution import Solution
from solver.model.supply import Supply
from solver.params import MODEL


class Duals(NamedTuple):
    """What a piece is worth, and what a counted bar costs on top, over the highest bar cost.

    No pattern is worth more than its bar costs, so the demand's worth gives a lower bound.
    """

    items: dict[int, float]
    bars: dict[int, float]


def length_duals(instance: Instance) -> Duals:
    """Value all length at the rate of the last kind of bar needed, taking the cheapest first."""
    duals, rules = Duals({}, {}), instance.rules
    for sub in instance.by_material:
        weight = sum(item.weight * item.demand for item in sub.items.values())
        for bar in sorted(sub.bars.values(), key=lambda bar: bar.cost / bar.capacity):
            weight -= weight if bar.on_hand is None else bar.on_hand * bar.capacity
            if weight <= 0:
                worth = bar.cost / rules.max_bar_cost / bar.capacity
                break
        else:
            worth = rules.penalty(rules.shortest) / rules.shortest
        duals.items.update((key, worth * item.weight) for key, item in sub.items.items())
        for key, bar in sub.bars.items():
            if bar.on_hand is not None:
                duals.bars[key] = max(0.0, worth * bar.capacity - bar.cost / rules.max_bar_cost)
    return duals


def length_bound(instance: Instance, limit: int) -> int:
    """For one material: the least cost of bars that are long enough in sum."""
    bars, items = instance.bars.values(), instance.items.values()
    if supply := _supply(instance):
        stacks = defaultdict(list)
        for key, item in instance.items.items() if limit == 1 else ():
            stacks[item.stack].append(key)
        apart = sum(_least_cost(instance, supply, keys) for keys in stacks.values())
        return max(apart, _least_cost(instance, supply, instance.items))
    bound = _fill(bars, sum(item.weight * item.demand for item in items))
    if limit == 1 and len(bars) * len(items) <= MODEL.max_one_stack_pairs:
        bound = max(bound, Fraction(_stack_by_stack(instance)))
    return attainable(bars, bound)


def _supply(instance: Instance) -> Supply | None:
    """All the stock of an instance of one material, if its bars are a shortlist."""
    return instance.supplies.get(instance.material)


def _least_cost(instance: Instance, supply: Supply, keys: Collection[int]) -> int:
    weight = sum(instance.items[key].weight * instance.items[key].demand for key in keys)
    rooms = [instance.room_alone(key) for key in keys]
    return supply.least_cost(weight, min(rooms), max(rooms))


def partial_bound(solution: Solution) -> int:
    """The least cost of cutting as much of each material as a solution with uncut pieces."""
    bound, produced = 0, solution.produced
    for sub in solution.instance.by_material:
        cut = sum(
            item.length * min(item.demand, produced.get(k, 0)) for k, item in sub.items.items()
        )
        if supply := _supply(sub):
            weight = min(cut * item.weight // item.length for item in sub.items.values())
            room = min(map(sub.room_alone, sub.items))
            bound += supply.least_cost(weight, room, room)
        else:
            bars = [bar._replace(capacity=_most_length(sub, bar)) for bar in sub.bars.values()]
            bound += attainable(bars, _fill(bars, cut))
    return bound


def _most_length(instance: Instance, bar: Bar) -> int:
    """Of pieces from tip to tip on one bar. Nested ones are longer than they weigh."""
    if next(iter(instance.items.values())).shape == NO_SHAPE:
        return bar.capacity - bar.kerf
    return max(-(-bar.capacity * item.length // item.weight) for item in instance.items.values())


def fewest_setups(instance: Instance, limit: int) -> int:
    """Each material's stacks, and one piece of each of its items, need that many patterns."""
    fewest = 0
    for sub in instance.by_material:
        longest = max(bar.capacity for bar in sub.bars.values())
        one_of_each = sum(item.weight for item in sub.items.values())
        fewest += max(-(-len(sub.stacks) // limit), -(-one_of_each // longest))
    return fewest


def dual_bound(instance: Instance, value: float) -> int:
    """From what the demand is worth by feasible duals."""
    return attainable(instance.bars.values(), Fraction(value) * instance.rules.max_bar_cost)


def attainable(bars: Collection[Bar], bound: Fraction | float) -> int:
    """The least sum of whole bars' costs that is no less than `bound`."""
    unit = gcd(*(bar.cost for bar in bars)) or 1
    least = max(0, ceil(Fraction(bound) / unit))
    top = least + max(bar.cost for bar in bars) // unit
    if top * len(bars) > MODEL.max_listed_sums:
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


def _stack_by_stack(instance: Instance) -> int:
    """With room for one stack no two share a bar, so each one's cost is rounded up alone."""
    unit = gcd(*(bar.cost for bar in instance.bars.values())) or 1
    costs = {key: bar.cost // unit for key, bar in instance.bars.items()}
    weights: Counter[int] = Counter()
    least: Counter[int] = Counter()
    for key, item in instance.items.items():
        counts = ((cost, instance.most_on_bar(key, bar)) for bar, cost in costs.items())
        alone = min(-(-item.demand * cost // count) for cost, count in counts if count)
        least[item.stack] = max(least[item.stack], alone)
        weights[item.stack] += item.weight * item.demand
    for stack, weight in weights.items():
        filled = min(-(-weight * costs[key] // bar.capacity) for key, bar in instance.bars.items())
        least[stack] = max(least[stack], filled)
    return unit * least.total()


def _fill(bars: Collection[Bar], weight: int) -> Fraction:
    """The best buys first, with the last bar paid for in part."""
    cost = 0
    for bar in sorted(bars, key=lambda bar: rate(bar.cost, bar.capacity)):
        if bar.on_hand is None or bar.on_hand * bar.capacity >= weight:
            return Fraction(cost * bar.capacity + weight * bar.cost, bar.capacity)
        cost, weight = cost + bar.on_hand * bar.cost, weight - bar.on_hand * bar.capacity
    return Fraction(cost)
