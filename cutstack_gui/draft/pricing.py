"""What an offcut costs, so that plans use it before a new bar."""

from collections.abc import Iterable
from fractions import Fraction

from solver import Stock, Unit

OFFCUT_PERCENT = 50


def offcut_price(length: int, new_bars: Iterable[Stock], unit: Unit, percent: int) -> Fraction:
    """That share of what the same length costs in the cheapest of `new_bars`."""
    by_length = Fraction(1, unit.nanometres)
    rates = (by_length if bar.cost is None else Fraction(bar.cost, bar.length) for bar in new_bars)
    return rounded_price(min(rates, default=by_length) * length * percent / 100)


def rounded_price(price: Fraction) -> Fraction:
    return round(price, 2 if price >= 1 else 4)
