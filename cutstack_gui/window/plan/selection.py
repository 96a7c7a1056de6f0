"""The step and the part that are lit in every view."""

from PySide6.QtCore import QObject, Signal


class Selection(QObject):
    changed = Signal()
    chosen = Signal(int)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.step: int | None = None
        self.part: int | None = None

    def select(self, step: int | None, part: int | None) -> None:
        """Signals even if nothing changed, as choosing a thing again brings it back into view."""
        self.step, self.part = step, part
        self.changed.emit()

    def choose(self, step: int | None, part: int | None) -> None:
        """Select at the operator's wish. `chosen` then gives another part, or -1 for none."""
        before = self.part
        self.select(step, part)
        if part != before:
            self.chosen.emit(-1 if part is None else part)
