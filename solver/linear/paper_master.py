"""The paper's program without its sequence: a linear master that generates columns for it.

A column is a run, so a pattern with its repeat. It costs its bars, its setup and the stacks that it
feeds, and the n-th one chosen costs its position. Only the stacks that wait are left out.
"""

from collections.abc import Iterable
from random import Random

from solver.clock import Clock
from solver.linear.highs import Program
from solver.linear.paper_pricing import Worth, best_runs, draw_repeats
from solver.model.solution import PatternRun, Solution
from solver.params import MILP

TOLERANCE = 1e-6  # a smaller gain may be a rounding error


class RunMaster:
    """For the instance of `start`. The runs chosen take the `positions` in turn."""

    def __init__(self, start: Solution, positions: range, limit: int) -> None:
        self.instance = start.instance
        self.rounds = 0
        self._limit = limit
        self._columns: dict[PatternRun, tuple[float, list[tuple[int, float]]]] = {}
        self._duals: list[float] = []
        program, items = Program(), self.instance.items
        # A row cannot be empty, so each starts with a variable that is fixed at 0.
        nothing = [(program.variable(0, 0), 1)]
        self._demand_rows = {key: program.row(nothing, ">=", 1) for key in items}
        # An item needs one run that finishes it, or two that do not.
        self._finishing_rows = {key: program.row(nothing, ">=", 1) for key in items}
        self._bar_rows = {
            key: program.row(nothing, "<=", bar.on_hand)
            for key, bar in self.instance.bars.items()
            if bar.on_hand is not None
        }
        self._count_row = program.row([(program.variable(k, 1), -1) for k in positions], "<=", 0)
        self._master = program.load()
        for run in start.runs:
            self._add(run)

    def generate(
        self, known: Iterable[PatternRun], random: Random, clock: Clock
    ) -> list[PatternRun]:
        """The known runs and those priced, the least reduced cost first; none if time is up."""
        for run in known:
            self._add(run)
        while solved := (None if clock.expired else self._master.solve_linear(clock)):
            _, values, self._duals = solved
            self.rounds += 1
            if self.rounds > MILP.pricing_rounds or not sum(map(self._add, self._priced(random))):
                # The runs in the optimum all have a reduced cost of 0, so their shares rank them.
                shares = dict(zip(self._columns, values[-len(self._columns) :], strict=True))
                return sorted(
                    shares, key=lambda r: self._reduced_cost(*self._columns[r]) - shares[r]
                )
        return []

    def _priced(self, random: Random) -> list[PatternRun]:
        instance, duals = self.instance, self._duals
        worths = {
            key: Worth(duals[row], duals[self._finishing_rows[key]])
            for key, row in self._demand_rows.items()
        }
        bars = [key for key, bar in instance.bars.items() if bar.on_hand != 0]
        runs = []
        for bar in random.sample(bars, min(len(bars), MILP.priced_bars)):
            repeats = draw_repeats(instance, bar, random)
            runs += best_runs(instance, bar, repeats, worths, self._limit)
        paying = any(self._reduced_cost(*self._column(run)) < -TOLERANCE for run in runs)
        # Those that do not pay in the relaxation may still complete an integer solution.
        return runs if paying else []

    def _add(self, run: PatternRun) -> bool:
        if run in self._columns or len(self.instance.stacks_fed(run.cuts)) > self._limit:
            return False
        if not self.instance.fits(run.bar, run.cuts):
            return False
        self._columns[run] = self._column(run)
        self._master.add_column(*self._columns[run])
        return True

    def _column(self, run: PatternRun) -> tuple[float, list[tuple[int, float]]]:
        instance, rules = self.instance, self.instance.rules
        cost = run.repeat * instance.relative_cost(run.bar) + rules.setup_cost / rules.max_bar_cost
        terms: list[tuple[int, float]] = [(self._count_row, 1)]
        terms += [(self._bar_rows[run.bar], run.repeat)] if run.bar in self._bar_rows else []
        for key, count in run.cuts:
            share = min(1, count * run.repeat / instance.items[key].demand)
            terms.append((self._demand_rows[key], share))
            terms.append((self._finishing_rows[key], 1 if share == 1 else 1 / 2))
        standing = instance.stacks_fed(run.cuts) | instance.carried & instance.kept_open
        return cost + len(standing), terms

    def _reduced_cost(self, cost: float, terms: list[tuple[int, float]]) -> float:
        return cost - sum(self._duals[row] * factor for row, factor in terms)
