"""Values and records in JSON. The readers raise one of FAULTS for what no writer can have given."""

import json
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from cutstack_gui.draft.fields import Cell, Field, expect
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.draft.schema import entries

FAULTS = (ValueError, TypeError, LookupError, AttributeError, ZeroDivisionError)
_Value = TypeVar("_Value")
_compact = json.JSONEncoder(ensure_ascii=False).encode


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


def rows_to_json(table: Table, rows: Iterable[Row]) -> list[dict[str, Any]]:
    return [record_to_json(table.columns, row) for row in rows]


def rows_from_json(table: Table, data: Iterable[Any]) -> Iterator[Row]:
    return (table.row(cells_from_json(table.columns, row)) for row in data)


class _Text(str):
    """JSON that is laid out already."""


def written_once(to_json: Callable[[_Value], dict[str, Any]]) -> Callable[[_Value], dict[str, Any]]:
    """For `json_bytes` alone: keeps the text of the last value, which must be immutable.

    The recovery copy is written after every change, beside the window, and most of it stays.
    """
    last: deque[tuple[_Value, dict[str, Any]]] = deque(maxlen=1)

    def write(value: _Value) -> dict[str, Any]:
        for known, texts in list(last):
            if known is value:
                return texts
        texts = {key: _Text(_laid_out(each)) for key, each in to_json(value).items()}
        last.append((value, texts))
        return texts

    return write


def json_bytes(data: dict[str, Any]) -> bytes:
    # Half of a surrogate pair cannot be UTF-8, but its backslash form is valid JSON.
    return (_laid_out(data) + "\n").encode("utf-8", "backslashreplace")


def _laid_out(value: Any, indent: str = "") -> str:
    """One row or step to a line, so that a file can be read, and compared with another."""
    inner = indent + "  "
    if isinstance(value, _Text):
        return value.replace("\n", "\n" + indent)
    if isinstance(value, dict):
        lines = (f"{inner}{_compact(key)}: {_laid_out(v, inner)}" for key, v in value.items())
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join([inner + _compact(row) for row in value]) + f"\n{indent}]"
    return _compact(value)


def lettered_number(value: Any) -> str:
    """Of a step or a page, such as "7" or "7a"."""
    if not re.fullmatch("[0-9]{1,9}[a-z]{0,5}", expect(str, value)):
        raise ValueError(value)
    return str(value)
