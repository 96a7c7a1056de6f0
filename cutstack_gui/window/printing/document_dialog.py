"""What the print preview and the label dialog share: pages, and the buttons that send them off."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.reports.painting.pages import Printable
from cutstack_gui.window.common.dialogs import DialogButtons
from cutstack_gui.window.printing.output import save_document, send_document
from cutstack_gui.window.printing.pages_view import PagesView


class DocumentDialog(QDialog):
    """Closes once its document is printed or saved, leaving `outcome` to report.

    `all_pages` is then false if only some went to the printer.
    """

    def __init__(self, parent: QWidget, file_name: str, size: QSize) -> None:
        super().__init__(parent, sizeGripEnabled=True)
        self.outcome, self.all_pages = "", True
        self.pages = PagesView()
        self.buttons = DialogButtons(self)
        send = partial(send_document, on_some_pages=self._note_some_pages)
        self.print_button = self.buttons.add_action(tr("Print…"), lambda: self._send(send))
        self.save_button = self.buttons.add_action(
            tr("Save as PDF…"), lambda: self._send(save_document)
        )
        self.buttons.add_reject(tr("Close"))
        self.print_button.setDefault(True)
        self.print_button.setShortcut(QKeySequence.StandardKey.Print)
        self._file_name = file_name
        self.resize(size.boundedTo(self.screen().availableSize() * 0.9))

    def confirm(self) -> bool:
        """A last question before the document goes out."""
        return True

    def _note_some_pages(self) -> None:
        self.all_pages = False

    def _send(self, send: Callable[[QWidget, Printable, str], str]) -> None:
        if self.pages.document is not None and self.confirm():
            self.outcome = send(self, self.pages.document, self._file_name)
            if self.outcome:
                self.accept()
