"""How blocks share the floor and the sequence when urgent work comes first.

A stack's *level* is its rank by urgency, and a run's is the lowest among the stacks that it feeds.
Levels never fall along a plan, so the blocks take turns: each cuts its runs of a level, and then
the next level begins.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from solver.model.instance import Item
from solver.model.solution import PatternRun, Solution
from solver.params import URGENCY


def stack_to_clear(items: dict[int, Item], carried: frozenset[int], limit: int) -> int | None:
    """Where less urgent stacks fill the floor, the one with the least left to cut comes first."""
    if len(carried) < limit or starts_with_carried(items, carried):
        return None
    left: Counter[int] = Counter()
    for item in items.values():
        left[item.stack] += item.weight * item.demand
    return min(sorted(carried), key=left.__getitem__)


def starts_with_carried(items: dict[int, Item], carried: frozenset[int]) -> bool:
    top = min(item.level for item in items.values())
    return any(item.level == top and item.stack in carried for item in items.values())


def worth_joining(groups: Sequence[dict[int, Item]], *, counts_stacks: bool) -> bool:
    """In one block, a stack may wait on the floor for its turn. Apart, the search is easier."""
    most = URGENCY.joined_items if counts_stacks else URGENCY.joined_items_no_limit
    return len(groups) <= URGENCY.joined_blocks and sum(map(len, groups)) <= most


def taking_turns(solutions: Sequence[Solution]) -> Iterator[tuple[Solution, PatternRun]]:
    """The runs of all blocks, level by level."""
    by_level: defaultdict[int, list[list[tuple[Solution, PatternRun]]]] = defaultdict(list)
    for solution in solutions:
        own: defaultdict[int, list[tuple[Solution, PatternRun]]] = defaultdict(list)
        for run, level in zip(solution.runs, solution.levels, strict=True):
            own[level].append((solution, run))
        for level, runs in own.items():
            by_level[level].append(runs)
    last = None
    for level in sorted(by_level):
        # Stacks that stand on the floor go first, and then the material that is in the saw.
        turns = sorted(
            by_level[level],
            key=lambda runs: (not runs[0][0].instance.carried, runs[0][0] is not last),
        )
        for runs in turns:
            yield from runs
        last = turns[-1][0][0]
