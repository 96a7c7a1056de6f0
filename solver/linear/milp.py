"""Teixeira and Poldi's program: patterns, repeats and order in one integer program.

It minimises bars, plus each pattern's position, plus the stacks open at each position.
docs/method.md lists what is corrected from the published form.
"""

from collections import defaultdict
from fractions import Fraction

from solver.clock import Clock
from solver.errors import MethodError
from solver.linear.columns import Columns, Pattern, add_master_rows
from solver.linear.highs import Program
from solver.linear.surplus import shed_surplus
from solver.model.blocks import Blocks
from solver.model.bounds import length_bound
from solver.model.problem import UNLIMITED, Problem
from solver.model.routes import Move, Route
from solver.plan import Plan
from solver.search.building import first_route

MOST_PARTS = 60
MOST_PLACEMENTS = 30_000


def milp(blocks: Blocks, clock: Clock, iterations: int | None) -> Plan:
    """`iterations` caps the nodes of each integer program."""
    if any(len(problem.items) > MOST_PARTS for problem in blocks.problems):
        raise _too_large()
    limit = blocks.job.settings.max_stacks or UNLIMITED
    items_left = sum(len(problem.items) for problem in blocks.problems)
    routes, bound = [], Fraction(0)
    for problem in blocks.problems:
        share = clock.share(len(problem.items) / items_left)
        items_left -= len(problem.items)
        with share.halting() as halt:
            start = first_route(problem, limit, halt)
        if start.uncut:
            raise MethodError(
                "The milp method cannot plan a job whose stock runs short, or nearly so. "
                "Use the integrated method."
            )
        patterns = dict.fromkeys((bar, cuts) for bar, _, cuts in start.moves)
        for own in problem.by_material:
            columns = Columns(own, limit)
            columns.generate(share.share(0.3), 200)
            patterns |= columns.patterns
            bound += max(columns.bound, length_bound(own, limit)) * problem.rules.cost_unit
        moves = best_moves(problem, list(patterns), limit, start, share, iterations)
        routes.append(shed_surplus(problem, moves))
    return blocks.plan(routes, bound)


def best_moves(
    problem: Problem,
    patterns: list[Pattern],
    limit: int,
    start: Route,
    clock: Clock,
    nodes: int | None = None,
) -> list[Move]:
    """The program's best solution in time, which may overproduce. `start` must be feasible."""
    positions = min(len(patterns), _most_positions(start))
    if len(patterns) * positions > MOST_PLACEMENTS:
        raise _too_large()
    if clock.expired:
        return list(start.moves)
    model = _Model(problem, patterns, positions, limit)
    solution = model.program.load().solve_whole(clock, model.values(start), nodes)
    return list(start.moves) if solution is None else model.moves(solution)


def _too_large() -> MethodError:
    return MethodError(
        "This job is too large for the milp method, which suits up to about 40 part lines "
        "of one material. Use the integrated method."
    )


def _most_positions(start: Route) -> int:
    """With more patterns than this, their positions alone would cost more than `start` does."""
    problem, rules = start.problem, start.problem.rules
    least_cost = sum(length_bound(own, UNLIMITED) for own in problem.by_material)
    dearer = (start.cost + rules.setup_cost * start.setups - least_cost) / rules.dearest
    affordable = dearer + start.setups * ((start.setups + 1) / 2 + start.peak)
    positions = start.setups
    while (positions + 1) * (positions + 4) / 2 <= affordable:
        positions += 1
    return positions


class _Model:
    """The paper's y is `repeats`, v `used`, x `placed`, W `standing` and P `opened`."""

    def __init__(
        self, problem: Problem, patterns: list[Pattern], positions: int, limit: int
    ) -> None:
        self.problem, self.patterns, self.positions = problem, patterns, range(positions)
        self.program = Program()
        self.repeats, self.used, self.placed = {}, {}, {}
        self.standing: dict[int, list[int]] = {}
        self.opened: dict[int, list[int]] = {}
        rules, add = problem.rules, self.program.variable
        for pattern in patterns:
            self.repeats[pattern] = add(problem.bars[pattern[0]].cost / rules.dearest, whole=True)
            self.used[pattern] = add(rules.setup_cost / rules.dearest, 1, whole=True)
            self.placed[pattern] = [add(k + 1, 1, whole=True) for k in self.positions]
        for stack in sorted(problem.stacks):
            self.standing[stack] = [add(1, 1, whole=True) for _ in self.positions]
            self.opened[stack] = [add(0, 1, whole=True) for _ in self.positions]
        add_master_rows(self.program, problem, self.repeats, {})
        self._place_patterns()
        self._track_stacks(limit)

    def values(self, route: Route) -> dict[int, int]:
        values = {}
        for position, (bar, repeat, cuts) in enumerate(route.moves):
            values[self.repeats[bar, cuts]] = repeat
            values[self.used[bar, cuts]] = values[self.placed[bar, cuts][position]] = 1
        first, last = route.spans
        for stack, start in first.items():
            values |= dict.fromkeys(self.standing[stack][max(0, start) : last[stack] + 1], 1)
            values |= {self.opened[stack][start]: 1} if start >= 0 else {}
        return values

    def moves(self, solution: list[int]) -> list[Move]:
        return [
            Move(bar, solution[self.repeats[bar, cuts]], cuts)
            for k in self.positions
            for bar, cuts in self.patterns
            if solution[self.placed[bar, cuts][k]]
        ]

    def _place_patterns(self) -> None:
        row = self.program.row
        for pattern, repeats in self.repeats.items():
            used = self.used[pattern]
            useful = max(-(-self.problem.items[item].need // count) for item, count in pattern[1])
            row([(used, 1), (repeats, -1)], "<=", 0)
            row([(repeats, 1), (used, -useful)], "<=", 0)
            row([(used, -1), *((x, 1) for x in self.placed[pattern])], "==", 0)
        for k in self.positions:
            row([(self.placed[pattern][k], 1) for pattern in self.patterns], "<=", 1)

    def _track_stacks(self, limit: int) -> None:
        row = self.program.row
        feeding: defaultdict[int, list[Pattern]] = defaultdict(list)
        for pattern in self.patterns:
            for stack in sorted({self.problem.items[item].stack for item, _ in pattern[1]}):
                feeding[stack].append(pattern)
        for stack, standing in self.standing.items():
            carried = stack in self.problem.carried
            row([(opened, 1) for opened in self.opened[stack]], "<=", 0 if carried else 1)
            for k in self.positions:
                row([(standing[k], -1), *((self.placed[p][k], 1) for p in feeding[stack])], "<=", 0)
                before = [(standing[k - 1], -1)] if k else []
                if k or not carried:
                    row([(standing[k], 1), (self.opened[stack][k], -1), *before], "<=", 0)
        if limit < len(self.standing):
            for k in self.positions:
                row([(standing[k], 1) for standing in self.standing.values()], "<=", limit)
