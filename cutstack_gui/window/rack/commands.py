"""The window's way to the rack."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from cutstack_gui.cutting import Progress
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.restocking import restocked, without_counted_bars
from cutstack_gui.i18n import tr
from cutstack_gui.reports.phrases import material_name
from cutstack_gui.storage.rack.database import RackError
from cutstack_gui.storage.rack.lines import draw_stock, material_key
from cutstack_gui.storage.rack.rack import Rack
from cutstack_gui.window.common.dialogs import in_front, run_once
from cutstack_gui.window.common.messages import ask, tell
from cutstack_gui.window.rack import booking, reserving
from cutstack_gui.window.rack.attempts import Result, attempt
from cutstack_gui.window.rack.folder_dialog import FolderDialog
from cutstack_gui.window.rack.rack_dialog import RackDialog
from solver import Plan, TakenBars, Unit

_MOST_NAMED = 10


class RackCommands(QObject):
    """Shows its own dialogs and errors. The rack's file is not touched until it is needed."""

    reported = Signal(str)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._main_window = parent

    @property
    def _window(self) -> QWidget:
        return in_front(self._main_window)

    def edit(self, unit: Unit, materials: Sequence[str] = ()) -> None:
        """`materials` are suggested for new lines, so that they are spelt as in the order."""
        self._attempt(lambda rack: run_once(RackDialog(rack, unit, materials, self._window)))

    def choose_folder(self) -> None:
        run_once(FolderDialog(self._window))

    def restock(self, draft: Draft, job_id: str = "") -> Draft:
        """The job with the rack's free bars of its materials, or as it was if there are none."""
        return self._attempt(lambda rack: self._restocked(rack, draft, job_id)) or draft

    def _restocked(self, rack: Rack, draft: Draft, job_id: str) -> Draft:
        materials, unit = draft.materials(), draft.unit
        others, percent = rack.inventory().without(job_id), rack.offcut_percent()
        stock = draw_stock(others.free_lines(), materials, unit, percent)
        found = {line.material for line in stock}
        absent = [material for material in materials if material not in found]
        reserved = {key.material for key in others.holds}
        taken = [material for material in absent if material_key(material) in reserved]
        sentences = []
        if lacking := [material for material in absent if material not in taken]:
            sentences.append(tr("The rack has no bars of: {materials}", materials=_names(lacking)))
        if taken:
            text = tr("Other jobs have reserved all bars of: {materials}", materials=_names(taken))
            sentences.append(text)
            draft = without_counted_bars(draft, taken)
        if not stock:
            if ask(self._window, "\n\n".join(sentences), tr("Open the rack"), tr("Close")):
                self.edit(unit, materials)
            return draft
        if sentences:
            tell(self._window, "\n\n".join(sentences))
        elif reserved.intersection(map(material_key, materials)):
            self.reported.emit(tr("Bars that other jobs have reserved were left out."))
        new = {line.key.material for line in others.lines if not line.offcut}
        listed = {material for material in materials if material_key(material) in new}
        return restocked(draft, stock, listed, percent)

    def is_booked(self, job_id: str) -> bool:
        return self._glance(lambda rack: rack.booking_of(job_id)) is not None

    def is_reserved(self, job_id: str) -> bool:
        return self._glance(lambda rack: rack.reservation_of(job_id)) is not None

    def reserve(self, job_id: str, title: str, plan: Plan, progress: Progress) -> bool:
        """Whether the operator would rather take stock from the rack again."""
        job = job_id, title, plan, progress
        return bool(self._attempt(lambda rack: reserving.reserve(self._window, rack, *job)))

    def renew(self, job_id: str, title: str, plan: Plan, progress: Progress) -> None:
        if self.is_reserved(job_id):
            job = job_id, title, plan, progress
            self._attempt(lambda rack: reserving.renew(self._window, rack, *job))

    def withheld_bars(self, job_id: str, plan: Plan, progress: Progress) -> list[TakenBars]:
        return (
            self._glance(lambda rack: reserving.withheld_bars(rack, job_id, plan, progress)) or []
        )

    def release(self, job_id: str) -> bool:
        """Whether the job now has no reservation."""

        def release(rack: Rack) -> bool:
            had_one = rack.reservation_of(job_id) is not None
            rack.release(job_id)
            self.reported.emit(
                tr("The bars are released.") if had_one else tr("This job has reserved no bars.")
            )
            return True

        return bool(self._attempt(release))

    def book(self, job_id: str, title: str, plan: Plan, progress: Progress) -> None:
        self._attempt(lambda rack: booking.book(self._window, rack, job_id, title, plan, progress))

    def _attempt(self, work: Callable[[Rack], Result]) -> Result | None:
        return attempt(self._window, lambda: work(Rack()))

    def _glance(self, read: Callable[[Rack], Result]) -> Result | None:
        """For what the operator did not ask for, and what must not keep them from planning."""
        rack = Rack()
        try:
            return read(rack) if rack.in_use else None
        except RackError as error:
            self.reported.emit(str(error))
            return None


def _names(materials: Sequence[str]) -> str:
    names = ", ".join(map(material_name, materials[:_MOST_NAMED]))
    return names + "…" * (len(materials) > _MOST_NAMED)
