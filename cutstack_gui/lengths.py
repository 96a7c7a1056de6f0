"""Lengths and numbers as people type and read them. A length is a whole number of nanometres.

QLocale reads only one locale's decimals, as floats, and no fractions such as 55 3/4.
"""

import re
import unicodedata
from decimal import Decimal
from fractions import Fraction

from cutstack_gui.i18n import format_number, language, tr
from solver import MAX_LENGTH, Unit

_SPELLINGS = {
    Unit.MM: "mm мм 毫米 公厘 millimeter millimeters millimetre millimetres milímetros milimetros "
    'مم ملم มม ミリ מ"מ χιλ',
    Unit.CM: "cm см 厘米 公分 centimeter centimeters centimetre centimetres zentimeter "
    'centímetros centimetros سم ซม センチ ס"מ εκ',
    Unit.M: "m м 米 公尺 meter meters metre metres mètre mètres metro metros metri mt mts mtr "
    "lfm lm mb mét م متر ม เมตร メートル 미터 מטר μ",
    Unit.IN: '" in ins inch inches zoll pol polegadas pulg pulgadas po pouces 英寸',
    Unit.FT: "' ft foot feet lf pés pies pi pieds 英尺",
}
_UNITS = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}

_LOOKALIKES = str.maketrans(
    dict.fromkeys("′’‘´`", "'")
    | dict.fromkeys("″”“״", '"')
    | dict.fromkeys("−–—‑", "-")
    | {"⁄": "/"}
)
_FRACTION_SIGN = re.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+/")
_SIMPLE = re.compile(r"([0-9]{1,9})(?:[.,]([0-9]{1,2}))?")
_PLAIN = re.compile(r"\d*[.,]?\d+(?:e[-+]?\d{1,2})?|\d+[.,]")
_GROUPED = re.compile(r"([1-9]\d{0,2}([., '])(?:\d{2,3}\2)*\d{3})(?:(?!\2)([.,])(\d+))?")
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_FRACTION = re.compile(r"(?:(\d+)(?: ?[-+] ?| ))?(\d+) ?/ ?(\d+)")
_AMOUNT_AND_WORD = re.compile(r"(.*\d[.,]?) ?(\D*?)\.?")
_FEET_AND_INCHES = re.compile(r"(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?(\d.*)")
_FEET_DASH_INCHES = re.compile(r"(\d+) ?- ?(\d+(?:[ -]\d+/\d+)?)")
_LONGEST_TEXT = 60
_FINEST_FRACTION = 64


class LengthError(ValueError):
    """Text that is not a usable length or number. The message is for the operator."""


def tidy(text: str) -> str:
    """One spelling for the many spaces, primes, dashes and fraction signs."""
    if not text.isascii():
        text = _FRACTION_SIGN.sub(r" \g<0>", text.translate(_LOOKALIKES))
        text = unicodedata.normalize("NFKC", text).translate(_LOOKALIKES)
    return " ".join(text.lower().replace("''", '"').split())


def unit_named(word: str) -> Unit | None:
    return _UNITS.get(tidy(word).rstrip("."))


def split_amount(text: str) -> tuple[str, str]:
    """`2,4 m` gives `2,4` and `m`. Text with no figure gives no amount."""
    text = tidy(text)
    match = _AMOUNT_AND_WORD.fullmatch(text) if len(text) <= _LONGEST_TEXT else None
    return (match[1], match[2]) if match else ("", text)


def reads_either_way(amount: str) -> bool:
    """Whether the one mark in a number such as `1.250` could be for decimals or for thousands."""
    return _EITHER_WAY.fullmatch(amount) is not None


def decimal_mark_shown(amount: str) -> str | None:
    """The decimal mark that a number's own spelling proves, if it proves one."""
    if reads_either_way(amount):
        return None
    if grouped := _GROUPED.fullmatch(amount):
        return grouped[3] or {".": ",", ",": "."}.get(grouped[2])
    if _PLAIN.fullmatch(amount):
        return next((mark for mark in ".," if mark in amount), None)
    return None


def _value(amount: str, decimal_mark: str) -> Fraction | None:
    if amount.isdecimal():
        return Fraction(int(amount))
    if reads_either_way(amount) and decimal_mark not in amount:
        return Fraction(int(amount[:-4] + amount[-3:]))
    if _PLAIN.fullmatch(amount):
        return Fraction(Decimal(amount.replace(",", ".")))
    if grouped := _GROUPED.fullmatch(amount):
        return Fraction(Decimal(f"{grouped[1].replace(grouped[2], '')}.{grouped[4] or 0}"))
    if fraction := _FRACTION.fullmatch(amount):
        whole, above, below = (int(figures or 0) for figures in fraction.groups())
        # 113/16 is 1 13/16 or 11 3/16 with its space lost, and 1200/800 is two lengths.
        if above < below <= 2 * _FINEST_FRACTION:
            return whole + Fraction(above, below)
    return None


def parse_number(text: str, decimal_mark: str | None = None) -> Fraction:
    """A count or a cost, 0 or more. Only `1.250` and its like depend on the decimal mark."""
    amount = tidy(text)
    value = None
    if len(amount) <= _LONGEST_TEXT:
        value = _value(
            amount.removeprefix("-").removeprefix("+"), decimal_mark or language().decimal_mark
        )
    if value is None:
        raise LengthError(tr("“{text}” is not a number.", text=text.strip()))
    if value and amount.startswith("-"):
        raise LengthError(tr("“{text}” is less than 0.", text=text.strip()))
    return value


def _nanometres(amount: str, word: str, unit: Unit, decimal_mark: str) -> Fraction | None:
    stated = _UNITS.get(word)
    if word and stated is None:
        return None
    unit = stated or unit
    if (value := _value(amount, decimal_mark)) is not None:
        if unit is Unit.M and reads_either_way(amount):
            # Thousands of metres would be past the limit.
            value = Fraction(amount.replace(",", "."))
        return value * unit.nanometres
    mixed = _FEET_AND_INCHES.fullmatch(amount)
    if mixed is None and unit is Unit.FT and stated is None:
        mixed = _FEET_DASH_INCHES.fullmatch(amount)
    if mixed is None or stated not in (None, Unit.IN):
        return None
    inches = _value(mixed[2], "," if "," in mixed[2] else ".")
    if inches is None or (inches >= 12 and int(mixed[1])):
        return None
    return (12 * int(mixed[1]) + inches) * Unit.IN.nanometres


def parse_length(text: str, unit: Unit, decimal_mark: str | None = None) -> int:
    """Read `1180,5`, `2.4 m` or `4' 7 3/4"`. `unit` serves where the text names none."""
    if simple := _SIMPLE.fullmatch(text):  # nearly every cell of a large order
        length = int(simple[1] + (simple[2] or "").ljust(2, "0")) * unit.nanometres // 100
        if length <= MAX_LENGTH:
            return length
    amount, word = split_amount(text)
    size = amount.removeprefix("-").removeprefix("+")
    value = _nanometres(size, word, unit, decimal_mark or language().decimal_mark)
    if value is None:
        raise LengthError(tr("“{text}” is not a length.", text=text.strip()))
    if value and amount.startswith("-"):
        raise LengthError(tr("A length cannot be negative, as “{text}” is.", text=text.strip()))
    length = round(value)
    if length > MAX_LENGTH:
        raise LengthError(
            tr("A length can be at most 1 km, and “{text}” is more.", text=text.strip())
        )
    return length


def to_decimal(nm: int, unit: Unit) -> Decimal:
    """The exact number, or where that never ends, the shortest that gives `nm` back."""
    size = unit.nanometres
    for places in range(17):
        if nm * 10**places % size == 0:
            return Decimal(f"{nm * 10**places // size}e-{places}")
    places = 0
    while True:
        figures = round(Fraction(nm * 10**places, size))
        if round(Fraction(figures * size, 10**places)) == nm:
            return Decimal(f"{figures}e-{places}")
        places += 1


def _decimal_text(nm: int, unit: Unit) -> str:
    return f"{to_decimal(nm, unit):f}".replace(".", language().decimal_mark)


def _inch_text(nm: int) -> str:
    whole, rest = divmod(nm, Unit.IN.nanometres)
    fraction = Fraction(rest, Unit.IN.nanometres)
    if not rest or _FINEST_FRACTION % fraction.denominator:
        return _decimal_text(nm, Unit.IN)
    return f"{whole} {fraction}" if whole else str(fraction)


def _exact_text(nm: int, unit: Unit, *, with_unit: bool) -> str:
    """Feet always carry their marks.

    Thousands are not marked: at the saw, 1.250 must never be in doubt.
    """
    if unit is Unit.FT:
        feet, rest = divmod(nm, Unit.FT.nanometres)
        if not rest:
            return f"{feet}'"
        return f"{feet}' {_inch_text(rest)}\"" if feet else f'{_inch_text(rest)}"'
    if unit is Unit.IN:
        return _inch_text(nm) + ('"' if with_unit else "")
    return _decimal_text(nm, unit) + (f" {unit}" if with_unit else "")


def is_round(nm: int, unit: Unit) -> bool:
    """Whether someone who works in that unit's system could have typed it."""
    divisions = (10_000, 2 * _FINEST_FRACTION) if is_imperial(unit) else (1000,)
    return any(nm * parts % small_unit(unit).nanometres == 0 for parts in divisions)


def typed_length(nm: int, unit: Unit, *, with_unit: bool = False) -> str:
    """Exact, so that `parse_length` gives `nm` back: in the other system, if only that is round."""
    other = Unit.MM if is_imperial(unit) else Unit.IN
    if not is_round(nm, unit) and is_round(nm, other):
        return _exact_text(nm, other, with_unit=True)
    return _exact_text(nm, unit, with_unit=with_unit)


def format_length(nm: int, unit: Unit, *, with_unit: bool = False) -> str:
    """For the eye, and always in `unit`. Text that will be read back comes from `typed_length`.

    What is not round there ends at 0.001 in or 0.01 mm: down, so that what is said to fit does.
    """
    if not is_round(nm, unit):
        finest = small_unit(unit).nanometres // (1000 if is_imperial(unit) else 100)
        nm = nm - nm % finest or nm
    return _exact_text(nm, unit, with_unit=with_unit)


def is_imperial(unit: Unit) -> bool:
    return unit in (Unit.IN, Unit.FT)


def tape_mark(unit: Unit) -> int:
    """The finest length that is told where sines come into it: 0.1 mm or 1/64 in."""
    return Unit.IN.nanometres // 64 if is_imperial(unit) else Unit.MM.nanometres // 10


def small_unit(unit: Unit) -> Unit:
    """The one in which a kerf, a trim, a clamp or a height is typed and shown."""
    return Unit.IN if is_imperial(unit) else Unit.MM


def large_unit(unit: Unit) -> Unit:
    """The one in which sums of lengths are told."""
    return Unit.FT if is_imperial(unit) else Unit.M


def format_total(nm: int, unit: Unit) -> str:
    """A sum of lengths, rounded, in metres or in feet."""
    large = large_unit(unit)
    amount = nm / large.nanometres
    decimals = 3 if amount < 1 else 2 if amount < 100 else 1
    text = format_number(amount, decimals).rstrip("0").removesuffix(language().decimal_mark)
    return f"{text} {large}"
