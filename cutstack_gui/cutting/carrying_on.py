"""Keeps the numbers and places that the sawyer already has on paper, from one plan to the next."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from string import ascii_lowercase

from cutstack_gui.cutting.progress import Progress, position
from cutstack_gui.cutting.shop_steps import (
    amended,
    bars_before,
    given_number,
    step_number,
    whole_step_number,
)
from solver import Plan, Step, place_name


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
    if plan is None or not plan.steps or not progress.started:
        return "0"
    if progress.bars:
        return step_number(plan, position(plan, progress.bars - 1).step)
    if bars_before(plan.steps[0]):
        return step_number(plan, 0)
    whole, letter = _parsed(step_number(plan, 0))
    return _written(whole, letter - 1) if letter else str(max(0, whole_step_number(plan, 0) - 1))


def numbered(steps: Sequence[Step], numbers: Sequence[str], after: str) -> tuple[Step, ...]:
    """A step with no number, or one that is out of sequence, follows the one before: 7a after 7."""
    done, before = [], _parsed(after)
    for at, (step, number) in enumerate(zip(steps, numbers, strict=True)):
        under_way = not at and number == after
        own = _parsed(number) if number else before
        before = own if own > before or under_way else (before[0], before[1] + 1)
        done.append(_under(step, _written(*before), at))
    return tuple(done)


def numbered_on(plan: Plan, after: str) -> Plan:
    """A new plan for the rest of a job counts its steps on from those that are cut."""
    first = _parsed(after)[0] + 1
    steps = (_under(step, str(first + at), at) for at, step in enumerate(plan.steps))
    return plan if first == 1 else replace(plan, steps=tuple(steps))


def places_of(plan: Plan, from_step: int = 0) -> tuple[tuple[int, int], ...]:
    """For `Plan.places`: those of the stacks that are still fed from that step on."""
    return tuple((s.parts[0], s.place) for s in plan.stacks if s.last >= from_step)


def _under(step: Step, number: str, at: int) -> Step:
    given = "" if number == str(at + 1) else number
    return step if given == given_number(step) else amended(step, number=given)


def _parsed(number: str) -> tuple[int, int]:
    digits, letter = number.rstrip(ascii_lowercase), 0
    for character in number[len(digits) :]:
        letter = 26 * letter + ascii_lowercase.index(character) + 1
    return int(digits), letter


def _written(whole: int, letter: int) -> str:
    return f"{whole}{place_name(letter - 1).lower() if letter else ''}"
