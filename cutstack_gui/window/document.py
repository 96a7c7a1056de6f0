"""The job that is open in the window. Everything that changes it comes through here."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from cutstack_gui.cutting import Progress, carry_over, is_current, order_of
from cutstack_gui.cutting.carrying_on import as_if_new
from cutstack_gui.cutting.locks import has_locks
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.known_materials import after_edit, newly_stocked
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.i18n import tr
from cutstack_gui.storage.job_file import SavedJob, new_job_id
from cutstack_gui.storage.on_paper import OnPaper
from cutstack_gui.storage.shop_materials import ShopMaterials
from solver import Plan, Stock

_UNDO_STEPS = 1000


@dataclass(frozen=True)
class _State:
    """`kept` is the job as it was when there was last nothing to lose."""

    job: SavedJob
    path: Path | None = None
    kept: SavedJob | None = None


class _Swap(QUndoCommand):
    """Doing and undoing are the same move: put the other value in, and hold on to this one."""

    def __init__(self, swap: Callable[[], None], *, replans: bool = False) -> None:
        super().__init__()
        self._swap, self.replans = swap, replans

    def redo(self) -> None:
        self._swap()

    def undo(self) -> None:
        self._swap()


class Document(QObject):
    """Edits, changes by hand and repairs can be undone. What is recorded at the saw cannot.

    `stamps` holds the time of change that each file had when it was opened or saved here.
    `leaving` comes before another job takes this one's place, and `changed` after any change.
    `plan_swapped` gives the plan that a change by hand, a repair or an undo is about to bring.
    `stock_brought` names the materials whose usual bars have just come into the stock, and
    `materials_imported` follows an order that came with a material table.
    """

    leaving = Signal()
    draft_changed = Signal()
    plan_swapped = Signal(object)
    plan_changed = Signal()
    progress_changed = Signal()
    changed = Signal()
    stock_brought = Signal(list)
    materials_imported = Signal()
    shop_materials_changed = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self.undo_stack = QUndoStack(self, undoLimit=_UNDO_STEPS)
        self.stamps: dict[Path, int | None] = {}
        self.shop_materials = ShopMaterials()
        job = SavedJob(draft)
        self._state = _State(job, kept=job)
        self._planned: Draft | None = None
        self._stale = False
        self._undo_leaves_job = self._undo_swaps_plan = False
        self._parts_by_row: list[int | None] | None = None

    @property
    def job(self) -> SavedJob:
        return self._state.job

    @property
    def draft(self) -> Draft:
        return self.job.draft

    @property
    def plan(self) -> Plan | None:
        return self.job.plan

    @property
    def progress(self) -> Progress:
        return self.job.progress

    @property
    def path(self) -> Path | None:
        return self._state.path

    @property
    def title(self) -> str:
        return self.job.title or tr("New job")

    @property
    def is_empty(self) -> bool:
        return not (self.draft.parts or self.draft.stock or self.plan)

    @property
    def modified(self) -> bool:
        return self.job != self._state.kept and not (self.is_empty and self.path is None)

    @property
    def stale(self) -> bool:
        """Whether there is a plan that no longer matches the tables. Sorting them does no harm."""
        return self._stale

    def load(self, job: SavedJob, path: Path | None = None, *, modified: bool = False) -> None:
        self.leaving.emit()
        self._clear_history()
        self._become(_State(job, path, None if modified else job))

    def replace_job(self, job: SavedJob, path: Path | None = None) -> None:
        """Like `load`, but Undo brings the earlier job back, with its plan and its file."""
        before, other = self.draft, _State(job, path)
        self._undo_leaves_job = True

        def swap() -> None:
            nonlocal other
            self.leaving.emit()
            state, other = other, self._state
            self._become(state)

        self.undo_stack.push(_Swap(swap))
        self._tell_of_stock(before)

    def edit(self, draft: Draft) -> None:
        """A material that the shop knows brings its row and its stock, in the same step."""
        before = self.draft
        if draft.parts is not before.parts:
            draft = after_edit(before, draft, self.shop_materials.rows_if_readable)

        def swap() -> None:
            nonlocal draft
            # A copy, so that the history does not hold on to the lists that a draft caches.
            job, draft = replace(self.job, draft=draft), replace(self.draft)
            self._update(job)

        if draft != self.draft:
            self.undo_stack.push(_Swap(swap))
            self._tell_of_stock(before)

    def _tell_of_stock(self, before: Draft) -> None:
        if materials := newly_stocked(before, self.draft):
            self.stock_brought.emit(materials)

    def set_plan(self, plan: Plan) -> None:
        self._update(replace(self.job, plan=plan, progress=carry_over(self.plan, self.progress)))

    @property
    def plan_is_worth_undo(self) -> bool:
        """Whether a search's plan, in taking its place, could lose work that was done by hand."""
        by_hand = self._undo_swaps_plan or has_locks(self.plan, self.progress)
        return self.plan is not None and (by_hand or not self._stale)

    def change_plan(self, plan: Plan, *, for_the_rest: bool = False) -> None:
        """Unless it is a plan `for_the_rest`, it begins with the bars that are cut."""
        progress = carry_over(self.plan, self.progress) if for_the_rest else self.progress
        other: tuple[Plan | None, Progress] = plan, progress

        def swap() -> None:
            nonlocal other
            job = replace(self.job, plan=other[0], progress=other[1])
            other = self.plan, self.progress
            self.plan_swapped.emit(job.plan)
            self._update(job)

        self._undo_swaps_plan = True
        self.undo_stack.push(_Swap(swap, replans=for_the_rest and not self._stale))

    def change_plan_and_stock(self, plan: Plan, added: Stock) -> None:
        rows = *self.draft.stock, *Table.STOCK.rows_of([added])
        self.undo_stack.beginMacro("")
        self.edit(self.draft.with_rows(Table.STOCK, rows))
        self.change_plan(plan)
        self.undo_stack.endMacro()

    @property
    def can_undo_replanning(self) -> bool:
        """Whether Undo would bring back the plan before, and that one could be cut."""
        last = self.undo_stack.command(self.undo_stack.index() - 1)
        return isinstance(last, _Swap) and last.replans

    def set_progress(self, progress: Progress) -> None:
        if self._undo_leaves_job or self._undo_swaps_plan:
            # One Undo too many must not put away the record of bars that are really cut.
            self._clear_history()
        self._update(replace(self.job, progress=progress))

    def note_printed(self, printed: OnPaper) -> None:
        """Paper is not undone."""
        self._update(replace(self.job, printed=printed))

    def start_afresh(self) -> None:
        """Forget what was cut. For the rack it is then another job, which can be booked again."""
        plan = None if self.plan is None or self.progress.earlier.lines else as_if_new(self.plan)
        job = replace(
            self.job, plan=plan, progress=Progress(), job_id=new_job_id(), printed=OnPaper()
        )
        self.replace_job(job, self.path)

    def note_saved(self, path: Path) -> None:
        job = replace(self.job, title=path.stem)
        self._become(_State(job, path, job))

    def part_in_row(self, row: int) -> int | None:
        """The part of the current plan that a row of the Parts table stands for."""
        parts = self._match_rows()
        return parts[row] if row < len(parts) else None

    def row_of_part(self, part: int) -> int | None:
        parts = self._match_rows()
        return parts.index(part) if part in parts else None

    def _match_rows(self) -> list[int | None]:
        if self._stale or self._planned is None:
            return []
        if self._parts_by_row is None:
            waiting: defaultdict[Row, list[int]] = defaultdict(list)
            for part, row in reversed(list(enumerate(self._planned.parts))):
                waiting[row].append(part)
            rows = self.draft.parts
            self._parts_by_row = [waiting[row].pop() if row in waiting else None for row in rows]
        return self._parts_by_row

    def _clear_history(self) -> None:
        self.undo_stack.clear()
        self._undo_leaves_job = self._undo_swaps_plan = False

    def _update(self, job: SavedJob) -> None:
        self._become(replace(self._state, job=job))

    def _become(self, state: _State) -> None:
        old, new = self.job, state.job
        self._state = state
        replanned = (old.plan and old.plan.job) is not (new.plan and new.plan.job)
        if replanned:
            self._planned = _planned_draft(new.plan, new.progress) if new.plan else None
        if replanned or new.draft is not old.draft:
            current = self._planned is not None and new.draft.same_job(self._planned)
            self._stale = new.plan is not None and not current
            self._parts_by_row = None
        if new.draft is not old.draft:
            self.draft_changed.emit()
        if new.plan is not old.plan:
            self.plan_changed.emit()
        if new.progress is not old.progress:
            self.progress_changed.emit()
        self.changed.emit()


def _planned_draft(plan: Plan, progress: Progress) -> Draft | None:
    """How the tables read when the plan was made."""
    job = order_of(plan, progress)
    return Draft.of(job) if is_current(job, plan, progress) else None
