"""What one header cell says about its column."""

import re
from functools import lru_cache
from typing import NamedTuple

from cutstack_gui.lengths import tidy, unit_named
from cutstack_gui.orders.detect.vocabulary import (
    DECOYS,
    FILLERS,
    HEADERS,
    PER_PIECE,
    PIECES,
    TOTALS,
    HeaderKind,
    fold,
    mentions,
)
from solver import Unit

_BRACKETS = re.compile(r"[(\[{<（【][^)\]}>）】]*[)\]}>）】]")
_WORD = re.compile(r"[^\W\d_]+[23]?|(?<![^\s(\[])['\"](?![^\s)\]])|\"$")
_LONGEST_HEADER = 80
_MEASURED = (
    HeaderKind.LENGTH,
    HeaderKind.QUANTITY,
    HeaderKind.STOCK_LENGTH,
    HeaderKind.STOCK_COUNT,
    HeaderKind.COST,
)
_TELLING = {
    kind: frozenset(
        term for term, (its, rank) in HEADERS.items() if its is kind and rank > 1 and term != "long"
    )
    for kind in (HeaderKind.LENGTH, HeaderKind.QUANTITY)
}


class Meaning(NamedTuple):
    """Rank 0 is a header that only contains a known word."""

    kind: HeaderKind
    rank: int


def unit_in(header: str) -> Unit | None:
    """The unit in `Length (mm)`, `Länge in cm`, `length_m` or `Length (ft-in)`."""
    units = [unit for word in _WORD.findall(tidy(header)) if (unit := unit_named(word))]
    # In "Length in mm", "in" is no unit; in "ft-in" and "mm (in)" the first one leads.
    if len(units) > 1 and units[0] is Unit.IN and not re.search(r"in\w* ?[(/]", tidy(header)):
        return units[1]
    return units[0] if units else None


def bare_words(header: str) -> list[str]:
    """Without its unit, and what stands in brackets."""
    return [word for word in fold(_BRACKETS.sub(" ", header)).split() if not unit_named(word)]


def _known(words: list[str]) -> Meaning | None:
    found = HEADERS.get(" ".join(words))
    return Meaning(*found) if found else None


def _without(words: list[str], *lists: frozenset[str]) -> list[str]:
    return [word for word in words if not any(word in listed for listed in lists)]


def _measure_named_in(words: list[str]) -> HeaderKind | None:
    text = " ".join(words)
    if mentions(text, _TELLING[HeaderKind.LENGTH]) or any(word.endswith("lange") for word in words):
        return HeaderKind.LENGTH
    return HeaderKind.QUANTITY if mentions(text, _TELLING[HeaderKind.QUANTITY]) else None


@lru_cache(maxsize=4096)
def meaning_of(header: str) -> Meaning | None:
    if not header or len(header) > _LONGEST_HEADER:
        return None
    header = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", header)  # CutLength
    every_word = fold(header).split()
    words = bare_words(header)
    measure = _measure_named_in(words)
    summed = mentions(header, TOTALS) or any(word.startswith("gesamt") for word in every_word)
    if measure and (mentions(header, DECOYS) or (summed and measure is HeaderKind.LENGTH)):
        return Meaning(HeaderKind.DECOY, 0)
    if found := _known(every_word) or _known(words) or _known(_without(words, FILLERS)):
        return found
    core = _without(words, FILLERS, PER_PIECE, TOTALS if measure else frozenset())
    found = _known(core) or _known(_without(core, PIECES))
    if found and found.kind in _MEASURED and found.rank > 1:
        return found
    if found := _agreed(_without(words, FILLERS), every_word):
        return found
    if measure is None:
        return None
    # Length A, Length 2: the legs of a bent bar.
    a_leg = any(len(word) == 1 and word.isascii() and word != "l" for word in words)
    return Meaning(HeaderKind.DECOY if a_leg else measure, 0)


def _agreed(words: list[str], every_word: list[str]) -> Meaning | None:
    """`Länge / Length` says one thing twice, and `Profile type` narrows it down."""
    found = [_known([word]) for word in words]
    if not found:
        # Nothing but fillers, as in "Ref. no."
        return Meaning(HeaderKind.LABEL, 1) if every_word and set(every_word) <= FILLERS else None
    known = [meaning for meaning in found if meaning]
    if len(known) < len(found):
        return None
    if len({meaning.kind for meaning in known}) == 1:
        return max(known, key=lambda meaning: meaning.rank)
    if any(meaning.kind in _MEASURED for meaning in known):
        return None
    general = (HeaderKind.LABEL, HeaderKind.DESCRIPTION, HeaderKind.TYPE, HeaderKind.SIZE)
    return next((meaning for meaning in known if meaning.kind not in general), known[-1])
