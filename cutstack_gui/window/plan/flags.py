"""On the timeline: where each priority's, date's and customer's work is complete."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.milestones import Flag, Milestone, place_flags
from cutstack_gui.window.common.painting import CENTRE, ThemeColours, write

# The height of their row, in lines of text.
FLAG_LINES = 1.5
_POINTER = 5
_MOST_IN_A_TIP = 20

Poles = Sequence[tuple[float, Sequence[Milestone]]]


def draw_pointers(painter: QPainter, poles: Poles, bottom: float, colours: ThemeColours) -> None:
    for x, reached in poles:
        _draw_pointer(
            painter, round(x), bottom, colours.accent if reached[0].urgent else colours.quiet
        )


def draw_flags(painter: QPainter, poles: Poles, row: QRectF, colours: ThemeColours) -> list[Flag]:
    """Gives those that had room."""
    metrics, height = painter.fontMetrics(), row.height() - _POINTER
    flags = place_flags(
        poles, row.left(), row.right(), lambda text: metrics.horizontalAdvance(text) + 14
    )
    for flag in flags:
        box = QRectF(flag.left, row.top(), flag.width, height)
        painter.fillRect(box.adjusted(1, 0, -1, 0), colours.tint if flag.urgent else colours.rule)
        pole = QRectF(flag.pole - 1, row.top(), 2, height)
        painter.fillRect(pole, colours.accent if flag.urgent else colours.quiet)
        write(painter, box, flag.text, colours.text, CENTRE)
    return flags


def work_tip(milestones: Sequence[Milestone]) -> str:
    lines = [str(milestone) for milestone in milestones[:_MOST_IN_A_TIP]]
    if more := len(milestones) - len(lines):
        lines.append(tr("…and {count} more", count=format_number(more)))
    return "\n".join([tr("When the work is complete"), *lines]) if lines else ""


def pointer_swatch(painter: QPainter, box: QRectF, colours: ThemeColours) -> None:
    _draw_pointer(painter, box.right() - _POINTER, box.center().y() + _POINTER / 2, colours.quiet)


def _draw_pointer(painter: QPainter, x: float, tip: float, colour: QColor) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    top = tip - _POINTER
    painter.drawPolygon([QPointF(x, tip + 1), QPointF(x - 4, top), QPointF(x + 4, top)])
    painter.restore()
