"""Reading the rows of one table: each becomes a part, a skipped row or a fault."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice

from cutstack_gui.i18n import tr
from cutstack_gui.lengths import LengthError, unit_named
from cutstack_gui.orders.cells import broken_cause, is_broken, is_plain
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.orders.rows.reading import CellFault, Reading
from cutstack_gui.orders.rows.skipping import Skipping
from cutstack_gui.orders.rows.switches import Switches
from cutstack_gui.orders.rows.table_cells import TableCells
from cutstack_gui.orders.rows.totals import Totals, beside_total
from cutstack_gui.orders.sheet import ROWS_PER_REPORT, Sheet, Watch, row_names, too_many_lines
from solver import MAX_PARTS, Part


def refuse_too_many(sheet: Sheet, layout: Layout) -> None:
    """A quick count of the rows that are plainly parts, before they are read one by one."""
    if len(sheet.rows) <= MAX_PARTS or Role.UNIT in layout.roles.values():
        return
    figures = layout.columns(Role.LENGTH) + layout.columns(Role.QUANTITY)
    switches, cell = Switches(sheet, layout), sheet.cell
    lines = (
        row
        for row, cells in sheet.rows.items()
        if all(is_plain(cell(row, column).strip("0")) for column in figures)
        and beside_total(next(filter(None, cells))) is None
        and not switches.reason(row)
    )
    if next(islice(lines, MAX_PARTS, None), None) is not None:
        raise too_many_lines()


def read_parts(table: TableCells, reading: Reading, watch: Watch) -> None:
    table.decide_marks(reading)
    skipping, totals = Skipping(table), Totals(table, reading.warnings)
    overlong, switches = _overlong_rows(table), Switches(table.sheet, table.layout)
    for done, row in enumerate(table.rows):
        if done % ROWS_PER_REPORT == 0:
            watch(done)
        whole = table.is_whole(row)
        if totals.is_total(row, whole=whole):
            reading.skipped[row] = tr("A total, not a part.")
            # Until the bad cells are mended, the sums say nothing.
            if (warning := totals.check(row)) and not reading.faults:
                reading.warnings.append(warning)
        elif reason := skipping.reason(row, whole=whole):
            reading.skipped[row] = reason
        elif row in overlong:
            cause = tr(
                "The line has more cells than the header. A number or a name may have been split "
                "at a comma or a space."
            )
            reading.faults.append(CellFault(row, len(table.sheet.rows[row]) - 1, cause))
        elif reason := switches.reason(row):
            reading.skipped[row] = reason
        elif part := _read_part(table, row, reading):
            reading.parts[row] = part
            totals.add(part)
            if len(reading.parts) > MAX_PARTS:
                raise too_many_lines()
            if unit := table.stated_unit(row):
                reading.stated_units[unit] += 1
    reading.warnings += switches.warnings([row for row in table.rows if row in reading.parts])
    if skipping.counted_in_pieces:
        reading.warnings.append(
            tr(
                "These rows have a length, but were skipped because their unit is pieces: {rows}.",
                rows=row_names(skipping.counted_in_pieces),
            )
        )


def _overlong_rows(table: TableCells) -> set[int]:
    """An unquoted `1180,5` in a comma-separated file shifts every cell after it."""
    sheet, layout = table.sheet, table.layout
    if not sheet.field_counts or not table.rows:
        return set()
    counts = [sheet.field_counts.get(row, 0) for row in table.rows]
    header = max(
        (sheet.field_counts.get(r, 0) for r in range(layout.top, layout.first_row)), default=0
    )
    # Some programs end every line but the header with a separator.
    usual = Counter(counts).most_common(1)[0][0]
    return {
        row
        for row, count in zip(table.rows, counts, strict=True)
        if count > max(header, usual) or len(sheet.rows[row]) > (header or usual)
    }


def _read_part(table: TableCells, row: int, reading: Reading) -> Part | None:
    faults, count, length = [], None, 0
    try:
        count = table.count(row)
    except LengthError as error:
        faults.append(CellFault(row, table.count_column or 0, str(error)))
    if count == 0:
        reading.skipped[row] = tr("The quantity is 0.")
        return None
    try:
        if (length := table.length(row)) == 0:
            raise LengthError(tr("The length must be more than 0."))
    except LengthError as error:
        faults.append(CellFault(row, table.length_column, str(error)))
    faults += _other_faults(table, row)
    plain = {}
    for column, field in table.plain_columns.items():
        try:
            plain[field.name] = table.plain_value(row, column)
        except LengthError as error:
            faults.append(CellFault(row, column, str(error)))
    if faults or count is None:
        reading.faults += sorted(faults)
        return None
    text = table.texts.get
    return Part(
        label=text(row, Role.LABEL),
        length=length,
        quantity=count,
        material=text(row, Role.MATERIAL),
        order=text(row, Role.ORDER),
        **plain,
    )


def _other_faults(table: TableCells, row: int) -> Iterator[CellFault]:
    for column in table.texts.columns[Role.MATERIAL] + table.texts.columns[Role.ORDER]:
        if is_broken(cell := table.texts.cell(row, column)):
            yield CellFault(row, column, broken_cause(cell))
    if table.unit_column is not None and (word := table.unit_word(row)):
        named = unit_named(word)
        if named is not table.unit(row) and (named or table.units_are_of_lengths):
            cause = tr("The unit “{unit}” does not fit the length column.", unit=word)
            yield CellFault(row, table.unit_column, cause)
