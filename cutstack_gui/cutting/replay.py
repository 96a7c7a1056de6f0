"""Walks a plan as far as it is recorded, to tell what is made, used and lying on the floor."""

from collections import Counter
from copy import copy
from dataclasses import replace

from cutstack_gui.cutting.carrying_on import last_number_begun
from cutstack_gui.cutting.history import History, Offcuts, OrderLine, StackOnFloor, UsedBars
from cutstack_gui.cutting.progress import BentBar, Progress, SawEvent, Spoiled, WholeStep, position
from cutstack_gui.i18n import tr
from solver import Plan, Step

_BARS_BEHIND = 200


def replay(plan: Plan, progress: Progress) -> History:
    """Everything cut so far. Its first lines are the plan's parts, row for row."""
    saw = _Saw(plan, progress.earlier)
    saw.follow(progress)
    return saw.history(pieces_short(plan, progress), last_number_begun(plan, progress))


class Floor:
    """The stacks of `replay`, for one plan that is recorded bar by bar.

    It remembers the walk up to a little before the last bar asked about, so that neither the next
    event nor taking one back has to start from the first bar.
    """

    def __init__(self, plan: Plan, earlier: History) -> None:
        self._plan = plan
        self._start = _Saw(plan, earlier)
        self._walked = copy(self._start)

    def on_floor(self, progress: Progress) -> tuple[StackOnFloor, ...]:
        if not self._walked.leads_to(progress):
            self._walked = copy(self._start)
        behind = progress.bars - _BARS_BEHIND
        self._walked.follow(Progress(behind, tuple(e for e in progress.events if e.at < behind)))
        saw = copy(self._walked)
        saw.follow(progress)
        return saw.on_floor(pieces_short(self._plan, progress))


def check_progress(plan: Plan | None, progress: Progress) -> None:
    """Raise ValueError unless the events could have been made on this plan."""
    if not (_fits(plan, progress) if plan else not progress.recorded):
        raise ValueError(tr("What is recorded as already cut does not match this order."))


def _fits(plan: Plan, progress: Progress) -> bool:
    reached = 0
    for event in progress.events:
        if (
            event.at - (event.bars if isinstance(event, WholeStep) else 0) < reached
            or (isinstance(event, BentBar) and event.at >= plan.bars)
            or (isinstance(event, Spoiled) and event.part >= len(plan.job.parts))
        ):
            return False
        reached = event.at
    return reached <= progress.bars <= plan.bars and all(
        line.made >= 0 for line in replay(plan, progress).lines
    )


def pieces_short(plan: Plan, progress: Progress) -> dict[int, int]:
    """By part, the pieces that spoiling leaves missing at the end of the plan."""
    spoiled: Counter[int] = Counter()
    for event in progress.events:
        if isinstance(event, Spoiled):
            spoiled[event.part] += event.count
    for part in spoiled:
        spare = plan.job.made(part) + plan.pieces[part] - plan.job.parts[part].quantity
        spoiled[part] -= max(0, spare)
    return dict(+spoiled)


def bars_short(plan: Plan, progress: Progress) -> dict[tuple[str, int], int]:
    """By material and stock line, the bars that the plan lacks because others were bent."""
    bent: Counter[tuple[str, int]] = Counter()
    for event in progress.events:
        if isinstance(event, BentBar):
            step = plan.steps[position(plan, event.at).step]
            bent[step.material, step.stock] += 1
    for material, stock in bent:
        on_hand = plan.job.available(stock, material)
        if on_hand is None:
            bent[material, stock] = 0
        else:
            bent[material, stock] -= on_hand - plan.bars_taken[material, stock]
    return dict(+bent)


class _Saw:
    """A stack counts as cleared only once the bar after its last is cut.

    Until then, spoiled pieces that leave it short keep it open at its place.
    """

    def __init__(self, plan: Plan, earlier: History) -> None:
        self._plan = plan
        self._bent = earlier.bent
        self._bars = self._step = self._bar_of_step = 0
        self._events: tuple[SawEvent, ...] = ()
        rows = earlier.rows(plan.job.parts)
        self._made = [0] * len(plan.job.parts)
        for line, row in rows.items():
            self._made[row] = earlier.lines[line].made
        self._dropped = [
            OrderLine(line.part, line.made, dropped=True)
            for index, line in enumerate(earlier.lines)
            if index not in rows and line.made
        ]
        self._used = Counter({(bars.stock, bars.material): bars.count for bars in earlier.used})
        self._offcuts = Counter({replace(kept, count=0): kept.count for kept in earlier.offcuts})
        self._on_floor = {
            standing.place: {rows[line]: n for line, n in standing.contents if line in rows}
            for standing in earlier.on_floor
        }
        self._complete = {standing.place for standing in earlier.on_floor if standing.complete}
        self._leaving = set(self._on_floor) - {s.place for s in plan.stacks if s.carried}

    def __copy__(self) -> "_Saw":
        twin = object.__new__(_Saw)
        vars(twin).update(vars(self))
        twin._made, twin._used, twin._offcuts = self._made[:], copy(self._used), copy(self._offcuts)
        twin._on_floor = {place: dict(standing) for place, standing in self._on_floor.items()}
        return twin

    def leads_to(self, progress: Progress) -> bool:
        done, to_come = progress.events[: len(self._events)], progress.events[len(self._events) :]
        return done == self._events and self._bars <= (to_come[0].at if to_come else progress.bars)

    def follow(self, progress: Progress) -> None:
        for event in progress.events[len(self._events) :]:
            self._cut_up_to(event.at)
            if isinstance(event, Spoiled):
                self._spoil(event.part, event.count)
            elif isinstance(event, BentBar):
                self._bend()
        self._events = max(self._events, progress.events, key=len)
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
            del self._on_floor[place]
        self._leaving, self._complete = set(), set()

    def _cut(self, step: Step, bars: int) -> None:
        for cut in step.cuts:
            place = self._plan.stack_for(cut.part).place
            standing = self._on_floor.setdefault(place, {})
            standing[cut.part] = standing.get(cut.part, 0) + cut.count * bars
            self._made[cut.part] += cut.count * bars
        bar = self._plan.job.stock[step.stock]
        self._used[bar, step.material] += bars
        if self._plan.keeps_rest(step):
            rest = self._plan.rest(step)
            self._offcuts[Offcuts(step.material, rest, 0, bar.location, bar.lot)] += bars
        self._bars += bars
        self._bar_of_step += bars

    def _spoil(self, part: int, count: int) -> None:
        """Pieces come off the floor while there are any, and then from stacks long cleared."""
        self._made[part] -= count
        for standing in self._on_floor.values():
            if removed := min(count, standing.get(part, 0)):
                standing[part] -= removed
                count -= removed

    def _bend(self) -> None:
        step = self._plan.steps[self._step]
        self._used[self._plan.job.stock[step.stock], step.material] += 1
        self._bent += 1

    def on_floor(self, short: dict[int, int]) -> tuple[StackOnFloor, ...]:
        complete = {
            place for place in self._complete if short.keys().isdisjoint(self._on_floor[place])
        }
        return tuple(
            StackOnFloor(
                place, tuple((part, n) for part, n in standing.items() if n), place in complete
            )
            for place, standing in sorted(self._on_floor.items())
        )

    def history(self, short: dict[int, int], last_step: str) -> History:
        return History(
            (*map(OrderLine, self._plan.job.parts, self._made), *self._dropped),
            self.on_floor(short),
            tuple(UsedBars(stock, material, n) for (stock, material), n in self._used.items()),
            tuple(replace(kind, count=n) for kind, n in self._offcuts.items()),
            self._bent,
            last_step,
        )
