"""The kinds of field that only the material table has."""

import re
from fractions import Fraction
from typing import Any, ClassVar

from cutstack_gui.draft.fields import AmountField, Cell, Field, expect, stored_unread
from cutstack_gui.draft.length_lists import parse_lengths
from cutstack_gui.draft.yes_no import yes_or_no
from cutstack_gui.i18n import tr
from cutstack_gui.lengths import (
    decimal_mark_shown,
    is_imperial,
    is_round,
    parse_number,
    split_amount,
    tidy,
    typed_length,
    unit_named,
)
from solver import MAX_LENGTH, Unit

BAR = "bar"
KILOGRAMS = {"kg": Fraction(1), "t": Fraction(1000), "lb": Fraction("0.45359237")}
_PRICED_BY = (BAR, Unit.M.value, Unit.FT.value, *KILOGRAMS)
_SPELLINGS = {
    BAR: "bar bars each ea pc pcs piece length stange stück stk st barra pieza ud peça un",
    "kg": "kg kgs kilo kilogram kilogramm kilogramo quilo",
    "t": "t to tonne tonnes tonelada",
    "lb": "lb lbs pound pounds libra #",
}
_MEASURES = {word: name for name, words in _SPELLINGS.items() for word in words.split()}
_PER = re.compile(r".*(?:/|\b(?:per|pro|por|je|by) )")
_WEIGHT_UNIT = re.compile(
    r"(?<![^\W\d])(kgs?|g|lbs?)\.? ?(?:/|per |pro |por |je ) ?([^\W\d]+)(?![\w²³])"
)
_HEAVIEST = 10**6  # kg a metre
_WEIGHT_PLACES = 5


def weight_unit(unit: Unit) -> str:
    return "lb/ft" if is_imperial(unit) else "kg/m"


def weight_unit_in(text: str) -> Fraction | None:
    """In kg a metre, the `lb/ft` or the like that a text names."""
    found = _WEIGHT_UNIT.search(tidy(text))
    if found is None or (per := unit_named(found[2])) is None:
        return None
    mass = Fraction(1, 1000) if found[1] == "g" else KILOGRAMS[_MEASURES[found[1]]]
    return mass * Unit.M.nanometres / per.nanometres


def _usual_weight_unit(unit: Unit) -> Fraction:
    return weight_unit_in(weight_unit(unit)) or Fraction(1)


class WeightField(AmountField):
    """Kept in kg a metre, and typed in that or in pounds a foot."""

    def heading(self, unit: Unit) -> str:
        return f"{tr(self.title)} ({weight_unit(unit)})"

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> Fraction:
        return self.parse_in(text, _usual_weight_unit(unit))

    def parse_in(self, text: str, kg_a_metre: Fraction) -> Fraction:
        """`kg_a_metre` is the size of the unit, where the text names none."""
        amount, word = split_amount(text)
        stated = weight_unit_in(word) if word else kg_a_metre
        if not amount or stated is None:
            raise ValueError(tr("“{text}” is not a weight in kg/m or lb/ft.", text=text))
        # Tables give three decimals, as in 1.578, and no bar weighs thousands.
        mark = decimal_mark_shown(amount) or ("," if "," in amount else ".")
        return parse_number(amount, mark) * stated

    def checked(self, value: Any) -> Any:
        if not 0 < value <= _HEAVIEST:
            raise ValueError(tr("A weight must be more than 0 and at most 1,000,000 kg a metre."))
        return value

    def printed(self, value: Fraction, unit: Unit) -> str:
        return f"{self._show(value, unit)} {weight_unit(unit)}"

    def _show(self, value: Fraction, unit: Unit) -> str:
        return super()._show(round(value / _usual_weight_unit(unit), _WEIGHT_PLACES), unit)

    def _stored_number(self, value: Any) -> Any:
        return self.checked(super()._stored_number(value))


class WordField(Field):
    """Holds one of a few values, each of which is typed as a word."""

    values: ClassVar[tuple[Any, ...]]

    def suggestions(self) -> list[str]:
        return [self._show(value, Unit.MM) for value in self.values]

    def _from_stored(self, value: Any) -> Any:
        if unread := stored_unread(value):
            return unread
        return self.values[self.values.index(expect(self.stored_as, value))]


class YesNoField(WordField):
    """Unlike a tick, it can be left open."""

    values = (True, False)
    stored_as = bool

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> bool:
        if (answer := yes_or_no(text)) is None:
            raise ValueError(tr("“{text}” is neither yes nor no.", text=text))
        return answer

    def _show(self, value: bool, unit: Unit) -> str:
        return tr("yes") if value else tr("no")


class PerField(WordField):
    """What a price is for: a bar, a unit of length or a unit of weight."""

    values = _PRICED_BY

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> str:
        word = _PER.sub("", tidy(text)).strip(" .")
        measure = BAR if word == tidy(tr("bar")) else _MEASURES.get(word) or unit_named(word)
        if measure not in self.values:
            choices = ", ".join(self.suggestions())
            raise ValueError(
                tr("A price is per one of {choices}, not “{text}”.", choices=choices, text=text)
            )
        return str(measure)

    def _show(self, value: str, unit: Unit) -> str:
        return tr("bar") if value == BAR else value


class LengthsField(Field):
    numeric = True

    def heading(self, unit: Unit) -> str:
        return f"{tr(self.title)} ({unit})"

    def parse(self, text: str, unit: Unit, decimal_mark: str | None = None) -> tuple[int, ...]:
        return parse_lengths(text, unit, decimal_mark)

    def checked(self, value: tuple[int, ...]) -> tuple[int, ...]:
        if not (value and all(0 < length <= MAX_LENGTH for length in value)):
            raise ValueError(tr("A length must be more than 0 and at most 1 km."))
        return value

    def printed(self, value: tuple[int, ...], unit: Unit) -> str:
        return "; ".join(typed_length(length, unit, with_unit=True) for length in value)

    def _show(self, value: tuple[int, ...], unit: Unit) -> str:
        # A unit at the end of a list may be taken for all of it.
        is_mixed = not all(is_round(length, unit) for length in value)
        return "; ".join(typed_length(length, unit, with_unit=is_mixed) for length in value)

    def _to_stored(self, value: tuple[int, ...]) -> list[int]:
        return list(value)

    def _from_stored(self, value: Any) -> Cell:
        if unread := stored_unread(value):
            return unread
        return self.checked(tuple(expect(int, length) for length in expect(list, value)))
