"""A table that is edited in a dialog, with its own undo, until the dialog is accepted."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QFileDialog, QMenu

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.i18n import tr
from cutstack_gui.orders import ORDER_SUFFIXES
from cutstack_gui.window.common.listing import listing
from cutstack_gui.window.common.messages import tell
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.model import RowsModel
from cutstack_gui.window.editing.table import RowsTable
from cutstack_gui.window.files.choosing import usual_folder
from solver import Unit

_Keys = QKeySequence.StandardKey


class DialogTable(RowsTable):
    def __init__(self, draft: Draft, table: Table, model: type[RowsModel] = RowsModel) -> None:
        document = Document(draft)
        super().__init__(document, table, model)
        self.document = document
        document.setParent(self)
        self._add_commands()
        self.menu_requested.connect(self._show_menu)
        self.go_to(0, 0)

    @property
    def filled(self) -> list[Row]:
        return self.document.draft.filled(self.rows.table)

    @property
    def unit(self) -> Unit:
        return self.document.draft.unit

    def set_rows(self, rows: Iterable[Row]) -> None:
        self.document.edit(self.document.draft.with_rows(self.rows.table, rows))

    def go_to_cell(self, row: int, name: str) -> None:
        self.rows.row_being_typed = None
        self.setFocus()
        self.setRowHidden(row, False)
        self.go_to(row, [column.name for column in self.rows.columns].index(name))

    def choose_file_to_read(self, title: str) -> Path | None:
        self.finish_typing()
        patterns = " ".join("*" + suffix for suffix in ORDER_SUFFIXES)
        kinds = f"{self.rows.table.heading} ({patterns});;{tr('All files')} (*)"
        name, _ = QFileDialog.getOpenFileName(self, title, str(usual_folder()), kinds)
        return Path(name) if name else None

    def tell_warnings(self, outcome: str, warnings: Sequence[str]) -> None:
        if warnings:
            tell(self, listing(outcome, warnings))

    def _add_commands(self) -> None:
        """The window's menus do not reach into a dialog."""
        history = self.document.undo_stack
        commands: list[tuple[str, _Keys | str, Callable[[], None]]] = [
            (tr("Undo"), _Keys.Undo, history.undo),
            (tr("Redo"), _Keys.Redo, history.redo),
            (tr("Cut cells"), _Keys.Cut, self.cut),
            (tr("Copy"), _Keys.Copy, self.copy),
            (tr("Paste"), _Keys.Paste, self.paste),
            (tr("Insert a row"), "Ctrl+Shift+I", self.insert_row),
            (tr("Delete rows"), "Ctrl+Del", self.delete_rows),
            (tr("Sort by this column"), "", self.sort_rows),
        ]
        for text, keys, command in commands:
            action = QAction(text, self)
            if isinstance(keys, str):
                action.setShortcut(QKeySequence(keys))
            else:
                action.setShortcuts(keys)
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            action.triggered.connect(command)
            self.addAction(action)

    def _show_menu(self, where: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions(self.actions())
        menu.popup(where)
