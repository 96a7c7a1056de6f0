"""One table of the document as Qt sees it. Every change goes to the document, to be undone."""

from collections.abc import Collection, Iterable
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFont, QGuiApplication

from cutstack_gui.draft.conflicts import Place
from cutstack_gui.draft.details import DetailColumn
from cutstack_gui.draft.fields import Cell, Field, LengthField, TickField, Unread
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.draft.rush import is_rush
from cutstack_gui.draft.schema import SETTINGS
from cutstack_gui.draft.units import ready_for_length
from cutstack_gui.i18n import tr
from cutstack_gui.reports.painting.palette import part_colours
from cutstack_gui.reports.phrases import detail_lines, material_name
from cutstack_gui.sorting import natural_key
from cutstack_gui.window.common.messages import tooltip
from cutstack_gui.window.common.theme import error_colours
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.shown_columns import ShownColumns
from solver import Job

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_ROOT = QModelIndex()


class RowsModel(QAbstractTableModel):
    """Shows one more row than the document has, waiting to be typed in."""

    columns_changed = Signal()

    def __init__(self, document: Document, table: Table, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.table = table
        # The row being typed shows no mistake in cells that have not been reached yet.
        self.row_being_typed: int | None = None
        self._rows = document.draft.rows(table)
        self.shown = ShownColumns(table)
        self.columns = self._columns_to_show()
        self._coloured_for: Job | None = None
        document.leaving.connect(self._leave_job)
        document.draft_changed.connect(self._follow)
        document.plan_changed.connect(self._recolour)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows) + 1

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        ticked = isinstance(self.columns[index.column()], TickField)
        change = Qt.ItemFlag.ItemIsUserCheckable if ticked else Qt.ItemFlag.ItemIsEditable
        return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | change

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation is Qt.Orientation.Vertical:
            if role == Role.DisplayRole:
                sign = "! " if self._is_rush(section) else ""
                return f"{sign}{section + 1}" if section < len(self._rows) else "+"
            if role == Role.ToolTipRole and self._is_rush(section):
                return tooltip(tr("Marked rush"))
            return Qt.AlignmentFlag.AlignCenter if role == Role.TextAlignmentRole else None
        column = self.columns[section]
        if role == Role.DisplayRole:
            return column.heading(self.document.draft.unit)
        if role == Role.ToolTipRole and column.help:
            return tooltip(tr(column.help))
        if role == Role.ToolTipRole and isinstance(column, DetailColumn):
            return tooltip(column.title)
        return None

    def materials(self) -> list[str]:
        """Those to suggest."""
        return self.document.draft.materials()

    def _is_rush(self, row: int) -> bool:
        return self.table is Table.PARTS and is_rush(self._row(row))

    def text(self, row: int, column: int) -> str:
        if self._row(row) == self.table.blank:
            return ""
        return self.columns[column].show(self._cell(row, column), self.document.draft.unit)

    def displayed(self, row: int, column: int) -> str:
        if not self.text(row, column):
            return self.hint(row, column)
        return self.columns[column].displayed(self._cell(row, column), self.document.draft.unit)

    def mistake(self, row: int, column: int) -> str | None:
        cell = self._cell(row, column)
        if self._row(row) == self.table.blank or (row == self.row_being_typed and not cell):
            return None
        draft, field = self.document.draft, self.columns[column]
        conflict = draft.conflicts.get(Place(self.table, row, field.name))
        return field.mistake(cell, draft.unit) or conflict

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        field = self.columns[column]
        if isinstance(field, TickField):
            if role == Role.CheckStateRole and row < len(self._rows):
                return Qt.CheckState.Checked if self._cell(row, column) else Qt.CheckState.Unchecked
            return None
        match role:
            case Role.DisplayRole:
                return self.displayed(row, column)
            case Role.EditRole:
                return self.text(row, column)
            case Role.TextAlignmentRole if field.numeric:
                return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            case Role.DecorationRole if field.name == "label":
                part, plan = self.document.part_in_row(row), self.document.plan
                return None if part is None or not plan else QColor(part_colours(plan.job)[part])
            case Role.ForegroundRole | Role.BackgroundRole if self.mistake(row, column):
                return error_colours(QGuiApplication.palette())[role == Role.BackgroundRole]
            case Role.ForegroundRole if not self.text(row, column) and self.hint(row, column):
                return QGuiApplication.palette().placeholderText()
            case Role.ForegroundRole if field.optional and self._cell(row, column) == field.default:
                return QGuiApplication.palette().placeholderText()
            case Role.FontRole if self._is_rush(row):
                font = QFont()
                font.setBold(True)
                return font
            case Role.ToolTipRole:
                return tooltip(self.mistake(row, column) or self._tip(row, column))
            case Role.AccessibleDescriptionRole:
                return self.mistake(row, column)
        return None

    def _tip(self, row: int, column: int) -> str:
        """With the row's angles, urgency and details, which may be scrolled out of sight."""
        own = "" if isinstance(self.columns[column], DetailColumn) else self.text(row, column)
        details = detail_lines(self._row(row).details) if self.table is Table.PARTS else []
        further = (
            f"{tr(field.title)}: {self.text(row, number)}"
            for number, field in enumerate(self.columns)
            if field.optional and number != column and self._cell(row, number) != field.default
        )
        return "\n".join(filter(None, (own, *further, *details)))

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role == Role.CheckStateRole:
            value = "x" if Qt.CheckState(value) is Qt.CheckState.Checked else ""
        # What is shown may be rounded, so text that was not touched must not be read again.
        if value != self.text(index.row(), index.column()):
            self.type_in([(index.row(), index.column(), value)])
        return True

    def type_in(self, entries: Iterable[tuple[int, int, str]]) -> None:
        """Put each text in its row and column, as one edit. The table grows as needed."""
        entries, rows, draft = list(entries), list(self._rows), self.document.draft
        lengths = (text for _, n, text in entries if isinstance(self.columns[n], LengthField))
        if self.table is not Table.MATERIALS:
            draft = ready_for_length(draft, next(lengths, ""))
        for row, column, text in entries:
            rows.extend([self.table.blank] * (row + 1 - len(rows)))
            field = self.columns[column]
            rows[row] = field.put(rows[row], field.read(text, draft.unit))
        self.document.edit(draft.with_rows(self.table, rows))

    def insert_row(self, before: int) -> None:
        self._edit([*self._rows[:before], self.table.blank, *self._rows[before:]])

    def delete_rows(self, numbers: Collection[int]) -> None:
        self._edit(row for number, row in enumerate(self._rows) if number not in numbers)

    def sort_by(self, column: int) -> None:
        """Ascending, or descending if the rows are ascending already."""
        rows, cell_in = self.document.draft.filled(self.table), self.columns[column].cell_in
        resorted = sorted(rows, key=lambda row: _sort_key(cell_in(row)))
        if resorted == rows:
            resorted = sorted(rows, key=lambda row: _sort_key(cell_in(row)), reverse=True)
        self._edit(resorted)

    def _edit(self, rows: Iterable[Row]) -> None:
        self.document.edit(self.document.draft.with_rows(self.table, rows))

    def _row(self, row: int) -> Row:
        return self._rows[row] if row < len(self._rows) else self.table.blank

    def _cell(self, row: int, column: int) -> Any:
        return self.columns[column].cell_in(self._row(row))

    def hint(self, row: int, column: int) -> str:
        """What an empty cell means."""
        cells, meaning = self._row(row), self.columns[column].blank_means
        if self.mistake(row, column):
            return "?"
        if self.table is Table.MATERIALS and cells != self.table.blank:
            return self._material_hint(cells, self.columns[column])
        if not meaning or cells == self.table.blank:
            return ""
        return material_name("") if self._cell(row, column) == "" else tr(meaning)

    def _material_hint(self, row: Row, field: Field) -> str:
        draft = self.document.draft
        if field.name in SETTINGS:
            return field.show(draft.setting(field.name), draft.unit)
        return tr(field.blank_means) if field.blank_means and row.price is not None else ""

    def update_columns(self) -> None:
        """As with rows, the view is told only of a change at the end."""
        columns = self._columns_to_show()
        if [(c.name, c.title) for c in columns] == [(c.name, c.title) for c in self.columns]:
            return
        had, has = len(self.columns), len(columns)
        if has > had:
            self.beginInsertColumns(_ROOT, had, has - 1)
        elif has < had:
            self.beginRemoveColumns(_ROOT, has, had - 1)
        self.columns = columns
        if has > had:
            self.endInsertColumns()
        elif has < had:
            self.endRemoveColumns()
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, has - 1)
        self._repaint(has)
        self.columns_changed.emit()

    def _columns_to_show(self) -> list[Field]:
        return self.shown.columns(self._rows)

    def _leave_job(self) -> None:
        self.shown.start_again()

    def _follow(self) -> None:
        """Rows come and go at the end only, which leaves the cursor and the scrolling alone."""
        rows = self.document.draft.rows(self.table)
        had, has = len(self._rows), len(rows)
        if has > had:
            self.beginInsertRows(_ROOT, had + 1, has)
        elif has < had:
            self.beginRemoveRows(_ROOT, has + 1, had)
        self._rows = rows
        if has > had:
            self.endInsertRows()
        elif has < had:
            self.endRemoveRows()
        self.update_columns()
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(self.columns) - 1)
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, has)
        self._repaint(len(self.columns))

    def _recolour(self) -> None:
        """The many plans of one search share their job, and with it the parts' colours."""
        job = self.document.plan.job if self.document.plan else None
        if job is not self._coloured_for:
            self._coloured_for = job
            self._repaint(columns=1)

    def _repaint(self, columns: int) -> None:
        self.dataChanged.emit(self.index(0, 0), self.index(len(self._rows), columns - 1))


def _sort_key(cell: Cell) -> tuple[int, Any]:
    """Numbers within text count as numbers: P2 comes before P10. Mistakes come last."""
    if cell is None:
        return 1, 0
    if isinstance(cell, Unread):
        return 2, cell
    if isinstance(cell, str):
        return 0, natural_key(cell)
    return 0, cell
