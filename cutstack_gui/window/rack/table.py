"""The table of the rack: typing, searching, pasting, importing and exporting."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtGui import QGuiApplication

from cutstack_gui.draft.draft import Draft, Mistake
from cutstack_gui.draft.rack_schema import RACK_FIELDS
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.files import FileError
from cutstack_gui.i18n import tr, trn
from cutstack_gui.orders import OrderError
from cutstack_gui.orders.cells import is_measure
from cutstack_gui.orders.formats import clipboard_tabs
from cutstack_gui.orders.rack.columns import rack_headers
from cutstack_gui.orders.rack.reading import RackImport, rack_in, read_rack_file
from cutstack_gui.orders.sheet import unwatched
from cutstack_gui.storage.rack.lines import RackLine, added_up, material_key
from cutstack_gui.window.common.messages import ask_or_cancel, warn
from cutstack_gui.window.editing.dialog_table import DialogTable
from cutstack_gui.window.files.choosing import choose_file_to_write, usual_folder
from cutstack_gui.window.rack.model import RackModel, line_in, rows_of
from solver import Settings, Unit

_TOP_ROWS = 5


class RackTable(DialogTable):
    """`materials` are suggested, so that they are spelt as in the order."""

    rows: RackModel

    def __init__(self, lines: Sequence[RackLine], unit: Unit, materials: Sequence[str]) -> None:
        parts = tuple(Table.PARTS.blank._replace(material=name) for name in materials)
        super().__init__(Draft(parts, rows_of(lines), Settings(unit=unit)), Table.STOCK, RackModel)
        self._not_found: set[Row] = set()
        self.document.draft_changed.connect(self._hide_rows)

    @property
    def lines(self) -> list[RackLine]:
        """Of the rows that have no mistake."""
        return list(self.rows.inventory.lines)

    def first_mistake(self) -> Mistake | None:
        mistakes = (
            Mistake(field, cause, Table.STOCK, row)
            for row, cells in enumerate(self.document.draft.stock)
            if (cells.offcut and cells.cost is not None) or not line_in(cells)
            for column, field in enumerate(RACK_FIELDS)
            if (cause := self.rows.mistake(row, column))
        )
        return next(mistakes, None)

    def start_from(self, lines: Sequence[RackLine]) -> None:
        """Undo ends here, or it would take back what was done elsewhere."""
        self.set_rows([*rows_of(lines), *(row for row in self.filled if not line_in(row))])
        self.document.undo_stack.clear()

    def search(self, text: str) -> None:
        """A row that is typed or edited afterwards stays in sight."""
        self.finish_typing()
        words, columns = material_key(text).split(), range(len(self.rows.columns))
        self._not_found = set()
        for number, row in enumerate(self.document.draft.stock if words else ()):
            kind = tr("Offcut") if row.offcut else tr("New bar")
            texts = material_key(" ".join([kind, *(self.rows.text(number, n) for n in columns)]))
            if row != Table.STOCK.blank and not all(word in texts for word in words):
                self._not_found.add(row)
        self._hide_rows()
        self.go_to(0, 0)

    def paste(self) -> None:
        """Cells with headers are imported, and others go to the cursor."""
        self.finish_typing()
        try:
            tabs = clipboard_tabs(QGuiApplication.clipboard().text())
            top = tabs[0].load(_TOP_ROWS, unwatched)
            headers = rack_headers(top)
            # A location may well be called L.
            if headers and len(top.rows) > 1 and not any(map(is_measure, top.rows[headers.row])):
                self._take(rack_in(tabs, self.unit))
            else:
                super().paste()
        except OrderError as error:
            warn(self, f"{tr('Clipboard')}: {error}")

    def import_file(self) -> None:
        if path := self.choose_file_to_read(tr("Import stock")):
            try:
                self._take(read_rack_file(path, self.unit))
            except OrderError as error:
                warn(self, str(error))

    def export_file(self) -> None:
        from cutstack_gui.reports.exports.rack_table import write_rack_table

        self.finish_typing()
        suggested = usual_folder() / (tr("Rack") + ".xlsx")
        if path := choose_file_to_write(
            self, tr("Export the rack"), suggested, tr("Excel workbooks")
        ):
            try:
                write_rack_table(self.filled, path, self.unit)
            except FileError as error:
                warn(self, str(error))

    def _take(self, found: RackImport) -> None:
        """As one edit. The table may be a delivery, or the rack as it was counted."""
        read = {line.key: line for line in added_up(map(RackLine.of, found.lines))}
        adds: bool | None = True
        if listed := {line.key for line in self.lines} & read.keys():
            question = trn(
                "The rack already has {n} of these lines. Are the bars to be added, as for a "
                "delivery, or were they counted anew?",
                "The rack already has {n} of these lines. Are the bars to be added, as for a "
                "delivery, or were they counted anew?",
                len(listed),
            )
            adds = ask_or_cancel(self, question, tr("Add to the counts"), tr("Replace the counts"))
        if adds is None:
            return
        rows: list[Row] = []
        for row in self.filled:
            if not (line := line_in(row)) or line.key not in listed:
                rows.append(row)
            elif new := read.pop(line.key, None):
                rows += rows_of(added_up([line if adds else replace(line, count=0), new]))
            elif adds:
                rows.append(row)
        self.set_rows([*rows, *rows_of(read.values())])
        self.setFocus()
        self.go_to(len(rows) if read else 0, 0)
        count = trn("{n} line was read.", "{n} lines were read.", len(found.lines))
        self.tell_warnings(count, found.warnings)

    def _hide_rows(self) -> None:
        for number, row in enumerate([*self.document.draft.stock, None]):
            if (hidden := row in self._not_found) != self.isRowHidden(number):
                self.setRowHidden(number, hidden)
