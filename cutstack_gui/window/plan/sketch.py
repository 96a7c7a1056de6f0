"""The first steps of a plan, for the second after start-up in which the diagrams still load."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent

from cutstack_gui.reports.bar_layout import bar_length
from cutstack_gui.reports.bar_painter import paint_bar
from cutstack_gui.window.plan import details
from cutstack_gui.window.plan.ink import RIGHT, Inks, write
from cutstack_gui.window.plan.outline import Outline
from cutstack_gui.window.plan.widgets import Card


class Sketch(Card):
    outline: Outline | None = None

    def show_outline(self, outline: Outline) -> None:
        self.outline = outline
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.outline is None:
            return
        plan, inks, line = self.outline.plan, Inks(self.palette()), self.fontMetrics().height()
        gutter, pitch = 4 * line, 4 * line
        scale = (self.width() - gutter - line) / self.outline.longest_bar
        with QPainter(self) as painter:
            for row, step in enumerate(plan.steps[: self.height() // pitch]):
                bar = QRectF(gutter, line + row * pitch, bar_length(plan, step) * scale, 2.4 * line)
                paint_bar(painter, bar, plan, step, ink=inks.text, ground=inks.paper)
                repeat = QRectF(0, bar.top(), gutter - line / 2, bar.height())
                write(painter, repeat, details.times(step.repeat), inks.text, RIGHT)
