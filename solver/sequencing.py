"""The sequence of given patterns that needs the fewest stacks at once (the MOSP)."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import count

from solver.kernels.closing import ClosingSearch
from solver.kernels.runtime import Halt
from solver.model.solution import Solution
from solver.params import SEQUENCING
from solver.stacks import connected, count_open

Patterns = Sequence[Collection[int]]


@dataclass(frozen=True)
class Sequencing:
    """`order` holds the patterns' indices."""

    order: tuple[int, ...]
    peak_stacks: int
    proven_optimal: bool


def sequence_patterns(
    patterns: Patterns,
    halt: Halt,
    carried: frozenset[int] = frozenset(),
    width: int | None = None,
    tries: int | None = None,
) -> Sequencing:
    """Search the component with the highest peak, ever wider up to `width`, until it is proven.

    No component gets more than `tries` searches.
    """
    components = [_Component(patterns, each, carried) for each in connected(patterns, carried)]
    max_width = width or SEQUENCING.max_width
    if not components:
        return Sequencing((), 0, True)
    peak = max(each.bound for each in components)
    for component in sorted(components, key=lambda each: -each.peak):
        for _ in count() if tries is None else range(tries):
            done = component.peak <= peak or component.width > max_width or halt.raised
            if done or not component.improve(halt):
                break
        # No other component gains anything by going below this one.
        peak = max(peak, component.peak)
    sequence = tuple(index for each in components for index in each.sequence)
    return Sequencing(sequence, peak, peak == max(each.bound for each in components))


def resequence(
    solution: Solution, halt: Halt, width: int | None, tries: int | None = None
) -> Solution:
    patterns = [solution.instance.stacks_fed(run.cuts) for run in solution.runs]
    sequence = sequence_patterns(patterns, halt, solution.instance.carried, width, tries).order
    return Solution(solution.instance, tuple(solution.runs[index] for index in sequence))


class _Component:
    """Patterns linked by their stacks, with the best sequence found and a bound on its peak."""

    def __init__(self, patterns: Patterns, members: list[int], carried: frozenset[int]) -> None:
        numbers: dict[int, int] = {}
        self._fed = {
            index: {numbers.setdefault(stack, len(numbers)) for stack in patterns[index]}
            for index in members
        }
        self._stacks = len(numbers)
        self._carried = [numbers[stack] for stack in carried if stack in numbers]
        # The members come breadth first, which keeps neighbours close.
        self.sequence = min(members, sorted(members), key=self._peak)
        self.peak = self._peak(self.sequence)
        self.bound = max(len(self._carried), *map(len, self._fed.values()))
        self.width = 1

    def improve(self, halt: Halt) -> bool:
        """Try once for a lower peak. False when there is no point in trying again."""
        if self._stacks > SEQUENCING.max_stacks:
            return False
        masks = {index: sum(1 << stack for stack in fed) for index, fed in self._fed.items()}
        neighbours = [0] * self._stacks
        for index, fed in self._fed.items():
            for stack in fed:
                neighbours[stack] |= masks[index]
        opened = sum(1 << stack for stack in self._carried)
        search = ClosingSearch(neighbours, opened, self.peak - 1, self.width, halt)
        closed = search.solve()
        if closed is None:
            self.bound = self.peak if search.complete else self.bound
            self.width *= SEQUENCING.width_factor
            return not search.complete
        opens_at = dict.fromkeys(self._carried, -1)
        for turn, stack in enumerate(closed):
            fresh, opened = neighbours[stack] & ~opened, opened | neighbours[stack]
            opens_at.update((bit, turn) for bit in range(fresh.bit_length()) if fresh >> bit & 1)
        self.sequence = sorted(self._fed, key=lambda i: max(opens_at[s] for s in self._fed[i]))
        self.peak = self._peak(self.sequence)
        return True

    def _peak(self, sequence: list[int]) -> int:
        first, last = dict.fromkeys(self._carried, 0), {}
        for position, index in enumerate(sequence):
            for stack in self._fed[index]:
                first.setdefault(stack, position)
                last[stack] = position
        return max(count_open(((first[stack], last[stack]) for stack in first), len(sequence)))
