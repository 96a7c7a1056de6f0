"""From a sheet and its layout to parts. A sheet may hold further tables below the first."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from cutstack_gui.i18n import tr
from cutstack_gui.orders.cautions import cautions
from cutstack_gui.orders.cells import is_measure
from cutstack_gui.orders.layout import Layout, Role
from cutstack_gui.orders.part_rows import PartRows
from cutstack_gui.orders.reading import Problem, Reading
from cutstack_gui.orders.sheet import Sheet, Watch, unwatched
from cutstack_gui.orders.stock_rows import match_materials, read_stock, stock_length_column
from cutstack_gui.orders.tables import Tables
from cutstack_gui.orders.texts import Texts
from solver import Unit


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
    sheet, header_end = tables.sheet, 0
    for row in tables.below(first.first_row):
        current = found[-1][0]
        if row >= header_end and not any(map(is_measure, sheet.rows[row])):
            repeated = current.headers and sheet.rows[row] == sheet.rows.get(current.top)
            if header := tables.header_at(row) if repeated else tables.full_header_at(row):
                header_end = header.first_row
                same = header.signature == current.signature or (
                    repeated and not header.first_row - row > 1
                )
                if not same or tables.is_stock(header) != tables.is_stock(current):
                    below = tables.with_roles(header)
                    found.append(
                        (
                            replace(
                                below,
                                unit=None if below.header_unit else first.unit,
                                decimal_mark=first.decimal_mark,
                            ),
                            [],
                        )
                    )
            elif repeated:
                header_end = row + 1
        if row < header_end:
            reading.skipped[row] = tr("Column headers.")
        else:
            found[-1][1].append(row)
    return found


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
            break


def _read_stock_table(
    sheet: Sheet, layout: Layout, rows: Sequence[int], unit: Unit, reading: Reading
) -> None:
    column = stock_length_column(layout)
    rows = [
        row
        for row in rows
        if sum(map(bool, sheet.rows[row])) > 1 or is_measure(sheet.cell(row, column))
    ]
    read_stock(sheet, layout, rows, unit, reading)
    reading.skipped.update(dict.fromkeys(rows, tr("Stock, not a part.")))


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
    for table, rows in _split(tables, layout, reading):
        reading.skipped.update({row: tr("Left out by you.") for row in rows if row in left_out})
        rows = [row for row in rows if row not in left_out]
        if table is not layout and tables.is_stock(table):
            _read_stock_table(sheet, table, rows, stock_unit, reading)
        elif table is not layout and any(_questions(table)):
            cause = tr("This row belongs to another table, whose columns are not clear.")
            figures = (row for row in rows if any(map(is_measure, sheet.rows[row])))
            reading.problems += [Problem(row, len(sheet.rows[row]) - 1, cause) for row in figures]
        else:
            if table is not layout:
                reading.warnings.append(
                    tr("Another table starts in row {row}. It was read too.", row=table.top + 1)
                )
            reader = PartRows(sheet, table, rows, layout.stated_unit or unit, reading)
            _take_title(reader.texts, tables, table)
            reader.read(watch)
    reading.warnings += cautions(sheet, layout, reading, unit)
    for stock_sheet in stock_sheets:
        stock_tables = Tables(stock_sheet)
        table = stock_tables.first()
        rows = list(stock_tables.below(table.first_row))
        read_stock(stock_sheet, table, rows, stock_unit, reading)
    match_materials(reading)
    return reading


def _take_title(texts: Texts, tables: Tables, table: Layout) -> None:
    """Lists that are grouped by material name the first group above the header."""
    for row in [row for row in tables.rows if table.top - 3 <= row < table.top]:
        texts.take_heading(row, above_table=True)
