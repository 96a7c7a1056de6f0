"""Paints the state of the run: the heading, bar, prompts, pieces, places and next step."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from cutstack_gui.cutting import bars_before, step_text
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.bar_layout import is_mitred
from cutstack_gui.reports.mitre_phrases import key_to, turn_name
from cutstack_gui.reports.painting.bar_painter import paint_bar
from cutstack_gui.window.run.scaled_painter import CENTRE, RIGHT, ScaledPainter, screen_zoom
from cutstack_gui.window.run.state import PieceRow, Prompt, RunState, Urgency
from cutstack_gui.window.run.tiles import paint_pieces, paint_places
from solver import Step

_ANGLES = 32


class RunDisplay(QWidget):
    def __init__(self, state: RunState) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.show_state(state)

    def show_state(self, state: RunState, *, planning: bool = False) -> None:
        self.state = state
        self._prompts = (
            [Prompt(Urgency.PLAIN, tr("Planning the rest…"))] if planning else state.prompts()
        )
        self.setAccessibleName(" · ".join(filter(None, self._headings())))
        self.setAccessibleDescription("\n".join(self._spoken()))
        self.update()

    def _headings(self) -> tuple[str, str, str]:
        state = self.state
        if state.step is None:
            return tr("All bars of this plan are cut"), "", ""
        step, last = (step_text(state.plan, at) for at in (state.step_index, state.plan.setups - 1))
        counts = state.bar_index + 1, state.step.repeat
        bar, bars = (format_number(bars_before(state.step) + count) for count in counts)
        return (
            tr("Step {step} of {total}", step=step, total=last),
            tr("Bar {bar} of {total}", bar=bar, total=bars),
            state.bar_name(state.step),
        )

    def _spoken(self) -> list[str]:
        """What is painted, for a screen reader."""
        state = self.state
        return [
            *(prompt.text for prompt in self._prompts),
            *map(_spoken_row, state.pieces()),
            *([key_to(state.signs)] if state.signs else []),
            *(f"{p.letter}: {p.name} {p.count} / {p.total}" for p in state.places() if p.total),
            *([state.next_text()] if state.step else []),
        ]

    def paintEvent(self, event: QPaintEvent) -> None:
        window, state = self.window(), self.state
        zoom = screen_zoom(window.width(), window.height())
        with QPainter(self) as qt_painter:
            painter = ScaledPainter(qt_painter, self.palette(), zoom)
            room = QRectF(self.rect()).adjusted(2, 0, -2, -2)
            self._paint_heading(painter, _top(painter, room, 58))
            if state.step:
                angles = _ANGLES if is_mitred(state.plan, state.step) else 0
                bar = _top(painter, room, 100 + angles / 2)
                self._paint_bar(painter, bar, state.step, 29, angles)
                self._paint_next(painter, _bottom(painter, room, 40))
            if self._prompts:
                self._paint_prompts(painter, room)
            if state.step:
                half = (room.width() + 20 * painter.zoom) / 2
                pieces = room.adjusted(0, 0, -half, 0)
                if state.signs:
                    key = _bottom(painter, pieces, 22)
                    painter.signed(key, key_to(state.signs), 20 * painter.zoom)
                paint_pieces(painter, pieces, state.pieces())
                room.adjust(half, 0, 0, 0)
            paint_places(painter, room, state.places())

    def _paint_heading(self, painter: ScaledPainter, box: QRectF) -> None:
        step, bar, stock = self._headings()
        if not bar:
            painter.figure(box, step, 50 * painter.zoom)
            return
        share, size, gap = box.width() * 0.3, 46 * painter.zoom, 30 * painter.zoom
        left = box.left() + painter.words(box.adjusted(0, 0, share - box.width(), 0), step, size)
        bar_box = QRectF(left + gap, box.top(), share, box.height())
        box.setLeft(bar_box.left() + painter.figure(bar_box, bar, size) + gap)
        painter.figure(box, stock, size, None, RIGHT)

    def _paint_bar(
        self, painter: ScaledPainter, box: QRectF, step: Step, size: float, angles: float = 0
    ) -> None:
        font, plan = painter.font(size * painter.zoom), self.state.plan
        target, ink, ground = painter.qt_painter, painter.ink, painter.ground
        angles *= painter.zoom
        bar = box.adjusted(0, 0, 0, -angles)
        paint_bar(
            target, bar, plan, step, font=font, ink=ink, ground=ground, places=True, angles=angles
        )

    def _paint_prompts(self, painter: ScaledPainter, room: QRectF) -> None:
        """Two to a line, so that they leave room for the places."""
        for first in range(0, len(self._prompts), 2):
            line, gap = _top(painter, room, 50), 6 * painter.zoom
            pair = self._prompts[first : first + 2]
            widths = [painter.width(prompt.text, 32, bold=True) + 60 for prompt in pair]
            scale = (line.width() - gap * (len(pair) - 1)) / sum(widths)
            for prompt, width in zip(pair, widths, strict=True):
                line.setWidth(width * scale)
                ink, ground = painter.colours(prompt.urgency)
                painter.box(line, ground, None if prompt.urgency is Urgency.PLAIN else ink, 2)
                text = line.adjusted(2 * gap, 0, -2 * gap, 0)
                painter.figure(text, prompt.text, 32 * painter.zoom, ink, CENTRE)
                line.moveLeft(line.right() + gap)

    def _paint_next(self, painter: ScaledPainter, box: QRectF) -> None:
        half = (box.width() + 20 * painter.zoom) / 2
        painter.words(box.adjusted(0, 0, -half, 0), self.state.next_text(), 30 * painter.zoom)
        if self.state.next_step:
            self._paint_bar(painter, box.adjusted(half, 0, 0, 0), self.state.next_step, 15)


def _spoken_row(row: PieceRow) -> str:
    lying = row.angles, turn_name(row.turn)
    words = row.numbers, row.amount, *lying, row.name, " · ".join(row.urgency), row.place
    return " ".join(filter(None, words))


def _top(painter: ScaledPainter, room: QRectF, height: float) -> QRectF:
    """Take a band off the top of `room`."""
    band = QRectF(room.left(), room.top(), room.width(), height * painter.zoom)
    room.setTop(band.bottom() + 9 * painter.zoom)
    return band


def _bottom(painter: ScaledPainter, room: QRectF, height: float) -> QRectF:
    height *= painter.zoom
    band = QRectF(room.left(), room.bottom() - height, room.width(), height)
    room.setBottom(band.top() - 9 * painter.zoom)
    return band
