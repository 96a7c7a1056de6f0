"""Runs attempts on every core, shares the time between blocks, and reports as it goes."""

import os
from abc import ABC, abstractmethod
from collections.abc import Callable
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from fractions import Fraction
from functools import partial
from operator import call
from random import Random
from threading import Lock
from time import monotonic
from typing import Generic, TypeVar

from solver.clock import POLL_SECONDS, Clock
from solver.kernels.runtime import Halt
from solver.model.blocks import Blocks
from solver.model.bounds import partial_bound
from solver.model.problem import UNLIMITED, Problem
from solver.model.routes import Route
from solver.plan import Plan
from solver.search.improver import Improver

Result = TypeVar("Result")

REPORT_SECONDS = 0.05


def core_count() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


class Campaign(ABC, Generic[Result]):
    """With `iterations`, each block gets that many attempts in one lane, so a run repeats."""

    def __init__(self, blocks: Blocks, clock: Clock, seed: int, iterations: int | None) -> None:
        self.blocks = blocks
        self.limit = blocks.job.settings.max_stacks or UNLIMITED
        self.improvers: list[Improver] = []
        self._clock, self._seed, self._iterations = clock, seed, iterations
        self._effort: dict[Improver, float] = {}
        self._unbounded: set[Improver] = set()
        self._lock = Lock()

    def first_limits(self) -> list[int]:
        """The limits under which each block gets a route before anything is reported."""
        return [self.limit]

    @abstractmethod
    def setup_cost(self, problem: Problem) -> int:
        """What the search should count for a setup."""

    @abstractmethod
    def attempt(self, improver: Improver, random: Random) -> None: ...

    @abstractmethod
    def finished(self, improver: Improver) -> bool:
        """Whether more attempts on the block are of no use."""

    @abstractmethod
    def result(self) -> Result:
        """The best so far: the same object as long as nothing has changed."""

    def run(self, on_progress: Callable[[Result], None] | None) -> Result:
        cores = core_count()
        lanes = cores if self._iterations is None else 1
        with (
            ThreadPoolExecutor(cores, "cutstack-window") as windows,
            ThreadPoolExecutor(lanes, "cutstack-lane") as pool,
            self._clock.halting() as halt,
        ):
            for problem in self.blocks.problems:
                run_all = partial(windows.map, call)
                cost = self.setup_cost(problem)
                self.improvers.append(Improver(problem, self.first_limits(), cost, halt, run_all))
            self._effort = dict.fromkeys(self.improvers, 0.0)
            self._unbounded = set(self.improvers)
            reporter = _Reporter(self.result, on_progress)
            reporter.report()
            running = {pool.submit(self._lane, number, halt) for number in range(lanes)}
            while running:
                done, running = wait(running, POLL_SECONDS, FIRST_EXCEPTION)
                for lane in done:
                    lane.result()
                # The last report comes out of the time limit too.
                if self._clock.remaining <= reporter.seconds:
                    halt.raised = True
                elif running and reporter.due:
                    reporter.report()
        return reporter.report()

    def plan(self, routes: list[Route]) -> Plan:
        bound = Fraction(0)
        for improver, route in zip(self.improvers, routes, strict=True):
            units = partial_bound(route) if route.uncut else improver.bound
            bound += units * route.problem.rules.cost_unit
        return self.blocks.plan(routes, bound)

    def _lane(self, number: int, halt: Halt) -> None:
        random = Random(f"{self._seed}/{number}")
        while not halt.raised and (improver := self._next()):
            started = monotonic()
            if self._claim_bounding(improver):
                share = len(improver.problem.items) / len(self.blocks.job.parts)
                repeatable = self._iterations is not None
                improver.raise_bound(self._clock.share(1 if repeatable else min(0.4, 4 * share)))
            else:
                self.attempt(improver, random)
            spent = monotonic() - started if self._iterations is None else 1.0
            self._effort[improver] += spent / self._weight(improver)

    def _weight(self, improver: Improver) -> float:
        """Time goes by size, and mostly where material can still be saved."""
        proven = any(map(improver.at_bound, improver.archive.routes))
        return len(improver.problem.items) * (0.3 if proven else 1.0)

    def _next(self) -> Improver | None:
        for improver in sorted(self.improvers, key=self._effort.__getitem__):
            used_up = self._iterations is not None and improver.attempts >= self._iterations
            if self._needs_bounding(improver) or not (used_up or self.finished(improver)):
                return improver
        return None

    def _needs_bounding(self, improver: Improver) -> bool:
        """Not before a few attempts, which often reach the plain bound by length."""
        patience = 0 if improver.large else min(12, self._iterations or 12)
        return (
            improver in self._unbounded
            and improver.attempts >= patience
            and not any(map(improver.at_bound, improver.archive.routes))
        )

    def _claim_bounding(self, improver: Improver) -> bool:
        with self._lock:
            claimed = self._needs_bounding(improver)
            if claimed:
                self._unbounded.remove(improver)
            return claimed


class _Reporter(Generic[Result]):
    """Building and checking plans holds the GIL, so it gets at most a tenth of the time."""

    def __init__(
        self, result: Callable[[], Result], on_progress: Callable[[Result], None] | None
    ) -> None:
        self._result, self._on_progress = result, on_progress
        self._last: Result | None = None
        self._next_at = self.seconds = 0.0
        self._began = monotonic()

    @property
    def due(self) -> bool:
        return monotonic() >= self._next_at

    def report(self) -> Result:
        started = monotonic()
        result = self._result()
        if result is not self._last:
            self._last, self.seconds = result, max(self.seconds, monotonic() - started)
            if self._on_progress:
                self._on_progress(result)
        # With nobody listening, a report still tells how long the last one will take.
        pause = min(REPORT_SECONDS, (started - self._began) / 4) if self._on_progress else 1.0
        self._next_at = monotonic() + max(pause, 9 * (monotonic() - started))
        return result
