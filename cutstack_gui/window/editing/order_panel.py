"""The Parts table above the Stock table above the saw's settings, with what needs attention."""

import textwrap
from itertools import zip_longest

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import QApplication, QPushButton, QSplitter, QToolButton, QWidget

from cutstack_gui.draft.draft import Draft, Mistake
from cutstack_gui.draft.rows import Table
from cutstack_gui.i18n import tr, trn
from cutstack_gui.lengths import format_total
from cutstack_gui.window.common.layouts import NO_MARGINS, Stretch, hbox, vbox
from cutstack_gui.window.common.messages import tooltip
from cutstack_gui.window.common.theme import error_colours, warning_colours
from cutstack_gui.window.common.widgets import Notice, heading, quiet_label
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.columns_menu import ColumnsMenu
from cutstack_gui.window.editing.settings_form import SettingsForm
from cutstack_gui.window.editing.stock_notice import StockNotice
from cutstack_gui.window.editing.table import RowsTable
from cutstack_gui.window.editing.urgency_offer import UrgencyOffer
from cutstack_gui.window.materials import (
    MaterialNotes,
    StockSource,
    edit_materials,
    materials_button,
)

_LONGEST_NOTICE = 160


class _SplitterSection(QWidget):
    """A splitter ignores that wrapped text needs more height, and would let it cover the table."""

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest) and (
            layout := self.layout()
        ):
            self.setMinimumHeight(max(0, layout.minimumHeightForWidth(self.width())))
        return super().event(event)


class OrderPanel(QWidget):
    """`part_selected` gives the plan's part under the cursor, or None."""

    part_selected = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._following_plan = False
        self.parts = RowsTable(document, Table.PARTS)
        self.stock = RowsTable(document, Table.STOCK)
        self.tables = {Table.PARTS: self.parts, Table.STOCK: self.stock}
        self.totals = quiet_label()
        self.stock_columns_menu = ColumnsMenu(Table.STOCK.heading, self.stock, self)
        self.columns_menu = ColumnsMenu(tr("Columns"), self.parts, self, self.stock_columns_menu)
        self.columns_button = self._offer_columns()
        show = QPushButton(tr("Show"))
        self.mistake_notice = Notice(error_colours, show)
        self.urgency_offer = UrgencyOffer(document)
        self.stock_notice = StockNotice(document)
        self.material_notes = MaterialNotes(document)
        self.stock_source = StockSource(document)
        self.materials_button = materials_button(document)
        self.cost_notice = Notice(warning_colours)
        self.settings = SettingsForm(document)
        self.splitter = QSplitter(Qt.Orientation.Vertical, handleWidth=8, childrenCollapsible=False)
        self._lay_out()
        show.clicked.connect(self._show_mistake_in_place)
        self.settings.materials_requested.connect(lambda: edit_materials(document, self.window()))
        self.material_notes.unkept_found.connect(self.stock_source.offer_to_keep)
        self.stock_notice.added.connect(self._go_on_from_stock)
        document.draft_changed.connect(self._refresh)
        self.parts.cursor_moved.connect(self._announce_part)
        self.parts.row_left.connect(self._show_mistake)
        self.stock.row_left.connect(self._show_mistake)
        self._refresh()

    def _offer_columns(self) -> QToolButton:
        button = QToolButton(autoRaise=True)
        button.setText(self.columns_menu.title())
        button.setToolTip(
            tooltip(tr("Add angles, a priority, a due date or details to the parts."))
        )
        button.setMenu(self.columns_menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        # The keyboard has it in the View menu.
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return button

    def _lay_out(self) -> None:
        line = self.fontMetrics().height()
        self.parts.setMinimumHeight(7 * line)
        self.stock.setMinimumHeight(5 * line)
        parts_title = hbox(
            heading(Table.PARTS.heading), Stretch(), self.totals, self.columns_button
        )
        stock_title = hbox(
            heading(Table.STOCK.heading), (self.stock_source, 1), self.materials_button, spacing=8
        )
        stock_notes = (self.material_notes, self.stock_notice, self.cost_notice)
        for section in (
            (parts_title, (self.parts, 1), self.mistake_notice, self.urgency_offer),
            (stock_title, (self.stock, 1), *stock_notes),
        ):
            holder = _SplitterSection()
            holder.setLayout(vbox(*section, margins=NO_MARGINS, spacing=4))
            self.splitter.addWidget(holder)
        self.splitter.setStretchFactor(0, 1)
        self.setLayout(vbox((self.splitter, 1), self.settings, margins=(12, 8, 8, 0), spacing=8))

    @property
    def current_table(self) -> RowsTable:
        focus = QApplication.focusWidget()
        in_stock = focus and (focus is self.stock or self.stock.isAncestorOf(focus))
        return self.stock if in_stock else self.parts

    def finish_typing(self) -> None:
        for editor in (self.parts, self.stock, self.settings):
            editor.finish_typing()

    def go_to_mistake(self) -> None:
        mistake = next(self._document.draft.mistakes(), None)
        if mistake is None:
            return
        if mistake.table is None:
            self.settings.go_to(mistake.field.name)
        elif mistake.table is Table.MATERIALS:
            return  # It is in a dialog, which only Show opens.
        else:
            table = self.tables[mistake.table]
            table.rows.row_being_typed = None
            table.setFocus()
            table.go_to(mistake.row, table.rows.columns.index(mistake.field))
        self._show_mistake()

    def _show_mistake_in_place(self) -> None:
        mistake = next(self._document.draft.mistakes(), None)
        if mistake and mistake.table is Table.MATERIALS:
            edit_materials(self._document, self.window(), mistake)
        else:
            self.go_to_mistake()

    def select_part(self, part: int) -> None:
        """Light the row of a part that was chosen in the plan."""
        row = self._document.row_of_part(part)
        self._following_plan = True
        if row is None:
            self.parts.clearSelection()
        elif row != self.parts.currentIndex().row() or not self.parts.selectedIndexes():
            self.parts.go_to(row, 0)
        self._following_plan = False

    def undo(self) -> None:
        before = self._document.draft
        self._document.undo_stack.undo()
        self._go_to_change(before)

    def redo(self) -> None:
        before = self._document.draft
        self._document.undo_stack.redo()
        self._go_to_change(before)

    def _go_to_change(self, before: Draft) -> None:
        """So that nothing changes out of sight."""
        for table, view in self.tables.items():
            old, new = before.rows(table), self._document.draft.rows(table)
            pairs = enumerate(zip_longest(old, new, fillvalue=table.blank))
            for row, (was, now) in pairs if old is not new else ():
                if was != now:
                    same = [c.cell_in(was) == c.cell_in(now) for c in view.rows.columns]
                    view.go_to(row, 0 if all(same) else same.index(False))
                    break

    def _go_on_from_stock(self) -> None:
        """Left to Qt, the focus would land on the unit, which the next key could change."""
        if self.settings.questions.lacks_kerf():
            self.settings.go_to("kerf")
        else:
            self.stock.setFocus()

    def _announce_part(self) -> None:
        if not self._following_plan:
            self.part_selected.emit(self._document.part_in_row(self.parts.currentIndex().row()))

    def _refresh(self) -> None:
        draft = self._document.draft
        rows, complete = draft.filled(Table.PARTS), draft.complete_parts
        length = sum([row.length * row.quantity for row in complete])
        totals = (
            trn("{n} line", "{n} lines", len(rows)),
            trn("{n} piece", "{n} pieces", sum([row.quantity for row in complete])),
            format_total(length, draft.unit),
        )
        self.totals.setText(" · ".join(totals) if rows else "")
        # The rack prices its offcuts by length where the new bars have no cost.
        stock = draft.filled(Table.STOCK)
        priced = any(row.cost is not None and not row.offcut for row in stock)
        self.cost_notice.say(
            tr("Give every bar a cost, or none: where it is empty, the length counts as cost.")
            if priced and any(row.cost is None for row in stock)
            else ""
        )
        self._show_mistake()

    def _show_mistake(self) -> None:
        mistake = next(filter(self._is_flagged, self._document.draft.mistakes()), None)
        self.mistake_notice.say(
            textwrap.shorten(str(mistake or ""), _LONGEST_NOTICE, placeholder="…")
        )

    def _is_flagged(self, mistake: Mistake) -> bool:
        if mistake.table is None or mistake.table not in self.tables:
            return True
        rows = self.tables[mistake.table].rows
        return rows.mistake(mistake.row, rows.columns.index(mistake.field)) is not None
