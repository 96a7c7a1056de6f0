"""A step's bar on paper, with the place of each run of pieces on a badge below it."""

from collections.abc import Sequence
from itertools import groupby

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from cutstack_gui.i18n import format_number
from cutstack_gui.lengths import format_length
from cutstack_gui.reports.bar_layout import (
    CutStretch,
    SegmentKind,
    bar_length,
    is_mitred,
    stretches_of,
)
from cutstack_gui.reports.painting import bar_painter
from cutstack_gui.reports.painting.lettering import lettering
from cutstack_gui.reports.painting.palette import part_colours, tint
from cutstack_gui.reports.painting.shapes import GREY, draw_line
from cutstack_gui.reports.sheets.blocks import Block, badge_width, draw_badge
from solver import Plan, Step, place_name

_BAR = 92
_ANGLES = 40
# From the foot of the bar, or of its angles.
_BRACKET = 14
_BADGE = _BRACKET + 20
_APART = 12


def drawing(plan: Plan, step: Step, width: float) -> Block:
    runs, angles = stretches_of(plan, step), _ANGLES if is_mitred(plan, step) else 0
    places = [place_name(plan.stack_for(run.part).place) for run in runs]
    # Any more, and their leader lines would tangle.
    with_badges = sum(badge_width(place) + _APART for place in places) <= 0.7 * width

    def paint(painter: QPainter) -> None:
        bar = QRectF(0, 0, width, _BAR)
        font = lettering(8.5).font
        unnamed = bar_painter.paint_bar(
            painter, bar, plan, step, font=font, places=not with_badges, pale=True, angles=angles
        )
        if with_badges:
            notes = [_note(plan, run) if run in unnamed else "" for run in runs]
            painter.translate(0, _BAR + angles)
            _paint_badges(
                painter, part_colours(plan.job), runs, places, notes, width, bar_length(plan, step)
            )

    return Block(_BAR + angles + (_BADGE + 46 if with_badges else 0) + 14, paint)


def _note(plan: Plan, run: CutStretch) -> str:
    length = format_length(plan.job.parts[run.part].length, plan.job.settings.unit)
    return f"{format_number(run.count)} × {length}"


def _paint_badges(
    painter: QPainter,
    colours: Sequence[str],
    runs: Sequence[CutStretch],
    places: Sequence[str],
    notes: Sequence[str],
    width: float,
    length: int,
) -> None:
    """Pieces too short to carry their length get it here, at the end of a leader line."""
    style = lettering(8.5, bold=True)
    badges = [badge_width(place) for place in places]
    sizes = [b + (style.width(n) + 20 if n else 0) for b, n in zip(badges, notes, strict=True)]
    if sum(sizes) + _APART * len(sizes) > width:
        sizes, notes = badges, [""] * len(runs)
    spans = [(run.start * width / length, run.end * width / length) for run in runs]
    # Nested neighbours overlap, and their brackets must not.
    for at in range(len(spans) - 1):
        (start, end), (after, last) = spans[at : at + 2]
        if end > after:
            spans[at], spans[at + 1] = (start, (end + after) / 2), ((end + after) / 2, last)
    wanted = [(a + b - badge) / 2 for (a, b), badge in zip(spans, badges, strict=True)]
    for at, left in enumerate(spread(wanted, sizes, width)):
        start, end = spans[at]
        inset = min(5, (end - start) / 2)
        start, end = start + inset, end - inset
        draw_line(painter, (start, 6), (start, _BRACKET), (end, _BRACKET), (end, 6))
        middle = left + badges[at] / 2
        draw_line(painter, (min(max(middle, start), end), _BRACKET), (middle, _BADGE))
        draw_badge(painter, left, _BADGE, places[at], tint(colours[runs[at].part]))
        style.draw(painter, left + badges[at] + 8, _BADGE + 23 - style.height / 2, notes[at])


def spread(wanted: Sequence[float], sizes: Sequence[float], width: float) -> list[float]:
    """Left edges near the wanted ones, in the same sequence, with nothing overlapping."""
    lefts, free = [], 0.0
    for left, size in zip(wanted, sizes, strict=True):
        lefts.append(max(left, free))
        free = lefts[-1] + size + _APART
    free = width
    for at in reversed(range(len(lefts))):
        lefts[at] = min(lefts[at], free - sizes[at])
        free = lefts[at] - _APART
    return lefts


def legend(plan: Plan) -> Block:
    """The signs have a line of their own."""
    kinds = bar_painter.kinds_in_legend(plan)
    lines = [list(line) for _, line in groupby(kinds, lambda kind: isinstance(kind, SegmentKind))]

    def paint(painter: QPainter) -> None:
        style = lettering(8.5)
        painter.setFont(style.font)
        for line in reversed(lines):
            x = 0.0
            for kind in line:
                name = bar_painter.kind_name(kind)
                bar_painter.paint_swatch(painter, QRectF(x, 12, 60, 34), kind)
                style.draw(painter, x + 72, 29 - style.height / 2, name, colour=GREY)
                x += 120 + style.width(name)
            painter.translate(0, 56)

    return Block(56 * len(lines) - 6, paint)
