"""The classic way: the cheapest patterns with no thought of stacks, then their best sequence."""

from random import Random

from solver.clock import Clock
from solver.errors import MethodError
from solver.linear.column_generation import add_master_rows
from solver.linear.highs import Program
from solver.linear.progress import ProgramProgress
from solver.linear.surplus import remove_surplus
from solver.model.blocks import Blocks
from solver.model.bounds import length_bound, partial_bound
from solver.model.instance import UNLIMITED, Instance, Pattern
from solver.model.solution import PatternRun, Solution
from solver.params import TWO_STAGE
from solver.plan import Plan
from solver.search.construction import initial_solution
from solver.search.dives import dive_freely
from solver.sequencing import resequence


def two_stage(
    blocks: Blocks, clock: Clock, iterations: int | None, progress: ProgramProgress
) -> Plan:
    """`iterations` caps the rounds of column generation, the nodes and the sequencing's width."""
    materials = [sub for instance in blocks.instances for sub in instance.by_material]
    if any(len(sub.items) > TWO_STAGE.max_items for sub in materials):
        raise MethodError(
            "The two-stage method takes at most 2,000 part lines of one material. "
            "Use the integrated method."
        )
    items_left = sum(len(sub.items) for sub in materials)
    cutting, solutions = clock.share(TWO_STAGE.cutting_time), []
    for instance in blocks.instances:
        runs: list[PatternRun] = []
        for sub in instance.by_material:
            share = cutting.share(len(sub.items) / items_left)
            items_left -= len(sub.items)
            solution, bound = _cheapest_patterns(sub, share, iterations, progress)
            runs += solution.runs
            progress.set_bound(sub, partial_bound(solution) if solution.unmet else bound)
            progress.report()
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
    return progress.finish(solutions)


def _cheapest_patterns(
    instance: Instance, clock: Clock, iterations: int | None, progress: ProgramProgress
) -> tuple[Solution, int]:
    best = _completed(Solution(instance, ()), clock)
    bound = length_bound(instance, UNLIMITED)
    # The bound for cutting everything does not hold for a plan that cuts less.
    whole = not best.unmet
    if whole:
        progress.set_bound(instance, bound)
    if clock.expired or (whole and best.setups == 1 and best.cost <= bound):
        return best, bound
    rounds = UNLIMITED if iterations is None else TWO_STAGE.rounds_an_iteration * iterations
    share = clock.share(TWO_STAGE.column_time)
    columns = progress.generate_columns(instance, UNLIMITED, share, rounds, for_bound=whole)
    bound = max(bound, columns.bound)
    begun = columns.rounded_down()
    best = min(_completed(begun, clock), best, key=Solution.objective)
    if (best.unmet or best.cost > bound) and begun.shortfall:
        with clock.share(TWO_STAGE.dive_time).halting() as halt:
            runs = dive_freely(begun.residual(), Random(0), halt).runs
        best = min(best, remove_surplus(instance, [*begun.runs, *runs]), key=Solution.objective)
    if (best.unmet or best.cost > bound) and not clock.expired:
        patterns = columns.patterns | {(bar, cuts): None for bar, _, cuts in best.runs}
        found = _integer_solution(best, list(patterns), clock, iterations, progress)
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
    start: Solution,
    patterns: list[Pattern],
    clock: Clock,
    nodes: int | None,
    progress: ProgramProgress,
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
    found = program.load().solve_integer(clock, values, nodes, meanwhile=progress.report)
    if found is None:
        return start
    runs = [PatternRun(bar, found[index], cuts) for (bar, cuts), index in repeats.items()]
    return remove_surplus(instance, [run for run in runs if run.repeat])
