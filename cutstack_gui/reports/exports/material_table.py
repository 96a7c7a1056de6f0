"""A material table as a workbook, which the import and `--materials` read back."""

from collections.abc import Iterable
from pathlib import Path

from cutstack_gui.draft.fields import Field, LengthField, SmallLengthField, Unread
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.files import atomic_write
from cutstack_gui.lengths import small_unit
from cutstack_gui.reports.exports.spreadsheet import Spreadsheet, Value
from solver import Unit


def write_material_table(rows: Iterable[Row], path: Path, unit: Unit) -> None:
    """Raises FileError."""
    fields = Table.MATERIALS.columns
    columns = [(field.heading(unit), field.width) for field in fields]
    cells = ([_value(field, row, unit) for field in fields] for row in rows)
    with atomic_write(path) as temporary, Spreadsheet(temporary) as book:
        book.add_table(Table.MATERIALS.heading, columns, cells)


def _value(field: Field, row: Row, unit: Unit) -> Value:
    cell = field.cell_in(row)
    if isinstance(cell, Unread) or not (isinstance(field, LengthField) or field.name == "price"):
        return field.show(cell, unit)
    its_unit = small_unit(unit) if isinstance(field, SmallLengthField) else unit
    number: Value = field.exported(cell, its_unit)
    return number
