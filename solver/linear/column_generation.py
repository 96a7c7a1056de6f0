"""Column generation (Gilmore and Gomory, 1961) for one material, with its master in PuLP."""

from collections.abc import Iterable, Mapping
from math import floor

from solver.clock import Clock
from solver.kernels.instance_data import InstanceData
from solver.kernels.pricing import Pricing
from solver.linear.highs import Program
from solver.linear.surplus import remove_surplus
from solver.model.bounds import Duals, dual_bound, length_duals
from solver.model.instance import Instance, Pattern
from solver.model.solution import PatternRun, Solution
from solver.params import COLUMNS

TOLERANCE = 1e-7  # relative: a master this near its bound has reached it
INTEGRALITY = 1e-9  # a frequency this far below an integer is not rounded down


class ColumnGeneration:
    """`bound` and `duals` are valid after any number of rounds, so it can stop at any time."""

    def __init__(self, instance: Instance, limit: int, initial: Iterable[Pattern] = ()) -> None:
        self.instance, self.rounds = instance, 0
        self.patterns: dict[Pattern, None] = {}
        self.frequencies: list[float] = []
        data = InstanceData(instance, limit)
        self.pricing = Pricing(data, length_duals(instance), COLUMNS.root.pricing_nodes)
        program = Program()
        self._item_rows, self._bar_rows = {}, {}
        for key, item in instance.items.items():
            uncut = program.variable(instance.rules.penalty(item.length))
            self._item_rows[key] = program.row([(uncut, 1)], ">=", item.demand)
        for key, bar in instance.bars.items():
            if bar.on_hand is not None:
                self._bar_rows[key] = program.row([(program.variable(0), 1)], "<=", bar.on_hand)
        self._master = program.load()
        for pattern in (*_single_item_patterns(instance, data), *initial):
            self._add(pattern)

    @property
    def value(self) -> float:
        """Of the demand by `duals`, over the highest bar cost."""
        return float(self.pricing.bound)

    @property
    def bound(self) -> int:
        """0 for a shortlist of bars, which says nothing about all the stock."""
        return dual_bound(self.instance, self.value) if self.instance.rules.all_stock else 0

    @property
    def duals(self) -> Duals:
        return Duals(*self.pricing.best_duals())

    def generate(self, clock: Clock, rounds: int, *, to_the_end: bool = True) -> None:
        """Unless `to_the_end`, it stops once `bound` cannot rise."""
        max_bar_cost = self.instance.rules.max_bar_cost
        for _ in range(rounds):
            solved = None if clock.expired else self._master.solve_linear(clock)
            if solved is None:
                return
            self.rounds += 1
            optimum, values, row_duals = solved
            self.frequencies = values[len(self._item_rows) + len(self._bar_rows) :]
            enough = self.value if to_the_end else max(self.value, self.bound / max_bar_cost)
            if optimum * (1 - TOLERANCE) <= enough:
                return
            items = {key: row_duals[row] for key, row in self._item_rows.items()}
            bars = {key: -row_duals[row] for key, row in self._bar_rows.items()}
            if not sum(map(self._add, self.pricing.columns_for(Duals(items, bars)))):
                return

    def rounded_down(self) -> Solution:
        """The whole part of each frequency, with no more cut than is ordered."""
        frequencies = zip(self.patterns, self.frequencies, strict=False)
        runs = [PatternRun(bar, floor(x + INTEGRALITY), cuts) for (bar, cuts), x in frequencies]
        return remove_surplus(self.instance, [run for run in runs if run.repeat])

    def _add(self, pattern: Pattern) -> bool:
        bar, cuts = pattern
        if pattern in self.patterns:
            return False
        self.patterns[pattern] = None
        terms = [(self._item_rows[item], count) for item, count in cuts]
        terms += [(self._bar_rows[bar], 1)] if bar in self._bar_rows else []
        self._master.add_column(self.instance.relative_cost(bar), terms)
        return True


def add_master_rows(
    program: Program, instance: Instance, repeats: Mapping[Pattern, int], uncut: Mapping[int, int]
) -> None:
    """Cover each demand and keep to the bars on hand. Both mappings give variables."""
    covering: dict[int, list[tuple[int, float]]] = {key: [] for key in instance.items}
    for (_, cuts), variable in repeats.items():
        for key, count in cuts:
            covering[key].append((variable, count))
    for key, item in instance.items.items():
        program.row(covering[key] + ([(uncut[key], 1)] if uncut else []), ">=", item.demand)
    for key, bar in instance.bars.items():
        taking = [(variable, 1) for (used, _), variable in repeats.items() if used == key]
        if bar.on_hand is not None and taking:
            program.row(taking, "<=", bar.on_hand)


def _single_item_patterns(instance: Instance, data: InstanceData) -> list[Pattern]:
    """Each item alone, on the longest bar and on the longest that cannot run out."""
    by_length = sorted(instance.bars, key=lambda bar: -instance.bars[bar].capacity)
    unlimited = [bar for bar in by_length if instance.bars[bar].on_hand is None]
    return [
        (bar, ((item, count),))
        for bar in dict.fromkeys(by_length[:1] + unlimited[:1])
        for item, count in data.most_alone(bar).items()
        if count
    ]
