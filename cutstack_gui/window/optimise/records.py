"""What is known of a search and of its plan beyond the plan itself. None of it is saved."""

from dataclasses import dataclass, field

from solver import Job, Method, Plan, SearchStatus


@dataclass(eq=False)
class SearchLog:
    """The search's thread appends to `statuses`, and a view reads them when it likes.

    `plan` is the last that the search gave, whether or not it was kept.
    """

    job: Job
    method: Method
    seconds_allowed: int
    statuses: list[SearchStatus] = field(default_factory=list)
    plan: Plan | None = None
    running: bool = True
    stopped: bool = False
    refusal: str = ""


@dataclass(frozen=True)
class Origin:
    """How a plan came about. `displaced` is the best that was on show before another method's.

    `status` is the last of a search that got as far as this plan.
    """

    plan: Plan
    method: Method = Method.INTEGRATED
    displaced: "Origin | None" = None
    status: SearchStatus | None = None

    @property
    def best(self) -> "Origin":
        displaced = self.displaced
        return displaced if displaced and displaced.plan.rank < self.plan.rank else self
