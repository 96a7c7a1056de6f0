"""Iterates on every core, shares the time between blocks, and reports as it goes."""

import os
from abc import ABC, abstractmethod
from collections.abc import Callable
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from fractions import Fraction
from functools import partial
from math import inf
from operator import call
from random import Random
from threading import Lock
from time import monotonic
from typing import Generic, TypeVar

from solver.clock import POLL_SECONDS, Clock
from solver.kernels.runtime import Halt
from solver.model.blocks import Blocks
from solver.model.bounds import partial_bound
from solver.model.solution import Solution
from solver.params import DRIVER
from solver.plan import Plan
from solver.search.block import Block
from solver.search.portfolio import Portfolio

Result = TypeVar("Result")


def core_count() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


class SearchDriver(ABC, Generic[Result]):
    """With `iterations`, each block gets that many from a single worker, so a seed repeats."""

    charges_setups = True

    def __init__(self, blocks: Blocks, clock: Clock, seed: int, iterations: int | None) -> None:
        self.blocks, self.limit = blocks, blocks.limit
        self.searches: list[Portfolio] = []
        self._clock, self._seed, self._iterations = clock, seed, iterations
        self._effort: dict[Portfolio, float] = {}
        self._unfinished: dict[Portfolio, None] = {}
        self._not_started: list[Portfolio] = []
        self._known_goal: object = None
        self._lock = Lock()

    def initial_limits(self) -> list[int]:
        """The limits under which each block gets a solution before anything is reported."""
        return [self.limit]

    def time_share(self, block: Block) -> float:
        """Time goes by size, and mostly where the cost can still fall."""
        return len(block.instance.items) * (DRIVER.proven_time if block.cost_proven else 1.0)

    def goal(self) -> object:
        """What the blocks work towards together. When it changes, none counts as finished."""
        return None

    @abstractmethod
    def iterate(self, search: Portfolio, random: Random) -> None: ...

    @abstractmethod
    def finished(self, search: Portfolio) -> bool:
        """Whether more iterations on the block are of no use."""

    @abstractmethod
    def result(self) -> Result:
        """The best so far: the same object as long as nothing has changed."""

    def solve(
        self,
        on_progress: Callable[[Result], None] | None,
        on_report: Callable[[Result], None] | None = None,
    ) -> Result:
        """`on_progress` gets each better result, and `on_report` the best at every report."""
        cores = core_count()
        workers = cores if self._iterations is None else 1
        with (
            ThreadPoolExecutor(cores, "cutstack-repair") as repairs,
            ThreadPoolExecutor(workers, "cutstack-worker") as pool,
            self._clock.halting() as halt,
        ):
            in_parallel = partial(repairs.map, call)
            for instance in self.blocks.instances:
                cost = instance.rules.setup_cost if self.charges_setups else 0
                block = Block(instance, self.initial_limits(), cost, halt)
                clock, timed = partial(self._program_clock, block), self._iterations is None
                self.searches.append(Portfolio(block, in_parallel, clock, timed=timed))
            self._effort = dict.fromkeys(self.searches, 0.0)
            self._unfinished = dict.fromkeys(self.searches)
            self._not_started = sorted(self.searches, key=lambda s: -len(s.block.instance.items))
            reporter = _Reporter(self.result, on_progress, on_report)
            reporter.report()
            running = {pool.submit(self._work, number, halt) for number in range(workers)}
            while running:
                done, running = wait(running, POLL_SECONDS, FIRST_EXCEPTION)
                for worker in done:
                    worker.result()
                # The last report comes out of the time limit too.
                if self._clock.remaining <= reporter.seconds:
                    halt.raised = True
                elif running and reporter.due:
                    reporter.report()
        return reporter.report()

    def plan(self, solutions: list[Solution]) -> Plan:
        bound = Fraction(0)
        for search, solution in zip(self.searches, solutions, strict=True):
            units = partial_bound(solution) if solution.unmet else search.block.bound
            bound += units * solution.instance.rules.cost_unit
        return self.blocks.plan(solutions, bound)

    def _work(self, number: int, halt: Halt) -> None:
        random = Random(f"{self._seed}/{number}")
        while not halt.raised:
            started = monotonic()
            if search := self._next_to_start():
                search.start(random)
                continue
            if (search := self._next()) is None:
                return
            self.iterate(search, random)
            spent = monotonic() - started if self._iterations is None else 1.0
            self._effort[search] += spent / self.time_share(search.block)

    def _program_clock(self, block: Block) -> Clock:
        """The time that one linear or integer program of a block may take."""
        share = len(block.instance.items) / len(self.blocks.job.parts)
        share = min(DRIVER.max_program_time, DRIVER.program_time_factor * share)
        return self._clock.share(share if self._iterations is None else 1)

    def _next_to_start(self) -> Portfolio | None:
        """Small blocks first, so that the most get their bound however short the time is."""
        with self._lock:
            return self._not_started.pop() if self._not_started else None

    def _next(self) -> Portfolio | None:
        """The unfinished block that has had the least of its share."""
        with self._lock:
            if (goal := self.goal()) != self._known_goal:
                self._known_goal, self._unfinished = goal, dict.fromkeys(self.searches)
            while self._unfinished:
                search = min(self._unfinished, key=self._effort.__getitem__)
                used_up = search.block.iterations >= (self._iterations or inf)
                if not (used_up or self.finished(search)):
                    return search
                del self._unfinished[search]
            return None


class _Reporter(Generic[Result]):
    """Building and checking plans holds the GIL, so it gets only a small share of the time."""

    def __init__(
        self,
        result: Callable[[], Result],
        on_progress: Callable[[Result], None] | None,
        on_report: Callable[[Result], None] | None,
    ) -> None:
        self._result, self._on_progress, self._on_report = result, on_progress, on_report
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
        if self._on_report:
            self._on_report(result)
        pause = min(DRIVER.report_seconds, DRIVER.early_report_share * (started - self._began))
        # With nobody listening, a report still tells how long the last one will take.
        pause = pause if self._on_progress or self._on_report else DRIVER.silent_report_seconds
        now = monotonic()
        self._next_at = now + max(pause, DRIVER.report_pause_factor * (now - started))
        return result
