"""Draws the pieces of a mitred bar in their shapes, and their angles and signs below them."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainterPath, QPolygonF

from cutstack_gui.i18n import format_number
from cutstack_gui.lengths import format_length
from cutstack_gui.reports import bar_layout
from cutstack_gui.reports.bar_layout import CutStretch, SegmentKind
from cutstack_gui.reports.mitre_phrases import (
    shown_rest,
)
from cutstack_gui.reports.painting.angle_band import AngleBand
from cutstack_gui.reports.painting.bar_outline import BarOutline, Face
from cutstack_gui.reports.painting.bar_style import SLOT, BarStyle
from cutstack_gui.reports.painting.fonts import legible
from cutstack_gui.reports.painting.palette import ink_on
from cutstack_gui.reports.phrases import part_name
from solver import Plan, Step, place_name

_NARROWEST = 5  # in lines: the cuts of narrower pieces would merge into black


class MitredBar:
    """`box` is the part of the bar's `rect` that shows."""

    def __init__(self, style: BarStyle, rect: QRectF, box: QRectF, plan: Plan, step: Step) -> None:
        self._style, self._box, self._plan, self._step = style, box, plan, step
        self._outline = outline = BarOutline(rect, plan, step)
        self._scale = rect.width() / bar_layout.bar_length(plan, step)
        near = outline.between(box.left() - outline.reach, box.right() + outline.reach)
        # Each with the pieces that are drawn one by one. With none, it is drawn as a block.
        self._stretches = [
            (each, self._apart(each, near))
            for each in bar_layout.stretches_of(plan, step)
            if each.first < near.stop and each.first + each.count > near.start
        ]

    def _apart(self, stretch: CutStretch, near: range) -> range:
        pitch = (stretch.end - stretch.start) / stretch.count * self._scale
        if pitch < _NARROWEST * self._style.line:
            return range(0)
        return range(max(stretch.first, near.start), min(stretch.first + stretch.count, near.stop))

    def paint(self, fill_of: Callable[[int], QColor], places: bool) -> tuple[CutStretch, ...]:
        """Gives the stretches that show but had no room for their length."""
        painter, outline = self._style.painter, self._outline
        painter.save()
        painter.setClipRect(self._box, Qt.ClipOperation.IntersectClip)
        joints = {0, len(outline.pieces)}
        for _, pieces in self._stretches:
            joints.update(pieces, [pieces.stop] if pieces else [])
        self._paint_scrap(sorted(joints))
        self._paint_rest()
        self._paint_pieces(fill_of)
        self._paint_cuts(sorted(joints))
        unnamed = tuple(
            stretch
            for stretch, pieces in self._stretches
            if not self._name(stretch, pieces, fill_of, places)
        )
        painter.restore()
        return unnamed

    def _between(self, left: Face, right: Face) -> QPolygonF:
        # Qt's rasteriser is not made for the millions of pixels of a zoomed bar.
        box, beyond = self._box, 2 * self._outline.reach
        least, most, top, bottom = (
            box.left() - beyond,
            box.right() + beyond,
            box.top(),
            box.bottom(),
        )
        corners = (left.top, top), (right.top, top), (right.bottom, bottom), (left.bottom, bottom)
        return QPolygonF([QPointF(min(max(x, least), most), y) for x, y in corners])

    def _across(self, left: float, right: float) -> QRectF:
        box = self._box
        left, right = max(left, box.left()), min(right, box.right())
        return QRectF(left, box.top(), max(0.0, right - left), box.height())

    def _texture(self, shapes: list[tuple[Face, Face]], kind: SegmentKind) -> None:
        path, painter = QPainterPath(), self._style.painter
        for left, right in shapes:
            path.addPolygon(self._between(left, right))
            path.closeSubpath()
        painter.save()
        painter.setClipPath(path, Qt.ClipOperation.IntersectClip)
        self._style.texture(path.boundingRect().intersected(self._box), kind)
        painter.restore()

    def _paint_scrap(self, joints: list[int]) -> None:
        pieces = self._outline.pieces
        apart = (self._outline.joint(at) for at in joints[:-1] if not pieces[at].shares_cut)
        self._texture([(joint.before, joint.after) for joint in apart], SegmentKind.SCRAP)

    def _paint_rest(self) -> None:
        plan, step, style, outline = self._plan, self._step, self._style, self._outline
        kind, end = bar_layout.rest_kind(plan, step), outline.usable_end
        face = Face(*(min(x, end) for x in outline.rest_face()))
        self._texture([(face, Face(end, end))], kind)
        if rest := shown_rest(plan, step):
            figure = format_length(rest, plan.job.settings.unit)
            style.write_rest(self._across(max(face), end), kind, figure)

    def _paint_pieces(self, fill_of: Callable[[int], QColor]) -> None:
        painter, outline = self._style.painter, self._outline
        painter.setPen(Qt.PenStyle.NoPen)
        filled_to, line = self._box.left(), self._style.line
        for stretch, pieces in self._stretches:
            start, end = outline.x_of(stretch.start), outline.x_of(stretch.end)
            if end - start >= line:
                painter.setBrush(fill_of(stretch.part))
                for left, right in [outline.faces(at) for at in pieces] or [self._ends(stretch)]:
                    painter.drawPolygon(self._between(left, right))
            elif end > filled_to:
                # No slant would show, and there may be thousands: one stands for a line's width.
                start, filled_to = max(start, filled_to), max(start, filled_to) + line
                painter.fillRect(self._across(start, filled_to), fill_of(stretch.part))

    def _ends(self, stretch: CutStretch) -> tuple[Face, Face]:
        last = stretch.first + stretch.count - 1
        return self._outline.faces(stretch.first)[0], self._outline.faces(last)[1]

    def _paint_cuts(self, joints: list[int]) -> None:
        painter, outline, pieces = self._style.painter, self._outline, self._outline.pieces
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(SLOT))
        for at in joints:
            joint = outline.joint(at)
            if at < len(pieces) and pieces[at].shares_cut:
                self._paint_cut(joint.before, joint.cut_before)
                continue
            if at:
                self._paint_cut(joint.before, joint.cut_before)
            if at < len(pieces):
                self._paint_cut(joint.after.moved(-joint.cut_after), joint.cut_after)

    def _paint_cut(self, face: Face, width: float) -> None:
        slant = abs(face.top - face.bottom) / self._box.height()
        grow = max(0.0, 1.5 * self._style.line * (1 + slant**2) ** 0.5 - width) / 2
        self._style.painter.drawPolygon(self._between(face.moved(-grow), face.moved(width + grow)))

    def _room(self, left: Face, right: Face) -> QRectF:
        """For text, which keeps to the middle of the bar's height."""
        depth = max(0.0, 0.5 - 0.7 * self._style.text_height / self._box.height())
        depths = depth, 1 - depth
        return self._across(max(map(left.at, depths)), min(map(right.at, depths)))

    def _name(
        self, stretch: CutStretch, pieces: range, fill_of: Callable[[int], QColor], places: bool
    ) -> bool:
        """Each piece says what it is where it has the room, or else the stretch as a whole does."""
        style, job, outline = self._style, self._plan.job, self._outline
        start, end = outline.x_of(stretch.start), outline.x_of(stretch.end)
        width = min(end, self._box.right()) - max(start, self._box.left())
        if width < style.text_height / 2:
            return width <= 0
        fill, name = fill_of(stretch.part), legible(part_name(job, stretch.part))
        ink = QColor(ink_on(fill.name()))
        figure = format_length(job.parts[stretch.part].length, job.settings.unit)
        place = place_name(self._plan.stack_for(stretch.part).place) if places else ""
        rooms = (self._room(*outline.faces(piece)) for piece in pieces)
        if sum(style.write(room, name, figure, ink, place=place) for room in rooms):
            return True
        whole = self._room(*self._ends(stretch))
        if style.write(whole, name, f"{format_number(stretch.count)} × {figure}", ink, fill, place):
            return True
        if place:
            style.write(whole, "", place, ink, fill)
        return False

    def paint_angles(self, height: float) -> None:
        """In a band of this height below the bar."""
        band = AngleBand(self._style, self._outline, self._box, height)
        band.paint(index for _, pieces in self._stretches for index in pieces)
