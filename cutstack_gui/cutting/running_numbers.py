"""The running numbers of labels, as runs, and finding numbers that no label has."""

from collections import deque
from collections.abc import Iterable
from typing import NamedTuple


class NumberRun(NamedTuple):
    """Labels `start` to `stop` of a series that begins at number `first`.

    Of every `stride` numbers, `width` are in the series. They differ where a bar holds a part both
    turned and not, since one count runs through both.
    """

    first: int
    start: int
    stop: int
    width: int = 1
    stride: int = 1

    @property
    def span(self) -> range:
        """The numbers that its labels have, or lie among."""
        lowest, highest = self.start // self.width, -(-self.stop // self.width)
        return range(self.first + lowest * self.stride, self.first + highest * self.stride)


Numbers = tuple[NumberRun, ...]


def label_count(numbers: Numbers) -> int:
    return sum([run.stop - run.start for run in numbers])


def sliced(numbers: Numbers, start: int, stop: int) -> Numbers:
    """As a list of the labels would be sliced."""
    kept = []
    for first, begin, end, width, stride in numbers:
        low, high = max(begin, begin + start), min(end, begin + stop)
        if low < high:
            kept.append(NumberRun(first, low, high, width, stride))
        start, stop = start - (end - begin), stop - (end - begin)
    return tuple(kept)


class FreeNumbers:
    """Hands out the numbers above `after` that are not `taken`, the lowest first."""

    def __init__(self, after: int, taken: Iterable[NumberRun]) -> None:
        self._next = after + 1
        self._taken = deque(sorted((run.span for run in taken), key=lambda span: span.start))

    def take(self, count: int) -> Numbers:
        runs, taken = [], self._taken
        while count:
            while taken and taken[0].start <= self._next:
                self._next = max(self._next, taken.popleft().stop)
            size = min(count, taken[0].start - self._next) if taken else count
            runs.append(NumberRun(self._next, 0, size))
            self._next, count = self._next + size, count - size
        return tuple(runs)
