"""One way of reading a sheet, as the reader proposed it and the operator has changed it."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from cutstack_gui.draft.materials import MaterialImport
from cutstack_gui.orders.book import Book
from cutstack_gui.orders.detect.layout import Layout
from cutstack_gui.orders.detect.question import Answer, Question
from cutstack_gui.orders.order import OrderError
from cutstack_gui.orders.rows.interpret import interpret
from cutstack_gui.orders.rows.materials import MaterialChoices
from cutstack_gui.orders.rows.reading import Reading
from cutstack_gui.orders.sheet import Sheet, Watch, clean
from cutstack_gui.window.importing.mappings import remembered_layout
from cutstack_gui.window.importing.material_lines import MaterialLine, material_lines
from solver import Unit


@dataclass(frozen=True, eq=False)
class LayoutChange:
    """One of the operator's choices. Where it is an answer, it has its question."""

    apply: Callable[[Layout], Layout]
    question: Question | None = None
    answer: str = ""


@dataclass(frozen=True)
class Proposal:
    """Every change makes a new one, so that a thread can read it while the operator goes on.

    The layout is kept as the `changes` that lead to it from what was `remembered`, or else `found`.
    So an answer can be taken back, or the memory dropped, with the later choices left standing.
    """

    book: Book
    sheet: Sheet
    found: Layout
    remembered: Layout | None
    unit: Unit
    stock_sheets: tuple[Sheet, ...]
    notes: tuple[str, ...]
    changes: tuple[LayoutChange, ...] = ()
    left_out: frozenset[int] = frozenset()
    mended: frozenset[tuple[int, int]] = frozenset()
    materials: MaterialChoices = field(default_factory=MaterialChoices)
    material_table: MaterialImport = field(default_factory=MaterialImport)
    # Why the workbook's material table cannot be used.
    material_fault: str = ""

    @cached_property
    def _layouts(self) -> list[Layout]:
        """Before the changes, and after each."""
        start = self.remembered or self.found
        # The operator answers the doubts about a guess by looking at it and accepting it.
        start = replace(start, doubts={}) if start.guessed else start
        return [*accumulate(self.changes, lambda its, change: change.apply(its), initial=start)]

    @property
    def layout(self) -> Layout:
        return self._layouts[-1]

    @property
    def answered(self) -> list[LayoutChange]:
        """The answers that no later choice has overruled."""
        now = self.layout
        return [
            change
            for change, then in zip(self.changes, self._layouts[1:], strict=True)
            if change.question
            and change.apply(now) == now
            and all(then.roles.get(c) is now.roles.get(c) for c in change.question.columns)
        ]

    def with_change(self, apply: Callable[[Layout], Layout]) -> "Proposal":
        return replace(self, changes=(*self.changes, LayoutChange(apply)))

    def with_answer(self, question: Question, answer: Answer) -> "Proposal":
        change = LayoutChange(answer.apply, question, answer.text)
        return replace(self, changes=(*self.changes, change))

    def without_last_answer(self) -> "Proposal":
        last = self.answered[-1:]
        return replace(self, changes=tuple(it for it in self.changes if it not in last))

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
            materials=self.materials,
            watch=watch,
        )
        start = self.remembered or self.found
        guess = start.doubts.values() if start.guessed else ()
        reading.warnings = list(dict.fromkeys([*guess, *self.notes, *reading.warnings]))
        return Outcome(self, reading, material_lines(reading, self.materials))


class Outcome(NamedTuple):
    proposal: Proposal
    reading: Reading
    materials: list[MaterialLine]

    @property
    def ready(self) -> bool:
        return self.reading.usable and not self.reading.questions


def propose(book: Book, name: str, unit: Unit, watch: Watch) -> Proposal:
    sheet, stock = book.sheet(name, watch), book.stock_sheets(name, watch)
    found, notes = book.layout(name), tuple(book.notes(name))
    try:
        table, fault = book.materials(name, unit, as_typed=True), ""
    except OrderError as error:
        table, fault = MaterialImport(), str(error)
    notes += table.warnings
    proposal = Proposal(book, sheet, found, remembered_layout(found, sheet), unit, (*stock,), notes)
    return replace(proposal, material_table=table, material_fault=fault)
