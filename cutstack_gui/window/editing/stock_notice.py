"""Points out materials that have no stock, and gives them all bar lengths in one step."""

from collections.abc import Sequence
from typing import cast

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QPushButton

from cutstack_gui.draft.conflicts import first_names
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.material_schema import MATERIAL
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.units import usual_bar
from cutstack_gui.i18n import tr
from cutstack_gui.lengths import format_length
from cutstack_gui.window.common.messages import tooltip, warn
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.widgets import Notice
from cutstack_gui.window.document import Document
from solver import Stock


class StockNotice(Notice):
    added = Signal()

    def __init__(self, document: Document) -> None:
        length, add = QLineEdit(), QPushButton(tr("Add stock"))
        super().__init__(warning_colours, length, add)
        self._document, self._unit = document, document.draft.unit
        self.length = length
        length.setAccessibleName(tr("Bar length"))
        length.setToolTip(tooltip(tr("One length, or several with semicolons between them.")))
        length.setFixedWidth(8 * self.fontMetrics().height())
        length.returnPressed.connect(self._add)
        add.clicked.connect(self._add)
        document.draft_changed.connect(self._refresh)
        self._refresh()

    def ask_for_length(self) -> None:
        self.length.setFocus()
        self.length.selectAll()

    def _refresh(self) -> None:
        draft = self._document.draft
        missing = draft.materials_without_stock()
        # What was typed is offered again, but 6000 mm must not come back as 6000 inches.
        if not self.length.isModified() or draft.unit != self._unit:
            self._unit = draft.unit
            self.length.setText(format_length(usual_bar(draft.unit), draft.unit, with_unit=True))
        listed = first_names(missing)
        if missing == [""]:
            text = tr("How long are the bars for these parts?")
        else:
            text = listed and tr(
                "No stock for {materials}. How long are the bars?", materials=listed
            )
        self.say(text and text + _word_of_long_parts(draft, set(missing)))

    def _add(self) -> None:
        draft, column = self._document.draft, MATERIAL["bars"]
        lengths = column.read(self.length.text(), draft.unit)
        if not isinstance(lengths, tuple):
            warn(self, column.mistake(lengths, draft.unit) or tr("This must be filled in."))
            return
        missing: Sequence[str | None] = draft.materials_without_stock()
        # Bars for any material would also be offered to those that have their own.
        if missing == draft.materials():
            missing = [None]
        bars = cast(tuple[int, ...], lengths)
        lines = [Stock(length, material=material) for material in missing for length in bars]
        self._document.edit(draft.with_rows(Table.STOCK, draft.stock + Table.STOCK.rows_of(lines)))
        self.added.emit()


def _word_of_long_parts(draft: Draft, materials: set[str]) -> str:
    """The length on offer is taken with one click, so it is said where that will not do."""
    lengths = (row.length for row in draft.parts if row.material in materials)
    longest = max((length for length in lengths if isinstance(length, int)), default=0)
    if longest <= usual_bar(draft.unit):
        return ""
    length = format_length(longest, draft.unit, with_unit=True)
    return " " + tr("The longest part is {length}.", length=length)
