"""The window's way to the rack."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication, QWidget

from cutstack_gui.cutting import Progress
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.restocking import restocked
from cutstack_gui.i18n import tr
from cutstack_gui.reports.phrases import material_name
from cutstack_gui.storage.rack.database import RackError
from cutstack_gui.storage.rack.lines import material_key
from cutstack_gui.storage.rack.rack import Rack
from cutstack_gui.window.common.dialogs import run_once
from cutstack_gui.window.common.messages import ask, tell, warn
from cutstack_gui.window.rack import booking
from cutstack_gui.window.rack.rack_dialog import RackDialog
from solver import Plan, Unit

_MOST_NAMED = 10


class RackCommands(QObject):
    """Shows its own dialogs and errors. The rack's file is not touched until it is needed."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._main_window = parent

    @property
    def _window(self) -> QWidget:
        """The run view while that is open: a dialog of the main window could hide behind it."""
        return QApplication.activeModalWidget() or self._main_window

    def edit(self, unit: Unit, materials: Sequence[str] = ()) -> None:
        """`materials` are suggested for new lines, so that they are spelt as in the order."""
        with self._rack() as rack:
            run_once(RackDialog(rack, unit, materials, self._window))

    def restock(self, draft: Draft) -> Draft:
        """The job with the rack's bars of its materials, or as it was if there are none."""
        materials, unit = draft.materials(), draft.unit
        with self._rack() as rack:
            stock = rack.stock_for(materials, unit)
            found = {line.material for line in stock}
            absent = [material_name(material) for material in materials if material not in found]
            names = ", ".join(absent[:_MOST_NAMED]) + ("…" if len(absent) > _MOST_NAMED else "")
            text = tr("The rack has no bars of: {materials}", materials=names)
            if stock:
                if absent:
                    tell(self._window, text)
                new = {line.key.material for line in rack.lines() if not line.offcut}
                listed = {material for material in materials if material_key(material) in new}
                return restocked(draft, stock, listed, rack.offcut_percent())
            if ask(self._window, text, tr("Open the rack"), tr("Close")):
                self.edit(unit, materials)
        return draft

    def is_booked(self, job_id: str) -> bool:
        with self._rack() as rack:
            return os.path.isfile(rack.path) and rack.booking_of(job_id) is not None  # noqa: PTH113
        return False

    def book(self, job_id: str, title: str, plan: Plan, progress: Progress) -> None:
        with self._rack() as rack:
            booking.book(self._window, rack, job_id, title, plan, progress)

    @contextmanager
    def _rack(self) -> Iterator[Rack]:
        try:
            yield Rack()
        except RackError as error:
            warn(self._window, str(error))
