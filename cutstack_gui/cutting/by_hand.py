"""The changes that a foreman makes to a plan. Each gives a plan that passes the checker."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import product
from typing import NamedTuple

from cutstack_gui.cutting.carrying_on import as_if_new, numbered, places_of
from cutstack_gui.cutting.objections import against_bar, against_stacks, against_stock
from cutstack_gui.cutting.patterns import pieces_on, with_piece, with_pieces, without_piece
from cutstack_gui.cutting.progress import BentBar, Progress, position
from cutstack_gui.cutting.replanning import with_more_stock
from cutstack_gui.cutting.shop_steps import amended, bars_before, is_locked, step_number, step_text
from cutstack_gui.draft.pricing import rounded_price
from cutstack_gui.i18n import error_text, tr
from solver import Plan, PlanError, Step, Stock, check


class ChangeRefusedError(Exception):
    """The message says why, in the operator's language."""


class PieceAt(NamedTuple):
    """Both count from 0: the step in the plan, and the piece along its bar."""

    step: int
    along: int


class _PlacedStep(NamedTuple):
    """A step, with the position at which it stood in the plan. One that is new there has none."""

    step: Step
    was: int | None


@dataclass(frozen=True)
class Change:
    """A change that breaks no rule. `focus` is the step that it is about, in the new plan.

    `bars` counts the bars that it changes in each of the runs that it touches. With `new_stock`,
    the plan is for the job with that row at the end of its Stock table.
    """

    editor: "PlanEditor"
    entries: Sequence[_PlacedStep]
    focus: int
    bars: int = 0
    new_stock: Stock | None = None

    @property
    def step(self) -> Step:
        return self.entries[self.focus].step

    @cached_property
    def plan(self) -> Plan:
        """Recounted by the checker, which is too slow to ask about every spot during a drag."""
        return self.editor.plan_of(self.entries)


class PlanEditor:
    """Each change raises ChangeRefusedError where it would break a rule.

    Bars that are cut stay as they are, so `progress` holds for the changed plan too. Once cutting
    has begun, steps keep their numbers and stacks their places, as the sheets at the saw have them.
    """

    def __init__(self, plan: Plan, progress: Progress) -> None:
        self.plan, self._progress, self._job = plan, progress, plan.job
        # A bent bar is recorded as one of the next step's, so that step has to stay the next.
        bent = BentBar(progress.bars) in progress.events
        self._current, self._cut = position(plan, progress.bars + bent)
        self._entries = [_PlacedStep(step, at) for at, step in enumerate(plan.steps)]

    def free_bars(self, at: int) -> int:
        """How many bars of a step may still be changed."""
        step, number = self.plan.steps[at], step_text(self.plan, at)
        if at < self._current:
            raise ChangeRefusedError(tr("Step {step} is already cut.", step=number))
        if is_locked(step):
            raise ChangeRefusedError(tr("Step {step} is locked.", step=number))
        return step.repeat - (self._cut if at == self._current else 0)

    def bars_to_spare(self, at: int) -> int:
        """How many can be taken out of a run."""
        if not (most := min(self.free_bars(at), self.plan.steps[at].repeat - 1)):
            raise ChangeRefusedError(tr("This step has only one bar."))
        return most

    def stock_lines(self, at: int) -> list[int]:
        """Those of a step's material."""
        self.free_bars(at)
        material = self.plan.steps[at].material
        return [line for line, bar in enumerate(self._job.stock) if bar.serves(material)]

    def move_step(self, at: int, before: int) -> Change:
        """`before` is the step that it is put in front of, or the number of steps for the end."""
        if self.free_bars(at) < self.plan.steps[at].repeat:
            raise ChangeRefusedError(
                tr("This step is being cut. Take its other bars out of the run first.")
            )
        if before < self._current + bool(self._cut):
            raise ChangeRefusedError(tr("It cannot come before bars that are already cut."))
        if before in (at, at + 1):
            return Change(self, self._entries, at)
        entries, to = self._entries[:], before - (before > at)
        entries.insert(to, _PlacedStep(amended(entries.pop(at).step, bars_before=0), None))
        self._refuse(self._against_sequence(entries))
        return Change(self, entries, to)

    def move_piece(self, piece: PieceAt, to: int) -> Change:
        """From as many bars as both runs have, to the spot on the other bar that suits it best."""
        source, target = self.plan.steps[piece.step], self.plan.steps[to]
        bars = min(self.free_bars(piece.step), self.free_bars(to))
        filled = with_piece(self._job, target, self._part(piece))
        return self._recut({to: [filled], piece.step: [without_piece(source, piece.along)]}, bars)

    def swap_pieces(self, piece: PieceAt, other: PieceAt) -> Change:
        bars = min(self.free_bars(piece.step), self.free_bars(other.step))
        if self._part(piece) == self._part(other):
            raise ChangeRefusedError(tr("These two pieces are the same."))
        swapped = {
            out.step: [with_piece(self._job, self._without(out), self._part(coming))]
            for out, coming in ((other, piece), (piece, other))
        }
        return self._recut(swapped, bars)

    def slide_piece(self, piece: PieceAt, along: int) -> Change:
        """To another spot on its own bar."""
        step = self.plan.steps[piece.step]
        pieces = pieces_on(step)
        pieces.insert(along, pieces.pop(piece.along))
        return self._recut({piece.step: [with_pieces(step, pieces)]}, self.free_bars(piece.step))

    def to_new_bar(self, piece: PieceAt, stock: int) -> Change:
        """One piece of one bar, in a step of its own after its run."""
        step = self.plan.steps[piece.step]
        self.free_bars(piece.step)
        alone = with_piece(self._job, Step(step.material, stock, 1, ()), self._part(piece))
        return self._recut({piece.step: [self._without(piece), alone]}, 1)

    def take_out(self, at: int, bars: int) -> Change:
        """The last bars of a run, as many as it can spare, become a step of their own."""
        bars, entries = min(bars, self.bars_to_spare(at)), self._entries[:]
        entries[at : at + 1] = self._split(at, [self.plan.steps[at]], bars)
        return Change(self, entries, at + 1, bars)

    def change_stock(self, at: int, stock: int) -> Change:
        return self._recut({at: [replace(self.plan.steps[at], stock=stock)]}, self.free_bars(at))

    def change_to_length(self, at: int, length: int) -> Change:
        """From bars that are not in the stock. They cost as much by the metre as the step's own."""
        step = self.plan.steps[at]
        own = self._job.stock[step.stock]
        cost = None if own.cost is None else rounded_price(Fraction(own.cost) * length / own.length)
        bars = Stock(length, self.free_bars(at), cost, step.material or None)
        plan, line = with_more_stock(self.plan, self._progress, bars)
        return replace(PlanEditor(plan, self._progress).change_stock(at, line), new_stock=bars)

    def lock(self, positions: Collection[int], locked: bool) -> Change:
        entries = self._entries[:]
        for at in positions:
            entries[at] = _PlacedStep(amended(entries[at].step, locked=locked), at)
        return Change(self, entries, min(positions, default=0))

    def plan_of(self, entries: Sequence[_PlacedStep]) -> Plan:
        old, steps = self.plan, tuple(entry.step for entry in entries)
        places: tuple[tuple[int, int], ...] = ()
        if self._progress.started:
            numbers = ["" if was is None else step_number(old, was) for _, was in entries]
            steps, places = (
                numbered(steps, numbers, self._progress.earlier.last_step),
                places_of(old),
            )
        plan = Plan(self._job, steps, old.uncut, old.cost_bound, places)
        plan = plan if self._progress.started else as_if_new(plan)
        try:
            check(plan, since=old)
        except PlanError as error:
            raise ChangeRefusedError(error_text(error)) from error
        return plan

    def _part(self, piece: PieceAt) -> int:
        return pieces_on(self.plan.steps[piece.step])[piece.along].part

    def _without(self, piece: PieceAt) -> Step:
        return without_piece(self.plan.steps[piece.step], piece.along)

    def _recut(self, patterns: Mapping[int, Sequence[Step]], bars: int) -> Change:
        """Cut so many bars of each of these steps in other ways. The first step gets the focus."""
        patterns = {at: [each for each in new if each.cuts] for at, new in patterns.items()}
        for at, new in patterns.items():
            for step in new:
                self._refuse(against_bar(self._job, step))
            self._refuse(self._against_stock(at, new, bars))
        objections = []
        for entries, focus in self._arrangements(patterns, bars):
            objections.append(self._against_sequence(entries))
            if not objections[-1]:
                return Change(self, *self._joined(entries, focus), bars)
        raise ChangeRefusedError(objections[0])

    def _arrangements(
        self, patterns: Mapping[int, Sequence[Step]], bars: int
    ) -> Iterator[tuple[list[_PlacedStep], int]]:
        """The changed bars follow the rest of their run. Leading it may need a stack less."""
        ways = []
        for at, new in patterns.items():
            split = self._split(at, new, bars)
            has_begun = (at == self._current and self._cut) or bars_before(self.plan.steps[at])
            may_lead = new and len(split) > len(new) and not has_begun
            ways.append([split, split[1:] + split[:1]] if may_lead else [split])
        shown = ways[0][0][-1]
        for chosen in product(*ways):
            entries = self._entries[:]
            for at, split in sorted(zip(patterns, chosen, strict=True), key=lambda pair: -pair[0]):
                entries[at : at + 1] = split
            yield entries, next(at for at, entry in enumerate(entries) if entry is shown)

    def _split(self, at: int, new: Sequence[Step], bars: int) -> list[_PlacedStep]:
        """What is left of a run keeps its number."""
        old = self.plan.steps[at]
        steps = [replace(step, repeat=bars) for step in new]
        if bars < old.repeat:
            steps.insert(0, replace(old, repeat=old.repeat - bars))
        added = (_PlacedStep(amended(step, bars_before=0), None) for step in steps[1:])
        return [_PlacedStep(steps[0], at), *added] if steps else []

    def _joined(self, entries: list[_PlacedStep], focus: int) -> tuple[list[_PlacedStep], int]:
        """Neighbours that the change has made equal are one run again, and one setup."""
        joined: list[_PlacedStep] = []
        follows_changed = False
        for at, entry in enumerate(entries):
            changed = entry.was is None or entry is not self._entries[entry.was]
            if (changed or follows_changed) and joined and _alike(joined[-1].step, entry.step):
                step, was = joined.pop()
                whole = replace(step, repeat=step.repeat + entry.step.repeat)
                entry = _PlacedStep(whole, entry.was if was is None else was)
            joined.append(entry)
            follows_changed = changed
            if at == focus:
                focus_now = len(joined) - 1
        return joined, focus_now

    def _against_stock(self, at: int, new: Sequence[Step], bars: int) -> str:
        old = self.plan.steps[at]
        more = [step.stock for step in new]
        if old.stock in more:
            more.remove(old.stock)
        if not more:
            return ""
        taken = self.plan.bars_taken.get((old.material, more[0]), 0) + bars
        return against_stock(self._job, replace(old, stock=more[0]), taken)

    def _against_sequence(self, entries: Sequence[_PlacedStep]) -> str:
        steps = tuple(entry.step for entry in entries)
        if objection := against_stacks(self._job, steps):
            return objection
        if self._job.settings.urgent_first:
            try:
                check(Plan(self._job, steps, self.plan.uncut), since=self.plan)
            except PlanError:
                return tr("More urgent work would have to wait for it.")
        return ""

    @staticmethod
    def _refuse(objection: str) -> None:
        if objection:
            raise ChangeRefusedError(objection)


def _alike(one: Step, other: Step) -> bool:
    same = (one.stock, one.cuts, one.turns) == (other.stock, other.cuts, other.turns)
    return same and not (is_locked(one) or is_locked(other))
