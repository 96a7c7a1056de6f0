"""The colour that a part keeps on screen and on paper."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache

from solver import Job

# From the colour-blind-safe schemes of Okabe and Ito and of Paul Tol. Light and dark take turns,
# so that neighbouring lines of an order also differ in grey.
COLOURS = (
    "#56B4E9",
    "#D55E00",
    "#F0E442",
    "#0072B2",
    "#E69F00",
    "#882255",
    "#99DDFF",
    "#009E73",
    "#FFAABB",
    "#6655BB",
    "#BBCC33",
    "#AA4499",
)


@dataclass(frozen=True, eq=False)
class _JobKey:
    """A job as a key, by identity: hashing it would go through every part for each bar drawn."""

    job: Job

    def __hash__(self) -> int:
        return id(self.job)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _JobKey) and other.job is self.job


def part_colours(job: Job) -> tuple[str, ...]:
    """Each part's, as #RRGGBB. They come round again, so a label or a place must go with them."""
    return _assign_colours(_JobKey(job))


@lru_cache(maxsize=4)
def _assign_colours(key: _JobKey) -> tuple[str, ...]:
    """In turn, but a material gets a colour again only after all: its parts share bars."""
    colours = []
    had: defaultdict[str, set[str]] = defaultdict(set)
    for index, part in enumerate(key.job.parts):
        turn, taken = index % len(COLOURS), had[part.material]
        if len(taken) == len(COLOURS):
            taken.clear()
        colours.append(next(c for c in COLOURS[turn:] + COLOURS[:turn] if c not in taken))
        taken.add(colours[-1])
    return tuple(colours)


@cache
def tint(colour: str) -> str:
    """A pale version, which saves toner and keeps black text readable in grey."""
    return "#" + "".join(f"{round(255 - (255 - value) * 0.36):02X}" for value in _channels(colour))


@cache
def ink_on(colour: str) -> str:
    """Black or white, whichever has the higher WCAG contrast on `colour`."""
    shares = [value / 255 for value in _channels(colour)]
    red, green, blue = (s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares)
    luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue
    return "#000000" if (luminance + 0.05) ** 2 >= 1.05 * 0.05 else "#FFFFFF"


def _channels(colour: str) -> bytes:
    return bytes.fromhex(colour.removeprefix("#"))
