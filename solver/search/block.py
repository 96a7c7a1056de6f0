"""What the searches of one block share: its best solutions, its bound and its progress."""

from collections.abc import Iterable
from functools import cached_property
from threading import Lock

from solver.kernels.runtime import Halt
from solver.model.aggregation import Aggregation
from solver.model.instance import Instance
from solver.model.solution import PatternRun, Solution, level_of_run
from solver.params import HORIZON, LNS, Ramp
from solver.search.archive import ParetoArchive
from solver.search.construction import initial_solution, solution_of
from solver.search.lower_bound import LowerBound
from solver.sequencing import resequence
from solver.status import Proof


class Block:
    """Several workers may use it at once. `least_peak` is that of the best objective."""

    def __init__(self, instance: Instance, limits: list[int], setup_cost: int, halt: Halt) -> None:
        self.instance, self.setup_cost, self.halt = instance, setup_cost, halt
        self.limit = min(limits[0], len(instance.stacks) + len(instance.rules.waiting))
        self.large = len(instance.items) > HORIZON.max_items
        self.archive = ParetoArchive(initial_solution(instance, self.limit, halt))
        for limit in limits[1:]:
            self.archive.offer(initial_solution(instance, limit, halt))
        self.least_peak = self.archive.least_peak(setup_cost)
        self.lower_bound = LowerBound(instance, self.limit)
        self.iterations = self.improved_at = 0
        self._lock = Lock()

    @cached_property
    def aggregation(self) -> Aggregation:
        return Aggregation(self.instance)

    @property
    def bound(self) -> int:
        return self.lower_bound.value

    @property
    def cheapest(self) -> Solution:
        return min(self.archive.solutions, key=Solution.objective)

    @property
    def cost_proven(self) -> bool:
        return any(map(self.at_bound, self.archive.solutions))

    @property
    def proof(self) -> Proof | None:
        return self.lower_bound.proof if self.cost_proven else None

    @property
    def short(self) -> bool:
        """Whether the stock does not last, as far as is known."""
        return all(solution.unmet for solution in self.archive.solutions)

    def at_bound(self, solution: Solution, limit: int | None = None) -> bool:
        """Whether no solution within the limit, or else the block's own, is cheaper."""
        return not solution.unmet and solution.cost <= self.lower_bound.under(limit or self.limit)

    def tighten_bound(self, limit: int) -> bool:
        """False if column generation has been taken on for this limit before."""
        return self.lower_bound.tighten(limit, self.halt)

    def out_of(self, patience: Ramp) -> bool:
        return self.iterations - self.improved_at > patience.at(len(self.instance.items) ** 2)

    def offer(self, solution: Solution) -> bool:
        """Keep it unless one as good is known, and say which."""
        with self._lock:
            known = {(kept.objective(), kept.setups, kept.peak) for kept in self.archive.solutions}
            kept = self.archive.offer(solution)
            if kept and (solution.objective(), solution.setups, solution.peak) not in known:
                self.improved_at = self.iterations
                self.least_peak = self.archive.least_peak(self.setup_cost)
        return kept

    def offer_runs(self, runs: Iterable[PatternRun], *, sequenced: bool = False) -> None:
        """Of a method that knows nothing of urgency, and unless `sequenced` nothing of stacks."""
        instance = self.instance
        given = solution_of(instance, list(runs))
        candidates = [given]
        if not sequenced and given.peak > min(self.limit, LNS.resequence_above):
            width, tries = LNS.large_resequencing if self.large else (LNS.resequence_width, None)
            candidates.append(resequence(given, self.halt, width, tries))
        for solution in candidates:
            ordered = list(solution.runs)
            if instance.has_levels:
                ordered.sort(key=lambda run: level_of_run(instance, run))
            solution = solution_of(instance, ordered)
            if solution.in_turn and solution.peak <= self.limit:
                self.offer(solution)
