"""Large lettering and plain shapes that fit themselves to the room there is."""

from collections.abc import Iterator
from math import ceil

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPalette, QPen

from cutstack_gui.reports.painting.signs import draw_signed, signed_width
from cutstack_gui.window.common.theme import error_colours, warning_colours
from cutstack_gui.window.run.state import Urgency

LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
_SMALLEST_SHARE = 0.62


def screen_zoom(width: float, height: float) -> float:
    """The view is drawn for 1366 × 768, and everything in it grows with the screen."""
    return min(width / 1366, height / 768)


def grid(area: QRectF, count: int, best: QSizeF, gap: float, *, down: bool) -> Iterator[QRectF]:
    """`count` cells, in as many columns as bring each closest to the size `best`."""

    def size(columns: int) -> QSizeF:
        rows = ceil(count / columns)
        return QSizeF((area.width() + gap) / columns - gap, (area.height() + gap) / rows - gap)

    def fit(columns: int) -> float:
        cell = size(columns)
        return min(cell.width() / best.width(), cell.height() / best.height(), 1.0)

    columns = max(range(1, count + 1), key=fit, default=1)
    for index in range(count):
        cell = size(columns)
        cell.setHeight(min(cell.height(), 1.4 * best.height()))
        row, column = divmod(index, ceil(count / columns))[::-1] if down else divmod(index, columns)
        corner = QPointF(column * (cell.width() + gap), row * (cell.height() + gap))
        yield QRectF(area.topLeft() + corner, cell)


class ScaledPainter:
    def __init__(self, qt_painter: QPainter, palette: QPalette, zoom: float) -> None:
        self.qt_painter, self.palette, self.zoom = qt_painter, palette, zoom
        self.ink = palette.color(QPalette.ColorRole.Text)
        self.faint = palette.color(QPalette.ColorRole.PlaceholderText)
        self.ground = palette.color(QPalette.ColorRole.Base)
        self.edge = palette.color(QPalette.ColorRole.Mid)
        self.accent = palette.color(QPalette.ColorRole.Highlight)
        self.on_accent = palette.color(QPalette.ColorRole.HighlightedText)
        self._font = qt_painter.font()
        qt_painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def colours(self, urgency: Urgency) -> tuple[QColor, QColor]:
        """Ink and background."""
        if urgency is Urgency.PLAIN:
            return self.on_accent, self.accent
        return (error_colours if urgency is Urgency.PROBLEM else warning_colours)(self.palette)

    def font(self, size: float, *, bold: bool = False) -> QFont:
        font = QFont(self._font)
        font.setPixelSize(max(1, int(size)))
        font.setBold(bold)
        return font

    def width(self, text: str, size: float, *, bold: bool = False) -> float:
        return QFontMetricsF(self.font(size, bold=bold)).horizontalAdvance(text)

    def box(self, box: QRectF, fill: QColor | None, edge: QColor | None, line: float = 1) -> None:
        qt_painter, radius = self.qt_painter, min(8 * self.zoom, box.height() / 2)
        qt_painter.setPen(Qt.PenStyle.NoPen if edge is None else QPen(edge, line * self.zoom))
        qt_painter.setBrush(Qt.BrushStyle.NoBrush if fill is None else fill)
        qt_painter.drawRoundedRect(box, radius, radius)

    def meter(self, box: QRectF, share: float) -> None:
        self.box(box, self.edge, None)
        if share > 0:
            width = max(box.height(), box.width() * min(share, 1))
            self.box(QRectF(box.topLeft(), QSizeF(width, box.height())), self.accent, None)

    def figure(
        self, box: QRectF, text: str, size: float, ink: QColor | None = None, align: float = LEFT
    ) -> float:
        """Bold, and shrunk as far as it takes: a number is never cut short. Gives its width."""
        return self._write(box, text, self._fitted(box, text, size, 0, True), ink, align)

    def words(
        self, box: QRectF, text: str, size: float, ink: QColor | None = None, align: float = LEFT
    ) -> float:
        """Shrunk a little, and then shortened in the middle. Gives its width."""
        font = self._fitted(box, text, size, _SMALLEST_SHARE, False)
        text = QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideMiddle, box.width() + 1)
        return self._write(box, text, font, ink, align)

    def note(self, box: QRectF, text: str, size: float, align: float) -> None:
        """Like a figure, but not bold: half a date tells nothing."""
        self._write(box, text, self._fitted(box, text, size, 0, False), None, align)

    def signed(
        self, box: QRectF, text: str, size: float, align: float = LEFT, *, bold: bool = False
    ) -> None:
        """With the signs for turned pieces and shared cuts, and shrunk as far as it takes."""
        size = min(size, box.height())
        width = signed_width(QFontMetricsF(self.font(size, bold=bold)), text)
        font = self.font(size * min(1, 0.97 * box.width() / max(1.0, width)), bold=bold)
        metrics = QFontMetricsF(font)
        self.qt_painter.setFont(font)
        self.qt_painter.setPen(self.ink)
        left = box.left() + align * (box.width() - signed_width(metrics, text))
        draw_signed(self.qt_painter, metrics, left, box.center().y(), text)

    def _fitted(self, box: QRectF, text: str, size: float, least: float, bold: bool) -> QFont:
        size = min(size, box.height())
        share = box.width() / max(1.0, self.width(text, size, bold=bold))
        return self.font(size if share >= 1 else size * max(least, share * 0.97), bold=bold)

    def _write(self, box: QRectF, text: str, font: QFont, ink: QColor | None, at: float) -> float:
        metrics = QFontMetricsF(font)
        width = metrics.horizontalAdvance(text)
        self.qt_painter.setFont(font)
        self.qt_painter.setPen(self.ink if ink is None else ink)
        x = box.left() + at * (box.width() - width)
        self.qt_painter.drawText(QPointF(x, box.center().y() + metrics.capHeight() / 2), text)
        return width
