"""Several bar lengths in one text, such as `6000, 6500`, `6,5; 12 m` or `20' 24' 6"`."""

import re
from collections.abc import Iterator

from cutstack_gui.i18n import language, tr
from cutstack_gui.lengths import (
    LengthError,
    parse_length,
    split_amount,
    tidy,
    unit_named,
)
from solver import Unit

_SEPARATOR = re.compile(r"[;|&]|,(?!\d)|(?<![\d ]),| , ?| (?:and|or|und|oder|y|o|e|ou) ")
_SLASH = re.compile(r"(?:(?<=[\d't][ -])|(?<='))(\d\d?)/(\d\d?)(?![\d/])|/")
_SHORTEST_BAR, _LONGEST_BAR = 300 * Unit.MM.nanometres, 100 * Unit.M.nanometres
_WIDEST_RATIO = 10  # between the bars of one material
_MOST_WORDS = 5  # of one length: 20 ft 6 1/2 in


def parse_lengths(text: str, unit: Unit, decimal_mark: str | None = None) -> tuple[int, ...]:
    """In the sequence typed, each once. Raises LengthError."""
    mark, text = decimal_mark or language().decimal_mark, tidy(text)
    text = _SLASH.sub(_fraction_or_separator, text)
    last_unit = unit_named(split_amount(_SEPARATOR.split(text)[-1])[1]) or unit
    texts = [
        each
        for chunk in _SEPARATOR.split(text)
        for words in _parted_by_spaces(chunk.split(), unit, mark)
        for each in _parted_by_commas(words, unit, mark)
    ]
    if not texts:
        raise LengthError(tr("“{text}” is not a length.", text=text))
    last = parse_length(texts[-1], unit, mark)

    def length_of(each: str) -> int:
        """In `6, 12 m`, the unit at the end is meant for both."""
        own, shared = parse_length(each, unit, mark), _length(each, last_unit, mark)
        return shared if own and shared and _ratio(shared, last) < _ratio(own, last) else own

    return tuple(dict.fromkeys(map(length_of, texts)))


def _fraction_or_separator(slash: re.Match[str]) -> str:
    """`20 1/2` is one length, and `20/24` two: no bar is a mere fraction long."""
    return slash[0] if slash[1] and int(slash[1]) < int(slash[2]) else slash[0].replace("/", ";")


def _length(text: str, unit: Unit, mark: str) -> int:
    """0 for text that is none."""
    try:
        return parse_length(text, unit, mark)
    except LengthError:
        return 0


def _ratio(*lengths: int) -> float:
    return max(lengths) / max(1, min(lengths))


def _parted_by_spaces(words: list[str], unit: Unit, mark: str) -> Iterator[str]:
    """Each length takes all the words that it can, as `6 000` and `20' 6 1/2"` need."""
    while words:
        runs = range(min(len(words), _MOST_WORDS), 1, -1)
        fitting = (n for n in runs if _is_one(words[:n], unit, mark))
        count = next(fitting, 1)
        yield " ".join(words[:count])
        words = words[count:]


def _is_one(words: list[str], unit: Unit, mark: str) -> bool:
    if len(words) == 2 and unit_named(words[1]):
        return True
    return 0 < _length(" ".join(words), unit, mark) <= _LONGEST_BAR


def _parted_by_commas(text: str, unit: Unit, mark: str) -> list[str]:
    """A comma between two figures may mark decimals or thousands, or part two lengths."""
    pieces = text.split(",")
    its_unit = unit_named(split_amount(text)[1]) or unit
    lengths = [0 if piece.startswith("0") else _length(piece, its_unit, ".") for piece in pieces]
    if len(pieces) == 1 or min(lengths) < _SHORTEST_BAR or _ratio(*lengths) > _WIDEST_RATIO:
        return [text]
    if not _length(text, unit, mark) or re.search(r",\d{4}", text):
        return pieces
    if mark != "," and not re.search(r",\d\b", text):
        raise LengthError(
            tr(
                "“{text}” could be one length or two. Put a semicolon between lengths, and a "
                "point before decimals.",
                text=text,
            )
        )
    return [text]
