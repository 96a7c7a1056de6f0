"""The row of choices above the sheet. Each appears only where there is something to choose."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QWidget

from cutstack_gui.i18n import tr, tr_noop
from cutstack_gui.orders.detect.layout import Layout, Role
from cutstack_gui.window.common.messages import plain_label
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
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._layout = Layout()
        self.sheet = self._add(tr("Sheet"), sheets)
        self.unit = self._add(tr("Numbers with no unit are"), [*map(tr, _UNITS.values())])
        self.decimal_mark = self._add(tr("Decimal mark"), [*map(tr, _DECIMAL_MARKS.values())])
        self.one_each = QCheckBox(tr("Each line is one piece"))
        self._row.addWidget(self.one_each)
        self._row.addStretch()
        _set_shown(self.sheet, len(sheets) > 1)
        self.sheet.textActivated.connect(self.sheet_chosen)
        self.unit.activated.connect(self._choose_unit)
        self.decimal_mark.activated.connect(self._choose_decimal_mark)
        self.one_each.clicked.connect(self._choose_one_each)

    def _add(self, name: str, items: list[str]) -> QComboBox:
        field, label, box = QWidget(), plain_label(name), QComboBox()
        box.addItems(items)
        box.setAccessibleName(name)
        label.setBuddy(box)
        pair = QHBoxLayout(field)
        pair.setContentsMargins(0, 0, 16, 0)
        pair.addWidget(label)
        pair.addWidget(box)
        self._row.addWidget(field)
        return box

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
        _set_shown(self.decimal_mark, outcome.reading.marks_in_doubt)

    def _choose_unit(self, index: int) -> None:
        self.layout_chosen.emit(replace(self._layout, unit=[*_UNITS][index]))

    def _choose_decimal_mark(self, index: int) -> None:
        self.layout_chosen.emit(replace(self._layout, decimal_mark=[*_DECIMAL_MARKS][index]))

    def _choose_one_each(self, chosen: bool) -> None:
        layout = self._layout
        self.layout_chosen.emit(
            layout.one_piece_each() if chosen else replace(layout, one_each=False)
        )


def _set_shown(box: QComboBox, shown: bool) -> None:
    """Together with its label."""
    if field := box.parentWidget():
        field.setVisible(shown)
