"""The saw and the floor, and the materials for which some of it differs."""

from dataclasses import dataclass, fields, replace
from enum import StrEnum
from fractions import Fraction

from solver.errors import JobError
from solver.limits import MAX_COST, MAX_LENGTH, MAX_WEIGHT, check_length, within


class Unit(StrEnum):
    MM = "mm"
    CM = "cm"
    M = "m"
    IN = "in"
    FT = "ft"

    @property
    def nanometres(self) -> int:
        return _NANOMETRES[self]


_NANOMETRES = {"mm": 10**6, "cm": 10**7, "m": 10**9, "in": 25_400_000, "ft": 304_800_000}


class StackBy(StrEnum):
    PART = "part"
    LENGTH = "length"
    ORDER = "order"


class Prefer(StrEnum):
    """What decides between plans of equal cost."""

    SETUPS = "setups"
    OFFCUTS = "offcuts"


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The saw and the floor. `surplus` is a percentage; `None` means no limit, or no offcuts.

    `height` and `turn` hold for each material that does not state its own.
    """

    unit: Unit = Unit.MM
    kerf: int = 0
    trim_start: int = 0
    trim_end: int = 0
    max_stacks: int | None = None
    stack_by: StackBy = StackBy.PART
    max_pieces: int | None = None
    surplus: Fraction = Fraction(0)
    setup_cost: Fraction = Fraction(0)
    min_offcut: int | None = None
    clamp: int = 0
    height: int | None = None
    turn: bool = False
    nest_mitres: bool = False
    prefer: Prefer = Prefer.SETUPS
    urgent_first: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "unit", Unit(self.unit))
        object.__setattr__(self, "stack_by", StackBy(self.stack_by))
        object.__setattr__(self, "prefer", Prefer(self.prefer))
        if not all(within(n, 0, MAX_LENGTH) for n in (self.kerf, self.trim_start, self.trim_end)):
            raise JobError("The kerf and the trims must be from 0 to 1 km.")
        if self.max_stacks is not None and not within(self.max_stacks, 1):
            raise JobError("There must be room for at least 1 stack.")
        if self.max_pieces is not None and not within(self.max_pieces, 1):
            raise JobError("A bar must be allowed at least 1 piece.")
        if not 0 <= self.surplus <= 1000:
            raise JobError("The surplus must be from 0 to 1,000 percent.")
        if not 0 <= self.setup_cost <= MAX_COST:
            raise JobError("A cost must be from 0 to 1,000,000,000,000.")
        if self.min_offcut is not None:
            check_length(self.min_offcut)
        if not within(self.clamp, 0, MAX_LENGTH):
            raise JobError("The clamp must be from 0 to 1 km.")
        if self.height is not None and not within(self.height, 1, MAX_LENGTH):
            raise JobError("A height must be more than 0 and at most 1 km.")
        if not all(type(tick) is bool for tick in (self.turn, self.nest_mitres, self.urgent_first)):
            raise JobError("A setting that is either on or off must be True or False.")


@dataclass(frozen=True)
class Material:
    """A line of the material table. `None` takes the job's setting. `weight` is in kg a metre."""

    name: str
    height: int | None = None
    turn: bool | None = None
    kerf: int | None = None
    trim_start: int | None = None
    trim_end: int | None = None
    clamp: int | None = None
    min_offcut: int | None = None
    weight: Fraction | None = None

    def __post_init__(self) -> None:
        self.applied_to(Settings())
        if self.weight is not None and not 0 < self.weight <= MAX_WEIGHT:
            raise JobError("A weight must be more than 0 and at most 1,000,000 kg a metre.")

    def applied_to(self, settings: Settings) -> Settings:
        own = {name: value for name in _OVERRIDES if (value := getattr(self, name)) is not None}
        return replace(settings, **own)


_OVERRIDES = {each.name for each in fields(Material)} & {each.name for each in fields(Settings)}
