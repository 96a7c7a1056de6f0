"""The operator's choice of columns, remembered for later files with the same headers."""

import json
from dataclasses import replace
from hashlib import sha256

from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.storage.preferences.ini_file import preferences
from solver import Unit

_GROUP = "import-columns-1"  # a new format takes a new group


def _key(layout: Layout) -> str:
    return f"{_GROUP}/{sha256(layout.signature.encode()).hexdigest()[:24]}"


def remember(found: Layout, chosen: Layout) -> None:
    """Keep only what differs from what the reader `found` by itself."""
    if not found.signature:
        return
    unit = chosen.unit if replace(chosen, unit=None).stated_unit is None else None
    if chosen.roles == found.roles and not (found.doubts or chosen.one_each or unit):
        preferences().remove(_key(found))
    else:
        mapping = {"roles": dict(chosen.roles), "one_each": chosen.one_each, "unit": unit}
        preferences().setValue(_key(found), json.dumps(mapping))


def recall(found: Layout) -> Layout | None:
    try:
        mapping = json.loads(str(preferences().value(_key(found), "")))
        roles = {int(column): Role(role) for column, role in mapping["roles"].items()}
        one_each, unit = bool(mapping["one_each"]), mapping["unit"] and Unit(mapping["unit"])
    except (ValueError, LookupError, TypeError, AttributeError):
        return None
    layout = replace(found, roles=roles, one_each=one_each, doubts={}, notes={})
    # What this file says about its unit counts for more than what the last one needed.
    return layout if layout.stated_unit else replace(layout, unit=unit)
