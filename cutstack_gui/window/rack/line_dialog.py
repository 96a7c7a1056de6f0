"""The form for one line of the rack."""

from collections.abc import Callable, Iterable
from fractions import Fraction

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QFormLayout, QLineEdit, QWidget

from cutstack_gui.i18n import error_text, format_number, language, tr
from cutstack_gui.lengths import LengthError, format_length, parse_length, parse_number
from cutstack_gui.storage.rack.database import RackError
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.window.common.dialogs import DialogButtons
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.common.theme import error_colours
from solver import MAX_QUANTITY, JobError, Unit


def cost_text(cost: Fraction | None) -> str:
    """With as many decimals as it takes to read the same cost back."""
    if cost is None:
        return ""
    decimals = next((n for n in range(2, 9) if (cost * 10**n).denominator == 1), 9)
    return format_number(float(cost), decimals).replace(language().group_mark, "")


class LineDialog(QDialog):
    """Stays open, with what was typed, until `save` has taken the line."""

    def __init__(
        self,
        line: RackLine | None,
        materials: Iterable[str],
        unit: Unit,
        save: Callable[[RackLine], None],
        parent: QWidget,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Bars in the rack"))
        self._unit, self._save = unit, save
        self.material = QComboBox(editable=True)
        self.material.addItems(list(materials))
        self.length, self.count, self.cost = QLineEdit(), QLineEdit(), QLineEdit()
        self.length.setPlaceholderText(unit.value)
        self.offcut = QCheckBox(tr("Offcut"))
        self.offcut.toggled.connect(self._explain_blanks)
        self.mistake = plain_label(wrap=True)
        self._lay_out()
        self._explain_blanks(False)
        if line:
            self.material.setCurrentText(line.material)
            self.length.setText(format_length(line.length, unit))
            self.count.setText("" if line.count is None else str(line.count))
            self.cost.setText(cost_text(line.cost))
            self.offcut.setChecked(line.offcut)
            _focus(self.count)

    def _lay_out(self) -> None:
        palette = self.mistake.palette()
        palette.setColor(self.mistake.foregroundRole(), error_colours(palette)[0])
        self.mistake.setPalette(palette)
        buttons = DialogButtons(self)
        buttons.add_accept(tr("OK"))
        buttons.add_reject(tr("Cancel"))
        form = QFormLayout(self)
        for name, field in (
            (tr("Material"), self.material),
            (tr("Length"), self.length),
            (tr("Count"), self.count),
            (tr("Cost of one bar"), self.cost),
        ):
            field.setAccessibleName(name)
            form.addRow(name, field)
        form.addRow("", self.offcut)
        form.addRow(self.mistake)
        form.addRow(buttons)
        self.setMinimumWidth(28 * self.fontMetrics().height())

    def _explain_blanks(self, is_offcut: bool) -> None:
        self.count.setPlaceholderText("1" if is_offcut else tr("As needed"))
        self.cost.setPlaceholderText(tr("A share of a new bar") if is_offcut else tr("Optional"))
        self.cost.setEnabled(not is_offcut)

    def accept(self) -> None:
        is_offcut, field = self.offcut.isChecked(), self.length
        try:
            length = parse_length(field.text(), self._unit)
            RackLine("", length)
            field = self.count
            count = _count(field.text()) if field.text().strip() else 1 if is_offcut else None
            field = self.cost
            cost = parse_number(field.text()) if field.text().strip() and not is_offcut else None
            self._save(
                RackLine(self.material.currentText().strip(), length, count, cost, is_offcut)
            )
        except (LengthError, JobError) as error:
            cause = error_text(error) if isinstance(error, JobError) else error
            self.mistake.setText(f"{field.accessibleName()}: {cause}")
            _focus(field)
        except RackError as error:
            self.mistake.setText(str(error))
        else:
            super().accept()


def _count(text: str) -> int:
    count = parse_number(text)
    if count.denominator != 1 or count > MAX_QUANTITY:
        raise LengthError(tr("A count of bars must be a whole number from 0 to 1,000,000."))
    return int(count)


def _focus(field: QLineEdit) -> None:
    field.setFocus()
    field.selectAll()
