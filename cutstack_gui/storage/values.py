"""Values and records in JSON. The readers raise one of FAULTS for what no writer can have given."""

from collections.abc import Iterable
from typing import Any

from cutstack_gui.draft.fields import Cell, Field, expect
from cutstack_gui.draft.schema import entries

FAULTS = (ValueError, TypeError, LookupError, AttributeError, ZeroDivisionError)


def whole_number(value: object, least: int = 0, most: int = 2**63) -> int:
    if not least <= (number := expect(int, value)) <= most:
        raise ValueError(value)
    return number


def listed(data: Any, key: str) -> list[Any]:
    return expect(list, data.get(key, []))


def record_to_json(fields: Iterable[Field], record: object) -> dict[str, Any]:
    return {field.name: field.to_stored(value) for field, value in entries(fields, record)}


def cells_from_json(fields: Iterable[Field], data: Any) -> list[Cell]:
    """A missing key takes its field's default."""
    expect(dict, data)
    return [f.from_stored(data[f.name]) if f.name in data else f.default for f in fields]
