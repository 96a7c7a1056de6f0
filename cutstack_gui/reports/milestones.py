"""After which step the work of each priority, due date and customer order is complete."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from operator import attrgetter
from typing import Any, NamedTuple

from cutstack_gui.cutting import step_text
from cutstack_gui.cutting.completion import WORK_FIELDS, Completion, completions
from cutstack_gui.dates import format_date
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.reports.phrases import isolated, one_line, shortened
from cutstack_gui.sorting import natural_key
from solver import Plan

_LONGEST_ORDER = 30


@dataclass(frozen=True)
class Milestone:
    """`step` cuts the last piece that is needed, and is None where `missing` pieces stay uncut.

    `urgent` tells a priority or a date from a customer's order. `number` is the step's, as it is
    printed.
    """

    name: str
    urgent: bool
    step: int | None
    missing: int = 0
    number: str = ""

    @property
    def outcome(self) -> str:
        if self.step is None:
            return trn("{n} piece not cut", "{n} pieces not cut", self.missing)
        return tr("after step {step}", step=self.number)

    def __str__(self) -> str:
        if self.step is None:
            return f"{self.name}: {self.outcome}"
        return tr("{work}: complete after step {step}", work=self.name, step=self.number)


class Flag(NamedTuple):
    """A caption on a timeline, from `left`, with its `pole` at one of its two ends."""

    text: str
    pole: float
    left: float
    width: float
    urgent: bool


def milestones_of(plan: Plan, materials: Collection[str] | None = None) -> list[Milestone]:
    """Priorities, then dates, then orders, each sorted.

    Work that was all cut before this plan is left out, and so is a group that is the whole job.
    With `materials`, so is work that has no part of those.
    """
    parts, milestones = plan.job.parts, []
    for work in sorted(completions(plan), key=_sequence):
        if materials is None or any(parts[part].material in materials for part in work.parts):
            number = "" if work.step is None else step_text(plan, work.step)
            name, urgent = _NAMES[work.field](work.value), work.field != "order"
            milestones.append(Milestone(name, urgent, work.step, work.missing, number))
    return milestones


def _sequence(work: Completion) -> tuple[int, Any]:
    value = natural_key(work.value) if work.field == "order" else work.value
    return WORK_FIELDS.index(work.field), value


def by_step(milestones: Iterable[Milestone]) -> dict[int, list[Milestone]]:
    """Those that are reached, with the steps in sequence."""
    reached = sorted((m for m in milestones if m.step is not None), key=attrgetter("step"))
    return {step: list(group) for step, group in groupby(reached, attrgetter("step"))}


def completed_text(reached: Sequence[Milestone], most: int) -> str:
    """For the milestones of one step."""
    if not reached:
        return ""
    return tr("Complete after this step: {work}", work=_names(reached, most))


def place_flags(
    poles: Sequence[tuple[float, Sequence[Milestone]]],
    left: float,
    right: float,
    width_of: Callable[[str], float],
) -> list[Flag]:
    """As many as fit side by side between `left` and `right`. Urgent work gets room first."""
    flags: dict[float, Flag] = {}
    # A pole between two flags that touch could belong to either.
    apart = width_of("") / 2

    def place(x: float, text: str, urgent: bool, poles_to_spare: Sequence[float] = ()) -> bool:
        width, others = width_of(text), [flag for flag in flags.values() if flag.pole != x]
        for start in (x - width, x):
            begin, end = start - apart, start + width + apart
            if (
                left <= start <= right - width
                and all(end <= f.left or f.left + f.width <= begin for f in others)
                and not any(begin < pole < end for pole in poles_to_spare if pole != x)
            ):
                flags[x] = Flag(text, x, start, width, urgent)
                return True
        return False

    for x, reached in sorted(poles, key=lambda pole: not pole[1][0].urgent):
        if not any(flag.left < x < flag.left + flag.width for flag in flags.values()):
            # At first, a customer takes no room from another step's date.
            first = [each for each in reached if each.urgent == reached[0].urgent]
            place(x, _names(first, 1), reached[0].urgent)
    xs = [x for x, _ in poles]
    for x, reached in poles:
        if x in flags and reached[1:] and not place(x, _names(reached, 2), reached[0].urgent, xs):
            place(x, _names(reached, 1), reached[0].urgent, xs)
    return list(flags.values())


def _names(reached: Sequence[Milestone], most: int) -> str:
    names = ", ".join(milestone.name for milestone in reached[:most])
    more = len(reached[most:])
    return tr("{work} and {count} more", work=names, count=format_number(more)) if more else names


def _priority_name(priority: int) -> str:
    return tr("Priority {priority}", priority=format_number(priority))


def _order_name(order: str) -> str:
    return tr("Order {order}", order=isolated(shortened(one_line(order), _LONGEST_ORDER)))


_NAMES: dict[str, Callable[[Any], str]] = {
    "priority": _priority_name,
    "due": lambda day: tr("Due {date}", date=format_date(day)),
    "order": _order_name,
}
