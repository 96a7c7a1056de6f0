"""From the cells of a stock table to lines for the rack. A bad cell refuses the whole table."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import dropwhile
from pathlib import Path
from typing import Any

from cutstack_gui.draft.odd_lengths import odd_length
from cutstack_gui.draft.rack_schema import RACK
from cutstack_gui.draft.yes_no import yes_or_no
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.lengths import parse_number, unit_named
from cutstack_gui.orders.cells import (
    ErrorCell,
    FormulaCell,
    broken_cause,
    check_sound,
    is_broken,
    mark_for,
    read_count,
    read_length,
)
from cutstack_gui.orders.detect.headers import unit_in
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.orders.detect.tables import Tables
from cutstack_gui.orders.detect.vocabulary import (
    OTHER_MEASURES,
    PIECES,
    STOCK_NAMES,
    UNLIMITED,
    fold,
    mentions,
    terms,
)
from cutstack_gui.orders.formats import open_tabs
from cutstack_gui.orders.order import OrderError
from cutstack_gui.orders.rack.apostrophes import is_guarded, unguarded_name, without_apostrophes
from cutstack_gui.orders.rack.columns import NEW_BAR_WORDS, OFFCUT_WORDS, RackHeaders, rack_headers
from cutstack_gui.orders.rows.decimal_marks import count_mark, length_mark, marks_shown
from cutstack_gui.orders.rows.prices import cost_mark, price_in, unit_priced
from cutstack_gui.orders.rows.reading import CellFault, faults_told
from cutstack_gui.orders.rows.texts import Texts
from cutstack_gui.orders.rows.total_words import beside_total
from cutstack_gui.orders.sheet import Sheet, Tab, cell_name, quoted, row_names, unwatched
from solver import MAX_PARTS, Stock, Unit

_AS_NEEDED = UNLIMITED | terms("as needed, nach Bedarf")
_SHEET_NAMES = STOCK_NAMES | terms("depósito")
_COST_PLACES = 6


@dataclass(frozen=True)
class RackImport:
    lines: tuple[Stock, ...]
    warnings: tuple[str, ...]


def read_rack_file(path: Path, unit: Unit, sheet: str | None = None) -> RackImport:
    """Raises `OrderError`, which names the file. See `rack_in`."""
    try:
        return rack_in(open_tabs(path), unit, sheet)
    except OrderError as error:
        raise OrderError(f"{path.name or path}: {error}") from error


def rack_in(tabs: Sequence[Tab], unit: Unit, name: str | None = None) -> RackImport:
    """Of the sheet of that `name`, or else of the likeliest. `unit` is for bare numbers."""
    wanted = [tab for tab in tabs if (fold(tab.name) == fold(name) if name else not tab.hidden)]
    if name and not wanted:
        text = tr(
            "There is no sheet “{name}” with anything in it. The sheets are {names}.",
            name=name,
            names=quoted(tab.name for tab in tabs),
        )
        raise OrderError(text)
    sheets = (tab.load(MAX_PARTS + 1, unwatched) for tab in wanted)
    tables = [(sheet, headers) for sheet in sheets if (headers := rack_headers(sheet))]
    if not tables:
        raise OrderError(tr("No column is headed Length. A table of stock needs one."))
    sheet, headers = max(tables, key=lambda t: (mentions(t[0].name, _SHEET_NAMES), len(t[1].known)))
    if not sheet.complete:
        raise OrderError(tr("A table can have at most {most} rows.", most=format_number(MAX_PARTS)))
    found = _RackCells(sheet, headers, unit).read()
    if others := [other.name for other, _ in tables if other is not sheet]:
        text = tr("These sheets were not read: {names}.", names=quoted(others))
        return replace(found, warnings=(*found.warnings, text))
    return found


class _RackCells:
    def __init__(self, sheet: Sheet, headers: RackHeaders, unit: Unit) -> None:
        self._sheet, self._headers, titles = sheet, headers, sheet.rows[headers.row]
        self._rows = [r for r, cells in sheet.rows.items() if r > headers.row and cells != titles]
        roles = dict.fromkeys(headers.material, Role.MATERIAL)
        self._layout = Layout(first_row=headers.row + 1, headers=tuple(titles), roles=roles)
        self._texts = Texts(sheet, self._layout)
        self._unit = (
            unit_in(self._header("length")) or Tables(sheet).noted_unit(headers.row) or unit
        )
        self._faults: list[CellFault] = []
        self._warnings = [*sheet.notes, *self._unread_columns()]
        lengths = [(self._cell(row, "length"), self._unit_of(row)) for row in self._rows]
        amounts = [price_in(self._cell(row, "cost")).amount for row in self._rows]
        around = marks_shown([*amounts, *(cell for cell, _ in lengths)])
        self._marks = {
            "length": length_mark(lengths, around, sheet.separator),
            "count": count_mark([self._cell(row, "count") for row in self._rows], around),
            "cost": cost_mark(amounts, around),
        }
        self._warnings += (replace(v, open=False).text for v in self._marks.values() if v.doubtful)

    def read(self) -> RackImport:
        totals = {row for row in self._rows if self._is_total(row)}
        lines = {row: line for row in self._rows if row not in totals and (line := self._line(row))}
        if self._faults:
            raise OrderError("\n".join(faults_told(self._faults)))
        warnings = dict.fromkeys([*self._warnings, *self._doubts(lines, totals)])
        return RackImport(tuple(lines.values()), tuple(warnings))

    def _doubts(self, lines: dict[int, Stock], totals: set[int]) -> Iterator[str]:
        if totals:
            yield tr("These rows hold totals, and were left out: {rows}.", rows=row_names(totals))
        if marked := lines.keys() & (self._sheet.hidden_rows | self._sheet.struck_rows):
            rows = row_names(marked)
            yield tr("These rows are hidden or struck out, but were read: {rows}.", rows=rows)
        # A list may name each material only once, above its other lengths.
        below_a_name = dropwhile(lambda row: not lines[row].material, lines)
        if unnamed := [row for row in below_a_name if not lines[row].material]:
            yield tr(
                "These rows name no material, so their bars serve only parts that name none: "
                "{rows}.",
                rows=row_names(unnamed),
            )
        for row, line in lines.items():
            if not line.offcut and (odd := odd_length("bars", line.length, self._unit)):
                place = cell_name(row, self._headers.columns["length"])
                yield odd.sentence(f"{tr('Length')}, {place}")
                break

    def _cell(self, row: int, name: str) -> str:
        return self._sheet.cell(row, self._headers.columns.get(name))

    def _header(self, name: str) -> str:
        return self._cell(self._headers.row, name)

    def _unit_of(self, row: int) -> Unit:
        """A column of units may as well be that of the counts or the prices."""
        stated = unit_in(self._header("length"))
        return stated or unit_named(self._cell(row, "unit")) or self._unit

    def _is_total(self, row: int) -> bool:
        rests = [None if is_guarded(c) else beside_total(c) for c in self._sheet.rows[row] if c]
        named = any(rest is not None for rest in rests)
        return rests[0] == "" or (named and not self._cell(row, "length"))

    def _unread_columns(self) -> Iterator[str]:
        for at in sorted(set(range(self._sheet.width)) - self._headers.known):
            if any(self._sheet.cell(row, at) for row in self._rows):
                column = self._layout.describe(at)
                yield tr("Column {column} was not understood, and was left out.", column=column)

    def _line(self, row: int) -> Stock | None:
        if not any(self._sheet.cell(row, at) for at in self._headers.known):
            return None
        widths = self._sheet.field_counts
        if (width := widths.get(self._headers.row)) and len(self._sheet.rows[row]) > width:
            cause = tr("This row has more cells than the header. A comma may have split a number.")
            self._faults.append(CellFault(row, width, cause))
            return None
        faults, cells = len(self._faults), dict[str, Any]()
        named = [
            *self._headers.columns.items(),
            *(("material", at) for at in self._headers.material),
        ]
        # The cost last, since it may depend on the others.
        for name, at in sorted(named, key=lambda column: column[0] == "cost"):
            try:
                cells[name] = self._value(name, row, self._sheet.cell(row, at), cells)
            except ValueError as error:
                self._faults.append(CellFault(row, at, str(error)))
        cells.pop("unit", None)
        return Stock(**cells) if len(self._faults) == faults else None

    def _value(self, name: str, row: int, cell: str, others: dict[str, Any]) -> object:
        # A workbook tells an error from text that looks like one.
        if isinstance(cell, ErrorCell | FormulaCell) or (self._sheet.separator and is_broken(cell)):
            raise ValueError(broken_cause(cell))
        match name:
            case "length":
                length = read_length(cell, self._unit_of(row), self._marks[name].mark)
                return RACK[name].checked(length)
            case "count":
                is_blank = not cell or (fold(cell) in _AS_NEEDED and fold(cell))
                return None if is_blank else read_count(cell, self._marks[name].mark)
            case "cost":
                return self._cost(cell, others.get("length", 0), others.get("offcut", False))
            case "offcut":
                return _is_offcut(cell)
            case "unit" if cell and not unit_named(cell) and fold(cell) not in PIECES:
                raise ValueError(tr("“{text}” is not a unit of length.", text=cell))
        text = self._texts.get(row, Role.MATERIAL) if name == "material" else str(cell)
        text = without_apostrophes(text) if self._sheet.separator else text
        return unguarded_name(text) if name == "material" else text

    def _cost(self, cell: str, length: int, is_offcut: bool) -> Fraction | None:
        if not cell.strip("-–—"):
            return None
        check_sound(cell)
        amount, per = price_in(cell)
        per = per or unit_priced(self._header("cost"))
        cost = parse_number(amount, mark_for(amount, self._marks["cost"].mark))
        if is_offcut:
            text = tr("The costs of offcuts were left out: they cost a share of a new bar.")
        elif fold(per) in OTHER_MEASURES:
            text = tr("Prices by weight were left out. Give those in the table of materials.")
        else:
            if unit := unit_named(per):
                cost = round(cost * length / unit.nanometres, _COST_PLACES)
            return Fraction(RACK["cost"].checked(cost))
        self._warnings.append(text)
        return None


def _is_offcut(cell: str) -> bool:
    if (answer := yes_or_no(cell)) is not None:
        return answer
    if cell.strip("-–—") and fold(cell) not in OFFCUT_WORDS | NEW_BAR_WORDS:
        raise ValueError(tr("“{text}” does not say whether this is an offcut.", text=cell))
    return fold(cell) in OFFCUT_WORDS
