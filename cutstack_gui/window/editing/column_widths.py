"""Shares a table's width among its columns by what they hold."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QTableView

from cutstack_gui.draft.details import DetailColumn
from cutstack_gui.draft.fields import Field, TextField
from cutstack_gui.window.editing.delegate import is_indented
from cutstack_gui.window.editing.model import RowsModel

_ROWS_SAMPLED = 40
_ANGLES = ("left", "right")


class ColumnWidths(QObject):
    """Numbers get their room first and text the rest, until a column is dragged by hand.

    Angles decide the cut, so to keep them in view the headings go onto two lines if need be.
    """

    def __init__(self, view: QTableView, rows: RowsModel) -> None:
        super().__init__(view)
        self._view = view
        self._rows = rows
        self._fitting = False
        self._dragged = False
        self._wanted: list[int] = []
        self._wanted_if_wrapped: list[int] = []
        self._wraps = False
        view.viewport().installEventFilter(self)
        view.horizontalHeader().sectionResized.connect(self._note_dragging)
        rows.document.draft_changed.connect(self._measure)
        rows.columns_changed.connect(self._start_again)
        self._measure()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Resize:
            self._fit()
        return False

    def _note_dragging(self) -> None:
        self._dragged = self._dragged or not self._fitting

    def _start_again(self) -> None:
        self._dragged = False
        self._measure()

    def _measure(self) -> None:
        rows, advance = self._rows, self._view.fontMetrics().horizontalAdvance
        count = rows.rowCount()
        sample = range(0, count, max(1, count // _ROWS_SAMPLED))
        self._wanted, self._wanted_if_wrapped = [], []
        for number, column in enumerate(rows.columns):
            title = rows.headerData(number, Qt.Orientation.Horizontal)
            texts = {rows.displayed(row, number) for row in sample}
            cells = max(map(advance, texts))
            self._wanted.append(self._width(column, max(cells, advance(title)), 4))
            wrapped = max(cells, *map(advance, _two_lines(title)))
            self._wanted_if_wrapped.append(
                self._width(column, wrapped, 3 if column.name == "order" else 2)
            )
        self._fit()

    def _width(self, column: Field, text: int, least_lines: int) -> int:
        metrics = self._view.fontMetrics()
        line = metrics.height()
        width = min(text, 16 * line) + line * 3 // 4
        if column.name == "label":
            width = max(width + line, 6 * line)  # with room for the part's colour
        elif is_indented(column):
            width += metrics.horizontalAdvance(" ")  # as the delegate indents it
        return max(width, least_lines * line)

    def _fit(self) -> None:
        columns, room = self._rows.columns, self._view.viewport().width()
        if self._dragged or len(self._wanted) != len(columns):
            return
        # Urgency and details are scrolled to, and take no room from the others.
        in_view = [
            number
            for number, column in enumerate(columns)
            if column.name in _ANGLES or not (column.optional or isinstance(column, DetailColumn))
        ]
        has_angles = any(columns[number].optional for number in in_view)
        wraps = has_angles and sum(self._wanted[number] for number in in_view) > room
        widths = list(self._wanted_if_wrapped if wraps else self._wanted)
        texts = [n for n, column in enumerate(columns) if isinstance(column, TextField)]
        if (spare := room - sum(widths)) >= 0:
            for number in texts:
                widths[number] += spare // len(texts)
        else:
            lacking = sum(widths[number] for number in in_view) - room
            self._narrow(widths, [n for n in texts if n in in_view], lacking, wraps)
        self._fitting = True
        self._wrap_headings(wraps)
        for number, width in enumerate(widths):
            self._view.setColumnWidth(number, width)
        self._fitting = False

    def _narrow(self, widths: list[int], texts: list[int], lacking: int, hard: bool) -> None:
        """The last column gives way first: a part's name matters most."""
        line = self._view.fontMetrics().height()
        for order_lines, other_lines in ((4, 7), (3, 6), (3, 5))[: 3 if hard else 1]:
            for number in reversed(texts):
                lines = order_lines if self._rows.columns[number].name == "order" else other_lines
                given = max(0, min(lacking, widths[number] - lines * line))
                widths[number] -= given
                lacking -= given

    def _wrap_headings(self, wraps: bool) -> None:
        if wraps == self._wraps:
            return
        self._wraps = wraps
        header, line = self._view.horizontalHeader(), self._view.fontMetrics().height()
        # From the top, so that a heading of more than two lines keeps its beginning.
        wrapped = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop
        wrapped |= Qt.AlignmentFlag(Qt.TextFlag.TextWordWrap)
        header.setDefaultAlignment(wrapped if wraps else Qt.AlignmentFlag.AlignCenter)
        # Qt would shorten a heading before it came to wrap it.
        header.setTextElideMode(
            Qt.TextElideMode.ElideNone if wraps else Qt.TextElideMode.ElideRight
        )
        header.setMinimumHeight(2 * line + 2 if wraps else 0)
        header.geometriesChanged.emit()


def _two_lines(title: str) -> list[str]:
    words = title.split()
    splits = ([" ".join(words[:at]), " ".join(words[at:])] for at in range(len(words) + 1))
    return min(splits, key=lambda lines: max(map(len, lines)))
