"""Turns the columns of the linear program into solutions, by diving."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import inf
from random import Random

from solver.clock import Clock
from solver.linear.root_lp import is_dense, master_rows
from solver.model.aggregation import Aggregation
from solver.model.bounds import Duals, length_duals
from solver.model.instance import UNLIMITED, Instance
from solver.model.solution import PatternRun, Solution, count_bars, count_pieces
from solver.params import COLUMNS, DIVE
from solver.search.block import Block
from solver.search.construction import initial_solution
from solver.search.dives import Dive, dive, dive_freely
from solver.status import Proof


class Diver:
    """Each dive goes by the root's columns. `rounds` and `patterns` count those that it adds."""

    def __init__(self, block: Block) -> None:
        self._block = block
        self.rounds = self.patterns = 0

    def suits(self, limit: int) -> bool:
        instance = self._block.instance
        if self.is_free(limit):
            return len(instance.items) <= DIVE.max_items
        return is_dense(self._block.aggregation.merged) and not instance.has_levels

    def is_free(self, limit: int) -> bool:
        """Whether the sequence is of no account."""
        return limit >= len(self._block.instance.stacks)

    def dive(self, random: Random, limit: int, max_cost: float) -> None:
        """For a solution within the limit. Each material's root must have been solved for it."""
        if self.is_free(limit):
            self._dive_freely(random)
            return
        block = self._block
        roots = [block.lower_bound.root(k, limit) for k in range(len(block.instance.by_material))]
        basis = [pattern for root in roots if root for pattern in root.basis]
        duals = block.lower_bound.root_duals(limit) or length_duals(block.instance)
        found = dive(block.aggregation, limit, random, block.halt, max_cost, (duals, basis))
        if runs := self._counted(found):
            block.offer_runs(runs, sequenced=True)

    def solve_sparse(self, random: Random, clock: Callable[[], Clock], *, rounding: bool) -> None:
        """Generate columns in PuLP for each material that is too large for a dense master.

        That raises its bound. With `rounding`, the whole part of the result begins a solution.
        """
        block, bound = self._block, self._block.lower_bound
        for material, sub in enumerate(block.instance.by_material if block.large else ()):
            if is_dense(sub) or len(sub.bars) > COLUMNS.max_bars:
                continue
            aggregation, best = Aggregation(sub, across_stacks=True), block.cheapest
            merged, own = aggregation.merged, best.by_material[material].runs
            if (
                is_dense(merged)
                or master_rows(merged) > COLUMNS.max_sparse_rows
                or block.halt.raised
            ):
                continue
            from solver.linear.column_generation import ColumnGeneration  # loads PuLP, in 0.2 s

            known = ((run.bar, run.cuts) for run in aggregation.aggregate(own))
            columns = ColumnGeneration(merged, UNLIMITED, known)
            columns.generate(clock(), COLUMNS.sparse_rounds, to_the_end=False)
            self.rounds += columns.rounds
            self.patterns += len(columns.patterns)
            bound.prove(material, UNLIMITED, columns.bound, Proof.LINEAR_PROGRAM)
            if rounding and not block.halt.raised:
                runs = aggregation.disaggregate(self._completed(columns.rounded_down(), random))
                block.offer_runs([*(run for run in best.runs if run.bar not in sub.bars), *runs])

    def _completed(self, begun: Solution, random: Random) -> list[PatternRun]:
        if not begun.shortfall:
            return list(begun.runs)
        rest = begun.residual()
        runs = self._counted(dive_freely(rest, random, self._block.halt))
        return [*begun.runs, *(runs or initial_solution(rest, UNLIMITED, self._block.halt).runs)]

    def _dive_freely(self, random: Random) -> None:
        """Cut one material anew, or as much of it as a dense master takes."""
        block, bound = self._block, self._block.lower_bound
        best = block.cheapest
        by_material = list(enumerate(best.by_material))
        random.shuffle(by_material)
        for material, own in by_material:
            sub, root = own.instance, bound.root(material, block.limit)
            if root and (own.unmet or own.listed_cost > bound.of_material(material, block.limit)):
                break
        else:
            return
        aggregation = Aggregation(sub, across_stacks=True)
        if is_dense(aggregation.merged):
            max_cost, start = inf if own.unmet else own.listed_cost - 1, (root.duals, root.basis)
            found = dive(aggregation, UNLIMITED, random, block.halt, max_cost, start)
        elif wasteful := _wasteful_runs(sub, own.runs, root.duals, random):
            own, part = Solution(sub, tuple(wasteful)), _instance_of(sub, wasteful, best)
            found = dive_freely(part, random, block.halt, own.listed_cost - 1)
        else:
            return
        if runs := self._counted(found):
            replaced = set(own.runs)
            block.offer_runs([*(run for run in best.runs if run not in replaced), *runs])

    def _counted(self, found: Dive) -> list[PatternRun]:
        self.rounds += found.rounds
        self.patterns += found.patterns
        return found.runs


def _wasteful_runs(
    instance: Instance, runs: Sequence[PatternRun], duals: Duals, random: Random
) -> list[PatternRun]:
    """Those that lose most by the duals, and others drawn at random to lend them pieces."""

    def loss(run: PatternRun) -> float:
        value = sum(duals.items[item] * count for item, count in run.cuts)
        return run.repeat * (instance.relative_cost(run.bar) + duals.bars.get(run.bar, 0) - value)

    worst, others = sorted(runs, key=loss), random.sample(runs, len(runs))
    chosen: dict[PatternRun, None] = {}
    items: set[int] = set()
    while worst and others and len(items) < DIVE.part_items:
        run = (worst if random.random() < DIVE.wasteful_share else others).pop()
        chosen[run] = None
        items.update(item for item, _ in run.cuts)
    return list(chosen)


def _instance_of(instance: Instance, runs: list[PatternRun], solution: Solution) -> Instance:
    """What these runs of a solution cut, from their own bars and those that it leaves."""
    items = {k: instance.items[k]._replace(demand=n) for k, n in count_pieces(runs).items()}
    own, spare = count_bars(runs), solution.spare_bars
    bars = {
        key: bar if bar.on_hand is None else bar._replace(on_hand=own[key] + spare.get(key, 0))
        for key, bar in instance.bars.items()
        if key in own or key in spare
    }
    return replace(instance, items=items, bars=bars, supplies={})
