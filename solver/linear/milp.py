"""Teixeira and Poldi's program: patterns, repeats and sequence in one integer program.

It minimises bars, plus each pattern's position, plus the stacks open at each position.
docs/method.md lists what is corrected from the published form.
"""

from collections import defaultdict
from fractions import Fraction

from solver.clock import Clock
from solver.errors import MethodError
from solver.linear.column_generation import ColumnGeneration, Pattern, add_master_rows
from solver.linear.highs import Program
from solver.linear.surplus import remove_surplus
from solver.model.blocks import Blocks
from solver.model.bounds import length_bound
from solver.model.instance import UNLIMITED, Instance
from solver.model.solution import PatternRun, Solution
from solver.params import MILP
from solver.plan import Plan
from solver.search.construction import initial_solution


def milp(blocks: Blocks, clock: Clock, iterations: int | None) -> Plan:
    """`iterations` caps the nodes of each integer program."""
    if any(len(instance.items) > MILP.max_items for instance in blocks.instances):
        raise _too_large()
    items_left = sum(len(instance.items) for instance in blocks.instances)
    limit, solutions, bound = blocks.limit, [], Fraction(0)
    for instance in blocks.instances:
        share = clock.share(len(instance.items) / items_left)
        items_left -= len(instance.items)
        with share.halting() as halt:
            start = initial_solution(instance, limit, halt)
        if start.unmet:
            raise MethodError(
                "The milp method cannot plan a job whose stock runs short, or nearly so. "
                "Use the integrated method."
            )
        patterns = dict.fromkeys((bar, cuts) for bar, _, cuts in start.runs)
        for sub in instance.by_material:
            columns = ColumnGeneration(sub, limit)
            columns.generate(share.share(MILP.column_time), MILP.column_rounds)
            patterns |= columns.patterns
            bound += max(columns.bound, length_bound(sub, limit)) * instance.rules.cost_unit
        runs = best_runs(instance, list(patterns), limit, start, share, iterations)
        solutions.append(remove_surplus(instance, runs))
    return blocks.plan(solutions, bound)


def best_runs(
    instance: Instance,
    patterns: list[Pattern],
    limit: int,
    start: Solution,
    clock: Clock,
    nodes: int | None = None,
) -> list[PatternRun]:
    """The program's best solution in time, which may overproduce. `start` must be feasible."""
    positions = min(len(patterns), _most_positions(start))
    if len(patterns) * positions > MILP.max_placements:
        raise _too_large()
    if clock.expired:
        return list(start.runs)
    model = _Model(instance, patterns, positions, limit)
    values = model.program.load().solve_integer(clock, model.values(start), nodes)
    return list(start.runs) if values is None else model.runs(values)


def _too_large() -> MethodError:
    return MethodError(
        "This job is too large for the milp method, which suits up to about 40 part lines "
        "of one material. Use the integrated method."
    )


def _most_positions(start: Solution) -> int:
    """With more patterns than this, their positions alone would cost more than `start` does."""
    instance, rules = start.instance, start.instance.rules
    least_cost = sum(length_bound(sub, UNLIMITED) for sub in instance.by_material)
    gap = (start.cost + rules.setup_cost * start.setups - least_cost) / rules.max_bar_cost
    affordable = gap + start.setups * ((start.setups + 1) / 2 + start.peak)
    positions = start.setups
    # n patterns cost at least 1 + 2 + ... + n for their positions, and n for open stacks.
    while (positions + 1) * (positions + 4) / 2 <= affordable:
        positions += 1
    return positions


class _Model:
    """The paper's y is `repeats`, v `used`, x `placed`, W `is_open` and P `opened`."""

    def __init__(
        self, instance: Instance, patterns: list[Pattern], positions: int, limit: int
    ) -> None:
        self.instance, self.patterns, self.positions = instance, patterns, range(positions)
        self.program = Program()
        self.repeats, self.used, self.placed = {}, {}, {}
        self.is_open: dict[int, list[int]] = {}
        self.opened: dict[int, list[int]] = {}
        rules, add = instance.rules, self.program.variable
        for pattern in patterns:
            self.repeats[pattern] = add(instance.relative_cost(pattern[0]), integer=True)
            self.used[pattern] = add(rules.setup_cost / rules.max_bar_cost, 1, integer=True)
            self.placed[pattern] = [add(k + 1, 1, integer=True) for k in self.positions]
        for stack in sorted(instance.stacks):
            self.is_open[stack] = [add(1, 1, integer=True) for _ in self.positions]
            self.opened[stack] = [add(0, 1, integer=True) for _ in self.positions]
        add_master_rows(self.program, instance, self.repeats, {})
        self._place_patterns()
        self._track_stacks(limit)

    def values(self, solution: Solution) -> dict[int, int]:
        values = {}
        for position, (bar, repeat, cuts) in enumerate(solution.runs):
            values[self.repeats[bar, cuts]] = repeat
            values[self.used[bar, cuts]] = values[self.placed[bar, cuts][position]] = 1
        first, last = solution.spans
        for stack, start in first.items():
            values |= dict.fromkeys(self.is_open[stack][max(0, start) : last[stack] + 1], 1)
            values |= {self.opened[stack][start]: 1} if start >= 0 else {}
        return values

    def runs(self, values: list[int]) -> list[PatternRun]:
        return [
            PatternRun(bar, values[self.repeats[bar, cuts]], cuts)
            for k in self.positions
            for bar, cuts in self.patterns
            if values[self.placed[bar, cuts][k]]
        ]

    def _place_patterns(self) -> None:
        row, items = self.program.row, self.instance.items
        for pattern, repeats in self.repeats.items():
            used = self.used[pattern]
            useful = max(-(-items[item].demand // count) for item, count in pattern[1])
            row([(used, 1), (repeats, -1)], "<=", 0)
            row([(repeats, 1), (used, -useful)], "<=", 0)
            row([(used, -1), *((x, 1) for x in self.placed[pattern])], "==", 0)
        for k in self.positions:
            row([(self.placed[pattern][k], 1) for pattern in self.patterns], "<=", 1)

    def _track_stacks(self, limit: int) -> None:
        row = self.program.row
        feeding: defaultdict[int, list[Pattern]] = defaultdict(list)
        for pattern in self.patterns:
            for stack in sorted({self.instance.items[item].stack for item, _ in pattern[1]}):
                feeding[stack].append(pattern)
        for stack, is_open in self.is_open.items():
            carried = stack in self.instance.carried
            row([(opened, 1) for opened in self.opened[stack]], "<=", 0 if carried else 1)
            for k in self.positions:
                row([(is_open[k], -1), *((self.placed[p][k], 1) for p in feeding[stack])], "<=", 0)
                before = [(is_open[k - 1], -1)] if k else []
                if k or not carried:
                    row([(is_open[k], 1), (self.opened[stack][k], -1), *before], "<=", 0)
        if limit < len(self.is_open):
            for k in self.positions:
                row([(is_open[k], 1) for is_open in self.is_open.values()], "<=", limit)
