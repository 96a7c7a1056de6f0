"""Brings files and the clipboard into the window: jobs are opened, and orders imported."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from cutstack_gui.assets import example_order
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.known_materials import for_new_order, with_material_rows
from cutstack_gui.draft.materials import overlaid
from cutstack_gui.draft.next_job import counted_stock, next_job
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.draft.units import unit_for, with_unit
from cutstack_gui.files import FileError
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.orders import ORDER_SUFFIXES, Order, read_order
from cutstack_gui.orders.formats import make_one_order, order_title
from cutstack_gui.storage.job_file import JOB_SUFFIX, SavedJob
from cutstack_gui.storage.preferences import remembered, saw
from cutstack_gui.window.common.messages import ask_or_cancel, tell, warn
from cutstack_gui.window.document import Document
from cutstack_gui.window.files.choosing import choose_file_to_write, usual_folder
from cutstack_gui.window.files.job_files import JobFiles
from cutstack_gui.window.importing import OrderImporter
from solver import MAX_PARTS, Unit

_EXAMPLE_KERF = 4 * Unit.MM.nanometres


class FileOpener(QObject):
    """`reported` gives a sentence for the status bar."""

    reported = Signal(str)

    def __init__(self, document: Document, files: JobFiles, parent: QWidget) -> None:
        super().__init__(parent)
        self._window = parent
        self._document = document
        self._files = files
        self._example_stock: Sequence[Row] = ()
        self.importer = OrderImporter(parent)
        self.importer.imported.connect(self._take)

    def open(self, path: Path) -> None:
        if path.suffix.lower() == JOB_SUFFIX:
            self._files.open(path)
        else:
            draft = self._document.draft
            self.importer.import_file(path, draft.unit, can_add=bool(draft.parts))

    def open_all(self, paths: list[Path]) -> None:
        """DSTV or BVBS files make one order together. Of other files, the first is opened."""
        if len(paths) > 1 and make_one_order(paths):
            draft = self._document.draft
            self.importer.import_files(paths, draft.unit, can_add=bool(draft.parts))
            return
        if len(paths) > 1:
            text = tr(
                "CutStack opens one file at a time, and starts with “{name}”.", name=paths[0].name
            )
            tell(self._window, text)
        if paths:
            self.open(paths[0])

    def choose_job(self) -> None:
        kinds = _filters(_job_filter(), _order_filter())
        name, _ = QFileDialog.getOpenFileName(
            self._window, tr("Open a job"), str(usual_folder()), kinds
        )
        if name:
            self.open(Path(name))

    def choose_order(self) -> None:
        kinds = _filters(_order_filter(), _job_filter())
        names, _ = QFileDialog.getOpenFileNames(
            self._window, tr("Import an order"), str(usual_folder()), kinds
        )
        self.open_all([*map(Path, names)])

    def choose_folder(self) -> None:
        title = tr("Import a folder of DSTV or BVBS files")
        if name := QFileDialog.getExistingDirectory(self._window, title, str(usual_folder())):
            self.open(Path(name))

    def paste_order(self) -> None:
        draft = self._document.draft
        self.importer.import_clipboard(draft.unit, can_add=bool(draft.parts))

    def open_example(self) -> None:
        if self._files.may_leave():
            order = read_order(example_order())
            draft = for_new_order(_with_order(saw.blank_draft(), order, ()), (), has_stock=True)
            if draft.setting("kerf") == 0:
                draft = draft.with_setting("kerf", _EXAMPLE_KERF)
            self._example_stock = draft.stock
            self._document.load(SavedJob(draft, tr("Example")))

    def save_template(self) -> None:
        from cutstack_gui.orders.template import write_template

        suggested = usual_folder() / (tr("Order") + ".xlsx")
        title, kind = tr("Save a template"), tr("Excel workbooks")
        if (path := choose_file_to_write(self._window, title, suggested, kind)) is None:
            return
        try:
            write_template(path, self._document.draft.unit)
        except FileError as error:
            warn(self._window, str(error))
        else:
            self.reported.emit(tr("Saved {file}", file=path))

    def _take(self, order: Order, add: bool, source: Path | None) -> None:
        if source is not None:
            remembered.remember_file(source)
        name = order_title(source) if source else ""
        had_counts = bool(counted_stock(self._document.draft))
        if self._add(order, name) if add else self._replace(order, name):
            text = trn("{n} line imported", "{n} lines imported", len(order.parts))
            if had_counts and not counted_stock(self._document.draft):
                text += " · " + tr("The last job's counted bars and offcuts are not in this one.")
            self.reported.emit(text)
            if order.materials.rows:
                self._document.materials_imported.emit()

    def _add(self, order: Order, name: str) -> bool:
        """Parts that name no order take `name`, so that they can be told from the others."""
        draft = _with_materials(self._document.draft, order, self._shop_rows())
        added = Table.PARTS.rows_of(order.parts)
        parts = (*draft.parts, *(row._replace(order=row.order or name) for row in added))
        if len(parts) > MAX_PARTS:
            most = format_number(MAX_PARTS)
            warn(self._window, tr("A table can have at most {most} rows.", most=most))
            return False
        # Two workbooks that list the same stock mean the same bars.
        stock = [row for row in Table.STOCK.rows_of(order.stock) if row not in draft.stock]
        self._document.edit(replace(draft, parts=parts, stock=(*draft.stock, *stock)))
        return True

    def _replace(self, order: Order, title: str) -> bool:
        """Another order is another job: it must not be saved over, or booked as, the last one."""
        document = self._document
        if document.progress.started:
            question = tr("Cutting has begun. Is this a new job, or a change to the one being cut?")
            is_new = ask_or_cancel(self._window, question, tr("New job"), tr("Keep what is cut"))
            if is_new is None:
                return False
            if not is_new:
                document.edit(_with_order(document.draft, order, self._shop_rows()))
                return True
        if (document.path or document.progress.started) and not self._files.may_leave():
            return False
        # Stock and settings that were typed before any order are meant for this one.
        is_used = document.draft.parts or document.plan
        draft = next_job(document.draft, saw.blank_draft()) if is_used else document.draft
        # Bars last from job to job, but the example's are not the shop's.
        own = [row for row in draft.stock if row not in self._example_stock]
        draft = draft.with_rows(Table.STOCK, own)
        shop, has_stock = self._shop_rows(), bool(order.stock or (draft.stock and not is_used))
        draft = for_new_order(_with_order(draft, order, shop), shop, has_stock=has_stock)
        document.replace_job(SavedJob(draft, title))
        return True

    def _shop_rows(self) -> Sequence[Row]:
        return self._document.shop_materials.rows_if_readable()


def _with_materials(draft: Draft, order: Order, shop: Sequence[Row]) -> Draft:
    """A column that the order's sheet lacks is filled in from the job, or else from the shop."""
    if not order.materials.rows:
        return draft
    known = overlaid(shop, draft.material_table)
    return with_material_rows(draft, order.materials.completed_from(known))


def _with_order(draft: Draft, order: Order, shop: Sequence[Row]) -> Draft:
    draft = with_unit(_with_materials(draft, order, shop), unit_for(order.unit, draft.unit))
    stock = Table.STOCK.rows_of(order.stock) or draft.stock
    return replace(draft, parts=Table.PARTS.rows_of(order.parts), stock=stock)


def _filters(*kinds: str) -> str:
    return ";;".join([*kinds, tr("All files") + " (*)"])


def _job_filter() -> str:
    return f"{tr('CutStack jobs')} (*{JOB_SUFFIX})"


def _order_filter() -> str:
    return f"{tr('Orders')} ({' '.join('*' + suffix for suffix in ORDER_SUFFIXES)})"
