"""Columns that say whether a row is to be cut at all, such as Enabled or Status."""

from collections.abc import Iterator

from cutstack_gui.draft.yes_no import SIGNS
from cutstack_gui.i18n import tr
from cutstack_gui.orders.detect.layout import Layout
from cutstack_gui.orders.detect.vocabulary import NO, SETTLED, STATUSES, SWITCHES, YES, fold
from cutstack_gui.orders.sheet import Sheet, row_names


class Switches:
    """Only a plain "no" leaves a row out. Whatever else speaks against it gives a warning."""

    def __init__(self, sheet: Sheet, layout: Layout) -> None:
        self._sheet, self._layout = sheet, layout
        free = {c: fold(text) for c, text in enumerate(layout.headers) if c not in layout.roles}
        self._switches = [column for column, name in free.items() if name in SWITCHES]
        self._statuses = [column for column, name in free.items() if name in STATUSES]
        self._ticked_off = [column for column, name in free.items() if name in SETTLED]

    def reason(self, row: int) -> str | None:
        for column in self._switches:
            if self._answer(row, column) is False:
                return tr("Switched off in column {column}.", column=self._layout.describe(column))
        return None

    def warnings(self, rows: list[int]) -> Iterator[str]:
        """About those of `rows`, all read as parts, that may not be wanted."""
        for column, doubtful in self._doubts(rows):
            if doubtful:
                yield tr(
                    "Column {column} suggests that these rows are not to be cut, but they are "
                    "included: {rows}.",
                    column=self._layout.describe(column),
                    rows=row_names(doubtful),
                )

    def _doubts(self, rows: list[int]) -> Iterator[tuple[int, list[int]]]:
        cell = self._sheet.cell
        for column in self._switches:
            if any(self._answer(row, column) for row in rows):
                yield column, [row for row in rows if not cell(row, column)]
        for column in self._statuses:
            yield column, [row for row in rows if fold(cell(row, column)) in SETTLED]
        for column in self._ticked_off:
            yield column, [row for row in rows if self._answer(row, column)]

    def _answer(self, row: int, column: int) -> bool | None:
        cell = self._sheet.cell(row, column)
        word = fold(cell)
        return word in YES if word in YES or word in NO else SIGNS.get(cell)
