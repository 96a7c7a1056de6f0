"""Small widgets that several features share."""

from collections.abc import Callable

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QFrame, QLabel, QPushButton, QScrollArea, QSizePolicy, QWidget

from cutstack_gui.window.common.layouts import NO_MARGINS, Margins, hbox, vbox
from cutstack_gui.window.common.messages import plain_label, tooltip
from cutstack_gui.window.common.painting import LEFT, write

Colours = Callable[[QPalette], tuple[QColor, QColor]]


def enlarge(widget: QWidget, scale: float, *, bold: bool = True) -> None:
    font = widget.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(bold)
    widget.setFont(font)


def heading(text: str, scale: float = 1.15, *, wrap: bool = False) -> QLabel:
    label = plain_label(text, wrap=wrap)
    enlarge(label, scale)
    return label


def label_for(control: QWidget, name: str) -> QLabel:
    """Screen readers get the same name for the control."""
    control.setAccessibleName(name)
    label = plain_label(name)
    label.setBuddy(control)
    return label


def quiet_label(text: str = "", *, wrap: bool = False) -> QLabel:
    label = plain_label(text, wrap=wrap)
    label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


def explain(widget: QWidget, name: str, explanation: str) -> None:
    """For the pointer, the status bar and screen readers alike."""
    widget.setAccessibleName(name)
    widget.setAccessibleDescription(explanation)
    widget.setStatusTip(explanation)
    widget.setToolTip(tooltip(explanation))


def scrolling(widget: QWidget, margins: Margins = NO_MARGINS) -> QScrollArea:
    """Lets a panel scroll where the screen is too small for it, as at 200% scaling."""
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    holder = _Squeezable()
    holder.setLayout(vbox(widget, margins=margins))
    area.setWidget(holder)
    return area


class _Squeezable(QWidget):
    """Left alone, a scroll area gives a panel with wrapped text all the height it would like."""

    def heightForWidth(self, width: int) -> int:
        layout = self.layout()
        return layout.minimumHeightForWidth(width) if layout else -1


class MainButton(QPushButton):
    """The one button that moves the job on."""

    def __init__(self, text: str = "") -> None:
        super().__init__(text)
        enlarge(self, 1.15)
        self.setAutoDefault(True)
        self.setStyleSheet(
            "QPushButton { background: palette(highlight); color: palette(highlighted-text);"
            " border: 2px solid palette(highlight); border-radius: 5px; padding: 7px 22px }"
            "QPushButton:hover, QPushButton:focus { border-color: palette(window-text) }"
            "QPushButton:pressed { background: palette(shadow) }"
            "QPushButton:disabled { background: palette(midlight); border-color: palette(midlight);"
            " color: palette(placeholder-text) }"
        )

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """The second half of a double click would stop what the first half has started."""


class Notice(QWidget):
    """A tinted strip with a sentence and, beside it, the controls that deal with it."""

    def __init__(self, colours: Colours, *controls: QWidget) -> None:
        super().__init__()
        self._colours = colours
        self.label = plain_label(wrap=True)
        self.setLayout(hbox((self.label, 1), *controls, margins=(12, 4, 6, 4)))
        self.hide()

    def say(self, text: str) -> None:
        """No text hides the notice."""
        self.label.setText(text)
        self.setVisible(bool(text))

    def paintEvent(self, event: QPaintEvent) -> None:
        ink, background = self._colours(self.palette())
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), background)
            painter.fillRect(0, 0, 3, self.height(), ink)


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
        super().__init__(textFormat=Qt.TextFormat.PlainText)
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
