"""Small widgets that follow the theme: a card, and a line of text that never widens its layout."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from cutstack_gui.window.common.messages import plain_label, tooltip
from cutstack_gui.window.plan.ink import LEFT, write


class Card(QWidget):
    """A rounded box."""

    def colours(self) -> tuple[QColor, QColor]:
        """Of the edge and of the background."""
        palette = self.palette()
        return palette.color(QPalette.ColorRole.Mid), palette.color(QPalette.ColorRole.Base)

    def paintEvent(self, event: QPaintEvent) -> None:
        edge, background = self.colours()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(edge)
            painter.setBrush(background)
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)


class OneLine(QLabel):
    """Shortens its text to fit, and keeps the whole of it in the tooltip."""

    def __init__(self, role: QPalette.ColorRole = QPalette.ColorRole.WindowText) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setForegroundRole(role)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def setText(self, text: str) -> None:
        super().setText(text)
        self.setToolTip(tooltip(text))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            colour = self.palette().color(self.foregroundRole())
            write(painter, QRectF(self.contentsRect()), self.text(), colour, LEFT)


def wrapping_label(role: QPalette.ColorRole = QPalette.ColorRole.WindowText) -> QLabel:
    label = plain_label(wrap=True)
    label.setForegroundRole(role)
    return label
