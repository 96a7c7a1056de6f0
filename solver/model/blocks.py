"""Splits a job into blocks that can be planned alone, and joins their solutions into a plan."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain, groupby, repeat
from math import gcd
from typing import NamedTuple
from weakref import WeakKeyDictionary

from solver.checker import check
from solver.job import Job
from solver.mitres import Turn
from solver.model import urgency
from solver.model.instance import UNLIMITED, Bar, Instance, Item, Rules
from solver.model.lots import Lot
from solver.model.shortlist import Need
from solver.model.solution import PatternRun, Solution, merge_runs
from solver.model.stock import Stockroom
from solver.model.top_up import item_by_item, topped_up, with_spare_lots
from solver.model.weights import Weights
from solver.params import MODEL
from solver.plan import Cut, Plan, Step, Uncut, UncutReason
from solver.settings import Prefer
from solver.stacks import connected


class _Finished(NamedTuple):
    """A solution as the plan has it, with the steps of each run. One made `afresh` may cut less."""

    solution: Solution
    steps: dict[PatternRun, tuple[Step, ...]]
    afresh: bool


class Blocks:
    """Materials share a block where they share a stack, or hold stacks that are already open.

    `for_front` is for a trade-off, in which stacks count at any limit and setups come before
    offcuts. `for_program` is for the methods that take pieces out of patterns again.
    """

    def __init__(self, job: Job, *, for_front: bool = False, for_program: bool = False) -> None:
        self.job, self.limit = job, job.settings.max_stacks or UNLIMITED
        self._weights = Weights(job, exact_only=for_program)
        self._offcuts_first = job.settings.prefer is Prefer.OFFCUTS and not for_front
        self._stock = Stockroom(job, self._weights.bar_loss)
        self._finished: WeakKeyDictionary[Solution, _Finished] = WeakKeyDictionary()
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
        blocks = [self._finish(solution) for solution in solutions]
        finished = {block.solution: block.steps for block in blocks}
        if any(block.afresh for block in blocks):
            cost_bound = Fraction(0)
        runs: Iterable[tuple[Solution, PatternRun]] = (
            urgency.taking_turns(list(finished))
            if self._urgent
            else ((solution, run) for solution in finished for run in solution.runs)
        )
        steps = tuple(step for solution, run in runs for step in finished[solution][run])
        shortfall = dict(self._impossible)
        for solution in finished:
            shortfall |= solution.shortfall
        uncut = tuple(Uncut(part, n, self._reason(part)) for part, n in sorted(shortfall.items()))
        plan = Plan(self.job, steps, uncut, cost_bound)
        check(plan)
        return plan

    def _finish(self, found: Solution) -> _Finished:
        """Remembered, since most blocks are the same from one report to the next."""
        if (known := self._finished.get(found)) is None:
            solution = topped_up(with_spare_lots(found), self.limit)
            if afresh := bool(solution.passed_over):
                solution = item_by_item(found.instance, self.limit)
            # A copy, or the entry would keep its own key alive.
            solution = Solution(solution.instance, merge_runs(solution.runs))
            steps = dict(zip(solution.runs, self._steps(solution), strict=True))
            known = self._finished[found] = _Finished(solution, steps, afresh)
        return known

    def _steps(self, solution: Solution) -> Iterator[tuple[Step, ...]]:
        """Of each run: one for each stock line that its bars come from."""
        bars = solution.instance.bars
        drawn = [(bars[run.bar].material, bars[run.bar].stock, run.repeat) for run in solution.runs]
        for run, lines in zip(solution.runs, self._stock.lines_for(drawn), strict=True):
            cuts, turns = self._along(solution.instance, run)
            material = self.job.materials[bars[run.bar].material]
            yield tuple(Step(material, line, count, cuts, turns) for line, count in lines)

    def _along(
        self, instance: Instance, run: PatternRun
    ) -> tuple[tuple[Cut, ...], tuple[Turn, ...]]:
        """Long pieces come first, as far as their mitres leave a choice."""
        items = instance.items
        along = sorted(run.cuts, key=lambda cut: -items[cut[0]].length)
        arrangement = instance.arrangement(run.bar, run.cuts)
        if arrangement is None:
            return tuple(Cut(*cut) for cut in along), ()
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
        return cuts, turns

    def _cuttable_items(self) -> dict[int, Item]:
        job, weights, items = self.job, self._weights, {}
        longest = [self._stock.longest(material) for material in range(len(job.materials))]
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
        longest = self.job.longest_stock(self.job.parts[index].material)
        if not longest:
            return UncutReason.NO_STOCK
        fits = self._weights.shortest_bar(index) <= longest
        return UncutReason.STOCK_USED_UP if fits else UncutReason.TOO_LONG

    def _instance(self, items: dict[int, Item], carried: frozenset[int]) -> Instance:
        stock, settings = self._stock, self.job.settings
        needs: defaultdict[int, list[Need]] = defaultdict(list)
        for index, item in items.items():
            needs[item.material].append(Need(self._weights.shortest_bar(index), item))
        offers = {material: stock.offer(material, own) for material, own in needs.items()}
        supplies = {key: stock.supplies[key] for key, offer in offers.items() if not offer.exact}
        common = gcd(stock.setup_cost, *(lot.cost for lots, _ in offers.values() for lot in lots))
        unit = 1 if supplies else common or 1
        bars = [
            bar
            for material, own in needs.items()
            for bar in self._bars(material, offers[material].lots, unit, own)
        ]
        least_length = max(bar.capacity for bar in bars) // MODEL.shortest_a_bar
        rules = Rules(
            max_pieces=min(settings.max_pieces or UNLIMITED, UNLIMITED),
            cost_unit=stock.cost_unit * unit if common or supplies else Fraction(1),
            setup_cost=stock.setup_cost // unit,
            max_bar_cost=max(1, *(bar.cost for bar in bars)),
            shortest=max(min(item.length for item in items.values()), least_length),
            nesting=self._weights.nesting,
            offcuts_first=self._offcuts_first and any(b.min_offcut != UNLIMITED for b in bars),
            all_stock=not supplies,
        )
        stacks = {item.stack for item in items.values()}
        return Instance(items, dict(enumerate(bars)), rules, carried & stacks, supplies=supplies)

    def _bars(self, material: int, lots: list[Lot], unit: int, needs: list[Need]) -> Iterator[Bar]:
        saw, loss = self._weights.saws[material], self._weights.bar_loss[material]
        rest_loss = saw.kerf + saw.trim_end - saw.tail(saw.kerf)
        alike = saw.kerf, saw.min_offcut or UNLIMITED, rest_loss
        pieces = sum(need.item.demand for need in needs)
        for length, cost, number, line in lots:
            # A count that no plan can exhaust would only slow the search.
            on_hand = None if number is None or number >= pieces else number
            yield Bar(length - loss, cost // unit, on_hand, material, line, *alike)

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
