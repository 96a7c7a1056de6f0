"""What is to be cut, from what, on which saw. Every length is a whole number of nanometres."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from solver.errors import JobError
from solver.limits import (
    MAX_ANGLE,
    MAX_COST,
    MAX_PARTS,
    MAX_QUANTITY,
    MIN_ANGLE,
    check_length,
    within,
)
from solver.mitres import SQUARE, Turn, ends, least_length
from solver.settings import Material, Settings, StackBy


def _angle(degrees: object) -> Fraction:
    # A float counts as it is written: 22.1, not its binary neighbour.
    if isinstance(degrees, float | Decimal) and Decimal(degrees).is_finite():
        degrees = Fraction(str(degrees))
    # In whole numbers: comparing fractions is slow.
    above, below = degrees.as_integer_ratio() if isinstance(degrees, (int, Fraction)) else (0, 1)
    if not MIN_ANGLE * below <= above <= MAX_ANGLE * below:
        raise JobError("An angle must be from 10 to 170 degrees. 90 is square.")
    if above == 90 * below:
        return SQUARE
    return degrees if type(degrees) is Fraction else Fraction(above, below)


def _details(given: object) -> tuple[tuple[str, str], ...]:
    """From pairs or a mapping. Blank texts are left out, so that equal parts compare equal."""
    pairs = tuple(given.items()) if isinstance(given, Mapping) else given
    if isinstance(pairs, tuple | list):
        texts = {}
        for pair in pairs:
            match pair:
                case (header, text) if isinstance(header, str) and isinstance(text, str):
                    texts[header] = text
        if len(texts) == len(pairs):
            return tuple(pair for pair in texts.items() if pair[1].strip())
    raise JobError("Each detail of a part must be a text under a header of its own.")


@dataclass(frozen=True)
class Part:
    """One line of an order.

    `left` and `right` are the angles inside the piece, between each end and its bottom edge, in
    degrees. Priority 1 is first. `details` pairs the order's other headers with their texts.
    """

    label: str
    length: int
    quantity: int
    material: str = ""
    order: str = ""
    left: Fraction = SQUARE
    right: Fraction = SQUARE
    priority: int | None = None
    due: date | None = None
    details: tuple[tuple[str, str], ...] = ()

    def __post_init__(self) -> None:
        check_length(self.length)
        if not within(self.quantity, 1, MAX_QUANTITY):
            raise JobError("A quantity must be a whole number from 1 to 1,000,000.")
        if self.left is not SQUARE or self.right is not SQUARE:
            object.__setattr__(self, "left", _angle(self.left))
            object.__setattr__(self, "right", _angle(self.right))
        if self.priority is not None and not within(self.priority, 1):
            raise JobError("A priority must be a whole number, 1 or more. 1 is first.")
        if isinstance(self.due, datetime):
            object.__setattr__(self, "due", self.due.date())
        elif self.due is not None and not isinstance(self.due, date):
            raise JobError("A due date must be a date.")
        if self.details != ():
            object.__setattr__(self, "details", _details(self.details))

    @property
    def mitred(self) -> bool:
        """Whether either end is not square."""
        return (self.left, self.right) != (SQUARE, SQUARE)

    def cut_widths(self, kerf: int) -> tuple[int, int]:
        """What the cuts at its left and its right end take along the bar."""
        left, right = ends(self.left, self.right, kerf, 0)[Turn.NONE]
        return left.width, right.width

    def least_length(self, height: int) -> int:
        """In a material of this height, the ends of a shorter piece would cross."""
        return least_length(height, self.left, self.right)


@dataclass(frozen=True)
class Stock:
    """A bar length on hand. With no material it is offered, count and all, to each material.

    `location` and `lot` say where the bars lie and which melt they are of. No plan depends on them.
    """

    length: int
    count: int | None = None
    cost: Fraction | None = None
    material: str | None = None
    offcut: bool = False
    location: str = ""
    lot: str = ""

    def __post_init__(self) -> None:
        check_length(self.length)
        if self.count is not None and not within(self.count, 0):
            raise JobError("A count of bars must be a whole number, 0 or more.")
        if self.cost is not None and not 0 <= self.cost <= MAX_COST:
            raise JobError("A cost must be from 0 to 1,000,000,000,000.")

    def serves(self, material: str) -> bool:
        return self.material is None or self.material == material


@dataclass(frozen=True)
class OpenStack:
    """The stack that `part` goes to already stands at `place` (0 is A) and holds `pieces`."""

    part: int
    place: int
    pieces: int = 0


@dataclass(frozen=True)
class TakenBars:
    """Bars of stock line `stock` that are already used up for `material`."""

    stock: int
    material: str
    count: int


@dataclass(frozen=True)
class Underway:
    """How far cutting has come. `made` counts good pieces by part; parts past its end have none."""

    made: tuple[int, ...] = ()
    taken: tuple[TakenBars, ...] = ()
    open_stacks: tuple[OpenStack, ...] = ()


@dataclass(frozen=True)
class Job:
    """An order with its stock and settings. A plan covers what `underway` leaves to be cut."""

    parts: tuple[Part, ...]
    stock: tuple[Stock, ...]
    settings: Settings = field(default_factory=Settings)
    underway: Underway = Underway()
    material_table: tuple[Material, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "parts", tuple(self.parts))
        object.__setattr__(self, "stock", tuple(self.stock))
        object.__setattr__(self, "material_table", tuple(self.material_table))
        if not self.parts:
            raise JobError("The order has no parts.")
        if len(self.parts) > MAX_PARTS:
            raise JobError("An order can have at most 50,000 part lines.")
        self._check_underway()
        if self.material_table or self.settings.height or self.settings.clamp:
            self._check_materials()
            self._check_mitres()
            self._check_clamps()

    def _check_materials(self) -> None:
        names = Counter(line.name for line in self.material_table)
        if twice := [name for name, count in names.items() if count > 1]:
            raise JobError("The material table has {material} more than once.", material=twice[0])

    def _check_mitres(self) -> None:
        for line, part in enumerate(self.parts, 1):
            height = self.settings_for(part.material).height
            if height and part.length < part.least_length(height):
                raise JobError(
                    "Part line {line} is too short for its angles: at the height of its material, "
                    "its two ends would cross.",
                    line=line,
                )

    def _check_clamps(self) -> None:
        """Offcuts do not count: that they are all too short is no fault of the clamp."""
        longest: dict[str | None, tuple[int, int]] = {}
        for line, bar in enumerate(self.stock, 1):
            if not bar.offcut:
                longest[bar.material] = max(longest.get(bar.material, (0, 0)), (bar.length, line))
        for material in self.materials:
            length, line = max(longest.get(name, (0, 0)) for name in (None, material))
            saw = self.settings_for(material)
            if line and saw.clamp and saw.trim_start + saw.kerf + saw.clamp >= length:
                raise JobError(
                    "The clamp leaves nothing to cut, even of the longest bars, "
                    "those of stock line {line}.",
                    line=line,
                )

    def _check_underway(self) -> None:
        made, taken, stacks = self.underway.made, self.underway.taken, self.underway.open_stacks
        last_part, last_stock = len(self.parts) - 1, len(self.stock) - 1
        if not (
            len(made) <= len(self.parts)
            and all(within(count, 0) for count in made)
            and all(within(t.stock, 0, last_stock) and within(t.count, 0) for t in taken)
            and all(within(s.part, 0, last_part) and within(s.place, 0) for s in stacks)
            and len({s.place for s in stacks}) == len(stacks)
            and len({self.stack_of[s.part] for s in stacks}) == len(stacks)
        ):
            raise JobError("What is recorded as already cut does not match this order.")
        limit = self.settings.max_stacks
        if limit is not None and len(stacks) > limit:
            raise JobError(
                "{open} stacks are already open, but there is only room for {limit}.",
                open=len(stacks),
                limit=limit,
            )

    @cached_property
    def materials(self) -> tuple[str, ...]:
        """As the parts first name them."""
        return tuple(dict.fromkeys(part.material for part in self.parts))

    def settings_for(self, material: str) -> Settings:
        """The job's settings, with what the material table says of this material put in."""
        return self._own_settings.get(material, self.settings)

    @cached_property
    def _own_settings(self) -> dict[str, Settings]:
        return {line.name: line.applied_to(self.settings) for line in self.material_table}

    @cached_property
    def mitred(self) -> bool:
        return any(part.mitred for part in self.parts)

    @cached_property
    def stack_of(self) -> tuple[int, ...]:
        """For each part, the first part that shares its stack."""
        first: dict[object, int] = {}
        return tuple(first.setdefault(self._stack_key(i), i) for i in range(len(self.parts)))

    def _stack_key(self, index: int) -> object:
        part = self.parts[index]
        if self.settings.stack_by is StackBy.LENGTH:
            return part.material, part.length, part.left, part.right
        if self.settings.stack_by is StackBy.ORDER and part.order:
            return part.order
        return index

    @cached_property
    def urgency_of(self) -> tuple[int, ...]:
        """For each part, its stack's rank by urgency: 0 is first, and equally urgent ones tie."""
        by_stack: dict[int, tuple[bool, int, bool, date]] = {}
        for part, stack in zip(self.parts, self.stack_of, strict=True):
            own = part.priority is None, part.priority or 0, part.due is None, part.due or date.min
            by_stack[stack] = min(own, by_stack.get(stack, own))
        ranks = {key: rank for rank, key in enumerate(sorted(set(by_stack.values())))}
        return tuple(ranks[by_stack[stack]] for stack in self.stack_of)

    def made(self, part: int) -> int:
        """Good pieces of a part that were cut before this job's plan starts."""
        return self.underway.made[part] if part < len(self.underway.made) else 0

    def needed(self, part: int) -> int:
        return max(0, self.parts[part].quantity - self.made(part))

    def allowed(self, part: int) -> int:
        """The most pieces of a part that a plan may cut, surplus included."""
        quantity = self.parts[part].quantity
        extra = quantity * self.settings.surplus // 100 if self.settings.surplus else 0
        return max(0, quantity + extra - self.made(part))

    def available(self, stock: int, material: str) -> int | None:
        """Bars of a stock line left for a material; None is as many as needed."""
        line = self.stock[stock]
        if not line.serves(material):
            return 0
        return None if line.count is None else max(0, line.count - self._taken[stock, material])

    @cached_property
    def _taken(self) -> Counter[tuple[int, str]]:
        taken: Counter[tuple[int, str]] = Counter()
        for bars in self.underway.taken:
            taken[bars.stock, bars.material] += bars.count
        return taken

    def longest_stock(self, material: str) -> int:
        """Of the stock lines that serve a material, used up or not; 0 if there are none."""
        return max(self._longest_stock[None], self._longest_stock[material])

    @cached_property
    def _longest_stock(self) -> Counter[str | None]:
        longest: Counter[str | None] = Counter()
        for line in self.stock:
            longest[line.material] = max(longest[line.material], line.length)
        return longest

    def bar_cost(self, stock: int) -> Fraction:
        """A stock line's cost, or else its length in the job's unit."""
        return self._bar_costs[stock]

    @cached_property
    def _bar_costs(self) -> tuple[Fraction, ...]:
        unit = self.settings.unit.nanometres
        return tuple(
            Fraction(line.length, unit) if line.cost is None else Fraction(line.cost)
            for line in self.stock
        )
