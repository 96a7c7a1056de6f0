"""Draws and edits one cell of a table."""

from PySide6.QtCore import QEvent, QObject, QPoint, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPen
from PySide6.QtWidgets import (
    QAbstractItemView,
    QCompleter,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from cutstack_gui.draft.fields import Field, TickField
from cutstack_gui.draft.material_fields import WordField
from cutstack_gui.window.common.theme import error_colours, for_tick_boxes
from cutstack_gui.window.editing.model import Index, RowsModel

MOVING_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab, Qt.Key.Key_Backtab)


def is_indented(column: Field) -> bool:
    """Text that may follow a right-aligned number keeps clear of it."""
    return column.name in ("material", "due", "details", "turn", "per")


class CellDelegate(QStyledItemDelegate):
    """Leaves it to the table where Enter and Tab go, through `moving_key_pressed`."""

    moving_key_pressed = Signal(QKeyEvent)

    def __init__(self, model: RowsModel, parent: QObject) -> None:
        super().__init__(parent)
        self._model = model

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = QLineEdit(parent, frame=False)
        editor.setAccessibleName(self._model.headerData(index.column(), Qt.Orientation.Horizontal))
        field = self._model.columns[index.column()]
        if isinstance(field, WordField):
            editor.setPlaceholderText(", ".join(field.suggestions()))
        if isinstance(field, WordField) or field.name == "material":
            words = field.suggestions() if isinstance(field, WordField) else self._model.materials()
            completer = QCompleter(words, editor)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            editor.setCompleter(completer)
            # Left alone, the open list of suggestions would swallow the first Tab or Enter.
            if suggestions := completer.popup():
                suggestions.installEventFilter(self)
        return editor

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        is_suggestions = isinstance(watched, QAbstractItemView)
        pressed = event.type() is QEvent.Type.KeyPress
        if pressed and isinstance(event, QKeyEvent) and event.key() in MOVING_KEYS:
            if isinstance(watched, QAbstractItemView):
                watched.hide()
            self.moving_key_pressed.emit(event)
            return True
        return not is_suggestions and super().eventFilter(watched, event)

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.decorationSize = QSize(10, 10)
        if is_indented(self._model.columns[index.column()]):
            option.text = " " + option.text
        if self._model.columns[index.column()].name == "order":
            option.textElideMode = Qt.TextElideMode.ElideRight  # its number comes first
        if isinstance(self._model.columns[index.column()], TickField):
            option.palette = for_tick_boxes(option.palette)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        focused = option.state & QStyle.StateFlag.State_HasFocus
        wrong = self._model.mistake(index.row(), index.column())
        if not (focused or wrong):
            return
        painter.save()
        if focused:
            painter.setPen(QPen(option.palette.link(), 2, j=Qt.PenJoinStyle.MiterJoin))
            painter.drawRect(option.rect.adjusted(1, 1, -1, -1))
        if wrong:
            # A corner flag, so that a mistake shows by more than its colour.
            corner = option.rect.topLeft()
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(error_colours(option.palette)[0])
            painter.drawPolygon([corner, corner + QPoint(9, 0), corner + QPoint(0, 9)])
        painter.restore()
