"""What the operator has recorded at the saw."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

from cutstack_gui.cutting.history import History
from solver import Plan


@dataclass(frozen=True)
class Spoiled:
    """`count` pieces of the plan's part were found bad when `at` bars were cut."""

    at: int
    part: int
    count: int


@dataclass(frozen=True)
class BentBar:
    """The bar that was next when `at` bars were cut was thrown out, and another taken."""

    at: int


@dataclass(frozen=True)
class WholeStep:
    """The `bars` bars up to `at` were recorded in one go, so they are taken back in one go."""

    at: int
    bars: int


SawEvent = Spoiled | BentBar | WholeStep


class Position(NamedTuple):
    """The next bar to cut, from 0. Once all are cut, `step` is the number of steps."""

    step: int
    bar: int


def position(plan: Plan, bars: int) -> Position:
    for index, step in enumerate(plan.steps):
        if bars < step.repeat:
            return Position(index, bars)
        bars -= step.repeat
    return Position(len(plan.steps), 0)


@dataclass(frozen=True)
class Progress:
    """The first `bars` bars of the current plan are cut, and `earlier` came before that plan."""

    bars: int = 0
    events: tuple[SawEvent, ...] = ()
    earlier: History = field(default_factory=History)

    @property
    def recorded(self) -> bool:
        """Whether anything was recorded under the current plan."""
        return bool(self.bars or self.events)

    @property
    def started(self) -> bool:
        """Whether anything was recorded under any plan of the job."""
        return self.recorded or bool(self.earlier.lines)

    def steps_done(self, plan: Plan) -> int:
        return position(plan, self.bars).step

    def finished(self, plan: Plan) -> bool:
        return self.bars >= plan.bars

    def bar_done(self, plan: Plan) -> Self:
        return self if self.finished(plan) else replace(self, bars=self.bars + 1)

    def step_done(self, plan: Plan) -> Self:
        if self.finished(plan):
            return self
        step, bar = position(plan, self.bars)
        left = plan.steps[step].repeat - bar
        return self._with(WholeStep(self.bars + left, left))

    def spoil(self, part: int, count: int = 1) -> Self:
        return self._with(Spoiled(self.bars, part, count))

    def bend(self, plan: Plan) -> Self:
        return self if self.finished(plan) else self._with(BentBar(self.bars))

    def take_back(self) -> Self:
        """Undo the last thing recorded. What was cut under earlier plans stays."""
        if self.events and (last := self.events[-1]).at == self.bars:
            bars = self.bars - last.bars if isinstance(last, WholeStep) else self.bars
            return replace(self, bars=bars, events=self.events[:-1])
        return replace(self, bars=max(0, self.bars - 1))

    def _with(self, event: SawEvent) -> Self:
        return replace(self, bars=event.at, events=(*self.events, event))
