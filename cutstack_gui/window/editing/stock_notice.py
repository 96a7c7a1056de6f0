"""Points out materials that have no stock, and gives them all a bar length in one step."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QPushButton

from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.units import usual_bar
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.lengths import format_length
from cutstack_gui.reports.phrases import material_name
from cutstack_gui.window.common.messages import warn
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.common.widgets import Notice
from cutstack_gui.window.document import Document
from solver import Stock

_NAMED_AT_MOST = 3


class StockNotice(Notice):
    added = Signal()

    def __init__(self, document: Document) -> None:
        length, add = QLineEdit(), QPushButton(tr("Add stock"))
        super().__init__(warning_colours, length, add)
        self._document = document
        self.length = length
        length.setAccessibleName(tr("Bar length"))
        length.setFixedWidth(6 * self.fontMetrics().height())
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
        if not self.length.isModified():
            self.length.setText(format_length(usual_bar(draft.unit), draft.unit, with_unit=True))
        names = [material_name(material)[:40] for material in missing[:_NAMED_AT_MOST]]
        listed = ", ".join(names)
        if others := len(missing) - len(names):
            listed += f" (+{format_number(others)})"
        if missing == [""]:
            self.say(tr("How long are the bars for these parts?"))
        else:
            self.say(
                listed and tr("No stock for {materials}. How long are the bars?", materials=listed)
            )

    def _add(self) -> None:
        draft, column = self._document.draft, Table.STOCK.column("length")
        length = column.read(self.length.text(), draft.unit)
        if not isinstance(length, int):
            warn(self, column.mistake(length, draft.unit) or "")
            return
        missing = draft.materials_without_stock()
        if draft.materials() == [""]:
            lines = [Stock(length)]
        else:
            lines = [Stock(length, material=material) for material in missing]
        self._document.edit(draft.with_rows(Table.STOCK, draft.stock + Table.STOCK.rows_of(lines)))
        self.added.emit()
