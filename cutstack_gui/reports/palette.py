"""The colour that a part keeps on screen and on paper."""

from functools import cache

# From the colour-blind-safe schemes of Okabe and Ito and of Paul Tol. Light and dark take turns,
# so that neighbouring lines of an order also differ in grey.
_COLOURS = (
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


def part_colour(part: int) -> str:
    """As #RRGGBB. Colours come round again, so a label or a place must always go with them."""
    return _COLOURS[part % len(_COLOURS)]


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
