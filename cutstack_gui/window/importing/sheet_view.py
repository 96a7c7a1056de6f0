"""The table in the import dialog."""

from dataclasses import replace
from itertools import chain, compress, count, islice

from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QTableView, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.orders.detect.layout import Role
from cutstack_gui.window.importing.proposal import Outcome
from cutstack_gui.window.importing.role_header import RoleHeader
from cutstack_gui.window.importing.sheet_model import VERDICT, SheetModel

_MEASURED_ROWS = 100
_LONG_PREAMBLE, _PREAMBLE_KEPT = 6, 2
_VERDICT_LETTERS, _WIDEST_LETTERS = 36, 34


class SheetView(QTableView):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, wordWrap=False, cornerButtonEnabled=False)
        self.roles = RoleHeader(self)
        self.roles.role_chosen.connect(self._assign)
        self.setHorizontalHeader(self.roles)
        self.setAccessibleName(tr("The sheet"))
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        self.verticalHeader().setMinimumWidth(self.fontMetrics().horizontalAdvance("0000"))
        if isinstance(app := QApplication.instance(), QApplication):
            app.focusChanged.connect(self._reveal_box)

    def show_sheet(self, outcome: Outcome) -> SheetModel:
        old = self.model()
        self.sheet = SheetModel(outcome, self)
        self.setModel(self.sheet)
        if old is not None:
            old.deleteLater()
        rows, layout = outcome.proposal.sheet.rows, outcome.proposal.layout
        filled = set(chain.from_iterable(compress(count(), cells) for cells in rows.values()))
        self.roles.offer(sorted(filled | layout.roles.keys()))
        self._size_columns(outcome)
        self.roles.show_roles(layout)
        self.updateGeometries()
        start = self.sheet.index(next((row for row in rows if row >= layout.first_row), 0), VERDICT)
        self.selectionModel().setCurrentIndex(start, QItemSelectionModel.SelectionFlag.NoUpdate)
        return self.sheet

    def show_table_top(self) -> None:
        """Scroll past a long preamble, leaving a little of it in sight."""
        top = self.sheet.proposal.layout.top
        self.verticalScrollBar().setValue(top - _PREAMBLE_KEPT if top > _LONG_PREAMBLE else 0)

    def finish_typing(self) -> None:
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)

    def _size_columns(self, outcome: Outcome) -> None:
        """By the table's own cells: a long title above it must not widen a column."""
        rows, top = outcome.proposal.sheet.rows, outcome.proposal.layout.top
        sample = [*islice((cells for row, cells in rows.items() if row >= top), _MEASURED_ROWS)]
        metrics = self.fontMetrics()
        letter = metrics.averageCharWidth()
        self.setColumnWidth(VERDICT, _VERDICT_LETTERS * letter)
        for column in range(self.sheet.columnCount() - 1):
            width = 4 * letter
            if column in self.roles.boxes:
                longest = max(
                    ("".join(cells[column : column + 1]) for cells in sample), key=len, default=""
                )
                text = min(
                    round(1.15 * metrics.horizontalAdvance(longest)), _WIDEST_LETTERS * letter
                )
                width = max(text + 2 * letter, self.roles.box_size().width())
            self.setColumnWidth(column + 1, width)

    def _assign(self, column: int, role: Role | None) -> None:
        proposal = self.sheet.proposal
        self.sheet.change(replace(proposal, layout=proposal.layout.assign(column, role)))

    def _reveal_box(self, old: QWidget | None, new: QWidget | None) -> None:
        for column, box in self.roles.boxes.items():
            if box is new:
                self.scrollTo(self.sheet.index(max(0, self.rowAt(0)), column + 1))

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        if dx:
            self.roles.place_boxes()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Space on the first column takes all the selected rows in, or leaves them out."""
        if event.key() != Qt.Key.Key_Space or self.currentIndex().column() != VERDICT:
            super().keyPressEvent(event)
            return
        selection = self.selectionModel().selection()
        spans = map(selection.at, range(selection.count()))
        selected = {row for span in spans for row in range(span.top(), span.bottom() + 1)}
        rows = set(filter(self.sheet.is_optional, selected | {self.currentIndex().row()}))
        proposal = self.sheet.proposal
        self.sheet.change(proposal.with_rows(rows, wanted=rows <= proposal.left_out))
