"""A cutting-stock instance, with the kerf folded into the lengths so that a fit is a plain sum."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from solver.model.lots import Lot
from solver.model.nesting import Arrangement, Nesting
from solver.model.supply import Supply
from solver.params import MODEL, URGENCY

UNLIMITED = 2**60
NO_SHAPE = -1
Cuts = tuple[tuple[int, int], ...]
Pattern = tuple[int, Cuts]  # a bar, and what is cut from it


class Item(NamedTuple):
    """A part as the methods see it. `weight` is its length with one kerf.

    In a material with mitres it has a `shape`, and the weight that `model.shapes` gives it.
    `level` is its stack's rank by urgency, where urgent work comes first.
    """

    weight: int
    length: int
    demand: int
    max_surplus: int
    stack: int
    material: int
    shape: int = NO_SHAPE
    level: int = 0


class Bar(NamedTuple):
    """A stock line as one material sees it. `capacity` includes a kerf.

    What square pieces leave of it, less `rest_loss`, is the rest.
    """

    capacity: int
    cost: int
    on_hand: int | None
    material: int
    stock: int
    kerf: int = 0
    min_offcut: int = UNLIMITED
    rest_loss: int = 0

    def of_lot(self, lot: Lot, loss: int) -> "Bar":
        """Another bar of the same material."""
        return Bar(lot.length - loss, lot.cost, lot.number, self.material, lot.line, *self[5:])


@dataclass(frozen=True)
class Rules:
    """Costs are whole multiples of `cost_unit`. For urgent work, see `model.urgency`.

    `stack_to_clear` comes before all levels. A block that `takes_turns` with others leaves no stack
    of its own open from one level to the next; `waiting` has the levels of theirs that are carried.

    Without `all_stock`, the bars are a shortlist, and only `model.bounds` gives valid bounds.
    With `gives_up_last`, a piece is left uncut only once no bar that holds it is left.
    """

    max_pieces: int
    cost_unit: Fraction
    setup_cost: int
    max_bar_cost: int
    shortest: int
    nesting: Nesting | None = None
    offcuts_first: bool = False
    urgent: bool = False
    stack_to_clear: int | None = None
    takes_turns: bool = False
    waiting: tuple[int, ...] = ()
    all_stock: bool = True
    gives_up_last: bool = False

    def places_taken(self, level: int) -> int:
        """By other blocks, while this one cuts its runs of a level."""
        return sum(other > level for other in self.waiting)

    def penalty(self, length: int) -> float:
        """For a piece left uncut, over the highest bar cost: more than cutting it can cost."""
        share = max(MODEL.least_penalty_share, length / self.shortest)
        return MODEL.penalty * share * (1 + self.setup_cost / self.max_bar_cost)


@dataclass(frozen=True)
class Instance:
    """Items go by their part's index, and keep their keys, like bars, in every sub-instance.

    `carried` stacks are open before the first run. `kept_open` ones stay open after the last.
    No run may have a level above `last_level`. `supplies` has all the stock of each material whose
    bars are a shortlist.
    """

    items: dict[int, Item]
    bars: dict[int, Bar]
    rules: Rules
    carried: frozenset[int] = frozenset()
    kept_open: frozenset[int] = frozenset()
    last_level: int = UNLIMITED
    supplies: Mapping[int, Supply] = field(default_factory=dict)

    @cached_property
    def stacks(self) -> frozenset[int]:
        return frozenset(item.stack for item in self.items.values())

    @cached_property
    def level_of(self) -> dict[int, int]:
        """By stack."""
        levels = {item.stack: item.level for item in self.items.values()}
        if self.rules.stack_to_clear in levels:
            levels[self.rules.stack_to_clear] = -1
        return levels

    @property
    def has_levels(self) -> bool:
        return self.rules.urgent and self._level_count > 1

    @cached_property
    def _level_count(self) -> int:
        return len(set(self.level_of.values()))

    @cached_property
    def shortage_factors(self) -> dict[int, tuple[float, float]]:
        """By an item's level, what its uncut length and its penalty are multiplied by."""
        levels = sorted({item.level for item in self.items.values()}, reverse=True)
        share = 1 / max(1, len(levels) - 1)
        loss = min(URGENCY.loss_factor, URGENCY.max_loss_factor**share)
        penalty = min(URGENCY.penalty_factor, URGENCY.max_penalty_factor**share)
        return {level: (loss**rank, penalty**rank) for rank, level in enumerate(levels)}

    @cached_property
    def unlimited_capacity(self) -> dict[int, int]:
        """By material, the longest bar counted on: no piece that it holds is given up early."""
        if self.rules.gives_up_last:
            return {bar.material: UNLIMITED for bar in self.bars.values()}
        longest: dict[int, int] = {}
        for bar in self.bars.values():
            if bar.on_hand is None:
                longest[bar.material] = max(longest.get(bar.material, 0), bar.capacity)
        return longest

    @property
    def material(self) -> int:
        """Of an instance that has only one."""
        return next(iter(self.items.values())).material

    @property
    def by_material(self) -> list["Instance"]:
        return [self] if self._split is None else self._split

    @cached_property
    def _split(self) -> list["Instance"] | None:
        """None where all is of one material."""
        materials = {each.material for each in self.items.values()}
        if len(materials) == 1 and all(bar.material in materials for bar in self.bars.values()):
            return None
        items: defaultdict[int, dict[int, Item]] = defaultdict(dict)
        bars: defaultdict[int, dict[int, Bar]] = defaultdict(dict)
        for key, item in self.items.items():
            items[item.material][key] = item
        for key, bar in self.bars.items():
            bars[bar.material][key] = bar
        return [replace(self, items=sub, bars=bars[material]) for material, sub in items.items()]

    def bars_of(self, materials: Iterable[int]) -> list[int]:
        """The keys of these materials' bars, in the instance's own sequence."""
        found = sorted(bar for each in materials for bar in self._numbered_bars.get(each, ()))
        return [key for _, key in found]

    @cached_property
    def _numbered_bars(self) -> dict[int, list[tuple[int, int]]]:
        bars = defaultdict(list)
        for number, (key, bar) in enumerate(self.bars.items()):
            bars[bar.material].append((number, key))
        return bars

    def with_lots(self, lots: Iterable[tuple[Bar, Lot]]) -> tuple["Instance", list[int]]:
        """With these lots among its bars, and their keys. Each comes with a bar of its material."""
        bars, keys, first_new = dict(self.bars), list[int](), max(self.bars) + 1
        known = {(bar.material, bar.stock): key for key, bar in bars.items()}
        for like, lot in lots:
            keys.append(known.setdefault((like.material, lot.line), first_new + len(keys)))
            if keys[-1] not in bars:
                bars[keys[-1]] = like.of_lot(lot, self.supplies[like.material].loss)
        return replace(self, bars=bars), keys

    def relative_cost(self, bar: int) -> float:
        return self.bars[bar].cost / self.rules.max_bar_cost

    def slack(self, bar: int, cuts: Cuts) -> int:
        return self.bars[bar].capacity - sum(self.items[item].weight * n for item, n in cuts)

    def arrangement(self, bar: int, cuts: Cuts) -> Arrangement | None:
        """None for a material without mitres."""
        if self.rules.nesting is None or self.items[cuts[0][0]].shape == NO_SHAPE:
            return None
        shapes = ((self.items[item].shape, count) for item, count in cuts)
        return self.rules.nesting.arrange(shapes, self.slack(bar, cuts))

    def fits(self, bar: int, cuts: Cuts) -> bool:
        """On the bar, mitres and the limit on pieces included."""
        slack = self.slack(bar, cuts)
        if slack < 0 or sum(count for _, count in cuts) > self.rules.max_pieces:
            return False
        arrangement = self.arrangement(bar, cuts)
        return arrangement is None or arrangement.excess <= slack

    def stacks_fed(self, cuts: Cuts) -> set[int]:
        return {self.items[item].stack for item, _ in cuts}

    def rest(self, bar: int, cuts: Cuts) -> int:
        """As the plan will state it."""
        if self.rules.nesting and (arrangement := self.arrangement(bar, cuts)):
            return self.rules.nesting.rest(arrangement, self.slack(bar, cuts))
        return max(0, self.slack(bar, cuts) - self.bars[bar].rest_loss)

    def room_alone(self, item: int) -> int:
        """The least capacity that holds one piece."""
        piece, nesting = self.items[item], self.rules.nesting
        if nesting is None or piece.shape == NO_SHAPE:
            return piece.weight
        return piece.weight + nesting.shapes[piece.shape].excess_alone

    def most_on_bar(self, item: int, bar: int) -> int:
        """How many pieces of an item are of use on one bar. Mitred ones may not all fit."""
        piece = self.items[item]
        return min(self.bars[bar].capacity // piece.weight, self.rules.max_pieces, piece.demand)
