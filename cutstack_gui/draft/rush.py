"""Rush lines: they take priority 1, and every other priority moves down by one to make room.

A detail marks them, and holds the priority that each had. So the mark is saved with the job,
and taking it off loses nothing.
"""

import re
from collections.abc import Collection, Iterable
from operator import attrgetter

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Cell
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.i18n import tr

# The header starts with this, by which it is known in any language.
_SIGN = "(!) "
# Not just any figure, since a note may be typed into the cell.
_FORMER_PRIORITY = re.compile(r"x \([^\d()]*([1-9]\d{0,12})[^\d()]*\)")
_urgency = attrgetter("priority", "due")


def is_rush(row: Row) -> bool:
    return bool(row.priority == 1 and _mark(row))


def has_rush(draft: Draft) -> bool:
    details = (row.details for row in draft.parts if row.priority == 1)
    return any(header.startswith(_SIGN) for pairs in details for header, _ in pairs)


def differs_in_urgency(draft: Draft) -> bool:
    return len(set(map(_urgency, draft.complete_parts))) > 1


def with_rush(draft: Draft, numbers: Collection[int]) -> Draft:
    """These rows of the Parts table come before all that are not marked."""
    rows, blank = list(draft.parts), Table.PARTS.blank
    chosen = [number for number in numbers if number < len(rows) and rows[number] != blank]
    if not chosen:
        return draft
    headers = (header for row in rows for header, _ in row.details if header.startswith(_SIGN))
    header = next(headers, _SIGN + tr("Marked rush"))
    if not has_rush(draft) or _first_is_taken(rows):
        rows = _moved(rows, 1, header)
    for number in chosen:
        if not is_rush(row := rows[number]):
            rows[number] = _marked(row, header, row.priority)
    return draft.with_rows(Table.PARTS, rows).with_setting("urgent_first", True)


def without_rush(draft: Draft, numbers: Collection[int]) -> Draft:
    """Once the last mark is off, the priorities are as they were before the first."""
    rows = list(draft.parts)
    chosen = [number for number in numbers if number < len(rows) and is_rush(rows[number])]
    if not chosen:
        return draft
    for number in chosen:
        rows[number] = _unmarked(rows[number], _priority_unmarked(rows[number]))
    if all(row.priority != 1 for row in rows):
        rows = _moved(rows, -1)
    draft = draft.with_rows(Table.PARTS, rows)
    still_matters = differs_in_urgency(draft) or has_rush(draft)
    return draft if still_matters else draft.with_setting("urgent_first", False)


def _mark(row: Row) -> str:
    return next((text for header, text in row.details if header.startswith(_SIGN)), "")


def _priority_unmarked(row: Row) -> int | None:
    """The one that it would have now, among the others that have moved down."""
    former = _FORMER_PRIORITY.search(_mark(row))
    return int(former[1]) + 1 if former else None


def _marked(row: Row, header: str, priority: Cell) -> Row:
    text = "x"
    if isinstance(priority, int):
        text = tr("x (was priority {priority})", priority=priority - 1)
    row = _unmarked(row, 1)
    return row._replace(details=((header, text), *row.details))


def _unmarked(row: Row, priority: Cell) -> Row:
    others = tuple(pair for pair in row.details if not pair[0].startswith(_SIGN))
    return row._replace(priority=priority, details=others)


def _first_is_taken(rows: Iterable[Row]) -> bool:
    return any(row.priority == 1 and not is_rush(row) for row in rows)


def _moved(rows: Iterable[Row], by: int, header: str = "") -> list[Row]:
    """A mark that a typed priority has overruled goes, or moving up to 1 would revive it."""

    def moved(row: Row) -> Row:
        if is_rush(row):
            priority = _priority_unmarked(row)
            return _marked(row, header, priority + by) if priority else row
        return _unmarked(row, row.priority + by) if isinstance(row.priority, int) else row

    return list(map(moved, rows))
