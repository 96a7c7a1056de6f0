"""Paints a scene: the heading, the bar, the cues, the pieces, the places and the next step."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.painting.bar_painter import paint_bar
from cutstack_gui.window.run.pen import CENTRE, RIGHT, Pen, screen_unit
from cutstack_gui.window.run.scene import Notice, Scene, Tone
from cutstack_gui.window.run.tiles import paint_pieces, paint_places
from solver import Step


class Board(QWidget):
    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.show_scene(scene)

    def show_scene(self, scene: Scene, *, planning: bool = False) -> None:
        self.scene = scene
        self._notices = (
            [Notice(Tone.PLAIN, tr("Planning the rest…"))] if planning else scene.notices()
        )
        self.setAccessibleName(" · ".join(filter(None, self._headings())))
        self.setAccessibleDescription("\n".join(self._spoken()))
        self.update()

    def _headings(self) -> tuple[str, str, str]:
        scene = self.scene
        if scene.step is None:
            return tr("All bars of this plan are cut"), "", ""
        steps, bars = format_number(scene.plan.setups), format_number(scene.step.repeat)
        return (
            tr("Step {step} of {total}", step=format_number(scene.step_index + 1), total=steps),
            tr("Bar {bar} of {total}", bar=format_number(scene.bar_index + 1), total=bars),
            scene.bar_name(scene.step),
        )

    def _spoken(self) -> list[str]:
        """What is painted, for a screen reader."""
        scene = self.scene
        return [
            *(notice.text for notice in self._notices),
            *(f"{row.amount} {row.name} {row.place}".strip() for row in scene.pieces()),
            *(f"{p.letter}: {p.name} {p.count} / {p.total}" for p in scene.places() if p.total),
            *([scene.next_text()] if scene.step else []),
        ]

    def paintEvent(self, event: QPaintEvent) -> None:
        window, scene = self.window(), self.scene
        with QPainter(self) as painter:
            pen = Pen(painter, self.palette(), screen_unit(window.width(), window.height()))
            room = QRectF(self.rect()).adjusted(2, 0, -2, -2)
            self._paint_heading(pen, _top(pen, room, 58))
            if scene.step:
                self._paint_bar(pen, _top(pen, room, 100), scene.step, 29)
                self._paint_next(pen, _bottom(pen, room, 40))
            if self._notices:
                self._paint_notices(pen, room)
            if scene.step:
                half = (room.width() + 20 * pen.unit) / 2
                paint_pieces(pen, room.adjusted(0, 0, -half, 0), scene.pieces())
                room.adjust(half, 0, 0, 0)
            paint_places(pen, room, scene.places())

    def _paint_heading(self, pen: Pen, box: QRectF) -> None:
        step, bar, stock = self._headings()
        if not bar:
            pen.figure(box, step, 50 * pen.unit)
            return
        share = box.width() * 0.3
        left = box.left() + pen.words(
            box.adjusted(0, 0, share - box.width(), 0), step, 46 * pen.unit
        )
        bar_box = QRectF(left + 30 * pen.unit, box.top(), share, box.height())
        box.setLeft(bar_box.left() + pen.figure(bar_box, bar, 46 * pen.unit) + 30 * pen.unit)
        pen.figure(box, stock, 46 * pen.unit, None, RIGHT)

    def _paint_bar(self, pen: Pen, box: QRectF, step: Step, size: float) -> None:
        font, plan = pen.font(size * pen.unit), self.scene.plan
        paint_bar(
            pen.painter, box, plan, step, font=font, ink=pen.ink, ground=pen.ground, places=True
        )

    def _paint_notices(self, pen: Pen, room: QRectF) -> None:
        """Two to a line, so that they leave room for the places."""
        for first in range(0, len(self._notices), 2):
            line, gap = _top(pen, room, 50), 6 * pen.unit
            pair = self._notices[first : first + 2]
            widths = [pen.width(notice.text, 32, bold=True) + 60 for notice in pair]
            scale = (line.width() - gap * (len(pair) - 1)) / sum(widths)
            for notice, width in zip(pair, widths, strict=True):
                line.setWidth(width * scale)
                ink, ground = pen.colours(notice.tone)
                pen.plate(line, ground, None if notice.tone is Tone.PLAIN else ink, 2)
                text = line.adjusted(2 * gap, 0, -2 * gap, 0)
                pen.figure(text, notice.text, 32 * pen.unit, ink, CENTRE)
                line.moveLeft(line.right() + gap)

    def _paint_next(self, pen: Pen, box: QRectF) -> None:
        half = (box.width() + 20 * pen.unit) / 2
        pen.words(box.adjusted(0, 0, -half, 0), self.scene.next_text(), 30 * pen.unit)
        if self.scene.next_step:
            self._paint_bar(pen, box.adjusted(half, 0, 0, 0), self.scene.next_step, 15)


def _top(pen: Pen, room: QRectF, height: float) -> QRectF:
    """Take a band off the top of `room`."""
    band = QRectF(room.left(), room.top(), room.width(), height * pen.unit)
    room.setTop(band.bottom() + 9 * pen.unit)
    return band


def _bottom(pen: Pen, room: QRectF, height: float) -> QRectF:
    band = QRectF(room.left(), room.bottom() - height * pen.unit, room.width(), height * pen.unit)
    room.setBottom(band.top() - 9 * pen.unit)
    return band
