"""A material table that is edited on its own, with its own undo, until the dialog is accepted."""

import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QGuiApplication, QKeySequence
from PySide6.QtWidgets import QFileDialog, QMenu

from cutstack_gui.draft.draft import Draft, Mistake
from cutstack_gui.draft.materials import MaterialImport, overlaid
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.files import FileError
from cutstack_gui.i18n import tr, trn
from cutstack_gui.orders import ORDER_SUFFIXES, OrderError
from cutstack_gui.orders.formats import clipboard_tabs
from cutstack_gui.orders.materials.columns import headers_of
from cutstack_gui.orders.materials.reading import materials_in, read_materials_file
from cutstack_gui.orders.sheet import Sheet, clean
from cutstack_gui.window.common.messages import tell, warn
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.blocks import read_block
from cutstack_gui.window.editing.table import RowsTable
from cutstack_gui.window.files.choosing import choose_file_to_write, usual_folder
from solver import Settings, Unit

_Keys = QKeySequence.StandardKey
_WARNINGS_AT_MOST = 8


class MaterialsTable(RowsTable):
    """`settings` give the unit, and what a blank cell stands for."""

    def __init__(self, rows: Sequence[Row], settings: Settings) -> None:
        document = Document(Draft(settings=settings, material_table=tuple(rows)))
        super().__init__(document, Table.MATERIALS)
        self.document = document
        document.setParent(self)
        self._add_commands()
        self.menu_requested.connect(self._show_menu)
        self.go_to(0, 0)

    @property
    def filled(self) -> list[Row]:
        return self.document.draft.filled(Table.MATERIALS)

    def put(self, rows: Sequence[Row]) -> None:
        """Each in place of its material's row, or else at the end."""
        self.set_rows(overlaid(self.document.draft.material_table, rows))

    def set_rows(self, rows: Iterable[Row]) -> None:
        self.document.edit(self.document.draft.with_rows(Table.MATERIALS, rows))

    def first_mistake(self) -> Mistake | None:
        return next(self.document.draft.mistakes(), None)

    def go_to_cell(self, row: int, name: str) -> None:
        self.rows.row_being_typed = None
        self.setFocus()
        self.go_to(row, self.rows.columns.index(Table.MATERIALS.column(name)))

    def paste(self) -> None:
        """Cells with headers go to their materials and columns, and others to the cursor."""
        self.finish_typing()
        text = QGuiApplication.clipboard().text()
        try:
            if _has_headers(text):
                self._take(materials_in(clipboard_tabs(text), self._unit, as_typed=True))
                return
        except OrderError as error:
            warn(self, f"{tr('Clipboard')}: {error}")
            return
        super().paste()

    def import_file(self) -> None:
        self.finish_typing()
        patterns = " ".join("*" + suffix for suffix in ORDER_SUFFIXES)
        kinds = f"{tr('Materials')} ({patterns});;{tr('All files')} (*)"
        title = tr("Import materials")
        if name := QFileDialog.getOpenFileName(self, title, str(usual_folder()), kinds)[0]:
            try:
                self._take(read_materials_file(Path(name), self._unit, as_typed=True))
            except OrderError as error:
                warn(self, str(error))

    def export_file(self) -> None:
        from cutstack_gui.reports.exports.material_table import write_material_table

        self.finish_typing()
        suggested = usual_folder() / (tr("Materials") + ".xlsx")
        title, kind = tr("Export materials"), tr("Excel workbooks")
        if path := choose_file_to_write(self, title, suggested, kind):
            try:
                write_material_table(self.filled, path, self._unit)
            except FileError as error:
                warn(self, str(error))

    @property
    def _unit(self) -> Unit:
        return self.document.draft.unit

    def _take(self, found: MaterialImport) -> None:
        self.put(found.completed_from(self.filled))
        if found.warnings:
            count = trn("{n} material was read.", "{n} materials were read.", len(found.rows))
            more = ["…"] * (len(found.warnings) > _WARNINGS_AT_MOST)
            tell(self, "\n\n".join([count, *found.warnings[:_WARNINGS_AT_MOST], *more]))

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
        ]
        for text, keys, command in commands:
            action = QAction(text, self)
            action.setShortcut(QKeySequence(keys))
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            action.triggered.connect(command)
            self.addAction(action)

    def _show_menu(self, where: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions(self.actions())
        menu.popup(where)


def _has_headers(text: str) -> bool:
    """A material may well be called Profile, so one known word is not enough."""
    if len(block := read_block(text)) < 2:
        return False
    parted = [[clean(cell) for cell in re.split("[;,]", row[0])] for row in block[:3]]
    sheets = (Sheet(rows=dict(enumerate(rows))) for rows in (block[:3], parted))
    return any(headers and len(headers.columns) > 1 for headers in map(headers_of, sheets))
