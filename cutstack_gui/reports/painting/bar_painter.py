"""Draws one bar to scale, for the screen and for paper.

Colour is never the only cue: pieces carry their text, a kerf is a black slot, a trim is
cross-hatched, scrap is hatched one way, and an offcut is dashed lengthwise.
"""

import math
from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.lengths import format_length
from cutstack_gui.reports import bar_layout
from cutstack_gui.reports.bar_layout import Run, Segment, SegmentKind
from cutstack_gui.reports.painting.fonts import legible
from cutstack_gui.reports.painting.palette import COLOURS, ink_on, part_colours, tint
from cutstack_gui.reports.phrases import part_name
from solver import Plan, Step, place_name

_SLOT = "#111111"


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
) -> tuple[Run, ...]:
    """Draw the step's bar across `rect`, and return the runs that were too narrow for any text.

    `ink` and `ground` are the text and background colours around it (black on white by default).
    Parts other than `highlight` fade. Only what reaches into `visible` is drawn, and
    text stays inside it. `places` adds each piece's place; `pale` is for paper.
    """
    shown = rect if visible is None else rect.intersected(visible)
    if shown.isEmpty():
        return ()
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    style = _BarStyle(painter, font or painter.font(), ink or QColor("black"), ground)
    bar = _Bar(style, rect, shown, plan, step)
    painter.fillRect(bar.box(0, bar.length), style.ground)
    for end in bar_layout.ends_of(plan, step):
        bar.paint_end(end)
    fills, colours = {}, part_colours(plan.job)
    for run in bar_layout.runs_of(plan, step):
        colour = tint(colours[run.part]) if pale else colours[run.part]
        if highlight is not None and run.part != highlight:
            colour = _faded(QColor(colour), style.ground)
        fills[run] = QColor(colour)
        painter.fillRect(bar.box(run.start, run.end), fills[run])
    # After all the fills, which would cover part of a kerf that is drawn wider than it is.
    unnamed = tuple(
        run for run, fill in fills.items() if not bar.paint_cuts_and_text(run, fill, places)
    )
    style.outline(bar.box(0, bar.length))
    painter.restore()
    return unnamed


def paint_swatch(
    painter: QPainter,
    rect: QRectF,
    kind: SegmentKind,
    *,
    ink: QColor | None = None,
    ground: QColor | None = None,
) -> None:
    """A sample of how a kerf, a trim or a rest is drawn, for a legend."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    style = _BarStyle(painter, painter.font(), ink or QColor("black"), ground)
    if kind is SegmentKind.KERF:
        painter.fillRect(rect, QColor(tint(COLOURS[0])))
        style.slot(QRectF(rect.center().x(), rect.top(), 0, rect.height()), 2 * style.line)
    else:
        style.texture(rect, kind)
    style.outline(rect)
    painter.restore()


def kinds_in_legend(plan: Plan) -> list[SegmentKind]:
    saw = plan.job.settings
    occurs = {
        SegmentKind.KERF: saw.kerf,
        SegmentKind.TRIM: saw.trim_start or saw.trim_end,
        SegmentKind.SCRAP: True,
        SegmentKind.OFFCUT: plan.offcuts,
    }
    return [kind for kind in occurs if occurs[kind]]


def kind_name(kind: SegmentKind) -> str:
    return {
        SegmentKind.PIECE: tr("Piece"),
        SegmentKind.KERF: tr("Kerf"),
        SegmentKind.TRIM: tr("Trim"),
        SegmentKind.SCRAP: tr("Scrap"),
        SegmentKind.OFFCUT: tr("Offcut"),
    }[kind]


def segment_at(rect: QRectF, plan: Plan, step: Step, x: float) -> Segment | None:
    """What lies at `x` of a bar that was drawn across `rect`."""
    share = (x - rect.left()) / rect.width()
    return bar_layout.segment_covering(
        plan, step, math.floor(share * bar_layout.bar_length(plan, step))
    )


def _faded(colour: QColor, ground: QColor) -> str:
    return QColor(
        (colour.red() + 4 * ground.red()) // 5,
        (colour.green() + 4 * ground.green()) // 5,
        (colour.blue() + 4 * ground.blue()) // 5,
    ).name()


class _BarStyle:
    """Lines, textures and text, all sized from the font so that they suit any device."""

    def __init__(self, painter: QPainter, font: QFont, ink: QColor, ground: QColor | None) -> None:
        self.painter, self.ink = painter, ink
        self.ground = ground or QColor(ink_on(ink.name()))
        self.fonts = QFont(font), QFont(font)
        self.fonts[True].setBold(True)
        self.metrics = [QFontMetricsF(each, painter.device()) for each in self.fonts]
        self.text_height = self.metrics[0].height()
        self.line = max(1.0, self.text_height / 18)

    def outline(self, box: QRectF) -> None:
        self.painter.setPen(QPen(self.ink, self.line))
        self.painter.setBrush(Qt.BrushStyle.NoBrush)
        self.painter.drawRect(box)

    def slot(self, box: QRectF, least: float) -> None:
        grow = max(0.0, least - box.width()) / 2
        self.painter.fillRect(box.adjusted(-grow, 0, grow, 0), QColor(_SLOT))

    def texture(self, box: QRectF, kind: SegmentKind) -> None:
        if kind is SegmentKind.TRIM:
            self.painter.fillRect(box, QColor("#8C8C8C"))
            self._hatch(box, QColor(_SLOT), self.text_height / 3.5, (1, -1))
        elif kind is SegmentKind.SCRAP:
            self._hatch(box, QColor("#8C8C8C"), self.text_height / 2.2, (1,))
        elif kind is SegmentKind.OFFCUT:
            self.painter.setPen(QPen(QColor("#8C8C8C"), self.line, Qt.PenStyle.DashLine))
            for share in (0.25, 0.5, 0.75):
                y = box.top() + share * box.height()
                self.painter.drawLine(QLineF(box.left(), y, box.right(), y))

    def _hatch(self, box: QRectF, colour: QColor, gap: float, slopes: Sequence[int]) -> None:
        # Real lines: Qt's pattern brushes turn into bitmaps in a PDF.
        lines = []
        for index in range(math.ceil((box.width() + box.height()) / gap)):
            foot = box.left() - box.height() + (index + 0.5) * gap
            low, high = max(0.0, box.left() - foot), min(box.height(), box.right() - foot)
            for slope in slopes if low < high else ():
                base = box.bottom() if slope > 0 else box.top()
                lines.append(
                    QLineF(foot + low, base - slope * low, foot + high, base - slope * high)
                )
        self.painter.setPen(QPen(colour, self.line * 0.8))
        self.painter.drawLines(lines)

    def needs(self, figure: str) -> float:
        return self.metrics[True].horizontalAdvance(figure) + self.text_height * 0.3

    def write(
        self,
        box: QRectF,
        name: str,
        figure: str,
        ink: QColor,
        backing: QColor | None = None,
        place: str = "",
    ) -> bool:
        """Centre a bold figure and as much of a name as fits. False if the figure does not."""
        room = box.width() - self.text_height * 0.3
        figure_width = self.metrics[True].horizontalAdvance(figure)
        if figure_width > room or box.height() < self.text_height * 0.9:
            return False
        stacked = box.height() >= 1.9 * self.text_height
        gap = self.text_height * 0.4
        name = self._shortened(name, place, room if stacked else room - figure_width - gap)
        name_width = self.metrics[False].horizontalAdvance(name)
        x, y = box.center().x(), box.center().y()
        if name and stacked:
            rise = self.text_height * 0.48
            spots = (x - name_width / 2, y - rise), (x - figure_width / 2, y + rise)
        else:
            lead = name_width + gap if name else 0
            left = x - (lead + figure_width) / 2
            spots = (left, y), (left + lead, y)
        self.painter.setPen(ink)
        texts = zip((name, figure), (name_width, figure_width), spots, self.fonts, strict=True)
        for text, width, (left, middle), font in texts:
            if text and backing is not None:
                plate = QRectF(left, middle - self.text_height / 2, width, self.text_height)
                self.painter.fillRect(plate.adjusted(-gap / 3, 0, gap / 3, 0), backing)
            self.painter.setFont(font)
            self.painter.drawText(QPointF(left, middle + self.metrics[0].capHeight() / 2), text)
        return True

    def _shortened(self, name: str, place: str, room: float) -> str:
        if place:
            choices = (f"{place} · {name}", place)
            return next(
                (c for c in choices if self.metrics[False].horizontalAdvance(c) <= room), ""
            )
        # Labels tend to differ at their end, so it is the middle that goes.
        short = self.metrics[False].elidedText(name, Qt.TextElideMode.ElideMiddle, room)
        return short if short == name or len(short) > 4 else ""


class _Bar:
    def __init__(
        self, style: _BarStyle, rect: QRectF, shown: QRectF, plan: Plan, step: Step
    ) -> None:
        self.style, self.rect, self.plan = style, rect, plan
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
            figure = format_length(end.length, self.plan.job.settings.unit)
            style.write(box, kind_name(end.kind), figure, style.ink, style.ground)

    def paint_cuts_and_text(self, run: Run, fill: QColor, places: bool) -> bool:
        """Its cuts and its text. False if the run shows but had no room for its length."""
        style, job = self.style, self.plan.job
        if self.box(run.start, run.start + run.count * run.pitch).isEmpty():
            return True
        start, end = (round((x - self.rect.left()) / self.scale) for x in (self.left, self.right))
        # Where the cuts would merge into black, the run is one block that states its count.
        apart = run.pitch * self.scale >= 4 * style.line
        pieces = [run.piece(i) for i in (run.between(start, end) if apart else (run.count - 1,))]
        kerf, usable_end = job.settings.kerf, self.length - job.settings.trim_end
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
