"""The linear relaxation of one material's whole instance, as the integrated method uses it."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from solver.clock import Clock
from solver.linear.column_generation import ColumnGeneration, Pattern
from solver.model.aggregation import merge_items
from solver.model.bounds import Duals
from solver.model.instance import UNLIMITED, Instance
from solver.params import COLUMNS

LEAST_FREQUENCY = 1e-6  # below this a pattern counts as unused


class RootLp(NamedTuple):
    """`pairing` lists the items so that those which the program pairs stand side by side."""

    bound: int
    duals: Duals
    pairing: list[int]


def solve_root_lp(
    instance: Instance, limit: int, initial: Iterable[Pattern], known_bound: int, clock: Clock
) -> RootLp:
    """A large instance has its lengths rounded down into classes, which keeps the bound valid."""
    classes, rounded = {key: [key] for key in instance.items}, instance
    if len(instance.items) > COLUMNS.length_classes:
        classes, initial, limit = _length_classes(instance), (), UNLIMITED
        # The pieces of a class differ in shape, so only their weights can count.
        rounded = replace(
            merge_items(instance, classes), rules=replace(instance.rules, nesting=None)
        )
    columns = ColumnGeneration(rounded, limit, initial)
    columns.generate(clock, COLUMNS.root_rounds, known_bound)
    duals = columns.duals
    pieces = {key: duals.items[shortest] for shortest, keys in classes.items() for key in keys}
    return RootLp(columns.bound, Duals(pieces, duals.bars), _pairing(instance, classes, columns))


def _length_classes(instance: Instance) -> dict[int, list[int]]:
    """The items of each class, under the shortest of them."""
    shortest = {item.weight: key for key, item in instance.items.items()}
    weights = sorted(shortest)
    size = -(-len(weights) // COLUMNS.length_classes)
    leader = {weight: shortest[weights[at - at % size]] for at, weight in enumerate(weights)}
    classes = defaultdict(list)
    for key, item in instance.items.items():
        classes[leader[item.weight]].append(key)
    return classes


def _pairing(
    instance: Instance, classes: dict[int, list[int]], columns: ColumnGeneration
) -> list[int]:
    """Go through the program's patterns, longest piece first, listing items as they are used."""
    master = zip(columns.patterns, columns.frequencies, strict=False)
    used = [(pattern, frequency) for pattern, frequency in master if frequency > LEAST_FREQUENCY]
    used.sort(key=lambda each: -max(instance.items[item].weight for item, _ in each[0][1]))
    unlisted = {shortest: list(keys) for shortest, keys in classes.items()}
    at_hand: Counter[int] = Counter()
    pairing = []
    for (_, cuts), frequency in used:
        listed = []
        for shortest, count in cuts:
            pieces = round(count * frequency)
            while at_hand[shortest] < pieces and unlisted[shortest]:
                key = unlisted[shortest].pop()
                listed.append((at_hand[shortest] / pieces, key))
                at_hand[shortest] += instance.items[key].demand
            at_hand[shortest] -= pieces
        pairing += [key for _, key in sorted(listed)]
    return pairing
