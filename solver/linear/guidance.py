"""What column generation tells the search about one material."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from solver.clock import Clock
from solver.linear.columns import Columns, Pattern
from solver.model.bounds import Prices
from solver.model.problem import UNLIMITED, Problem

LENGTH_CLASSES = 200
MOST_ROUNDS = 300


class Guidance(NamedTuple):
    """`partners` lists the items so that those which the program pairs stand side by side."""

    bound: int
    prices: Prices
    partners: list[int]


def guidance(
    problem: Problem, limit: int, seeds: Iterable[Pattern], enough: int, clock: Clock
) -> Guidance:
    """A large problem has its lengths rounded down into classes, which keeps the bound valid."""
    classes, program = {key: [key] for key in problem.items}, problem
    if len(problem.items) > LENGTH_CLASSES:
        classes, seeds, limit = _length_classes(problem), (), UNLIMITED
        items = {
            shortest: problem.items[shortest]._replace(
                need=sum(problem.items[k].need for k in keys)
            )
            for shortest, keys in classes.items()
        }
        program = replace(problem, items=items)
    columns = Columns(program, limit, seeds)
    columns.generate(clock, MOST_ROUNDS, enough)
    prices = columns.prices
    pieces = {key: prices.pieces[shortest] for shortest, keys in classes.items() for key in keys}
    return Guidance(
        columns.bound, Prices(pieces, prices.bars), _partners(problem, classes, columns)
    )


def _length_classes(problem: Problem) -> dict[int, list[int]]:
    """The items of each class, under the shortest of them."""
    shortest = {item.weight: key for key, item in problem.items.items()}
    weights = sorted(shortest)
    size = -(-len(weights) // LENGTH_CLASSES)
    leader = {weight: shortest[weights[at - at % size]] for at, weight in enumerate(weights)}
    classes = defaultdict(list)
    for key, item in problem.items.items():
        classes[leader[item.weight]].append(key)
    return classes


def _partners(problem: Problem, classes: dict[int, list[int]], columns: Columns) -> list[int]:
    """Go through the program's patterns, longest piece first, calling up items as they are used."""
    used = [each for each in zip(columns.patterns, columns.levels, strict=False) if each[1] > 1e-6]
    used.sort(key=lambda each: -max(problem.items[item].weight for item, _ in each[0][1]))
    uncalled = {shortest: list(keys) for shortest, keys in classes.items()}
    at_hand: Counter[int] = Counter()
    partners = []
    for (_, cuts), level in used:
        called = []
        for shortest, count in cuts:
            pieces = round(count * level)
            while at_hand[shortest] < pieces and uncalled[shortest]:
                key = uncalled[shortest].pop()
                called.append((at_hand[shortest] / pieces, key))
                at_hand[shortest] += problem.items[key].need
            at_hand[shortest] -= pieces
        partners += [key for _, key in sorted(called)]
    return partners
