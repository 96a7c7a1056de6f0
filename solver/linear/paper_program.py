"""Teixeira and Poldi's integer program: patterns, repeats and sequence at once.

docs/method.md lists what is corrected from the published form.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise, product
from typing import NamedTuple

from solver.clock import Clock
from solver.linear.highs import Program
from solver.model.bounds import length_bound
from solver.model.instance import UNLIMITED, Cuts, Instance, Pattern
from solver.model.solution import PatternRun, Solution


def objective(solution: Solution) -> int:
    """The paper's objective for one block, in the instance's unit of cost."""
    rules, setups, (first, last) = solution.instance.rules, solution.setups, solution.spans
    open_stacks = sum(last[stack] - max(0, start) + 1 for stack, start in first.items())
    in_bars = setups * (setups + 1) // 2 + open_stacks
    return solution.cost + rules.setup_cost * setups + rules.max_bar_cost * in_bars


def most_positions(start: Solution) -> int:
    """With more patterns than this, no solution is as good as `start`."""
    instance, rules = start.instance, start.instance.rules
    least_cost = sum(length_bound(sub, UNLIMITED) for sub in instance.by_material)

    def least_objective(setups: int) -> int:
        in_bars = setups * (setups + 1) // 2 + max(setups, len(instance.stacks))
        return least_cost + rules.setup_cost * setups + rules.max_bar_cost * in_bars

    positions, value = start.setups, objective(start)
    while least_objective(positions + 1) <= value:
        positions += 1
    return positions


class Column(NamedTuple):
    """A pattern, with the repeats and the places in the segment that it may have."""

    bar: int
    cuts: Cuts
    repeats: range
    places: range


def free_column(instance: Instance, pattern: Pattern, places: int) -> Column:
    """At any place, and with any repeat that can be of use."""
    items = [(instance.items[key], count) for key, count in pattern[1]]
    useful = max(-(-item.demand // count) for item, count in items)
    allowed = min((item.demand + item.max_surplus) // count for item, count in items)
    return Column(*pattern, range(1, min(useful, allowed) + 1), range(places))


def pinned_column(run: PatternRun, place: int) -> Column:
    return Column(run.bar, run.cuts, range(run.repeat, run.repeat + 1), range(place, place + 1))


class PaperProgram:
    """The paper's y is `repeats`, v `used`, x `placed`, W `is_open` and P `opened`.

    The instance may be a segment of a longer sequence, whose runs then cost the `positions`.
    The first columns must be those of the start's runs, in turn.
    """

    def __init__(
        self, instance: Instance, columns: Sequence[Column], positions: range, limit: int
    ) -> None:
        self.proven = False
        self._instance, self._columns = instance, columns
        self._program = Program()
        rules, add = instance.rules, self._program.variable
        setup_cost = rules.setup_cost / rules.max_bar_cost
        # Where only one repeat or place is allowed, the variable for `used` serves for it too.
        self._used: list[int] = []
        self._repeats: list[tuple[int, int]] = []  # a variable and its factor
        self._placed: list[dict[int, int]] = []
        for bar, _, repeats, places in columns:
            cost, fixed = instance.relative_cost(bar), len(repeats) == 1
            used = add(setup_cost + fixed * cost * repeats[0], 1, integer=True)
            self._used.append(used)
            self._repeats.append((used, repeats[0]) if fixed else (add(cost, integer=True), 1))
            self._placed.append(
                {k: add(0, 1, integer=True) if len(places) > 1 else used for k in places}
            )
        self._counted = [add(position, 1, integer=True) for position in positions]
        self._taken = [add(0, 1, integer=True) for _ in positions]
        stacks = sorted(instance.stacks | instance.carried & instance.kept_open)
        self._is_open = {stack: [add(1, 1, integer=True) for _ in positions] for stack in stacks}
        self._opened = {stack: [add(0, 1) for _ in positions] for stack in stacks}
        self._meet_demand()
        self._keep_to_stock()
        self._place_patterns()
        self._track_stacks(limit)

    def solve(self, start: Solution, clock: Clock, nodes: int | None) -> list[PatternRun]:
        """The best runs found."""
        loaded = self._program.load()
        values = loaded.solve_integer(clock, self._values(start), nodes, small=True)
        if values is None:
            return list(start.runs)
        self.proven = loaded.optimal
        columns = list(zip(self._columns, self._repeats, self._placed, strict=True))
        return [
            PatternRun(column.bar, values[repeats] * factor, column.cuts)
            for k in range(len(self._taken))
            for column, (repeats, factor), placed in columns
            if k in placed and values[placed[k]]
        ]

    def _values(self, start: Solution) -> dict[int, int]:
        values = dict.fromkeys([*self._taken[: start.setups], *self._counted[: start.setups]], 1)
        for k, run in enumerate(start.runs):
            values[self._repeats[k][0]] = run.repeat
            values[self._used[k]] = values[self._placed[k][k]] = 1
        first, last = start.spans
        for stack, is_open in self._is_open.items():
            opens = first.get(stack, -1)
            end = start.setups if stack in self._instance.kept_open else last[stack] + 1
            values |= dict.fromkeys(is_open[max(0, opens) : end], 1)
            values |= {self._opened[stack][opens]: 1} if opens >= 0 else {}
        return values

    def _meet_demand(self) -> None:
        """With no more than the surplus allowed."""
        row, items = self._program.row, self._instance.items
        pieces: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)
        halves: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)
        for column, (repeats, factor), used in zip(
            self._columns, self._repeats, self._used, strict=True
        ):
            for key, count in column.cuts:
                pieces[key].append((repeats, count * factor))
                halves[key].append((used, 1 + (count * column.repeats[-1] >= items[key].demand)))
        for key, item in items.items():
            row([(y, min(n, item.demand)) for y, n in pieces[key]], ">=", item.demand)
            row(pieces[key], "<=", item.demand + item.max_surplus)
            # Implied, but it tightens the relaxation: one pattern that can finish it, or two.
            row(halves[key], ">=", 2)

    def _keep_to_stock(self) -> None:
        taking: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)
        for column, repeats in zip(self._columns, self._repeats, strict=True):
            taking[column.bar].append(repeats)
        for bar, terms in taking.items():
            if (on_hand := self._instance.bars[bar].on_hand) is not None:
                self._program.row(terms, "<=", on_hand)

    def _place_patterns(self) -> None:
        row = self._program.row
        for column, (repeats, _), used, placed in zip(
            self._columns, self._repeats, self._used, self._placed, strict=True
        ):
            if repeats != used:
                row([(used, column.repeats[0]), (repeats, -1)], "<=", 0)
                row([(repeats, 1), (used, -column.repeats[-1])], "<=", 0)
            if len(placed) > 1:
                row([(used, -1), *((x, 1) for x in placed.values())], "==", 0)
        for k, taken in enumerate(self._taken):
            row([(taken, -1), *((placed[k], 1) for placed in self._placed if k in placed)], "==", 0)
        # A place that stays empty takes no position.
        row([*((x, 1) for x in self._taken), *((x, -1) for x in self._counted)], "==", 0)
        if all(len(placed) == len(self._taken) for placed in self._placed):
            for before, after in pairwise(self._taken):
                row([(after, 1), (before, -1)], "<=", 0)

    def _track_stacks(self, limit: int) -> None:
        row, instance = self._program.row, self._instance
        feeding: defaultdict[tuple[int, int], list[tuple[int, int]]] = defaultdict(list)
        for column, placed in zip(self._columns, self._placed, strict=True):
            for stack, (k, x) in product(instance.stacks_fed(column.cuts), placed.items()):
                feeding[stack, k].append((x, 1))
        for stack, is_open in self._is_open.items():
            carried, opened = stack in instance.carried, self._opened[stack]
            row([(each, 1) for each in opened], "<=", 0 if carried else 1)
            for k, taken in enumerate(self._taken):
                row([(is_open[k], -1), *feeding[stack, k]], "<=", 0)
                before = [(is_open[k - 1], -1)] if k else []
                if k or not carried:
                    row([(is_open[k], 1), (opened[k], -1), *before], "<=", 0)
                if stack in instance.kept_open:
                    # Once it has opened, it stands at each place that is taken.
                    since = [(each, -1) for each in opened[: k + 1]]
                    row([(is_open[k], 1), (taken, -1), *since], ">=", 0 if carried else -1)
        if limit < len(self._is_open):
            for k in range(len(self._taken)):
                row([(is_open[k], 1) for is_open in self._is_open.values()], "<=", limit)
