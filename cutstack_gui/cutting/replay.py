"""Walks a plan as far as it is marked, to tell what is made, used and lying on the floor."""

from collections import Counter
from copy import copy

from cutstack_gui.cutting.history import History, Line, Offcuts, Pile, UsedBars
from cutstack_gui.cutting.progress import BentBar, Mark, Progress, Spoiled, WholeStep, position
from cutstack_gui.i18n import tr
from solver import Plan, Step

_BARS_BEHIND = 200


def replay(plan: Plan, progress: Progress) -> History:
    """Everything cut so far. Its first lines are the plan's parts, in their order."""
    saw = _Saw(plan, progress.earlier)
    saw.follow(progress)
    return saw.history(pieces_short(plan, progress))


class Floor:
    """The piles of `replay`, for one plan that is marked bar by bar.

    It remembers the walk up to a little before the last bar asked about, so that neither the next
    mark nor taking one back has to start from the first bar.
    """

    def __init__(self, plan: Plan, earlier: History) -> None:
        self._plan = plan
        self._start = _Saw(plan, earlier)
        self._walked = copy(self._start)

    def piles(self, progress: Progress) -> tuple[Pile, ...]:
        if not self._walked.leads_to(progress):
            self._walked = copy(self._start)
        behind = progress.bars - _BARS_BEHIND
        self._walked.follow(Progress(behind, tuple(m for m in progress.marks if m.at < behind)))
        saw = copy(self._walked)
        saw.follow(progress)
        return saw.piles(pieces_short(self._plan, progress))


def check_progress(plan: Plan | None, progress: Progress) -> None:
    """Raise ValueError unless the marks could have been made on this plan."""
    if not (_fits(plan, progress) if plan else not progress.marked):
        raise ValueError(tr("What is recorded as already cut does not match this order."))


def _fits(plan: Plan, progress: Progress) -> bool:
    reached = 0
    for mark in progress.marks:
        if (
            mark.at - (mark.bars if isinstance(mark, WholeStep) else 0) < reached
            or (isinstance(mark, BentBar) and mark.at >= plan.bars)
            or (isinstance(mark, Spoiled) and mark.part >= len(plan.job.parts))
        ):
            return False
        reached = mark.at
    return reached <= progress.bars <= plan.bars and all(
        line.made >= 0 for line in replay(plan, progress).lines
    )


def pieces_short(plan: Plan, progress: Progress) -> dict[int, int]:
    """By part, the pieces that spoiling leaves missing at the end of the plan."""
    spoiled: Counter[int] = Counter()
    for mark in progress.marks:
        if isinstance(mark, Spoiled):
            spoiled[mark.part] += mark.count
    for part in spoiled:
        spare = plan.job.made(part) + plan.pieces[part] - plan.job.parts[part].quantity
        spoiled[part] -= max(0, spare)
    return dict(+spoiled)


def bars_short(plan: Plan, progress: Progress) -> dict[tuple[str, int], int]:
    """By material and stock line, the bars that the plan lacks because others were bent."""
    bent: Counter[tuple[str, int]] = Counter()
    for mark in progress.marks:
        if isinstance(mark, BentBar):
            step = plan.steps[position(plan, mark.at).step]
            bent[step.material, step.stock] += 1
    for material, stock in bent:
        on_hand = plan.job.available(stock, material)
        if on_hand is None:
            bent[material, stock] = 0
        else:
            bent[material, stock] -= on_hand - plan.bars_taken[material, stock]
    return dict(+bent)


class _Saw:
    """A pile counts as cleared only once the bar after its last is cut.

    Until then, spoiled pieces that leave it short keep it open at its place.
    """

    def __init__(self, plan: Plan, earlier: History) -> None:
        self._plan = plan
        self._bars = self._step = self._bar_of_step = 0
        self._marks: tuple[Mark, ...] = ()
        rows = earlier.rows(plan.job.parts)
        self._made = [0] * len(plan.job.parts)
        for line, row in rows.items():
            self._made[row] = earlier.lines[line].made
        self._dropped = [
            Line(line.part, line.made, dropped=True)
            for index, line in enumerate(earlier.lines)
            if index not in rows and line.made
        ]
        self._used = Counter({(bars.stock, bars.material): bars.count for bars in earlier.used})
        self._offcuts = Counter({(o.material, o.length): o.count for o in earlier.offcuts})
        self._piles = {
            pile.place: {rows[line]: n for line, n in pile.contents if line in rows}
            for pile in earlier.piles
        }
        self._complete = {pile.place for pile in earlier.piles if pile.complete}
        self._leaving = set(self._piles) - {s.place for s in plan.stacks if s.carried}

    def __copy__(self) -> "_Saw":
        twin = object.__new__(_Saw)
        vars(twin).update(vars(self))
        twin._made, twin._used, twin._offcuts = self._made[:], copy(self._used), copy(self._offcuts)
        twin._piles = {place: dict(pile) for place, pile in self._piles.items()}
        return twin

    def leads_to(self, progress: Progress) -> bool:
        done, to_come = progress.marks[: len(self._marks)], progress.marks[len(self._marks) :]
        return done == self._marks and self._bars <= (to_come[0].at if to_come else progress.bars)

    def follow(self, progress: Progress) -> None:
        for mark in progress.marks[len(self._marks) :]:
            self._cut_up_to(mark.at)
            if isinstance(mark, Spoiled):
                self._spoil(mark.part, mark.count)
            elif isinstance(mark, BentBar):
                self._bend()
        self._marks = max(self._marks, progress.marks, key=len)
        self._cut_up_to(progress.bars)

    def _cut_up_to(self, bars: int) -> None:
        while self._bars < bars:
            step = self._plan.steps[self._step]
            self._clear_places()
            self._cut(step, min(bars - self._bars, step.repeat - self._bar_of_step))
            if self._bar_of_step == step.repeat:
                stacks = (self._plan.stack_for(cut.part) for cut in step.cuts)
                self._leaving = {stack.place for stack in stacks if stack.last == self._step}
                self._complete = set(self._leaving)
                self._step, self._bar_of_step = self._step + 1, 0

    def _clear_places(self) -> None:
        for place in self._leaving:
            del self._piles[place]
        self._leaving, self._complete = set(), set()

    def _cut(self, step: Step, bars: int) -> None:
        for cut in step.cuts:
            place = self._plan.stack_for(cut.part).place
            pile = self._piles.setdefault(place, {})
            pile[cut.part] = pile.get(cut.part, 0) + cut.count * bars
            self._made[cut.part] += cut.count * bars
        self._used[self._plan.job.stock[step.stock], step.material] += bars
        if self._plan.keeps_rest(step):
            self._offcuts[step.material, self._plan.rest(step)] += bars
        self._bars += bars
        self._bar_of_step += bars

    def _spoil(self, part: int, count: int) -> None:
        """Pieces come off the floor while there are any, and then from stacks long cleared."""
        self._made[part] -= count
        for pile in self._piles.values():
            if removed := min(count, pile.get(part, 0)):
                pile[part] -= removed
                count -= removed

    def _bend(self) -> None:
        step = self._plan.steps[self._step]
        self._used[self._plan.job.stock[step.stock], step.material] += 1

    def piles(self, short: dict[int, int]) -> tuple[Pile, ...]:
        complete = {
            place for place in self._complete if short.keys().isdisjoint(self._piles[place])
        }
        return tuple(
            Pile(place, tuple((part, n) for part, n in pile.items() if n), place in complete)
            for place, pile in sorted(self._piles.items())
        )

    def history(self, short: dict[int, int]) -> History:
        return History(
            (*map(Line, self._plan.job.parts, self._made), *self._dropped),
            self.piles(short),
            tuple(UsedBars(stock, material, n) for (stock, material), n in self._used.items()),
            tuple(Offcuts(material, length, n) for (material, length), n in self._offcuts.items()),
        )
