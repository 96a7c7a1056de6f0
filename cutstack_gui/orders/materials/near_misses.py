"""An order's materials that the material table lacks, although it has a name much like theirs."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from cutstack_gui.draft.material_schema import OWN_SETTINGS
from cutstack_gui.draft.materials import rows_for
from cutstack_gui.draft.rows import Row
from cutstack_gui.i18n import tr
from cutstack_gui.orders.detect.vocabulary import fold
from cutstack_gui.orders.rows.materials import spelling_key

_ALIKE = 0.85  # Anodised and Anodized pass; HEA and HEB do not
_NEAR = 3


class NearMiss(NamedTuple):
    material: str
    row: Row

    def __str__(self) -> str:
        return tr(
            "The material table has “{like}”, but not “{material}”, which gets the saw's settings.",
            like=self.row.name,
            material=self.material,
        )


def near_misses(materials: Sequence[str], rows: Sequence[Row]) -> Iterator[NearMiss]:
    """Only where the row that is missed would have changed how the material is cut."""
    telling = {r.name: r for r in rows if any(getattr(r, n) is not None for n in OWN_SETTINGS)}
    known = rows_for(materials, rows) if telling else materials
    unknown = [material for material in materials if material and material not in known]
    table = _Names(telling if unknown else ())
    for material in unknown:
        if like := next(table.like(material), None):
            yield NearMiss(material, telling[like])


class _Names:
    def __init__(self, names: Iterable[str]) -> None:
        self._by_words: dict[str, str] = {}
        self._by_start: dict[str, str] = {}
        spelled = []
        for name in names:
            spelled.append((_figures(name), _letters(name), name))
            self._by_words.setdefault(fold(name), name)
            for start in _starts(name):
                self._by_start.setdefault(start, name)
        self._sorted = {
            way: sorted((figures, letters[::way], name) for figures, letters, name in spelled)
            for way in (1, -1)
        }

    def like(self, material: str) -> Iterator[str]:
        """Those with its figures and nearly its letters, or with words more or fewer at the end."""
        yield from self._misspelled(_figures(material), _letters(material))
        yield from filter(None, map(self._by_words.get, _starts(material)))
        yield from filter(None, [self._by_start.get(fold(material))])

    def _misspelled(self, figures: str, letters: str) -> list[str]:
        """The likeliest first.

        A slip leaves the start or the end of a name whole. So only its neighbours are compared,
        in the names sorted from either end.
        """
        ratios = {}
        for way, names in self._sorted.items():
            at = bisect_left(names, (figures, letters[::way]))
            for its_figures, its_letters, name in names[max(0, at - _NEAR) : at + _NEAR]:
                if its_figures == figures and name not in ratios:
                    pair = SequenceMatcher(None, letters, its_letters[::way])
                    ratios[name] = pair.ratio() if pair.quick_ratio() >= _ALIKE else 0
        return sorted((n for n in ratios if ratios[n] >= _ALIKE), key=lambda n: -ratios[n])


def _figures(name: str) -> str:
    return "".join(filter(str.isdecimal, spelling_key(name)))


def _letters(name: str) -> str:
    return re.sub(r"[\d.]", "", spelling_key(name))


def _starts(name: str) -> list[str]:
    words = fold(name).split()
    return [" ".join(words[:count]) for count in range(len(words) - 1, 0, -1)]
