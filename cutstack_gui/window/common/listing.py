"""The text of a message that lists things, and must still fit on the screen."""

from collections.abc import Sequence

from cutstack_gui.i18n import format_number, tr

_AT_MOST = 8


def listing(opening: str, items: Sequence[str], *closing: str) -> str:
    hidden = len(items[_AT_MOST:])
    more = [tr("…and {count} more", count=format_number(hidden))] if hidden else []
    return "\n\n".join([opening, *items[:_AT_MOST], *more, *closing])
