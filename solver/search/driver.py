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
from solver.search.lns import Lns

Result = TypeVar("Result")


def core_count() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


class SearchDriver(ABC, Generic[Result]):
    """With `iterations`, each block gets that many from a single worker, so a seed repeats."""

    charges_setups = True

    def __init__(self, blocks: Blocks, clock: Clock, seed: int, iterations: int | None) -> None:
        self.blocks, self.limit = blocks, blocks.limit
        self.searches: list[Lns] = []
        self._clock, self._seed, self._iterations = clock, seed, iterations
        self._effort: dict[Lns, float] = {}
        self._awaiting_lp: set[Lns] = set()
        self._lock = Lock()

    def initial_limits(self) -> list[int]:
        """The limits under which each block gets a solution before anything is reported."""
        return [self.limit]

    @abstractmethod
    def iterate(self, lns: Lns, random: Random) -> None: ...

    @abstractmethod
    def finished(self, lns: Lns) -> bool:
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
                self.searches.append(Lns(instance, self.initial_limits(), cost, halt, in_parallel))
            self._effort = dict.fromkeys(self.searches, 0.0)
            self._awaiting_lp = set(self.searches)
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
        for lns, solution in zip(self.searches, solutions, strict=True):
            units = partial_bound(solution) if solution.unmet else lns.bound
            bound += units * solution.instance.rules.cost_unit
        return self.blocks.plan(solutions, bound)

    def _work(self, number: int, halt: Halt) -> None:
        random = Random(f"{self._seed}/{number}")
        while not halt.raised and (lns := self._next()):
            started = monotonic()
            if self._claim_lp(lns):
                share = len(lns.instance.items) / len(self.blocks.job.parts)
                share = min(DRIVER.max_bound_time, DRIVER.bound_time_factor * share)
                lns.tighten_bound(self._clock.share(share if self._iterations is None else 1))
            else:
                self.iterate(lns, random)
            spent = monotonic() - started if self._iterations is None else 1.0
            self._effort[lns] += spent / self._time_share(lns)

    def _time_share(self, lns: Lns) -> float:
        """Time goes by size, and mostly where the cost can still fall."""
        return len(lns.instance.items) * (DRIVER.proven_time if lns.cost_proven else 1.0)

    def _next(self) -> Lns | None:
        for lns in sorted(self.searches, key=self._effort.__getitem__):
            used_up = self._iterations is not None and lns.iterations >= self._iterations
            if self._needs_lp(lns) or not (used_up or self.finished(lns)):
                return lns
        return None

    def _needs_lp(self, lns: Lns) -> bool:
        """Not before a few iterations, which often reach the length bound."""
        due = lns.large or lns.iterations >= min(DRIVER.bound_after, self._iterations or inf)
        return lns in self._awaiting_lp and due and not lns.cost_proven

    def _claim_lp(self, lns: Lns) -> bool:
        with self._lock:
            claimed = self._needs_lp(lns)
            if claimed:
                self._awaiting_lp.remove(lns)
            return claimed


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
