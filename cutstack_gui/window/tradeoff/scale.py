"""The chart's axis of stacks, on which a far-off two-stage plan must not squeeze the rest."""

from collections.abc import Iterable

_WIDEST_GAP = 3


def columns_for(stacks: Iterable[int]) -> list[int | None]:
    """The counts of stacks from left to right. None stands for a long stretch that is left out."""
    columns: list[int | None] = []
    last = None
    for count in sorted(set(stacks)):
        if last is not None:
            columns += range(last + 1, count) if count - last <= _WIDEST_GAP else [None]
        columns.append(last := count)
    return columns
