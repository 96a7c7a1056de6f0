"""What each customer's order weighs, and its share of the stock that a plan takes."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from cutstack_gui.reports.figures import apportioned, is_priced
from cutstack_gui.reports.phrases import one_line
from cutstack_gui.sorting import natural_key
from solver import Cut, Job, Plan, Step, Unit


class PartShare(NamedTuple):
    """Of all the pieces of a part that the plan cuts. `weight` is in kg."""

    part: int
    pieces: int
    length: int
    weight: Fraction | None
    cents: int


class OrderShare(NamedTuple):
    """An `order` of None is the offcuts that are kept. `tenths` are those of a percent."""

    order: str | None
    parts: tuple[PartShare, ...]
    length: int
    cents: int
    tenths: int


def order_shares(plan: Plan) -> list[OrderShare]:
    """Named orders, then the parts that have none, then the offcuts. The shares add up exactly.

    Kept offcuts bear their own length of a material's cost. Its pieces share all the rest by
    their length, so that no order pays for the luck of lying on the last bar. Where the bars have
    no prices, their length is shared, and `cents` means nothing.
    """
    job = plan.job
    rates, of_offcuts = _rates(plan)
    orders: defaultdict[str, list[int]] = defaultdict(list)
    for part, pieces in enumerate(plan.pieces):
        if pieces:
            orders[one_line(job.parts[part].order)].append(part)
    names = sorted(orders, key=lambda name: (not name, natural_key(name)))

    def length(part: int) -> int:
        return job.parts[part].length * plan.pieces[part]

    costs = {p: rates[job.parts[p].material] * length(p) for name in names for p in orders[name]}
    totals = [
        *(sum(map(costs.__getitem__, orders[name]), Fraction(0)) for name in names),
        of_offcuts,
    ]
    cents, tenths = apportioned(round(100 * plan.cost), totals), apportioned(1000, totals)
    per_metre = {line.name: line.weight for line in job.material_table}

    def part_shares(parts: Sequence[int], total: int) -> tuple[PartShare, ...]:
        shares = []
        for part, own in zip(parts, apportioned(total, [costs[p] for p in parts]), strict=True):
            rate = per_metre.get(job.parts[part].material)
            weight = rate * _metres(job, part) * plan.pieces[part] if rate else None
            shares.append(PartShare(part, plan.pieces[part], length(part), weight, own))
        return tuple(shares)

    shares = [
        OrderShare(name, part_shares(orders[name], own), sum(map(length, orders[name])), own, share)
        for name, own, share in zip(names, cents, tenths, strict=False)
    ]
    if plan.offcuts:
        shares.append(OrderShare(None, (), plan.offcut_length, cents[-1], tenths[-1]))
    return shares


def _metres(job: Job, index: int) -> Fraction:
    """Of material in one piece: as in the yield, without the corners that mitres take off."""
    part = job.parts[index]
    alone = Job((part,), (), job.settings_for(part.material))
    length = Plan(alone, (Step(part.material, 0, 1, (Cut(0, 1),)),)).cut_length
    return Fraction(length, Unit.M.nanometres)


def _rates(plan: Plan) -> tuple[dict[str, Fraction], Fraction]:
    """What a nanometre of pieces costs in each material, and what the offcuts cost in all."""
    job, priced = plan.job, is_priced(plan)
    costs: defaultdict[str, Fraction] = defaultdict(Fraction)
    bars, kept, pieces = Counter[str](), Counter[str](), Counter[str]()
    for (material, stock), count in plan.bars_taken.items():
        length = job.stock[stock].length
        costs[material] += count * (job.bar_cost(stock) if priced else length)
        bars[material] += count * length
    for (material, length), count in plan.offcuts.items():
        kept[material] += count * length
    for part, count in zip(job.parts, plan.pieces, strict=True):
        pieces[part.material] += count * part.length
    of_offcuts = {name: cost * kept[name] / bars[name] for name, cost in costs.items()}
    rates = {name: (cost - of_offcuts[name]) / pieces[name] for name, cost in costs.items()}
    return rates, sum(of_offcuts.values(), Fraction(0))
