"""The text of a message that lists things, and must still fit on the screen."""

from collections.abc import Sequence

_AT_MOST = 8


def listing(opening: str, items: Sequence[str], *closing: str) -> str:
    more = ["…"] * (len(items) > _AT_MOST)
    return "\n\n".join([opening, *items[:_AT_MOST], *more, *closing])
