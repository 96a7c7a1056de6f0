"""The linear relaxation of one material's whole instance, as the integrated method uses it."""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from solver.kernels.generation import Generation
from solver.kernels.runtime import Halt
from solver.model.aggregation import Aggregation, merge_items
from solver.model.bounds import Duals, dual_bound, length_duals
from solver.model.instance import UNLIMITED, Instance, Pattern
from solver.params import COLUMNS

Classes = dict[int, list[int]]
OnRounds = Callable[[int, int, int], None]  # the bound so far, and the new rounds and patterns


class RootLp(NamedTuple):
    """No pattern within the limit that it was solved for is worth more by `duals` than its bar.

    `basis` has the patterns used, with one item standing in for those that it was merged with.
    `pairing` lists the items so that those which the program pairs stand side by side.
    """

    bound: int
    duals: Duals
    basis: list[Pattern]
    widest: int  # the most stacks that one of them may feed
    pairing: list[int]


def master_rows(instance: Instance) -> int:
    return len(instance.items) + sum(bar.on_hand is not None for bar in instance.bars.values())


def is_dense(instance: Instance) -> bool:
    """Whether the kernels' own simplex can take its master, and a dive its bars."""
    few_bars = len(instance.bars) <= COLUMNS.max_bars
    return few_bars and master_rows(instance) <= COLUMNS.max_dense_rows


def pattern_limit(instance: Instance, limit: int) -> int:
    """The limit on stacks as far as it rules out patterns, and a master can be kept to it."""
    room, fitting = max(bar.capacity for bar in instance.bars.values()), set()
    if limit >= min(instance.rules.max_pieces, len(instance.stacks)):
        return UNLIMITED
    for item in sorted(instance.items.values()):
        if item.stack not in fitting and item.weight <= room:
            room -= item.weight
            fitting.add(item.stack)
    return limit if limit < len(fitting) and is_dense(Aggregation(instance).merged) else UNLIMITED


def solve_root_lp(
    instance: Instance, limit: int, halt: Halt, on_rounds: OnRounds | None = None
) -> RootLp:
    """For a `pattern_limit`. Too many lengths for a dense master are rounded into classes.

    With too many kinds of bar, it only goes by lengths.
    """
    aggregation = Aggregation(instance, across_stacks=limit == UNLIMITED)
    classes, master = aggregation.members, aggregation.merged
    if rounded := not is_dense(master):
        classes = _length_classes(instance)
        # The pieces of a class differ in shape, so only their weights can count.
        rules = replace(instance.rules, nesting=None)
        master = replace(merge_items(instance, classes), rules=rules)
    if len(master.bars) > COLUMNS.max_bars or master_rows(master) > COLUMNS.max_rounded_rows:
        return RootLp(0, length_duals(instance), [], 0, [])
    generation = Generation(master, limit, length_duals(master), (), COLUMNS.root, halt)
    for _ in range(0, COLUMNS.root_rounds, COLUMNS.rounds_a_report):
        rounds, patterns = generation.rounds, generation.patterns
        generation.solve(COLUMNS.rounds_a_report)
        bound = dual_bound(instance, generation.pricing.bound)
        if on_rounds:
            on_rounds(bound, generation.rounds - rounds, generation.patterns - patterns)
        if generation.rounds < rounds + COLUMNS.rounds_a_report:
            break
    used, (duals, bar_duals) = generation.frequencies(), generation.pricing.best_duals()
    return RootLp(
        bound=bound,
        duals=Duals({key: duals[k] for k, keys in classes.items() for key in keys}, bar_duals),
        basis=[] if rounded else list(used),
        widest=max((sum(min(n, len(classes[k])) for k, n in cuts) for _, cuts in used), default=0),
        pairing=_pairing(instance, classes, used),
    )


def _length_classes(instance: Instance) -> Classes:
    """The items of each class, under the shortest of them. Rounding down keeps a bound valid."""
    shortest = {item.weight: key for key, item in instance.items.items()}
    weights = sorted(shortest)
    size = -(-len(weights) // COLUMNS.length_classes)
    leader = {weight: shortest[weights[at - at % size]] for at, weight in enumerate(weights)}
    classes = defaultdict(list)
    for key, item in instance.items.items():
        classes[leader[item.weight]].append(key)
    return classes


def _pairing(instance: Instance, classes: Classes, used: dict[Pattern, float]) -> list[int]:
    """Go through the program's patterns, longest piece first, listing items as they are used."""

    def longest_first(pattern: Pattern) -> int:
        return -max(instance.items[item].weight for item, _ in pattern[1])

    unlisted = {shortest: list(keys) for shortest, keys in classes.items()}
    at_hand: Counter[int] = Counter()
    pairing = []
    for pattern in sorted(used, key=longest_first):
        listed = []
        for shortest, count in pattern[1]:
            pieces = round(count * used[pattern])
            while at_hand[shortest] < pieces and unlisted[shortest]:
                key = unlisted[shortest].pop()
                listed.append((at_hand[shortest] / pieces, key))
                at_hand[shortest] += instance.items[key].demand
            at_hand[shortest] -= pieces
        pairing += [key for _, key in sorted(listed)]
    return pairing
