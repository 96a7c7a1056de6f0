"""What the print preview and the label dialog share: pages, and the buttons that send them off."""

from collections.abc import Callable

from PySide6.QtCore import QSize
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.reports.painting.pages import Printable
from cutstack_gui.window.printing.output import save_document, send_document
from cutstack_gui.window.printing.pages_view import PagesView


class DocumentDialog(QDialog):
    """Closes once its document is printed or saved, leaving `outcome` to report."""

    def __init__(self, parent: QWidget, file_name: str, size: QSize) -> None:
        super().__init__(parent)
        self.outcome = ""
        self.pages = PagesView()
        self.buttons = QDialogButtonBox()
        role = QDialogButtonBox.ButtonRole
        self.print_button = self.buttons.addButton(tr("Print…"), role.ActionRole)
        self.save_button = self.buttons.addButton(tr("Save as PDF…"), role.ActionRole)
        self.buttons.addButton(tr("Close"), role.RejectRole).clicked.connect(self.reject)
        self.print_button.setDefault(True)
        self.print_button.setShortcut(QKeySequence.StandardKey.Print)
        self.print_button.clicked.connect(lambda: self._send(send_document))
        self.save_button.clicked.connect(lambda: self._send(save_document))
        self._file_name = file_name
        self.setSizeGripEnabled(True)
        self.resize(size.boundedTo(self.screen().availableSize() * 0.9))

    def confirm(self) -> bool:
        """A last question before the document goes out."""
        return True

    def _send(self, send: Callable[[QWidget, Printable, str], str]) -> None:
        if self.pages.document is not None and self.confirm():
            self.outcome = send(self, self.pages.document, self._file_name)
            if self.outcome:
                self.accept()
