"""What lies in the rack, and the stock that a job can draw from it."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple, Self

from cutstack_gui.draft.pricing import offcut_price
from solver import Stock, Unit


class LineKey(NamedTuple):
    material: str
    length: int
    offcut: bool
    location: str
    lot: str


def material_key(material: str) -> str:
    """Orders spell one material with other capitals and spaces."""
    return " ".join(unicodedata.normalize("NFC", material).casefold().split())


@dataclass(frozen=True)
class RackLine:
    """Bars of one material, length, location and lot. With no count they are bought as needed."""

    material: str
    length: int
    count: int | None = None
    cost: Fraction | None = None
    offcut: bool = False
    location: str = ""
    lot: str = ""

    def __post_init__(self) -> None:
        self.as_stock(self.material)  # Holds the line to the limits of a job's stock.

    @classmethod
    def of(cls, bars: Stock) -> Self:
        """An offcut without a count is one offcut."""
        count = 1 if bars.offcut and bars.count is None else bars.count
        material = bars.material or ""
        return cls(material, bars.length, count, bars.cost, bars.offcut, bars.location, bars.lot)

    @cached_property
    def key(self) -> LineKey:
        material, location, lot = map(material_key, (self.material, self.location, self.lot))
        return LineKey(material, self.length, self.offcut, location, lot)

    def as_stock(self, material: str | None) -> Stock:
        return Stock(
            self.length, self.count, self.cost, material, self.offcut, self.location, self.lot
        )


def added_up(lines: Iterable[RackLine]) -> list[RackLine]:
    """One line for those of one key, with the first one's spelling and the last cost given."""
    found: dict[LineKey, RackLine] = {}
    for line in lines:
        if there := found.get(line.key):
            count = None if there.count is None or line.count is None else there.count + line.count
            cost = there.cost if line.cost is None else line.cost
            found[line.key] = replace(there, count=count, cost=cost)
        else:
            found[line.key] = line
    return list(found.values())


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
