"""The neighbourhoods: consecutive runs of a solution as an instance of their own."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import groupby
from random import Random
from typing import NamedTuple

from solver.model.instance import Bar, Instance, Item
from solver.model.solution import PatternRun, Solution, count_bars, count_pieces, level_of_run
from solver.params import HORIZON, LNS
from solver.stacks import count_open


class Segment(NamedTuple):
    """Any solution of `old.instance` can stand in for the runs from `start` to before `end`."""

    start: int
    end: int
    old: Solution


def shuffled(solution: Solution, random: Random) -> Solution:
    """Shuffle and reverse the components between which no stack is open, for new segments."""
    if len(solution.instance.by_material) > 1:
        return solution
    first, last = solution.spans
    open_after = count_open(((first[stack], last[stack] - 1) for stack in first), solution.setups)
    components: list[list[PatternRun]] = [[]]
    for run, open_count in zip(solution.runs, open_after, strict=True):
        components[-1].append(run)
        if open_count == 0:
            components.append([])
    runs = components.pop(0) if solution.instance.carried else []
    for (first_level, last_level), group in groupby(
        components, partial(_levels, solution.instance)
    ):
        alike = list(group)
        random.shuffle(alike)
        for component in alike:
            keep = random.random() < 1 / 2 or first_level != last_level
            runs += component if keep else component[::-1]
    return Solution(solution.instance, tuple(runs))


def _levels(instance: Instance, runs: list[PatternRun]) -> tuple[int, int]:
    if not (runs and instance.has_levels):
        return 0, 0
    return level_of_run(instance, runs[0]), level_of_run(instance, runs[-1])


def one_segment(solution: Solution, size: int, random: Random) -> list[Segment]:
    size = min(size, solution.setups)
    # Overshooting the ends makes the first and last runs as likely as any.
    start = random.randint(-size // 2, solution.setups - size // 2)
    start = min(max(0, start), solution.setups - size)
    return list(_segments(solution, [(start, start + size)], 0, random))


def all_segments(solution: Solution, size: int, random: Random) -> list[Segment]:
    """Segments end to end along the whole solution. They can be repaired in parallel."""
    edges = [0]
    items: set[int] = set()
    end = random.randint(1, size)
    for position, run in enumerate(solution.runs):
        items.update(item for item, _ in run.cuts)
        if position >= end or (len(items) > HORIZON.max_items and position > edges[-1]):
            edges.append(position)
            end, items = position + size, {item for item, _ in run.cuts}
    spans = list(zip(edges, [*edges[1:], solution.setups], strict=True))
    return list(_segments(solution, spans, random.randrange(len(spans)), random))


def _segments(
    solution: Solution, spans: list[tuple[int, int]], favoured: int, random: Random
) -> Iterator[Segment]:
    """Only the favoured segment may use spare bars and pieces, so that no two claim the same."""
    instance, (first, last) = solution.instance, solution.spans
    open_stacks = {stack for stack, position in first.items() if position < spans[0][0]}
    for number, (start, end) in enumerate(spans):
        runs = solution.runs[start:end]
        open_stacks = {stack for stack in open_stacks if last[stack] >= start}
        if number == favoured:
            items = _free_items(solution, start, end, random)
            bars = _bars(instance, runs, items, count_bars(solution.runs), random)
        else:
            items = _fixed_items(solution, runs)
            bars = _bars(instance, runs, items, None, random)
        fed = {instance.items[item].stack for run in runs for item, _ in run.cuts}
        stacks = open_stacks | {item.stack for item in items.values()}
        carried = open_stacks | stacks & instance.carried
        kept_open = frozenset(stack for stack in stacks if last.get(stack, -1) >= end)
        sub = Instance(items, bars, instance.rules, frozenset(carried), kept_open)
        if instance.has_levels and end < solution.setups:
            sub = replace(sub, last_level=solution.levels[end])
        if items:
            yield Segment(start, end, Solution(sub, runs))
        open_stacks |= fed


def _fixed_items(solution: Solution, runs: tuple[PatternRun, ...]) -> dict[int, Item]:
    items = {}
    for key, count in count_pieces(runs).items():
        item = solution.instance.items[key]
        wholly_here = count == solution.produced[key] >= item.demand
        items[key] = item if wholly_here else item._replace(demand=count, max_surplus=0)
    return items


def _free_items(solution: Solution, start: int, end: int, random: Random) -> dict[int, Item]:
    """What the rest of the solution leaves to this segment, and some of what it leaves uncut."""
    instance, (first, last) = solution.instance, solution.spans
    here = count_pieces(solution.runs[start:end])

    def at_hand(stack: int) -> bool:
        if instance.has_levels and start and instance.level_of[stack] < solution.levels[start - 1]:
            return False
        if stack in first:
            return first[stack] < end and last[stack] >= start
        return start == 0 or stack not in instance.carried

    uncut = [key for key in solution.shortfall if at_hand(instance.items[key].stack)]
    items = {}
    for key in (*here, *random.sample(uncut, min(len(uncut), LNS.max_uncut_items))):
        demand = instance.items[key].demand - solution.produced.get(key, 0) + here.get(key, 0)
        if demand > 0:
            items[key] = instance.items[key]._replace(demand=demand)
    return items


def _bars(
    instance: Instance,
    runs: tuple[PatternRun, ...],
    items: dict[int, Item],
    taken: Counter[int] | None,
    random: Random,
) -> dict[int, Bar]:
    """The segment's own bars, unlimited ones, and, given all that are `taken`, some spare ones."""
    here, materials = count_bars(runs), {item.material for item in items.values()}
    bars, others = {}, {}
    for key in instance.bars_of(materials | {instance.bars[key].material for key in here}):
        bar = instance.bars[key]
        if bar.material in materials or key in here:
            if bar.on_hand is not None:
                bar = bar._replace(on_hand=here[key] + (bar.on_hand - taken[key] if taken else 0))
            if key in here:
                bars[key] = bar
            elif bar.on_hand != 0:
                others[key] = bar
    return bars | dict(random.sample(list(others.items()), min(len(others), LNS.max_spare_bars)))
