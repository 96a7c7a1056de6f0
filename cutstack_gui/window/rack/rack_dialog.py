"""The rack's stock and its bookings. Each change is stored as it is made."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QTabWidget,
    QWidget,
)

from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.reports.phrases import one_line
from cutstack_gui.storage.rack.database import RackError
from cutstack_gui.storage.rack.lines import RackLine, material_key
from cutstack_gui.storage.rack.rack import Rack
from cutstack_gui.window.common.dialogs import DialogButtons, run_once, side_button
from cutstack_gui.window.common.layouts import Stretch, hbox, vbox, widget_of
from cutstack_gui.window.common.messages import ask, plain_label, warn
from cutstack_gui.window.rack.booking import booked_at, undo
from cutstack_gui.window.rack.line_dialog import LineDialog, cost_text
from cutstack_gui.window.rack.text_table import TextTable, count_text, line_cells, line_headings
from solver import Unit


class RackDialog(QDialog):
    """Raises RackError if the rack cannot be read to begin with."""

    def __init__(self, rack: Rack, unit: Unit, materials: Sequence[str], parent: QWidget) -> None:
        self._lines, self._bookings = rack.lines(), rack.bookings()
        percent = rack.offcut_percent()
        super().__init__(parent)
        self.setWindowTitle(tr("Rack"))
        self._rack, self._unit = rack, unit
        self._shown: list[RackLine] = []
        self._suggested = list(materials)
        tabs = QTabWidget()
        tabs.addTab(self._stock_page(percent), tr("Stock"))
        tabs.addTab(self._bookings_page(), tr("Bookings"))
        buttons = DialogButtons(self)
        buttons.add_reject(tr("Close")).setAutoDefault(False)
        self.setLayout(vbox(tabs, buttons))
        self.resize(860, 560)
        self._fill()
        self.stock.setFocus()

    def _stock_page(self, percent: int) -> QWidget:
        headings = [*line_headings(), tr("Count"), tr("Cost of one bar")]
        self.stock = TextTable(tr("Stock"), headings, numeric=(2, 3, 4))
        self.stock.activated.connect(lambda: self._attempt(self._edit_line))
        self.stock.selectionModel().selectionChanged.connect(self._enable_buttons)
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search"))
        self.search.textChanged.connect(self._fill)
        add = self._button(tr("Add…"), self._add_line)
        add.setShortcut(QKeySequence("Ins"))
        self._edit = self._button(tr("Edit…"), self._edit_line)
        self._remove = self._button(tr("Remove"), self._remove_lines)
        self._remove.setShortcut(QKeySequence.StandardKey.Delete)
        self._empty = plain_label(
            tr("The rack is empty. Add the bars you keep; booked jobs add their offcuts."),
            wrap=True,
        )
        tools = hbox(self.search, add, self._edit, self._remove)
        return widget_of(vbox(tools, self._empty, self.stock, self._price_row(percent)))

    def _price_row(self, percent: int) -> QHBoxLayout:
        label = plain_label(
            tr("Offcuts cost this share of new bars, so that plans use them first:")
        )
        self.percent = QSpinBox(maximum=100, singleStep=5, suffix=" %", value=percent)
        self.percent.setAccessibleName(label.text())
        self.percent.valueChanged.connect(
            lambda value: self._attempt(partial(self._rack.set_offcut_percent, value))
        )
        return hbox(label, self.percent, Stretch())

    def _bookings_page(self) -> QWidget:
        headings = [tr("Job"), tr("Date"), tr("Bars out"), tr("Offcuts in")]
        self.bookings = TextTable(tr("Bookings"), headings, numeric=(2, 3))
        self.bookings.setSelectionMode(TextTable.SelectionMode.SingleSelection)
        self.bookings.selectionModel().selectionChanged.connect(self._enable_buttons)
        self._undo = self._button(tr("Undo the booking…"), self._undo_booking)
        return widget_of(vbox(hbox(Stretch(), self._undo), self.bookings))

    def _button(self, text: str, action: Callable[[], None]) -> QPushButton:
        return side_button(text, lambda: self._attempt(action))

    def _attempt(self, action: Callable[[], None]) -> None:
        """Whatever comes of it, show the rack as it now is: another copy may have changed it."""
        try:
            try:
                action()
            finally:
                self._lines, self._bookings = self._rack.lines(), self._rack.bookings()
                self._fill()
        except RackError as error:
            warn(self, str(error))

    def _fill(self) -> None:
        row, words = self.stock.currentIndex().row(), material_key(self.search.text()).split()
        self._shown, rows = [], []
        for line in self._lines:
            cells = line_cells(line, self._unit)
            if all(word in material_key(" ".join(cells)) for word in words):
                self._shown.append(line)
                rows.append([*cells, count_text(line.count), cost_text(line.cost)])
        self.stock.fill(rows)
        self.stock.selectRow(min(max(row, 0), len(rows) - 1))
        self._empty.setVisible(not self._lines)
        self.bookings.fill(
            [
                [one_line(b.title), booked_at(b), format_number(b.bars), format_number(b.offcuts)]
                for b in self._bookings
            ]
        )
        self.bookings.selectRow(0)
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        self._edit.setEnabled(len(self.stock.chosen_rows()) == 1)
        self._remove.setEnabled(bool(self.stock.chosen_rows()))
        self._undo.setEnabled(bool(self.bookings.chosen_rows()))

    def _chosen_lines(self) -> list[RackLine]:
        return [self._shown[row] for row in self.stock.chosen_rows()]

    def _add_line(self) -> None:
        self._show_form(None, self._rack.add)

    def _edit_line(self) -> None:
        for line in self._chosen_lines()[:1]:
            self._show_form(line, partial(self._rack.edit, line))

    def _show_form(self, line: RackLine | None, save: Callable[[RackLine], None]) -> None:
        materials = dict.fromkeys([*self._suggested, *(each.material for each in self._lines)])
        form = LineDialog(line, materials, self._unit, save, self)
        if run_once(form):
            self._suggested.insert(0, form.material.currentText())

    def _remove_lines(self) -> None:
        lines = self._chosen_lines()
        text = trn("Remove {n} line from the rack?", "Remove {n} lines from the rack?", len(lines))
        if ask(self, text, tr("Remove"), tr("Cancel")):
            self._rack.remove(lines)

    def _undo_booking(self) -> None:
        undo(self, self._rack, self._bookings[self.bookings.chosen_rows()[0]], self._unit)
