"""Columns for the paper's program that need no pricing, and whether a pattern may be one."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice, product
from random import Random

from solver.model.instance import Cuts, Instance, Pattern
from solver.model.solution import PatternRun, Solution
from solver.params import MILP


def every_pattern(instance: Instance, limit: int, most: int) -> list[Pattern] | None:
    """All that can be of use, or None where there are more than `most`."""

    def extended(sub: Instance, bar: int, cuts: Cuts, keys: list[int]) -> Iterator[Pattern]:
        for index, key in enumerate(keys):
            for count in range(1, sub.most_on_bar(key, bar) + 1):
                more = (*cuts, (key, count))
                too_many = sum(n for _, n in more) > sub.rules.max_pieces
                if too_many or sub.slack(bar, more) < 0 or len(sub.stacks_fed(more)) > limit:
                    break
                yield bar, more
                yield from extended(sub, bar, more, keys[index + 1 :])

    by_weight = (
        pattern
        for sub in instance.by_material
        for bar in sub.bars
        for pattern in extended(sub, bar, (), sorted(sub.items))
    )
    found = list(islice(by_weight, most + 1))
    return None if len(found) > most else [each for each in found if instance.fits(*each)]


def neighbours(solution: Solution, random: Random) -> list[Pattern]:
    """Its patterns with a piece more, less or exchanged. Those that look best come first."""
    instance = solution.instance
    ranks: dict[Pattern, float] = {}
    for bar, _, cuts in solution.runs:
        kind, slack = instance.bars[bar], instance.slack(bar, cuts)
        others = [key for key, item in instance.items.items() if item.material == kind.material]
        others = random.sample(others, min(len(others), MILP.neighbour_items))
        for out, into in product([None, *dict(cuts)], [None, *others]):
            counts = Counter(dict(cuts))
            counts.update({} if into is None else {into: 1})
            counts.subtract({} if out is None else {out: 1})
            changed = tuple(sorted((+counts).items()))
            if out == into or not changed or (left := instance.slack(bar, changed)) < 0:
                continue
            if into is None or counts[into] <= instance.items[into].demand:
                waste = MILP.neighbour_waste * (left - slack) / kind.capacity
                stacks = MILP.neighbour_stack * (len(changed) - len(cuts))
                ranks[bar, changed] = waste + stacks + random.random()
    fitting = (p for p in sorted(ranks, key=ranks.__getitem__) if instance.fits(*p))
    return list(islice(fitting, MILP.new_patterns))


def exchanges(solution: Solution, random: Random) -> list[PatternRun]:
    """Its runs with all of one item's pieces given up, taken over from another run, or both.

    Each has the fewest bars that hold its pieces.
    """
    items, produced = solution.instance.items, solution.produced
    duties = [
        {key: n * repeat - produced[key] + items[key].demand for key, n in cuts}
        for _, repeat, cuts in solution.runs
    ]
    found = []
    for (bar, _, _), duty in zip(solution.runs, duties, strict=True):
        material = solution.instance.bars[bar].material
        offered = [
            (key, pieces)
            for other in duties
            if other is not duty
            for key, pieces in other.items()
            if items[key].material == material
        ]
        offered = random.sample(offered, min(len(offered), MILP.neighbour_items))
        for out, into in product([None, *duty], [None, *offered]):
            changed = {key: pieces for key, pieces in duty.items() if key != out}
            if into:
                changed[into[0]] = changed.get(into[0], 0) + into[1]
            if changed and (run := _shortest_run(solution.instance, bar, changed)):
                found.append(run)
    return found


def _shortest_run(instance: Instance, bar: int, duty: dict[int, int]) -> PatternRun | None:
    """That cuts so many pieces of each item, by their weights, and within the surplus allowed."""
    kind, items = instance.bars[bar], instance.items
    loads = [(items[key].weight, pieces) for key, pieces in duty.items()]
    if sum(weight for weight, _ in loads) > kind.capacity:
        return None
    repeat = -(-sum(weight * pieces for weight, pieces in loads) // kind.capacity)
    while sum(weight * -(-pieces // repeat) for weight, pieces in loads) > kind.capacity:
        # The next repeat at which some item needs a piece less on each bar.
        repeat = min(-(-n // (-(-n // repeat) - 1)) for _, n in loads if n > repeat)
    cuts = tuple(sorted((key, -(-pieces // repeat)) for key, pieces in duty.items()))
    too_many = any(count * repeat - duty[key] > items[key].max_surplus for key, count in cuts)
    return None if too_many else PatternRun(bar, repeat, cuts)


def trimmed(instance: Instance, run: PatternRun) -> PatternRun | None:
    """A run of the whole block as a run of this segment of it, if it can be one."""
    bar = instance.bars.get(run.bar)
    if bar is None or (bar.on_hand is not None and bar.on_hand < run.repeat):
        return None
    cuts = []
    for key, count in run.cuts:
        item = instance.items.get(key)
        if item is None or run.repeat > item.demand + item.max_surplus:
            return None
        needed, allowed = -(-item.demand // run.repeat), item.demand + item.max_surplus
        cuts.append((key, min(count, needed, allowed // run.repeat)))
    return run._replace(cuts=tuple(cuts))
