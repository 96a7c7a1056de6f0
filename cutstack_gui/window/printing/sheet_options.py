"""The side of the print preview, where the operator chooses what is printed and how."""

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from cutstack_gui.cutting.printed_sheets import SheetChoices, SheetLayout
from cutstack_gui.i18n import tr
from cutstack_gui.reports.figures import is_priced
from cutstack_gui.reports.painting.papers import PAPERS
from cutstack_gui.reports.sections import Section
from cutstack_gui.window.common.layouts import NO_MARGINS, Gap, Stretch, vbox
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.common.widgets import label_for
from cutstack_gui.window.printing.choices import chosen_costs, remember_sheets
from cutstack_gui.window.printing.details_button import DetailsButton
from cutstack_gui.window.printing.materials_button import MaterialsButton
from solver import Plan


class SheetOptions(QWidget):
    """It starts with the cutting plan, in all materials, whatever was printed last."""

    changed = Signal()

    def __init__(self, plan: Plan, choices: SheetChoices) -> None:
        super().__init__()
        self.sections = {section: QCheckBox(section.caption) for section in Section}
        self.materials, self.details = MaterialsButton(plan), DetailsButton(plan.job, "sheets")
        self.paper, self.sheet_layout = QComboBox(), QComboBox()
        self.paper.addItems(list(PAPERS))
        self.sheet_layout.addItem(tr("Full"), SheetLayout.FULL.value)
        self.sheet_layout.addItem(tr("Compact"), SheetLayout.COMPACT.value)
        self.page_per_material = QCheckBox(tr("New page for each material"))
        self.costs = QCheckBox(tr("Costs on the cutting plan"))
        self.setLayout(
            vbox(
                plain_label(tr("What to print")),
                *self.sections.values(),
                self.materials,
                Gap(10),
                label_for(self.sheet_layout, tr("Layout")),
                self.sheet_layout,
                self.page_per_material,
                self.costs,
                self.details,
                Gap(10),
                label_for(self.paper, tr("Paper")),
                self.paper,
                Stretch(),
                margins=NO_MARGINS,
            )
        )
        self.page_per_material.setHidden(len({material for material, _ in plan.bars_taken}) < 2)
        self.costs.setHidden(not (is_priced(plan) or plan.job.settings.setup_cost))
        self.choose(choices, {Section.CUTTING})

        for tick in (*self.sections.values(), self.page_per_material, self.costs):
            tick.toggled.connect(self._change)
        for button in (self.materials, self.details):
            button.changed.connect(self._change)
        self.paper.currentIndexChanged.connect(self._change)
        self.sheet_layout.currentIndexChanged.connect(self._change_layout)

    def choices(self) -> SheetChoices:
        return SheetChoices(
            self.paper.currentText(),
            SheetLayout(self.sheet_layout.currentData()),
            tuple(self.details.chosen()),
            self.materials.chosen(),
            self.page_per_material.isChecked(),
            self.costs.isChecked(),
        )

    def chosen_sections(self) -> set[Section]:
        return {section for section, tick in self.sections.items() if tick.isChecked()}

    def choose(self, choices: SheetChoices, sections: set[Section]) -> None:
        with QSignalBlocker(self):
            self.paper.setCurrentText(choices.paper)
            self.sheet_layout.setCurrentIndex(self.sheet_layout.findData(choices.layout.value))
            self.details.choose(list(choices.details))
            self.materials.choose(choices.materials)
            self.page_per_material.setChecked(choices.page_per_material)
            self.costs.setChecked(choices.costs)
            for section, tick in self.sections.items():
                tick.setChecked(section in sections)

    def remember(self, before: SheetChoices) -> None:
        remember_sheets(self.choices(), before)
        self.details.remember()

    def _change_layout(self) -> None:
        with QSignalBlocker(self.costs):
            self.costs.setChecked(chosen_costs(SheetLayout(self.sheet_layout.currentData())))
        self._change()

    def _change(self) -> None:
        for control in (self.sheet_layout, self.page_per_material, self.costs, self.details):
            control.setEnabled(self.sections[Section.CUTTING].isChecked())
        self.changed.emit()
