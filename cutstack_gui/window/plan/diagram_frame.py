"""A diagram in its frame, under a title, a legend and the buttons that zoom it."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QVBoxLayout

from cutstack_gui.i18n import tr
from cutstack_gui.window.common.messages import menu_text, plain_label, tooltip
from cutstack_gui.window.common.painting import ThemeColours, bold
from cutstack_gui.window.common.widgets import Card
from cutstack_gui.window.plan.canvas import Canvas
from cutstack_gui.window.plan.legend import Legend


class DiagramFrame(Card):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self._canvas = canvas
        title = plain_label(canvas.accessibleName())
        title.setFont(bold(self.font()))
        self.legend = Legend()
        self._heading = QHBoxLayout()
        self._heading.setContentsMargins(8, 0, 2, 0)
        self._heading.setSpacing(0)
        self._heading.addWidget(title)
        self._heading.addWidget(self.legend, 1)
        self.zoom_out = self._button("−", tr("Zoom out"), "−", canvas.zoom_out)
        self.zoom_in = self._button("+", tr("Zoom in"), "+", canvas.zoom_in)
        self.fit = self._button(tr("Show all"), tr("Show all"), "0", canvas.fit)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 3)
        layout.setSpacing(0)
        layout.addLayout(self._heading)
        layout.addWidget(canvas, 1)
        canvas.moved.connect(self._follow_zoom)
        canvas.focus_changed.connect(self.update)
        self._follow_zoom()

    def colours(self) -> tuple[QColor, QColor]:
        edge, background = super().colours()
        return ThemeColours(self.palette()).accent if self._canvas.hasFocus() else edge, background

    def height_for(self, canvas_height: int) -> int:
        return canvas_height + self._heading.sizeHint().height() + 5

    def _button(self, caption: str, name: str, key: str, act: Callable[[], None]) -> QToolButton:
        button = QToolButton()
        button.setText(menu_text(caption))
        button.setAutoRaise(True)
        button.setAccessibleName(name)
        button.setToolTip(tooltip(f"{name} ({key})"))
        # The diagram takes these keys itself, so Tab need not stop here.
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.clicked.connect(act)
        self._heading.addWidget(button)
        return button

    def _follow_zoom(self) -> None:
        self.zoom_out.setEnabled(self._canvas.zoomed)
        self.fit.setEnabled(self._canvas.zoomed)
