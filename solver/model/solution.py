"""A sequence of pattern runs for an instance: what the methods pass around before it is a plan."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from operator import add
from typing import NamedTuple

from solver.model.instance import UNLIMITED, Cuts, Instance
from solver.model.lots import Lot
from solver.model.supply import Load
from solver.stacks import count_open

# The length left uncut at each level that has any, as (-level, length): lower is better.
Unmet = tuple[tuple[int, int], ...]


class PatternRun(NamedTuple):
    """A step in the instance's own numbering. `cuts` holds (item, count), sorted by item."""

    bar: int
    repeat: int
    cuts: Cuts


def merge_runs(runs: Iterable[PatternRun]) -> tuple[PatternRun, ...]:
    """Cut each pattern all at once where it first comes. No stack stays open longer for it."""
    merged: dict[tuple[int, Cuts], PatternRun] = {}
    for run in runs:
        earlier = merged.get((run.bar, run.cuts))
        joined = run._replace(repeat=run.repeat + earlier.repeat) if earlier else run
        merged[run.bar, run.cuts] = joined
    return tuple(merged.values())


def unmet_of(lengths: Iterable[tuple[int, int]]) -> Unmet:
    """Sums entries that are written like those of `Unmet`."""
    sums: dict[int, int] = {}
    for level, length in lengths:
        sums[level] = sums.get(level, 0) + length
    return tuple(sorted(sums.items(), reverse=True))


def level_of_run(instance: Instance, run: PatternRun) -> int:
    return min(instance.level_of[instance.items[item].stack] for item, _ in run.cuts)


def group_materials(instance: Instance, runs: Sequence[PatternRun]) -> tuple[PatternRun, ...]:
    """Before the material changes, bring forward its runs of that level whose stacks are open."""
    batch_of = [
        (instance.bars[run.bar].material, instance.has_levels and level_of_run(instance, run))
        for run in runs
    ]
    waiting_for = [instance.stacks_fed(run.cuts) for run in runs]
    feeding: defaultdict[int, list[int]] = defaultdict(list)
    for position, stacks in enumerate(waiting_for):
        for stack in stacks:
            feeding[stack].append(position)
    ready: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
    sequence: dict[int, None] = {}
    for position in range(len(runs)):
        for stack in sorted(waiting_for[position] | (instance.carried if position == 0 else set())):
            for other in feeding.pop(stack, ()):
                waiting_for[other].remove(stack)
                if not waiting_for[other]:
                    ready[batch_of[other]].append(other)
        if position not in sequence:
            sequence |= dict.fromkeys([position, *ready.pop(batch_of[position])])
    return tuple(runs[position] for position in sequence)


def count_pieces(runs: Iterable[PatternRun]) -> dict[int, int]:
    produced: dict[int, int] = {}
    for _, repeat, cuts in runs:
        for item, count in cuts:
            produced[item] = produced.get(item, 0) + count * repeat
    return produced


def count_bars(runs: Iterable[PatternRun]) -> Counter[int]:
    taken: Counter[int] = Counter()
    for run in runs:
        taken[run.bar] += run.repeat
    return taken


def _load(instance: Instance, run: PatternRun) -> Load:
    bar, arrangement = instance.bars[run.bar], instance.arrangement(run.bar, run.cuts)
    length = bar.capacity + instance.supplies[bar.material].loss
    spare = instance.slack(run.bar, run.cuts) - (arrangement.excess if arrangement else 0)
    return Load(length - spare, run.repeat, Lot(length, bar.cost, bar.on_hand, bar.stock))


@dataclass(frozen=True, eq=False)
class Solution:
    instance: Instance
    runs: tuple[PatternRun, ...]

    @cached_property
    def produced(self) -> dict[int, int]:
        return count_pieces(self.runs)

    @cached_property
    def shortfall(self) -> dict[int, int]:
        """The pieces left uncut, by item."""
        produced, items = self.produced, self.instance.items.items()
        return {k: item.demand - n for k, item in items if (n := produced.get(k, 0)) < item.demand}

    @cached_property
    def by_material(self) -> list["Solution"]:
        """One for each of `instance.by_material`."""
        runs = defaultdict(list)
        for run in self.runs:
            runs[self.instance.bars[run.bar].material].append(run)
        subs = self.instance.by_material
        return [Solution(sub, tuple(runs[sub.material])) for sub in subs]

    @cached_property
    def spare_bars(self) -> dict[int, int]:
        """How many are left of each kind of bar that is not used up."""
        taken = count_bars(self.runs)
        return {
            key: UNLIMITED if bar.on_hand is None else bar.on_hand - taken[key]
            for key, bar in self.instance.bars.items()
            if bar.on_hand != taken[key]
        }

    @cached_property
    def passed_over(self) -> list[int]:
        """The items with pieces left uncut that a spare bar would hold."""
        if not self.shortfall:
            return []
        instance, longest = self.instance, Counter[int]()
        for bar in map(instance.bars.__getitem__, self.spare_bars):
            longest[bar.material] = max(longest[bar.material], bar.capacity)
        rooms = ((key, longest[instance.items[key].material]) for key in self.shortfall)
        return [key for key, room in rooms if instance.room_alone(key) <= room]

    @cached_property
    def unmet(self) -> Unmet:
        items = self.instance.items
        return unmet_of((-items[k].level, items[k].length * n) for k, n in self.shortfall.items())

    @cached_property
    def listed_cost(self) -> int:
        """On the instance's own bars."""
        return sum(self.instance.bars[run.bar].cost * run.repeat for run in self.runs)

    @cached_property
    def cost(self) -> int:
        """As the plan will state it."""
        return self.refitted.listed_cost

    @property
    def refitted(self) -> "Solution":
        """With the runs on a shortlist moved to the cheapest bars of all, where that pays."""
        return (self._refitted if self.instance.supplies else None) or self

    @cached_property
    def _refitted(self) -> "Solution | None":
        instance = self.instance
        # A bar that is set free might hold a piece which is left uncut.
        short = {instance.items[key].material for key in self.shortfall}
        positions = defaultdict(list)
        for position, run in enumerate(self.runs):
            material = instance.bars[run.bar].material
            if material in instance.supplies and material not in short:
                positions[material].append(position)
        moves: dict[int, Lot] = {}
        for material, own in positions.items():
            loads = [_load(instance, self.runs[position]) for position in own]
            lots = instance.supplies[material].cheapest_for(loads)
            pairs = zip(loads, lots, strict=True)
            if sum(load.repeat * (load.lot.cost - lot.cost) for load, lot in pairs) > 0:
                moves.update(zip(own, lots, strict=True))
        if not moves:
            return None
        wider, keys = instance.with_lots(
            (instance.bars[self.runs[position].bar], lot) for position, lot in moves.items()
        )
        runs = list(self.runs)
        for position, key in zip(moves, keys, strict=True):
            runs[position] = PatternRun(key, *runs[position][1:])
        return Solution(replace(wider, supplies={}), merge_runs(runs))

    @property
    def setups(self) -> int:
        return len(self.runs)

    def objective(self, setup_cost: int = 0) -> tuple[Unmet, int, int]:
        """Lower is better: what is left uncut, the cost, and the offcuts where they come first."""
        offcuts = -self.offcut_squares if self.instance.rules.offcuts_first else 0
        return self.unmet, self.cost + setup_cost * self.setups, offcuts

    @cached_property
    def offcut_squares(self) -> int:
        instance, squares = self.refitted.instance, 0
        for bar, repeat, cuts in self.refitted.runs:
            rest = instance.rest(bar, cuts)
            squares += repeat * rest * rest if rest >= instance.bars[bar].min_offcut else 0
        return squares

    @cached_property
    def levels(self) -> list[int]:
        """Of each run."""
        return [level_of_run(self.instance, run) for run in self.runs]

    @property
    def in_turn(self) -> bool:
        """Whether it keeps the rules of urgent work, and passes no piece over for their sake."""
        if not self.instance.has_levels:
            return True
        if self.passed_over:
            return False
        levels, (first, last) = self.levels, self.spans
        waits = (start >= 0 and levels[start] != levels[last[s]] for s, start in first.items())
        return levels == sorted(levels) and not (self.instance.rules.takes_turns and any(waits))

    @cached_property
    def spans(self) -> tuple[dict[int, int], dict[int, int]]:
        """The first and the last run of each stack. A carried stack starts at -1."""
        first: dict[int, int] = {}
        last: dict[int, int] = {}
        items, carried = self.instance.items, self.instance.carried
        for position, run in enumerate(self.runs):
            for item, _ in run.cuts:
                stack = items[item].stack
                if stack not in last:
                    first[stack] = -1 if stack in carried else position
                last[stack] = position
        return first, last

    @cached_property
    def peak(self) -> int:
        first, last = self.spans
        counts = count_open(((first[s], last[s]) for s in first), self.setups)
        if self.instance.rules.waiting:
            counts = tuple(map(add, counts, map(self.instance.rules.places_taken, self.levels)))
        return max(counts, default=0)

    @cached_property
    def tie_breakers(self) -> tuple[int, ...]:
        """Ranks solutions that are equal in cost, setups and stacks: lower is better."""
        items, bars = self.instance.items, self.instance.bars
        changes = sum(bars[a.bar].material != bars[b.bar].material for a, b in pairwise(self.runs))
        surplus = sum(max(0, n - items[item].demand) for item, n in self.produced.items())
        length = kept = squares = 0
        for bar, repeat, cuts in self.runs:
            rest = self.instance.slack(bar, cuts)
            length += repeat * bars[bar].capacity
            kept += repeat * rest if rest - bars[bar].rest_loss >= bars[bar].min_offcut else 0
            squares += repeat * rest * rest
        return changes, surplus, self._delay(), length, -kept, -squares

    def _delay(self) -> int:
        """The bars cut until each level's work is complete, summed over the levels."""
        if not self.instance.has_levels:
            return 0
        cut_by = list(accumulate(run.repeat for run in self.runs))
        done: dict[int, int] = {}
        for stack, position in self.spans[1].items():
            level = self.instance.level_of[stack]
            done[level] = max(done.get(level, 0), cut_by[position])
        return sum(done.values())

    def residual(self) -> Instance:
        """What the solution leaves uncut, with the bars that it leaves."""
        instance, taken = self.instance, count_bars(self.runs)
        items = {key: instance.items[key]._replace(demand=n) for key, n in self.shortfall.items()}
        bars = {
            key: bar if bar.on_hand is None else bar._replace(on_hand=bar.on_hand - taken[key])
            for key, bar in instance.bars.items()
        }
        return replace(instance, items=items, bars=bars, carried=frozenset(), supplies={})
