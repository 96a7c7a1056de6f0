"""The rack as a workbook or a CSV file, which the import reads back exactly."""

import csv
from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path

from cutstack_gui.draft.fields import Field, TickField, Unread
from cutstack_gui.draft.rack_schema import RACK_FIELDS
from cutstack_gui.draft.rows import Row
from cutstack_gui.files import atomic_write
from cutstack_gui.i18n import tr
from cutstack_gui.lengths import reads_either_way
from cutstack_gui.orders.rack.apostrophes import guarded_name, with_apostrophes
from cutstack_gui.reports.exports.spreadsheet import Spreadsheet, Value
from cutstack_gui.reports.phrases import one_line
from solver import Unit

RACK_SUFFIXES = (".xlsx", ".csv")


def write_rack_table(lines: Iterable[Row], path: Path, unit: Unit) -> None:
    """Of the rack's lines or of rows as typed. Raises FileError."""
    rows = ([_value(field, line, unit) for field in RACK_FIELDS] for line in lines)
    with atomic_write(path) as temporary:
        if path.suffix.lower() == ".csv":
            with temporary.open("w", encoding="utf-8-sig", newline="") as file:
                headings = [field.heading(unit) for field in RACK_FIELDS]
                csv.writer(file).writerows([headings, *(map(_csv_text, row) for row in rows)])
        else:
            with Spreadsheet(temporary) as book:
                columns = [(field.heading(unit), field.width) for field in RACK_FIELDS]
                book.add_table(tr("Rack"), columns, rows)


def _value(field: Field, line: Row, unit: Unit) -> Value:
    cell = field.cell_in(line)
    if isinstance(cell, Unread) or isinstance(field, TickField):
        return field.show(cell, unit)
    value: Value = field.exported(cell, unit)
    return guarded_name(value) if field.name == "material" and isinstance(value, str) else value


def _csv_text(value: Value) -> str:
    if isinstance(value, Decimal):
        digits = f"{value.normalize():f}"
        # 12.125 might be read as thousands, and 12.1250 cannot.
        return digits + "0" * reads_either_way(digits)
    return "" if value is None else with_apostrophes(one_line(str(value)))
