"""First-fit decreasing, a bar at a time: each takes the longest piece that still fits."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from heapq import merge
from itertools import islice
from threading import Event
from typing import NamedTuple

from solver.allowances import Allowances, allowances
from solver.checker import check
from solver.job import Job
from solver.mitres import End, Turn, gap
from solver.params import PRACTICE
from solver.plan import Cut, Plan, Step, Uncut, UncutReason


def first_fit_decreasing(job: Job, stop: Event) -> Plan | None:
    """The checked plan, or None if stopped. `job` must have no stack limit and no urgency."""
    parts: defaultdict[str, list[int]] = defaultdict(list)
    for index, part in enumerate(job.parts):
        if job.needed(index):
            parts[part.material].append(index)
    bars, steps, uncut = _BarsOnHand(job), [], []
    for material, own in parts.items():
        pieces = _PiecesLeft(job, material, own)
        while pieces.left:
            if stop.is_set():
                return None
            longest = pieces.longest
            needs = pieces.shortest_bar(longest)
            fills = [pieces.fill(line) for line in bars.worth_trying(material, needs)]
            if not fills:
                uncut.append(Uncut(longest, pieces.left[longest], bars.lack(material, needs)))
                pieces.take(longest, pieces.left[longest])
                continue
            step = min(fills, key=lambda fill: _cost_per_length(job, fill))
            step = replace(step, repeat=bars.take(step))
            for cut in step.cuts:
                pieces.take(cut.part, cut.count * step.repeat)
            steps.append(step)
    plan = Plan(job, tuple(steps), tuple(sorted(uncut, key=lambda each: each.part)))
    check(plan)
    return plan


def _cost_per_length(job: Job, step: Step) -> tuple[Fraction, int]:
    """Of equals, the bar that takes more comes first."""
    length = sum(job.parts[cut.part].length * cut.count for cut in step.cuts)
    return job.bar_cost(step.stock) / length, -length


class _BarsOnHand:
    """Stock lines are ranked once, since thousands of them may serve thousands of materials."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._taken: Counter[tuple[int, str]] = Counter()
        bars = [(bar.length, job.bar_cost(line)) for line, bar in enumerate(job.stock)]
        self._by_length = self._ranked(bars)
        self._by_price = self._ranked((cost / length, -length) for length, cost in bars)

    def worth_trying(self, material: str, length: int) -> list[int]:
        """Of the lines with a bar that long: the shortest few, and the cheapest by the metre."""
        lines: dict[int, None] = {}
        by_length = (self._from_length(self._by_length[name], length) for name in (None, material))
        for ranked in merge(*by_length), merge(self._by_price[None], self._by_price[material]):
            long = (line for _, line in ranked if self._length(line) >= length)
            on_hand = (line for line in long if self._left(line, material) != 0)
            lines |= dict.fromkeys(islice(on_hand, PRACTICE.bars_tried))
        return list(lines)

    def take(self, step: Step) -> int:
        """As many of the step's bars as there are."""
        bars = min(step.repeat, self._left(step.stock, step.material) or step.repeat)
        self._taken[step.stock, step.material] += bars
        return bars

    def lack(self, material: str, length: int) -> UncutReason:
        if not (longest := self._job.longest_stock(material)):
            return UncutReason.NO_STOCK
        return UncutReason.STOCK_USED_UP if longest >= length else UncutReason.TOO_LONG

    def _length(self, line: int) -> int:
        return self._job.stock[line].length

    def _from_length(self, ranked: list[tuple[int, int]], length: int) -> Iterator[tuple[int, int]]:
        first = bisect_left(ranked, length, key=lambda entry: self._length(entry[1]))
        return (ranked[at] for at in range(first, len(ranked)))

    def _left(self, line: int, material: str) -> int | None:
        count = self._job.available(line, material)
        return None if count is None else count - self._taken[line, material]

    def _ranked(
        self, keys: Iterable[tuple[Fraction | int, Fraction | int]]
    ) -> defaultdict[str | None, list[tuple[int, int]]]:
        """The rank and the line, by the material that it names."""
        ranking = defaultdict(list)
        for rank, (_, line) in enumerate(sorted((key, line) for line, key in enumerate(keys))):
            ranking[self._job.stock[line].material].append((rank, line))
        return ranking


class _Lie(NamedTuple):
    """A way for a piece to follow another. It needs `gap` before it and `tail` after it."""

    gap: int
    tail: int
    turn: Turn
    right: int


class _Joints:
    """How each pair of angles can follow each end. Both go by number; end 0 is the bar's start."""

    def __init__(self, saw: Allowances) -> None:
        self._saw = saw
        self._ends: list[End | None] = [None]
        self._end_numbers: dict[End, int] = {}
        self._shapes: dict[tuple[End, End], int] = {}
        self._ways: list[dict[Turn, tuple[End, End]]] = []
        self._lies: dict[tuple[int, int], tuple[_Lie, ...]] = {}

    def shape(self, ways: dict[Turn, tuple[End, End]]) -> int:
        ordered = ways[Turn.NONE]
        number = self._shapes.setdefault(ordered, len(self._shapes))
        if number == len(self._ways):
            self._ways.append(ways if self._saw.turn else {Turn.NONE: ordered})
        return number

    def lies(self, before: int, shape: int) -> tuple[_Lie, ...]:
        """The closest first, and of those the one as ordered."""
        if (lies := self._lies.get((before, shape))) is None:
            found = sorted(self._follow(self._ends[before], shape), key=lambda lie: lie.gap)
            lies = self._lies[before, shape] = tuple(found)
        return lies

    def least_extra(self, before: int) -> int:
        """No piece needs less beyond its own length."""
        end, saw = self._ends[before], self._saw
        return (end.width - abs(end.lean) if end else 0) + saw.tail(saw.kerf)

    def _follow(self, before: End | None, shape: int) -> Iterator[_Lie]:
        for turn, (left, right) in self._ways[shape].items():
            number = self._end_numbers.setdefault(right, len(self._ends))
            if number == len(self._ends):
                self._ends.append(right)
            yield _Lie(
                gap(before, left) if before else 0, self._saw.tail(right.width), turn, number
            )


class _PiecesLeft:
    """Of one material. `left` counts them by part."""

    def __init__(self, job: Job, material: str, parts: list[int]) -> None:
        self._job, self._material, self._saw = job, material, allowances(job, material)
        self.left = {part: job.needed(part) for part in parts}
        self._parts = sorted(parts, key=self._position)
        self._lengths = [job.parts[part].length for part in self._parts]
        self._joints = _Joints(self._saw)
        self._shape = {part: self._joints.shape(self._saw.ends(job.parts[part])) for part in parts}

    @property
    def longest(self) -> int:
        return self._parts[-1]

    def shortest_bar(self, part: int) -> int:
        tail = min(lie.tail for lie in self._joints.lies(0, self._shape[part]))
        return self._saw.trim_start + self._job.parts[part].length + tail

    def take(self, part: int, pieces: int) -> None:
        self.left[part] -= pieces
        if not self.left[part]:
            at = bisect_right(self._parts, self._position(part), key=self._position) - 1
            del self.left[part], self._parts[at], self._lengths[at]

    def fill(self, line: int) -> Step:
        """One bar of that stock line, repeated as often as its pieces last."""
        job, kerf = self._job, self._saw.kerf
        room, before = job.stock[line].length - self._saw.trim_start, 0
        places = job.settings.max_pieces or room
        counts: dict[int, int] = {}
        runs: list[tuple[Turn, int]] = []
        at = len(self._parts) - 1
        while places and (found := self._next(at, room, before, counts)):
            at, lie = found
            part, length, count = self._parts[at], self._lengths[at], 1
            room -= lie.gap + length
            if not job.parts[part].mitred:
                spare = self.left[part] - counts.get(part, 0)
                count = min(1 + (room - lie.tail) // (length + kerf), spare, places)
                room -= (count - 1) * (length + kerf)
            counts[part] = counts.get(part, 0) + count
            runs.append((lie.turn, count))
            before, places = lie.right, places - count
        turned = any(turn is not Turn.NONE for turn, _ in runs)
        turns = tuple(turn for turn, count in runs for _ in range(count)) if turned else ()
        repeat = min(self.left[part] // count for part, count in counts.items())
        return Step(self._material, line, repeat, tuple(Cut(*cut) for cut in counts.items()), turns)

    def _next(
        self, start: int, room: int, before: int, counts: dict[int, int]
    ) -> tuple[int, _Lie] | None:
        """The longest piece from position `start` down that fits, and how it lies."""
        fitting = bisect_right(self._lengths, room - self._joints.least_extra(before))
        for at in range(min(start, fitting - 1), -1, -1):
            part = self._parts[at]
            if counts.get(part, 0) < self.left[part]:
                for lie in self._joints.lies(before, self._shape[part]):
                    if lie.gap + self._lengths[at] + lie.tail <= room:
                        return at, lie
        return None

    def _position(self, part: int) -> tuple[int, int]:
        """The last is cut first: the longest, and of equals the one that the order names first."""
        return self._job.parts[part].length, -part
