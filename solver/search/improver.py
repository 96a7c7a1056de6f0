"""One attempt at a better route for one problem: built anew, or with stretches planned again."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property
from random import Random
from threading import Lock

from solver.clock import Clock
from solver.kernels.runtime import Halt
from solver.model.problem import Problem
from solver.model.routes import Move, Route
from solver.model.twins import Twins
from solver.search.archive import Archive, expense
from solver.search.building import MOST_ITEMS, first_route, roll, route_of, search
from solver.search.outlook import Outlook
from solver.search.passes import Passes
from solver.search.tactics import Aim, Goal, Tactics, diving, draw_tactics, spread
from solver.search.windows import Window, all_windows, one_window, shuffled
from solver.sequencing import resequence

MOST_RELAXED_ROWS = 128

Run = Callable[[], list[Move] | None]
RunAll = Callable[[Iterable[Run]], Iterable[list[Move] | None]]


class Improver:
    """Several threads may make attempts at once."""

    def __init__(
        self, problem: Problem, limits: list[int], setup_cost: int, halt: Halt, run_all: RunAll
    ) -> None:
        self.problem, self.setup_cost = problem, setup_cost
        self.limit = min(limits[0], len(problem.stacks))
        self.large = len(problem.items) > MOST_ITEMS
        self.archive = Archive(first_route(problem, self.limit, halt))
        for limit in limits[1:]:
            self.archive.offer(first_route(problem, limit, halt))
        self.attempts = self._improved_at = 0
        self._outlook = Outlook(problem, self.limit)
        self._passes = Passes(problem, setup_cost, self._outlook)
        self._walkers: dict[tuple[int, Aim], Route] = {}
        self._halt, self._run_all = halt, run_all
        self._lock, self._sweeping = Lock(), Lock()

    @property
    def bound(self) -> int:
        return self._outlook.bound

    @property
    def idle(self) -> int:
        """Attempts since the last gain."""
        return self.attempts - self._improved_at

    @property
    def _awkward(self) -> bool:
        """Whether lengths alone say little about which pieces are hard to place."""
        cheapest = min(route.cost for route in self.archive.routes)
        return self._outlook.raised or cheapest > 1.005 * self.bound + self.problem.rules.dearest

    @cached_property
    def _twins(self) -> Twins:
        return Twins(self.problem)

    def at_bound(self, route: Route) -> bool:
        return not route.uncut and route.cost <= self.bound

    def raise_bound(self, clock: Clock) -> None:
        best = min(self.archive.routes, key=lambda route: expense(route, 0))
        self._outlook.sharpen(best, clock, to_the_end=self.large)

    def attempt(self, random: Random, limit: int, aim: Aim, start: Route | None = None) -> None:
        """Work on `start`, or else on a route as good as the best within the limit."""
        self.attempts += 1
        base = start or self._walker(limit, aim)
        if base is None or not base.moves or random.random() < self._fresh_start_chance(aim):
            found = self._build(random, limit, aim, base)
        elif self.large:
            with self._sweeping:
                base = start or self._walker(limit, aim) or base
                found = self._rework(random, limit, aim, base)
        else:
            found = self._rework(random, limit, aim, base)
        if found is None:
            return
        if start is None:
            self._walkers[limit, aim] = found
        if self._offer(found) and not self.large and found.peak > 2:
            self._offer(resequence(found, self._halt, widest=16))

    def _offer(self, route: Route) -> bool:
        with self._lock:
            known = {(expense(kept, 0), kept.setups, kept.peak) for kept in self.archive.routes}
            kept = self.archive.offer(route)
            if kept and (expense(route, 0), route.setups, route.peak) not in known:
                self._improved_at = self.attempts
        return kept

    def _walker(self, limit: int, aim: Aim) -> Route | None:
        """The last route that tied with the best: wandering among ties finds ways down."""
        best, walker = self.archive.best(limit, self.setup_cost), self._walkers.get((limit, aim))
        if best is None or walker is None:
            return best
        as_cheap = expense(walker, self.setup_cost) <= expense(best, self.setup_cost)
        return walker if as_cheap and (aim is Aim.CHEAPER or walker.setups <= best.setups) else best

    def _fresh_start_chance(self, aim: Aim) -> float:
        if self.large:
            return 0.3 + 4 / (4 + self.attempts)
        # Beyond 20 items a fresh start costs as much as many windows.
        chance = (0.35 if aim is Aim.CHEAPER else 0.15) * min(1, 400 / len(self.problem.items) ** 2)
        return chance + 5 / (5 + self.attempts)

    def _build(self, random: Random, limit: int, aim: Aim, base: Route | None) -> Route | None:
        if self.large and len(self._twins.merged.items) <= MOST_ITEMS and random.random() < 0.6:
            # Seen whole, the few lengths can be paired better than a pool at a time.
            tactics = self._tactics(random, aim, self._twins.merged, 32, capped=False)
            merged = roll(self._twins.merged, Goal(limit), tactics, self._halt)
            return merged and route_of(self.problem, self._twins.dealt(merged.moves))
        if self.large:
            return self._passes.run(random, limit, self._halt)
        if base is None or base.uncut:
            tactics = self._tactics(random, aim, self.problem, 8, capped=False)
            return roll(self.problem, Goal(limit, self.setup_cost), tactics, self._halt)
        widest = min(128, 4 + self.attempts // 2) + min(512, self.idle // 8)
        goal = self._goal(random, limit, aim, base)
        if aim is Aim.CHEAPER and not self.setup_cost and random.random() < 0.5:
            # A tighter goal prunes harder, and the bound is often within reach.
            goal = replace(goal, max_total=self.bound + (base.cost - self.bound) // 4)
        tactics = self._tactics(random, aim, self.problem, widest, capped=True)
        if self.attempts <= 3 and tactics.relaxed and aim is Aim.CHEAPER:
            tactics = diving(tactics)
        moves = search(self.problem, goal, tactics, self._halt)
        return None if moves is None else route_of(self.problem, moves)

    def _rework(self, random: Random, limit: int, aim: Aim, base: Route) -> Route | None:
        route, steps = shuffled(base, random), round(spread(random, 5, 30))
        windows = (all_windows if self.large else one_window)(route, steps, random)
        runs = [self._window_run(random, limit, aim, window) for window in windows]
        results = self._run_all(runs) if self.large else (run() for run in runs)
        moves, done = [], 0
        for window, found in zip(windows, results, strict=True):
            if found is not None and self._no_worse(window.old, found, aim):
                moves += [*route.moves[done : window.start], *found]
                done = window.end
        return route_of(self.problem, [*moves, *route.moves[done:]]) if done else None

    def _no_worse(self, old: Route, moves: list[Move], aim: Aim) -> bool:
        new = route_of(old.problem, moves)
        if aim is Aim.THINNER:
            return new.uncut <= old.uncut
        return expense(new, self.setup_cost) <= expense(old, self.setup_cost)

    def _window_run(self, random: Random, limit: int, aim: Aim, window: Window) -> Run:
        problem, goal = window.old.problem, self._goal(random, limit, aim, window.old)
        widest = min(48, 2 + self.attempts)
        tactics = self._tactics(random, aim, problem, widest, capped=not window.old.uncut)
        return lambda: None if self._halt.raised else search(problem, goal, tactics, self._halt)

    def _goal(self, random: Random, limit: int, aim: Aim, old: Route) -> Goal:
        if old.uncut:
            return Goal(limit, self.setup_cost)
        total = expense(old, self.setup_cost)[1]
        if aim is Aim.THINNER:
            # Dearer than this is of no use to anyone.
            return Goal(limit, max_total=2 * total, max_setups=old.setups - 1)
        if aim is Aim.LEANER:
            return Goal(limit, self.setup_cost, total, old.setups)
        return Goal(limit, self.setup_cost, total - (random.random() < 0.7))

    def _tactics(
        self, random: Random, aim: Aim, problem: Problem, widest: int, *, capped: bool
    ) -> Tactics:
        rows = len(problem.items) + sum(bar.on_hand is not None for bar in problem.bars.values())
        # Where all lengths mix well, a linear program is slow and tells little.
        chance = 0.5 if aim is Aim.CHEAPER and not self.large else 0.05
        if self._awkward or not capped:
            chance = 0.9
        relaxed = rows <= MOST_RELAXED_ROWS and random.random() < chance
        if relaxed and not self._awkward:
            widest = max(2, widest // (2 if aim is Aim.CHEAPER else 8))
        tactics = draw_tactics(
            random,
            aim,
            self._outlook.prices,
            widest=widest,
            relaxed=relaxed,
            setup_share=self.setup_cost / problem.rules.dearest,
        )
        if capped:
            return tactics
        return replace(tactics, reward=tactics.reward + 0.03 * tactics.thrift, thrift=0.0)
