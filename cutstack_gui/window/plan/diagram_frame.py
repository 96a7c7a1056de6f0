"""A diagram in its frame, under a title, a legend and the buttons that zoom it."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QToolButton

from cutstack_gui.i18n import tr
from cutstack_gui.window.common.layouts import hbox, vbox
from cutstack_gui.window.common.messages import menu_text, tooltip
from cutstack_gui.window.common.painting import ThemeColours
from cutstack_gui.window.common.widgets import Card, heading
from cutstack_gui.window.plan.canvas import Canvas
from cutstack_gui.window.plan.legend import Legend


class DiagramFrame(Card):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self._canvas = canvas

        self.legend = Legend()

        self.zoom_out = _zoom_button("−", tr("Zoom out"), "−", canvas.zoom_out)
        self.zoom_in = _zoom_button("+", tr("Zoom in"), "+", canvas.zoom_in)
        self.fit = _zoom_button(tr("Show all"), tr("Show all"), "0", canvas.fit)
        title = heading(canvas.accessibleName(), 1)
        buttons = self.zoom_out, self.zoom_in, self.fit
        self._heading = hbox(title, (self.legend, 1), *buttons, margins=(8, 0, 2, 0), spacing=0)
        self.setLayout(vbox(self._heading, (canvas, 1), margins=(2, 2, 2, 3), spacing=0))
        canvas.moved.connect(self._follow_zoom)
        canvas.focus_changed.connect(self.update)
        self._follow_zoom()

    def colours(self) -> tuple[QColor, QColor]:
        edge, background = super().colours()
        return ThemeColours(self.palette()).accent if self._canvas.hasFocus() else edge, background

    def height_for(self, canvas_height: int) -> int:
        return canvas_height + self._heading.sizeHint().height() + 5

    def _follow_zoom(self) -> None:
        self.zoom_out.setEnabled(self._canvas.zoomed)
        self.fit.setEnabled(self._canvas.zoomed)


def _zoom_button(caption: str, name: str, key: str, act: Callable[[], None]) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setText(menu_text(caption))
    button.setAccessibleName(name)
    button.setToolTip(tooltip(f"{name} ({key})"))
    # The diagram takes these keys itself, so Tab need not stop here.
    button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    button.clicked.connect(act)
    return button
