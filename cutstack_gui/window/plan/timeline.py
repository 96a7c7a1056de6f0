"""Which stack stands at which place over which steps, under a count of the stacks that are open."""

import math
from functools import cache

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from cutstack_gui.cutting import step_text
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.milestones import Flag, completed_text
from cutstack_gui.reports.painting.axes import round_step
from cutstack_gui.reports.painting.palette import ink_on, part_colours
from cutstack_gui.reports.phrases import stack_label, stack_name
from cutstack_gui.window.common.painting import (
    CENTRE,
    LEFT,
    RIGHT,
    ThemeColours,
    bold,
    faded,
    fitted,
    write,
)
from cutstack_gui.window.plan import details
from cutstack_gui.window.plan.canvas import Canvas
from cutstack_gui.window.plan.flags import FLAG_LINES, draw_flags, draw_pointers, work_tip
from cutstack_gui.window.plan.plan_index import PlanIndex
from cutstack_gui.window.plan.selection import Selection
from solver import Stack, place_name

_Key = Qt.Key
_FEWEST_STEPS_IN_VIEW = 4
_COUNT_LINES = 2.5
# In heights of a line: the least width of a step that carries a name.
_NAMED_STEP = 1.3
_THINNEST_COLUMN = 3
_THINNEST_STACK = 5
_MOST_NAMED = 8


class Timeline(Canvas):
    """Sideways, step `n` runs from `n` to `n + 1`."""

    def __init__(self, index: PlanIndex, selection: Selection) -> None:
        super().__init__(tr("Stacks on the floor"), index, selection)
        self._lane_height = 1.0
        self._lane = 0
        self.flags: list[Flag] = []
        self._part_colours: tuple[str, ...] = ()

    @property
    def _top_of_scale(self) -> int:
        return self.index.plan.job.settings.max_stacks or self.index.peak

    @property
    def _header_lines(self) -> float:
        """Only dates and priorities get a row for their names. Customers alone get pointers."""
        return _COUNT_LINES + 1.2 + (FLAG_LINES if self.index.has_urgent_milestones else 0)

    def height_wanted(self) -> int:
        return math.ceil(self.line * (self._header_lines + 0.1 + 1.5 * len(self.index.lanes)))

    def measure(self) -> None:
        lanes = max(1, len(self.index.lanes))
        captions = (tr("Step"), tr("Stacks"), "WWW", self._flags_caption())
        self.gutter = max(map(self.fontMetrics().horizontalAdvance, captions)) + 18
        self.header = round(self.line * self._header_lines)
        share = (self.surface.height() - self.header) // lanes
        self._lane_height = min(max(share, self.line + 3), 2 * self.line)
        self.set_content(max(1, self._steps), _FEWEST_STEPS_IN_VIEW, lanes * self._lane_height)

    def _flags_caption(self) -> str:
        return tr("Complete") if self.index.has_urgent_milestones else ""

    def opening_span(self) -> float:
        """The whole plan, unless its steps would be too thin to carry any names."""
        named = self.area.width() / (self.line * _NAMED_STEP)
        return self._steps if named >= max(1, self._steps) else named / 2

    def zoom_centre(self) -> float:
        step = self._selection.step
        in_view = step is not None and self.left <= step < self.left + self.span
        return step + 0.5 if step is not None and in_view else super().zoom_centre()

    def reveal_selection(self) -> None:
        if (step := self._selection.step) is not None:
            self.reveal_across(step, step + 1)
        if stack := self.index.stack_of(self._selection.part):
            self._lane = self.index.lane_of[stack.place]
            self.reveal_down(self._lane * self._lane_height, (self._lane + 1) * self._lane_height)

    def stack_rect(self, stack: Stack) -> QRectF:
        top = self._lane_top(self.index.lane_of[stack.place])
        left, right = self.x_of(stack.first), self.x_of(stack.last + 1)
        return QRectF(left, top + 2, right - left, self._lane_height - 3)

    def _lane_top(self, lane: int) -> float:
        return self.header + lane * self._lane_height - self.top

    def _step_at(self, x: float) -> int:
        return min(max(math.floor(self.position_at(x)), 0), self._steps - 1)

    def _stack_under(self, point: QPointF) -> Stack | None:
        lane = math.floor((point.y() - self.header + self.top) / self._lane_height)
        if point.y() < self.header or lane >= len(self.index.lanes):
            return None
        return self.index.stack_at(lane, self._step_at(point.x()))

    def tip_at(self, point: QPointF) -> str:
        if point.x() < self.gutter:
            return work_tip(self.index.milestones) if point.y() < self.header else ""
        if stack := self._stack_under(point):
            return details.of_stack(self.index, stack)
        step = self._step_at(point.x())
        if self.line * (_COUNT_LINES + 0.8) <= point.y() < self.header:
            named = (f.pole for f in self.flags if f.left <= point.x() <= f.left + f.width)
            pole = next(named, point.x())
            before = round(self.position_at(pole)) - 1
            if before in self.index.reached and abs(self.x_of(before + 1) - pole) < self.line / 2:
                return work_tip(self.index.reached[before])
        completed = completed_text(self.index.reached.get(step, ()), _MOST_NAMED)
        return f"{details.of_step(self.index, step)}\n{completed}".rstrip()

    def click(self, point: QPointF) -> None:
        if point.x() >= self.gutter:
            self._choose(self._step_at(point.x()), self._stack_under(point))

    def _choose(self, step: int, stack: Stack | None) -> None:
        """Of a stack's several parts, one that the step cuts is the one to light."""
        part = None
        if stack is not None:
            cut_here = (part for part in self.index.parts_in(step) if part in stack.parts)
            part = next(cut_here, stack.parts[0])
        self._selection.choose(step, part)

    def navigate(self, key: int) -> bool:
        step, lit = self._selection.step, self._selection.part is not None
        if key in (_Key.Key_Up, _Key.Key_Down):
            self._change_lane(step or 0, 1 if key == _Key.Key_Down else -1)
            return True
        moves = self.step_moves(_Key.Key_Left, _Key.Key_Right, page=max(1, int(self.span) - 1))
        if key not in moves:
            return False
        step = min(max((-1 if step is None else step) + moves[key], 0), self._steps - 1)
        self._choose(step, self.index.stack_at(self._lane, step) if lit else None)
        return True

    def _change_lane(self, step: int, direction: int) -> None:
        lanes = range(len(self.index.lanes))
        if self._selection.part is not None:
            lanes = lanes[self._lane + 1 :] if direction > 0 else lanes[: self._lane]
        stacks = (self.index.stack_at(lane, step) for lane in lanes[::direction])
        if stack := next(filter(None, stacks), None):
            self._choose(step, stack)

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        colours = ThemeColours(self.palette())
        self._part_colours = part_colours(self.index.plan.job)
        column = self._selected_column()
        painter.setClipRect(QRectF(self.gutter, 0, self.surface.width(), self.surface.height()))
        if column is not None:
            painter.fillRect(column, colours.selected)
        if exposed.top() < self.header:
            self._draw_count(painter, colours)
            self._draw_step_numbers(painter, colours)
        if column is not None:
            painter.setPen(QPen(colours.accent, 1.5))
            painter.drawRect(column.adjusted(0, -2, 0, 2))
        if exposed.top() <= self.header:
            self._draw_milestones(painter, colours)
        first = int((self.top + max(0, exposed.top() - self.header)) // self._lane_height)
        last = math.ceil((self.top + exposed.bottom() - self.header) / self._lane_height)
        for lane in range(first, min(last, len(self.index.lanes))):
            self._draw_lane(painter, colours, lane)
        painter.setClipping(False)
        for row, caption in (
            (0, format_number(self._top_of_scale)),
            (_COUNT_LINES - 1, tr("Stacks")),
            (_COUNT_LINES + 0.1, tr("Step")),
            (_COUNT_LINES + 1.25, self._flags_caption()),
        ):
            box = QRectF(0, row * self.line, self.gutter - 8, self.line)
            write(painter, box, caption, colours.quiet, RIGHT)

    def _selected_column(self) -> QRectF | None:
        if (step := self._selection.step) is None:
            return None
        left = self.x_of(step)
        return QRectF(left, 0, self.x_of(step + 1) - left, self.surface.height())

    def _draw_count(self, painter: QPainter, colours: ThemeColours) -> None:
        """Where steps are too thin to draw, a column shows the highest count among several."""
        counts = self.index.plan.open_stacks
        top, base = self.line / 2, self.line * _COUNT_LINES
        per_stack = (base - top) / self._top_of_scale
        step_width = self.area.width() / self.span
        stride = math.ceil(_THINNEST_COLUMN / step_width)
        numbered = step_width > self.fontMetrics().horizontalAdvance(str(self.index.peak)) + 4
        first = self._step_at(self.area.left()) // stride * stride
        for step in range(first, self._step_at(self.area.right()) + 1, stride):
            some = counts[step : step + stride]
            height, x = max(some) * per_stack, self.x_of(step)
            width = len(some) * step_width - (1 if numbered else 0)
            painter.fillRect(QRectF(x, base - height, width, height), colours.tint)
            if numbered:
                box = QRectF(x, base - self.line, width, self.line)
                write(painter, box, format_number(some[0]), colours.text, CENTRE)
        if self.index.plan.job.settings.max_stacks is not None:
            painter.setPen(colours.limit_pen)
            painter.drawLine(QLineF(self.area.left(), top, self.area.right(), top))

    def _draw_step_numbers(self, painter: QPainter, colours: ThemeColours) -> None:
        width = self.fontMetrics().horizontalAdvance(self.index.longest_number) + 8
        every = round(round_step(max(1, width * self.span / self.area.width())))
        first = math.ceil((self._step_at(self.area.left()) + 1) / every) * every
        for number in range(first, self._step_at(self.area.right()) + 2, every):
            left = min(self.x_of(number - 0.5) - width / 2, self.surface.width() - width)
            box = QRectF(left, self.line * (_COUNT_LINES + 0.1), width, self.line)
            write(painter, box, step_text(self.index.plan, number - 1), colours.quiet, CENTRE)

    def _draw_milestones(self, painter: QPainter, colours: ThemeColours) -> None:
        in_view = range(math.floor(self.left), math.ceil(self.left + self.span))
        crowd = int(_THINNEST_STACK * self.span / self.area.width())
        steps = self.index.completing(in_view, crowd)
        poles = [(self.x_of(step + 1), self.index.reached[step]) for step in steps]
        draw_pointers(painter, poles, self.header, colours)
        self.flags = []
        if self.index.has_urgent_milestones:
            top, width = self.line * (_COUNT_LINES + 1.2), self.surface.width() - self.gutter
            row = QRectF(self.gutter, top, width, self.header - top)
            self.flags = draw_flags(painter, poles, row, colours)

    def _draw_lane(self, painter: QPainter, colours: ThemeColours, lane: int) -> None:
        top, place = self._lane_top(lane), self.index.lanes[lane][0].place
        painter.setClipRect(QRectF(0, self.header, self.surface.width(), self.area.height()))
        painter.fillRect(QRectF(0, top, self.surface.width(), 1), colours.rule)
        painter.setFont(bold(self.font()))
        box = QRectF(0, top, self.gutter - 8, self._lane_height)
        write(painter, box, place_name(place), colours.text, RIGHT)
        painter.setFont(self.font())

        painter.setClipRect(self.area)
        lit = self.index.stack_of(self._selection.part)
        # This loop runs thousands of times where a long plan is shown whole.
        left, width, height = self.area.left(), self.area.width(), self._lane_height - 3
        scale, paper = width / self.span, colours.paper.name() if lit else None
        steps = range(self._step_at(left), self._step_at(left + width) + 1)
        for stack, end in self.index.stacks_during(lane, steps, int(_THINNEST_STACK / scale)):
            start = max(0.0, (stack.first - self.left) * scale)
            length = min(width, (end - self.left) * scale) - start
            self._draw_stack(painter, stack, QRectF(left + start, top + 2, length, height), paper)
        if lit is not None and lit.place == place:
            rect = self.stack_rect(lit)
            rect.setWidth(max(rect.width(), _THINNEST_STACK))
            self._draw_stack(painter, lit, rect.intersected(QRectF(left, top, width, height + 3)))
            painter.setPen(QPen(colours.text, 2))
            painter.drawRect(rect.adjusted(1, 1, -1, -1))

    def _draw_stack(
        self, painter: QPainter, stack: Stack, rect: QRectF, faded_on: str | None = None
    ) -> None:
        fill, ink = _stack_colours(self._part_colours[stack.parts[0]], faded_on)
        if rect.width() < 3 * _THINNEST_STACK:
            painter.fillRect(rect, fill)
            return
        painter.fillRect(rect.adjusted(1, 0, -1, 0), fill)
        name, box = stack_name(self.index.plan, stack), rect.adjusted(4, 0, -2, 0)
        font, room = painter.font(), int(box.width())
        if (short := fitted(font, name, room).text) != name:
            # Here no count or length stands beside it, and "Part…" would tell nothing.
            name = stack_label(self.index.plan, stack)
            short = fitted(font, name, room).text
        if short == name or len(short) > 2:
            box.setWidth(room)
            write(painter, box, name, ink, LEFT)


@cache
def _stack_colours(colour: str, faded_on: str | None) -> tuple[QColor, QColor]:
    """The fill, and the ink for a name on it."""
    fill = QColor(colour) if faded_on is None else faded(QColor(colour), QColor(faded_on))
    return fill, QColor(ink_on(fill.name()))
