"""The steps in cutting sequence, each as a bar. All bars share one scale."""

import math
from bisect import bisect_right
from collections.abc import Callable
from operator import attrgetter

from PySide6.QtCore import QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QFontMetricsF, QPainter, QPen

from cutstack_gui.cutting import is_locked
from cutstack_gui.i18n import tr
from cutstack_gui.reports.bar_layout import (
    CutStretch,
    Segment,
    SegmentKind,
    bar_length,
    stretches_of,
)
from cutstack_gui.reports.painting.bar_painter import paint_bar, segment_at
from cutstack_gui.window.common.painting import LEFT, RIGHT, ThemeColours, bold, write
from cutstack_gui.window.plan import details
from cutstack_gui.window.plan.bar_pictures import BarPictures
from cutstack_gui.window.plan.canvas import Canvas
from cutstack_gui.window.plan.plan_index import PlanIndex
from cutstack_gui.window.plan.selection import Selection

_Key = Qt.Key
_REPEAT_SCALE = 1.35
_INDENT = 10
_MOST_ZOOM = 10_000
_MOST_NAMED_IN_CAPTION = 6
_BEYOND_THE_PIECES = SegmentKind.TRIM, SegmentKind.SCRAP, SegmentKind.OFFCUT, SegmentKind.CLAMP


class StepsDiagram(Canvas):
    """Sideways, the unit is the nanometre. Under an `overlay`, no part is lit."""

    menu_requested = Signal(QPoint)

    def __init__(self, index: PlanIndex, selection: Selection) -> None:
        super().__init__(tr("Cutting steps"), index, selection)
        self.steps_done = 0
        self._pictures = BarPictures()
        self.overlay: Callable[[QPainter], None] | None = None

    def show_index(self, index: PlanIndex) -> None:
        if index.plan.job is not self.index.plan.job:
            self._pictures.clear()
        super().show_index(index)

    @property
    def row_height(self) -> int:
        return round(self.line * 3.35) + 12 + self._angles_height

    @property
    def steps_a_page(self) -> int:
        return max(1, int(self.area.height() // self.row_height))

    @property
    def _angles_height(self) -> int:
        return self.line if self.index.plan.job.mitred else 0

    def measure(self) -> None:
        longest_name = tr("Step {step}", step=self.index.longest_number)
        name = QFontMetricsF(bold(self.font())).horizontalAdvance(longest_name) + 1
        repeat = QFontMetricsF(bold(self.font(), _REPEAT_SCALE))
        widest = max(name, repeat.horizontalAdvance(details.times(self.index.most_repeats)))
        self.gutter = math.ceil(widest) + 2 * _INDENT
        longest = self.index.longest_bar
        narrowest = max(min(4 * self.index.shortest_piece, longest / 20), longest / _MOST_ZOOM)
        self.set_content(longest, narrowest, self._steps * self.row_height)

    def bar_rect(self, step: int) -> QRectF:
        plan = self.index.plan
        left, right = self.x_of(0), self.x_of(bar_length(plan, plan.steps[step]))
        top = self._row_top(step) + self.line + 5
        return QRectF(
            left, top, right - left, self.row_height - self._angles_height - self.line - 12
        )

    def row_rect(self, step: int) -> QRectF:
        return QRectF(0, self._row_top(step), self.surface.width(), self.row_height)

    def _row_top(self, step: int) -> int:
        return step * self.row_height - self.top

    def steps_in_view(self) -> range:
        return self._steps_between(0, self.area.height())

    def _steps_between(self, top: float, bottom: float) -> range:
        first = math.floor((self.top + max(0, top)) / self.row_height)
        return range(first, min(math.ceil((self.top + bottom) / self.row_height), self._steps))

    def _selected_stretch(self) -> CutStretch | None:
        """A part may lie at several spots on its bar: one that is in view, or else the first."""
        plan, step = self.index.plan, self._selection.step
        stretches = () if step is None else stretches_of(plan, plan.steps[step])
        selected = [each for each in stretches if each.part == self._selection.part]
        return next(filter(self._in_view, selected), selected[0] if selected else None)

    def selected_piece(self) -> int | None:
        """How far along the selected step's bar a piece of the selected part is."""
        stretch = self._selected_stretch()
        return None if stretch is None else stretch.first

    def _in_view(self, stretch: CutStretch) -> bool:
        return stretch.end > self.left and stretch.start < self.left + self.span

    def zoom_centre(self) -> float:
        stretch = self._selected_stretch()
        if stretch is None or not self._in_view(stretch):
            return super().zoom_centre()
        return (max(stretch.start, self.left) + min(stretch.end, self.left + self.span)) / 2

    def reveal_selection(self) -> None:
        if (step := self._selection.step) is not None:
            self.reveal_step(step)
        stretch = self._selected_stretch()
        if stretch is not None and not self._in_view(stretch):
            self.reveal_across(stretch.start, stretch.end)

    def reveal_step(self, step: int) -> None:
        self.reveal_down(step * self.row_height, (step + 1) * self.row_height)

    def _under(self, point: QPointF) -> tuple[int | None, Segment | None]:
        step = math.floor((point.y() + self.top) / self.row_height)
        if not 0 <= step < self._steps:
            return None, None
        plan, rect = self.index.plan, self.bar_rect(step)
        if not rect.intersected(self.area).contains(point):
            return step, None
        return step, segment_at(rect, plan, plan.steps[step], point)

    def piece_at(self, point: QPointF) -> tuple[int | None, int | None]:
        """The step, and how far along its bar the piece is."""
        step, segment = self._under(point)
        if step is None or segment is None or segment.kind in _BEYOND_THE_PIECES:
            return step, None
        pieces = self.index.plan.layout(self.index.plan.steps[step])
        return step, max(0, bisect_right(pieces, segment.start, key=attrgetter("start")) - 1)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        where, step = event.globalPos(), self._selection.step
        if event.reason() is QContextMenuEvent.Reason.Mouse:
            self.setFocus()
            self.click(QPointF(self.surface.mapFromGlobal(where)))
        elif step is not None:
            where = self.surface.mapToGlobal(self.bar_rect(step).bottomLeft().toPoint())
        self.menu_requested.emit(where)

    def tip_at(self, point: QPointF) -> str:
        step, segment = self._under(point)
        if step is not None and segment is not None:
            return details.of_segment(self.index, step, segment)
        return "" if step is None else details.of_step(self.index, step)

    def click(self, point: QPointF) -> None:
        step, segment = self._under(point)
        self._selection.choose(step, segment.part if segment else None)

    def navigate(self, key: int) -> bool:
        step = self._selection.step
        moves = self.step_moves(_Key.Key_Up, _Key.Key_Down, self.steps_a_page)
        first_in_view = self.top // self.row_height
        if key in (_Key.Key_Left, _Key.Key_Right):
            self._change_part(first_in_view if step is None else step, key == _Key.Key_Right)
        elif key in moves:
            starts_here = step is None and key in (_Key.Key_Up, _Key.Key_Down)
            step = (first_in_view if step is None else step) + (0 if starts_here else moves[key])
            self._selection.choose(min(max(step, 0), self._steps - 1), None)
        else:
            return False
        return True

    def _change_part(self, step: int, forwards: bool) -> None:
        parts, part = self.index.parts_in(step)[:: 1 if forwards else -1], self._selection.part
        following = parts[parts.index(part) + 1 :] if part is not None and part in parts else parts
        self._selection.choose(step, following[0] if following else part)

    def draw(self, painter: QPainter, exposed: QRectF) -> None:
        colours = ThemeColours(self.palette())
        for step in self._steps_between(exposed.top(), exposed.bottom() + 1):
            self._draw_step(painter, colours, step)
        if self.overlay:
            self.overlay(painter)

    def _draw_bar(
        self, painter: QPainter, colours: ThemeColours, position: int
    ) -> tuple[CutStretch, ...]:
        plan, step, rect = self.index.plan, self.index.plan.steps[position], self.bar_rect(position)
        part = self._selection.part
        lit = part if self.index.stack_of(part) and not self.overlay else None
        # A zoomed bar runs off the edge with no outline there, so that it is seen to go on.
        box = QRectF(self.area.left() - 1, rect.top() - 1, self.area.width() + 2, 0)
        box.setBottom(self.row_rect(position).bottom() - 2)

        def paint(own: QPainter) -> tuple[CutStretch, ...]:
            return paint_bar(
                own,
                rect,
                plan,
                step,
                font=self.font(),
                ink=colours.text,
                ground=colours.paper,
                highlight=lit,
                visible=box.adjusted(1, 0, -1, 0),
                angles=self._angles_height,
            )

        ground = colours.selected if position == self._selection.step else colours.paper
        pattern = step.stock, step.cuts, step.turns
        looks = pattern, lit, self.left, self.span, self.font().key(), colours.text.rgb()
        return self._pictures.draw(painter, box.toRect(), ground, looks, paint)

    def _draw_step(self, painter: QPainter, colours: ThemeColours, position: int) -> None:
        plan, step = self.index.plan, self.index.plan.steps[position]
        row = self.row_rect(position)
        if position == self._selection.step:
            painter.fillRect(row, colours.selected)
            painter.fillRect(QRectF(0, row.top(), 4, row.height()), colours.accent)
        if position and step.material != plan.steps[position - 1].material:
            painter.fillRect(QRectF(0, row.top() - 1, row.width(), 2), colours.quiet)

        done, rect = position < self.steps_done, self.bar_rect(position)
        painter.setOpacity(0.35 if done else 1)
        unnamed = self._draw_bar(painter, colours, position)
        painter.setFont(bold(self.font(), _REPEAT_SCALE))
        repeat = QRectF(0, rect.top(), self.gutter - _INDENT + 1, rect.height())
        write(painter, repeat, details.times(step.repeat), colours.text, RIGHT)
        painter.setOpacity(1)

        painter.setFont(bold(self.font()))
        caption = QRectF(_INDENT, row.top() + 3, self.area.right() - _INDENT, self.line)
        write(painter, caption, details.step_name(plan, position), colours.text, LEFT)
        caption.setLeft(self.gutter)
        if is_locked(step):
            _draw_padlock(
                painter, QRectF(self.gutter, caption.top(), self.line, self.line), colours
            )
            caption.setLeft(caption.left() + self.line)
            word = write(painter, caption, tr("Locked"), colours.accent, LEFT)
            caption.setLeft(caption.left() + word + _INDENT)
        if done:
            taken = write(painter, caption, tr("Done"), colours.accent, RIGHT)
        painter.setFont(self.font())
        if not done:
            changes = details.stack_changes(self.index, position)
            taken = write(painter, caption, changes, colours.text, RIGHT)
        # Pieces too narrow for their own text are named here instead.
        small = details.by_part(unnamed)
        facts = [details.of_bar(plan, step)]
        facts += (details.of_cut(plan.job, cut) for cut in small[:_MOST_NAMED_IN_CAPTION])
        facts += ["…" if small[_MOST_NAMED_IN_CAPTION:] else "", details.of_rest(plan, step)]
        caption.setWidth(caption.width() - taken - 2 * _INDENT)
        write(painter, caption, details.joined(facts), colours.quiet, LEFT)


def _draw_padlock(painter: QPainter, box: QRectF, colours: ThemeColours) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(box.topLeft())
    painter.scale(box.height() / 16, box.height() / 16)
    painter.setPen(QPen(colours.accent, 1.6))
    painter.drawRoundedRect(QRectF(3, 2.5, 6, 9), 3, 3)
    painter.fillRect(QRectF(1, 7, 10, 7), colours.accent)
    painter.restore()
