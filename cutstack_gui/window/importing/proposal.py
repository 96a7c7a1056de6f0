"""One way of reading a sheet, as the reader proposed it and the operator has changed it."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from cutstack_gui.i18n import tr
from cutstack_gui.orders.book import Book
from cutstack_gui.orders.detect.layout import Layout
from cutstack_gui.orders.rows.interpret import interpret
from cutstack_gui.orders.rows.reading import Reading
from cutstack_gui.orders.sheet import Sheet, Watch, clean
from cutstack_gui.window.importing.mappings import remembered_layout
from solver import Unit


@dataclass(frozen=True)
class Proposal:
    """Every change makes a new one, so that a thread can read it while the operator goes on."""

    book: Book
    sheet: Sheet
    layout: Layout
    unit: Unit
    stock_sheets: tuple[Sheet, ...]
    notes: tuple[str, ...]
    left_out: frozenset[int] = frozenset()
    mended: frozenset[tuple[int, int]] = frozenset()

    def with_cell(self, row: int, column: int, text: str) -> "Proposal":
        cells = [*self.sheet.rows.get(row, ())]
        cells += [""] * (column + 1 - len(cells))
        cells[column] = clean(text)
        while cells and not cells[-1]:
            cells.pop()
        rows = {**self.sheet.rows, row: cells}
        if not cells:
            del rows[row]
        elif row not in self.sheet.rows:
            rows = dict(sorted(rows.items()))
        counts = {at: count for at, count in self.sheet.field_counts.items() if at != row}
        sheet = replace(self.sheet, rows=rows, field_counts=counts)
        return replace(self, sheet=sheet, mended=self.mended | {(row, column)})

    def with_rows(self, rows: set[int], *, wanted: bool) -> "Proposal":
        return replace(self, left_out=self.left_out - rows if wanted else self.left_out | rows)

    def read(self, watch: Watch) -> "Outcome":
        reading = interpret(
            self.sheet,
            self.layout,
            self.unit,
            stock_sheets=self.stock_sheets,
            left_out=self.left_out,
            watch=watch,
        )
        reading.warnings = list(dict.fromkeys([*self.notes, *reading.warnings]))
        return Outcome(self, reading)


class Outcome(NamedTuple):
    proposal: Proposal
    reading: Reading


def propose(book: Book, name: str, unit: Unit, watch: Watch) -> Proposal:
    sheet, stock = book.sheet(name, watch), book.stock_sheets(name, watch)
    layout, notes = book.layout(name), book.notes(name)
    if remembered := remembered_layout(layout):
        layout = remembered
        notes.insert(
            0, tr("The columns are set as they were for the last file with these headers.")
        )
    elif layout.guessed:
        # The operator answers these doubts by looking at the guess and accepting it.
        notes[:0] = set(layout.doubts.values())
        layout = replace(layout, doubts={})
    return Proposal(book, sheet, layout, unit, tuple(stock), tuple(notes))
