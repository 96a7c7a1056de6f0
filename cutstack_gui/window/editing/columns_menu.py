"""Switches the optional columns of the Parts or the Stock table on and off."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QMenu, QWidget

from cutstack_gui.draft.details import detail_headers
from cutstack_gui.draft.fields import AngleField, Field
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.schema import in_use
from cutstack_gui.i18n import tr
from cutstack_gui.reports.phrases import one_line, shortened
from cutstack_gui.window.common.dialogs import DialogButtons, run_once
from cutstack_gui.window.common.layouts import vbox
from cutstack_gui.window.common.messages import menu_text, tooltip
from cutstack_gui.window.common.widgets import label_for
from cutstack_gui.window.editing.table import RowsTable


class ColumnsMenu(QMenu):
    """A column that holds a value cannot be switched off: nothing is out of sight."""

    def __init__(
        self, title: str, table: RowsTable, parent: QWidget, further: QMenu | None = None
    ) -> None:
        super().__init__(title, parent)
        self._further = further
        self._table, self._shown = table, table.rows.shown
        self.setToolTipsVisible(True)
        self.aboutToShow.connect(self._list_columns)
        header = table.horizontalHeader()
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header.customContextMenuRequested.connect(self._show_at_header)
        # macOS opens no menu that is empty.
        self._list_columns()

    def _show_at_header(self, where: QPoint) -> None:
        self.popup(self._table.horizontalHeader().mapToGlobal(where))

    def _list_columns(self) -> None:
        self._table.finish_typing()
        self.clear()
        shown, rows = self._shown, self._table.rows.document.draft.rows(self._table.rows.table)
        filled = in_use(shown.optional, rows)
        listed = set()
        for field in shown.optional:
            if field.partner not in listed:
                listed.add(field.name)
                title = tr("Angles") if isinstance(field, AngleField) else tr(field.title)
                switch = partial(self._switch, field)
                self._add(title, switch, on=field.name in shown.names, locked=field in filled)
        if self._table.rows.table is Table.PARTS:
            self._list_details(detail_headers(rows))
        if self._further is not None:
            self.addSeparator()
            self.addMenu(self._further)

    def _list_details(self, headers: list[str]) -> None:
        self.addSeparator()
        for header in self._shown.headers:
            switch_detail = partial(self._switch_detail, header)
            self._add(shortened(one_line(header)), switch_detail, on=True, locked=header in headers)
        self.addAction(tr("Add a detail…")).triggered.connect(self._add_detail)

    def _add(self, title: str, switch: Callable[[bool], None], *, on: bool, locked: bool) -> None:
        action = self.addAction(menu_text(title))
        action.setCheckable(True)
        action.setChecked(on)
        action.setEnabled(not locked)
        if locked:
            action.setToolTip(tooltip(tr("A column stays for as long as a row has a value in it.")))
        action.toggled.connect(switch)

    def _switch(self, field: Field, on: bool) -> None:
        self._shown.switch(field, on=on)
        self._show(lambda column: column is field)

    def _switch_detail(self, header: str, on: bool) -> None:
        self._shown.switch_detail(header, on=on)
        self._show(lambda column: (column.name, column.title) == ("details", header))

    def _show(self, is_new: Callable[[Field], bool]) -> None:
        """The cursor goes to a new column, which may lie beyond the table's edge."""
        table = self._table
        table.rows.update_columns()
        for number, column in enumerate(table.rows.columns):
            if is_new(column):
                table.setFocus()
                table.go_to(max(0, table.currentIndex().row()), number)

    def _add_detail(self) -> None:
        dialog, header = QDialog(self._table), QLineEdit(maxLength=80)
        dialog.setWindowTitle(tr("Add a detail"))
        buttons = DialogButtons(dialog)
        buttons.add_accept(tr("OK"))
        buttons.add_reject(tr("Cancel"))
        question = label_for(header, tr("The new column's heading, such as Position or Floor"))
        dialog.setLayout(vbox(question, header, buttons))
        if run_once(dialog) and (text := one_line(header.text())):
            self._switch_detail(text, True)
