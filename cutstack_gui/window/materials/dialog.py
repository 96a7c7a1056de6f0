"""The job's materials and the shop's, side by side. Nothing is changed until OK."""

from collections.abc import Callable
from contextlib import suppress

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDialog, QTabWidget, QWidget

from cutstack_gui.draft.draft import Draft, Mistake
from cutstack_gui.draft.known_materials import with_material_rows
from cutstack_gui.draft.materials import bare_row, name_key
from cutstack_gui.draft.odd_lengths import odd_length
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.i18n import tr
from cutstack_gui.storage.shop_materials import (
    MaterialsAwayError,
    ShopMaterials,
    ShopMaterialsError,
)
from cutstack_gui.window.common.dialogs import DialogButtons, run_once, side_button
from cutstack_gui.window.common.layouts import hbox, vbox, widget_of
from cutstack_gui.window.common.messages import ask, warn
from cutstack_gui.window.common.theme import error_colours, warning_colours
from cutstack_gui.window.common.widgets import Notice, quiet_label
from cutstack_gui.window.document import Document
from cutstack_gui.window.materials.comparison import ShopComparison
from cutstack_gui.window.materials.table import MaterialsTable

_SIZE = QSize(1300, 640)


def edit_materials(document: Document, parent: QWidget, mistake: Mistake | None = None) -> None:
    """With the cursor on `mistake`, if one in the job's materials is given."""
    with suppress(ShopMaterialsError):  # The dialog tells of it.
        _patiently(document.shop_materials, document.shop_materials.rows, parent)
    document.shop_materials_changed.emit()
    dialog = MaterialsDialog(document, parent)
    if mistake is not None:
        dialog.job.go_to_cell(mistake.row, mistake.field.name)
    run_once(dialog)


def _patiently(shop: ShopMaterials, work: Callable[[], object], parent: QWidget) -> None:
    """For as long as the folder is away and the operator wants it tried again."""
    while True:
        shop.try_again()
        try:
            work()
        except MaterialsAwayError as error:
            if not ask(parent, str(error), tr("Try again"), tr("Not now")):
                raise
        else:
            return


class MaterialsDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Materials"))
        self._document, draft = document, document.draft
        self._unreadable = ""
        try:
            self._stored = document.shop_materials.rows()
        except ShopMaterialsError as error:
            self._stored, self._unreadable = (), str(error)
        self.job = MaterialsTable(_job_rows(draft), draft.settings)
        self.shop = MaterialsTable(self._stored, draft.settings)
        self._opened_with = self.job.filled, self.shop.filled
        self.comparison = ShopComparison(self.job, self.shop)
        self.mistake_notice, self.odd_notice = Notice(error_colours), Notice(warning_colours)
        self.tabs = QTabWidget(tabBarAutoHide=True)
        self._lay_out()
        for table in (self.job, self.shop):
            table.document.draft_changed.connect(self._refresh)
            table.row_left.connect(self._refresh)
        self.tabs.currentChanged.connect(self._refresh)
        self.resize(_SIZE.boundedTo(self.screen().availableSize()))
        self._refresh()
        self.table.setFocus()

    @property
    def table(self) -> MaterialsTable:
        """The one on show."""
        return self.job if self.tabs.currentWidget() is self._job_page else self.shop

    def _lay_out(self) -> None:
        self._job_page = widget_of(vbox((self.job, 1), self.comparison))
        shop_page = widget_of(vbox(self.shop))
        for page in (self._job_page, shop_page):
            page.setParent(self)
            page.hide()
        if self.job.filled or self._unreadable:
            self.tabs.addTab(self._job_page, tr("This job"))
        if self._unreadable:
            self.comparison.hide()
        else:
            self.tabs.addTab(shop_page, tr("The shop"))
        advice = tr(
            "A material with bar lengths brings its stock into each new job. An empty cell takes "
            "the saw's setting, shown in grey. You can paste cells from a spreadsheet."
        )
        buttons = DialogButtons(self)
        buttons.add_accept(tr("OK"))
        buttons.add_reject(tr("Cancel"))
        bottom = hbox(
            side_button(tr("Import…"), lambda: self.table.import_file()),
            side_button(tr("Export…"), lambda: self.table.export_file()),
            (buttons, 1),
        )
        notices = self.mistake_notice, self.odd_notice
        self.setLayout(vbox(quiet_label(advice, wrap=True), (self.tabs, 1), *notices, bottom))

    def accept(self) -> None:
        self.table.finish_typing()
        # What was wrong in the shop's table before must not keep a job from being changed.
        shop_changed = not self._unreadable and self.shop.filled != self._opened_with[1]
        for table in [self.job] + [self.shop] * shop_changed:
            if mistake := table.first_mistake():
                self.tabs.setCurrentWidget(table.parentWidget() or table)
                table.go_to_cell(mistake.row, mistake.field.name)
                self._refresh()
                return
        try:
            if shop_changed:
                shop = self._document.shop_materials
                _patiently(shop, lambda: shop.save(self._stored, self.shop.filled), self)
        except ShopMaterialsError as error:
            question = f"{error}\n\n{tr('Make the changes in this job alone?')}"
            if self.job.filled == self._opened_with[0]:
                if not isinstance(error, MaterialsAwayError):
                    warn(self, str(error))
                return
            if not ask(self, question, tr("In this job alone"), tr("Go back")):
                return
        self._change_job()
        self._document.shop_materials_changed.emit()
        super().accept()

    def reject(self) -> None:
        self.table.finish_typing()
        unchanged = (self.job.filled, self.shop.filled) == self._opened_with
        question = tr("Discard your changes to the materials?")
        if unchanged or ask(self, question, tr("Discard"), tr("Go back")):
            super().reject()

    def _change_job(self) -> None:
        draft, rows = self._document.draft, self.job.filled
        if rows != self._opened_with[0]:
            gone = {row.name for row in draft.material_table} - {row.name for row in rows}
            self._document.edit(with_material_rows(draft, [*rows, *map(bare_row, gone)]))

    def _refresh(self) -> None:
        table = self.table
        mistakes = table.document.draft.mistakes()
        column = table.rows.columns.index
        flagged = (m for m in mistakes if table.rows.mistake(m.row, column(m.field)))
        self.mistake_notice.say(str(next(flagged, self._unreadable)))
        unit = table.document.draft.unit
        odd = (
            odd.sentence(f"{row.name}, {tr(field.title)}")
            for row in table.filled
            for field in Table.MATERIALS.columns
            if (odd := odd_length(field.name, field.cell_in(row), unit))
        )
        self.odd_notice.say(next(odd, ""))


def _job_rows(draft: Draft) -> list[Row]:
    """Its own rows, and an empty one for each other material of its parts."""
    lacking = [name for name in draft.materials() if name and name not in draft.material_rows]
    spellings = {name_key(name): name for name in reversed(lacking)}
    first = [name for name in lacking if spellings[name_key(name)] == name]
    return [*draft.material_table, *map(bare_row, first)]
