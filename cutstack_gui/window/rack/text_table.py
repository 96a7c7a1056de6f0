"""A read-only table of plain text, which all of the rack's dialogs use."""

from collections.abc import Collection, Sequence
from datetime import datetime
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QDateTime,
    QLocale,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
)
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QTableView

from cutstack_gui.window.common.painting import LEFT, RIGHT
from cutstack_gui.window.common.theme import warning_colours

_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_MEASURED_ROWS = 100
# In heights of the text. A longer name gives way to the columns after it.
_WIDEST_NAME = 16
_Role = Qt.ItemDataRole


def moment_text(moment: datetime) -> str:
    local = QDateTime.fromSecsSinceEpoch(int(moment.timestamp()))
    return QLocale().toString(local, QLocale.FormatType.ShortFormat)


class _Cells(QAbstractTableModel):
    def __init__(self, headings: Sequence[str], numeric: Collection[int]) -> None:
        super().__init__()
        self._headings, self._numeric = headings, numeric
        self.rows: Sequence[Sequence[str]] = ()
        self.flagged: dict[int, tuple[QColor, QColor]] = {}

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation is Qt.Orientation.Vertical:
            return None
        return self._shown(self._headings[section], section, role)

    def data(self, index: _Index, role: int = 0) -> Any:
        if role in (_Role.ForegroundRole, _Role.BackgroundRole) and index.row() in self.flagged:
            return self.flagged[index.row()][role == _Role.BackgroundRole]
        return self._shown(self.rows[index.row()][index.column()], index.column(), role)

    def _shown(self, text: str, column: int, role: int) -> str | Qt.AlignmentFlag | None:
        if role == _Role.DisplayRole:
            # Text keeps clear of a right-aligned number before it.
            follows_number = column - 1 in self._numeric and column not in self._numeric
            return "    " * follows_number + text
        if role != _Role.TextAlignmentRole:
            return None
        return RIGHT if column in self._numeric else LEFT


class TextTable(QTableView):
    def __init__(self, name: str, headings: Sequence[str], numeric: Collection[int]) -> None:
        super().__init__(showGrid=False, wordWrap=False)
        self.cells = _Cells(headings, numeric)
        self.setModel(self.cells)
        self.setAccessibleName(name)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSectionsClickable(False)
        header.setResizeContentsPrecision(_MEASURED_ROWS)

    def fill(self, rows: Sequence[Sequence[str]], flagged: Collection[int] = ()) -> None:
        """A column that says nothing is hidden."""
        self.cells.beginResetModel()
        self.cells.rows = rows
        self.cells.flagged = dict.fromkeys(flagged, warning_colours(self.palette()))
        self.cells.endResetModel()
        for column in range(1, self.cells.columnCount()):
            self.showColumn(column)
            self.setColumnWidth(column, self._width_for(column))
            self.setColumnHidden(column, bool(rows) and not any(row[column] for row in rows))
        self._stretch_names()

    def full_width(self) -> int:
        """At which it need not be scrolled sideways."""
        frame = 2 * self.frameWidth() + self.verticalScrollBar().sizeHint().width()
        return self._width_of_names() + self._width_after_names() + frame

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._stretch_names()

    def _stretch_names(self) -> None:
        """Qt's own stretching would squeeze the first column to nothing where room is short."""
        room = self.viewport().width() - self._width_after_names()
        self.setColumnWidth(0, max(room, self._width_of_names()))

    def _width_of_names(self) -> int:
        return min(self._width_for(0), _WIDEST_NAME * self.fontMetrics().height())

    def _width_after_names(self) -> int:
        return self.horizontalHeader().length() - self.columnWidth(0)

    def _width_for(self, column: int) -> int:
        width = max(self.sizeHintForColumn(column), self.horizontalHeader().sectionSizeHint(column))
        return width + 2 * self.fontMetrics().height()

    def chosen_rows(self) -> list[int]:
        return sorted(index.row() for index in self.selectionModel().selectedRows())
