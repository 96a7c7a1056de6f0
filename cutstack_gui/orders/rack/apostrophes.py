"""An apostrophe keeps exported text from being taken for something else.

In a CSV file, a spreadsheet would see a formula or an error. In any file, the import would see a
row of totals or a ditto mark in some names of materials.
"""

import re

from cutstack_gui.orders.detect.vocabulary import DITTO
from cutstack_gui.orders.rows.total_words import beside_total

# Where Excel splits at semicolons, what follows one opens a cell too.
_START, _RISKY = "(^|;)", r"(?=[\s']*[-=+@#])"


def with_apostrophes(text: str) -> str:
    return re.sub(_START + _RISKY, r"\1'", text)


def without_apostrophes(text: str) -> str:
    return re.sub(f"{_START}'{_RISKY}", r"\1", text)


def guarded_name(name: str) -> str:
    return f"'{name}" if _needs_guard(name) else name


def unguarded_name(cell: str) -> str:
    return cell[1:] if is_guarded(cell) else cell


def is_guarded(cell: str) -> bool:
    return cell.startswith("'") and _needs_guard(cell[1:])


def _needs_guard(name: str) -> bool:
    """Also a name that already looks guarded, so that it keeps its own apostrophes."""
    apostrophes = len(name) - len(name.lstrip("'"))
    return beside_total(name) == "" or any(name[at:] in DITTO for at in range(apostrophes + 1))
