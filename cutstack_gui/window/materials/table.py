"""A material table in its dialog: pasting, importing and exporting."""

import re
from collections.abc import Sequence

from PySide6.QtGui import QGuiApplication

from cutstack_gui.draft.draft import Draft, Mistake
from cutstack_gui.draft.materials import MaterialImport, overlaid
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.files import FileError
from cutstack_gui.i18n import tr, trn
from cutstack_gui.orders import OrderError
from cutstack_gui.orders.formats import clipboard_tabs
from cutstack_gui.orders.materials.columns import headers_of
from cutstack_gui.orders.materials.reading import materials_in, read_materials_file
from cutstack_gui.orders.sheet import Sheet, clean
from cutstack_gui.window.common.messages import warn
from cutstack_gui.window.editing.blocks import read_block
from cutstack_gui.window.editing.dialog_table import DialogTable
from cutstack_gui.window.files.choosing import choose_file_to_write, usual_folder
from solver import Settings


class MaterialsTable(DialogTable):
    """`settings` give the unit, and what a blank cell stands for."""

    def __init__(self, rows: Sequence[Row], settings: Settings) -> None:
        super().__init__(Draft(settings=settings, material_table=tuple(rows)), Table.MATERIALS)

    def put(self, rows: Sequence[Row]) -> None:
        """Each in place of its material's row, or else at the end."""
        self.set_rows(overlaid(self.document.draft.material_table, rows))

    def first_mistake(self) -> Mistake | None:
        return next(self.document.draft.mistakes(), None)

    def paste(self) -> None:
        """Cells with headers go to their materials and columns, and others to the cursor."""
        self.finish_typing()
        text = QGuiApplication.clipboard().text()
        try:
            if _has_headers(text):
                self._take(materials_in(clipboard_tabs(text), self.unit, as_typed=True))
                return
        except OrderError as error:
            warn(self, f"{tr('Clipboard')}: {error}")
            return
        super().paste()

    def import_file(self) -> None:
        if path := self.choose_file_to_read(tr("Import materials")):
            try:
                self._take(read_materials_file(path, self.unit, as_typed=True))
            except OrderError as error:
                warn(self, str(error))

    def export_file(self) -> None:
        from cutstack_gui.reports.exports.material_table import write_material_table

        self.finish_typing()
        suggested = usual_folder() / (tr("Materials") + ".xlsx")
        title, kind = tr("Export materials"), tr("Excel workbooks")
        if path := choose_file_to_write(self, title, suggested, kind):
            try:
                write_material_table(self.filled, path, self.unit)
            except FileError as error:
                warn(self, str(error))

    def _take(self, found: MaterialImport) -> None:
        self.put(found.completed_from(self.filled))
        count = trn("{n} material was read.", "{n} materials were read.", len(found.rows))
        self.tell_warnings(count, found.warnings)


def _has_headers(text: str) -> bool:
    """A material may well be called Profile, so one known word is not enough."""
    if len(block := read_block(text)) < 2:
        return False
    parted = [[clean(cell) for cell in re.split("[;,]", row[0])] for row in block[:3]]
    sheets = (Sheet(rows=dict(enumerate(rows))) for rows in (block[:3], parted))
    return any(headers and len(headers.columns) > 1 for headers in map(headers_of, sheets))
