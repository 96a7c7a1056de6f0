"""A table that is typed in like a spreadsheet."""

from collections.abc import Callable, Collection, Iterator
from itertools import count, filterfalse

from PySide6.QtCore import QItemSelectionRange, QModelIndex, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QHeaderView, QTableView, QWidget

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Unread
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.rush import with_rush, without_rush
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.window.common.messages import warn
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.blocks import block_text, read_block
from cutstack_gui.window.editing.column_widths import ColumnWidths
from cutstack_gui.window.editing.delegate import MOVING_KEYS, CellDelegate
from cutstack_gui.window.editing.model import RowsModel
from solver import MAX_PARTS

_Trigger = QTableView.EditTrigger


class RowsTable(QTableView):
    """`headed_block_pasted` leaves a pasted order that has its own headings to the importer."""

    headed_block_pasted = Signal()
    cursor_moved = Signal()
    row_left = Signal()
    menu_requested = Signal(object)

    def __init__(
        self, document: Document, table: Table, model: type[RowsModel] = RowsModel
    ) -> None:
        super().__init__(wordWrap=False)
        self.rows = model(document, table, self)
        self._line_start: int | None = None
        self._delegate = CellDelegate(self.rows, self)
        self._delegate.moving_key_pressed.connect(self._move_on)
        self.setModel(self.rows)
        self.setItemDelegate(self._delegate)
        self.setAccessibleName(table.heading)
        self.setEditTriggers(
            _Trigger.DoubleClicked | _Trigger.EditKeyPressed | _Trigger.AnyKeyPressed
        )
        self.setTabKeyNavigation(True)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        # Marks and materials that share a long beginning differ at their end.
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self._set_up_headers()

    def _set_up_headers(self) -> None:
        line = self.fontMetrics().height()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(line + 8)
        self.verticalHeader().setMinimumWidth(2 * line)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setTextElideMode(Qt.TextElideMode.ElideRight)
        header.setMinimumSectionSize(2 * line)
        header.sectionPressed.disconnect()
        header.sectionClicked.connect(self.sort_by)
        ColumnWidths(self, self.rows)

    def go_to(self, row: int, column: int) -> None:
        index = self.rows.index(next(self._rows_from(min(row, self.rows.rowCount() - 1))), column)
        self.selectionModel().setCurrentIndex(
            index, self.selectionModel().SelectionFlag.ClearAndSelect
        )
        self.scrollTo(index)

    def finish_typing(self) -> None:
        if (editor := self.indexWidget(self.currentIndex())) is not None:
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def copy(self) -> None:
        rows, columns = self._selected_rows(), self._selected_columns()
        if rows:
            block = ([self.rows.text(row, column) for column in columns] for row in rows)
            QGuiApplication.clipboard().setText(block_text(block))

    def cut(self) -> None:
        self.copy()
        self.clear_cells()

    def paste(self) -> None:
        self.finish_typing()
        text = QGuiApplication.clipboard().text()
        if not text:
            return
        block = read_block(text)
        top = min(self._selected_rows(), default=max(0, self.currentIndex().row()))
        left = min(self._selected_columns(), default=max(0, self.currentIndex().column()))
        width = max(len(row) - _empty_at_end(row) for row in block)
        room = len(self.rows.columns) - left
        if len(block) == 1 and len(block[0]) == 1 and self._selected_rows():
            self._fill(block[0][0])
        elif self.rows.table is Table.PARTS and self._has_headings(block, left):
            self.headed_block_pasted.emit()
        elif width > room:
            warn(self, tr("The copied cells have more columns than fit here. Nothing was pasted."))
        elif top + len(block) > MAX_PARTS:
            warn(self, tr("A table can have at most {most} rows.", most=format_number(MAX_PARTS)))
        else:
            self.rows.type_in(
                (number, left + across, cell)
                for number, row in zip(self._rows_from(top), block, strict=False)
                for across, cell in enumerate(row[:room])
            )

    def clear_cells(self) -> None:
        """Empty the selected cells, or take the rows out where whole rows are selected."""
        if len(self._selected_columns()) == len(self.rows.columns) and all(
            area.width() == len(self.rows.columns) for area in self._selected_areas()
        ):
            self.delete_rows()
        else:
            self._fill("")

    def insert_row(self) -> None:
        self.finish_typing()
        self.rows.insert_row(max(0, self.currentIndex().row()))

    def delete_rows(self) -> None:
        self.finish_typing()
        if rows := self._selected_rows():
            self.rows.delete_rows(set(rows))
            self.go_to(rows[0], max(0, self.currentIndex().column()))

    def mark_rush(self) -> None:
        """For the Parts table, like `unmark_rush`."""
        self._change_rush(with_rush)

    def unmark_rush(self) -> None:
        self._change_rush(without_rush)

    def _change_rush(self, change: Callable[[Draft, Collection[int]], Draft]) -> None:
        self.finish_typing()
        self.setFocus()
        document = self.rows.document
        document.edit(change(document.draft, self._selected_rows()))

    def sort_rows(self) -> None:
        self.sort_by(max(0, self.currentIndex().column()))

    def sort_by(self, column: int) -> None:
        self.finish_typing()
        self.rows.sort_by(column)
        self.go_to(0, column)
        self.cursor_moved.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in MOVING_KEYS:
            self._move_on(event)
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.clear_cells()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.menu_requested.emit(event.globalPos())

    def currentChanged(self, current: QModelIndex, previous: QModelIndex) -> None:  # type: ignore[override]
        self._line_start = None
        super().currentChanged(current, previous)
        if self.rows.row_being_typed is not None and current.row() != previous.row():
            self.rows.row_being_typed = None
            self.viewport().update()
            self.row_left.emit()
        self.cursor_moved.emit()

    def commitData(self, editor: QWidget) -> None:
        self.rows.row_being_typed = self.currentIndex().row()
        super().commitData(editor)

    def _move_on(self, event: QKeyEvent) -> None:
        """Tab goes along the row. Enter goes down, back to the column where the tabbing began."""
        self.finish_typing()
        row, column = max(0, self.currentIndex().row()), max(0, self.currentIndex().column())
        start = column if self._line_start is None else self._line_start
        if event.key() not in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab):
            upwards = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self.go_to(self._row_above(row) if upwards else row + 1, start)
            return
        forwards = event.key() == Qt.Key.Key_Tab and not (
            event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        )
        width = len(self.rows.columns)
        next_row, next_column = divmod(row * width + column + (1 if forwards else -1), width)
        if 0 <= next_row < self.rows.rowCount():
            self.go_to(self._row_above(row) if next_row < row else next_row, next_column)
            self._line_start = min(start, next_column)
        else:
            self.setTabKeyNavigation(False)
            self.focusNextPrevChild(forwards)
            self.setTabKeyNavigation(True)

    def _has_headings(self, block: list[list[str]], left: int) -> bool:
        """Whether the first row is several words, and the rows below it hold numbers."""
        quantity, unit = Table.PARTS.column("quantity"), self.rows.document.draft.unit
        first = [cell for cell in block[0] if cell.strip()]
        words = all(
            isinstance(quantity.read(cell, unit), Unread) and not cell.strip()[0].isdigit()
            for cell in first
        )
        reaches_numbers = any(c.numeric for c in self.rows.columns[left : left + len(block[0])])
        return len(block) > 1 and len(first) > 1 and words and reaches_numbers

    def _fill(self, text: str) -> None:
        last = self.rows.rowCount() - 1
        self.rows.type_in(
            (row, column, text)
            for area in self._selected_areas()
            for row in range(area.top(), area.bottom() + 1)
            for column in range(area.left(), area.right() + 1)
            if (row < last or area.top() == last) and not self.isRowHidden(row)
        )

    def _rows_from(self, top: int) -> Iterator[int]:
        """Rows that a search has hidden are never gone to, typed in or deleted."""
        return filterfalse(self.isRowHidden, count(top))

    def _row_above(self, row: int) -> int:
        return next(filterfalse(self.isRowHidden, reversed(range(row))), row)

    def _selected_areas(self) -> list[QItemSelectionRange]:
        selection = self.selectionModel().selection()
        return [selection.at(i) for i in range(selection.count())]

    def _selected_rows(self) -> list[int]:
        areas = self._selected_areas()
        rows = {row for area in areas for row in range(area.top(), area.bottom() + 1)}
        return sorted(filterfalse(self.isRowHidden, rows))

    def _selected_columns(self) -> list[int]:
        areas = self._selected_areas()
        return sorted({n for area in areas for n in range(area.left(), area.right() + 1)})


def _empty_at_end(row: list[str]) -> int:
    return next((n for n, cell in enumerate(reversed(row)) if cell.strip()), len(row))
