"""Each step as a line for its bars, with a small drawing, and a line for two runs of pieces."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from cutstack_gui.cutting import step_text
from cutstack_gui.cutting.printed_sheets import pieces_missing
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports import mitre_phrases, phrases
from cutstack_gui.reports.bar_layout import Run, bar_length, runs_of
from cutstack_gui.reports.figures import bars_to_fetch
from cutstack_gui.reports.mitre_phrases import TURN_SIGNS, run_angles
from cutstack_gui.reports.painting import bar_painter
from cutstack_gui.reports.painting.lettering import RIGHT, lettering
from cutstack_gui.reports.painting.palette import part_colours, tint
from cutstack_gui.reports.painting.shapes import BLACK, GREY, WHITE, draw_line
from cutstack_gui.reports.painting.signs import signed_lettering
from cutstack_gui.reports.sheets.blocks import Block, badge_width, draw_badge, gap, paragraph
from cutstack_gui.reports.sheets.excerpt import Excerpt
from cutstack_gui.reports.sheets.ticks import (
    boxes_width,
    count_field,
    draw_cue_box,
    draw_start_arrow,
    paint_boxes,
)
from solver import Stack, Step, place_name

_HEAD, _ROW, _BELOW = 62, 52, 10
_DRAWING, _DRAWING_HEIGHT = 640, 44
_INDENT, _GUTTER, _SPACE = 24, 36, 18
_ARROW, _CUE_BOX = 36, 46
_BOX_SCALE = 0.85
# So that the names line up below each other, as far as the figures allow.
_LEAST_FIGURE = 235
_LEAST_NAME = 400
_MATERIAL_BAND = "#DEDEDE"


class _StepCell(NamedTuple):
    """A run of pieces or a cue. `at_width` gives its block for the width that it gets."""

    width: float
    at_width: Callable[[float], Block]
    is_run: bool = False


class CompactSteps:
    def __init__(self, excerpt: Excerpt, width: float) -> None:
        self._excerpt, self._plan, self._width = excerpt, excerpt.plan, width
        saws = (self._plan.job.settings_for(name) for name, _ in excerpt.printed.bars_taken)
        trims = {saw.trim_start for saw in saws}
        # Where materials differ in it, each step tells its own.
        self._common_trim = trims.pop() if len(trims) == 1 else 0
        fetches = bars_to_fetch(excerpt.printed, located=True)
        self._sources = Counter((fetch.material, fetch.length) for fetch in fetches)
        self.page_top = self._key()

    def guide(self) -> list[Block]:
        text = tr(
            "Cut the steps in order. The pieces are those of one bar: cut them as you read them, "
            "from left to right and line by line. Count and clear after the step's last bar."
        )
        if self._plan.job.mitred:
            text += " " + tr(
                "Angles are those of the left and the right end as the piece lies on the bar, and "
                "lengths are from tip to tip. “No.” counts the pieces along the bar."
            )
        blocks = [paragraph(text, self._width, lettering(8.5), GREY), gap(8), *self.page_top]
        for block in blocks:
            block.keep_with_next = True
        return [gap(40), *blocks]

    def _key(self) -> tuple[Block, ...]:
        """On every page, as page one may not be at the saw."""
        style, job = lettering(8.5), self._plan.job
        start, place = tr("Start a stack"), tr("Place of the stack")
        material = tr("Change of material")

        def paint(painter: QPainter) -> None:
            top = 23 - style.height / 2
            draw_start_arrow(painter, -10, 23)
            style.draw(painter, x := 38.0, top, start, colour=GREY)
            draw_badge(painter, x := x + style.width(start) + 50, 0, "A", WHITE)
            style.draw(painter, x := x + 58, top, place, colour=GREY)
            band = QRectF(x := x + style.width(place) + 50, 6, 60, 34)
            painter.fillRect(band, QColor(_MATERIAL_BAND))
            style.draw(painter, x + 72, top, material, colour=GREY)

        key = [Block(56, paint)]
        if signs := mitre_phrases.key_to(
            mitre_phrases.signs_on(self._plan, self._excerpt.printed.steps)
        ):
            key.append(paragraph(signs, self._width, signed_lettering(8.5)))
        if trim := self._common_trim:
            key.append(paragraph(phrases.trim_cue(job, trim), self._width, lettering(9, bold=True)))
        return (*key, gap(10))

    def blocks(self, at: int) -> list[Block]:
        """Kept together, unless they are longer than a page."""
        head = self._head(at)
        continued = tr("Step {step}, continued", step=step_text(self._plan, at))
        above = (*self.page_top, paragraph(continued, self._width, lettering(10, bold=True)))
        blocks = [*head, *self._rows(list(self._cells(at)))]
        for block in blocks:
            block.keep_with_next, block.page_top = True, above
        head[0].page_top = self.page_top
        return [*blocks, gap(_BELOW)]

    def _head(self, at: int) -> list[Block]:
        excerpt, plan, width, step = self._excerpt, self._plan, self._width, self._plan.steps[at]
        large, style = lettering(11, bold=True), lettering(10, bold=True)
        number, (cut, bars) = step_text(plan, at), excerpt.bars(at)
        tab = QRectF(0, 0, max(96, large.width(number) + 30), _HEAD - 4)
        left, right = tab.right() + _SPACE, width - _DRAWING - _SPACE
        material = phrases.isolated(phrases.one_line(step.material))
        title = "  ·  ".join(filter(None, (excerpt.bars_to_take(at), material)))
        boxes = _BOX_SCALE * boxes_width(bars) + _SPACE
        beside = bars == 1 or style.width(title) + boxes <= right - left
        lines = style.wrap(title, right - left - beside * boxes, 3)
        height = _HEAD + (len(lines) - 1) * style.height
        is_new = excerpt.opens_material(at) if material else excerpt.changes_material(at)

        def paint(painter: QPainter) -> None:
            if is_new:
                painter.fillRect(QRectF(0, 0, width, height - 4), QColor(_MATERIAL_BAND))
            draw_line(painter, (1, 1), (width - 1, 1))
            painter.fillRect(tab, QColor(BLACK))
            large.centre(painter, tab, number, WHITE)
            style.draw(painter, left, (tab.height() - style.height) / 2, lines)
            bar = QRectF(width - _DRAWING, 8, _DRAWING - 6, _DRAWING_HEIGHT)
            bar_painter.paint_bar(painter, bar, plan, step, font=lettering(7).font, pale=True)
            if beside:
                painter.translate(right - boxes + _SPACE, 8)
                painter.scale(_BOX_SCALE, _BOX_SCALE)
                paint_boxes(painter, 0, 0, bars, cut)

        return [Block(height, paint), *([] if beside else [gap(4), count_field(bars, width, cut)])]

    def _cells(self, at: int) -> Iterator[_StepCell | None]:
        """None ends a line. The usual cues stand with their pieces, and others are spelled out."""
        excerpt, plan, step = self._excerpt, self._plan, self._plan.steps[at]
        # The bars to fetch say where they lie. A step does only where there is a choice.
        located = self._sources[step.material, bar_length(plan, step)] > 1
        cues, notes = excerpt.cues[at], list(excerpt.notes_on_bars(at, located=located))
        trim = plan.job.settings_for(step.material).trim_start
        notes += [phrases.trim_cue(plan.job, trim)] if trim and not self._common_trim else []
        kept = [phrases.start_cue(plan, stack) for stack in cues.starting if stack.carried]
        yield from [_sentence("  ·  ".join(notes)), None] if notes else []
        yield from (_sentence(text, _start_arrow) for text in (*cues.before, *kept))
        yield None
        runs = runs_of(plan, step, alternating=True)
        stacks = [plan.stack_for(run.part) for run in runs]
        starting = {stack.place for stack in cues.starting if not stack.carried}
        short = [stack for stack in cues.finishing if pieces_missing(plan, stack)]
        complete = {stack.place for stack in cues.finishing if stack not in short}
        last = {stack.place: index for index, stack in enumerate(stacks)}
        numbered = any(run.stride > 1 or any(run.shared) for run in runs)
        for index, (run, stack) in enumerate(zip(runs, stacks, strict=True)):
            starts = stack.place in starting
            starting.discard(stack.place)
            finishes = stack.place in complete and last[stack.place] == index
            yield self._run(step, run, stack, starts=starts, finishes=finishes, numbered=numbered)
        closing = [phrases.finish_cue(plan, stack) for stack in short]
        for text in (*closing, *cues.after, *excerpt.keep_cue(at)):
            yield _sentence(text, draw_cue_box)

    def _run(
        self, step: Step, run: Run, stack: Stack, *, starts: bool, finishes: bool, numbered: bool
    ) -> _StepCell:
        plan, job = self._plan, self._plan.job
        figures, small = signed_lettering(10, bold=True), signed_lettering(8)
        names, cues, place = lettering(9), lettering(8.5, bold=True), place_name(stack.place)
        angles = f"{TURN_SIGNS[run.turn]} {run_angles(plan, step, run)}".strip()
        size = f"{format_number(run.count)} × {phrases.length_text(job, run.length)}"
        pieces = mitre_phrases.piece_numbers(run, with_signs=True)
        pieces = f"{tr('No.')} {pieces}" if numbered else ""
        name = self._name(run.part)
        count = format_number(stack.pieces)
        cue = tr("Count {count}, clear {place}", count=count, place=place) if finishes else ""
        size_x = _ARROW + badge_width(place) + 14
        angles_x = size_x + max(_LEAST_FIGURE, figures.width(size) + _SPACE)
        pieces_x = angles_x + (figures.width(angles) + _SPACE if angles else 0)
        name_x = pieces_x + (small.width(pieces) + _SPACE if pieces else 0)
        cue_width = cues.width(cue) + _CUE_BOX + _SPACE if cue else 0

        def at_width(width: float) -> Block:
            room, left, top = width - name_x - cue_width, name_x, (_ROW - names.height) / 2
            if room < min(_LEAST_NAME, names.width(name)) - 1:
                room, left, top = width - size_x, size_x, _ROW
            lines = names.wrap(name, room + 1, 6)

            def paint(painter: QPainter) -> None:
                if starts:
                    draw_start_arrow(painter, -8, _ROW / 2)
                draw_badge(painter, _ARROW, 3, place, tint(part_colours(job)[run.part]))
                figures.draw(painter, size_x, (_ROW - figures.height) / 2, size)
                figures.draw(painter, angles_x, (_ROW - figures.height) / 2, angles)
                small.draw(painter, pieces_x, (_ROW - small.height) / 2, pieces)
                names.draw(painter, left, top, lines)
                if cue:
                    draw_cue_box(painter, width - cue_width + _SPACE, _ROW / 2)
                    cues.draw(painter, width, (_ROW - cues.height) / 2, cue, RIGHT)

            return Block(max(_ROW, top + len(lines) * names.height + 4), paint)

        return _StepCell(name_x + names.width(name) + cue_width, at_width, is_run=True)

    def _name(self, index: int) -> str:
        job, part = self._plan.job, self._plan.job.parts[index]
        order = [phrases.order_name(part.order)] if part.order else []
        notes = phrases.part_notes(part, self._excerpt.choices.details)
        return "  ·  ".join([phrases.isolated(phrases.part_name(job, index)), *order, *notes])

    def _rows(self, cells: Sequence[_StepCell | None]) -> Iterator[Block]:
        """Two to a line only where all pieces can be: one that stood out to the right is missed."""
        whole = self._width - _INDENT
        half, at = (whole - _GUTTER) / 2, 0
        across = 2 if all(cell.width <= half for cell in cells if cell and cell.is_run) else 1
        while at < len(cells):
            pair = [cell for cell in cells[at : at + across] if cell and cell.width <= half]
            if len(pair) == 2:
                yield _side_by_side([cell.at_width(half) for cell in pair], half + _GUTTER)
            elif cell := cells[at]:
                yield _side_by_side(
                    [cell.at_width(half if across == 2 and cell.is_run else whole)], 0
                )
            at += 2 if len(pair) == 2 else 1


def _start_arrow(painter: QPainter, left: float, middle: float) -> None:
    draw_start_arrow(painter, left - 8, middle)


def _sentence(text: str, sign: Callable[[QPainter, float, float], None] | None = None) -> _StepCell:
    style, indent = lettering(9, bold=True), _CUE_BOX + 4 if sign else _ARROW

    def paint(lines: list[str], painter: QPainter) -> None:
        if sign:
            sign(painter, 0, _ROW / 2)
        style.draw(painter, indent, (_ROW - style.height) / 2, lines)

    def at_width(width: float) -> Block:
        lines = style.wrap(text, width - indent + 1)
        return Block(_ROW + (len(lines) - 1) * style.height, partial(paint, lines))

    return _StepCell(indent + style.width(text), at_width)


def _side_by_side(blocks: Sequence[Block], pitch: float) -> Block:
    def paint(painter: QPainter) -> None:
        painter.translate(_INDENT, 0)
        for block in blocks:
            if block.paint:
                block.paint(painter)
            painter.translate(pitch, 0)

    return Block(max(block.height for block in blocks), paint)
