"""Column generation (Gilmore and Gomory, 1961) for one material: a bound, duals and patterns."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from solver.clock import Clock
from solver.kernels.instance_data import InstanceData
from solver.kernels.knapsack import Knapsack
from solver.linear.highs import Program
from solver.model.bounds import Duals, attainable
from solver.model.instance import Cuts, Instance
from solver.params import COLUMNS

Pattern = tuple[int, Cuts]

RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 1e-9, 1e-7  # a smaller gain may be a rounding error
BOUND_MARGIN = 1e-10  # relative: rounding must not lift the bound above the true one


class ColumnGeneration:
    """`bound` and `duals` are valid after any number of rounds, so it can stop at any time."""

    def __init__(self, instance: Instance, limit: int, initial: Iterable[Pattern] = ()) -> None:
        self.instance = instance
        self.bound = self.rounds = 0
        self.value = 0.0
        self.duals = Duals(dict.fromkeys(instance.items, 0.0), {})
        self.patterns: dict[Pattern, None] = {}
        self.frequencies: list[float] = []
        data = InstanceData(instance, limit)
        self._knapsack = Knapsack(data)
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

    def generate(self, clock: Clock, rounds: int, known_bound: int = -1) -> None:
        """Stops early once the program is sure not to rise above `known_bound`."""
        for _ in range(rounds):
            solved = None if clock.expired else self._master.solve_linear(clock)
            if solved is None:
                return
            self.rounds += 1
            optimum, values, row_duals = solved
            self.frequencies = values[len(self._item_rows) + len(self._bar_rows) :]
            cost = optimum * self.instance.rules.max_bar_cost
            if cost * (1 - RELATIVE_TOLERANCE) <= known_bound or not self._price(row_duals, clock):
                return

    def _add(self, pattern: Pattern) -> bool:
        bar, cuts = pattern
        if pattern in self.patterns:
            return False
        self.patterns[pattern] = None
        terms = [(self._item_rows[item], count) for item, count in cuts]
        terms += [(self._bar_rows[bar], 1)] if bar in self._bar_rows else []
        self._master.add_column(self.instance.relative_cost(bar), terms)
        return True

    def _price(self, row_duals: list[float], clock: Clock) -> bool:
        """Add patterns of negative reduced cost that share no item; say whether there were any."""
        duals = {item: max(0.0, row_duals[row]) for item, row in self._item_rows.items()}
        max_values, added = {}, False
        for bar in self.instance.bars:
            if clock.expired:
                return False
            bar_dual = -row_duals[self._bar_rows[bar]] if bar in self._bar_rows else 0.0
            cost, unused = self.instance.relative_cost(bar) + bar_dual, dict(duals)
            least_value = cost * (1 + RELATIVE_TOLERANCE) + ABSOLUTE_TOLERANCE
            cuts, value, max_values[bar] = self._knapsack.best(bar, unused, COLUMNS.pricing_nodes)
            for _ in range(max(1, COLUMNS.columns_a_round // len(self.instance.bars))):
                if value <= least_value or not self._add((bar, tuple(cuts))):
                    break
                added = True
                unused.update((item, 0.0) for item, _ in cuts)
                cuts, value, _ = self._knapsack.best(bar, unused, COLUMNS.further_pricing_nodes)
        self._take_bound(duals, max_values)
        return added

    def _take_bound(self, duals: dict[int, float], max_values: dict[int, float]) -> None:
        """Scale the duals until they are feasible (Farley, 1990); counted bars' take the rest."""
        instance, cost = self.instance, self.instance.relative_cost
        unlimited = [bar for bar in max_values if bar not in self._bar_rows and max_values[bar] > 0]
        scale = min([1.0, *(cost(bar) / max_values[bar] for bar in unlimited)])
        bar_duals = {bar: max(0.0, scale * max_values[bar] - cost(bar)) for bar in self._bar_rows}
        demand_value = scale * sum(duals[key] * item.demand for key, item in instance.items.items())
        charge = sum(dual * (instance.bars[bar].on_hand or 0) for bar, dual in bar_duals.items())
        value = demand_value * (1 - BOUND_MARGIN) - charge * (1 + BOUND_MARGIN)
        if value > self.value:
            self.value = value
            self.duals = Duals({key: scale * dual for key, dual in duals.items()}, bar_duals)
            bound = Fraction(value) * instance.rules.max_bar_cost
            self.bound = (
                attainable(instance.bars.values(), bound) if instance.rules.all_stock else 0
            )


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
