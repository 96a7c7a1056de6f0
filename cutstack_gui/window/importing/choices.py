"""The row of choices above the sheet. Each appears only where there is something to choose."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from cutstack_gui.i18n import tr, tr_noop
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.window.common.layouts import NO_MARGINS, Stretch, hbox, widget_of
from cutstack_gui.window.common.widgets import label_for
from cutstack_gui.window.importing.proposal import Outcome
from solver import Unit

_UNITS = {
    Unit.MM: tr_noop("millimetres"),
    Unit.CM: tr_noop("centimetres"),
    Unit.M: tr_noop("metres"),
    Unit.IN: tr_noop("inches"),
    Unit.FT: tr_noop("feet"),
}
_DECIMAL_MARKS = {
    None: tr_noop("Automatic"),
    ".": tr_noop("Point: 1,250 is 1250"),
    ",": tr_noop("Comma: 1.250 is 1250"),
}


class ImportChoices(QWidget):
    sheet_chosen = Signal(str)
    layout_chosen = Signal(object)

    def __init__(self, sheets: list[str]) -> None:
        super().__init__()

        self._layout = Layout()
        self.sheet, self.unit, self.decimal_mark = QComboBox(), QComboBox(), QComboBox()
        self.one_each = QCheckBox(tr("Each line is one piece"))
        sheet = _field(self.sheet, tr("Sheet"), sheets)
        unit = _field(self.unit, tr("Numbers with no unit are"), map(tr, _UNITS.values()))
        self._decimals = _field(
            self.decimal_mark, tr("Decimal mark"), map(tr, _DECIMAL_MARKS.values())
        )
        self.setLayout(
            hbox(sheet, unit, self._decimals, self.one_each, Stretch(), margins=NO_MARGINS)
        )
        sheet.setVisible(len(sheets) > 1)
        self.sheet.textActivated.connect(self.sheet_chosen)
        self.unit.activated.connect(self._choose_unit)
        self.decimal_mark.activated.connect(self._choose_decimal_mark)
        self.one_each.clicked.connect(self._choose_one_each)

    def show_layout(self, layout: Layout) -> None:
        self._layout = layout
        self.one_each.setVisible(layout.column(Role.QUANTITY) is None)
        self.one_each.setChecked(layout.one_each)

    def show_outcome(self, outcome: Outcome) -> None:
        proposal, layout = outcome.proposal, outcome.proposal.layout
        self.show_layout(layout)
        self.sheet.setCurrentText(proposal.sheet.name)
        self.unit.setCurrentIndex([*_UNITS].index(layout.stated_unit or proposal.unit))
        self.decimal_mark.setCurrentIndex([*_DECIMAL_MARKS].index(layout.decimal_mark))
        self._decimals.setVisible(outcome.reading.marks_in_doubt)

    def _choose_unit(self, index: int) -> None:
        self.layout_chosen.emit(replace(self._layout, unit=[*_UNITS][index]))

    def _choose_decimal_mark(self, index: int) -> None:
        self.layout_chosen.emit(replace(self._layout, decimal_mark=[*_DECIMAL_MARKS][index]))

    def _choose_one_each(self, chosen: bool) -> None:
        layout = self._layout
        self.layout_chosen.emit(
            layout.one_piece_each() if chosen else replace(layout, one_each=False)
        )


def _field(box: QComboBox, name: str, items: Iterable[str]) -> QWidget:
    """The box with its label, so that they are hidden together."""
    box.addItems(list(items))
    return widget_of(hbox(label_for(box, name), box, margins=(0, 0, 16, 0)))
