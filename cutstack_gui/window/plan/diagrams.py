"""The steps above the timeline, with one selection between them."""

from functools import partial

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QPainter, QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QSplitter, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.reports.milestones import completed_text
from cutstack_gui.reports.painting.bar_painter import kind_name, kinds_in_legend, paint_swatch
from cutstack_gui.window.common.layouts import NO_MARGINS, vbox
from cutstack_gui.window.common.painting import ThemeColours
from cutstack_gui.window.common.theme import error_colours
from cutstack_gui.window.common.widgets import Notice, OneLine
from cutstack_gui.window.plan import details
from cutstack_gui.window.plan.diagram_frame import DiagramFrame
from cutstack_gui.window.plan.flags import pointer_swatch
from cutstack_gui.window.plan.legend import Swatch, limit_swatch
from cutstack_gui.window.plan.plan_index import PlanIndex
from cutstack_gui.window.plan.selection import Selection
from cutstack_gui.window.plan.steps import StepsDiagram
from cutstack_gui.window.plan.timeline import Timeline

_MOST_FOR_TIMELINE = 0.42
_SETTLING_MS = 15
_MOST_NAMED = 3


class Diagrams(QWidget):
    def __init__(self, index: PlanIndex, selection: Selection) -> None:
        super().__init__()
        self._selection, self._stale = selection, False
        self.steps, self.timeline = StepsDiagram(index, selection), Timeline(index, selection)
        self.steps_frame = DiagramFrame(self.steps)
        self.timeline_frame = DiagramFrame(self.timeline)
        self.refusal = Notice(error_colours)
        self.summary = OneLine()
        self.summary.setContentsMargins(2, 0, 0, 0)

        self._shared_by_hand = False
        self._splitter = QSplitter(
            Qt.Orientation.Vertical, handleWidth=6, childrenCollapsible=False
        )
        self._splitter.addWidget(self.steps_frame)
        self._splitter.addWidget(self.timeline_frame)
        self._splitter.splitterMoved.connect(self._leave_sharing_to_operator)
        below = self.refusal, self.summary
        self.setLayout(vbox((self._splitter, 1), *below, margins=NO_MARGINS, spacing=3))

        self._scrolled_to = 0
        self.steps.moved.connect(self._scroll_timeline_along)
        selection.changed.connect(self._follow_selection)
        self.show_index(index)

    def show_index(self, index: PlanIndex) -> None:
        self.refusal.say("")
        self.steps.show_index(index)
        self.timeline.show_index(index)
        kinds = [(kind_name(k), partial(_kind_swatch, k)) for k in kinds_in_legend(index.plan)]
        self.steps_frame.legend.show_entries(kinds)
        entries: list[tuple[str, Swatch]] = [(tr("Open stacks"), _count_swatch)]
        if (limit := index.plan.job.settings.max_stacks) is not None:
            entries.append((details.room(limit), limit_swatch))
        if index.reached and not index.has_urgent_milestones:
            entries.append((tr("Order complete"), pointer_swatch))
        self.timeline_frame.legend.show_entries(entries)
        self._share_height()
        self.describe_selection()

    def set_state(self, *, stale: bool, steps_done: int) -> None:
        advanced = steps_done != self.steps.steps_done
        self.steps.steps_done = steps_done
        if stale != self._stale:
            self._stale = stale
            self.describe_selection()
        self.steps.set_stale(stale)
        self.timeline.set_stale(stale)
        if advanced:
            self.steps.reveal_step(steps_done)
            self.steps.redraw()

    def showEvent(self, event: QShowEvent) -> None:
        """Hold painting back a moment, so that the updates that follow a show become one.

        Otherwise a new order's first plan is painted twice in a row, beside a busy search.
        """
        if not event.spontaneous():
            self.setUpdatesEnabled(False)
            QTimer.singleShot(_SETTLING_MS, self, partial(self.setUpdatesEnabled, True))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_height()

    def _share_height(self) -> None:
        if not self._shared_by_hand:
            height = self._splitter.height() - self._splitter.handleWidth()
            wanted = self.timeline_frame.height_for(self.timeline.height_wanted())
            lower = min(wanted, int(height * _MOST_FOR_TIMELINE))
            self._splitter.setSizes([height - lower, lower])

    def _leave_sharing_to_operator(self) -> None:
        self._shared_by_hand = True

    def _scroll_timeline_along(self) -> None:
        if self.steps.top != self._scrolled_to:
            self._scrolled_to, in_view = self.steps.top, self.steps.steps_in_view()
            self.timeline.reveal_across(in_view.start, in_view.stop)

    def _follow_selection(self) -> None:
        self.refusal.say("")
        left = self.timeline.left
        self.steps.reveal_selection()
        # The timeline moves no further than the selection needs, or it would jump under a click.
        self.timeline.move_to(left, self.timeline.span, self.timeline.top)
        self.timeline.reveal_selection()
        self.steps.redraw()
        self.timeline.redraw()
        self.describe_selection()

    def describe_selection(self) -> None:
        index, step, part = self.steps.index, self._selection.step, self._selection.part
        text = details.of_selection(index, step, part)
        if part is None and step in index.reached:
            text = details.joined((text, completed_text(index.reached[step], _MOST_NAMED)))
        hint = tr("Click a piece to follow it. Drag a piece or a step to change the plan.")
        self.describe(text or ("" if self._stale else hint), spoken=text)

    def describe(self, text: str, *, spoken: str) -> None:
        """What is not `spoken` to a screen reader at all is a mere hint, and is grey."""
        role = QPalette.ColorRole
        self.summary.setForegroundRole(role.WindowText if spoken else role.PlaceholderText)
        self.summary.setText(text)
        for canvas in (self.steps, self.timeline):
            canvas.setAccessibleDescription(spoken)


def _kind_swatch(kind: str, painter: QPainter, box: QRectF, colours: ThemeColours) -> None:
    paint_swatch(painter, box, kind, ink=colours.text, ground=colours.paper)


def _count_swatch(painter: QPainter, box: QRectF, colours: ThemeColours) -> None:
    painter.fillRect(box, colours.tint)
