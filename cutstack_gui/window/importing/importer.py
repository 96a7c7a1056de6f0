"""From a file or the clipboard to an order that the operator has seen and accepted."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QDialog, QProgressDialog, QWidget

from cutstack_gui.i18n import tr, trn
from cutstack_gui.orders import OrderError
from cutstack_gui.orders.book import Book
from cutstack_gui.orders.formats import clipboard_tabs, open_tabs
from cutstack_gui.orders.sheet import Tab, Watch
from cutstack_gui.window.common.messages import ask, plain_label, warn
from cutstack_gui.window.importing.dialog import ImportDialog
from cutstack_gui.window.importing.mappings import remember
from cutstack_gui.window.importing.proposal import Outcome, propose
from cutstack_gui.window.importing.reader import OrderReader
from solver import Unit

_SHOW_PROGRESS_AFTER_MS = 300


class OrderImporter(QObject):
    """`imported` gives the order, whether to add it to the present one, and its file or None."""

    imported = Signal(object, bool, object)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._window = parent
        self._path: Path | None = None
        self._can_add = False
        self._progress: QProgressDialog | None = None
        self._dialog: ImportDialog | None = None
        self._reader = OrderReader(self)
        self._reader.progressed.connect(self._show_progress)
        self._reader.succeeded.connect(self._show_dialog)
        self._reader.failed.connect(self._show_failure)

    def import_file(self, path: Path, unit: Unit, *, can_add: bool) -> None:
        self._start(lambda: open_tabs(path), path, unit, can_add)

    def import_files(self, paths: Sequence[Path], unit: Unit, *, can_add: bool) -> None:
        """DSTV or BVBS files as one order, which goes by the name of their folder."""
        self._start(lambda: open_tabs(*paths), paths[0].parent, unit, can_add)

    def import_clipboard(self, unit: Unit, *, can_add: bool) -> None:
        text = QApplication.clipboard().text()
        self._start(lambda: clipboard_tabs(text), None, unit, can_add)

    def shutdown(self) -> None:
        """Stop reading and close the dialog. Nothing is imported afterwards."""
        self._stop_reading()
        if self._dialog is not None:
            self._dialog.reject()

    @property
    def _source(self) -> str:
        return self._path.name if self._path else tr("Clipboard")

    def _start(
        self, tabs: Callable[[], list[Tab]], path: Path | None, unit: Unit, can_add: bool
    ) -> None:
        def read(watch: Watch) -> Outcome:
            book = Book(tabs(), watch)
            return propose(book, book.best, unit, watch).read(watch)

        if self._dialog is not None:
            # What was mended there must not be lost to a second file.
            self._dialog.activateWindow()
            return
        self._stop_reading()
        self._path, self._can_add = path, can_add
        progress = self._progress = QProgressDialog("", tr("Cancel"), 0, 0, self._window)
        progress.setLabel(plain_label(tr("Reading {source}…", source=self._source)))
        progress.setWindowTitle("CutStack")
        progress.setWindowModality(Qt.WindowModality.WindowModal)
        progress.setMinimumWidth(380)
        progress.setMinimumDuration(_SHOW_PROGRESS_AFTER_MS)
        progress.setValue(0)
        progress.canceled.connect(self._stop_reading)
        self._reader.read(read)

    def _stop_reading(self) -> None:
        self._reader.cancel()
        if progress := self._progress:
            self._progress = None
            progress.reset()
            progress.hide()
            progress.deleteLater()

    def _show_progress(self, rows: int) -> None:
        if self._progress is not None and rows:
            reading = tr("Reading {source}…", source=self._source)
            self._progress.setLabelText(f"{reading} {trn('{n} row', '{n} rows', rows)}")

    def _show_failure(self, error: OrderError) -> None:
        self._stop_reading()
        warn(self._window, f"{self._source}: {error}")

    def _show_dialog(self, outcome: Outcome) -> None:
        self._stop_reading()
        self._dialog = ImportDialog(outcome, self._source, self._window, can_add=self._can_add)
        self._dialog.finished.connect(self._finish)
        self._dialog.open()

    def _finish(self, result: int) -> None:
        dialog, self._dialog = self._dialog, None
        if dialog is None:
            return
        dialog.deleteLater()
        if result == QDialog.DialogCode.Accepted:
            proposal, reading, _ = dialog.outcome
            remember(proposal.found, proposal.layout, proposal.sheet)
            order, adding = (
                replace(reading.order(), materials=proposal.material_table),
                dialog.adding,
            )
            if not proposal.material_fault or self._may_go_without(proposal.material_fault):
                self.imported.emit(order, adding, self._path)

    def _may_go_without(self, fault: str) -> bool:
        question = tr("Import the order without this sheet? Its kerfs and trims will not be used.")
        return ask(self._window, f"{fault}\n\n{question}", tr("Import without it"), tr("Cancel"))
