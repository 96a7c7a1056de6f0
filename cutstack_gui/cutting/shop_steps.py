"""What the shop knows of a step beyond its pattern: its lock, its number and its bars so far."""

from dataclasses import dataclass, fields
from typing import Any

from cutstack_gui.cutting.lettered import Lettered
from solver import Plan, Step


@dataclass(frozen=True)
class ShopStep(Step):
    """`number` is such as "7", or "7a" for a step put in after 7. Empty, it goes by position.

    `bars_before` were cut in this step under an earlier plan, and are not among its `repeat`.
    """

    locked: bool = False
    number: str = ""
    bars_before: int = 0


def amended(step: Step, **changes: Any) -> Step:
    """A step with nothing of the shop's stays a plain one, and so equal to the solver's."""
    new = ShopStep(**{each.name: getattr(step, each.name) for each in fields(step)} | changes)
    if new.locked or new.number or new.bars_before:
        return new
    return Step(*(getattr(new, each.name) for each in fields(Step)))


def is_locked(step: Step) -> bool:
    return isinstance(step, ShopStep) and step.locked


def bars_before(step: Step) -> int:
    return step.bars_before if isinstance(step, ShopStep) else 0


def given_number(step: Step) -> str:
    return step.number if isinstance(step, ShopStep) else ""


def step_number(plan: Plan, position: int) -> str:
    """The same in every language: "1204" or "1204a"."""
    return given_number(plan.steps[position]) or str(position + 1)


def whole_step_number(plan: Plan, position: int) -> int:
    """7 for step 7 and for step 7a."""
    return Lettered.parse(step_number(plan, position)).whole


def step_text(plan: Plan, position: int) -> str:
    """The number as the operator reads it: "1,204a"."""
    return Lettered.parse(step_number(plan, position)).text
