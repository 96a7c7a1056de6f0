"""Text with the signs for turned pieces and shared cuts. They are drawn, as fonts may lack them."""

import re
from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPolygonF

from cutstack_gui.reports.mitre_phrases import END_FOR_END, SHARED_CUT, UPSIDE_DOWN
from cutstack_gui.reports.painting.lettering import LEFT, Lettering
from cutstack_gui.reports.painting.palette import ink_on
from cutstack_gui.reports.painting.shapes import BLACK

# In heights of a capital letter.
_WIDTHS = {UPSIDE_DOWN: 1.7, END_FOR_END: 1.7, SHARED_CUT: 1.2}
_TURN_SIDE = 1.55
_SIGN = re.compile(f"([{''.join(_WIDTHS)}])")
# Half of a double arrow, along and across it, in sides of its square.
_ARROW_HEAD = ((0.13, -0.07), (0.13, -0.27), (0.44, 0.0), (0.13, 0.27), (0.13, 0.07))
_TRIANGLE = ((0.0, -0.5), (0.5, 0.5), (-0.5, 0.5))


def paint_sign(painter: QPainter, centre: QPointF, cap: float, sign: str, ink: QColor) -> None:
    """To go with capital letters that are `cap` high."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(ink)
    if sign == SHARED_CUT:
        painter.drawPolygon(QPolygonF([centre + QPointF(x, y) * cap for x, y in _TRIANGLE]))
    else:
        side = _TURN_SIDE * cap
        square = QRectF(centre.x() - side / 2, centre.y() - side / 2, side, side)
        painter.drawRoundedRect(square, side / 6, side / 6)
        arrow = [*_ARROW_HEAD, *((-along, -across) for along, across in _ARROW_HEAD)]
        corners = (QPointF(y, x) if sign == UPSIDE_DOWN else QPointF(x, y) for x, y in arrow)
        painter.setBrush(QColor(ink_on(ink.name())))
        painter.drawPolygon(QPolygonF([centre + corner * side for corner in corners]))
    painter.restore()


def signed_width(metrics: QFontMetricsF, text: str) -> float:
    return sum(_advance(metrics, chunk) for chunk in _SIGN.split(text))


def _advance(metrics: QFontMetricsF, chunk: str) -> float:
    if chunk in _WIDTHS:
        return _WIDTHS[chunk] * metrics.capHeight()
    return metrics.horizontalAdvance(chunk)


def draw_signed(
    painter: QPainter, metrics: QFontMetricsF, left: float, middle: float, text: str
) -> None:
    """One line in the painter's font and colour."""
    cap = metrics.capHeight()
    for chunk in filter(None, _SIGN.split(text)):
        width = _advance(metrics, chunk)
        if chunk in _WIDTHS:
            centre = QPointF(left + width / 2, middle)
            paint_sign(painter, centre, cap, chunk, painter.pen().color())
        else:
            painter.drawText(QPointF(left, middle + cap / 2), chunk)
        left += width


class SignedLettering(Lettering):
    """For CutStack's own figures, never for a user's text."""

    def width(self, text: str) -> float:
        return signed_width(self._metrics, text)

    def wrap(self, text: str, width: float, most: int = 4) -> list[str]:
        """At plain spaces alone, and with nothing left out."""
        lines: list[str] = []
        for word in text.split(" "):
            if lines and self.width(f"{lines[-1]} {word}") <= width:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
        return lines

    def draw(
        self,
        painter: QPainter,
        x: float,
        top: float,
        text: str | list[str],
        align: float = LEFT,
        colour: str = BLACK,
    ) -> None:
        painter.setFont(self.font)
        painter.setPen(QColor(colour))
        for at, line in enumerate([text] if isinstance(text, str) else text):
            left, middle = x - align * self.width(line), top + (at + 0.5) * self.height
            draw_signed(painter, self._metrics, left, middle, line)


@cache
def signed_lettering(points: float, bold: bool = False) -> SignedLettering:
    return SignedLettering(points, bold)
