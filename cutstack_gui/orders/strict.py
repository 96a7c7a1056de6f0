"""Reading with nobody to ask, for the command line: what is in doubt is refused, or warned of."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import islice, product
from pathlib import Path

from cutstack_gui.i18n import tr
from cutstack_gui.orders.book import Book
from cutstack_gui.orders.detect.columns import evidence_in
from cutstack_gui.orders.detect.header_words import HeaderKind
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.orders.detect.question import Question
from cutstack_gui.orders.detect.tables import Tables
from cutstack_gui.orders.formats import open_tabs
from cutstack_gui.orders.materials.near_misses import near_misses
from cutstack_gui.orders.order import Order, OrderError
from cutstack_gui.orders.overruling import overrule, spell
from cutstack_gui.orders.rows.cautions import spelling_warnings
from cutstack_gui.orders.rows.interpret import interpret
from cutstack_gui.orders.rows.reading import Reading, faults_told
from cutstack_gui.orders.sheet import Sheet, quoted
from solver import Unit

# Under these headers, a length or a quantity may stand unrecognised.
_UNTOLD = (
    None,
    HeaderKind.WIDTH,
    HeaderKind.SIZE,
    HeaderKind.LABEL,
    HeaderKind.REMARK,
    HeaderKind.STOCK_COUNT,
    HeaderKind.DECOY,
)
_MOST_TRIED, _MOST_OFFERED = 12, 4


def read_order(
    path: Path,
    *,
    unit: Unit = Unit.MM,
    sheet: str | None = None,
    columns: str | None = None,
    strict: bool = False,
) -> Order:
    """Read an order file, or raise `OrderError`. `columns` is the text of `--columns`.

    With `strict`, any warning is a refusal.
    """
    place = path.name or str(path)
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
        source = _Source(book.sheet(name), book.layout(name), unit)
        layout = source.found if columns is None else source.overruled(columns)
        reading = interpret(source.sheet, layout, unit, stock_sheets=book.stock_sheets(name))
        if not reading.usable:
            raise OrderError("\n".join(source.refusal(layout, reading)))
        reading.warnings[:0] = (source.worded(layout, question) for question in reading.questions)
        reading.warnings += spelling_warnings(reading)
        reading.warnings += book.notes(name) if sheet is None else []
        # A fault in the materials is not one of the order's sheet.
        of_order, place = place, path.name
        materials, place = book.materials(name, unit), of_order
        reading.warnings += materials.warnings
        reading.warnings += map(str, near_misses(list(reading.materials), materials.rows))
        order = replace(reading.order(), materials=materials)
        if strict and order.warnings:
            raise OrderError("\n".join([tr("--strict allows no warning."), *order.warnings]))
    except OrderError as error:
        raise OrderError(f"{place}: {error}") from error
    return order


@dataclass(frozen=True)
class _Source:
    """A sheet with the layout that the reader `found`. It offers only options that it has tried."""

    sheet: Sheet
    found: Layout
    unit: Unit

    def overruled(self, columns: str) -> Layout:
        return overrule(self.found, columns, self.sheet.width)

    def worded(self, layout: Layout, question: Question) -> str:
        answers = (
            f"{answer.text}: --columns {spell(answer.apply(layout), self.found)}"
            for answer in question.answers
        )
        return " | ".join([question.text, *answers])

    def refusal(self, layout: Layout, reading: Reading) -> Iterator[str]:
        if reading.doubts:
            yield " ".join(reading.doubts)
            yield from self._columns(layout)
            yield from islice(self._offers(layout), _MOST_OFFERED)
        elif reading.faults:
            yield from faults_told(reading.faults)
        elif reading.number_question:
            yield reading.number_question
            if options := ", ".join(self._options(layout)):
                yield tr("Name the decimal mark with one of: {options}", options=options)
        else:
            yield tr("No parts were found.")

    def _columns(self, layout: Layout) -> Iterator[str]:
        rows = [cells for row, cells in self.sheet.rows.items() if row >= layout.first_row][:3]
        yield tr("The columns are:")
        for column in range(max(map(len, [layout.headers, *rows]))):
            cells = " | ".join(cells[column][:30] for cells in rows if cells[column : column + 1])
            if cells.strip(" |") or layout.header(column):
                yield f"  {layout.describe(column)}: {cells}"

    def _options(self, layout: Layout) -> Iterator[str]:
        """The option that gives this layout, if the file reads with it: one for each mark."""
        text = spell(layout, self.found)
        reading = interpret(self.sheet, self.overruled(text), self.unit)
        if reading.usable:
            yield f"--columns {text}"
        elif reading.number_question and not reading.faults and not layout.decimal_mark:
            for mark in ".,":
                yield from self._options(replace(layout, decimal_mark=mark))

    def _offers(self, layout: Layout) -> Iterator[str]:
        offered = False
        for length, count in islice(self._candidates(layout), _MOST_TRIED):
            tried = layout.choose_only(length, Role.LENGTH)
            tried = tried.choose_only(count, Role.QUANTITY) if count else tried.one_piece_each()
            lengths, counts = (", ".join(map(layout.describe, its)) for its in (length, count))
            for option in self._options(tried):
                offered = True
                values = {"length": lengths, "quantity": counts, "option": option}
                if count:
                    yield tr(
                        "If {length} is the length and {quantity} the quantity: {option}", **values
                    )
                else:
                    yield tr(
                        "If {length} is the length and each line one piece: {option}", **values
                    )
        if not offered:
            yield tr("No choice of columns gives a length and a quantity on every line.")

    def _candidates(self, layout: Layout) -> Iterator[tuple[list[int], list[int]]]:
        """The columns that could be the length and the quantity, the likeliest first."""
        table = evidence_in(layout, Tables(self.sheet).sample(layout.first_row))
        free = [column for column in table.free() if not table.is_serial(column)]

        def likeliest(kind: HeaderKind, fits: Callable[[int], bool], sign: int) -> list[list[int]]:
            """Lengths are the largest figures, and counts the smallest."""
            fitting = list(filter(fits, free))
            possible = [c for c in fitting if table.kind(c) in (kind, *_UNTOLD)]
            ranked = sorted(
                possible, key=lambda c: (table.kind(c) is not kind, sign * table.typical(c))
            )
            return [[column] for column in ranked or fitting * (kind is HeaderKind.LENGTH)]

        lengths = likeliest(
            HeaderKind.LENGTH,
            lambda c: table.holds_figures(c) or table.holds_lengths_in_sections(c),
            -1,
        )
        counts = likeliest(HeaderKind.QUANTITY, table.holds_counts, 1)
        given = layout.columns(Role.LENGTH), layout.columns(Role.QUANTITY)
        counts = [given[1]] if given[1] or layout.one_each else [*counts[: _MOST_OFFERED - 1], []]
        pairs = product([given[0]] if given[0] else lengths, counts)
        return ((length, count) for length, count in pairs if length != count)
