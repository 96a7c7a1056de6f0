"""Finding the tables on a sheet: their header rows, and the notes above them."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, zip_longest

from cutstack_gui.orders.cells import is_measure
from cutstack_gui.orders.detect import vocabulary
from cutstack_gui.orders.detect.columns import choose_columns, guess_columns
from cutstack_gui.orders.detect.header_rows import header_at, kinds_in, strength
from cutstack_gui.orders.detect.header_words import HeaderKind
from cutstack_gui.orders.detect.headers import meaning_of, unit_in
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.orders.detect.shifted import realigned
from cutstack_gui.orders.detect.vocabulary import fold, mentions
from cutstack_gui.orders.sheet import Sheet
from solver import Unit

TITLE_ROWS = 500
CERTAIN = 4  # the highest `certainty`
_SAMPLE_ROWS = 120
PREVIEW_ROWS = TITLE_ROWS + _SAMPLE_ROWS


def _is_filler(cells: list[str]) -> bool:
    """Formulas that are copied down past the last part give rows of zeros."""
    return not any(cell.strip("0.,-") for cell in cells)


class Tables:
    """The tables of one sheet."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.rows = list(sheet.rows)

    def full_header_at(self, row: int) -> Layout | None:
        """The header that starts in this row, if it names both a length and a count."""
        header = header_at(self.sheet, row)
        return header if header and strength(header.headers) == 2 else None

    def is_summary_header(self, row: int) -> bool:
        """Whether it heads sums by material, as stand below many a schedule."""
        meanings = [meaning_of(cell) for cell in self.sheet.rows[row] if cell]
        kinds = {meaning.kind for meaning in meanings if meaning}
        sums = not kinds.isdisjoint((HeaderKind.DECOY, HeaderKind.WEIGHT))
        return sums and len(kinds) > 1 and len(meanings) > 2 and HeaderKind.QUANTITY not in kinds

    def below(self, first_row: int) -> Iterator[int]:
        return islice(self.rows, bisect_left(self.rows, first_row), None)

    def above(self, top: int, most: int) -> list[list[str]]:
        end = bisect_left(self.rows, top)
        return [self.sheet.rows[row] for row in self.rows[max(0, end - most) : end]]

    def sample(self, first_row: int) -> list[list[str]]:
        """Rows with figures from the top of a table."""
        rows = []
        for row in islice(self.below(first_row), _SAMPLE_ROWS):
            if any(map(is_measure, cells := self.sheet.rows[row])):
                rows += [] if _is_filler(cells) else [cells]
            elif self.full_header_at(row):
                break
        return rows

    def with_roles(self, header: Layout) -> Layout:
        noted = replace(header, noted_unit=self.noted_unit(header.top))
        return choose_columns(noted, self.sample(header.first_row))

    def is_stock(self, header: Layout) -> bool:
        """Whether the headers, or a title just above them, say that the table lists stock."""
        kinds = kinds_in(header.headers)
        if HeaderKind.STOCK_LENGTH in kinds and HeaderKind.LENGTH not in kinds:
            return True
        title = [cell for cells in self.above(header.top, 1) for cell in cells if cell]
        if len(title) != 1:
            return False
        words = set(fold(title[0]).split()) - {"available", "on", "hand", "in", "list", "lengths"}
        return bool(words - {"bars", "barras", "barres"}) and words <= vocabulary.STOCK_NAMES

    def noted_unit(self, top: int) -> Unit | None:
        """The unit of a note such as `All dimensions in cm` above the table."""
        for cells in reversed(self.above(top, 20)):
            filled = [cell for cell in cells if cell]
            for cell, beside in zip_longest(filled, filled[1:], fillvalue=""):
                for note in (cell, f"{cell} {beside}"):
                    if mentions(note, vocabulary.UNIT_NOTES) and not any(map(str.isdigit, note)):
                        # "in" is a unit only at the very end.
                        unit = unit_in(note.lower().replace(" in ", " "))
                        if unit:
                            return unit
        return None

    def headers(self) -> Iterator[Layout]:
        """Every header near the top of the sheet that names a length or a count."""
        next_row = 0
        for row in self.rows[: TITLE_ROWS + 1]:
            header = header_at(self.sheet, row) if row >= next_row else None
            if header and (strength(header.headers) or len(kinds_in(header.headers)) > 1):
                next_row = header.first_row
                yield header

    def first(self) -> Layout:
        """The first table of parts, or else the nearest thing to one."""
        best, best_score = None, (0, False, 0)
        for header in self.headers():
            layout, sample = self.with_roles(header), self.sample(header.first_row)
            if self.sheet.separator and (shifted := realigned(layout, sample)):
                return shifted
            has_rows = bool(sample)
            settled = 0 if self.is_stock(header) else certainty(layout)
            if settled == CERTAIN and has_rows:
                return layout
            score = (settled, has_rows, len(kinds_in(header.headers)))
            if score > best_score and (settled or score[2] > 1):
                best, best_score = layout, score
        return best or self._without_headers()

    def _without_headers(self) -> Layout:
        near = self.rows[: TITLE_ROWS + 1]
        figures = {row: sum(map(is_measure, self.sheet.rows[row])) for row in near}
        needed = min(2, max(figures.values(), default=0))
        first_row = next((row for row in near if figures[row] >= needed), 0)
        # A first line with one bad cell is still a line, not a header.
        while figures.get(first_row - 1) and len(self.sheet.rows[first_row - 1]) > 1:
            first_row -= 1
        layout = Layout(top=first_row, first_row=first_row)
        if len(above := self.sheet.rows.get(first_row - 1, [])) > 1:
            layout = replace(layout, top=first_row - 1, headers=tuple(above))
        return guess_columns(layout, self.sample(first_row))


def certainty(layout: Layout) -> int:
    """`CERTAIN` where the length and the quantity are both named, down to 0 where neither is."""
    if layout.guessed:
        return 0
    named = {*layout.roles.values(), *layout.doubts}
    return 3 * (Role.LENGTH in named) + (Role.QUANTITY in named)
