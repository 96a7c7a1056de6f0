"""The saw list's columns, to tick and to put in sequence."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from cutstack_gui.i18n import tr
from cutstack_gui.storage.saw_list_format import COLUMNS

_NAME = Qt.ItemDataRole.UserRole


class SawListColumns(QListWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setDragDropMode(self.DragDropMode.InternalMove)
        self.itemChanged.connect(self.changed)
        self.model().rowsMoved.connect(self.changed)

    def chosen(self) -> tuple[str, ...]:
        items = map(self.item, range(self.count()))
        return tuple(i.data(_NAME) for i in items if i.checkState() is Qt.CheckState.Checked)

    def choose(self, columns: tuple[str, ...]) -> None:
        self.clear()
        for name in dict.fromkeys((*columns, *COLUMNS)):
            item = QListWidgetItem(f"{tr(COLUMNS[name])}  ({name})")
            item.setData(_NAME, name)
            item.setCheckState(
                Qt.CheckState.Checked if name in columns else Qt.CheckState.Unchecked
            )
            self.addItem(item)
        self.setCurrentRow(0)

    def move_current(self, rows: int) -> None:
        row = self.currentRow()
        if 0 <= row + rows < self.count():
            self.insertItem(row + rows, self.takeItem(row))
            self.setCurrentRow(row + rows)
            self.changed.emit()
