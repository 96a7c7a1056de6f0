"""The right side of the window."""

from itertools import compress, count
from operator import ne

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.window.background.latest import LatestTask
from cutstack_gui.window.common.layouts import NO_MARGINS, vbox
from cutstack_gui.window.common.widgets import quiet_label
from cutstack_gui.window.plan.diagrams import Diagrams
from cutstack_gui.window.plan.figures import KeyFigures
from cutstack_gui.window.plan.notices import Remarks, StaleNotice, UncutNotice
from cutstack_gui.window.plan.plan_index import PlanIndex
from cutstack_gui.window.plan.selection import Selection
from solver import Job, Part, Plan, Stock

# A plan with more steps and parts than this takes a noticeable time to index.
_MOST_INDEXED_AT_ONCE = 1000


class PlanPanel(QWidget):
    """`part_selected` tells of the operator's own choice, with -1 for none."""

    part_selected = Signal(int)
    setting_requested = Signal(str)
    shown = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Plan"))
        self.selection = Selection(self)
        self.selection.chosen.connect(self.part_selected)
        self.index: PlanIndex | None = None
        self._stale = False
        self._steps_done = 0

        self.stale_notice = StaleNotice()
        self.figures = KeyFigures()
        self.uncut_notice = UncutNotice()
        self.uncut_notice.part_chosen.connect(self._choose_uncut)
        self.remarks = Remarks()
        self.remarks.setting_requested.connect(self.setting_requested)
        self._blank = quiet_label(wrap=True)
        self._blank.setAlignment(Qt.AlignmentFlag.AlignCenter)

        # Built before there is a plan, since building takes far longer beside a search.
        nothing = PlanIndex(Plan(Job((Part("", 1, 1),), (Stock(1),)), ()))
        self.diagrams = Diagrams(nothing, self.selection)
        above = self.stale_notice, self.figures, self.uncut_notice, self.remarks
        below = (self._blank, 1), (self.diagrams, 1)
        self._column = vbox(*above, *below, margins=NO_MARGINS, spacing=6)
        self.setLayout(self._column)

        self._indexing = LatestTask(self)
        self._indexing.succeeded.connect(self._show_index)
        self._show_index(None)

    def put_below_figures(self, widget: QWidget) -> None:
        self._column.insertWidget(self._column.indexOf(self.figures) + 1, widget)

    def show_plan(self, plan: Plan | None) -> None:
        """Returns at once. A large plan appears a moment later, unless a newer one overtakes it."""
        if self.index is not None and self.index.plan is plan:
            self._indexing.cancel()
        elif plan is not None and len(plan.steps) + len(plan.job.parts) > _MOST_INDEXED_AT_ONCE:
            self._indexing.submit(lambda *_: PlanIndex(plan))
        else:
            self._indexing.cancel()
            self._show_index(None if plan is None else PlanIndex(plan))

    def show_changed(self, plan: Plan | None) -> None:
        """At once, since the next key may act on it, and with the first change in view."""
        before = self.index.plan if self.index else None
        self._indexing.cancel()
        self._show_index(None if plan is None else PlanIndex(plan))
        if plan and before and plan.job is before.job:
            differing = map(ne, plan.steps, before.steps)
            self.selection.select(next(compress(count(), differing), None), None)

    def set_stale(self, stale: bool) -> None:
        self._stale = stale
        self._refresh()

    def set_steps_done(self, steps: int) -> None:
        self._steps_done = steps
        self._refresh()

    def select_part(self, part: int | None) -> None:
        """Light a part, and go to the step that first cuts it."""
        if self.index is None or part == self.selection.part:
            return
        if part is None or not 0 <= part < len(self.index.plan.job.parts):
            self.selection.select(None, None)
        else:
            self.selection.select(self.index.first_step.get(part), part)

    def _choose_uncut(self, part: int) -> None:
        self.selection.choose(self.index.first_step.get(part) if self.index else None, part)

    def _show_index(self, index: PlanIndex | None) -> None:
        before, self.index = self.index, index
        if index is None or not index.has_parts_of(before):
            self.selection.select(None, None)
        elif self.selection.step is not None and before and before.plan is not index.plan:
            self.selection.select(None, self.selection.part)
        if index is None:
            self.uncut_notice.hide()
            self.remarks.hide()
        else:
            self.figures.show_index(index)
            self.uncut_notice.show_index(index)
            self.remarks.show_index(index)
            self.diagrams.show_index(index)
        self._refresh()
        self.shown.emit()

    def _refresh(self) -> None:
        plan = self.index.plan if self.index else None
        drawn = plan is not None and bool(plan.steps)
        self.stale_notice.setVisible(plan is not None and self._stale)
        self.figures.setVisible(plan is not None)
        self.figures.setEnabled(not self._stale)
        self.remarks.setEnabled(not self._stale)
        self._blank.setVisible(not drawn)
        if plan is None:
            self._blank.setText(tr("Press Optimise, and the cutting plan appears here."))
        else:
            self._blank.setText("" if plan.steps else tr("This plan has no steps to cut."))
        self.diagrams.setVisible(drawn)
        self.diagrams.set_state(stale=self._stale, steps_done=self._steps_done)
