"""Splits a job into blocks that can be planned alone, and joins their solutions into a plan."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd, lcm

from solver.allowances import allowances
from solver.checker import check
from solver.job import Job
from solver.mitres import Turn
from solver.model.instance import UNLIMITED, Bar, Instance, Item, Rules
from solver.model.solution import Solution
from solver.params import MODEL
from solver.plan import Cut, Plan, Step, Uncut, UncutReason
from solver.stacks import connected


class Blocks:
    """Materials share a block where they share a stack, or hold stacks that are already open."""

    def __init__(self, job: Job) -> None:
        self.job, self.limit = job, job.settings.max_stacks or UNLIMITED
        self._saws = [allowances(job, name) for name in job.materials]
        capacities = {saw: [saw.capacity(s.length) for s in job.stock] for saw in set(self._saws)}
        self._capacities = [capacities[saw] for saw in self._saws]
        self._numbers = {name: number for number, name in enumerate(job.materials)}
        self._on_hand = [self._stock_on_hand(name) for name in job.materials]
        self._impossible: dict[int, int] = {}
        items = self._cuttable_items()
        stacks = {item.stack for item in items.values()}
        carried = frozenset(job.stack_of[s.part] for s in job.underway.open_stacks) & stacks
        self.least_limit = max(1, len(carried))
        self.instances = [self._instance(group, carried) for group in _linked(items, carried)]

    def plan(self, solutions: Sequence[Solution], cost_bound: Fraction) -> Plan:
        """The checked plan of one solution for each instance."""
        job, steps, shortfall = self.job, [], dict(self._impossible)
        for solution in solutions:
            shortfall |= solution.shortfall
            for key, repeat, cuts in solution.runs:
                bar = solution.instance.bars[key]
                along = sorted(
                    cuts, key=lambda cut: (-self._wider(cut[0]), -job.parts[cut[0]].length)
                )
                pattern = tuple(Cut(*cut) for cut in along)
                steps.append(Step(job.materials[bar.material], bar.stock, repeat, pattern))
        uncut = tuple(Uncut(part, n, self._reason(part)) for part, n in sorted(shortfall.items()))
        plan = Plan(job, tuple(steps), uncut, cost_bound)
        check(plan)
        return plan

    def _wider(self, index: int) -> int:
        part = self.job.parts[index]
        saw = self._saws[self._numbers[part.material]]
        return max(e.width for e in saw.ends(part)[Turn.NONE]) if part.mitred else saw.kerf

    def _stock_on_hand(self, material: str) -> dict[int, int | None]:
        counts = {line: self.job.available(line, material) for line in range(len(self.job.stock))}
        return {line: count for line, count in counts.items() if count != 0}

    def _cuttable_items(self) -> dict[int, Item]:
        job, items = self.job, {}
        longest = [
            max((capacities[line] for line in lines), default=0)
            for capacities, lines in zip(self._capacities, self._on_hand, strict=True)
        ]
        for index, part in enumerate(job.parts):
            material = self._numbers[part.material]
            demand, weight = job.needed(index), part.length + self._wider(index)
            if demand and weight > longest[material]:
                self._impossible[index] = demand
            elif demand:
                surplus, stack = job.allowed(index) - demand, job.stack_of[index]
                items[index] = Item(weight, part.length, demand, surplus, stack, material)
        return items

    def _reason(self, index: int) -> UncutReason:
        part, stock = self.job.parts[index], self.job.stock
        saw = allowances(self.job, part.material)
        serving = [line.length for line in stock if line.serves(part.material)]
        if not serving:
            return UncutReason.NO_STOCK
        fits = saw.weight(part.length) <= saw.capacity(max(serving))
        return UncutReason.STOCK_USED_UP if fits else UncutReason.TOO_LONG

    def _instance(self, items: dict[int, Item], carried: frozenset[int]) -> Instance:
        job, settings = self.job, self.job.settings
        lightest: dict[int, int] = {}
        pieces: defaultdict[int, int] = defaultdict(int)
        for item in items.values():
            lightest[item.material] = min(item.weight, lightest.get(item.material, UNLIMITED))
            pieces[item.material] += item.demand
        useful = [
            # A count that no plan can exhaust would only slow the search.
            (material, line, None if count is None or count >= pieces[material] else count)
            for material, weight in lightest.items()
            for line, count in self._on_hand[material].items()
            if self._capacities[material][line] >= weight
        ]
        costs = {line: job.bar_cost(line) for _, line, _ in useful}
        unit = _common_divisor([*costs.values(), Fraction(settings.setup_cost)])
        bars = [self._bar(material, line, costs[line] // unit, n) for material, line, n in useful]
        least_length = max(bar.capacity for bar in bars) // MODEL.shortest_a_bar
        rules = Rules(
            max_pieces=min(settings.max_pieces or UNLIMITED, UNLIMITED),
            cost_unit=unit,
            setup_cost=settings.setup_cost // unit,
            max_bar_cost=max(1, *(bar.cost for bar in bars)),
            shortest=max(min(item.length for item in items.values()), least_length),
        )
        stacks = {item.stack for item in items.values()}
        return Instance(items, dict(enumerate(bars)), rules, carried & stacks)

    def _bar(self, material: int, line: int, cost: int, on_hand: int | None) -> Bar:
        saw, capacity = self._saws[material], self._capacities[material][line]
        min_offcut = UNLIMITED if saw.min_offcut is None else saw.weight(saw.min_offcut)
        return Bar(capacity, cost, on_hand, material, line, saw.kerf, min_offcut)


def _common_divisor(numbers: Iterable[Fraction]) -> Fraction:
    numerators, denominators = zip(*(n.as_integer_ratio() for n in numbers), strict=True)
    return Fraction(gcd(*numerators) or 1, lcm(*denominators))


def _linked(items: dict[int, Item], carried: frozenset[int]) -> list[dict[int, Item]]:
    """The blocks as the parts first name them, but the one with the open stacks first."""
    stacks: defaultdict[int, set[int]] = defaultdict(set)
    for item in items.values():
        stacks[item.material].add(item.stack)
    materials, components = list(stacks), list(connected(list(stacks.values()), carried))
    block_of = {materials[k]: block for block, members in enumerate(components) for k in members}
    groups: list[dict[int, Item]] = [{} for _ in components]
    for key, item in items.items():
        groups[block_of[item.material]][key] = item
    return groups
