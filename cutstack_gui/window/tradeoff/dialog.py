"""Searches for the trade-off, shows it as it grows, and lets the operator take one of its plans."""

from functools import partial

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QProgressBar, QPushButton, QVBoxLayout, QWidget

from cutstack_gui.i18n import error_text, format_number, tr
from cutstack_gui.window.background.tasks import Task
from cutstack_gui.window.common.dialogs import side_button
from cutstack_gui.window.common.layouts import hbox, vbox
from cutstack_gui.window.common.messages import menu_text, plain_label
from cutstack_gui.window.common.widgets import Card, heading
from cutstack_gui.window.plan.legend import Legend
from cutstack_gui.window.tradeoff.advice import advise, compare_two_stage, describe, improve_on
from cutstack_gui.window.tradeoff.chart import Chart
from cutstack_gui.window.tradeoff.measure import measure_for
from cutstack_gui.window.tradeoff.options import Comparison, Option, adopt, fits, merge_options
from cutstack_gui.window.tradeoff.search import SearchResult, search
from cutstack_gui.window.tradeoff.symbols import legend_entries
from cutstack_gui.window.tradeoff.table import OptionTable
from solver import Job, Plan, SolverError

# The dialog is drawn first: together with building the chart, that is a noticeable stall.
_CHART_AFTER_MS = 30
_SEARCH_SECONDS = 10.0


class TradeoffDialog(QDialog):
    """The search starts when the dialog is shown, and ends at the latest when it closes.

    `plan_chosen` comes with every choice. The plan's job is `job`, with `max_stacks` raised if
    the plan needs it. `current` is shown only if it is a plan for this very job.
    """

    plan_chosen = Signal(object)

    def __init__(
        self,
        job: Job,
        current: Plan | None,
        parent: QWidget | None = None,
        *,
        time_limit: float = _SEARCH_SECONDS,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Material against stacks"))
        self._job = job
        self._original = Option.of(current) if current and current.job == job else None
        self._current = self._original
        self._found = SearchResult()
        self._started = self._stopped = False
        self._method_note: list[str] = []
        self.comparison = Comparison((), job.settings.max_stacks)
        self.chart: Chart | None = None

        self._task = Task(partial(search, job, time_limit), self, low_priority=True)
        self._task.progressed.connect(self._show_found)
        self._task.succeeded.connect(self._finish)
        self._task.failed.connect(self._fail)
        self._build()
        self._refresh()
        self.resize(QSize(1180, 600).boundedTo(self.screen().availableSize() * 0.92))

    def name_method(self, name: str) -> None:
        """For when the window is set to another than the one that compares."""
        self._method_note = [tr("These plans are by the method “{method}”.", method=name)]
        self._refresh()

    def _build(self) -> None:
        self.answer = heading("", 1.3, wrap=True)
        self.remarks, self.status = plain_label(wrap=True), plain_label(wrap=True)
        # Their room is kept from the start, so that the points do not move when the words come.
        self.answer.setMinimumHeight(self.answer.fontMetrics().lineSpacing())
        self.remarks.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self.remarks.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.status.setText(tr("Looking for the best plan for each number of stacks…"))

        frame, self._legend = Card(), Legend()
        self._chart_layout = QVBoxLayout(frame)
        self._chart_layout.setContentsMargins(3, 8, 3, 3)
        self._chart_layout.addWidget(self._legend, 0, Qt.AlignmentFlag.AlignTop)
        self.table = OptionTable()
        self.table.itemSelectionChanged.connect(self._follow_table)
        self.table.itemActivated.connect(self._use_selected)
        self._busy = QProgressBar(minimum=0, maximum=0)
        self._busy.setFixedWidth(90)
        self._busy.setAccessibleName(self.status.text())
        self.stop_button = side_button(menu_text(tr("Stop")), self._stop)
        self.use_button = QPushButton(menu_text(tr("Use this plan")), default=True)
        self.use_button.clicked.connect(self._use_selected)
        close = side_button(menu_text(tr("Close")), self.reject)
        views = hbox((frame, 3), (self.table, 2))
        foot = hbox(self._busy, (self.status, 1), self.stop_button, self.use_button, close)
        self.setLayout(vbox(self.answer, self.remarks, (views, 1), foot))

    @property
    def searching(self) -> bool:
        return not self._busy.isHidden()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self._started:
            self._started = True
            QTimer.singleShot(_CHART_AFTER_MS, self, self._begin)

    def done(self, result: int) -> None:
        self._task.abandon(wait=True)
        super().done(result)

    def _stop(self) -> None:
        self._stopped = True
        self._task.stop()

    def _show_found(self, found: SearchResult) -> None:
        self._found = found
        self._refresh()

    def _finish(self, found: SearchResult) -> None:
        self._show_found(found)
        if self._current is not self._original:
            self._end_search(self.status.text())
        elif self._stopped:
            self._end_search(tr("The search was stopped, so there may be better plans than these."))
        else:
            self._end_search(tr("Click a point to make it the current plan."))

    def _fail(self, error: BaseException) -> None:
        self._end_search(error_text(error) if isinstance(error, SolverError) else "")
        if not isinstance(error, SolverError):
            raise error

    def _end_search(self, status: str) -> None:
        self.status.setText(status)
        if self.stop_button.hasFocus():
            self.table.setFocus()
        self._busy.hide()
        self.stop_button.hide()

    def _begin(self) -> None:
        self.chart = Chart()
        self.chart.clicked.connect(self._use)
        self.chart.hide()
        self._chart_layout.addWidget(self.chart, 1)
        self._refresh()
        # Only now, since building crawls beside a search. The dialog may be closed by then.
        if self.isVisible():
            self._task.start()

    def _refresh(self) -> None:
        found, room = self._found, self._job.settings.max_stacks
        options = merge_options(found.options, self._current, self._original, found.two_stage)
        self.comparison = Comparison(options, room, self._current, found.two_stage)
        lines = advise(options, room) if found.options else []
        self.answer.setText(lines.pop(0) if lines else "")
        lines += improve_on(self._current, options, room)
        if found.two_stage is not None:
            lines.append(compare_two_stage(found.two_stage))
        elif found.two_stage_refusal:
            refusal = found.two_stage_refusal
            lines.append(tr("There is no two-stage plan to compare. {reason}", reason=refusal))
        self.remarks.setText("\n".join(lines + self._method_note))
        if options:
            measure = measure_for([option.plan for option in options])
            self._legend.show_entries(legend_entries(self.comparison))
            self.table.show_comparison(self.comparison)
            if self.chart is not None:
                self.chart.show()
                self.chart.show_comparison(self.comparison, measure)
        self._follow_table()

    def _follow_table(self) -> None:
        selected = self.table.selected
        self.use_button.setEnabled(selected is not None and selected is not self._current)
        if self.chart is not None:
            self.chart.point_out(selected)

    def _use_selected(self) -> None:
        if (option := self.table.selected) is not None:
            self._use(option)

    def _use(self, option: Option) -> None:
        self.table.select(option)
        if option is self._current:
            return
        plan = adopt(option, self._job)
        self._current = option
        said = [tr("This is now the current plan: {figures}.", figures=describe(option))]
        if not fits(option, self._job.settings.max_stacks):
            stacks = format_number(option.stacks)
            said.append(tr("The room for stacks is now set to {stacks}.", stacks=stacks))
        self.status.setText(" ".join(said))
        self.table.setFocus()
        self._refresh()
        self.plan_chosen.emit(plan)
