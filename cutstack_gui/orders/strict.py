"""Reading with nobody to ask, for the command line: what is in doubt is refused."""

import re
from dataclasses import replace
from pathlib import Path

from cutstack_gui.i18n import tr, trn
from cutstack_gui.orders.book import Book
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.orders.detect.vocabulary import fold
from cutstack_gui.orders.formats import open_tabs
from cutstack_gui.orders.order import Order, OrderError
from cutstack_gui.orders.rows.interpret import interpret
from cutstack_gui.orders.rows.reading import Reading
from cutstack_gui.orders.sheet import Sheet, column_index, column_name, quoted
from solver import Unit

_FAULTS_SHOWN = 10
_DECIMAL_MARKS = {"point": ".", "comma": ","}
_EXAMPLE = "--columns label=A,quantity=B,length=C"


def read_order(
    path: Path, *, unit: Unit = Unit.MM, sheet: str | None = None, columns: str | None = None
) -> Order:
    """Read an order file, or raise `OrderError`. `columns` is the text of `--columns`."""
    place = path.name
    try:
        book = Book(open_tabs(path))
        if sheet is None and book.rivals:
            names = quoted([book.best, *book.rivals])
            raise OrderError(
                tr("Several sheets list parts: {names}. Choose one with --sheet.", names=names)
            )
        name = book.name_like(sheet) if sheet is not None and book.best else book.best
        if len(book.names) > 1:
            place = tr("{file}, sheet “{sheet}”", file=place, sheet=name)
        grid, layout = book.sheet(name), book.layout(name)
        if columns is not None:
            layout = _overrule(layout, columns, max(map(len, grid.rows.values())))
        reading = interpret(grid, layout, unit, stock_sheets=book.stock_sheets(name))
        if not reading.usable:
            raise OrderError(_refusal(grid, layout, reading))
    except OrderError as error:
        raise OrderError(f"{place}: {error}") from error
    if sheet is None:
        reading.warnings += book.notes(name)
    return reading.order()


def _overrule(layout: Layout, columns: str, width: int) -> Layout:
    if layout.guessed:
        layout = replace(layout, roles={}, doubts={})
    taken: set[int] = set()
    for entry in filter(str.strip, columns.split(",")):
        key, _, value = (text.strip() for text in entry.partition("="))
        key = key.lower()
        if key == "decimal" and value.lower() in _DECIMAL_MARKS:
            layout = replace(layout, decimal_mark=_DECIMAL_MARKS[value.lower()])
            continue
        if key not in tuple(Role) or not value:
            raise OrderError(
                tr(
                    "“{entry}” in --columns is not understood. Write it like {example}. "
                    "The roles are {roles}.",
                    entry=entry.strip(),
                    example=_EXAMPLE,
                    roles=", ".join(Role),
                )
            )
        role = Role(key)
        layout = layout.without(role)
        if value.lower() == "none":
            layout = layout.one_piece_each() if role is Role.QUANTITY else layout
            continue
        for name in value.split("+"):
            column = _column_called(name.strip(), layout, width)
            if column in taken:
                raise OrderError(
                    tr("Column {column} is given two roles.", column=column_name(column))
                )
            taken.add(column)
            layout = layout.assign(column, role)
    return layout


def _column_called(name: str, layout: Layout, width: int) -> int:
    """By its letter, or else by its header."""
    if re.fullmatch("[A-Za-z]{1,2}", name) and column_index(name) < width:
        return column_index(name)
    for column, header in enumerate(layout.headers):
        if header and fold(header) == fold(name):
            return column
    raise OrderError(tr("There is no column “{name}”.", name=name))


def _refusal(sheet: Sheet, layout: Layout, reading: Reading) -> str:
    if reading.questions:
        return "\n".join([" ".join(reading.questions), *_column_help(sheet, layout)])
    if reading.faults:
        lines = [fault.text for fault in reading.faults[:_FAULTS_SHOWN]]
        if (more := len(reading.faults) - _FAULTS_SHOWN) > 0:
            lines.append(trn("{n} more cell has a fault.", "{n} more cells have faults.", more))
        return "\n".join(lines)
    if reading.number_question:
        options = "--columns decimal=point, --columns decimal=comma"
        advice = tr("Name the decimal mark with one of: {options}", options=options)
        return f"{reading.number_question}\n{advice}"
    return tr("No parts were found.")


def _column_help(sheet: Sheet, layout: Layout) -> list[str]:
    rows = [cells for row, cells in sheet.rows.items() if row >= layout.first_row][:3]
    lines = [tr("The columns are:")]
    for column in range(max(map(len, [layout.headers, *rows]))):
        cells = " | ".join(cells[column][:30] for cells in rows if cells[column : column + 1])
        if cells.strip(" |") or layout.header(column):
            lines.append(f"  {layout.describe(column)}: {cells}")
    # No letter is made up for an open role: pasted as it stands, it would read the wrong column.
    offer = ",".join(
        f"{role}={'+'.join(map(column_name, layout.columns(role))) or '?'}"
        for role in Role
        if layout.columns(role) or role in (Role.LENGTH, Role.QUANTITY)
    )
    lines.append(tr("Name them like this: {example}", example=f"--columns {offer}"))
    counted = layout.columns(Role.QUANTITY) or (
        Role.QUANTITY in layout.doubts and not layout.guessed
    )
    if layout.columns(Role.LENGTH) and not counted:
        lines.append(tr("If each line is one piece: {example}", example="--columns quantity=none"))
    return lines
