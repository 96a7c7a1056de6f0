"""Lines that differ only in name, planned as one and then dealt out again."""

from collections import Counter, defaultdict, deque
from collections.abc import Iterable
from dataclasses import replace

from solver.model.problem import Problem
from solver.model.routes import Move


class Twins:
    """`merged` has one item for each length and material of a stack, and allows no surplus."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        groups: defaultdict[tuple[int, int, int], list[int]] = defaultdict(list)
        for key, item in problem.items.items():
            groups[item.stack, item.material, item.weight].append(key)
        self._members = {keys[0]: keys for keys in groups.values()}
        items = {
            first: problem.items[first]._replace(
                need=sum(problem.items[key].need for key in keys), extra=0
            )
            for first, keys in self._members.items()
        }
        self.merged = replace(problem, items=items)

    def dealt(self, moves: Iterable[Move]) -> list[Move]:
        """Each line gets its pieces in turn, so a step splits where one line ends."""
        queues = {first: deque(keys) for first, keys in self._members.items()}
        left = {key: item.need for key, item in self._problem.items.items()}
        steps = []
        for bar, bars_left, cuts in moves:
            while bars_left:
                whole_bars = (left[queues[first][0]] // count for first, count in cuts)
                repeat = max(1, min(bars_left, *whole_bars))
                pattern: Counter[int] = Counter()
                for first, count in cuts:
                    while count:
                        key = queues[first][0]
                        taken = min(count, left[key] // repeat)
                        pattern[key] += taken
                        left[key] -= taken * repeat
                        count -= taken
                        if left[key] == 0:
                            queues[first].popleft()
                steps.append(Move(bar, repeat, tuple(sorted(pattern.items()))))
                bars_left -= repeat
        return steps
