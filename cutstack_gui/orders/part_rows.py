"""Reading the rows of one table: each becomes a part, a skipped row or a problem."""

from collections.abc import Sequence
from contextlib import suppress

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.lengths import LengthError, format_length, unit_named
from cutstack_gui.orders import marks
from cutstack_gui.orders.cells import (
    amount_and_word,
    broken_cause,
    is_broken,
    is_measure,
    is_other_unit,
    read_count,
    read_length,
)
from cutstack_gui.orders.layout import Layout, Role
from cutstack_gui.orders.reading import Problem, Reading
from cutstack_gui.orders.sheet import DateCell, Sheet, Watch, cell_name, too_many_lines
from cutstack_gui.orders.texts import Texts
from cutstack_gui.orders.totals import Tally, beside_total, count_in_text
from cutstack_gui.orders.vocabulary import OTHER_MEASURES, PIECES, fold
from solver import MAX_PARTS, Part, Unit


class PartRows:
    """Reads `rows` of a table into `reading`. `unit` serves where nothing states one."""

    def __init__(
        self, sheet: Sheet, layout: Layout, rows: Sequence[int], unit: Unit, reading: Reading
    ) -> None:
        self.sheet, self.layout, self.rows, self.reading = sheet, layout, rows, reading
        self.unit = layout.stated_unit or unit
        self.length_column = layout.columns(Role.LENGTH)[0]
        self.count_column = layout.column(Role.QUANTITY)
        self.unit_column = layout.column(Role.UNIT)
        self.texts = Texts(sheet, layout)
        self.tally = Tally()
        self.names: set[str] = set()
        # In business exports the unit column belongs to the quantity: 1200 long, 6 "pcs".
        self.units_are_of_lengths = (
            self.unit_column is not None
            and layout.header_unit is None
            and any(self._row_unit(row) and sheet.cell(row, self.length_column) for row in rows)
        )
        self.last_figures = next((row for row in reversed(rows) if all(self._figures(row))), -1)
        self.length_mark, self.count_mark = self._decide_marks()

    def read(self, watch: Watch) -> None:
        for done, row in enumerate(self.rows):
            if done % 500 == 0:
                watch(done)
            if reason := self._reason_to_skip(row):
                self.reading.skipped[row] = reason
            else:
                self._read_part(row)
            if len(self.reading.parts) > MAX_PARTS:
                raise too_many_lines()

    def _cells(self, row: int) -> tuple[str, str]:
        return self.sheet.cell(row, self.length_column), self.sheet.cell(row, self.count_column)

    def _figures(self, row: int) -> tuple[bool, bool]:
        length, count = self._cells(row)
        return is_measure(length), is_measure(count) or self.count_column is None

    def _unit_word(self, row: int) -> str:
        return "" if self.unit_column is None else self.texts.cell(row, self.unit_column)

    def _row_unit(self, row: int) -> Unit | None:
        word = self._unit_word(row)
        return unit_named(word) if word else None

    def _unit_for(self, row: int) -> Unit:
        return (self.units_are_of_lengths and self._row_unit(row)) or self.unit

    def _decide_marks(self) -> tuple[str, str]:
        lengths = [self.sheet.cell(row, self.length_column) for row in self.rows]
        counts = [self.sheet.cell(row, self.count_column) for row in self.rows]
        if not marks.doubtful_cells(lengths + counts):
            return ".", "."
        if chosen := self.layout.decimal_mark:
            self.reading.marks_in_doubt = True
            return chosen, chosen
        # Positions such as 1.2 are no decimals, so text columns have no say.
        worded = {column for columns in self.texts.columns.values() for column in columns}
        around = marks.marks_shown(
            cell
            for row in self.rows
            for column, cell in enumerate(self.sheet.rows[row])
            if column not in worded
        )
        units = map(self._unit_for, self.rows)
        verdicts = (
            marks.length_mark([*zip(lengths, units, strict=True)], around, self.sheet.separator),
            marks.count_mark(counts, around),
        )
        sources = ((self.length_column, lengths), (self.count_column, counts))
        for verdict, (column, cells) in zip(verdicts, sources, strict=True):
            if verdict.doubtful and column is not None:
                place = cell_name(self.rows[cells.index(verdict.doubtful)], column)
                text = tr("Cell {cell}: {cause}", cell=place, cause=verdict.text)
                self.reading.marks_in_doubt = True
                if verdict.open:
                    self.reading.number_question = self.reading.number_question or text
                else:
                    self.reading.warnings.append(text)
        return verdicts[0].mark, verdicts[1].mark

    def _values(self, row: int) -> tuple[int | None, int | None]:
        """The row's length and quantity, as far as they can be read."""
        (length_cell, count_cell), length, count = self._cells(row), None, None
        with suppress(LengthError):
            length = read_length(length_cell, self._unit_for(row), self.length_mark)
        with suppress(LengthError):
            count = read_count(count_cell, self.count_mark)
        return length, count

    def _reason_to_skip(self, row: int) -> str | None:
        if self._is_total(row):
            self._check_total(row)
            return tr("A total, not a part.")
        length, count = self._cells(row)
        if measure := self._other_measure(row):
            return tr("Measured in “{unit}”, not cut to length.", unit=measure)
        if not (length and count and all(self._figures(row))):
            return self._reason_for_no_figures(row)
        return None

    def _other_measure(self, row: int) -> str | None:
        length, count = self._cells(row)
        (amount, length_word), (counted, count_word) = map(amount_and_word, (length, count))
        if amount and length_word and is_other_unit(length_word) and not unit_named(length_word):
            return length_word
        if counted and count_word and fold(count_word) in OTHER_MEASURES:
            return count_word
        word = self._unit_word(row)
        if not word or unit_named(length_word):
            return None
        if fold(word) in OTHER_MEASURES:
            return word
        if fold(word) in PIECES and (self.units_are_of_lengths or not length.strip("0.,-–")):
            return word
        return None

    def _reason_for_no_figures(self, row: int) -> str | None:
        """Why a row that lacks a length or a quantity is no part. None if it ought to be one."""
        cells = [cell for cell in self._cells(row) if cell.strip("-–—_=. ")]
        if any(map(is_broken, cells)):
            return None
        first = next(cell for cell in self.sheet.rows[row] if cell)
        below = row > self.last_figures >= 0
        if first.endswith(":") and not all(self._figures(row)) and (below or len(cells) < 2):
            cells = []
        if cells and all(value in (0, None) for value in self._values(row)):
            if any(value == 0 for value in self._values(row)) and all(map(is_measure, cells)):
                return (
                    tr("The quantity is 0.") if self._values(row)[1] == 0 else tr("An empty line.")
                )
            numeric = any(amount_and_word(c)[0] or isinstance(c, DateCell) for c in cells)
            alone = sum(map(bool, self.sheet.rows[row])) == 1
            if (alone and not numeric) or (
                below and not any(map(is_measure, cells)) and not self._named(row)
            ):
                cells = []
        if cells:
            return None
        if self.texts.take_heading(row):
            return tr("A heading for the parts below it.")
        return tr("No length and no quantity.")

    def _named(self, row: int) -> bool:
        """Whether a row is filled in like a part, rather than like a footer."""
        cells = self.sheet.rows[row]
        wanted = [*self.texts.columns[Role.LABEL], self.length_column, self.count_column]
        filled = all(column is None or self.sheet.cell(row, column) for column in wanted)
        return filled and not any(":" in cell for cell in cells)

    def _is_total(self, row: int) -> bool:
        cells = self.sheet.rows[row]
        whole = all(self._figures(row))
        words = [
            self.sheet.cell(row, c) for columns in self.texts.columns.values() for c in columns
        ]
        if not any(words) and self.names:
            # A bare sum under a column, in a list whose parts all have names.
            length, count = self._values(row)
            if (length or count) and self.tally.is_sum(length, count):
                return True
        # In a whole line, a remark such as "paint total" must not count.
        searched = [*words, next(cell for cell in cells if cell)] if whole else cells
        rests = [rest for cell in searched if cell and (rest := beside_total(cell)) is not None]
        if not rests:
            return False
        if not whole or not all(rests):
            return True
        if not {*rests}.isdisjoint(map(fold, self.names)) or self.tally.is_sum(
            None, self._values(row)[1]
        ):
            return True
        self.reading.warnings.append(
            tr("Row {row} was read as a part, but it may be a total.", row=row + 1)
        )
        return False

    def _check_total(self, row: int) -> None:
        length, count = self._values(row)
        if count is None:
            counts = (count_in_text(cell) for cell in self.sheet.rows[row] if beside_total(cell))
            count = next((n for n in counts if n is not None), None)
        spans, unit = self.tally.spans(), self._unit_for(row)
        stated = read = ""
        if spans and count and not self.tally.has_pieces(count):
            stated, read = format_number(count), format_number(spans[0].pieces)
        elif spans and length and not self.tally.has_length(length, unit):
            stated, read = (
                format_length(n, unit, with_unit=True) for n in (length, spans[0].length)
            )
        if stated:
            self.reading.warnings.append(
                tr(
                    "The total in row {row} says {stated}, but the lines above it come to {read}.",
                    row=row + 1,
                    stated=stated,
                    read=read,
                )
            )
        self.tally.close_group()

    def _read_part(self, row: int) -> None:
        (length_cell, count_cell), length, count = self._cells(row), 0, 1
        problems = list(self._row_problems(row))
        if self.count_column is not None:
            try:
                count = read_count(count_cell, self.count_mark)
            except LengthError as error:
                problems.append(Problem(row, self.count_column, str(error)))
        if count == 0 and not problems:
            self.reading.skipped[row] = tr("The quantity is 0.")
            return
        try:
            length = read_length(length_cell, self._unit_for(row), self.length_mark)
            if length == 0:
                raise LengthError(tr("The length must be more than 0."))
        except LengthError as error:
            problems.append(Problem(row, self.length_column, str(error)))
        if problems:
            self.reading.problems += sorted(problems)
            return
        label, material, order = (self.texts.get(row, role) for role in self.texts.columns)
        self.reading.parts[row] = Part(label, length, count, material, order)
        self.tally.add(length, count)
        self.names.update(filter(None, (label, material, order)))
        if unit := self._stated_unit(row, length_cell):
            self.reading.stated_units[unit] += 1

    def _stated_unit(self, row: int, cell: str) -> Unit | None:
        word = amount_and_word(cell)[1]
        in_row = self._row_unit(row) if self.units_are_of_lengths else None
        return (unit_named(word) if word else None) or in_row or self.layout.stated_unit

    def _row_problems(self, row: int) -> list[Problem]:
        cells, problems = self.sheet.rows[row], []
        for role in (Role.MATERIAL, Role.ORDER):
            for column in self.texts.columns[role]:
                if is_broken(cell := self.texts.cell(row, column)):
                    problems.append(Problem(row, column, broken_cause(cell)))
        if self.sheet.separator in (",", " ") and len(cells) > len(self.layout.headers) > 0:
            cause = tr(
                "The line has more cells than the header. A number or a name may have been split "
                "at a comma or a space."
            )
            problems.append(Problem(row, len(cells) - 1, cause))
        if self.unit_column is not None and (word := self._unit_word(row)):
            named = unit_named(word)
            unknown = self.units_are_of_lengths and named is None
            if unknown or named not in (None, self._unit_for(row)):
                cause = tr("The unit “{unit}” does not fit the length column.", unit=word)
                problems.append(Problem(row, self.unit_column, cause))
        return problems
