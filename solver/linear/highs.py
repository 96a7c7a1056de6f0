"""The one place that knows PuLP and HiGHS, and how PuLP 3.3 and 4 differ."""

from collections.abc import Callable, Iterable, Mapping
from math import inf
from typing import Any, Literal

import highspy
import pulp

from solver.clock import Clock

Terms = Iterable[tuple[int, float]]

# These heuristics ignore an interrupt for seconds.
_SLOW_TO_STOP = ("rins", "rens", "root_reduced_cost")
# On a small program with a good start, what these switch off takes longer than it saves.
_FOR_SMALL_PROGRAMS = {
    "mip_heuristic_run_feasibility_jump": False,
    "mip_allow_restart": False,
    "mip_detect_symmetry": False,
    "mip_pscost_minreliable": 0,
}
_PRIMAL_SIMPLEX = 4
_LARGEST_OPTION = 2**31 - 1


class Program:
    """A least-cost program, modelled in PuLP. Variables and rows go by number, from 0."""

    def __init__(self) -> None:
        self._model = pulp.LpProblem("cutstack", pulp.LpMinimize)
        self._variables: list[Any] = []
        self._costs: list[float] = []
        self._rows = 0

    def variable(self, cost: float, most: int | None = None, *, integer: bool = False) -> int:
        kind = pulp.LpInteger if integer else pulp.LpContinuous
        # PuLP 3.3 sorts columns by name.
        name = f"v{len(self._variables):09}"
        self._variables.append(self._model.add_variable(name, 0, most, kind))
        self._costs.append(cost)
        return len(self._variables) - 1

    def row(self, terms: Terms, sense: Literal["<=", ">=", "=="], side: float) -> int:
        total = self._sum(terms)
        self._model += {"<=": total.__le__, ">=": total.__ge__, "==": total.__eq__}[sense](side)
        self._rows += 1
        return self._rows - 1

    def load(self) -> "LoadedProgram":
        self._model.setObjective(self._sum(enumerate(self._costs)))
        solver = pulp.HiGHS(msg=False, threads=1, gapRel=0)
        if hasattr(solver, "createAndConfigureSolver"):
            solver.createAndConfigureSolver(self._model)
        solver.buildSolverModel(self._model)
        return LoadedProgram(self._model.solverModel)

    def _sum(self, terms: Terms) -> Any:
        pairs = [(self._variables[index], factor) for index, factor in terms]
        if hasattr(pulp.LpAffineExpression, "from_list"):
            return pulp.LpAffineExpression.from_list(pairs)
        return pulp.LpAffineExpression(pairs)


class LoadedProgram:
    """A program inside HiGHS, where a new column costs a warm run instead of a rebuild."""

    def __init__(self, highs: Any) -> None:
        self._highs = highs
        highs.setOptionValue("output_flag", False)

    @property
    def optimal(self) -> bool:
        """Whether the last run proved its solution best."""
        return bool(self._highs.getModelStatus() == highspy.HighsModelStatus.kOptimal)

    def add_column(self, cost: float, terms: Terms) -> None:
        rows, factors = zip(*terms, strict=True)
        self._highs.addCol(cost, 0, inf, len(rows), rows, factors)

    def solve_linear(self, clock: Clock) -> tuple[float, list[float], list[float]] | None:
        """The optimum, the variables' values and the rows' duals; None if time ran out."""
        self._highs.setOptionValue("time_limit", self._highs.getRunTime() + clock.remaining)
        self._highs.setOptionValue("presolve", "off")
        self._highs.setOptionValue("simplex_strategy", _PRIMAL_SIMPLEX)  # columns keep it feasible
        self._highs.run()
        if not self.optimal:
            return None
        solution = self._highs.getSolution()
        return self._highs.getObjectiveValue(), solution.col_value, solution.row_dual

    def solve_integer(
        self,
        clock: Clock,
        start: Mapping[int, int],
        nodes: int | None,
        *,
        small: bool = False,
        meanwhile: Callable[[], None] | None = None,
    ) -> list[int] | None:
        """The best values found in time, or None. `start` names the variables that are not 0.

        `meanwhile` is called now and then, on this thread.
        """
        highs = self._highs
        if clock.expired:
            return None
        highs.setOptionValue("time_limit", clock.remaining)
        if nodes is not None:
            highs.setOptionValue("mip_max_nodes", min(nodes, _LARGEST_OPTION))
        for heuristic in _SLOW_TO_STOP:
            highs.setOptionValue(f"mip_heuristic_run_{heuristic}", False)
        for option, value in _FOR_SMALL_PROGRAMS.items() if small else ():
            highs.setOptionValue(option, value)
        errors: list[BaseException] = []

        def poll(event: Any) -> None:
            try:
                if meanwhile and not errors:
                    meanwhile()
            except BaseException as error:  # HiGHS would swallow it
                errors.append(error)
            event.interrupt(bool(errors) or clock.expired)

        highs.cbMipInterrupt.subscribe(poll)
        solution = highspy.HighsSolution()
        solution.col_value = [start.get(index, 0) for index in range(highs.getNumCol())]
        highs.setSolution(solution)
        highs.run()
        if errors:
            raise errors[0]
        if highs.getInfo().primal_solution_status != highspy.kSolutionStatusFeasible:
            return None
        return [round(value) for value in highs.getSolution().col_value]
