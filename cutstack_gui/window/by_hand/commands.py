"""What the Steps menu and a drag do to the plan on show."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from cutstack_gui.cutting import is_locked, step_text
from cutstack_gui.cutting.by_hand import Change, ChangeRefusedError, PieceAt, PlanEditor
from cutstack_gui.i18n import tr
from cutstack_gui.reports.gains import against
from cutstack_gui.window.by_hand.carrier import Carrier
from cutstack_gui.window.by_hand.carry import Spot
from cutstack_gui.window.by_hand.questions import BarDialog, TakeOutDialog
from cutstack_gui.window.common.dialogs import run_once
from cutstack_gui.window.document import Document
from cutstack_gui.window.optimise.optimiser import Optimiser
from cutstack_gui.window.plan import PlanPanel
from solver import Plan

_Wish = Callable[[PlanEditor, int], Change | None]


class HandCommands(QObject):
    """They act on what is selected in the plan. `reported` carries a line for the status bar."""

    reported = Signal(str)

    def __init__(self, document: Document, optimiser: Optimiser, panel: PlanPanel) -> None:
        super().__init__(panel)
        self._document, self._optimiser, self._panel = document, optimiser, panel
        self._selection, self._diagrams = panel.selection, panel.diagrams
        self.carrier = Carrier(self._diagrams.steps, self._editor)
        self.carrier.put_down.connect(self._apply)
        self.carrier.refused.connect(self._diagrams.refusal.say)
        self.carrier.moved.connect(self._describe_carry)
        document.plan_swapped.connect(panel.show_changed)
        document.changed.connect(self.carrier.let_go)
        optimiser.began.connect(self.carrier.let_go)

    def _may_change(self) -> bool:
        index = self._panel.index
        is_shown = index is not None and index.plan is self._document.plan
        return is_shown and self._optimiser.has_current_plan()

    def _editor(self) -> PlanEditor | None:
        plan = self._document.plan
        return PlanEditor(plan, self._document.progress) if plan and self._may_change() else None

    def has_step(self) -> bool:
        return self._may_change() and self._selection.step is not None

    def has_piece(self) -> bool:
        return self.has_step() and self._diagrams.steps.selected_piece() is not None

    def has_locks(self) -> bool:
        """Also in a plan that is out of date, since they still bind the next one."""
        index = self._panel.index
        return index is not None and index.has_locks and not self._optimiser.running

    def is_locked(self) -> bool:
        plan, at = self._document.plan, self._selection.step
        return bool(plan and at is not None and self.has_step() and is_locked(plan.steps[at]))

    def pick_up(self) -> None:
        if (step := self._selection.step) is not None:
            self.carrier.pick_up(Spot(step, self._diagrams.steps.selected_piece()))

    def move_step(self, by: int) -> None:
        def wish(editor: PlanEditor, at: int) -> Change | None:
            is_inside = 0 <= at + by < editor.plan.setups
            return editor.move_step(at, at + by + (by > 0)) if is_inside else None

        self._try(wish)

    def take_out(self) -> None:
        def wish(editor: PlanEditor, at: int) -> Change | None:
            most = editor.bars_to_spare(at)
            dialog = TakeOutDialog(self._panel, step_text(editor.plan, at), most)
            if most > 1 and not run_once(dialog):
                return None
            dialog.deleteLater()
            return editor.take_out(at, dialog.bars.value())

        self._try(wish)

    def change_stock(self) -> None:
        def wish(editor: PlanEditor, at: int) -> Change | None:
            own = editor.plan.steps[at].stock
            lines = [line for line in editor.stock_lines(at) if line != own]
            ways = partial(editor.change_stock, at), partial(editor.change_to_length, at)
            dialog = BarDialog(
                self._panel, tr("Cut from another bar"), editor.plan.job, lines, *ways
            )
            return dialog.change if run_once(dialog) else None

        self._try(wish)

    def to_new_bar(self) -> None:
        def wish(editor: PlanEditor, at: int) -> Change | None:
            piece = PieceAt(at, self._diagrams.steps.selected_piece() or 0)
            lines, change_to = editor.stock_lines(at), partial(editor.to_new_bar, piece)
            if len(lines) == 1:
                return change_to(lines[0])
            title = tr("Put the piece on a new bar")
            dialog = BarDialog(self._panel, title, editor.plan.job, lines, change_to)
            return dialog.change if run_once(dialog) else None

        self._try(wish)

    def toggle_lock(self) -> None:
        self._try(lambda editor, at: editor.lock([at], not self.is_locked()))

    def lock_up_to_here(self) -> None:
        self._try(lambda editor, at: replace(editor.lock(range(at + 1), True), focus=at))

    def unlock_all(self) -> None:
        if (plan := self._document.plan) is not None:
            editor = PlanEditor(plan, self._document.progress)
            self._document.change_plan(editor.lock(range(plan.setups), False).plan)

    def _try(self, wish: _Wish) -> None:
        editor, at = self._editor(), self._selection.step
        try:
            change = wish(editor, at) if editor and at is not None else None
        except ChangeRefusedError as refusal:
            self._diagrams.refusal.say(str(refusal))
        else:
            if change is not None:
                self._apply(change, self._selection.part)

    def _apply(self, change: Change, part: int | None) -> None:
        before = change.editor.plan
        try:
            plan = change.plan
        except ChangeRefusedError as refusal:
            self._diagrams.refusal.say(str(refusal))
            return
        if change.new_stock is not None:
            self._document.change_plan_and_stock(plan, change.new_stock)
        elif plan.steps != before.steps:
            self._document.change_plan(plan)
        if plan.steps != before.steps:
            self.reported.emit(_outcome(plan, before, change.focus))
        on_bar = any(cut.part == part for cut in change.step.cuts)
        self._selection.select(change.focus, part if on_bar else None)

    def _describe_carry(self) -> None:
        carry = self.carrier.carry
        if carry is None:
            self._diagrams.describe_selection()
            return
        self._diagrams.refusal.say("")
        verdict = "" if carry.is_home(carry.spot) else carry.verdict(carry.spot).text
        if carry.fits_nowhere:
            hint = tr("It fits nowhere else in this plan. Esc cancels.")
        elif not self.carrier.is_dragging:
            hint = tr(
                "Green is where it fits. Arrows or Tab choose, Enter puts it down, Esc cancels."
            )
        elif carry.part is None:
            hint = tr("Green is where it fits. Esc cancels.")
        else:
            hint = tr("Green is where it fits: in a rest, or in place of a piece. Esc cancels.")
        self._diagrams.describe(hint, spoken=verdict or hint)


def _outcome(plan: Plan, before: Plan, focus: int) -> str:
    """Locks change no figure."""
    if _lock_count(plan) == _lock_count(before):
        return against(plan, before, tr("the plan before"))
    if is_locked(plan.steps[focus]):
        return tr("Optimise keeps locked steps, and plans the rest around them.")
    return ""


def _lock_count(plan: Plan) -> int:
    return sum(map(is_locked, plan.steps))
