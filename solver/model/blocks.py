"""Splits a job into blocks that can be planned alone, and joins their routes into a plan."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd, lcm

from solver.checker import check
from solver.job import Job
from solver.model.problem import UNLIMITED, Bar, Item, Problem, Rules
from solver.model.routes import Route
from solver.plan import Cut, Plan, Step, Uncut, UncutReason


class Blocks:
    """Materials share a block where they share a stack, or hold stacks that are already open."""

    def __init__(self, job: Job) -> None:
        self.job = job
        saw = job.settings
        self._capacities = [s.length - saw.trim_start - saw.trim_end + saw.kerf for s in job.stock]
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
        longest = [max((self._capacities[s] for s in own), default=0) for own in self._on_hand]
        for index, part in enumerate(job.parts):
            need, weight = job.needed(index), part.length + job.settings.kerf
            material = self._numbers[part.material]
            if need and weight > longest[material]:
                self._impossible[index] = need
            elif need:
                extra = job.allowed(index) - need
                items[index] = Item(weight, part.length, need, extra, job.stack_of[index], material)
        return items

    def _reason(self, index: int) -> UncutReason:
        part, stock = self.job.parts[index], self.job.stock
        serving = [
            self._capacities[s] for s, line in enumerate(stock) if line.serves(part.material)
        ]
        if not serving:
            return UncutReason.NO_STOCK
        fits = part.length + self.job.settings.kerf <= max(serving)
        return UncutReason.STOCK_USED_UP if fits else UncutReason.TOO_LONG

    def _problem(self, items: dict[int, Item], carried: frozenset[int]) -> Problem:
        job, saw = self.job, self.job.settings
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
            if self._capacities[line] >= weight
        ]
        costs = {line: job.bar_cost(line) for _, line, _ in useful}
        unit = _common_divisor([*costs.values(), Fraction(saw.setup_cost)])
        bars = [Bar(self._capacities[s], costs[s] // unit, n, m, s) for m, s, n in useful]
        longest = max(bar.capacity for bar in bars)
        rules = Rules(
            kerf=saw.kerf,
            max_pieces=min(saw.max_pieces or UNLIMITED, UNLIMITED),
            min_offcut=UNLIMITED if saw.min_offcut is None else saw.min_offcut + saw.kerf,
            cost_unit=unit,
            setup_cost=saw.setup_cost // unit,
            dearest=max(1, *(bar.cost for bar in bars)),
            shortest=max(min(item.length for item in items.values()), longest // 100),
        )
        stacks = {item.stack for item in items.values()}
        return Problem(items, dict(enumerate(bars)), rules, carried & stacks)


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
