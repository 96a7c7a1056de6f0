"""The classic way: the cheapest patterns with no thought of stacks, then their best sequence."""

from fractions import Fraction
from math import floor

from solver.clock import Clock
from solver.errors import MethodError
from solver.linear.column_generation import ColumnGeneration, Pattern, add_master_rows
from solver.linear.highs import Program
from solver.linear.surplus import remove_surplus
from solver.model.blocks import Blocks
from solver.model.bounds import length_bound, partial_bound
from solver.model.instance import UNLIMITED, Instance
from solver.model.solution import PatternRun, Solution
from solver.params import TWO_STAGE
from solver.plan import Plan
from solver.search.construction import initial_solution
from solver.sequencing import resequence

INTEGRALITY = 1e-9  # a frequency this far below an integer is not rounded down


def two_stage(blocks: Blocks, clock: Clock, iterations: int | None) -> Plan:
    """`iterations` caps the rounds of column generation, the nodes and the sequencing's width."""
    materials = [sub for instance in blocks.instances for sub in instance.by_material]
    if any(len(sub.items) > TWO_STAGE.max_items for sub in materials):
        raise MethodError(
            "The two-stage method takes at most 2,000 part lines of one material. "
            "Use the integrated method."
        )
    items_left = sum(len(sub.items) for sub in materials)
    cutting, solutions, bound = clock.share(TWO_STAGE.cutting_time), [], Fraction(0)
    for instance in blocks.instances:
        runs: list[PatternRun] = []
        for sub in instance.by_material:
            share = cutting.share(len(sub.items) / items_left)
            items_left -= len(sub.items)
            solution, units = _cheapest_patterns(sub, share, iterations)
            runs += solution.runs
            units = partial_bound(solution) if solution.unmet else units
            bound += units * sub.rules.cost_unit
        solutions.append(Solution(instance, tuple(runs)))
    width = None if iterations is None else TWO_STAGE.sequencing_width
    for index, solution in enumerate(solutions):
        with clock.share(TWO_STAGE.sequencing_time / (len(solutions) - index)).halting() as halt:
            solutions[index] = resequence(solution, halt, width)
    peak = max((solution.peak for solution in solutions), default=0)
    if peak > blocks.limit:
        raise MethodError(
            "The two-stage plan needs {peak} stacks at once, but there is only room for {limit}. "
            "Use the integrated method.",
            peak=peak,
            limit=blocks.limit,
        )
    return blocks.plan(solutions, bound)


def _cheapest_patterns(
    instance: Instance, clock: Clock, iterations: int | None
) -> tuple[Solution, int]:
    best = _completed(Solution(instance, ()), clock)
    bound = length_bound(instance, UNLIMITED)
    if clock.expired:
        return best, bound
    columns = ColumnGeneration(instance, UNLIMITED)
    rounds = UNLIMITED if iterations is None else TWO_STAGE.rounds_an_iteration * iterations
    columns.generate(clock.share(TWO_STAGE.column_time), rounds)
    bound = max(bound, columns.bound)
    frequencies = zip(columns.patterns, columns.frequencies, strict=False)
    runs = [PatternRun(bar, floor(x + INTEGRALITY), cuts) for (bar, cuts), x in frequencies]
    rounded = _completed(remove_surplus(instance, [run for run in runs if run.repeat]), clock)
    best = min(rounded, best, key=Solution.objective)
    if (best.unmet or best.cost > bound) and not clock.expired:
        patterns = columns.patterns | {(bar, cuts): None for bar, _, cuts in best.runs}
        found = _integer_solution(best, list(patterns), clock, iterations)
        best = min(best, found, key=Solution.objective)
    return best, bound


def _completed(solution: Solution, clock: Clock) -> Solution:
    """With the pieces that rounding down has left over cut greedily."""
    if not solution.shortfall:
        return solution
    with clock.halting() as halt:
        rest = initial_solution(solution.residual(), UNLIMITED, halt)
    return remove_surplus(solution.instance, solution.runs + rest.runs)


def _integer_solution(
    start: Solution, patterns: list[Pattern], clock: Clock, nodes: int | None
) -> Solution:
    instance, program = start.instance, Program()
    repeats = {p: program.variable(instance.relative_cost(p[0]), integer=True) for p in patterns}
    values = {repeats[run.bar, run.cuts]: run.repeat for run in start.runs}
    uncut = {}
    if start.unmet:
        for key, item in instance.items.items():
            uncut[key] = program.variable(instance.rules.penalty(item.length), integer=True)
            values[uncut[key]] = start.shortfall.get(key, 0)
    add_master_rows(program, instance, repeats, uncut)
    found = program.load().solve_integer(clock, values, nodes)
    if found is None:
        return start
    runs = [PatternRun(bar, found[index], cuts) for (bar, cuts), index in repeats.items()]
    return remove_surplus(instance, [run for run in runs if run.repeat])
