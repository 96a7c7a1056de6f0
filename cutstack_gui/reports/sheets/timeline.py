"""Which stack stands at which place over which steps, as a chart that fits the first page."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from cutstack_gui.cutting import step_text
from cutstack_gui.i18n import tr
from cutstack_gui.reports.milestones import Milestone, place_flags
from cutstack_gui.reports.painting.axes import round_step
from cutstack_gui.reports.painting.lettering import CENTRE, lettering
from cutstack_gui.reports.painting.palette import part_colours, tint
from cutstack_gui.reports.painting.shapes import BLACK, GREY, RULE, WASH, WHITE, draw_box, draw_line
from cutstack_gui.reports.phrases import stack_name
from cutstack_gui.reports.sheets.blocks import Block
from cutstack_gui.reports.sheets.excerpt import Excerpt
from solver import place_name

_LOWEST, _TALLEST = 320, 1000
_LANE = 62
_AXIS = 40
_BELOW = 22
_POINTER, _FLAG = 14, 38
_STEPS_PER_BAND = 14


def timeline(excerpt: Excerpt, width: float, room: float) -> list[Block]:
    """The steps run on in further bands while there is `room` for them, and then close up."""
    tallest = min(_TALLEST, max(_LOWEST, room))
    places, setups = sorted({stack.place for stack in excerpt.stacks}), len(excerpt.positions)
    reached = {
        column: excerpt.reached[at]
        for column, at in enumerate(excerpt.positions)
        if at in excerpt.reached
    }
    flagged = any(each.urgent for milestones in reached.values() for each in milestones)
    below = _BELOW + (_POINTER + _FLAG if flagged else 0)
    lane = min(_LANE, (tallest - _AXIS - below) / len(places))
    height = _AXIS + lane * len(places) + below
    bands = max(1, min(math.ceil(setups / _STEPS_PER_BAND), int(tallest / height)))
    span = math.ceil(setups / bands)
    rows = {place: _AXIS + at * lane for at, place in enumerate(places)}

    def paint(steps: range, painter: QPainter) -> None:
        _paint_band(excerpt, steps, rows, lane, width, painter)
        if flagged:
            _paint_milestones(reached, steps, _AXIS + lane * len(rows), width, painter)

    return [
        Block(height, partial(paint, range(first, first + span)))
        for first in range(0, setups, span)
    ]


def _left_edge() -> float:
    return max(80, lettering(7.5).width(tr("Step")) + 20)


def _paint_milestones(
    reached: Mapping[int, Sequence[Milestone]],
    steps: range,
    top: float,
    width: float,
    painter: QPainter,
) -> None:
    """A pointer at the end of each step that completes some work, with its name if that fits."""
    style, left = lettering(7), _left_edge()
    pitch = (width - left) / len(steps)
    poles = [(left + (at + 1) * pitch, reached[s]) for at, s in enumerate(steps) if s in reached]
    base = top + _POINTER
    for flag in place_flags(poles, 0, width + 1, lambda text: style.width(text) + 24):
        box = QRectF(flag.left, base, flag.width, _FLAG)
        draw_box(painter, box, WASH if flag.urgent else WHITE, RULE, weight=1)
        draw_line(painter, (flag.pole, base), (flag.pole, box.bottom()), weight=4)
        style.centre(painter, box, flag.text)
    painter.setPen(Qt.PenStyle.NoPen)
    for x, milestones in poles:
        painter.setBrush(QColor(BLACK if milestones[0].urgent else RULE))
        painter.drawPolygon([QPointF(x, top), QPointF(x - 9, base), QPointF(x + 9, base)])


def _paint_band(
    excerpt: Excerpt,
    steps: range,
    rows: dict[int, float],
    lane: float,
    width: float,
    painter: QPainter,
) -> None:
    """`steps` counts the printed ones."""
    plan, positions = excerpt.plan, excerpt.positions
    small, letters = lettering(7.5), lettering(9 if lane > 40 else 6.5, bold=True)
    left = _left_edge()
    pitch = (width - left) / len(steps)
    stop = min(steps.stop, len(positions))
    right, bottom = left + (stop - steps.start) * pitch, _AXIS + lane * len(rows)
    small.draw(painter, 0, 4, tr("Step"), colour=GREY)
    lettered = math.ceil(0.85 * letters.height / lane)
    for at, (place, top) in enumerate(rows.items()):
        if at % lettered == 0:
            draw_line(painter, (0, top), (right, top), colour=RULE, weight=1)
            letters.centre(painter, QRectF(0, top, left - 14, lane), place_name(place))
    draw_line(painter, (0, bottom), (right, bottom), colour=RULE, weight=1)
    widest = small.width(step_text(plan, positions[stop - 1]))
    every = round(round_step(max(1, (widest + 24) / pitch)))
    for column in range(steps.start + 1, stop + 1):
        x = left + (column - steps.start) * pitch
        if column % every == 0:
            number = step_text(plan, positions[column - 1])
            draw_line(painter, (x, _AXIS - 6), (x, bottom), colour=RULE, weight=1)
            middle = min(x - pitch / 2, width - small.width(number) / 2)
            small.draw(painter, middle, 4, number, CENTRE, GREY)
    for stack in excerpt.stacks:
        first = max(bisect_left(positions, stack.first), steps.start)
        last = min(bisect_right(positions, stack.last), stop)
        if first < last:
            x = left + (first - steps.start) * pitch
            box = QRectF(x, rows[stack.place], (last - first) * pitch, lane)
            colour = part_colours(plan.job)[stack.parts[0]]
            _paint_stack(painter, box, stack_name(plan, stack), colour)


def _paint_stack(painter: QPainter, box: QRectF, name: str, colour: str) -> None:
    if box.width() < 8 or box.height() < 10:
        painter.fillRect(box.adjusted(0, box.height() / 10, 0, -box.height() / 10), QColor(colour))
        return
    across, down = min(3, box.width() / 8), box.height() / 16
    box = box.adjusted(across, down, -across, -down)
    draw_box(painter, box, tint(colour), weight=1.5, radius=5)
    room, style = box.width() - 10, lettering(7.5)
    if style.width(name) > room or style.height > box.height():
        style = lettering(6)
    if style.height <= box.height() + 2 and room >= min(70, style.width(name)):
        lines = style.wrap(name, room, max(1, int(box.height() / style.height)))
        middle = box.center()
        style.draw(painter, middle.x(), middle.y() - len(lines) * style.height / 2, lines, CENTRE)
