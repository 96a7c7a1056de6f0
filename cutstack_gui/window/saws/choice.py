"""Which of the shop's saws the open job is on, and the edits that change both."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.next_job import differences, on_saw
from cutstack_gui.draft.units import has_lengths, with_unit
from cutstack_gui.storage.preferences import saw as stored
from cutstack_gui.storage.preferences.saw import Saw
from cutstack_gui.window.document import Document


class _Change(QUndoCommand):
    """Of the saws. It is made by the time that it is pushed, and making it again does no harm."""

    def __init__(self, redo: Callable[[], None], undo: Callable[[], None]) -> None:
        super().__init__()
        self._redo, self._undo = redo, undo

    def redo(self) -> None:
        self._redo()

    def undo(self) -> None:
        self._undo()


class SawChoice(QObject):
    """A job names no saw, so that it means the same in every shop.

    When it comes in, it is on the saw that has its settings. If there is none, it is on no saw,
    and what is typed changes the job alone.
    """

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self._saw: Saw | None = None
        self._confirmed: set[str] = set()
        self._is_new_job = True
        self._shown: object = None
        document.leaving.connect(self._leave_job)
        document.changed.connect(self._follow_job)
        self._follow_job()

    @property
    def saw(self) -> Saw | None:
        return self._saw if self._saw in stored.saws() else None

    @property
    def nearest(self) -> Saw:
        """The job's saw, or else the one that new jobs start on."""
        return self.saw or stored.picked()

    def differences(self) -> list[str]:
        return differences(self.document.draft, self.nearest.draft())

    def set(self, name: str, value: object, draft: Draft | None = None) -> None:
        """`draft` is the job with that value, where more than the setting changes."""
        self._apply(draft or self.document.draft.with_setting(name, value), {name: value})

    def pick(self, saw: Saw) -> None:
        draft, settings = self.document.draft, saw.draft()
        if not has_lengths(draft):
            draft = with_unit(draft, settings.unit)
        self._apply(on_saw(draft, settings), {}, saw)

    def keep_settings(self) -> None:
        """Give the job's settings to the nearest saw."""
        draft = self.document.draft
        self._apply(draft, {name: draft.setting(name) for name in self.differences()}, self.nearest)

    def add(self, name: str) -> None:
        self._saw = stored.add(name, self.document.draft)
        stored.pick(self._saw)
        for fact in self._confirmed:
            self._saw.confirm(fact)
        self.changed.emit()

    def rename(self, name: str) -> None:
        self.nearest.rename(name)
        self.changed.emit()

    def remove(self) -> None:
        self.nearest.remove()
        self._saw = None
        self.changed.emit()

    def is_confirmed(self, fact: str) -> bool:
        return fact in self._confirmed or fact in self.nearest.confirmed()

    def confirm(self, fact: str) -> None:
        if saw := self.saw:
            saw.confirm(fact)
        else:
            self._confirmed.add(fact)
        self.changed.emit()

    def _apply(self, draft: Draft, values: dict[str, object], pick: Saw | None = None) -> None:
        """One step for Undo, which takes it back from the saw as well as from the job."""
        saw = pick or self.saw
        if saw is None:
            self.document.edit(draft)
            return
        was_on, was_picked, old = self.saw, stored.picked(), saw.record()
        saw.remember(values)
        new, picked = saw.record(), pick or was_picked

        def become(on: Saw | None, default: Saw, expected: str | None, record: str | None) -> None:
            known = stored.saws()
            # Since then, the saw may have been removed, or changed in another window.
            if saw in known and record != expected == saw.record():
                saw.restore(record)
            if pick and default in known:
                stored.pick(default)
            self._saw = on
            self.changed.emit()

        if (draft, saw, picked, new) == (self.document.draft, was_on, was_picked, old):
            return
        history = self.document.undo_stack
        history.beginMacro("")
        self.document.edit(draft)
        history.push(
            _Change(
                lambda: become(saw, picked, old, new), lambda: become(was_on, was_picked, new, old)
            )
        )
        history.endMacro()

    def _leave_job(self) -> None:
        self._is_new_job = True

    def _follow_job(self) -> None:
        draft = self.document.draft
        shown = (draft.settings, draft.unread)
        if self._is_new_job:
            self._is_new_job, self._confirmed = False, set()
            candidates = (stored.picked(), *stored.saws())
            self._saw = next((s for s in candidates if not differences(draft, s.draft())), None)
        elif shown == self._shown:
            return
        self._shown = shown
        self.changed.emit()
