"""The kinds of value that can be typed into an order, and how each is read and shown."""

from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from fractions import Fraction

from cutstack_gui.i18n import format_number, language, tr
from cutstack_gui.lengths import format_length, parse_length, parse_number
from solver import MAX_LENGTH, Unit


@dataclass(frozen=True, order=True)
class Unread:
    """Typed text that is not a valid value. It is kept until someone puts it right."""

    text: str


Cell = str | int | Fraction | bool | Unread | None

_TICKED = ("1", "x", "✓", "true", "yes")


class ValueType(Enum):
    TEXT = auto()
    LENGTH = auto()
    COUNT = auto()
    AMOUNT = auto()
    TICK = auto()


@dataclass(frozen=True)
class Field:
    """A column or a setting. `empty` is what it holds when nothing is typed."""

    name: str
    title: str
    kind: ValueType
    least: int = 0
    most: int = MAX_LENGTH
    required: bool = False
    empty: Cell = None

    @property
    def numeric(self) -> bool:
        return self.kind in (ValueType.LENGTH, ValueType.COUNT, ValueType.AMOUNT)

    def read(self, text: str, unit: Unit) -> Cell:
        text = " ".join(text.split())
        if not text:
            return self.empty
        try:
            return self._parse(text, unit)
        except ValueError:
            return Unread(text)

    def show(self, cell: Cell, unit: Unit) -> str:
        if cell is None:
            return ""
        if isinstance(cell, Unread):
            return cell.text
        if isinstance(cell, bool):
            return "x" if cell else ""
        if isinstance(cell, Fraction):
            digits = (Decimal(cell.numerator) / cell.denominator).normalize()
            return f"{digits:f}".replace(".", language().decimal_mark)
        if isinstance(cell, int) and self.kind is ValueType.LENGTH:
            return format_length(cell, unit)
        return str(cell)

    def mistake(self, cell: Cell, unit: Unit) -> str | None:
        if cell is None and self.required:
            return tr("This must be filled in.")
        if not isinstance(cell, Unread):
            return None
        try:
            self._parse(cell.text, unit)
        except ValueError as error:
            return str(error)
        # The unit or the language has changed since, and with it what the text would mean.
        return tr("Type this again.")

    def _parse(self, text: str, unit: Unit) -> Cell:
        match self.kind:
            case ValueType.TEXT:
                return text
            case ValueType.TICK:
                return text.casefold() in _TICKED
            case ValueType.LENGTH:
                length = parse_length(text, unit)
                if not self.least <= length <= self.most:
                    raise ValueError(tr("A length must be more than 0 and at most 1 km."))
                return length
        number = parse_number(text)
        limits = {"least": format_number(self.least), "most": format_number(self.most)}
        if self.kind is ValueType.COUNT:
            if number.denominator != 1 or not self.least <= number <= self.most:
                raise ValueError(tr("Type a whole number from {least} to {most}.", **limits))
            return int(number)
        if not self.least <= number <= self.most:
            raise ValueError(tr("Type a number from {least} to {most}.", **limits))
        return number
