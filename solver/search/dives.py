"""One dive through the kernels."""

from collections.abc import Iterable
from math import inf
from random import Random
from typing import NamedTuple

from solver.kernels.diving import Diving
from solver.kernels.generation import Generation
from solver.kernels.runtime import Halt
from solver.linear.root_lp import is_dense
from solver.model.aggregation import Aggregation
from solver.model.bounds import Duals, length_duals
from solver.model.instance import UNLIMITED, Instance, Pattern
from solver.model.solution import PatternRun
from solver.params import COLUMNS
from solver.search.beam_params import draw_dive


class Dive(NamedTuple):
    """`runs` is empty if it found nothing. The other two count its column generation."""

    runs: list[PatternRun]
    rounds: int = 0
    patterns: int = 0


def dive(
    aggregation: Aggregation,
    limit: int,
    random: Random,
    halt: Halt,
    max_cost: float = inf,
    start: tuple[Duals, Iterable[Pattern]] | None = None,
) -> Dive:
    """On the merged items, if a dense master takes them. `start` needs feasible duals."""
    instance = aggregation.merged
    if not is_dense(instance) or halt.raised:
        return Dive([])
    duals, patterns = start or (length_duals(instance), ())
    seed = random.getrandbits(64)
    generation = Generation(instance, limit, duals, patterns, COLUMNS.dive, halt, seed)
    diving = Diving(generation, draw_dive(random, len(instance.items)))
    found = diving.solve(max_cost / instance.rules.max_bar_cost) or ()
    runs = aggregation.disaggregate(PatternRun(*run) for run in found)
    return Dive(runs, generation.rounds, generation.patterns)


def dive_freely(instance: Instance, random: Random, halt: Halt, max_cost: float = inf) -> Dive:
    return dive(Aggregation(instance, across_stacks=True), UNLIMITED, random, halt, max_cost)
