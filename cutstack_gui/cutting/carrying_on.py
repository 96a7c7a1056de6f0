"""Keeps the numbers and places that the sawyer already has on paper, from one plan to the next."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from cutstack_gui.cutting.history import NO_STEP
from cutstack_gui.cutting.lettered import Lettered
from cutstack_gui.cutting.progress import Progress, position
from cutstack_gui.cutting.shop_steps import (
    amended,
    bars_before,
    given_number,
    step_number,
)
from solver import Plan, Step


def steps_to_come(plan: Plan, progress: Progress) -> Iterator[Step]:
    """Each under its number. A run that is under way has only its uncut bars."""
    current, cut = position(plan, progress.bars)
    for at in range(current, len(plan.steps)):
        step = amended(plan.steps[at], number=step_number(plan, at))
        if cut and at == current:
            step = amended(step, repeat=step.repeat - cut, bars_before=bars_before(step) + cut)
        yield step


def last_number_begun(plan: Plan | None, progress: Progress) -> str:
    """Of the last step that has had a bar cut, under this plan or an earlier one."""
    if plan is None or not progress.bars:
        return progress.earlier.last_step
    return step_number(plan, position(plan, progress.bars - 1).step)


def numbered(steps: Sequence[Step], numbers: Sequence[str], after: str) -> tuple[Step, ...]:
    """A step with no number, or one that is out of sequence, follows the one before: 7a after 7."""
    if after == NO_STEP and numbers and not numbers[0]:
        return by_position(steps)
    done, before = [], Lettered.parse(after)
    for at, (step, number) in enumerate(zip(steps, numbers, strict=True)):
        own = Lettered.parse(number) if number else before
        stays = own > before or (not at and number == after)
        before = own if stays else before.following()
        done.append(_under(step, number if stays else str(before), at))
    return tuple(done)


def by_position(steps: Sequence[Step], first: int = 1) -> tuple[Step, ...]:
    return tuple(_under(step, str(first + at), at) for at, step in enumerate(steps))


def numbered_on(plan: Plan, after: str) -> Plan:
    """A new plan for the rest of a job counts its steps on from those that are cut."""
    if after == NO_STEP:
        return plan
    return replace(plan, steps=by_position(plan.steps, Lettered.parse(after).whole + 1))


def as_if_new(plan: Plan) -> Plan:
    """Without the numbers and places that it kept while it was being cut."""
    if not (plan.places or any(map(given_number, plan.steps))):
        return plan
    return replace(plan, steps=by_position(plan.steps), places=())


def places_of(plan: Plan, from_step: int = 0) -> tuple[tuple[int, int], ...]:
    """For `Plan.places`: those of the stacks that are still fed from that step on."""
    return tuple((s.parts[0], s.place) for s in plan.stacks if s.last >= from_step)


def _under(step: Step, number: str, at: int) -> Step:
    given = "" if number == str(at + 1) else number
    return step if given == given_number(step) else amended(step, number=given)
