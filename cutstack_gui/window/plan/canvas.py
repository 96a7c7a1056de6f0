"""A drawing that zooms sideways and scrolls both ways. Only its visible part is painted."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QPainter, QPalette, QWheelEvent
from PySide6.QtWidgets import QGridLayout, QScrollBar, QToolTip, QWidget

from cutstack_gui.window.common.messages import tooltip
from cutstack_gui.window.plan.drawing import Drawing
from cutstack_gui.window.plan.plan_index import PlanIndex
from cutstack_gui.window.plan.selection import Selection
from cutstack_gui.window.plan.strip_repainter import StripRepainter

ZOOM_STEP = 1.5
_MARGIN = 10
_NOTCH = 120
_SCROLLS_ACROSS_VIEW = 8
_Key = Qt.Key


class Canvas(QWidget):
    """Content is measured sideways in a subclass's own unit, and downwards in pixels.

    It moves within `area`. The gutter to the left of that and the header above it stay put.
    What is in view starts at `left` and `top`, and is `span` wide. `line` is the height of a line
    of text, by which everything else is sized.
    """

    moved = Signal()
    focus_changed = Signal()

    def __init__(self, name: str, index: PlanIndex, selection: Selection) -> None:
        super().__init__()
        self.index, self._selection = index, selection
        self.line = self.fontMetrics().height()
        self._stale = self._zoomed_by_hand = False
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.area = QRectF(0, 0, 1, 1)
        self.gutter = self.header = 0.0
        self.left, self.span, self.top = 0.0, 1.0, 0
        self._extent = self._narrowest = self._content_height = 1.0

        self._drawing = Drawing(self._paint)
        self._box = pg.ViewBox(self._drawing, invertY=True, enableMenu=False, defaultPadding=0)
        self._box.disableAutoRange()
        self._box.sigRangeChanged.connect(self._follow_range)
        self._box.sigRangeChangedManually.connect(self._keep_zoom)
        self._view = pg.GraphicsView(background=None)
        self._view.setCentralItem(self._drawing)
        self._view.setFocusProxy(self)
        self._view.setAcceptDrops(False)
        self._view.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self._view.scene().sigMouseClicked.connect(self._clicked)

        self.across = QScrollBar(Qt.Orientation.Horizontal)
        self.down = QScrollBar(Qt.Orientation.Vertical)
        self.across.valueChanged.connect(self._follow_across)
        self.down.valueChanged.connect(self._follow_down)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(0)
        grid.addWidget(self._view, 0, 0)
        grid.addWidget(self.down, 0, 1)
        grid.addWidget(self.across, 1, 0)
        self.surface: QWidget = self._view.viewport()
        self.surface.installEventFilter(self)
        self._repainter = StripRepainter(self.surface)

    def show_index(self, index: PlanIndex) -> None:
        """A better plan for the same order leaves the view where it is."""
        same_order = index.has_parts_of(self.index)
        self.index = index
        self._zoomed_by_hand &= same_order
        self.measure()
        if same_order:
            self._repainter.repaint()
        else:
            self.move_to(0, self.span, 0)
            self.redraw()

    def set_stale(self, stale: bool) -> None:
        if stale != self._stale:
            self._stale = stale
            self.redraw()

    @property
    def _steps(self) -> int:
        return len(self.index.plan.steps)

    def reveal_selection(self) -> None:
        raise NotImplementedError

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        raise NotImplementedError

    def measure(self) -> None:
        """Set `gutter` and `header` and call `set_content`, to suit the size and the font."""
        raise NotImplementedError

    def tip_at(self, point: QPointF) -> str:
        raise NotImplementedError

    def click(self, point: QPointF) -> None:
        raise NotImplementedError

    @property
    def zoomed(self) -> bool:
        return self.span < self._extent * (1 - 1e-9)

    def x_of(self, position: float) -> float:
        return self.area.left() + (position - self.left) / self.span * self.area.width()

    def position_at(self, x: float) -> float:
        return self.left + (x - self.area.left()) / self.area.width() * self.span

    def set_content(self, extent: float, narrowest: float, height: float) -> None:
        """`narrowest` is how much of the extent fills the view at the closest zoom."""
        left, span, top = self.left, self.span if self.zoomed else extent, self.top
        width = max(1.0, self.surface.width() - self.gutter - _MARGIN)
        visible = max(1.0, self.surface.height() - self.header)
        self.area = QRectF(self.gutter, self.header, width, visible)
        self._extent, self._narrowest = extent, min(narrowest, extent)
        self._content_height = max(height, visible)
        self._box.setGeometry(self.area)
        self._box.setLimits(
            xMin=0,
            xMax=extent,
            minXRange=self._narrowest,
            yMin=0,
            yMax=self._content_height,
            minYRange=visible,
            maxYRange=visible,
        )
        self.move_to(left, span if self._zoomed_by_hand else self.opening_span(), top)
        self._follow_range()

    def opening_span(self) -> float:
        """How much is shown until the operator zooms."""
        return self._extent

    def move_to(self, left: float, span: float, top: float) -> None:
        span = min(max(span, self._narrowest), self._extent)
        left = min(max(left, 0), self._extent - span)
        top = min(max(top, 0), self._content_height - self.area.height())
        self._box.setRange(xRange=(left, left + span), yRange=(top, top + self.area.height()))

    def zoom(self, factor: float, about: float | None = None) -> None:
        """`about` is the position that stays where it is."""
        self._keep_zoom()
        about = self.zoom_centre() if about is None else about
        span = min(max(self.span / factor, self._narrowest), self._extent)
        self.move_to(about - (about - self.left) * span / self.span, span, self.top)

    def zoom_centre(self) -> float:
        return self.left + self.span / 2

    def zoom_in(self) -> None:
        self.zoom(ZOOM_STEP)

    def zoom_out(self) -> None:
        self.zoom(1 / ZOOM_STEP)

    def fit(self) -> None:
        self.zoom(self.span / self._extent)

    def reveal_across(self, start: float, end: float) -> None:
        self.move_to(_nearest_start(self.left, self.span, start, end), self.span, self.top)

    def reveal_down(self, start: float, end: float) -> None:
        top = _nearest_start(self.top, self.area.height(), start, end)
        self.move_to(self.left, self.span, top)

    def redraw(self) -> None:
        self._drawing.update()

    def _paint(self, painter: QPainter, exposed: QRectF) -> None:
        paper = self.palette().color(QPalette.ColorRole.Base)
        painter.fillRect(exposed, paper)
        if not self._steps:
            return
        painter.setFont(self.font())
        self.draw(painter, exposed)
        if self._stale:
            paper.setAlphaF(0.55)
            painter.fillRect(exposed, paper)

    def _follow_range(self) -> None:
        before = self.left, self.span, self.top
        (left, right), (top, _) = self._box.viewRange()
        self.left, self.span, self.top = float(left), float(right - left), round(float(top))
        pixels = self.area.width() / self.span
        for bar, size, page, value in (
            (self.across, self._extent * pixels, self.area.width(), self.left * pixels),
            (self.down, self._content_height, self.area.height(), self.top),
        ):
            bar.blockSignals(True)
            bar.setRange(0, round(size - page))
            bar.setPageStep(round(page))
            bar.setSingleStep(3 * self.line)
            bar.setValue(round(value))
            bar.blockSignals(False)
            bar.setVisible(bar.maximum() > 0)
        if before != (self.left, self.span, self.top):
            self.redraw()
        self.moved.emit()

    def _keep_zoom(self) -> None:
        self._zoomed_by_hand = True

    def _follow_across(self, value: int) -> None:
        self.move_to(value * self.span / self.area.width(), self.span, self.top)

    def _follow_down(self, value: int) -> None:
        self.move_to(self.left, self.span, value)

    def _clicked(self, click: Any) -> None:
        if click.button() == Qt.MouseButton.LeftButton:
            self.setFocus()
            self.click(click.scenePos())

    def _turn_wheel(self, event: QWheelEvent) -> None:
        sideways, upwards = event.angleDelta().x() / _NOTCH, event.angleDelta().y() / _NOTCH
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            x = max(event.position().x(), self.area.left())
            self.zoom(ZOOM_STEP**upwards, self.position_at(x))
            return
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier or not self.down.maximum():
            sideways, upwards = sideways + upwards, 0
        left = self.left - sideways * self.span / _SCROLLS_ACROSS_VIEW
        self.move_to(left, self.span, self.top - upwards * 4 * self.line)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QWheelEvent):
            self._turn_wheel(event)
            return True
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), tooltip(self.tip_at(QPointF(event.pos()))), self)
            return True
        if event.type() == QEvent.Type.Resize:
            self.measure()
        return False

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.FocusIn, QEvent.Type.FocusOut):
            self.focus_changed.emit()
        elif event.type() == QEvent.Type.FontChange:
            self.line = self.fontMetrics().height()
        elif event.type() == QEvent.Type.PaletteChange:
            self.redraw()
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, selected = event.key(), (self._selection.step, self._selection.part)
        if key in (_Key.Key_Plus, _Key.Key_Equal):
            self.zoom_in()
        elif key == _Key.Key_Minus:
            self.zoom_out()
        elif key == _Key.Key_0:
            self.fit()
        elif key == _Key.Key_Escape and selected != (None, None):
            self._selection.choose(None, None)
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier and key in _SCROLL_KEYS:
            sideways, downwards = _SCROLL_KEYS[_Key(key)]
            left = self.left + sideways * self.span / _SCROLLS_ACROSS_VIEW
            self.move_to(left, self.span, self.top + downwards * 3 * self.line)
        elif not self.navigate(key):
            super().keyPressEvent(event)

    def step_moves(self, back: int, forward: int, page: int) -> dict[int, int]:
        """By how many steps each key moves the selection."""
        ends: dict[int, int] = {_Key.Key_Home: -self._steps, _Key.Key_End: self._steps}
        return {back: -1, forward: 1, _Key.Key_PageUp: -page, _Key.Key_PageDown: page, **ends}

    def navigate(self, key: int) -> bool:
        """Move the selection as a key says. False for a key that means nothing here."""
        raise NotImplementedError


_SCROLL_KEYS = {
    _Key.Key_Left: (-1, 0),
    _Key.Key_Right: (1, 0),
    _Key.Key_Up: (0, -1),
    _Key.Key_Down: (0, 1),
}


def _nearest_start(view_start: float, size: float, start: float, end: float) -> float:
    """Where a view must begin to show from `start` to `end`, moving as little as it can."""
    return min(max(view_start, end - size), start)
