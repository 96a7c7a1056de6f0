"""What the two methods that are built on linear programs tell their caller as they go."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction

from solver.clock import Clock
from solver.linear.column_generation import ColumnGeneration
from solver.model.blocks import Blocks
from solver.model.bounds import length_bound
from solver.model.instance import Instance
from solver.model.solution import Solution
from solver.params import DRIVER, PROGRAM_PROGRESS
from solver.plan import Plan
from solver.status import Proof, SearchStatus


class ProgramProgress:
    """Keeps the counts and each material's bound, and reports on the thread that calls it."""

    def __init__(
        self,
        blocks: Blocks,
        clock: Clock,
        on_progress: Callable[[Plan], None] | None,
        on_status: Callable[[SearchStatus], None] | None,
    ) -> None:
        self.iterations = self.rounds = self.patterns = 0
        self._blocks, self._clock = blocks, clock
        self._on_progress, self._on_status = on_progress, on_status
        self._bounds: dict[int, int] = {}
        self._cost_bound = Fraction(0)
        self._solutions: list[Solution] = []
        self._plan: Plan | None = None
        self._next_at = 0.0

    def set_bound(self, sub: Instance, units: int) -> None:
        self._cost_bound += (units - self._bounds.get(sub.material, 0)) * sub.rules.cost_unit
        self._bounds[sub.material] = units

    def generate_columns(
        self, sub: Instance, limit: int, clock: Clock, rounds: int, *, for_bound: bool = True
    ) -> ColumnGeneration:
        """A few rounds at a time, with a status in between."""
        columns = ColumnGeneration(sub, limit)
        rounds_before, patterns_before = self.rounds, self.patterns
        for asked in _batches(rounds, PROGRAM_PROGRESS.rounds_a_status):
            done = columns.rounds
            columns.generate(clock, asked)
            self.rounds = rounds_before + columns.rounds
            self.patterns = patterns_before + len(columns.patterns)
            if for_bound and columns.bound > self._bounds[sub.material]:
                self.set_bound(sub, columns.bound)
            self.report()
            if columns.rounds < done + asked:
                break
        return columns

    def report(self, solutions: Callable[[], Sequence[Solution]] | None = None) -> None:
        """If it is time for that. `solutions` gives the best so far, one for each block."""
        began = self._clock.elapsed
        if began < self._next_at or not (self._on_progress or self._on_status):
            return
        if solutions:
            self._take(solutions())
        self._tell_status()
        now = self._clock.elapsed
        self._next_at = now + max(DRIVER.report_seconds, DRIVER.report_pause_factor * (now - began))

    def finish(self, solutions: Sequence[Solution]) -> Plan:
        plan = self._take(solutions)
        self._tell_status()
        return plan

    def _take(self, solutions: Sequence[Solution]) -> Plan:
        plan = self._plan
        if not plan or list(solutions) != self._solutions or plan.cost_bound != self._cost_bound:
            self._solutions = list(solutions)
            self._plan = plan = self._blocks.plan(solutions, self._cost_bound)
            if self._on_progress:
                self._on_progress(plan)
        return plan

    def _tell_status(self) -> None:
        if self._on_status:
            plan = self._plan
            status = SearchStatus(
                seconds=self._clock.elapsed,
                cost=plan.cost if plan else None,
                cost_bound=self._cost_bound,
                iterations=self.iterations,
                rounds=self.rounds,
                patterns=self.patterns,
                blocks=len(self._blocks.instances),
                proofs=tuple(filter(None, map(self._proof, self._solutions))),
                least_stacks=plan.peak_stacks if plan else 0,
                least_stacks_setups=plan.setups if plan else 0,
            )
            self._on_status(status)

    def _proof(self, solution: Solution) -> Proof | None:
        materials = solution.instance.by_material
        if solution.unmet or solution.cost > sum(self._bounds[each.material] for each in materials):
            return None
        by_length = sum(length_bound(material, self._blocks.limit) for material in materials)
        return Proof.LENGTHS if solution.cost <= by_length else Proof.LINEAR_PROGRAM


def _batches(total: int, size: int) -> Iterator[int]:
    return (min(size, total - done) for done in range(0, total, size))
