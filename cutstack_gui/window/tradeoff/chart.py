"""Material against stacks. Each point is a plan, and carries its number of setups."""

import html
import math

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QLineF, QObject, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QToolTip, QWidget

from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.reports.painting.axes import round_step
from cutstack_gui.window.common.layouts import NO_MARGINS, vbox
from cutstack_gui.window.common.messages import tooltip
from cutstack_gui.window.common.painting import CENTRE, ThemeColours, faded, write
from cutstack_gui.window.plan.drawing import Drawing
from cutstack_gui.window.tradeoff.advice import describe
from cutstack_gui.window.tradeoff.measure import Measure
from cutstack_gui.window.tradeoff.options import Comparison, Option, fits
from cutstack_gui.window.tradeoff.scale import columns_for
from cutstack_gui.window.tradeoff.symbols import POINT, RING, SMALL_POINT, TWO_STAGE_COLOUR

_REACH = 16
# Other plans stand in a column above a leading one, so only a label beside them is clearly theirs.
_LEADING_SIDES = ((0, 1), (1, 0), (-1, 0), (0, -1))
_OTHER_SIDES = ((1, 0), (-1, 0))


def _shade(colours: ThemeColours) -> QColor:
    """Behind the plans that need more room than there is."""
    return faded(colours.quiet, colours.paper, 0.1)


class Chart(QWidget):
    clicked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Material against stacks"))
        self._comparison = Comparison((), None)
        self._spots: dict[Option, QPointF] = {}
        self._columns: list[int | None] = []
        self._decimals = 0
        self._labels: list[tuple[QRectF, str, Option]] = []

        self._plot = pg.PlotWidget(enableMenu=False)
        self._plot.setAntialiasing(True)
        self._plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._plot.setMouseEnabled(x=False, y=False)
        self._plot.hideButtons()
        self._plot.showGrid(y=True, alpha=0.2)
        self._plot.getPlotItem().layout.setContentsMargins(4, 6, 10, 4)
        self._box = self._plot.getViewBox()
        self._box.sigResized.connect(self._annotate)
        self._beyond = pg.LinearRegionItem(movable=False, pen=pg.mkPen(None))
        self._limit = pg.InfiniteLine()
        self._front = pg.PlotCurveItem(antialias=True)
        self._points, self._focus = pg.ScatterPlotItem(), pg.ScatterPlotItem()
        for item in (self._beyond, self._limit, self._front, self._focus, self._points):
            self._plot.addItem(item, ignoreBounds=True)
        # One item for all the labels: making an item for each takes longer than the rest together.
        self._label_item = Drawing(self._paint_labels)
        self._label_item.setZValue(1)
        self._plot.scene().addItem(self._label_item)

        self.setLayout(vbox(self._plot, margins=NO_MARGINS))
        self.surface: QWidget = self._plot.viewport()
        self.surface.installEventFilter(self)

    def show_comparison(self, comparison: Comparison, measure: Measure) -> None:
        self._comparison, self._decimals = comparison, measure.decimals
        room = () if comparison.room is None else (comparison.room, comparison.room + 1)
        self._columns = columns_for((*room, *(option.stacks for option in comparison.options)))
        self._spots = {
            option: QPointF(self._columns.index(option.stacks), measure.of(option.plan))
            for option in comparison.options
        }
        colours = ThemeColours(self.palette())
        self._plot.setBackground(colours.paper)
        for side, title in (("left", measure.title), ("bottom", tr("Stacks open at once"))):
            axis = self._plot.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setPen(colours.quiet)
            axis.setTextPen(colours.text)
            axis.setLabel(html.escape(title), color=colours.text.name())
        self._frame(colours)
        self._draw_points(colours)
        self._annotate()

    def point_at(self, option: Option) -> QPointF:
        """Where on `surface` an option is drawn."""
        return QPointF(self._box.mapViewToScene(self._spots[option]))

    def point_out(self, option: Option | None) -> None:
        spots = [self._spots[option]] if option in self._spots and option is not None else []
        halo = ThemeColours(self.palette()).tint
        xs, ys = [spot.x() for spot in spots], [spot.y() for spot in spots]
        self._focus.setData(xs, ys, size=RING + 8, pen=None, brush=halo)

    def _frame(self, colours: ThemeColours) -> None:
        room = self._comparison.room
        levels, columns = [spot.y() for spot in self._spots.values()], len(self._columns)
        margin = (max(levels) - min(levels)) * 0.12 or max(1.0, max(levels) / 100)
        self._box.setRange(
            xRange=(-0.6, columns - 0.4),
            yRange=(min(levels) - margin, max(levels) + margin),
            padding=0,
        )
        self._limit.setVisible(room is not None)
        self._beyond.setVisible(room is not None)
        if room is not None:
            colours.limit_pen.setCosmetic(True)
            self._limit.setPen(colours.limit_pen)
            edge = self._columns.index(room) + 0.5
            self._limit.setValue(edge)
            self._beyond.setBrush(_shade(colours))
            self._beyond.setRegion((edge, columns))

    def _draw_points(self, colours: ThemeColours) -> None:
        comparison, pale = self._comparison, faded(colours.accent, colours.paper, 0.55)
        line = [self._spots[best] for best in comparison.front.values()]
        xs, ys = [spot.x() for spot in line], [spot.y() for spot in line]
        self._front.setData(xs, ys, pen=pg.mkPen(pale, width=2))
        points = []
        for option in sorted(comparison.options, key=lambda option: option in comparison.leading):
            spot, leads = self._spots[option], option in comparison.leading
            size, ink = (POINT, colours.accent) if leads else (SMALL_POINT, pale)
            point = {"pos": spot, "size": size, "pen": pg.mkPen(ink, width=2)}
            point["brush"] = ink if fits(option, comparison.room) else colours.paper
            if option is comparison.two_stage:
                point |= {"symbol": "s", "pen": None, "brush": TWO_STAGE_COLOUR}
            points.append(point)
            if option is comparison.current:
                ring = pg.mkPen(colours.text, width=2)
                points.append({"pos": spot, "size": RING, "pen": ring, "brush": None})
        self._points.setData(points)

    def _annotate(self) -> None:
        if self._spots and self._box.width() > 0 and self._box.height() > 0:
            self._set_ticks()
            self._label_points()

    def _set_ticks(self) -> None:
        """Whole stacks and whole bars, written as the locale writes them."""
        line = self.fontMetrics().height()
        every = math.ceil(len(self._columns) * 1.6 * line / self._box.width())
        names = ["…" if count is None else format_number(count) for count in self._columns]
        self._plot.getAxis("bottom").setTicks([list(enumerate(names))[::-every]])

        low, high = self._box.viewRange()[1]
        step = round_step(max(10**-self._decimals, (high - low) * 3 * line / self._box.height()))
        values = (n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1))
        ticks = [(v, format_number(v, self._decimals if step < 1 else 0)) for v in values]
        widths = (self.fontMetrics().horizontalAdvance(text) for _, text in ticks)
        self._plot.getAxis("left").setTicks([ticks])
        self._plot.getAxis("left").setWidth(max(widths, default=0) + 2.2 * line)

    def _label_points(self) -> None:
        """The points that matter most come first, and a label that finds no room is left out."""
        self._labels = []
        self._label_item.setGeometry(self._plot.sceneRect())
        self._label_item.update()
        comparison, metrics = self._comparison, self.fontMetrics()
        points = {option: self.point_at(option) for option in comparison.options}
        dot = QPointF(POINT / 2, POINT / 2)
        taken = [QRectF(point - dot, point + dot) for point in points.values()]
        low, high = self._box.viewRange()[0]
        wordy = self._box.width() / (high - low) > 3.5 * metrics.height()
        for option in dict.fromkeys((*comparison.leading, *comparison.options)):
            leads = option in comparison.leading
            setups = option.plan.setups
            text = trn("{n} setup", "{n} setups", setups) if wordy else format_number(setups)
            width, height = metrics.horizontalAdvance(text) + 4, metrics.height()
            gap = (RING if option is comparison.current else POINT) / 2 + 2
            for dx, dy in _LEADING_SIDES if leads else _OTHER_SIDES:
                box = QRectF(0, 0, width, height)
                shift = QPointF(dx * (gap + width / 2), dy * (gap + height / 2))
                box.moveCenter(points[option] + shift)
                inside = self._box.sceneBoundingRect().contains(box)
                if inside and not any(map(box.intersects, taken)):
                    taken.append(box)
                    self._labels.append((box, text, option))
                    break

    def _paint_labels(self, painter: QPainter, exposed: QRectF) -> None:
        colours, comparison = ThemeColours(self.palette()), self._comparison
        painter.setFont(self.font())
        for box, text, option in self._labels:
            ground = colours.paper if fits(option, comparison.room) else _shade(colours)
            painter.fillRect(box, ground)
            ink = colours.text if option in comparison.leading else colours.quiet
            write(painter, box, text, ink, CENTRE)

    def _option_near(self, point: QPointF) -> Option | None:
        """A leading point is drawn over others, so it is the one hit where they overlap."""

        def distance(option: Option) -> float:
            return QLineF(self.point_at(option), point).length()

        hit = [o for o in self._comparison.leading if distance(o) <= POINT / 2 + 1]
        near = hit or [o for o in self._spots if distance(o) <= _REACH]
        return min(near, key=distance, default=None)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            option = self._option_near(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), tooltip(describe(option) if option else ""), self)
            return True
        if isinstance(event, QMouseEvent):
            option = self._option_near(event.position())
            shapes = Qt.CursorShape
            self.surface.setCursor(shapes.PointingHandCursor if option else shapes.ArrowCursor)
            released = event.type() == QEvent.Type.MouseButtonRelease
            if option and released and event.button() == Qt.MouseButton.LeftButton:
                self.clicked.emit(option)
            return True
        return False
