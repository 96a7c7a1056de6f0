"""Splits a job into blocks that can be planned alone, and joins their solutions into a plan."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain, groupby, repeat
from math import gcd, lcm

from solver.checker import check
from solver.job import Job
from solver.mitres import Turn
from solver.model import urgency
from solver.model.instance import UNLIMITED, Bar, Instance, Item, Rules
from solver.model.solution import PatternRun, Solution
from solver.model.top_up import topped_up
from solver.model.weights import Weights
from solver.params import MODEL
from solver.plan import Cut, Plan, Step, Uncut, UncutReason
from solver.settings import Prefer
from solver.stacks import connected


class Blocks:
    """Materials share a block where they share a stack, or hold stacks that are already open.

    `for_front` is for a trade-off, in which stacks count at any limit and setups come before
    offcuts. `for_program` is for the methods that take pieces out of patterns again.
    """

    def __init__(self, job: Job, *, for_front: bool = False, for_program: bool = False) -> None:
        self.job, self.limit = job, job.settings.max_stacks or UNLIMITED
        self._weights = Weights(job, exact_only=for_program)
        self._offcuts_first = job.settings.prefer is Prefer.OFFCUTS and not for_front
        self._on_hand = [self._stock_on_hand(name) for name in job.materials]
        self._impossible: dict[int, int] = {}
        items = self._cuttable_items()
        stacks = {item.stack for item in items.values()}
        carried = frozenset(job.stack_of[s.part] for s in job.underway.open_stacks) & stacks
        self.least_limit = max(1, len(carried))
        self._urgent = len({item.level for item in items.values()}) > 1
        groups = _linked(items, carried)
        counts_stacks = for_front or self.limit != UNLIMITED
        if self._urgent and urgency.worth_joining(groups, counts_stacks=counts_stacks):
            groups = [items]
        self.instances = [self._instance(group, carried) for group in groups]
        if self._urgent:
            self._put_urgent_first(items, carried, takes_turns=counts_stacks and len(groups) > 1)

    def plan(self, solutions: Sequence[Solution], cost_bound: Fraction) -> Plan:
        """The checked plan of one solution for each instance."""
        solutions = [topped_up(solution, self.limit) for solution in solutions]
        runs: Iterable[tuple[Solution, PatternRun]] = (
            urgency.taking_turns(solutions)
            if self._urgent
            else ((solution, run) for solution in solutions for run in solution.runs)
        )
        steps = tuple(self._step(solution.instance, run) for solution, run in runs)
        shortfall = dict(self._impossible)
        for solution in solutions:
            shortfall |= solution.shortfall
        uncut = tuple(Uncut(part, n, self._reason(part)) for part, n in sorted(shortfall.items()))
        plan = Plan(self.job, steps, uncut, cost_bound)
        check(plan)
        return plan

    def _step(self, instance: Instance, run: PatternRun) -> Step:
        """Long pieces come first, as far as their mitres leave a choice."""
        bar, items = instance.bars[run.bar], instance.items
        material = self.job.materials[bar.material]
        along = sorted(run.cuts, key=lambda cut: -items[cut[0]].length)
        arrangement = instance.arrangement(run.bar, run.cuts)
        if arrangement is None:
            return Step(material, bar.stock, run.repeat, tuple(Cut(*cut) for cut in along))
        by_shape = defaultdict(list)
        for part, count in along:
            by_shape[items[part].shape].append(repeat(part, count))
        queues = {shape: chain(*parts) for shape, parts in by_shape.items()}
        parts = [next(queues[shape]) for shape, _ in arrangement.pieces]
        cuts = tuple(Cut(part, len(list(alike))) for part, alike in groupby(parts))
        turns: tuple[Turn, ...] = ()
        if any(way for _, way in arrangement.pieces):
            shapes = self._weights.shapes
            turns = tuple(shapes[shape].ways[way].turn for shape, way in arrangement.pieces)
        return Step(material, bar.stock, run.repeat, cuts, turns)

    def _stock_on_hand(self, material: str) -> dict[int, int | None]:
        counts = {line: self.job.available(line, material) for line in range(len(self.job.stock))}
        return {line: count for line, count in counts.items() if count != 0}

    def _cuttable_items(self) -> dict[int, Item]:
        job, weights, items = self.job, self._weights, {}
        longest = [
            max((job.stock[line].length for line in lines), default=0) for lines in self._on_hand
        ]
        levels = job.urgency_of if job.settings.urgent_first else repeat(0)
        for (index, part), level in zip(enumerate(job.parts), levels, strict=False):
            if not (demand := job.needed(index)):
                continue
            material = weights.material_of[part.material]
            if weights.shortest_bar(index) > longest[material]:
                self._impossible[index] = demand
                continue
            surplus, stack = job.allowed(index) - demand, job.stack_of[index]
            weight, shape = weights.weight(index), weights.shape(index)
            items[index] = Item(weight, part.length, demand, surplus, stack, material, shape, level)
        return items

    def _reason(self, index: int) -> UncutReason:
        material = self.job.parts[index].material
        serving = [line.length for line in self.job.stock if line.serves(material)]
        if not serving:
            return UncutReason.NO_STOCK
        fits = self._weights.shortest_bar(index) <= max(serving)
        return UncutReason.STOCK_USED_UP if fits else UncutReason.TOO_LONG

    def _instance(self, items: dict[int, Item], carried: frozenset[int]) -> Instance:
        job, settings = self.job, self.job.settings
        shortest_bar: dict[int, int] = {}
        pieces: defaultdict[int, int] = defaultdict(int)
        for index, item in items.items():
            needs = self._weights.shortest_bar(index)
            shortest_bar[item.material] = min(needs, shortest_bar.get(item.material, needs))
            pieces[item.material] += item.demand
        useful = [
            # A count that no plan can exhaust would only slow the search.
            (material, line, None if count is None or count >= pieces[material] else count)
            for material, length in shortest_bar.items()
            for line, count in self._on_hand[material].items()
            if job.stock[line].length >= length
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
            nesting=self._weights.nesting,
            offcuts_first=self._offcuts_first and any(b.min_offcut != UNLIMITED for b in bars),
        )
        stacks = {item.stack for item in items.values()}
        return Instance(items, dict(enumerate(bars)), rules, carried & stacks)

    def _bar(self, material: int, line: int, cost: int, on_hand: int | None) -> Bar:
        saw = self._weights.saws[material]
        capacity = self.job.stock[line].length - self._weights.bar_loss[material]
        rest_loss = saw.kerf + saw.trim_end - saw.tail(saw.kerf)
        min_offcut = saw.min_offcut or UNLIMITED
        return Bar(capacity, cost, on_hand, material, line, saw.kerf, min_offcut, rest_loss)

    def _put_urgent_first(
        self, items: dict[int, Item], carried: frozenset[int], *, takes_turns: bool
    ) -> None:
        to_clear = urgency.stack_to_clear(items, carried, self.limit)
        if carried and to_clear is None and not urgency.starts_with_carried(items, carried):
            self.least_limit += 1
        levels = {item.stack: item.level for item in items.values() if item.stack in carried}
        waiting = tuple(level for stack, level in levels.items() if stack != to_clear)
        for number, instance in enumerate(self.instances):
            rules = replace(
                instance.rules,
                urgent=True,
                stack_to_clear=to_clear,
                takes_turns=takes_turns,
                waiting=() if instance.carried else waiting,
            )
            self.instances[number] = replace(instance, rules=rules)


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
