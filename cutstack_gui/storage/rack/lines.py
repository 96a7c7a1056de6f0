"""What lies in the rack, and the stock that a job can draw from it."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from cutstack_gui.draft.pricing import offcut_price
from solver import Stock, Unit


class LineKey(NamedTuple):
    material: str
    length: int
    offcut: bool


def material_key(material: str) -> str:
    """Orders spell one material with other capitals and spaces."""
    return " ".join(unicodedata.normalize("NFC", material).casefold().split())


@dataclass(frozen=True)
class RackLine:
    """Bars of one material and length. No count means that they are bought as needed."""

    material: str
    length: int
    count: int | None = None
    cost: Fraction | None = None
    offcut: bool = False

    def __post_init__(self) -> None:
        self.as_stock(self.material)  # Holds the line to the limits of a job's stock.

    @property
    def key(self) -> LineKey:
        return LineKey(material_key(self.material), self.length, self.offcut)

    def as_stock(self, material: str) -> Stock:
        return Stock(self.length, self.count, self.cost, material, self.offcut)


def draw_stock(
    lines: Iterable[RackLine], materials: Iterable[str], unit: Unit, offcut_percent: int
) -> tuple[Stock, ...]:
    """The rack's bars of these materials, spelt as the job spells them."""
    on_hand: defaultdict[str, list[RackLine]] = defaultdict(list)
    for line in lines:
        on_hand[line.key.material].append(line)
    stock: list[Stock] = []
    for material in materials:
        # Popped, so that a second spelling in the job is not offered the same bars again.
        bars = [line.as_stock(material) for line in on_hand.pop(material_key(material), ())]
        stock += _priced(bars, unit, offcut_percent)
    return tuple(stock)


def _priced(bars: list[Stock], unit: Unit, offcut_percent: int) -> list[Stock]:
    """Put one material's bars on one scale: money where any has a cost, and else length."""
    priced = [bar for bar in bars if bar.cost is not None and not bar.offcut]
    present = [bar for bar in bars if bar.count != 0]
    if not priced and not any(bar.offcut for bar in present):
        return present

    def price(bar: Stock) -> Fraction:
        if bar.offcut or bar.cost is None:
            return offcut_price(bar.length, priced, unit, offcut_percent if bar.offcut else 100)
        return bar.cost

    return [replace(bar, cost=price(bar)) for bar in present]
