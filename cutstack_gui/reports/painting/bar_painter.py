"""Draws one bar to scale, for the screen and for paper.

Colour is never the only cue: pieces carry their text, a kerf is a black slot, a trim is
cross-hatched, scrap is hatched one way, and an offcut is dashed lengthwise. The clamp
has two jaws.
"""

import math
from collections.abc import Callable, Sequence

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QPainter

from cutstack_gui.i18n import format_number
from cutstack_gui.lengths import format_length
from cutstack_gui.reports import bar_layout
from cutstack_gui.reports.bar_layout import CutStretch, Run, Segment, SegmentKind
from cutstack_gui.reports.mitre_phrases import shown_rest, sign_name, signs_on
from cutstack_gui.reports.painting.bar_outline import BarOutline
from cutstack_gui.reports.painting.bar_style import BarStyle, segment_name
from cutstack_gui.reports.painting.fonts import legible
from cutstack_gui.reports.painting.mitred_bar import MitredBar
from cutstack_gui.reports.painting.palette import COLOURS, ink_on, part_colours, tint
from cutstack_gui.reports.painting.signs import paint_sign
from cutstack_gui.reports.phrases import part_name
from solver import Plan, Step, place_name


def paint_bar(
    painter: QPainter,
    rect: QRectF,
    plan: Plan,
    step: Step,
    *,
    font: QFont | None = None,
    ink: QColor | None = None,
    ground: QColor | None = None,
    highlight: int | None = None,
    visible: QRectF | None = None,
    places: bool = False,
    pale: bool = False,
    angles: float = 0,
) -> tuple[CutStretch, ...]:
    """Draw the step's bar across `rect`, and return the cuts that were too narrow for any text.

    `ink` and `ground` are the text and background colours around it (black on white by default).
    Parts other than `highlight` fade. Only what reaches into `visible` is drawn, and
    text stays inside it. `places` adds each piece's place; `pale` is for paper. A mitred bar has
    its angles and signs below `rect`, in a band that is `angles` high.
    """
    shown = rect if visible is None else rect.intersected(visible)
    if shown.isEmpty():
        return ()
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    style = BarStyle(painter, font or painter.font(), ink or QColor("black"), ground)
    bar = _Bar(style, rect, shown, plan, step)
    painter.fillRect(bar.box(0, bar.length), style.ground)
    mitred, colours = bar_layout.is_mitred(plan, step), part_colours(plan.job)
    for end in bar_layout.ends_of(plan, step):
        if end.kind is SegmentKind.TRIM or not mitred:
            bar.paint_end(end)

    def fill_of(part: int) -> QColor:
        colour = tint(colours[part]) if pale else colours[part]
        if highlight is not None and part != highlight:
            colour = _faded(QColor(colour), style.ground)
        return QColor(colour)

    if mitred:
        shapes = MitredBar(style, rect, bar.box(0, bar.length), plan, step)
        unnamed = shapes.paint(fill_of, places)
        if angles:
            shapes.paint_angles(angles)
    else:
        unnamed = bar.paint_runs(bar_layout.runs_of(plan, step), fill_of, places)
    if bar.saw.clamp:
        style.texture(bar.box(bar.length - bar.saw.clamp, bar.length), SegmentKind.CLAMP)
    style.outline(bar.box(0, bar.length))
    painter.restore()
    return unnamed


def paint_swatch(
    painter: QPainter,
    rect: QRectF,
    kind: str,
    *,
    ink: QColor | None = None,
    ground: QColor | None = None,
) -> None:
    """A sample of one of `kinds_in_legend`."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    style = BarStyle(painter, painter.font(), ink or QColor("black"), ground)
    if not isinstance(kind, SegmentKind):
        cap = 0.8 * rect.height()
        paint_sign(painter, QPointF(rect.right() - cap, rect.center().y()), cap, kind, style.ink)
    else:
        if kind is SegmentKind.KERF:
            painter.fillRect(rect, QColor(tint(COLOURS[0])))
            style.slot(QRectF(rect.center().x(), rect.top(), 0, rect.height()), 2 * style.line)
        else:
            style.texture(rect, kind)
        style.outline(rect)
    painter.restore()


def kinds_in_legend(plan: Plan) -> list[str]:
    """Signs and kinds of segment. The signs come first, as they can least be guessed."""
    saws = [plan.job.settings_for(material) for material in plan.job.materials]
    occurs = {
        SegmentKind.KERF: any(saw.kerf for saw in saws),
        SegmentKind.TRIM: any(saw.trim_start or saw.trim_end for saw in saws),
        SegmentKind.SCRAP: True,
        SegmentKind.OFFCUT: plan.offcuts,
        SegmentKind.CLAMP: any(saw.clamp for saw in saws),
    }
    return [*signs_on(plan, plan.steps), *(kind for kind in occurs if occurs[kind])]


def kind_name(kind: str) -> str:
    return segment_name(kind) if isinstance(kind, SegmentKind) else sign_name(kind)


def segment_at(rect: QRectF, plan: Plan, step: Step, point: QPointF) -> Segment | None:
    """What lies at a point of a bar that was drawn across `rect`."""
    if bar_layout.is_mitred(plan, step):
        return BarOutline(rect, plan, step).segment_at(point)
    share = (point.x() - rect.left()) / rect.width()
    return bar_layout.segment_covering(
        plan, step, math.floor(share * bar_layout.bar_length(plan, step))
    )


def _faded(colour: QColor, ground: QColor) -> str:
    return QColor(
        (colour.red() + 4 * ground.red()) // 5,
        (colour.green() + 4 * ground.green()) // 5,
        (colour.blue() + 4 * ground.blue()) // 5,
    ).name()


class _Bar:
    def __init__(
        self, style: BarStyle, rect: QRectF, shown: QRectF, plan: Plan, step: Step
    ) -> None:
        self.style, self.rect, self.plan = style, rect, plan
        self.saw = plan.job.settings_for(step.material)
        self.rest = shown_rest(plan, step)
        self.length = bar_layout.bar_length(plan, step)
        self.scale = rect.width() / self.length
        # A little beyond what is shown, so that no false edge appears there.
        self.left, self.right = shown.left() - 2 * style.line, shown.right() + 2 * style.line

    def box(self, start: int, end: int) -> QRectF:
        left = max(self.left, self.rect.left() + start * self.scale)
        right = min(self.right, self.rect.left() + end * self.scale)
        return QRectF(left, self.rect.top(), max(0.0, right - left), self.rect.height())

    def paint_end(self, end: Segment) -> None:
        box, style = self.box(end.start, end.end), self.style
        if box.isEmpty():
            return
        style.texture(box, end.kind)
        if end.kind is SegmentKind.TRIM:
            style.outline(box)
        else:
            figure = format_length(self.rest, self.plan.job.settings.unit)
            style.write_rest(box, end.kind, figure)

    def paint_runs(
        self, runs: Sequence[Run], fill_of: Callable[[int], QColor], places: bool
    ) -> tuple[CutStretch, ...]:
        fills = [(run, fill_of(run.part)) for run in runs]
        for run, fill in fills:
            self.style.painter.fillRect(self.box(run.start, run.end), fill)
        # After all the fills, which would cover part of a kerf that is drawn wider than it is.
        return tuple(
            bar_layout.stretch_of(run)
            for run, fill in fills
            if not self._paint_cuts_and_text(run, fill, places)
        )

    def _paint_cuts_and_text(self, run: Run, fill: QColor, places: bool) -> bool:
        """Its cuts and its text. False if the run shows but had no room for its length."""
        style = self.style
        if self.box(run.start, run.start + run.count * run.pitch).isEmpty():
            return True
        start, end = (round((x - self.rect.left()) / self.scale) for x in (self.left, self.right))
        # Where the cuts would merge into black, the run is one block that states its count.
        apart = run.pitch * self.scale >= 4 * style.line
        pieces = [run.piece(i) for i in (run.between(start, end) if apart else (run.count - 1,))]
        kerf, usable_end = self.saw.kerf, self.length - self.saw.trim_end
        for piece in pieces:
            if (piece.end * self.scale + self.rect.left()) <= self.right:
                slot = self.box(piece.end, min(piece.end + kerf, usable_end))
                style.slot(slot, style.line * (1.5 if kerf else 1))

        return self._name_run(run, pieces, fill, places)

    def _name_run(self, run: Run, pieces: Sequence[Segment], fill: QColor, places: bool) -> bool:
        """Each piece says what it is where it has the room, or else the run as a whole does."""
        style, job, ink = self.style, self.plan.job, QColor(ink_on(fill.name()))
        name = legible(part_name(job, run.part))
        figure = format_length(run.length, job.settings.unit)
        place = place_name(self.plan.stack_for(run.part).place) if places else ""
        if run.length * self.scale >= style.needs(figure):
            boxes = (self.box(piece.start, piece.end) for piece in pieces)
            return sum(style.write(box, name, figure, ink, place=place) for box in boxes) > 0
        whole = self.box(run.start, run.end)
        if style.write(whole, name, f"{format_number(run.count)} × {figure}", ink, fill, place):
            return True
        if place:
            style.write(whole, "", place, ink, fill)
        return False
