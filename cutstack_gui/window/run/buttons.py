"""A button for a gloved finger, which names the key that does the same."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QKeySequence, QPainter, QPaintEvent, QPalette, QShortcut
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from cutstack_gui.window.run.scaled_painter import CENTRE, ScaledPainter


class BigButton(QAbstractButton):
    """Takes no focus, so that a key always means the same. The first of `keys` is the one shown."""

    def __init__(self, text: str, keys: Sequence[str], *, primary: bool = False) -> None:
        super().__init__()
        self._primary = primary
        self._key = QKeySequence(keys[0]).toString(QKeySequence.SequenceFormat.NativeText)
        self.setText(text)
        self.setAccessibleDescription(self._key)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        shortcut = QShortcut(self)
        shortcut.setKeys([QKeySequence(key) for key in keys])
        # A key that is held down, or a stuck pedal, must not run through the plan.
        shortcut.setAutoRepeat(False)
        shortcut.activated.connect(self.click)

    def set_primary(self, primary: bool) -> None:
        self._primary = primary
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(120, 64)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as qt_painter:
            palette, zoom = self.palette(), self.height() / 76
            painter = ScaledPainter(qt_painter, palette, zoom)
            fill, ink = palette.color(QPalette.ColorRole.Button), palette.buttonText().color()
            is_lit = self._primary and self.isEnabled()
            if is_lit:
                fill, ink = painter.accent, painter.on_accent
            box = QRectF(self.rect()).adjusted(1, 1, -1, -1)
            painter.box(box, fill.darker(125) if self.isDown() else fill, painter.edge, 1.5)
            text = box.adjusted(8 * zoom, 6 * zoom, -8 * zoom, -26 * zoom)
            painter.figure(text, self.text(), (32 if self._primary else 23) * zoom, ink, CENTRE)
            key = box.adjusted(8 * zoom, 48 * zoom, -8 * zoom, -6 * zoom)
            painter.words(key, self._key, 17 * zoom, ink if is_lit else painter.faint, CENTRE)
