"""After which step the work of each priority, due date and customer order is complete."""

from collections import defaultdict
from collections.abc import Iterator
from operator import attrgetter
from typing import Any, NamedTuple

from solver import Job, Plan

WORK_FIELDS = "priority", "due", "order"


class Completion(NamedTuple):
    """Of the parts with that `value` in a `field`. With pieces `missing`, it has no `step`."""

    field: str
    value: Any
    parts: list[int]
    step: int | None
    missing: int


def completions(plan: Plan) -> list[Completion]:
    """Work that was all cut before this plan is left out, and so is work that is the whole job."""
    groups = [(field, *group) for field in WORK_FIELDS for group in _groups(plan.job, field)]
    if not groups:
        return []
    last, short = _last_steps(plan)
    found = []
    for field, value, parts in groups:
        missing = sum(short[part] for part in parts)
        step = None if missing else max(last[part] for part in parts)
        found.append(Completion(field, value, parts, step, missing))
    return found


def _groups(job: Job, field: str) -> Iterator[tuple[Any, list[int]]]:
    values = list(map(attrgetter(field), job.parts))
    groups: defaultdict[Any, list[int]] = defaultdict(list)
    for part, value in enumerate(values if len(set(values)) > 1 else ()):
        if value and job.needed(part):
            groups[value].append(part)
    return iter(groups.items())


def _last_steps(plan: Plan) -> tuple[list[int], list[int]]:
    """For each part, the last step that cuts a needed piece, and the pieces that it then lacks."""
    short = list(map(plan.job.needed, range(len(plan.job.parts))))
    last = [0] * len(short)
    for position, step in enumerate(plan.steps):
        for cut in step.cuts:
            if short[cut.part]:
                short[cut.part] = max(0, short[cut.part] - cut.count * step.repeat)
                last[cut.part] = position
    return last, short
