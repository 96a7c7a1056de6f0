"""The classic way: the cheapest patterns with no thought of stacks, then their best order."""

from fractions import Fraction
from math import floor

from solver.clock import Clock
from solver.errors import MethodError
from solver.linear.columns import Columns, Pattern, add_master_rows
from solver.linear.highs import Program
from solver.linear.surplus import shed_surplus
from solver.model.blocks import Blocks
from solver.model.bounds import length_bound, partial_bound
from solver.model.problem import UNLIMITED, Problem
from solver.model.routes import Move, Route
from solver.plan import Plan
from solver.search.building import first_route
from solver.sequencing import WIDEST, resequence

MOST_PARTS_A_MATERIAL = 2000


def two_stage(blocks: Blocks, clock: Clock, iterations: int | None) -> Plan:
    """`iterations` caps the rounds of column generation and the integer program's nodes."""
    materials = [own for problem in blocks.problems for own in problem.by_material]
    if any(len(own.items) > MOST_PARTS_A_MATERIAL for own in materials):
        raise MethodError(
            "The two-stage method takes at most 2,000 part lines of one material. "
            "Use the integrated method."
        )
    items_left = sum(len(own.items) for own in materials)
    cutting, routes, bound = clock.share(0.85), [], Fraction(0)
    for problem in blocks.problems:
        moves: list[Move] = []
        for own in problem.by_material:
            share = cutting.share(len(own.items) / items_left)
            items_left -= len(own.items)
            route, units = _cheapest_patterns(own, share, iterations)
            moves += route.moves
            bound += (partial_bound(route) if route.uncut else units) * own.rules.cost_unit
        routes.append(Route(problem, tuple(moves)))
    for index, route in enumerate(routes):
        with clock.share(0.9 / (len(routes) - index)).halting() as halt:
            routes[index] = resequence(route, halt, WIDEST if iterations is None else 4096)
    peak, limit = max((route.peak for route in routes), default=0), blocks.job.settings.max_stacks
    if limit is not None and peak > limit:
        raise MethodError(
            "The two-stage plan needs {peak} stacks at once, but there is only room for {limit}. "
            "Use the integrated method.",
            peak=peak,
            limit=limit,
        )
    return blocks.plan(routes, bound)


def _cheapest_patterns(problem: Problem, clock: Clock, iterations: int | None) -> tuple[Route, int]:
    best = _completed(Route(problem, ()), clock)
    bound = length_bound(problem, UNLIMITED)
    if clock.expired:
        return best, bound
    columns = Columns(problem, UNLIMITED)
    columns.generate(clock.share(0.6), UNLIMITED if iterations is None else 20 * iterations)
    bound = max(bound, columns.bound)
    levels = zip(columns.patterns, columns.levels, strict=False)
    whole = [Move(bar, floor(level + 1e-9), cuts) for (bar, cuts), level in levels]
    rounded = _completed(shed_surplus(problem, [move for move in whole if move.repeat]), clock)
    best = min(rounded, best, key=lambda route: (route.uncut, route.cost))
    if (best.uncut or best.cost > bound) and not clock.expired:
        patterns = columns.patterns | {(bar, cuts): None for bar, _, cuts in best.moves}
        found = _integer_solution(best, list(patterns), clock, iterations)
        best = min(best, found, key=lambda route: (route.uncut, route.cost))
    return best, bound


def _completed(route: Route, clock: Clock) -> Route:
    """With the pieces that rounding down has left over cut greedily."""
    if not route.short:
        return route
    with clock.halting() as halt:
        rest = first_route(route.remainder(), UNLIMITED, halt)
    return shed_surplus(route.problem, route.moves + rest.moves)


def _integer_solution(
    start: Route, patterns: list[Pattern], clock: Clock, nodes: int | None
) -> Route:
    problem, program = start.problem, Program()
    rules = problem.rules
    repeats = {
        (bar, cuts): program.variable(problem.bars[bar].cost / rules.dearest, whole=True)
        for bar, cuts in patterns
    }
    values = {repeats[move.bar, move.cuts]: move.repeat for move in start.moves}
    uncut = {}
    if start.uncut:
        for key, item in problem.items.items():
            uncut[key] = program.variable(rules.forfeit(item.length), whole=True)
            values[uncut[key]] = start.short.get(key, 0)
    add_master_rows(program, problem, repeats, uncut)
    solution = program.load().solve_whole(clock, values, nodes)
    if solution is None:
        return start
    moves = [Move(bar, solution[index], cuts) for (bar, cuts), index in repeats.items()]
    return shed_surplus(problem, [move for move in moves if move.repeat])
