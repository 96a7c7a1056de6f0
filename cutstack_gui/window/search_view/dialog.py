"""A window that can stay open beside the work. It costs nothing while it is closed."""

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QAction, QHideEvent, QShowEvent
from PySide6.QtWidgets import QDialog, QWidget

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.phrases import bound_verdict
from cutstack_gui.window.common.dialogs import DialogButtons
from cutstack_gui.window.common.layouts import NO_MARGINS, hbox, vbox, widget_of
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.common.widgets import heading, quiet_label
from cutstack_gui.window.document import Document
from cutstack_gui.window.optimise.optimiser import Optimiser
from cutstack_gui.window.optimise.records import SearchLog
from cutstack_gui.window.search_view import account
from cutstack_gui.window.search_view.chart import Curve, TimeChart

_REFRESH_MS = 300


class SearchView(QDialog):
    """The key of `optimise` works here too."""

    def __init__(
        self, document: Document, optimiser: Optimiser, optimise: QAction, parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("How the search went"))
        self.addAction(optimise)
        self._document, self._optimiser = document, optimiser
        self._drawn: tuple[SearchLog, int, bool] | None = None
        self.verdict = heading("", 1.2, wrap=True)
        self.remarks, self.course = plain_label(wrap=True), quiet_label(wrap=True)
        self.remarks.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.costs = TimeChart(tr("The best cost and the bound over time"))
        self.columns = TimeChart(tr("Column generation over time"), from_zero=True)
        charts = widget_of(vbox((self.costs, 3), (self.columns, 2), margins=NO_MARGINS))
        buttons = DialogButtons(self)
        buttons.add_reject(tr("Close")).setDefault(True)
        foot = hbox((self.course, 1), buttons)
        self.setLayout(vbox(self.verdict, self.remarks, (charts, 1), foot))
        self.resize(QSize(760, 600).boundedTo(self.screen().availableSize() * 0.88))
        self._ticks = QTimer(self, interval=_REFRESH_MS)
        self._ticks.timeout.connect(self._refresh)
        optimiser.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._ticks.start()
        self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self._ticks.stop()

    def _refresh(self) -> None:
        if not self._ticks.isActive():
            return
        log, document = self._optimiser.log, self._document
        drawn = log is not None and bool(log.statuses)
        self.costs.setVisible(drawn)
        self.columns.setVisible(drawn)
        if log is None:
            self._show_no_search()
            return
        lines = [log.refusal, account.conditions(log)]
        if drawn and not log.refusal:
            lines += account.proofs(log.statuses[-1], log.job.settings.max_stacks)
        lines += account.objective(log), account.relation(log, document.plan, stale=document.stale)
        self.verdict.setText(account.verdict(log))
        self.remarks.setText("\n".join(filter(None, lines)))
        self.course.setText(account.course(log))
        state = log, len(log.statuses), log.running
        if drawn and state != self._drawn:
            self._drawn = state
            self._draw(log)

    def _show_no_search(self) -> None:
        plan, lines = self._document.plan, []
        if plan is not None:
            lines.append(tr("A search is not kept with its plan."))
            if not self._document.stale and (proven := bound_verdict(plan)):
                lines.append(tr("Proven for the plan in the window: {verdict}.", verdict=proven))
        lines.append(tr("Press Optimise (F5), and follow the search here."))
        self.verdict.setText(tr("No search to show yet"))
        self.remarks.setText("\n".join(lines))
        self.course.clear()

    def _draw(self, log: SearchLog) -> None:
        statuses, scale = log.statuses[:], account.cost_scale(log.job)
        last, times = statuses[-1], [status.seconds for status in statuses]
        # While it runs, the axis stands still.
        until = log.seconds_allowed if log.running else 0
        best = "–" if last.cost is None else scale.text(last.cost)
        costs = [
            Curve(
                account.plan_caption(log, best),
                [None if each.cost is None else scale.of(each.cost) for each in statuses],
            ),
            Curve(
                tr("Bound, which no plan can beat: {cost}", cost=scale.text(last.cost_bound)),
                # A bound of 0 says nothing, and would flatten the rest.
                [scale.of(each.cost_bound) or None for each in statuses],
            ),
        ]
        self.costs.show_curves(times, costs, scale.title, scale.decimals, until)
        columns = [
            Curve(
                tr("Patterns generated: {count}", count=format_number(last.patterns)),
                [each.patterns for each in statuses],
            ),
            Curve(
                tr("Rounds of column generation: {count}", count=format_number(last.rounds)),
                [each.rounds for each in statuses],
            ),
        ]
        self.columns.show_curves(times, columns, tr("Count"), 0, until)
