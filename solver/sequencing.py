"""The order of given patterns that needs the fewest stacks at once."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from solver.kernels.closing import Closing
from solver.kernels.runtime import Halt
from solver.model.routes import Route
from solver.stacks import count_open

WIDEST = 2**20
MOST_STACKS_SEARCHED = 3000

Patterns = Sequence[Collection[int]]


@dataclass(frozen=True)
class Sequencing:
    """`order` holds the patterns' indices."""

    order: tuple[int, ...]
    peak_stacks: int
    proven_optimal: bool


def order_patterns(
    patterns: Patterns, halt: Halt, carried: frozenset[int] = frozenset(), widest: int = WIDEST
) -> Sequencing:
    """Search the group of patterns with the highest peak, ever wider, until it is proven."""
    groups = [_Group(patterns, members, carried) for members in _connected(patterns, carried)]
    if not groups:
        return Sequencing((), 0, True)
    floor = max(group.floor for group in groups)
    for group in sorted(groups, key=lambda group: -group.peak):
        while group.peak > floor and group.width <= widest and not halt.raised:
            if not group.lower(halt):
                break
        # No other group gains anything by going below this one.
        floor = max(floor, group.peak)
    order = tuple(index for group in groups for index in group.order)
    return Sequencing(order, floor, floor == max(group.floor for group in groups))


def resequence(route: Route, halt: Halt, widest: int = WIDEST) -> Route:
    items = route.problem.items
    patterns = [{items[item].stack for item, _ in move.cuts} for move in route.moves]
    order = order_patterns(patterns, halt, route.problem.carried, widest).order
    return Route(route.problem, tuple(route.moves[index] for index in order))


class _Group:
    """Patterns that are linked by their stacks, with the best order found and a proven floor."""

    def __init__(self, patterns: Patterns, members: list[int], carried: frozenset[int]) -> None:
        numbers: dict[int, int] = {}
        self._fed = {
            index: {numbers.setdefault(stack, len(numbers)) for stack in patterns[index]}
            for index in members
        }
        self._stacks = len(numbers)
        self._carried = [numbers[stack] for stack in carried if stack in numbers]
        self.order = min(members, sorted(members), key=self._peak)
        self.peak = self._peak(self.order)
        self.floor = max(len(self._carried), *map(len, self._fed.values()))
        self.width = 1

    def lower(self, halt: Halt) -> bool:
        """Try once for a lower peak. False when there is no point in trying again."""
        if self._stacks > MOST_STACKS_SEARCHED:
            return False
        masks = {index: sum(1 << stack for stack in fed) for index, fed in self._fed.items()}
        neighbours = [0] * self._stacks
        for index, fed in self._fed.items():
            for stack in fed:
                neighbours[stack] |= masks[index]
        opened = sum(1 << stack for stack in self._carried)
        search = Closing(neighbours, opened, self.peak - 1, self.width, halt)
        closed = search.run()
        if closed is None:
            self.floor = self.peak if search.complete else self.floor
            self.width *= 4
            return not search.complete
        opens_at = dict.fromkeys(self._carried, -1)
        for turn, stack in enumerate(closed):
            fresh, opened = neighbours[stack] & ~opened, opened | neighbours[stack]
            opens_at.update((bit, turn) for bit in range(fresh.bit_length()) if fresh >> bit & 1)
        self.order = sorted(self._fed, key=lambda i: max(opens_at[s] for s in self._fed[i]))
        self.peak = self._peak(self.order)
        return True

    def _peak(self, order: list[int]) -> int:
        first, last = dict.fromkeys(self._carried, 0), {}
        for position, index in enumerate(order):
            for stack in self._fed[index]:
                first.setdefault(stack, position)
                last[stack] = position
        return max(count_open(((first[stack], last[stack]) for stack in first), len(order)))


def _connected(patterns: Patterns, carried: frozenset[int]) -> Iterator[list[int]]:
    """Each group in breadth-first order, which keeps neighbours close; the carried one first."""
    feeding: defaultdict[int, list[int]] = defaultdict(list)
    for index, stacks in enumerate(patterns):
        for stack in stacks:
            feeding[stack].append(index)
    seen: set[int] = set()
    at_once = sorted({index for stack in carried for index in feeding.get(stack, ())})
    for seeds in (at_once, *([index] for index in range(len(patterns)))):
        group = [index for index in seeds if index not in seen]
        seen.update(group)
        for member in group:
            for stack in sorted(patterns[member]):
                fresh = [index for index in feeding.pop(stack, ()) if index not in seen]
                seen.update(fresh)
                group += fresh
        if group:
            yield group
