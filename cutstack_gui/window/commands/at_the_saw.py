"""Connects the open job with the run view, and repairs its plan."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from cutstack_gui.cutting.repair import needs_repair, repair
from cutstack_gui.i18n import tr
from cutstack_gui.reports.planning import plan_anew
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.window.commands.shop import ShopCommands
from cutstack_gui.window.common.dialogs import run_once
from cutstack_gui.window.document import Document
from cutstack_gui.window.optimise.optimiser import Optimiser
from cutstack_gui.window.repair.dialog import RepairDialog
from cutstack_gui.window.repair.paper_notice import PaperNotice
from cutstack_gui.window.repair.paper_watch import PaperWatch
from cutstack_gui.window.run import RunView


class RunCommands(QObject):
    def __init__(
        self,
        document: Document,
        optimiser: Optimiser,
        paper: PaperWatch,
        shop: ShopCommands,
        parent: QWidget,
    ) -> None:
        super().__init__(parent)
        self._document, self._optimiser, self._paper = document, optimiser, paper
        self._shop, self._window = shop, parent
        self.run_view: RunView | None = None
        optimiser.began.connect(self._lock_run_view)
        optimiser.ended.connect(self._follow_search)

    def open_run_view(self) -> None:
        document = self._document
        if document.plan is None:
            return
        notice = PaperNotice(self._paper, at_the_saw=True)
        self.run_view = view = RunView(
            document.plan, document.progress, document.title, self._window, notice
        )
        self._paper.compare()
        view.progress_changed.connect(document.set_progress)
        view.replan_requested.connect(self.plan)
        view.undo_requested.connect(self._undo)
        view.stop_requested.connect(self._optimiser.stop)
        view.book_requested.connect(self._shop.book)
        view.finished.connect(self._forget_run_view)
        view.resize(view.screen().size())  # for desktops that ignore the wish for full screen
        view.showFullScreen()

    def plan(self) -> None:
        """The step that moves the job on, which `planning_name` names."""
        if self._wants_repair():
            self._offer_repair()
        else:
            self._optimiser.start()

    def planning_name(self) -> str:
        if self._wants_repair():
            return tr("Repair the plan")
        return tr("Re-plan the rest") if self._document.progress.started else tr("Optimise")

    def _wants_repair(self) -> bool:
        """A plan that is out of date as well can only be planned anew."""
        document = self._document
        plan = None if document.stale else document.plan
        return plan is not None and needs_repair(plan, document.progress)

    def _offer_repair(self) -> None:
        document, seconds = self._document, remembered.search_seconds()
        plan, progress = document.plan, document.progress
        assert plan is not None
        withheld = self._shop.withheld_bars(plan)
        search = partial(plan_anew, plan, progress, withheld, time_limit=seconds)
        dialog = RepairDialog(
            self.run_view or self._window,
            repair(plan, progress, withheld),
            lambda stop, report: search(stop=stop, on_progress=report),
            self._paper.text_for,
        )
        if run_once(dialog) and dialog.chosen is not None:
            document.change_plan(dialog.chosen, for_the_rest=True)
            self._follow_plan()

    def _undo(self) -> None:
        if self._document.can_undo_replanning:
            self._document.undo_stack.undo()
            self._follow_plan()

    def _follow_plan(self) -> None:
        """Nobody at the saw sees the main window's signs, so the reservation follows by itself."""
        self._paper.compare()
        self._update_run_view()
        self._shop.renew_reservation()

    def _follow_search(self) -> None:
        if self.run_view is not None:
            self._follow_plan()

    def _lock_run_view(self) -> None:
        if self.run_view is not None:
            self.run_view.set_planning(True)

    def _update_run_view(self) -> None:
        document = self._document
        if self.run_view is not None and document.plan is not None:
            may_undo = document.can_undo_replanning
            self.run_view.show_plan(document.plan, document.progress, may_undo=may_undo)

    def _forget_run_view(self) -> None:
        self.run_view = None
