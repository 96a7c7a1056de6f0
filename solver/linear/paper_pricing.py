"""Prices runs for the paper's objective: for each repeat, the pattern that is worth most.

A piece's worth is not linear here, since a stack is charged once and finishing an item earns
extra. So this is a multiple-choice knapsack, solved by a table for all repeats at once.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from math import gcd
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.model.instance import Cuts, Instance
from solver.model.solution import PatternRun
from solver.params import MILP

Table = NDArray[np.float32]  # the most worth by items on the bar, cells of length and repeat


class Worth(NamedTuple):
    """Of cutting an item's whole demand, and on top of finishing it in one run."""

    demand: float
    finishing: float


class _Choice(NamedTuple):
    pieces: int
    cells: int
    worth: Table  # by repeat


def draw_repeats(instance: Instance, bar: int, random: Random) -> list[int]:
    """Some of the repeats with which a run on this bar finishes an item, or nearly."""
    kind, repeats = instance.bars[bar], {1}
    for key, item in instance.items.items():
        if item.material == kind.material:
            for count in _spread(instance.most_on_bar(key, bar)):
                up = -(-item.demand // count)
                repeats.add(up if up * count <= item.demand + item.max_surplus else up - 1)
    within = sorted({min(repeat, kind.on_hand or repeat) for repeat in repeats})
    return random.sample(within, min(len(within), MILP.priced_repeats))


def best_runs(
    instance: Instance, bar: int, repeats: Sequence[int], worths: Mapping[int, Worth], limit: int
) -> list[PatternRun]:
    """Their weights fit. Mitres and the limit on pieces are left to the caller."""
    kind = instance.bars[bar]
    items = {k: item for k, item in instance.items.items() if item.material == kind.material}
    # Rounding weights up to whole cells loses the closest fits, but admits no pattern too long.
    cell = max(gcd(*(item.weight for item in items.values())), kind.capacity // MILP.pricing_cells)
    sharing = Counter(item.stack for item in items.values())
    counts_items = limit < len(sharing) and limit <= MILP.priced_limit
    shape = limit + 1 if counts_items else 1, kind.capacity // cell + 1, len(repeats)
    step, table = int(counts_items), np.zeros(shape, np.float32)
    stages = []
    for key, item in items.items():
        choices = _choices(instance, key, bar, repeats, cell, worths[key], 1 / sharing[item.stack])
        if choices:
            stages.append((key, choices, table))
            before, table = table[: shape[0] - step], table.copy()
            for _, cells, worth in choices:
                after = table[step:, cells:]
                np.maximum(after, before[:, : shape[1] - cells] + worth, out=after)
    patterns = (_trace(stages, table, column, step) for column in range(len(repeats)))
    return [PatternRun(bar, n, cuts) for n, cuts in zip(repeats, patterns, strict=True) if cuts]


def _choices(
    instance: Instance,
    key: int,
    bar: int,
    repeats: Sequence[int],
    cell: int,
    worth: Worth,
    stack_charge: float,
) -> list[_Choice]:
    """The counts of an item that pay for its stack at some repeat."""
    item, most = instance.items[key], instance.most_on_bar(key, bar)
    finishing = (-(-item.demand // repeat) for repeat in repeats)
    counts = sorted({*_spread(most), *(count for count in finishing if count <= most)})
    cut = np.outer(counts, repeats)
    gains = np.where(
        cut >= item.demand,
        worth.demand + worth.finishing,
        worth.demand * cut / item.demand + worth.finishing / 2,
    )
    needless = cut - np.array(repeats) >= item.demand
    gains[needless | (cut > item.demand + item.max_surplus)] = 0
    table = (gains - stack_charge).astype(np.float32)
    room, best = instance.bars[bar].capacity // cell, table.max(axis=1).tolist()
    return [
        _Choice(count, min(room, -(-count * item.weight // cell)), row)
        for count, row, gain in zip(counts, table, best, strict=True)
        if gain > 0
    ]


def _spread(most: int) -> range:
    """The counts from 1 to `most`, thinned out where they are many."""
    return range(1, most + 1, 1 + most // MILP.priced_counts)


def _trace(
    stages: list[tuple[int, list[_Choice], Table]], table: Table, column: int, step: int
) -> Cuts:
    places, room = table.shape[0] - 1, table.shape[1] - 1
    value, cuts = table[places, room, column], []
    for key, choices, before in reversed(stages):
        if before[places, room, column] == value:
            continue
        places -= step
        for pieces, cells, worth in choices:
            if cells <= room and before[places, room - cells, column] + worth[column] == value:
                cuts.append((key, pieces))
                room -= cells
                break
        value = before[places, room, column]
    return tuple(sorted(cuts))
