"""Totals that more than one report gives."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from solver import Plan


@dataclass(frozen=True)
class Fetch:
    """Bars of one material and length to bring to the saw."""

    material: str
    length: int
    offcut: bool
    bars: int
    cost: Fraction


def bars_to_fetch(plan: Plan) -> list[Fetch]:
    """By material in the sequence of cutting; new bars before offcuts, and long before short."""
    bars: Counter[tuple[str, int, bool]] = Counter()
    costs: dict[tuple[str, int, bool], Fraction] = {}
    rank: dict[str, int] = {}
    for (material, stock), count in plan.bars_taken.items():
        line = plan.job.stock[stock]
        key = material, line.length, line.offcut
        rank.setdefault(material, len(rank))
        bars[key] += count
        costs[key] = costs.get(key, Fraction(0)) + plan.job.bar_cost(stock) * count
    fetches = (Fetch(*key, count, costs[key]) for key, count in bars.items())
    return sorted(fetches, key=lambda fetch: (rank[fetch.material], fetch.offcut, -fetch.length))


def yield_share(plan: Plan) -> float:
    """The share of the bars taken that becomes pieces."""
    return plan.cut_length / plan.stock_length if plan.steps else 0.0


def is_priced(plan: Plan) -> bool:
    """Whether the plan's cost is money. A bar with no price counts as its length."""
    stock = plan.job.stock
    return all(stock[line].cost is not None for _, line in plan.bars_taken) and any(
        line.cost is not None and not line.offcut for line in stock
    )
