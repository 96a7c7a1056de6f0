"""The labels that a plan takes, step by step, and the running numbers of those it lacks."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from cutstack_gui.cutting.printed_labels import (
    IN_USE,
    LabelKind,
    LabelledOffcut,
    LabelledPiece,
    Subject,
    labelled_offcut,
    labelled_pieces,
    labelled_stack,
)
from cutstack_gui.cutting.running_numbers import (
    FreeNumbers,
    NumberRun,
    Numbers,
    sliced,
)
from cutstack_gui.cutting.shop_steps import whole_step_number
from solver import Job, Plan


class LabelNeed(NamedTuple):
    """The step at `position` takes `size` labels for a subject, with the whole number `step`.

    The first `held` are on paper, after `drawn` equal ones that earlier steps take. The first
    `settled` need no printing: they are on paper, or their bars are cut.
    """

    position: int
    subject: Subject
    step: int
    per_bar: int
    size: int
    drawn: int
    held: int
    settled: int


def labels_wanted(
    plan: Plan, kinds: frozenset[LabelKind], passed_over: set[int]
) -> Iterator[tuple[int, Subject, int, int, int]]:
    """The first fields of each `LabelNeed`, but for the pieces of the steps `passed_over`."""
    opening = defaultdict(list)
    for stack in plan.stacks if LabelKind.STACKS in kinds else ():
        opening[stack.first].append(stack)
    pieces, offcuts = LabelKind.PIECES in kinds, LabelKind.OFFCUTS in kinds
    for position, step in enumerate(plan.steps):
        number = whole_step_number(plan, position)
        if pieces and number not in passed_over:
            for piece, per_bar in labelled_pieces(plan, step).items():
                yield position, piece, number, per_bar, per_bar * step.repeat
        for stack in opening.get(position, ()):
            yield (
                position,
                labelled_stack(plan.job, stack),
                IN_USE if stack.carried else number,
                1,
                1,
            )
        if offcuts and plan.keeps_rest(step):
            yield position, labelled_offcut(plan, step), number, 1, step.repeat


def new_numbers(job: Job, held: dict[LabelNeed, Numbers]) -> dict[LabelNeed, Numbers]:
    """For the labels that each need lacks: numbers that none of the `held` labels has."""
    taken: defaultdict[Hashable, list[NumberRun]] = defaultdict(list)
    for need, runs in held.items():
        taken[_counter(need.subject)] += runs
    free = {
        counter: FreeNumbers(job.made(counter) if isinstance(counter, int) else 0, on_paper)
        for counter, on_paper in taken.items()
    }
    numbers: dict[LabelNeed, Numbers] = {}
    for _, in_step in groupby(held, attrgetter("position")):
        sharing = defaultdict(list)
        for need in in_step:
            sharing[_counter(need.subject)].append(need)
        for counter, needs in sharing.items():
            runs = free[counter].take(sum(need.size - need.held for need in needs))
            numbers.update(_shared_out(runs, needs))
    return numbers


def _counter(subject: Subject) -> Hashable:
    """What a running number runs through: a part's pieces, or all offcuts."""
    if isinstance(subject, LabelledPiece):
        return subject.part
    return None if isinstance(subject, LabelledOffcut) else subject


def _shared_out(runs: Numbers, needs: list[LabelNeed]) -> Iterator[tuple[LabelNeed, Numbers]]:
    """Among the ways in which one part lies on a bar. Where they can, numbers run along the bar."""
    if len(runs) == 1 < len(needs) and not any(need.held for need in needs):
        stride = sum(need.per_bar for need in needs)
        for need in needs:
            yield need, (NumberRun(runs[0].first, 0, need.size, need.per_bar, stride),)
        return
    start = 0
    for need in needs:
        stop = start + need.size - need.held
        yield need, sliced(runs, start, stop)
        start = stop
