"""A plan indexed so that a view can look up what is visible without walking through all of it."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from operator import attrgetter

from cutstack_gui.cutting import is_locked, step_text
from cutstack_gui.draft.conflicts import nesting_warning
from cutstack_gui.reports import figures
from cutstack_gui.reports.milestones import by_step, milestones_of
from cutstack_gui.reports.remarks import piece_limit_remark
from cutstack_gui.reports.urgency_cost import urgency_cost
from solver import Plan, Stack

_first_step, _last_step = attrgetter("first"), attrgetter("last")


def _matching(stacks: Sequence[Stack], key: Callable[[Stack], int], step: int) -> Sequence[Stack]:
    """`stacks` are sorted by `key`."""
    return stacks[bisect_left(stacks, step, key=key) : bisect_left(stacks, step + 1, key=key)]


class PlanIndex:
    """Making one takes time in proportion to the plan, and needs no Qt. Using it is quick."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.longest_bar = max((plan.job.stock[s].length for _, s in plan.bars_taken), default=1)
        self.most_repeats = max((step.repeat for step in plan.steps), default=1)
        # With room for a letter, once steps can have one.
        is_lettered = plan.job.underway.made or plan.places
        last = step_text(plan, len(plan.steps) - 1) if plan.steps else ""
        self.longest_number = f"{last}a" if is_lettered else last
        self.has_locks = any(map(is_locked, plan.steps))
        self.peak = plan.peak_stacks
        self.shares = figures.shares_of(plan)
        self.offcuts = figures.offcuts_to_keep(plan)
        self.pieces = sum(plan.pieces)
        self.uncut_pieces = sum(uncut.quantity for uncut in plan.uncut)

        self.urgency_cost = urgency_cost(plan)
        self.piece_limit_remark = piece_limit_remark(plan)
        self.no_height_remark = nesting_warning(plan.job)

        self.milestones = milestones_of(plan)
        self.reached = by_step(self.milestones)
        self._completing = list(self.reached)
        self.has_urgent_milestones = any(each[0].urgent for each in self.reached.values())

        self.first_step: dict[int, int] = {}
        for position, step in enumerate(plan.steps):
            for cut in step.cuts:
                self.first_step.setdefault(cut.part, position)
        self.shortest_piece = min((plan.job.parts[p].length for p in self.first_step), default=1)

        self._by_last_step = sorted(plan.stacks, key=_last_step)
        by_place: defaultdict[int, list[Stack]] = defaultdict(list)
        for stack in plan.stacks:
            by_place[stack.place].append(stack)
        self.lanes = [by_place[place] for place in sorted(by_place)]
        self.lane_of = {lane[0].place: index for index, lane in enumerate(self.lanes)}

    def has_parts_of(self, other: "PlanIndex | None") -> bool:
        return other is not None and other.plan.job.parts == self.plan.job.parts

    def starting(self, step: int) -> list[Stack]:
        return [s for s in _matching(self.plan.stacks, _first_step, step) if not s.carried]

    def finishing(self, step: int) -> Sequence[Stack]:
        return _matching(self._by_last_step, _last_step, step)

    def completing(self, steps: range, least: int) -> Iterator[int]:
        """Those of `steps` that complete some work. The first stands for the `least` after it."""
        known, step = self._completing, steps.start
        while (at := bisect_left(known, step)) < len(known) and known[at] < steps.stop:
            yield known[at]
            step = known[at] + least + 1

    def stacks_during(self, lane: int, steps: range, least: int) -> Iterator[tuple[Stack, int]]:
        """A lane's stacks during `steps`, each with the step before which it ends.

        Stacks that lie wholly within `least` steps are stood for by the first of them.
        """
        stacks = self.lanes[lane]
        index = bisect_left(stacks, steps.start, key=_last_step)
        while index < len(stacks) and (stack := stacks[index]).first < steps.stop:
            index = bisect_left(stacks, stack.first + least, lo=index + 1, key=_last_step)
            yield stack, stacks[index - 1].last + 1

    def stack_at(self, lane: int, step: int) -> Stack | None:
        stacks = self.stacks_during(lane, range(step, step + 1), 0)
        return next((stack for stack, _ in stacks), None)

    def stack_of(self, part: int | None) -> Stack | None:
        """None for a part that this plan does not cut."""
        return self.plan.stack_for(part) if part is not None and part in self.first_step else None

    def parts_in(self, step: int) -> list[int]:
        """As they lie along the bar."""
        return list(dict.fromkeys(cut.part for cut in self.plan.steps[step].cuts))
