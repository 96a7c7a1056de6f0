"""The search for the Pareto front of cost, setups and stacks."""

from collections.abc import Sequence
from fractions import Fraction
from random import Random
from typing import NamedTuple

from solver.model.solution import Solution, Unmet, unmet_of
from solver.params import PARETO
from solver.plan import Plan
from solver.search.beam_params import Target, log_uniform
from solver.search.driver import SearchDriver
from solver.search.portfolio import Portfolio


class _Point(NamedTuple):
    """One solution for each of the first few blocks, and what they come to together."""

    objective: tuple[Unmet, Fraction] = ((), Fraction(0))
    setups: int = 0
    peak: int = 0
    solutions: tuple[Solution, ...] = ()

    def plus(self, solution: Solution) -> "_Point":
        (uncut, cost), unit = self.objective, solution.instance.rules.cost_unit
        return _Point(
            (unmet_of(uncut + solution.unmet), cost + solution.cost * unit),
            self.setups + solution.setups,
            max(self.peak, solution.peak),
            (*self.solutions, solution),
        )


class ParetoSearch(SearchDriver[tuple[Plan, ...]]):
    charges_setups = False  # they are an objective of their own
    _plans: dict[object, Plan] | None = None
    _front: tuple[Plan, ...] = ()

    def initial_limits(self) -> list[int]:
        return [self.limit, self.blocks.least_limit]

    def iterate(self, search: Portfolio, random: Random) -> None:
        block = search.block
        if search.prove([search.prover.cost_question()]):
            return
        least = min(self.blocks.least_limit, block.limit)
        top = min(block.limit, block.least_peak + PARETO.extra_stacks)
        drawn = log_uniform(random, max(least, PARETO.least_drawn_limit), top + 0.5)
        limit = min(top, max(least, round(drawn)))
        if not block.cost_proven and random.random() < PARETO.full_limit_chance:
            limit = block.limit
        best, draw = block.archive.best(limit, 0), random.random()
        if best is None or (not block.at_bound(best, limit) and draw < PARETO.cost_chance):
            search.lower_cost(random, limit)
        elif draw < PARETO.cheapest_chance or block.large:
            search.iterate(random, limit, Target.SETUPS_AT_SAME_COST)
        else:
            start = random.choice(_nondominated_solutions(block.archive.within(limit)))
            target = random.choice([Target.SETUPS_AT_SAME_COST, Target.SETUPS_AT_ANY_COST])
            search.iterate(random, limit, target, start)

    def finished(self, search: Portfolio) -> bool:
        return search.block.out_of(PARETO.patience)

    def result(self) -> tuple[Plan, ...]:
        archives = [search.block.archive.solutions for search in self.searches]
        bounds = tuple(search.block.bound for search in self.searches)
        known = self._plans or {}
        keys = [(point.solutions, bounds) for point in _front(archives)]
        if keys != list(known):
            self._plans = {key: known.get(key) or self.plan(list(key[0])) for key in keys}
            # A plan can have more setups than its solutions, where a run spans equal stock lines.
            self._front = unbeaten(list(self._plans.values()))
        return self._front


def unbeaten(plans: list[Plan]) -> tuple[Plan, ...]:
    """Those that no other beats on stacks, cost and setups at once, the fewest stacks first."""
    kept: list[Plan] = []
    for new in sorted(plans, key=lambda p: (p.peak_stacks, p.rank[0], p.cost, p.setups)):
        figures = new.rank[0], new.cost
        if not any((old.rank[0], old.cost) <= figures and old.setups <= new.setups for old in kept):
            kept.append(new)
    return tuple(kept)


def _nondominated_solutions(solutions: list[Solution]) -> list[Solution]:
    return [point.solutions[0] for point in _nondominated([_Point().plus(s) for s in solutions])]


def _nondominated(points: list[_Point]) -> list[_Point]:
    """On cost and setups: from the cheapest to the one with the fewest setups."""
    kept: list[_Point] = []
    for new in sorted(points, key=lambda point: (point.objective, point.setups, point.peak)):
        if not kept or (new.setups < kept[-1].setups and new.objective[0] == kept[0].objective[0]):
            kept.append(new)
    return kept


def _front(archives: Sequence[Sequence[Solution]]) -> list[_Point]:
    steps = sum(archive[0].setups for archive in archives)
    most = max(1, min(PARETO.max_plans, PARETO.max_steps // max(1, steps)))
    front: list[_Point] = []
    for peak in sorted({solution.peak for archive in archives for solution in archive} or {0}):
        points = [_Point()]
        for archive in archives:
            within = _nondominated_solutions([s for s in archive if s.peak <= peak])
            points = _thin(_nondominated([point.plus(s) for point in points for s in within]), most)
        front += [
            new
            for new in points
            if not any(old.objective <= new.objective and old.setups <= new.setups for old in front)
        ]
    return sorted(front, key=lambda point: (point.peak, point.objective))


def _thin(points: list[_Point], most: int) -> list[_Point]:
    """Evenly spaced, from the cheapest."""
    if len(points) <= most:
        return points
    return [points[k * (len(points) - 1) // max(1, most - 1)] for k in range(most)]
