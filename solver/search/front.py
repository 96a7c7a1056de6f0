"""The search for the trade-off between material, setups and stacks."""

from collections.abc import Sequence
from fractions import Fraction
from random import Random
from typing import NamedTuple

from solver.model.problem import Problem
from solver.model.routes import Route
from solver.plan import Plan
from solver.search.campaign import Campaign
from solver.search.improver import Improver
from solver.search.tactics import Aim, spread

# Checking plans takes time, so a large job gets fewer of them for each number of stacks.
MOST_STEPS_A_PEAK = 4000
MOST_PLANS_A_PEAK = 12


class _Choice(NamedTuple):
    """One route for each of the first few blocks."""

    uncut: int = 0
    cost: Fraction = Fraction(0)
    setups: int = 0
    peak: int = 0
    routes: tuple[Route, ...] = ()

    def then(self, route: Route) -> "_Choice":
        return _Choice(
            self.uncut + route.uncut,
            self.cost + route.cost * route.problem.rules.cost_unit,
            self.setups + route.setups,
            max(self.peak, route.peak),
            (*self.routes, route),
        )


class Front(Campaign[tuple[Plan, ...]]):
    _plans: dict[object, Plan] | None = None
    _front: tuple[Plan, ...] = ()

    def first_limits(self) -> list[int]:
        return [self.limit, self.blocks.least_limit]

    def setup_cost(self, problem: Problem) -> int:
        return 0

    def attempt(self, improver: Improver, random: Random) -> None:
        archive = improver.archive
        least = min(self.blocks.least_limit, improver.limit)
        # With one stack there is little to find, and beyond the cheapest plan's only setups.
        top = min(improver.limit, archive.least_room(0) + 2)
        room = min(top, max(least, round(spread(random, max(least, 1.3), top + 0.5))))
        if not any(map(improver.at_bound, archive.routes)) and random.random() < 0.2:
            room = improver.limit
        best, luck = archive.best(room, 0), random.random()
        if best is None or (not improver.at_bound(best) and luck < 0.4):
            improver.attempt(random, room, Aim.CHEAPER)
        elif luck < 0.6 or improver.large:
            improver.attempt(random, room, Aim.LEANER)
        else:
            start = random.choice(_unbeaten_routes(archive.within(room)))
            improver.attempt(random, room, random.choice([Aim.LEANER, Aim.THINNER]), start)

    def finished(self, improver: Improver) -> bool:
        return improver.idle > 300 + 20 * len(improver.problem.items) ** 2

    def result(self) -> tuple[Plan, ...]:
        archives = [improver.archive.routes for improver in self.improvers]
        bounds = tuple(improver.bound for improver in self.improvers)
        known = self._plans or {}
        keys = [(choice.routes, bounds) for choice in _front(archives)]
        if keys != list(known):
            self._plans = {key: known.get(key) or self.plan(list(key[0])) for key in keys}
            self._front = tuple(self._plans.values())
        return self._front


def _unbeaten_routes(routes: list[Route]) -> list[Route]:
    return [choice.routes[0] for choice in _unbeaten([_Choice().then(route) for route in routes])]


def _unbeaten(choices: list[_Choice]) -> list[_Choice]:
    """On material and setups: from the cheapest to the one with the fewest setups."""
    kept: list[_Choice] = []
    for choice in sorted(choices, key=lambda choice: choice[:4]):
        if not kept or (choice.setups < kept[-1].setups and choice.uncut == kept[0].uncut):
            kept.append(choice)
    return kept


def _front(archives: Sequence[Sequence[Route]]) -> list[_Choice]:
    steps = sum(routes[0].setups for routes in archives)
    most = max(1, min(MOST_PLANS_A_PEAK, MOST_STEPS_A_PEAK // max(1, steps)))
    front: list[_Choice] = []
    for peak in sorted({route.peak for routes in archives for route in routes} or {0}):
        choices = [_Choice()]
        for routes in archives:
            within = _unbeaten_routes([route for route in routes if route.peak <= peak])
            choices = _thin(_unbeaten([c.then(route) for c in choices for route in within]), most)
        front += [
            choice
            for choice in choices
            if not any(kept[:2] <= choice[:2] and kept.setups <= choice.setups for kept in front)
        ]
    return sorted(front, key=lambda choice: (choice.peak, choice[:2]))


def _thin(choices: list[_Choice], most: int) -> list[_Choice]:
    """Evenly spaced, from the cheapest."""
    if len(choices) <= most:
        return choices
    return [choices[k * (len(choices) - 1) // max(1, most - 1)] for k in range(most)]
