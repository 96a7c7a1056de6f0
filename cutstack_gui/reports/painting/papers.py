"""Paper sizes, in millimetres."""

from dataclasses import dataclass

from cutstack_gui.i18n import format_number

# Drivers round their sizes, and know a 100 × 50 mm label as 4 × 2 in.
_TOLERANCE = 2


@dataclass(frozen=True)
class Paper:
    width: float
    height: float

    def matches(self, other: "Paper") -> bool:
        return max(abs(self.width - other.width), abs(self.height - other.height)) <= _TOLERANCE

    @property
    def description(self) -> str:
        size = f"{format_number(self.width)} × {format_number(self.height)} mm"
        upright = Paper(*sorted((self.width, self.height)))
        names = (f"{size} ({name})" for name, paper in PAPERS.items() if upright.matches(paper))
        return next(names, size).replace(" ", "\N{NO-BREAK SPACE}")


PAPERS = {"A4": Paper(210, 297), "Letter": Paper(215.9, 279.4)}
