"""From a sheet and its layout to parts. A sheet may hold further tables below the first."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from cutstack_gui.i18n import tr
from cutstack_gui.orders.cells import is_measure
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.orders.detect.tables import Tables
from cutstack_gui.orders.rows.cautions import cautions
from cutstack_gui.orders.rows.part_rows import read_parts, refuse_too_many
from cutstack_gui.orders.rows.reading import CellFault, Reading
from cutstack_gui.orders.rows.stock_rows import match_materials, read_stock
from cutstack_gui.orders.rows.table_cells import TableCells
from cutstack_gui.orders.sheet import Sheet, Watch, row_names, unwatched
from solver import Unit

_TITLE_ROWS = 3


def interpret(
    sheet: Sheet,
    layout: Layout,
    unit: Unit,
    *,
    stock_sheets: Sequence[Sheet] = (),
    left_out: Collection[int] = (),
    watch: Watch = unwatched,
) -> Reading:
    """Read the sheet as `layout` says. `unit` serves for numbers where nothing states one."""
    reading = Reading(questions=list(_questions(layout)))
    reading.warnings += [*sheet.notes, *layout.notes.values()]
    tables, stock_unit = Tables(sheet), layout.unit or unit
    _read_above(tables, layout, stock_unit, reading)
    if reading.questions:
        return reading
    refuse_too_many(sheet, layout)
    for table, all_rows in _split(tables, layout, reading):
        reading.skipped.update({row: tr("Left out by you.") for row in all_rows if row in left_out})
        rows = [row for row in all_rows if row not in left_out]
        if table is layout:
            _read_table(sheet, table, rows, unit, reading, watch)
        elif tables.is_stock(table):
            _read_stock_table(sheet, table, rows, stock_unit, reading)
        elif any(_questions(table)):
            cause = tr("This row belongs to another table, whose columns are not clear.")
            figures = (row for row in rows if any(map(is_measure, sheet.rows[row])))
            reading.faults += [CellFault(row, len(sheet.rows[row]) - 1, cause) for row in figures]
        else:
            note = tr("Another table starts in row {row}. It was read too.", row=table.top + 1)
            reading.warnings.append(note)
            _read_table(sheet, table, rows, layout.stated_unit or unit, reading, watch)
    reading.warnings += cautions(sheet, layout, reading, unit)
    for others in map(Tables, stock_sheets):
        table = others.first()
        read_stock(others.sheet, table, list(others.below(table.first_row)), stock_unit, reading)
    match_materials(reading)
    return reading


def _questions(layout: Layout) -> Iterator[str]:
    yield from dict.fromkeys(layout.doubts.values())
    named = {*layout.roles.values(), *layout.doubts}
    if Role.LENGTH not in named:
        yield tr("No column was recognised as the length.")
    if Role.QUANTITY not in named and not layout.one_each:
        yield tr("No column was recognised as the quantity.")


def _split(tables: Tables, first: Layout, reading: Reading) -> list[tuple[Layout, list[int]]]:
    """Each table with its rows. A header that is repeated, as on a new page, starts no table."""
    found: list[tuple[Layout, list[int]]] = [(first, [])]
    header_end = 0
    for row in tables.below(first.first_row):
        current = found[-1][0]
        if row >= header_end and (header := _header_at(tables, row, current)):
            header_end = header.first_row
            alike = header.signature == current.signature
            if not alike or tables.is_stock(header) != tables.is_stock(current):
                table = tables.with_roles(header)
                unit = None if table.header_unit else first.unit
                found.append((replace(table, unit=unit, decimal_mark=first.decimal_mark), []))
        if row < header_end:
            reading.skipped[row] = tr("Column headers.")
        else:
            found[-1][1].append(row)
    return found


def _header_at(tables: Tables, row: int, current: Layout) -> Layout | None:
    rows = tables.sheet.rows
    if any(map(str.isdecimal, rows[row])) or any(map(is_measure, rows[row])):
        return None
    height = current.first_row - current.top
    if height and all(
        rows.get(row + down) == rows.get(current.top + down) for down in range(height)
    ):
        return replace(current, top=row, first_row=row + height)
    return tables.full_header_at(row)


def _read_table(
    sheet: Sheet, table: Layout, rows: list[int], unit: Unit, reading: Reading, watch: Watch
) -> None:
    cells = TableCells(sheet, table, rows, unit)
    # Lists that are grouped by material name the first group above the header.
    for row in range(table.top - _TITLE_ROWS, table.top):
        if row in sheet.rows and cells.texts.take_heading(row, above_table=True):
            reading.skipped[row] = tr("A heading for the parts below it.")
    read_parts(cells, reading, watch)


def _read_above(tables: Tables, layout: Layout, unit: Unit, reading: Reading) -> None:
    """Above the parts stand titles, and perhaps a table of stock."""
    above = [row for row in tables.rows if row < layout.top]
    reading.skipped.update(dict.fromkeys(above, tr("Above the table.")))
    for header in tables.headers() if above else ():
        if header.top >= layout.top:
            break
        if tables.is_stock(header):
            rows = [row for row in above if row >= header.first_row]
            _read_stock_table(tables.sheet, tables.with_roles(header), rows, unit, reading)
            return
    # One such row is a date or a job number. Several may be parts under unknown headers.
    lines = [row for row in above if sum(map(is_measure, tables.sheet.rows[row])) > 1]
    if len(lines) > 1:
        reading.warnings.append(
            tr("Rows with figures above the table were not read: {rows}.", rows=row_names(lines))
        )


def _read_stock_table(
    sheet: Sheet, layout: Layout, rows: Sequence[int], unit: Unit, reading: Reading
) -> None:
    lines = [row for row in rows if any(map(is_measure, sheet.rows[row]))]
    read_stock(sheet, layout, lines, unit, reading)
    reading.skipped.update(dict.fromkeys(rows, tr("Stock, not a part.")))
