"""Splits a job into blocks that can be planned alone, and joins their routes into a plan."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd, lcm

from solver.allowances import allowances
from solver.checker import check
from solver.job import Job
from solver.model.problem import UNLIMITED, Bar, Item, Problem, Rules
from solver.model.routes import Route
from solver.plan import Cut, Plan, Step, Uncut, UncutReason


class Blocks:
    """Materials share a block where they share a stack, or hold stacks that are already open."""

    def __init__(self, job: Job) -> None:
        self.job = job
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
        self.problems = [self._problem(group, carried) for group in _linked(items, carried)]

    def plan(self, routes: Sequence[Route], cost_bound: Fraction) -> Plan:
        """The checked plan of one route for each problem."""
        job, steps, short = self.job, [], dict(self._impossible)
        for route in routes:
            short |= route.short
            for key, repeat, cuts in route.moves:
                bar = route.problem.bars[key]
                along = sorted(cuts, key=lambda cut: -job.parts[cut[0]].length)
                pattern = tuple(Cut(*cut) for cut in along)
                steps.append(Step(job.materials[bar.material], bar.stock, repeat, pattern))
        uncut = tuple(Uncut(part, short[part], self._reason(part)) for part in sorted(short))
        plan = Plan(job, tuple(steps), uncut, cost_bound)
        check(plan)
        return plan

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
            need, weight = job.needed(index), self._saws[material].weight(part.length)
            if need and weight > longest[material]:
                self._impossible[index] = need
            elif need:
                extra = job.allowed(index) - need
                items[index] = Item(weight, part.length, need, extra, job.stack_of[index], material)
        return items

    def _reason(self, index: int) -> UncutReason:
        part, stock = self.job.parts[index], self.job.stock
        saw = allowances(self.job, part.material)
        serving = [line.length for line in stock if line.serves(part.material)]
        if not serving:
            return UncutReason.NO_STOCK
        fits = saw.weight(part.length) <= saw.capacity(max(serving))
        return UncutReason.STOCK_USED_UP if fits else UncutReason.TOO_LONG

    def _problem(self, items: dict[int, Item], carried: frozenset[int]) -> Problem:
        job, settings = self.job, self.job.settings
        lightest: dict[int, int] = {}
        pieces: defaultdict[int, int] = defaultdict(int)
        for item in items.values():
            lightest[item.material] = min(item.weight, lightest.get(item.material, UNLIMITED))
            pieces[item.material] += item.need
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
        longest = max(bar.capacity for bar in bars)
        rules = Rules(
            max_pieces=min(settings.max_pieces or UNLIMITED, UNLIMITED),
            cost_unit=unit,
            setup_cost=settings.setup_cost // unit,
            dearest=max(1, *(bar.cost for bar in bars)),
            shortest=max(min(item.length for item in items.values()), longest // 100),
        )
        stacks = {item.stack for item in items.values()}
        return Problem(items, dict(enumerate(bars)), rules, carried & stacks)

    def _bar(self, material: int, line: int, cost: int, on_hand: int | None) -> Bar:
        saw, capacity = self._saws[material], self._capacities[material][line]
        min_offcut = UNLIMITED if saw.min_offcut is None else saw.weight(saw.min_offcut)
        return Bar(capacity, cost, on_hand, material, line, saw.kerf, min_offcut)


def _common_divisor(numbers: Iterable[Fraction]) -> Fraction:
    numerators, denominators = zip(*(n.as_integer_ratio() for n in numbers), strict=True)
    return Fraction(gcd(*numerators) or 1, lcm(*denominators))


def _linked(items: dict[int, Item], carried: frozenset[int]) -> list[dict[int, Item]]:
    """Groups in the order of the file, but the one with the open stacks first."""
    leader: dict[int, int] = {}

    def find(material: int) -> int:
        while leader.setdefault(material, material) != material:
            leader[material] = material = leader[leader[material]]
        return material

    first_material: dict[int, int] = {}
    for item in items.values():
        link = -1 if item.stack in carried else item.stack
        leader[find(item.material)] = find(first_material.setdefault(link, item.material))
    groups: dict[int, dict[int, Item]] = {find(first_material[-1]): {}} if carried else {}
    for key, item in items.items():
        groups.setdefault(find(item.material), {})[key] = item
    return list(groups.values())
