"""Cuts the pieces that a solution leaves uncut although a spare bar holds them.

The beam search may give a piece up to free a place, or to leave its bar to others that then do not
take it. The plan would say that its stock is used up.
"""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from solver.model.instance import NO_SHAPE, Instance
from solver.model.solution import PatternRun, Solution, merge_runs


def topped_up(solution: Solution, limit: int | None = None) -> Solution:
    """With no piece passed over. Only urgent work can forbid that: it is then left as it is.

    A stack's new runs go where it is open anyway, or else where a place is free. So more stacks are
    needed only where a later stack has to wait for its level, and then no more than `limit`.
    """
    if not solution.passed_over:
        return solution
    instance = solution.instance
    placed = [((at, 0, 0, False, 0), run) for at, run in enumerate(solution.runs, 1)]
    for run in _further_runs(solution):
        stack = instance.items[run.cuts[0][0]].stack
        after, waits = _position(solution, stack)
        placed.append(((after, 1, instance.level_of[stack], not waits, stack), run))
    placed.sort(key=lambda entry: entry[0])
    fuller = Solution(instance, merge_runs(run for _, run in placed))
    if not instance.has_levels:
        return fuller
    return fuller if fuller.in_turn and fuller.peak <= (limit or solution.peak) else solution


def with_spare_lots(solution: Solution) -> Solution:
    """Refitted, and with the longest bars beyond a shortlist: one for each piece left uncut."""
    instance, fitted = solution.instance, solution.refitted
    if not (instance.supplies and solution.shortfall):
        return fitted
    uncut: Counter[int] = Counter()
    for key, pieces in solution.shortfall.items():
        uncut[instance.items[key].material] += pieces
    lots = []
    for material in sorted(uncut.keys() & instance.supplies.keys()):
        listed = [instance.bars[key] for key in instance.bars_of([material])]
        longest = islice(instance.supplies[material].longest_first(), len(listed) + uncut[material])
        lots += [(listed[0], lot) for lot in longest]
    wider, _ = replace(fitted.instance, supplies=instance.supplies).with_lots(lots)
    return Solution(replace(wider, supplies={}), fitted.runs)


def item_by_item(instance: Instance, limit: int) -> Solution:
    """The last resort: with no stack to wait for another, urgency forbids nothing."""
    return topped_up(with_spare_lots(Solution(instance, ())), limit)


def _position(solution: Solution, stack: int) -> tuple[int, bool]:
    """How many runs come before a stack's new ones, and whether it stands on the floor by then."""
    instance, last = solution.instance, solution.spans[1].get(stack)
    level, levels = instance.level_of[stack], solution.levels
    if last is None and stack not in instance.carried:
        return bisect_right(levels, level), False
    return max(bisect_left(levels, level), 0 if last is None else last + 1), True


def _further_runs(solution: Solution) -> Iterator[PatternRun]:
    """Of one item each: urgent and long ones first, on the longest bars."""
    instance, spare = solution.instance, solution.spare_bars
    longest_last = defaultdict(list)
    for key in sorted(spare, key=lambda key: instance.bars[key].capacity):
        longest_last[instance.bars[key].material].append(key)
    items, spare = instance.items, dict(spare)
    for key in sorted(solution.passed_over, key=lambda k: (items[k].level, -items[k].length)):
        left, bars = solution.shortfall[key], longest_last[items[key].material]
        while left and bars and instance.bars[bars[-1]].capacity >= instance.room_alone(key):
            count = min(left, _sure_to_fit(instance, key, bars[-1]))
            repeat = min(left // count, spare[bars[-1]])
            yield PatternRun(bars[-1], repeat, ((key, count),))
            left -= repeat * count
            spare[bars[-1]] -= repeat
            if not spare[bars[-1]]:
                bars.pop()


def _sure_to_fit(instance: Instance, key: int, bar: int) -> int:
    """Pieces of an item on a bar that holds one, however their mitres lie."""
    item, nesting = instance.items[key], instance.rules.nesting
    joint = nesting.shapes[item.shape].worst if nesting and item.shape != NO_SHAPE else 0
    fitting = (instance.bars[bar].capacity - joint) // (item.weight + joint)
    return max(1, min(fitting, instance.rules.max_pieces))
