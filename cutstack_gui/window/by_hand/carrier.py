"""Picks a piece or a step up in the diagram and puts it down, by dragging or with the keys."""

from collections.abc import Callable
from contextlib import suppress

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication

from cutstack_gui.cutting.by_hand import ChangeRefusedError, PlanEditor
from cutstack_gui.window.by_hand.carry import Carry, Spot
from cutstack_gui.window.by_hand.carry_marks import CarryMarks
from cutstack_gui.window.plan.steps import StepsDiagram

_Key, _Type, _LEFT = Qt.Key, QEvent.Type, Qt.MouseButton.LeftButton
_SCROLL_EVERY_MS = 30
_RESTING_MS = 40
_PUT_DOWN_KEYS = _Key.Key_Return, _Key.Key_Enter, _Key.Key_Space


class Carrier(QObject):
    """`editor` gives None while the plan cannot be changed. Dragging then moves the view.

    `moved` follows each change of `carry` or of its spot.
    """

    put_down = Signal(object, object)  # the Change, and the part for the keys to go on with
    refused = Signal(str)
    moved = Signal()

    def __init__(self, diagram: StepsDiagram, editor: Callable[[], PlanEditor | None]) -> None:
        super().__init__(diagram)
        self._diagram, self._editor = diagram, editor
        self.carry: Carry | None = None
        self._pressed: tuple[QPointF, Spot] | None = None
        self._pointer: QPointF | None = None
        self._has_the_mouse = False
        self._scrolling = QTimer(self, interval=_SCROLL_EVERY_MS)
        self._scrolling.timeout.connect(self._scroll_at_the_edge)
        self._resting = QTimer(self, singleShot=True, interval=_RESTING_MS)
        self._resting.timeout.connect(self._prepare)
        diagram.moved.connect(self._follow_pointer)
        diagram.installEventFilter(self)
        diagram.surface.installEventFilter(self)

    @property
    def is_dragging(self) -> bool:
        return self._has_the_mouse

    def pick_up(self, home: Spot) -> None:
        if (editor := self._editor()) is None:
            return
        self._diagram.setFocus()
        try:
            self.carry = Carry(editor, home)
        except ChangeRefusedError as refusal:
            self.refused.emit(str(refusal))
        else:
            self._diagram.overlay = self._draw
            self._hold_at(home)

    def let_go(self) -> None:
        """Nothing changes."""
        was_carrying = self.carry is not None
        self.carry = self._pressed = self._pointer = self._diagram.overlay = None
        self._scrolling.stop()
        if was_carrying:
            self._diagram.surface.unsetCursor()
            self._diagram.redraw()
            self.moved.emit()

    def _put_down(self) -> None:
        carry, was_dragged = self.carry, self._pointer is not None
        self.let_go()
        if carry is not None and not carry.is_home(carry.spot):
            change, text = carry.verdict(carry.spot)
            if change:
                self.put_down.emit(change, None if was_dragged else carry.part)
            else:
                self.refused.emit(text)

    def _hold_at(self, spot: Spot) -> None:
        assert self.carry is not None
        if spot != self.carry.spot:
            self._resting.start()
        self.carry.spot = spot
        self._diagram.redraw()
        self.moved.emit()

    def _prepare(self) -> None:
        """Recount the plan while the piece is held over a spot, so that letting go is quick."""
        if self.carry is not None and (change := self.carry.verdict(self.carry.spot).change):
            with suppress(ChangeRefusedError):
                _ = change.plan

    def _draw(self, painter: QPainter) -> None:
        if self.carry is not None:
            CarryMarks(self._diagram, self.carry, painter).draw(self._pointer)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent) and watched is not self.parent():
            return self._follow_mouse(event)
        if self.carry is None:
            return False
        if event.type() is _Type.FocusOut:
            self.let_go()
        elif event.type() is _Type.ShortcutOverride:
            # Nothing else may act on the plan while a part of it is in the air.
            event.accept()
            return True
        elif isinstance(event, QKeyEvent) and event.type() is _Type.KeyPress:
            self._follow_key(self.carry, event)
            return True
        return event.type() in (_Type.ToolTip, _Type.ContextMenu)

    def _follow_mouse(self, event: QMouseEvent) -> bool:
        """pyqtgraph hears all of a click or nothing of it: half of one would confuse the next."""
        point, kind = event.position(), event.type()
        if kind in (_Type.MouseButtonPress, _Type.MouseButtonDblClick):
            self.let_go()
            if event.button() == _LEFT:
                home = self._home_at(point) if self._editor() else None
                self._has_the_mouse, self._pressed = home is not None, home and (point, home)
        elif kind is _Type.MouseMove and self._has_the_mouse:
            self._drag_to(point)
        elif kind is _Type.MouseButtonRelease and self._has_the_mouse and event.button() == _LEFT:
            self._has_the_mouse = False
            if self._pressed:
                self._diagram.setFocus()
                self._diagram.click(self._pressed[0])
            self._drag_to(point)
            self._put_down()
            return True
        return self._has_the_mouse

    def _home_at(self, point: QPointF) -> Spot | None:
        """A piece, or a step by anything but its bar."""
        step, along = self._diagram.piece_at(point)
        if step is None:
            return None
        on_bar = self._diagram.bar_rect(step).intersected(self._diagram.area).contains(point)
        return None if on_bar and along is None else Spot(step, along)

    def _drag_to(self, point: QPointF) -> None:
        if self._pressed:
            start, home = self._pressed
            if (point - start).manhattanLength() < QApplication.startDragDistance():
                return
            self._pressed = None
            self.pick_up(home)
        if self.carry is not None:
            self._pointer = point
            self._diagram.surface.setCursor(Qt.CursorShape.ClosedHandCursor)
            if not self._scrolling.isActive():
                self._scrolling.start()
            self._follow_pointer()

    def _follow_pointer(self) -> None:
        """Beside or far from the diagram, letting go changes nothing."""
        diagram, carry, point = self._diagram, self.carry, self._pointer
        if carry is None or point is None:
            return
        step, along = diagram.piece_at(point)
        if not diagram.surface.rect().contains(point.toPoint()):
            spot = carry.home
        elif carry.part is None:
            spot = Spot(min(round((point.y() + diagram.top) / diagram.row_height), carry.rows - 1))
        elif step is None:
            spot = carry.home
        elif along is None or step == carry.home.step:
            on_own_caption = along is None and step == carry.home.step
            beside = on_own_caption and not diagram.bar_rect(step).contains(point)
            spot = carry.home if beside else Spot(step, along)
        else:
            spot = [s for s in carry.spots_in(step)[:-1] if (s.along or 0) <= along][-1]
        self._hold_at(spot)

    def _scroll_at_the_edge(self) -> None:
        diagram, point = self._diagram, self._pointer
        if point is not None:
            edge = diagram.line
            beyond = min(0, point.y() - edge) + max(0, point.y() - diagram.area.bottom() + edge)
            if beyond:
                diagram.move_to(diagram.left, diagram.span, diagram.top + beyond)

    def _follow_key(self, carry: Carry, event: QKeyEvent) -> None:
        key, (step, along) = event.key(), carry.spot
        moves = self._diagram.step_moves(_Key.Key_Up, _Key.Key_Down, self._diagram.steps_a_page)
        if key == _Key.Key_Escape:
            self.let_go()
        elif self._pointer is not None:
            return
        elif key in _PUT_DOWN_KEYS:
            if not event.isAutoRepeat():
                self._put_down()
        elif key in moves:
            to = min(max(step + moves[key], 0), carry.rows - 1)
            if carry.part is None and to == carry.home.step + 1:
                to = min(to + 1, carry.rows - 1) if to > step else carry.home.step
            self._go_to(carry.home if to == carry.home.step else Spot(to))
        elif key in (_Key.Key_Left, _Key.Key_Right):
            spots = sorted({*carry.spots_in(step), carry.spot}, key=_along_the_bar)
            at = spots.index(Spot(step, along)) + (1 if key == _Key.Key_Right else -1)
            self._go_to(spots[min(max(at, 0), len(spots) - 1)])
        elif key in (_Key.Key_Tab, _Key.Key_Backtab):
            self._go_to(_next_fitting(carry, forwards=key == _Key.Key_Tab))

    def _go_to(self, spot: Spot) -> None:
        self._diagram.reveal_step(spot.step)
        self._hold_at(spot)


def _along_the_bar(spot: Spot) -> tuple[int, bool, int]:
    return spot.step, spot.along is None, spot.along or 0


def _next_fitting(carry: Carry, *, forwards: bool) -> Spot:
    """Round the plan and back to where it is held, if it fits nowhere else."""
    way, here = 1 if forwards else -1, _along_the_bar(carry.spot)
    for turn in range(carry.rows + 1):
        step = (carry.spot.step + way * turn) % carry.rows
        for spot in list(carry.fitting(range(step, step + 1)))[::way]:
            there = _along_the_bar(spot)
            if turn or (there > here if forwards else there < here):
                return spot
    return carry.spot
