"""The buttons of a dialog, and running one."""

from collections.abc import Callable

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication, QDialog, QDialogButtonBox, QPushButton, QWidget


class DialogButtons(QDialogButtonBox):
    """Tab visits the buttons in the sequence in which they are added."""

    def __init__(self, dialog: QDialog) -> None:
        super().__init__()
        self.accepted.connect(dialog.accept)
        self.rejected.connect(dialog.reject)

    def add_accept(self, text: str) -> QPushButton:
        return self.addButton(text, self.ButtonRole.AcceptRole)

    def add_reject(self, text: str) -> QPushButton:
        return self.addButton(text, self.ButtonRole.RejectRole)

    def add_action(self, text: str, action: Callable[[], object]) -> QPushButton:
        """A button that leaves the dialog open."""
        button = self.addButton(text, self.ButtonRole.ActionRole)
        button.clicked.connect(action)
        return button


def side_button(
    text: str, action: Callable[[], object], key: QKeySequence.StandardKey | str = ""
) -> QPushButton:
    """One that never takes Enter from the dialog's default button."""
    button = QPushButton(text, autoDefault=False)
    button.setShortcut(key)
    button.clicked.connect(action)
    return button


def in_front(window: QWidget) -> QWidget:
    """The run view while that is open: a dialog of the main window could hide behind it."""
    return QApplication.activeModalWidget() or window


def run_once(dialog: QDialog) -> bool:
    """Whether it was accepted. It can still be read until the next event, and is then deleted."""
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted
