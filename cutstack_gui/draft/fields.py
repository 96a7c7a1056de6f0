"""The kinds of field, and how a value of each is typed, shown, printed, stored and exported."""

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any, ClassVar, TypeVar

from cutstack_gui.dates import format_date, parse_date
from cutstack_gui.draft.yes_no import yes_or_no
from cutstack_gui.i18n import format_number, language, percent_text, tr
from cutstack_gui.lengths import (
    format_length,
    parse_length,
    parse_number,
    small_unit,
    to_decimal,
    typed_length,
)
from solver import MAX_ANGLE, MAX_LENGTH, MIN_ANGLE, Unit

_RATIO = re.compile(r"\d{1,200}(/[1-9]\d{0,200})?")
_LARGEST_TYPED = 10**12
_EXPORTED_PLACES = 12
_ANGLE_PLACES = 4

T = TypeVar("T")


@dataclass(frozen=True, order=True)
class Unread:
    """Text that is not a valid value. It is kept until someone puts it right."""

    text: str


Details = tuple[tuple[str, str], ...]
Cell = str | int | Fraction | bool | date | Details | tuple[int, ...] | Unread | None


@dataclass(frozen=True, eq=False)
class Field(ABC):
    """A column or a setting. `name` is that of the solver's attribute, and of its stored key."""

    name: str
    title: str
    help: str = ""
    _: KW_ONLY
    default: Cell = None
    required: bool = False
    # What it means to leave it empty, shown in grey.
    blank_means: str = ""
    # The first job file format that has it. See `schema.entries`.
    since: int = 1
    # Whether the table hides its column until a row has a value, or the operator asks for it.
    optional: bool = False
    # A field with the same default. Where either is set, both are stored, exported and shown.
    partner: str = ""
    # Whether pieces that differ in it are different pieces, so that none counts for the other.
    identity: bool = True
    # Whether it changes what happens at the saw, and so the ID on the sheets.
    in_plan_id: bool = True
    # Whether orders are read for it, and the headers that name it besides its title.
    imported: bool = True
    headers: tuple[str, ...] = ()
    # Of its column in a workbook, in characters.
    width: int = 14
    # A setting is under "More settings", and on paper only when it is set, unless these say so.
    folded: bool = True
    always_printed: bool = False

    numeric: ClassVar[bool] = False
    stored_as: ClassVar[type] = str

    def heading(self, unit: Unit) -> str:
        return tr(self.title)

    def cell_in(self, record: object) -> Any:
        return getattr(record, self.name)

    def put(self, row: Any, cell: Cell) -> Any:
        """The row, with this cell."""
        return row._replace(**{self.name: cell})

    def read(self, text: str, unit: Unit) -> Cell:
        """What was typed, as a value or else as `Unread`."""
        text = " ".join(text.split())
        try:
            return self.checked(self.parse(text, unit)) if text else self.default
        except ValueError:
            return Unread(text)

    def mistake(self, cell: Cell, unit: Unit) -> str | None:
        if self.required and (cell is None or cell == ""):
            return tr("This must be filled in.")
        if not isinstance(cell, Unread):
            return None
        try:
            self.checked(self.parse(cell.text, unit))
        except ValueError as error:
            return str(error)
        # The unit or the language has changed since, and with it what the text would mean.
        return tr("Type this again.")

    def show(self, cell: Cell, unit: Unit) -> str:
        """As it would be typed."""
        if isinstance(cell, Unread):
            return cell.text
        return "" if cell is None else self._show(cell, unit)

    def displayed(self, cell: Cell, unit: Unit) -> str:
        """In a table, while it is not being edited. It may be rounded."""
        return self.show(cell, unit)

    def to_stored(self, cell: Cell) -> Any:
        if isinstance(cell, Unread):
            return {"typed": cell.text}
        return None if cell is None else self._to_stored(cell)

    def from_stored(self, value: Any) -> Cell:
        """Raises ValueError, TypeError or KeyError for what `to_stored` cannot have given."""
        return None if value is None and self.default is None else self._from_stored(value)

    @abstractmethod
    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> Any:
        """Raises ValueError with the cause. The limits are left to `checked`."""

    def checked(self, value: Any) -> Any:
        return value

    def printed(self, value: Any, unit: Unit) -> str:
        return self._show(value, unit)

    def exported(self, value: Any, unit: Unit) -> Any:
        """For a workbook or the JSON, where a number stays a number."""
        return value

    def _show(self, value: Any, unit: Unit) -> str:
        return str(value)

    def _to_stored(self, value: Any) -> Any:
        return value

    def _from_stored(self, value: Any) -> Any:
        return expect(self.stored_as, value)


class TextField(Field):
    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> str:
        return text


class TickField(Field):
    stored_as = bool

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> bool:
        return bool(yes_or_no(text))

    def _show(self, value: bool, unit: Unit) -> str:
        return "x" if value else ""


@dataclass(frozen=True, eq=False, kw_only=True)
class ChoiceField(Field):
    """`choices` gives each value's title."""

    choices: Mapping[Any, str]

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> Any:
        if text not in self.choices:
            raise ValueError(tr("Choose this again."))
        return next(value for value in self.choices if value == text)

    def printed(self, value: Any, unit: Unit) -> str:
        return tr(self.choices[value])

    def _from_stored(self, value: Any) -> Any:
        return stored_unread(value) or self.parse(value, Unit.MM)


@dataclass(frozen=True, eq=False, kw_only=True)
class NumberField(Field):
    """Without `most`, only typing has a ceiling: the solver takes any number."""

    least: int = 0
    most: int | None = None

    numeric: ClassVar[bool] = True
    metavar: ClassVar[str]

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> Any:
        return parse_number(text, decimal_mark)

    def checked(self, value: Any) -> Any:
        if not self.least <= value <= (self.most or _LARGEST_TYPED):
            raise self._out_of_range()
        return value

    def _out_of_range(self) -> ValueError:
        return ValueError(tr("Type a number from {least} to {most}.", **self._limits()))

    def _limits(self) -> dict[str, str]:
        most = self.most or _LARGEST_TYPED
        return {"least": format_number(self.least), "most": format_number(most)}

    def _from_stored(self, value: Any) -> Cell:
        if unread := stored_unread(value):
            return unread
        number = self._stored_number(value)
        if number < self.least or (self.most and number > self.most):
            raise ValueError(value)
        return number

    def _stored_number(self, value: Any) -> int | Fraction:
        return expect(int, value)


@dataclass(frozen=True, eq=False, kw_only=True)
class LengthField(NumberField):
    most: int | None = MAX_LENGTH
    metavar = "LENGTH"

    def heading(self, unit: Unit) -> str:
        return f"{tr(self.title)} ({unit})"

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> int:
        return parse_length(text, unit, decimal_mark)

    def printed(self, value: int, unit: Unit) -> str:
        return typed_length(value, unit, with_unit=True)

    def displayed(self, cell: Cell, unit: Unit) -> str:
        return format_length(cell, unit) if isinstance(cell, int) else self.show(cell, unit)

    def exported(self, value: int | None, unit: Unit) -> Decimal | None:
        return None if value is None else to_decimal(value, unit)

    def _show(self, value: int, unit: Unit) -> str:
        return typed_length(value, unit)

    def _out_of_range(self) -> ValueError:
        return ValueError(tr("A length must be more than 0 and at most 1 km."))


class SmallLengthField(LengthField):
    """Typed and shown in mm or inches. `parse` and `exported` keep the unit that they are given."""

    def heading(self, unit: Unit) -> str:
        return super().heading(small_unit(unit))

    def read(self, text: str, unit: Unit) -> Cell:
        return super().read(text, small_unit(unit))

    def mistake(self, cell: Cell, unit: Unit) -> str | None:
        return super().mistake(cell, small_unit(unit))

    def printed(self, value: int, unit: Unit) -> str:
        return super().printed(value, small_unit(unit))

    def displayed(self, cell: Cell, unit: Unit) -> str:
        return self.show(cell, unit)

    def _show(self, value: int, unit: Unit) -> str:
        return super()._show(value, small_unit(unit))


class CountField(NumberField):
    metavar = "N"

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> int:
        if (number := parse_number(text, decimal_mark)).denominator != 1:
            raise self._out_of_range()
        return int(number)

    def printed(self, value: int, unit: Unit) -> str:
        return format_number(value)

    def _out_of_range(self) -> ValueError:
        return ValueError(tr("Type a whole number from {least} to {most}.", **self._limits()))


@dataclass(frozen=True, eq=False, kw_only=True)
class AmountField(NumberField):
    """An exact fraction, such as a cost."""

    most: int | None = _LARGEST_TYPED
    metavar = "C"

    def printed(self, value: Fraction, unit: Unit) -> str:
        return format_number(float(value), 2)

    def exported(self, value: Fraction | None, unit: Unit) -> Decimal | None:
        return None if value is None else as_decimal(value)

    def _show(self, value: Fraction, unit: Unit) -> str:
        digits = (Decimal(value.numerator) / value.denominator).normalize()
        return f"{digits:f}".replace(".", language().decimal_mark)

    def _to_stored(self, value: Fraction) -> str:
        return str(value)

    def _stored_number(self, value: Any) -> Fraction:
        return stored_ratio(value)


class PercentField(AmountField):
    metavar = "PERCENT"

    def heading(self, unit: Unit) -> str:
        return f"{tr(self.title)} (%)"

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> Fraction:
        return parse_number(text.removesuffix("%"), decimal_mark)

    def printed(self, value: Fraction, unit: Unit) -> str:
        return percent_text(float(value / 100))


@dataclass(frozen=True, eq=False, kw_only=True)
class AngleField(AmountField):
    """In degrees."""

    least: int = MIN_ANGLE
    most: int | None = MAX_ANGLE
    metavar = "DEGREES"

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> Fraction:
        # No angle has thousands, so either mark is for decimals. Iberian keyboards offer º for °.
        return parse_number(text.strip().rstrip("°º˚"), "," if "," in text else ".")

    def printed(self, value: Fraction, unit: Unit) -> str:
        return self._show(value, unit)

    def _show(self, value: Fraction, unit: Unit) -> str:
        return super()._show(round(value, _ANGLE_PLACES), unit) + "°"

    def _stored_number(self, value: Any) -> Fraction:
        # The default itself, which a long order is compared with many times over.
        angle = stored_ratio(value)
        return (
            self.default if isinstance(self.default, Fraction) and angle == self.default else angle
        )

    def _out_of_range(self) -> ValueError:
        return ValueError(tr("An angle must be from 10 to 170 degrees. 90 is square."))


class PriorityField(CountField):
    def _out_of_range(self) -> ValueError:
        return ValueError(tr("A priority must be a whole number, 1 or more. 1 is first."))


class DateField(Field):
    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> date:
        return parse_date(text)

    def _show(self, value: date, unit: Unit) -> str:
        return format_date(value)

    def _to_stored(self, value: date) -> str:
        return value.isoformat()

    def _from_stored(self, value: Any) -> Cell:
        return stored_unread(value) or date.fromisoformat(value)


class DetailsField(Field):
    """Texts under the user's own headers. A table gives each a column: see `draft.details`."""

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> Details:
        return ((tr(self.title), text),)

    def exported(self, value: Details, unit: Unit) -> dict[str, str]:
        return dict(value)

    def _show(self, value: Details, unit: Unit) -> str:
        return " · ".join(f"{header}: {text}" for header, text in value)

    def _to_stored(self, value: Details) -> dict[str, str]:
        return dict(value)

    def _from_stored(self, value: Any) -> Details:
        return tuple(pair for pair in expect(dict, value).items() if expect(str, pair[1]).strip())


def as_decimal(amount: Fraction) -> Decimal:
    return Decimal(f"{round(amount * 10**_EXPORTED_PLACES)}e-{_EXPORTED_PLACES}")


def stored_ratio(text: str) -> Fraction:
    if not _RATIO.fullmatch(text):
        raise ValueError(text)
    return Fraction(text)


def expect(kind: type[T], value: object) -> T:
    """A stored value of exactly this type: JSON's true must not pass for 1."""
    if not isinstance(value, kind) or type(value) is not kind:
        raise TypeError(value)
    return value


def stored_unread(value: Any) -> Unread | None:
    return Unread(expect(str, value["typed"])) if isinstance(value, dict) else None
