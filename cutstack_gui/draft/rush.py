"""Rush lines: they take priority 1, and every other priority moves down by one to make room.

A detail marks them, and holds the priority that each had. So the mark is saved with the job,
and taking it off loses nothing.
"""

import re
from collections.abc import Collection, Iterable
from operator import attrgetter

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.i18n import tr, tr_noop

_HEADER = tr_noop("Marked rush")
_FORMER_PRIORITY = re.compile(r"[1-9]\d{0,12}")
_urgency = attrgetter("priority", "due")


def is_rush(row: Row) -> bool:
    return bool(row.priority == 1 and _mark(row))


def has_rush(draft: Draft) -> bool:
    """Asked after every edit, so it looks up the headers only once."""
    headers = _headers()
    details = (row.details for row in draft.parts if row.priority == 1)
    return any(header in headers for pairs in details for header, _ in pairs)


def differs_in_urgency(draft: Draft) -> bool:
    return len(set(map(_urgency, draft.complete_parts))) > 1


def with_rush(draft: Draft, numbers: Collection[int]) -> Draft:
    """These rows of the Parts table come before all that are not marked."""
    rows, blank = list(draft.parts), Table.PARTS.blank
    chosen = [number for number in numbers if number < len(rows) and rows[number] != blank]
    if not chosen:
        return draft
    if not has_rush(draft) or _first_is_taken(rows):
        rows = _moved(rows, 1)
    for number in chosen:
        if not is_rush(row := rows[number]):
            known = isinstance(row.priority, int)
            text = tr("x (was priority {priority})", priority=row.priority - 1) if known else "x"
            rows[number] = _reranked(row, 1, (tr(_HEADER), text))
    return draft.with_rows(Table.PARTS, rows).with_setting("urgent_first", True)


def without_rush(draft: Draft, numbers: Collection[int]) -> Draft:
    """Once the last mark is off, the priorities are as they were before the first."""
    rows = list(draft.parts)
    chosen = [number for number in numbers if number < len(rows) and is_rush(rows[number])]
    if not chosen:
        return draft
    for number in chosen:
        former = _FORMER_PRIORITY.search(_mark(rows[number]))
        rows[number] = _reranked(rows[number], int(former[0]) + 1 if former else None)
    if all(row.priority != 1 for row in rows):
        rows = _moved(rows, -1)
    draft = draft.with_rows(Table.PARTS, rows)
    still_matters = differs_in_urgency(draft) or has_rush(draft)
    return draft if still_matters else draft.with_setting("urgent_first", False)


def _headers() -> tuple[str, str]:
    return _HEADER, tr(_HEADER)


def _mark(row: Row) -> str:
    headers = _headers()
    return next((text for header, text in row.details if header in headers), "")


def _reranked(row: Row, priority: int | None, *added: tuple[str, str]) -> Row:
    others = (pair for pair in row.details if pair[0] not in _headers())
    return row._replace(priority=priority, details=(*added, *others))


def _first_is_taken(rows: Iterable[Row]) -> bool:
    return any(row.priority == 1 and not is_rush(row) for row in rows)


def _moved(rows: Iterable[Row], by: int) -> list[Row]:
    return [
        row._replace(priority=row.priority + by)
        if isinstance(row.priority, int) and not is_rush(row)
        else row
        for row in rows
    ]
