"""Column generation (Gilmore and Gomory, 1961) for one material: a bound, prices and patterns."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from solver.clock import Clock
from solver.kernels.knapsack import Knapsack
from solver.kernels.shop import Shop
from solver.linear.highs import Program
from solver.model.bounds import Prices, attainable
from solver.model.problem import Problem
from solver.model.routes import Cuts

Pattern = tuple[int, Cuts]

PRICING_NODES = 100_000
COLUMNS_A_ROUND = 8


class Columns:
    """`bound` and `prices` are valid after any number of rounds, so it can stop at any time."""

    def __init__(self, problem: Problem, limit: int, seeds: Iterable[Pattern] = ()) -> None:
        self.problem = problem
        self.bound = 0
        self.value = 0.0
        self.prices = Prices(dict.fromkeys(problem.items, 0.0), {})
        self.patterns: dict[Pattern, None] = {}
        self.levels: list[float] = []
        self._knapsack = Knapsack(Shop(problem, limit))
        program = Program()
        self._item_rows, self._bar_rows = {}, {}
        for key, item in problem.items.items():
            uncut = program.variable(problem.rules.forfeit(item.length))
            self._item_rows[key] = program.row([(uncut, 1)], ">=", item.need)
        for key, bar in problem.bars.items():
            if bar.on_hand is not None:
                self._bar_rows[key] = program.row([(program.variable(0), 1)], "<=", bar.on_hand)
        self._engine = program.load()
        for pattern in (*single_item_patterns(problem), *seeds):
            self._add(pattern)

    def generate(self, clock: Clock, rounds: int, enough: int = -1) -> None:
        """Stops early once the program is sure not to rise above `enough`."""
        dearest = self.problem.rules.dearest
        for _ in range(rounds):
            solved = None if clock.expired else self._engine.solve_linear(clock)
            if solved is None:
                return
            optimum, values, duals = solved
            self.levels = values[len(self._item_rows) + len(self._bar_rows) :]
            if optimum * dearest * (1 - 1e-9) <= enough or not self._price(duals, clock):
                return

    def _add(self, pattern: Pattern) -> bool:
        bar, cuts = pattern
        if pattern in self.patterns:
            return False
        self.patterns[pattern] = None
        terms = [(self._item_rows[item], count) for item, count in cuts]
        terms += [(self._bar_rows[bar], 1)] if bar in self._bar_rows else []
        self._engine.add_column(self._cost(bar), terms)
        return True

    def _cost(self, bar: int) -> float:
        return self.problem.bars[bar].cost / self.problem.rules.dearest

    def _price(self, duals: list[float], clock: Clock) -> bool:
        """Add patterns that pay, on items apart from each other; say whether there were any."""
        prices = {item: max(0.0, duals[row]) for item, row in self._item_rows.items()}
        ceilings, added = {}, False
        for bar in self.problem.bars:
            if clock.expired:
                return False
            scarcity = -duals[self._bar_rows[bar]] if bar in self._bar_rows else 0.0
            cost, unused = self._cost(bar) + scarcity, dict(prices)
            cuts, value, ceilings[bar] = self._knapsack.best(bar, unused, PRICING_NODES)
            for _ in range(max(1, COLUMNS_A_ROUND // len(self.problem.bars))):
                if value <= cost * (1 + 1e-9) + 1e-7 or not self._add((bar, tuple(cuts))):
                    break
                added = True
                unused.update((item, 0.0) for item, _ in cuts)
                cuts, value, _ = self._knapsack.best(bar, unused, PRICING_NODES // 50)
        self._take_bound(prices, ceilings)
        return added

    def _take_bound(self, prices: dict[int, float], ceilings: dict[int, float]) -> None:
        """Scale the prices until no pattern pays (Farley, 1990); charge counted bars the rest."""
        problem = self.problem
        endless = [bar for bar in ceilings if bar not in self._bar_rows and ceilings[bar] > 0]
        scale = min([1.0, *(self._cost(bar) / ceilings[bar] for bar in endless)])
        scarcity = {
            bar: max(0.0, scale * ceilings[bar] - self._cost(bar)) for bar in self._bar_rows
        }
        worth = scale * sum(prices[key] * item.need for key, item in problem.items.items())
        charge = sum(price * (problem.bars[bar].on_hand or 0) for bar, price in scarcity.items())
        value = worth * (1 - 1e-10) - charge * (1 + 1e-10)
        if value > self.value:
            self.value = value
            self.prices = Prices({key: scale * price for key, price in prices.items()}, scarcity)
            self.bound = attainable(problem.bars.values(), Fraction(value) * problem.rules.dearest)


def add_master_rows(
    program: Program, problem: Problem, repeats: Mapping[Pattern, int], uncut: Mapping[int, int]
) -> None:
    """Cover each demand and keep to the bars on hand. Both mappings give variables."""
    covering: dict[int, list[tuple[int, float]]] = {key: [] for key in problem.items}
    for (_, cuts), variable in repeats.items():
        for key, count in cuts:
            covering[key].append((variable, count))
    for key, item in problem.items.items():
        program.row(covering[key] + ([(uncut[key], 1)] if uncut else []), ">=", item.need)
    for key, bar in problem.bars.items():
        taking = [(variable, 1) for (used, _), variable in repeats.items() if used == key]
        if bar.on_hand is not None and taking:
            program.row(taking, "<=", bar.on_hand)


def single_item_patterns(problem: Problem) -> list[Pattern]:
    """Each item alone, on the longest bar and on the longest that cannot run out."""
    by_length = sorted(problem.bars, key=lambda bar: -problem.bars[bar].capacity)
    endless = [bar for bar in by_length if problem.bars[bar].on_hand is None]
    return [
        (bar, ((item, count),))
        for bar in dict.fromkeys(by_length[:1] + endless[:1])
        for item in problem.items
        if (count := problem.most_on_bar(item, bar))
    ]
