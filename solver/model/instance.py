"""A cutting-stock instance, with the kerf folded into the lengths so that a fit is a plain sum."""

from collections import defaultdict
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from solver.params import MODEL

UNLIMITED = 2**60


class Item(NamedTuple):
    """A part as the methods see it. `weight` is its length with one kerf."""

    weight: int
    length: int
    demand: int
    max_surplus: int
    stack: int
    material: int


class Bar(NamedTuple):
    """A stock line as one material sees it. `capacity` and `min_offcut` each include a kerf."""

    capacity: int
    cost: int
    on_hand: int | None
    material: int
    stock: int
    kerf: int = 0
    min_offcut: int = UNLIMITED


@dataclass(frozen=True)
class Rules:
    """Costs are whole multiples of `cost_unit`."""

    max_pieces: int
    cost_unit: Fraction
    setup_cost: int
    max_bar_cost: int
    shortest: int

    def penalty(self, length: int) -> float:
        """For a piece left uncut, over the highest bar cost: more than cutting it can cost."""
        share = max(MODEL.least_penalty_share, length / self.shortest)
        return MODEL.penalty * share * (1 + self.setup_cost / self.max_bar_cost)


@dataclass(frozen=True)
class Instance:
    """Items go by their part's index, and keep their keys, like bars, in every sub-instance.

    `carried` stacks are open before the first run. `kept_open` ones stay open after the last.
    """

    items: dict[int, Item]
    bars: dict[int, Bar]
    rules: Rules
    carried: frozenset[int] = frozenset()
    kept_open: frozenset[int] = frozenset()

    @cached_property
    def stacks(self) -> frozenset[int]:
        return frozenset(item.stack for item in self.items.values())

    @cached_property
    def unlimited_capacity(self) -> dict[int, int]:
        """By material, the longest bar of which there are as many as needed."""
        longest: dict[int, int] = {}
        for bar in self.bars.values():
            if bar.on_hand is None:
                longest[bar.material] = max(longest.get(bar.material, 0), bar.capacity)
        return longest

    @cached_property
    def by_material(self) -> list["Instance"]:
        items: defaultdict[int, dict[int, Item]] = defaultdict(dict)
        bars: defaultdict[int, dict[int, Bar]] = defaultdict(dict)
        for key, item in self.items.items():
            items[item.material][key] = item
        for key, bar in self.bars.items():
            bars[bar.material][key] = bar
        return [replace(self, items=sub, bars=bars[material]) for material, sub in items.items()]

    def relative_cost(self, bar: int) -> float:
        return self.bars[bar].cost / self.rules.max_bar_cost

    def most_on_bar(self, item: int, bar: int) -> int:
        """How many pieces of an item are of use on one bar."""
        piece = self.items[item]
        return min(self.bars[bar].capacity // piece.weight, self.rules.max_pieces, piece.demand)
