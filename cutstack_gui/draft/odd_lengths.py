"""Kerfs, trims, heights and the like that no shop is likely to have, and what was meant."""

from dataclasses import dataclass
from fractions import Fraction

from cutstack_gui.i18n import tr
from cutstack_gui.lengths import is_imperial, small_unit, typed_length
from solver import Unit

_MM = Unit.MM.nanometres
# A guess in the other system of units must be this much nearer to the typical length to win.
_FOREIGN_HANDICAP = 1.5


@dataclass(frozen=True)
class _Range:
    """In mm. A guess is offered only within `spread` times the typical length, either way."""

    least: float
    typical: float
    most: float
    spread: float
    units: tuple[Unit, ...] = ()  # besides mm, m and inches, in which it may have been meant


_TRIM = _Range(0.2, 10, 600, spread=10)
_RANGES = {
    "kerf": _Range(0.2, 3, 16, spread=4),
    "trim_start": _TRIM,
    "trim_end": _TRIM,
    "clamp": _Range(1, 100, 2500, spread=10),
    "height": _Range(2, 60, 2000, spread=10),
    "bars": _Range(300, 6000, 100_000, spread=3, units=(Unit.FT,)),
}


@dataclass(frozen=True)
class OddLength:
    """`meant` is the same number in another unit, where that gives a usual length."""

    length: int
    unit: Unit
    too_large: bool
    meant: int | None

    def sentence(self, title: str) -> str:
        """`title` names the setting: in the user's language, or as an option."""
        length = self.shown(self.length)
        if self.too_large:
            text = tr("{name}: {length} is unusually large.", name=title, length=length)
        else:
            text = tr("{name}: {length} is unusually small.", name=title, length=length)
        if self.meant is None:
            return text
        return text + " " + tr("Did you mean {length}?", length=self.shown(self.meant))

    def shown(self, length: int) -> str:
        """In the job's system of units, unless only the other one gives a round figure."""
        own = small_unit(self.unit)
        other = Unit.MM if own is Unit.IN else Unit.IN
        texts = [typed_length(length, unit, with_unit=True) for unit in (own, other)]
        return texts[1] if len(texts[0]) >= 2 * len(texts[1]) else texts[0]


def odd_length(name: str, value: object, unit: Unit) -> OddLength | None:
    """For the setting or the material's field of that name, in a job in `unit`. 0 is not odd."""
    if type(value) is tuple:
        return next(filter(None, (odd_length(name, each, unit) for each in value)), None)
    usual = _RANGES.get(name)
    if usual is None or type(value) is not int or not value:
        return None
    if usual.least <= value / _MM <= usual.most:
        return None
    return OddLength(value, unit, value / _MM > usual.most, _likely(value, unit, usual))


def _likely(length: int, unit: Unit, usual: _Range) -> int | None:
    guesses = []
    for read_as in {unit, small_unit(unit)}:
        number = Fraction(length, read_as.nanometres)
        for meant_as in {unit, Unit.MM, Unit.M, Unit.IN, *usual.units}:
            guess = number * meant_as.nanometres
            ratio = guess / _MM / usual.typical
            distance = max(ratio, 1 / ratio)
            if guess.denominator == 1 and distance <= usual.spread:
                is_foreign = is_imperial(meant_as) != is_imperial(unit)
                guesses.append((distance * (_FOREIGN_HANDICAP if is_foreign else 1), int(guess)))
    return min(guesses)[1] if guesses else None
