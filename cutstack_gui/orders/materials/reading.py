"""From the cells of a material table to its rows. A bad cell refuses the whole table."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from cutstack_gui.draft.conflicts import price_cause
from cutstack_gui.draft.fields import LengthField, SmallLengthField
from cutstack_gui.draft.material_fields import LengthsField, WeightField
from cutstack_gui.draft.material_schema import MATERIAL
from cutstack_gui.draft.materials import MaterialImport
from cutstack_gui.draft.odd_lengths import odd_length
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.i18n import format_number, language, tr
from cutstack_gui.lengths import is_imperial, small_unit
from cutstack_gui.orders.cells import check_sound, read_field
from cutstack_gui.orders.detect.tables import Tables
from cutstack_gui.orders.detect.vocabulary import fold
from cutstack_gui.orders.formats import open_tabs
from cutstack_gui.orders.materials.columns import SHEET_NAMES, MaterialHeaders, headers_of
from cutstack_gui.orders.order import OrderError
from cutstack_gui.orders.rows.decimal_marks import Verdict, doubtful_cells, length_mark, marks_shown
from cutstack_gui.orders.rows.prices import cost_mark, price_in
from cutstack_gui.orders.rows.reading import CellFault, faults_told
from cutstack_gui.orders.sheet import Sheet, Tab, cell_name, column_name, unwatched
from solver import Unit

MAX_MATERIALS = 5_000
_NOTHING = ("-", "–", "—")
_BARE = re.compile(r"(?=.*[1-9])[\d\s.,;/-]+")
_FIGURE = re.compile(r"\d[\d.,]*\d")


def read_materials_file(path: Path, unit: Unit, *, as_typed: bool = False) -> MaterialImport:
    """Raises `OrderError`, which names the file. See `read_materials`."""
    try:
        return materials_in(open_tabs(path), unit, as_typed=as_typed)
    except OrderError as error:
        raise OrderError(f"{path.name or path}: {error}") from error


def materials_in(tabs: Sequence[Tab], unit: Unit, *, as_typed: bool = False) -> MaterialImport:
    """Of the sheet named Materials, or else of the one with the most columns that are known."""
    named = [tab for tab in tabs if fold(tab.name) in SHEET_NAMES]
    sheets = [tab.load(MAX_MATERIALS + 1, unwatched) for tab in named or tabs]
    best = max(sheets, key=lambda s: len(h.columns) if (h := headers_of(s)) else 0, default=Sheet())
    return read_materials(best, unit, as_typed=as_typed)


def read_materials(
    sheet: Sheet,
    unit: Unit,
    *,
    as_typed: bool = False,
    order_unit: Unit | None = None,
    left_out: Collection[int] = (),
) -> MaterialImport:
    """`unit` serves for numbers that state none. Raises `OrderError`.

    With `as_typed`, such a kerf, trim, clamp or height is in mm or inches, as in the window.
    `order_unit` is the one that an order in the same workbook states. The columns `left_out` are
    another reader's.
    """
    if not sheet.complete:
        most = format_number(MAX_MATERIALS)
        raise OrderError(tr("A table can have at most {most} rows.", most=most))
    if (headers := headers_of(sheet)) is None:
        raise OrderError(tr("No column is headed Material. A table of materials needs one."))
    columns = {at: column for at, column in headers.columns.items() if at not in left_out}
    cells = _MaterialCells(sheet, replace(headers, columns=columns), unit, as_typed=as_typed)
    found = cells.read()
    doubts = *sheet.notes, *cells.unknown_columns(left_out), *cells.unit_doubts(order_unit)
    return replace(found, warnings=(*doubts, *found.warnings))


class _MaterialCells:
    def __init__(
        self, sheet: Sheet, headers: MaterialHeaders, unit: Unit, *, as_typed: bool
    ) -> None:
        self._sheet, self._headers, self._unit = sheet, headers, unit
        self._columns, titles = headers.columns, sheet.rows[headers.row]
        self._rows = [r for r, cells in sheet.rows.items() if r > headers.row and cells != titles]
        self._noted = Tables(sheet).noted_unit(headers.row)
        usual = self._noted or unit
        # A note such as "Lengths in m" does not speak of the kerf.
        small = small_unit(usual) if as_typed or self._noted in (Unit.M, Unit.FT) else usual
        self._units = {
            at: column.unit or (small if isinstance(column.field, SmallLengthField) else usual)
            for at, column in self._columns.items()
        }
        self._faults: list[CellFault] = []
        self._warnings: list[str] = []
        # A comma among bar lengths may part them, so it is no evidence.
        plain = [at for at, its in self._columns.items() if its.field.name not in ("name", "bars")]
        around = marks_shown(figure for at in plain for figure in self._figures(at))
        self._marks = {at: self._mark(at, around) for at in self._columns}

    def read(self) -> MaterialImport:
        found: dict[str, tuple[int, Row]] = {}
        for number in self._rows:
            if (row := self._row(number)) is None:
                continue
            first, earlier = found.setdefault(row.name, (number, row))
            if earlier._replace(bars=None) != row._replace(bars=None):
                cause = tr("This material is in row {row} already.", row=first + 1)
                self._faults.append(CellFault(number, self._headers.column_of("name"), cause))
            elif earlier != row:
                found[row.name] = first, self._with_more_bars(earlier, row, number)
        if self._faults:
            raise OrderError("\n".join(faults_told(self._faults)))
        names = self._headers.names | ({"per"} if "price" in self._headers.names else set())
        rows = tuple(row for _, row in found.values())
        return MaterialImport(rows, frozenset(names), tuple(dict.fromkeys(self._warnings)))

    def _with_more_bars(self, earlier: Row, row: Row, number: int) -> Row:
        """A material may have a row for each length, unless one price per bar stands for both."""
        if row.price is not None and row.per in (None, "bar"):
            cause = tr("Give a material one row, with all its bar lengths in one cell.")
            self._faults.append(CellFault(number, self._headers.column_of("bars"), cause))
        return earlier._replace(bars=_joined(earlier.bars, row.bars))

    def unknown_columns(self, left_out: Collection[int]) -> Iterator[str]:
        for at in range(self._sheet.width):
            is_known = at in self._columns or at in left_out
            if not is_known and any(self._sheet.cell(row, at) for row in self._rows):
                yield tr(
                    "Column {column} of the materials was not understood, and was left out.",
                    column=self._named(at),
                )

    def unit_doubts(self, order_unit: Unit | None) -> Iterator[str]:
        """Bare numbers read in mm beside others in inches or the reverse, and a height in feet."""
        stated = {column.unit for column in self._columns.values()} | {order_unit}
        systems = {is_imperial(unit) for unit in stated if unit}
        for at, column in self._columns.items():
            field, unit = column.field, self._units[at]
            if column.unit or self._noted or not isinstance(field, LengthField | LengthsField):
                continue
            is_foreign = systems == {not is_imperial(unit)}
            is_coarse = unit is Unit.FT and isinstance(field, SmallLengthField)
            cells = (self._sheet.cell(row, at) for row in self._rows)
            if (is_foreign or is_coarse) and any(map(_BARE.fullmatch, cells)):
                yield tr(
                    "Column {column} of the materials states no unit, and was read in {unit}. "
                    "If that is wrong, put the unit in its header.",
                    column=self._named(at),
                    unit=unit,
                )

    def _named(self, at: int) -> str:
        header = self._sheet.cell(self._headers.row, at)
        return f"{column_name(at)} “{header}”" if header else column_name(at)

    def _figures(self, at: int) -> list[str]:
        cells = (self._sheet.cell(row, at) for row in self._rows)
        # Numbers that the file stores as such are of another type, and in no doubt.
        return [figure for cell in cells if type(cell) is str for figure in _FIGURE.findall(cell)]

    def _mark(self, at: int, around: set[str]) -> str:
        """The column's decimal mark, on which `6.500` and `6,5` depend."""
        field, figures = self._columns[at].field, self._figures(at)
        usual = "," if self._sheet.separator == ";" else language().decimal_mark
        verdict = Verdict(next(iter(around)) if len(around) == 1 else usual)
        if field.name == "price":
            verdict = cost_mark(figures, around)
        elif field.name in ("bars", "min_offcut", "clamp"):
            if doubtful := doubtful_cells(figures):
                lengths = [(figure, self._units[at]) for figure in doubtful]
                verdict = length_mark(lengths, around, self._sheet.separator)
        elif field.numeric and (doubtful := doubtful_cells(figures)):
            # No kerf, trim or height runs into thousands.
            verdict = Verdict("," if "," in doubtful[0] else ".")
        if verdict.doubtful:
            self._warnings.append(replace(verdict, open=False).text)
        return verdict.mark

    def _row(self, number: int) -> Row | None:
        row, faults = Table.MATERIALS.blank, len(self._faults)
        for at in self._columns:
            try:
                row = self._with_cell(row, number, at)
            except ValueError as error:
                self._faults.append(CellFault(number, at, str(error)))
        if len(self._faults) > faults or row == Table.MATERIALS.blank:
            return None
        if not row.name:
            cause = tr("The material has no name.")
            self._faults.append(CellFault(number, self._headers.column_of("name"), cause))
            return None
        # A price list with no weights is completed from the table that it goes into.
        if (cause := price_cause(row)) and "weight" in self._headers.names:
            self._faults.append(CellFault(number, self._headers.column_of("price"), cause))
        return row

    def _with_cell(self, row: Row, number: int, at: int) -> Row:
        column, cell = self._columns[at], self._sheet.cell(number, at)
        field, unit, mark = column.field, self._units[at], self._marks[at]
        if not cell or (field.numeric and cell in _NOTHING):
            return row
        if field.name == "price":
            check_sound(cell)
            cell, per = price_in(cell)
            if per := per or (column.per if row.per is None else ""):
                row = row._replace(per=MATERIAL["per"].parse(per, unit))
        value: Any
        if isinstance(field, WeightField) and column.kg_a_metre:
            check_sound(cell)
            value = field.checked(field.parse_in(cell, column.kg_a_metre))
        else:
            value = read_field(field, cell, unit, mark)
        if odd := odd_length(field.name, value, self._unit):
            self._warnings.append(odd.sentence(f"{tr(field.title)}, {cell_name(number, at)}"))
        return field.put(row, _joined(row.bars, value) if field.name == "bars" else value)


def _joined(bars: tuple[int, ...] | None, more: tuple[int, ...] | None) -> tuple[int, ...]:
    return tuple(dict.fromkeys((*(bars or ()), *(more or ()))))
