"""Passes over a large problem from end to end, each a variation on the best pass so far."""

from dataclasses import replace
from random import Random

from solver.kernels.runtime import Halt
from solver.model.problem import Problem
from solver.model.routes import Route
from solver.search.archive import expense
from solver.search.building import roll
from solver.search.outlook import Outlook
from solver.search.tactics import Goal, Tactics, spread


class Passes:
    """There is time for only a few, so they climb towards good weights and grow wider."""

    def __init__(self, problem: Problem, setup_cost: int, outlook: Outlook) -> None:
        self._problem, self._setup_cost, self._outlook = problem, setup_cost, outlook
        reward = 0.015 + setup_cost / problem.rules.dearest
        longest = max(bar.capacity for bar in problem.bars.values())
        # Pieces of over half a bar cannot pair with each other, so they need partners early.
        self._long = any(2 * item.weight > longest for item in problem.items.values())
        urgency = 0.07 if self._long else 0.005
        # These stay the prices by length: in a pool, the linear program's did worse.
        self._start = Tactics(outlook.prices, reward=reward, urgency=urgency)
        self._best: dict[int, tuple[tuple[int, ...], Tactics]] = {}
        self._count = 0

    def run(self, random: Random, limit: int, halt: Halt) -> Route | None:
        self._count += 1
        tactics = self._varied(self._best[limit][1] if limit in self._best else self._start, random)
        route = roll(self._problem, Goal(limit, self._setup_cost), tactics, halt)
        if route is not None:
            rank = (*expense(route, self._setup_cost), route.setups)
            if limit not in self._best or rank <= self._best[limit][0]:
                self._best[limit] = rank, tactics
        return route

    def _varied(self, tactics: Tactics, random: Random) -> Tactics:
        width = min(64, 2 + self._count)
        with_partners = (self._long or bool(tactics.partners)) != (random.random() < 0.25)
        return replace(
            tactics,
            seed=random.getrandbits(64),
            width=width,
            fan=2 + width // 3,
            budget=min(8000, 400 * width),
            pool=min(256, 96 + 8 * self._count),
            partners=self._outlook.partners if with_partners else (),
            reward=tactics.reward * spread(random, 0.4, 2),
            urgency=min(0.3, max(0.001, tactics.urgency * spread(random, 0.4, 2.5))),
            opening=random.uniform(0.2, 1.2),
            volume=random.uniform(0.1, 0.8),
        )
