"""The numbers of steps and pages. One that is put in after 7 is 7a."""

from string import ascii_lowercase
from typing import NamedTuple, Self

from cutstack_gui.i18n import format_number
from solver import place_name


class Lettered(NamedTuple):
    """They sort as they follow each other. `letter` is 0 for none, and 27 for "aa"."""

    whole: int
    letter: int = 0

    @classmethod
    def parse(cls, number: str) -> Self:
        digits, letter = number.rstrip(ascii_lowercase), 0
        for character in number[len(digits) :]:
            letter = 26 * letter + ascii_lowercase.index(character) + 1
        return cls(int(digits), letter)

    def following(self, by: int = 1) -> Self:
        return self._replace(letter=self.letter + by)

    @property
    def text(self) -> str:
        """As the operator reads it: "1,204a"."""
        return format_number(self.whole) + self._letters

    def __str__(self) -> str:
        return f"{self.whole}{self._letters}"

    @property
    def _letters(self) -> str:
        return place_name(self.letter - 1).lower() if self.letter else ""
