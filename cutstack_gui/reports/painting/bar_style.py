"""The lines, textures and lettering of a drawn bar."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from cutstack_gui.i18n import tr
from cutstack_gui.reports.bar_layout import SegmentKind
from cutstack_gui.reports.painting.palette import ink_on
from cutstack_gui.reports.phrases import reads_as_figure

SLOT = "#111111"
# Between a name and its figure, in heights of the text.
_GAP = 0.4


def segment_name(kind: SegmentKind) -> str:
    return {
        SegmentKind.PIECE: tr("Piece"),
        SegmentKind.KERF: tr("Kerf"),
        SegmentKind.TRIM: tr("Trim"),
        SegmentKind.SCRAP: tr("Scrap"),
        SegmentKind.OFFCUT: tr("Offcut"),
        SegmentKind.WEDGE: tr("Scrap beside a mitre"),
        SegmentKind.CLAMP: tr("Clamp"),
    }[kind]


class BarStyle:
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
        self.painter.fillRect(box.adjusted(-grow, 0, grow, 0), QColor(SLOT))

    def texture(self, box: QRectF, kind: SegmentKind) -> None:
        if kind is SegmentKind.TRIM:
            self.painter.fillRect(box, QColor("#8C8C8C"))
            self._hatch(box, QColor(SLOT), self.text_height / 3.5, (1, -1))
        elif kind is SegmentKind.SCRAP:
            self._hatch(box, QColor("#8C8C8C"), self.text_height / 2.2, (1,))
        elif kind is SegmentKind.OFFCUT:
            self.painter.setPen(QPen(QColor("#8C8C8C"), self.line, Qt.PenStyle.DashLine))
            for share in (0.25, 0.5, 0.75):
                y = box.top() + share * box.height()
                self.painter.drawLine(QLineF(box.left(), y, box.right(), y))
        elif kind is SegmentKind.CLAMP:
            # Two jaws, which leave in sight whatever they hold.
            jaw = min(self.text_height / 4, box.height() / 4)
            for top in box.top(), box.bottom() - jaw:
                self.painter.fillRect(QRectF(box.left(), top, box.width(), jaw), self.ink)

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
        gap = self.text_height * _GAP
        name = self._shortened(name, place, self._room_for_name(box, figure))
        name_width = self.metrics[False].horizontalAdvance(name)
        x, y = box.center().x(), box.center().y()
        if name and self._is_stacked(box):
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

    def write_rest(self, box: QRectF, kind: SegmentKind, figure: str) -> None:
        """Its word whole or not at all, since the texture says the same."""
        name = segment_name(kind)
        fits = self.metrics[False].horizontalAdvance(name) <= self._room_for_name(box, figure)
        self.write(box, name if fits else "", figure, self.ink, self.ground)

    def _is_stacked(self, box: QRectF) -> bool:
        return box.height() >= 1.9 * self.text_height

    def _room_for_name(self, box: QRectF, figure: str) -> float:
        if self._is_stacked(box):
            return box.width() - self.text_height * 0.3
        return box.width() - self.needs(figure) - self.text_height * _GAP

    def _shortened(self, name: str, place: str, room: float) -> str:
        if place:
            choices = (f"{place} · {name}", place)
            return next(
                (c for c in choices if self.metrics[False].horizontalAdvance(c) <= room), ""
            )
        # Labels tend to differ at their end, so it is the middle that goes.
        short = self.metrics[False].elidedText(name, Qt.TextElideMode.ElideMiddle, room)
        # Half a number would name another part, and a number alone would be a count or a length.
        # The space before it must stay too, or "Pa…19" could be part 1019.
        number = name[len(name.rstrip("0123456789./”").removesuffix(" ")) :]
        is_clear = len(short) > 4 and short.endswith(number) and not reads_as_figure(short)
        return short if short == name or is_clear else ""
