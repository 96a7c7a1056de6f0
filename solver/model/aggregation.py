"""Items that differ only in name, merged into one and split again afterwards."""

from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator
from dataclasses import replace

from solver.model.instance import Instance
from solver.model.solution import PatternRun


def merge_items(instance: Instance, groups: dict[int, list[int]]) -> Instance:
    """Each group becomes the item that it is keyed by, with all of its demand and no surplus."""
    items = {}
    for first, keys in groups.items():
        demand = sum(instance.items[key].demand for key in keys)
        items[first] = instance.items[first]._replace(demand=demand, max_surplus=0)
    return replace(instance, items=items)


class Aggregation:
    """`merged` has one item for each length, shape and material of a stack, or of all stacks."""

    def __init__(self, instance: Instance, *, across_stacks: bool = False) -> None:
        self._instance = instance
        groups: defaultdict[tuple[int, ...], list[int]] = defaultdict(list)
        for key, item in instance.items.items():
            groups[
                0 if across_stacks else item.stack, item.material, item.weight, item.shape
            ].append(key)
        self.members = {keys[0]: keys for keys in groups.values()}
        self.merged = merge_items(instance, self.members)

    def aggregate(self, runs: Iterable[PatternRun]) -> Iterator[PatternRun]:
        first_of = {key: first for first, keys in self.members.items() for key in keys}
        for run in runs:
            pattern: Counter[int] = Counter()
            for key, count in run.cuts:
                pattern[first_of[key]] += count
            yield run._replace(cuts=tuple(sorted(pattern.items())))

    def disaggregate(self, runs: Iterable[PatternRun]) -> list[PatternRun]:
        """Each item gets its pieces in turn, so a run splits where one item is finished."""
        queues = {first: deque(keys) for first, keys in self.members.items()}
        left = {key: item.demand for key, item in self._instance.items.items()}
        split = []
        for bar, bars_left, cuts in runs:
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
                split.append(PatternRun(bar, repeat, tuple(sorted(pattern.items()))))
                bars_left -= repeat
        return split
