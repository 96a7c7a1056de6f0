"""A route is a problem's steps in order: what the methods pass around before it is a plan."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from solver.model.problem import Problem
from solver.stacks import count_open

Cuts = tuple[tuple[int, int], ...]


class Move(NamedTuple):
    """`cuts` holds (item, count), sorted by item."""

    bar: int
    repeat: int
    cuts: Cuts


def merge_repeats(moves: Iterable[Move]) -> tuple[Move, ...]:
    """Cut each pattern all at once where it first comes. No stack stays open longer for it."""
    merged: dict[tuple[int, Cuts], Move] = {}
    for move in moves:
        earlier = merged.get((move.bar, move.cuts))
        whole = move._replace(repeat=move.repeat + earlier.repeat) if earlier else move
        merged[move.bar, move.cuts] = whole
    return tuple(merged.values())


def group_materials(problem: Problem, moves: Sequence[Move]) -> tuple[Move, ...]:
    """Before the material changes, bring forward its steps whose stacks are all open."""
    waiting_for = [{problem.items[item].stack for item, _ in move.cuts} for move in moves]
    feeding: defaultdict[int, list[int]] = defaultdict(list)
    for position, stacks in enumerate(waiting_for):
        for stack in stacks:
            feeding[stack].append(position)
    ready: defaultdict[int, list[int]] = defaultdict(list)
    order: dict[int, None] = {}
    for position, move in enumerate(moves):
        for stack in sorted(waiting_for[position] | (problem.carried if position == 0 else set())):
            for other in feeding.pop(stack, ()):
                waiting_for[other].remove(stack)
                if not waiting_for[other]:
                    ready[problem.bars[moves[other].bar].material].append(other)
        if position not in order:
            order |= dict.fromkeys([position, *ready.pop(problem.bars[move.bar].material)])
    return tuple(moves[position] for position in order)


def count_pieces(moves: Iterable[Move]) -> dict[int, int]:
    made: dict[int, int] = {}
    for _, repeat, cuts in moves:
        for item, count in cuts:
            made[item] = made.get(item, 0) + count * repeat
    return made


def count_bars(moves: Iterable[Move]) -> Counter[int]:
    taken: Counter[int] = Counter()
    for move in moves:
        taken[move.bar] += move.repeat
    return taken


@dataclass(frozen=True, eq=False)
class Route:
    problem: Problem
    moves: tuple[Move, ...]

    @cached_property
    def made(self) -> dict[int, int]:
        return count_pieces(self.moves)

    @cached_property
    def short(self) -> dict[int, int]:
        """The pieces left uncut, by item."""
        made, items = self.made, self.problem.items.items()
        return {k: item.need - n for k, item in items if (n := made.get(k, 0)) < item.need}

    @cached_property
    def uncut(self) -> int:
        return sum(self.problem.items[item].length * n for item, n in self.short.items())

    @cached_property
    def cost(self) -> int:
        return sum(self.problem.bars[move.bar].cost * move.repeat for move in self.moves)

    @property
    def setups(self) -> int:
        return len(self.moves)

    @cached_property
    def spans(self) -> tuple[dict[int, int], dict[int, int]]:
        """The first and the last step of each stack. A carried stack starts at -1."""
        first: dict[int, int] = {}
        last: dict[int, int] = {}
        items, carried = self.problem.items, self.problem.carried
        for position, move in enumerate(self.moves):
            for item, _ in move.cuts:
                stack = items[item].stack
                if stack not in last:
                    first[stack] = -1 if stack in carried else position
                last[stack] = position
        return first, last

    @cached_property
    def peak(self) -> int:
        first, last = self.spans
        return max(count_open(((first[s], last[s]) for s in first), self.setups), default=0)

    @cached_property
    def blemishes(self) -> tuple[int, ...]:
        """Ranks routes that are equal in cost, setups and stacks: lower is better."""
        items, bars = self.problem.items, self.problem.bars
        changes = sum(bars[a.bar].material != bars[b.bar].material for a, b in pairwise(self.moves))
        surplus = sum(max(0, n - items[item].need) for item, n in self.made.items())
        length = kept = squares = 0
        for bar, repeat, cuts in self.moves:
            rest = bars[bar].capacity - sum(items[item].weight * count for item, count in cuts)
            length += repeat * bars[bar].capacity
            kept += repeat * rest if rest >= bars[bar].min_offcut else 0
            squares += repeat * rest * rest
        return changes, surplus, length, -kept, -squares

    def remainder(self) -> Problem:
        """What the route leaves uncut, with the bars that it leaves."""
        problem, taken = self.problem, count_bars(self.moves)
        items = {key: problem.items[key]._replace(need=n) for key, n in self.short.items()}
        bars = {
            key: bar if bar.on_hand is None else bar._replace(on_hand=bar.on_hand - taken[key])
            for key, bar in problem.bars.items()
        }
        return replace(problem, items=items, bars=bars, carried=frozenset())
