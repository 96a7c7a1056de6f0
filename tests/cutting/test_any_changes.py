"""Any series of changes, locks, repairs and undos, held against what really lies in the shop."""

import random
from collections import Counter
from threading import Event

import pytest

from cutstack_gui.cutting import (
    bars_short,
    check_progress,
    is_locked,
    position,
    step_number,
)
from cutstack_gui.cutting.around_locks import LocksInTheWayError, plan_around
from cutstack_gui.cutting.by_hand import ChangeRefusedError, PieceAt, PlanEditor
from cutstack_gui.cutting.carrying_on import last_number_begun, numbered_on, steps_to_come
from cutstack_gui.cutting.locks import locks_for
from cutstack_gui.cutting.repair import needs_repair, repair
from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob, open_job, save_job
from cutstack_gui.window.document import Document
from solver import check, solve
from tests.solver.jobs import MM, random_job, with_mitres, with_urgency

SEEDS = range(100)
CHANGES = ["move_step", "take_out", "change_stock", "lock"]
CHANGES += ["move_piece", "swap_pieces", "slide_piece", "to_new_bar", "change_to_length"]


def job_for(seed):
    materials = ["Alu"] if seed % 4 else ["Alu", "Oak"]
    job = random_job(seed, least_parts=3, most_parts=8, most_quantity=9, materials=materials)
    job = with_mitres(job, seed) if seed % 3 == 0 else job
    return with_urgency(job, seed) if seed % 5 == 0 else job


def pattern(step):
    return step.material, step.stock, step.repeat, step.cuts, step.turns


class Foreman:
    """Keeps his own count of the good pieces, the bars and the floor, bar by bar."""

    def __init__(self, seed):
        self.dice, self.order = random.Random(seed), job_for(seed)
        self.document = Document(Draft())
        plan = solve(self.order, iterations=2, seed=seed)
        self.document.load(SavedJob(Draft.of(self.order), plan=plan))
        self.good, self.floor, self.done = Counter(), {}, Counter()
        self.bars, self.finished = Counter(), set()
        for line in self.order.stock:
            for material in filter(line.serves, self.order.materials):
                self.bars[material, line.length] += 10**6 if line.count is None else line.count

    @property
    def plan(self):
        return self.document.plan

    @property
    def progress(self):
        return self.document.progress

    def _step(self):
        return self.dice.randrange(len(self.plan.steps))

    def _piece(self, step=None):
        step = self._step() if step is None else step
        return PieceAt(step, self.dice.randrange(self.plan.steps[step].pieces_per_bar))

    def change(self):
        """Most wishes are refused, so he tries each kind a few times."""
        name = self.dice.choice(CHANGES)
        for _ in range(12 if self.plan.steps else 0):
            if self._try(name):
                break

    def _try(self, name):
        editor, dice = PlanEditor(self.plan, self.progress), self.dice
        piece, other = self._piece(), self._piece()
        stock = dice.randrange(len(self.plan.job.stock))
        wishes = {
            "move_step": (piece.step, dice.randint(0, len(self.plan.steps))),
            "slide_piece": (piece, self._piece(piece.step).along),
            "to_new_bar": (piece, stock),
            "take_out": (piece.step, dice.randint(1, 2)),
            "change_stock": (piece.step, stock),
            "change_to_length": (piece.step, dice.randint(60, 130) * MM),
            "lock": ([piece.step], dice.random() < 0.7),
            "move_piece": (piece, other.step),
            "swap_pieces": (piece, other),
        }
        if piece.step == other.step and name in ("move_piece", "swap_pieces"):
            return False
        before = self.plan
        try:
            change = getattr(editor, name)(*wishes[name])
        except ChangeRefusedError:
            return False
        # Outside the try: what was shown to fit must not be refused when it is dropped.
        if change.new_stock is None:
            self.document.change_plan(change.plan)
        else:
            self.document.change_plan_and_stock(change.plan, change.new_stock)
            self.bars[change.new_stock.material, change.new_stock.length] += change.new_stock.count
        self.done[name] += 1
        assert (self.plan.pieces, self.plan.uncut) == (before.pieces, before.uncut)
        assert 0 <= change.focus < len(self.plan.steps)
        return True

    def undo(self):
        self.done["undo"] += self.document.undo_stack.canUndo()
        self.document.undo_stack.undo()

    def redo(self):
        self.document.undo_stack.redo()

    def optimise(self):
        job, after = self.document.job.job(), last_number_begun(self.plan, self.progress)
        locks = locks_for(job, self.plan, self.progress)
        assert not locks.notes or bars_short(self.plan, self.progress)
        try:
            plan = plan_around(job, locks.kept, stop=Event(), iterations=1)
        except LocksInTheWayError:
            assert job.settings.urgent_first
            plan = solve(job, iterations=1)
        else:
            locked = [pattern(step) for step in plan.steps if is_locked(step)]
            assert locked == [pattern(lock.step) for lock in locks.kept]
            self.done["around locks"] += bool(locked)
        self.document.change_plan(numbered_on(plan, after), for_the_rest=True)

    def repair(self):
        if not needs_repair(self.plan, self.progress):
            return
        before, was_short = self.plan, bars_short(self.plan, self.progress)
        to_come = list(steps_to_come(before, self.progress))
        if (repaired := repair(before, self.progress)) is None:
            # Or a stack that was to be cleared before the first bar is now short, and has to stay.
            stays = not self.progress.bars and self.progress.earlier.on_floor
            assert self.order.settings.urgent_first or stays
            self.optimise()
            return
        self.document.change_plan(repaired.plan, for_the_rest=True)
        self.done["repair"] += 1
        mended = {each.step for each in repaired.replacements}
        kept = [step for at, step in enumerate(self.plan.steps) if at not in mended]
        if not was_short:
            planned = iter((step.stock, step.cuts) for step in to_come)
            assert all((step.stock, step.cuts) in planned for step in kept)
            added = {each.step for each in repaired.replacements if each.added}
            bars = sum(s.repeat for at, s in enumerate(self.plan.steps) if at not in added)
            assert bars == sum(step.repeat for step in to_come)

    def _take_bar(self):
        at = position(self.plan, self.progress.bars).step
        step = self.plan.steps[at]
        bar = step.material, self.plan.job.stock[step.stock].length
        assert self.bars[bar] > 0
        self.bars[bar] -= 1
        return at, step

    def _can_cut(self):
        return not (self.progress.finished(self.plan) or bars_short(self.plan, self.progress))

    def cut(self):
        if not self._can_cut():
            return
        (at, step), plan = self._take_bar(), self.plan
        stack_of = plan.job.stack_of
        to_come = {stack_of[cut.part] for later in plan.steps[at:] for cut in later.cuts}
        if not self.progress.bars:
            # One that was to get no more is cleared, unless the new plan says to keep it.
            to_come -= self.finished - {stack_of[s.parts[0]] for s in plan.stacks if s.carried}
        self.floor = {place: stack for place, stack in self.floor.items() if stack in to_come}
        for cut in step.cuts:
            stack = stack_of[cut.part]
            assert self.floor.setdefault(plan.stack_for(cut.part).place, stack) == stack
            self.good[cut.part] += cut.count
        assert len(set(self.floor.values())) == len(self.floor), "a stack has moved"
        assert len(self.floor) <= (self.order.settings.max_stacks or len(self.floor))
        if plan.keeps_rest(step):
            self.bars[step.material, plan.rest(step)] += 1
        self.document.set_progress(self.progress.bar_done(plan))
        later = plan.steps[self.progress.steps_done(plan) :]
        fed = {stack_of[cut.part] for each in later for cut in each.cuts}
        # With all that was ordered, a stack is complete even if surplus was still to come.
        wanting = (
            row for row, part in enumerate(self.order.parts) if self.good[row] < part.quantity
        )
        self.finished = set(self.floor.values()) - (fed & {stack_of[row] for row in wanting})

    def mark_by_mistake(self):
        """The bar is taken back, after the plan may have been changed."""
        if self._can_cut():
            self.document.set_progress(self.progress.bar_done(self.plan))
            self.change()
            self.document.set_progress(self.progress.take_back())

    def bend(self):
        if self._can_cut():
            self._take_bar()
            self.document.set_progress(self.progress.bend(self.plan))

    def spoil(self):
        if made := sorted(+self.good):
            part = self.dice.choice(made)
            # A stack with no good piece left is no stack, so the last one is left alone.
            if count := min(self.dice.randint(1, 3), self.good[part] - 1):
                self.good[part] -= count
                self.document.set_progress(self.progress.spoil(part, count))

    def work(self):
        acts = [self.change] * 10 + [self.cut] * 4 + [self.undo, self.spoil, self.repair] * 2
        acts += self.redo, self.optimise, self.bend, self.mark_by_mistake
        for act in self.dice.choices(acts, k=40):
            act()
            check(self.plan)
            check_progress(self.plan, self.progress)
            assert not self.document.stale
            numbers = [step_number(self.plan, at) for at in range(self.plan.setups)]
            assert len(set(numbers)) == len(numbers)

    def finish(self):
        self.repair()
        while self._can_cut():
            self.cut()


@pytest.mark.parametrize("seed", SEEDS)
def test_any_series_leaves_a_checked_plan_that_delivers_the_order(seed, tmp_path):
    foreman = Foreman(seed)
    foreman.work()
    save_job(foreman.document.job, tmp_path / "job.cutstack")
    opened = open_job(tmp_path / "job.cutstack")
    assert (opened.plan, opened.progress) == (foreman.plan, foreman.progress)

    foreman.finish()
    order, plan = foreman.order, foreman.plan
    assert foreman.progress.finished(plan)
    uncut = Counter({each.part: each.quantity for each in plan.uncut})
    for row, part in enumerate(order.parts):
        assert foreman.good[row] <= order.allowed(row)
        assert foreman.good[row] + uncut[row] >= part.quantity
        endless = any(
            line.count is None and line.serves(part.material) and line.length > 2 * part.length
            for line in order.stock
        )
        assert not (uncut[row] and endless)


def test_the_series_try_every_kind_of_change():
    done = Counter()
    for seed in SEEDS[:25]:
        foreman = Foreman(seed)
        foreman.work()
        done += foreman.done
    assert len(done) == len(CHANGES) + 3
    assert min(done.values()) >= 3, done
