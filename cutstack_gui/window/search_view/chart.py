"""A search's figures against time, which runs by powers of ten: much happens at the start."""

import html
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.painting.axes import round_step
from cutstack_gui.window.common.layouts import vbox
from cutstack_gui.window.common.painting import ThemeColours
from cutstack_gui.window.common.widgets import Card
from cutstack_gui.window.plan.legend import Legend

_EARLIEST_SECONDS = 0.001
_LEAD_IN = 0.08  # of a power of ten, left free at each end of the time axis
_AXIS_LINES = 5.5  # the same in each chart, so that their times lie above each other


@dataclass(frozen=True)
class Curve:
    """A value at each time, which holds until the next. None where there is none yet."""

    name: str
    values: Sequence[float | None]


def _pens(colours: ThemeColours) -> tuple[QPen, QPen]:
    return (
        pg.mkPen(colours.accent, width=2.5),
        pg.mkPen(colours.text, width=1.5, style=Qt.PenStyle.DashLine),
    )


def _swatch(index: int, painter: QPainter, box: QRectF, colours: ThemeColours) -> None:
    painter.setPen(_pens(colours)[index])
    painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()))


def _position(seconds: float) -> float:
    return math.log10(max(seconds, _EARLIEST_SECONDS))


def _corners(times: Sequence[float], curve: Curve) -> list[tuple[float, float]]:
    """Of a line in steps, without the reports at which nothing changed."""
    corners: list[tuple[float, float]] = []
    for seconds, value in zip(times, curve.values, strict=True):
        if value is not None and not (corners and corners[-1][1] == value):
            at = _position(seconds)
            corners += [(at, corners[-1][1]), (at, value)] if corners else [(at, value)]
    return [*corners, (_position(times[-1]), corners[-1][1])] if corners else []


class TimeChart(Card):
    """Two curves, each with a dot at its last value."""

    def __init__(self, name: str, *, from_zero: bool = False) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self._from_zero, self._title, self._decimals = from_zero, "", 0
        self.legend = Legend()
        self._plot = pg.PlotWidget(enableMenu=False)
        self._plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._plot.setMouseEnabled(x=False, y=False)
        self._plot.hideButtons()
        self._plot.showGrid(x=True, y=True, alpha=0.15)
        self._plot.getPlotItem().layout.setContentsMargins(4, 6, 16, 2)
        line = self.fontMetrics().height()
        self._plot.setMinimumHeight(6 * line)
        self._plot.getAxis("left").setWidth(_AXIS_LINES * line)
        self._box = self._plot.getViewBox()
        self._box.disableAutoRange()
        self._box.sigResized.connect(self._set_ticks)
        self.lines = [pg.PlotCurveItem(antialias=True) for _ in range(2)]
        self._dots = pg.ScatterPlotItem(pen=None)
        for item in *self.lines, self._dots:
            self._plot.addItem(item, ignoreBounds=True)
        self.setLayout(vbox(self.legend, (self._plot, 1), margins=(3, 6, 3, 3), spacing=0))
        self._ends: list[tuple[float, float] | None] = [None, None]
        self._colour()

    def show_curves(
        self,
        times: Sequence[float],
        curves: Sequence[Curve],
        title: str,
        decimals: int,
        until: float,
    ) -> None:
        """The time axis reaches to `until` seconds at least."""
        self.legend.show_entries([(c.name, partial(_swatch, i)) for i, c in enumerate(curves)])
        self.setAccessibleDescription(", ".join(curve.name for curve in curves))
        levels = [0.0] if self._from_zero else []
        for index, (line, curve) in enumerate(zip(self.lines, curves, strict=True)):
            corners = _corners(times, curve)
            line.setData([x for x, _ in corners], [y for _, y in corners])
            levels += (y for _, y in corners)
            self._ends[index] = corners[-1] if corners else None
        low, high = min(levels, default=0), max(levels, default=0)
        margin = (high - low) * 0.12 or max(1.2, high / 100)
        first = _position(times[0]) - _LEAD_IN
        last = max(_position(max(until, times[-1])) + _LEAD_IN, first + 1)
        bottom = -0.06 * (high + margin) if self._from_zero else low - margin
        self._box.setRange(xRange=(first, last), yRange=(bottom, high + margin), padding=0)
        self._decimals = decimals
        if title != self._title:
            self._title = title
            self._colour()
        self._draw_dots()
        self._set_ticks()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange and self.layout() is not None:
            self._colour()
            self._draw_dots()
        super().changeEvent(event)

    def _colour(self) -> None:
        colours = ThemeColours(self.palette())
        self._plot.setBackground(colours.paper)
        for side, title in ("left", self._title), ("bottom", tr("Seconds")):
            axis = self._plot.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setPen(colours.quiet)
            axis.setTextPen(colours.text)
            axis.setLabel(html.escape(title), color=colours.text.name())
        for line, pen in zip(self.lines, _pens(colours), strict=True):
            line.setPen(pen)

    def _draw_dots(self) -> None:
        """The second is smaller, so that both show where the curves meet."""
        pens = _pens(ThemeColours(self.palette()))
        self._dots.setData(
            [
                {"pos": end, "size": size, "brush": QColor(pen.color())}
                for end, size, pen in zip(self._ends, (11, 5), pens, strict=True)
                if end
            ]
        )

    def _set_ticks(self) -> None:
        """Written as the locale writes them."""
        if self._box.height() <= 0 or self._box.width() <= 0:
            return
        line = self.fontMetrics().height()
        (first, last), (low, high) = self._box.viewRange()
        digits = (1, 2, 5) if self._box.width() / (last - first) > 8 * line else (1,)
        times = [
            (power + math.log10(digit), format_number(digit * 10.0**power, max(0, -power)))
            for power in range(math.floor(first), math.floor(last) + 1)
            for digit in digits
        ]
        self._plot.getAxis("bottom").setTicks([times])
        step = round_step(max(10**-self._decimals, (high - low) * 1.6 * line / self._box.height()))
        values = (n * step for n in range(max(0, math.ceil(low / step)), int(high / step) + 1))
        ticks = [(v, format_number(v, self._decimals if step < 1 else 0)) for v in values]
        self._plot.getAxis("left").setTicks([ticks])
