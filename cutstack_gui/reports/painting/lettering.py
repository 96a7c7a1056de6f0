"""Plain text on a page. Pages are laid out in tenths of a millimetre, whatever the device."""

from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QTextLayout, QTextOption

from cutstack_gui.reports.painting.fonts import legible, load_fonts
from cutstack_gui.reports.painting.shapes import BLACK

MM = 10
LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
_POINT = 25.4 * MM / 72


class Lettering:
    """One size and weight. Without hinting, it measures the same on screen, printer and PDF."""

    def __init__(self, points: float, bold: bool) -> None:
        self.font = QFont(load_fonts())
        self.font.setPixelSize(round(points * _POINT))
        self.font.setBold(bold)
        self.font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        # A search of the PDF for "Profile" would miss the joined f and i.
        self.font.setFeature(QFont.Tag("liga"), 0)
        self._metrics = QFontMetricsF(self.font)
        self.height = 1.22 * self.font.pixelSize()

    def width(self, text: str) -> float:
        return self._metrics.horizontalAdvance(legible(text))

    def shorten(self, text: str, width: float) -> str:
        if self.width(text) <= width:
            return text
        return self._metrics.elidedText(legible(text), Qt.TextElideMode.ElideMiddle, width)

    def wrap(self, text: str, width: float, most: int = 4) -> list[str]:
        """At least one line. What is beyond `most` lines goes from the middle of the last."""
        if self.width(text) <= width:
            return [text]
        text, option = legible(text), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout = QTextLayout(text, self.font)
        layout.setTextOption(option)
        layout.beginLayout()
        starts: list[int] = []
        while len(starts) < most and (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            starts.append(2 * line.textStart())
        layout.endLayout()
        # Qt counts in UTF-16.
        units = text.encode("utf-16-le", "replace")
        ends = [*starts[1:], len(units)]
        lines = [units[a:b].decode("utf-16-le").strip() for a, b in zip(starts, ends, strict=True)]
        return [*lines[:-1], self.shorten(lines[-1], width)]

    def draw(
        self,
        painter: QPainter,
        x: float,
        top: float,
        text: str | list[str],
        align: float = LEFT,
        colour: str = BLACK,
    ) -> None:
        """One line or several, with their left edge, centre or right edge at `x`."""
        painter.setFont(self.font)
        painter.setPen(QColor(colour))
        baseline = top + (self.height + self._metrics.capHeight()) / 2
        for line in [text] if isinstance(text, str) else text:
            if line:
                left = x - align * self.width(line) if align else x
                painter.drawText(QPointF(left, baseline), legible(line))
            baseline += self.height

    def centre(self, painter: QPainter, box: QRectF, text: str, colour: str = BLACK) -> None:
        middle = box.center()
        self.draw(painter, middle.x(), middle.y() - self.height / 2, text, CENTRE, colour)


@cache
def lettering(points: float, bold: bool = False) -> Lettering:
    return Lettering(points, bold)


def fitted(
    text: str, width: float, height: float, points: float, bold: bool = False
) -> tuple[Lettering, list[str]]:
    """The largest lettering up to `points` in which the whole text fits a box, and its lines."""
    size = max(5.0, min(int(2 * points), int(2 * height / (1.22 * _POINT))) / 2)
    while True:
        style = lettering(size, bold)
        room = max(1, int(height / style.height))
        lines = style.wrap(text, width, room + 1)
        if len(lines) <= room:
            return style, lines
        if size <= 5:
            return style, style.wrap(text, width, room)
        size -= 0.5 if size <= 10 else 1
