"""The open job from left to right: the order, the Optimise button, the plan."""

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QApplication, QSplitter, QWidget

from cutstack_gui.storage.preferences.ini_file import preferences
from cutstack_gui.window.common.layouts import NO_MARGINS, vbox, widget_of
from cutstack_gui.window.common.widgets import scrolling
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.order_panel import OrderPanel
from cutstack_gui.window.optimise.search_bar import SearchBar
from cutstack_gui.window.plan import PlanPanel


class Workspace(QSplitter):
    def __init__(
        self, document: Document, order: OrderPanel, search: SearchBar, plan: PlanPanel
    ) -> None:
        super().__init__(Qt.Orientation.Horizontal, childrenCollapsible=False)
        self._document = document
        self._order = order
        self.search = search
        self.plan = plan
        self._arranged = False
        self._lay_out()
        order.settings.more.setChecked(bool(preferences().value("window/more", type=bool)))
        order.part_selected.connect(self.plan.select_part)
        self.plan.part_selected.connect(order.select_part)
        self.plan.setting_requested.connect(order.settings.go_to)
        document.plan_changed.connect(self._show_plan)
        document.changed.connect(self._show_state)
        for signal in document.draft_changed, document.plan_swapped, document.progress_changed:
            signal.connect(search.forget_outcome)
        self._show_plan()
        self._show_state()

    def _lay_out(self) -> None:
        left = vbox((scrolling(self._order), 1), self.search, margins=NO_MARGINS, spacing=0)
        self.addWidget(widget_of(left))
        self.addWidget(scrolling(self.plan, (4, 8, 12, 4)))

    def showEvent(self, event: QShowEvent) -> None:
        """Only now is the size known. The order gets the room that it needs, the plan the rest."""
        super().showEvent(event)
        if self._arranged:
            return
        self._arranged = True
        line, height = self.fontMetrics().height(), self._order.splitter.height()
        left = min(self.width() * 42 // 100, 44 * line)
        left = max(left, min(self._order.minimumSizeHint().width() + line, self.width() // 2))
        stock = min(height // 3, 14 * line)
        self.setSizes([left, self.width() - left])
        self._order.splitter.setSizes([height - stock, stock])
        for key, splitter in self._splitters().items():
            if isinstance(state := preferences().value(key), QByteArray):
                splitter.restoreState(state)

    def save_layout(self) -> None:
        kept = preferences()
        kept.setValue("window/more", self._order.settings.more.isChecked())
        if self._arranged:
            for key, splitter in self._splitters().items():
                kept.setValue(key, splitter.saveState())

    def focus_next_panel(self) -> None:
        """Tab stays inside a table, so this is the quick way round the window."""
        order, focus = self._order, QApplication.focusWidget()
        panels = [order.parts, order.stock, order.settings, self.search, self.plan]
        inside = (
            i for i, p in enumerate(panels) if focus and (p is focus or p.isAncestorOf(focus))
        )
        after = next(inside, -1) + 1
        for panel in panels[after:] + panels[:after]:
            for widget in (panel.focusProxy() or panel, *panel.findChildren(QWidget)):
                takes_tab = widget.focusPolicy() & Qt.FocusPolicy.TabFocus
                if takes_tab and widget.isVisible() and widget.isEnabled():
                    widget.setFocus(Qt.FocusReason.TabFocusReason)
                    return

    def _splitters(self) -> dict[str, QSplitter]:
        return {"window/sides": self, "window/tables": self._order.splitter}

    def _show_plan(self) -> None:
        self.plan.show_plan(self._document.plan)

    def _show_state(self) -> None:
        document = self._document
        self.plan.set_stale(document.stale)
        self.plan.set_steps_done(
            document.progress.steps_done(document.plan) if document.plan else 0
        )
