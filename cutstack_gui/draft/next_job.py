"""What lasts from one job to the next: the saw's settings, and bars that are bought as needed."""

from dataclasses import replace

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Unread
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.draft.schema import SETTINGS
from cutstack_gui.draft.units import with_unit

# These tell of the order and its material. A profile that is turned by mistake is scrap.
JOB_ONLY = ("height", "turn", "urgent_first")
# The unit is kept with a saw too, but only to start new jobs in.
_OF_THE_SAW = [name for name in SETTINGS if name not in (*JOB_ONLY, "unit")]


def on_saw(draft: Draft, saw: Draft) -> Draft:
    """The job with the saw's settings, in its own unit."""
    saw = with_unit(saw, draft.unit)
    for name in _OF_THE_SAW:
        draft = draft.with_setting(name, saw.setting(name))
    return draft


def differences(draft: Draft, saw: Draft) -> list[str]:
    """The settings in which the job is not as the saw. One that is mistyped says nothing yet."""
    converted = with_unit(saw, draft.unit)
    return [
        name
        for name in _OF_THE_SAW
        if not isinstance(value := draft.setting(name), Unread)
        and value not in (saw.setting(name), converted.setting(name))
    ]


def counted_stock(draft: Draft) -> list[Row]:
    """The bars and offcuts that cutting the job may use up."""
    return [row for row in draft.filled(Table.STOCK) if _is_counted(row)]


def without_counted_stock(draft: Draft) -> Draft:
    rows = (row for row in draft.filled(Table.STOCK) if not _is_counted(row))
    return draft.with_rows(Table.STOCK, rows)


def next_job(last: Draft, saw: Draft) -> Draft:
    """No parts, and the settings with which a new job on `saw` starts, in the last job's unit."""
    return replace(with_unit(saw, last.unit), stock=without_counted_stock(last).stock)


def _is_counted(row: Row) -> bool:
    return row.count is not None or bool(row.offcut)
