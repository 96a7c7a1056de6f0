"""Picks which of a plan's materials are printed or exported."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu, QPushButton

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.phrases import material_name, shortened
from cutstack_gui.sorting import natural_key
from cutstack_gui.window.common.messages import menu_text, tooltip
from solver import Plan


class MaterialsButton(QPushButton):
    """For a plan of one material it is hidden. None stands for all materials.

    It always starts with all: a choice left over from another job would leave work out unseen.
    """

    changed = Signal()

    def __init__(self, plan: Plan) -> None:
        super().__init__(autoDefault=False)
        menu = QMenu(self)
        self._all = menu.addAction(tr("All materials"), self._choose_all)
        menu.addSeparator()
        self._ticks = {
            material: menu.addAction(menu_text(shortened(material_name(material))), self._choose)
            for material in sorted({step.material for step in plan.steps}, key=natural_key)
        }
        for action in (self._all, *self._ticks.values()):
            action.setCheckable(True)
        self.setMenu(menu)
        if len(self._ticks) < 2:
            self.hide()
        self.choose(None)

    def chosen(self) -> frozenset[str] | None:
        ticked = frozenset(name for name, action in self._ticks.items() if action.isChecked())
        return ticked if 0 < len(ticked) < len(self._ticks) else None

    def choose(self, materials: frozenset[str] | None) -> None:
        ticked = [material for material in self._ticks if material in (materials or ())]
        for material, action in self._ticks.items():
            action.setChecked(material in ticked)
        self._all.setChecked(not ticked)
        count, total = format_number(len(ticked)), format_number(len(self._ticks))
        some = tr("Materials: {count} of {total}", count=count, total=total)
        self.setText(some if self.chosen() else tr("All materials"))
        self.setToolTip(tooltip("\n".join(map(material_name, ticked))))

    def _choose_all(self) -> None:
        self.choose(None)
        self.changed.emit()

    def _choose(self) -> None:
        self.choose(self.chosen())
        self.changed.emit()
