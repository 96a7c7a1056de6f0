"""Settles which keys belong to a text field, and which to the commands of its window."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLineEdit,
    QWidget,
)

_Keys = QKeySequence.StandardKey
_EDITING = (_Keys.Cut, _Keys.Copy, _Keys.Paste, _Keys.SelectAll, _Keys.Undo, _Keys.Redo)


class ShortcutPriority(QObject):
    """On Linux, Qt's fields claim Emacs's keys ahead of any menu: Ctrl+E, Ctrl+U and others.

    Here a command comes first. A key that is no command's still reaches the field.
    """

    def __init__(self, app: QApplication, parent: QObject) -> None:
        super().__init__(parent)
        # A filter on the whole application would run Python for every event of every object.
        app.focusChanged.connect(self._watch)

    def _watch(self, _left: QWidget | None, entered: QWidget | None) -> None:
        if isinstance(entered, QLineEdit | QAbstractSpinBox | QComboBox):
            entered.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is not QEvent.Type.ShortcutOverride or not isinstance(event, QKeyEvent):
            return False
        if event.matches(_Keys.DeleteEndOfWord) and not _edits_a_cell(watched):
            # Qt leaves this one to the menu, where it would delete rows of a table elsewhere.
            event.accept()
            return True
        is_chord = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        is_letter = Qt.Key.Key_A <= event.key() <= Qt.Key.Key_Z
        return is_chord and is_letter and not any(map(event.matches, _EDITING))


def _edits_a_cell(field: QObject) -> bool:
    viewport = field.parent()
    return viewport is not None and isinstance(viewport.parent(), QAbstractItemView)
