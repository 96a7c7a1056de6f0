"""The plans on offer for a job, with any amount of room. No Qt."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from cutstack_gui.reports.figures import Shares, shares_of, uncut_length
from solver import Job, Plan, check


@dataclass(frozen=True, eq=False)
class Option:
    """A plan with the figures by which it is compared. `stacks` is the room that it needs."""

    plan: Plan
    stacks: int
    uncut_length: int
    shares: Shares

    @classmethod
    def of(cls, plan: Plan) -> "Option":
        job = plan.job
        return cls(
            plan,
            # Stacks that stand on the floor now need their room, even if they get nothing more.
            max(1, plan.peak_stacks, len(job.underway.open_stacks)),
            uncut_length(plan),
            shares_of(plan),
        )

    @property
    def objective(self) -> tuple[Any, ...]:
        """What the solver weighs first: what is left uncut, then the cost of stock and setups."""
        return self.plan.rank[:2]

    @property
    def shortfall(self) -> Any:
        """What is left uncut. With urgent work first, that counts by urgency."""
        return self.plan.rank[0]

    @property
    def preference(self) -> tuple[Any, ...]:
        """Lower for longer offcuts, where they are preferred. It decides at equal cost."""
        return self.plan.rank[2:-2]

    @property
    def figures(self) -> tuple[Any, ...]:
        return self.stacks, self.shortfall, self.plan.cost, self.plan.setups

    def is_as_good_as(self, other: "Option") -> bool:
        if self.plan.cost == other.plan.cost and self.preference > other.preference:
            return False
        return all(own <= its for own, its in zip(self.figures, other.figures, strict=True))


@dataclass(frozen=True)
class Comparison:
    """Everything on show. `current` and `two_stage` are among the options."""

    options: Sequence[Option]
    room: int | None
    current: Option | None = None
    two_stage: Option | None = None

    @cached_property
    def front(self) -> dict[int, Option]:
        """The best option for each amount of room. The others trade material for setups."""
        options = [option for option in self.options if option is not self.two_stage]
        rooms = sorted({option.stacks for option in options})
        return {room: best for room in rooms if (best := best_within(options, room))}

    @cached_property
    def leading(self) -> list[Option]:
        """The options that stand out, the most telling first."""
        return list(
            dict.fromkeys(filter(None, (self.current, self.two_stage, *self.front.values())))
        )


def with_room(job: Job, stacks: int | None) -> Job:
    return replace(job, settings=replace(job.settings, max_stacks=stacks))


def fits(option: Option, room: int | None) -> bool:
    return room is None or option.stacks <= room


def adopt(option: Option, job: Job) -> Plan:
    """The option as a checked plan for `job`, whose limit is raised only if the plan needs it."""
    if not fits(option, job.settings.max_stacks):
        job = with_room(job, option.stacks)
    plan = replace(option.plan, job=job)
    check(plan)
    return plan


def best_within(options: Iterable[Option], room: int | None) -> Option | None:
    fitting = (option for option in options if fits(option, room))
    return min(
        fitting, key=lambda o: (o.objective, o.preference, o.plan.setups, o.stacks), default=None
    )


def merge_options(found: Sequence[Option], *kept: Option | None) -> list[Option]:
    """By stacks, then by cost. A plan found is left out if a kept one is as good in every way."""
    sure = list(dict.fromkeys(filter(None, kept)))
    worthwhile = (o for o in found if not any(k.is_as_good_as(o) for k in sure))
    return sorted((*sure, *worthwhile), key=lambda option: option.figures)
