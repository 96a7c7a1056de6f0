"""Draws over the steps where the piece or the step in hand would fit, and what would happen."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from cutstack_gui.reports.bar_layout import bar_length, stretches_of
from cutstack_gui.reports.painting.palette import part_colours
from cutstack_gui.window.by_hand.carry import Carry, Spot
from cutstack_gui.window.common.painting import CENTRE, ThemeColours, write
from cutstack_gui.window.common.theme import error_colours, is_dark
from cutstack_gui.window.plan.steps import StepsDiagram

_VEIL = 0.72
_NARROWEST = 8


class CarryMarks:
    """Colour is never the only cue: what does not fit fades, and a refusal is dashed."""

    def __init__(self, diagram: StepsDiagram, carry: Carry, painter: QPainter) -> None:
        self._diagram, self._carry, self._painter = diagram, carry, painter
        palette = diagram.palette()
        self._colours = ThemeColours(palette)
        self._refused = error_colours(palette)
        green = ("#8fe0a4", "#17391f") if is_dark(palette) else ("#146c2e", "#dff5e3")
        self._fits = QColor(green[0]), QColor(green[1])

    def draw(self, pointer: QPointF | None) -> None:
        carry, rows = self._carry, self._diagram.steps_in_view()
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._painter.setBrush(Qt.BrushStyle.NoBrush)
        if carry.part is None:
            self._veil(self._diagram.row_rect(carry.home.step))
            for spot in carry.fitting(range(rows.start, rows.stop + 1)):
                self._mark(spot, QPen(self._fits[0], 2))
        else:
            for step in rows:
                self._mark_bar(step)
            self._veil(self._box(carry.home))
            self._mark(carry.home, QPen(self._colours.text, 2, Qt.PenStyle.DotLine))
            if pointer is not None:
                self._draw_in_hand(carry.part, pointer)
        if not carry.is_home(carry.spot):
            self._draw_verdict(pointer)

    def _mark_bar(self, step: int) -> None:
        carry = self._carry
        if step == carry.home.step:
            return
        fitting = list(carry.fitting(range(step, step + 1)))
        for spot in carry.spots_in(step):
            if spot not in fitting:
                self._veil(self._box(spot))
        for spot in fitting:
            if spot.along is None:
                self._painter.fillRect(self._box(spot), self._fits[1])
            self._mark(spot, QPen(self._fits[0], 3))

    def _box(self, spot: Spot) -> QRectF:
        """A gap between steps has no height."""
        diagram, plan = self._diagram, self._carry.plan
        if self._carry.part is None:
            row = diagram.row_rect(spot.step)
            return QRectF(4, max(2, row.top()), row.width() - 8, 0)
        step, box = plan.steps[spot.step], diagram.bar_rect(spot.step)
        stretches = stretches_of(plan, step)
        start, end = stretches[-1].end, bar_length(plan, step)
        if spot.along is not None and spot.step == self._carry.home.step:
            piece = plan.layout(step)[spot.along]
            start, end = piece.start, piece.end
        elif spot.along is not None:
            start, end = next((s.start, s.end) for s in stretches if s.first == spot.along)
        box.setRight(diagram.x_of(end))
        box.setLeft(
            min(diagram.x_of(start), box.right() - (_NARROWEST if spot.along is None else 1))
        )
        return box.intersected(diagram.area)

    def _veil(self, box: QRectF) -> None:
        paper = QColor(self._colours.paper)
        paper.setAlphaF(_VEIL)
        self._painter.fillRect(box, paper)

    def _mark(self, spot: Spot, pen: QPen) -> None:
        box = self._box(spot)
        self._painter.setPen(pen)
        if box.height():
            self._painter.drawRect(box)
        else:
            self._painter.drawLine(QLineF(box.topLeft(), box.topRight()))

    def _draw_in_hand(self, part: int, pointer: QPointF) -> None:
        box = self._box(self._carry.home)
        box.setHeight(box.height() / 2)
        box.moveCenter(pointer)
        colour = QColor(part_colours(self._carry.plan.job)[part])
        colour.setAlphaF(0.85)
        self._painter.fillRect(box, colour)
        self._painter.setPen(self._colours.text)
        self._painter.drawRect(box)

    def _draw_verdict(self, pointer: QPointF | None) -> None:
        diagram, spot = self._diagram, self._carry.spot
        change, text = self._carry.verdict(spot)
        ink, ground = self._fits if change else self._refused
        self._mark(spot, QPen(ink, 5) if change else QPen(ink, 3, Qt.PenStyle.DashLine))
        box, room = self._box(spot), QRectF(diagram.surface.rect())
        self._painter.setFont(diagram.font())
        width = min(room.width(), diagram.fontMetrics().horizontalAdvance(text) + 24)
        bubble = QRectF(0, box.bottom() + 8, width, diagram.line + 10)
        middle = (pointer or box.center()).x()
        bubble.moveLeft(min(max(0, middle - width / 2), room.width() - width))
        if bubble.bottom() > room.bottom():
            bubble.moveBottom(box.top() - 8)
        self._painter.setPen(ink)
        self._painter.setBrush(ground)
        self._painter.drawRoundedRect(bubble, 4, 4)
        write(self._painter, bubble, text, ink, CENTRE)
