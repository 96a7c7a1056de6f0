"""When each stack opens and closes, what it links, and where on the floor it stands."""

import heapq
from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate, count

from solver.job import Job


@dataclass(frozen=True)
class Stack:
    """Stands at `place` (0 is A) from step `first` to step `last`, both included.

    `pieces` is its count when complete. A `carried` stack stood there before the first step,
    and the pieces that it held then are part of that count.
    """

    place: int
    first: int
    last: int
    parts: tuple[int, ...]
    pieces: int
    carried: bool = False


def place_name(place: int) -> str:
    """A, B, … Z, AA, AB, …"""
    higher, letter = divmod(place, 26)
    return (place_name(higher - 1) if higher else "") + chr(ord("A") + letter)


def place_stacks(
    job: Job, feeds: Iterable[tuple[int, int, int]], wishes: Iterable[tuple[int, int]] = ()
) -> tuple[Stack, ...]:
    """Give each stack a place, given the (step, part, pieces) that are delivered, in sequence.

    `wishes` pair parts with the places that their stacks should have.
    """
    stack_of = job.stack_of
    carried = {stack_of[stack.part]: stack for stack in job.underway.open_stacks}
    first = dict.fromkeys(carried, 0)
    last: dict[int, int] = {}
    # Plain dictionaries: making a Counter for each stack took most of the time.
    contents: dict[int, dict[int, int]] = {}
    for position, part, pieces in feeds:
        if (key := stack_of[part]) in contents:
            contents[key][part] = contents[key].get(part, 0) + pieces
        else:
            contents[key] = {part: pieces}
            first.setdefault(key, position)
        last[key] = position
    spans = {key: (opens, last[key]) for key, opens in first.items() if key in last}
    held = {key: stack.place for key, stack in carried.items() if key in last}
    if wished := {stack_of[part]: place for part, place in wishes}:
        places = _wished_places(spans, wished | held, job.settings.max_stacks)
    else:
        places = _fewest_places(spans, held)
    before = {key: stack.pieces for key, stack in carried.items()}
    return tuple(
        Stack(
            place,
            opens,
            closes,
            tuple(contents[key]),
            sum(contents[key].values(), before.get(key, 0)),
            key in held,
        )
        for (key, (opens, closes)), place in zip(spans.items(), places, strict=True)
    )


def _fewest_places(spans: Mapping[int, tuple[int, int]], held: Mapping[int, int]) -> Iterator[int]:
    """A place that was used before is taken first, so no more are used than the peak."""
    taken = set(held.values())
    unused = (place for place in count() if place not in taken)
    cleared: list[int] = []
    standing: list[tuple[int, int]] = []
    for key, (first, last) in spans.items():
        while standing and standing[0][0] < first:
            heapq.heappush(cleared, heapq.heappop(standing)[1])
        if (place := held.get(key)) is None:
            place = heapq.heappop(cleared) if cleared else next(unused)
        heapq.heappush(standing, (last, place))
        yield place


def _wished_places(
    spans: Mapping[int, tuple[int, int]], wished: Mapping[int, int], limit: int | None
) -> Iterator[int]:
    """A stack that cannot have its wish, or has none, goes where it is least in the way.

    It gets a place beyond the limit only if the steps break that, which the checker then finds.
    """
    room, wanted_from = limit or len(spans), defaultdict[int | None, deque[int]](deque)
    for key, (first, _) in spans.items():
        wanted_from[wished.get(key)].append(first)
    busy_until = dict.fromkeys([place for place in wanted_from if place is not None][:room], -1)

    def free_until(place: int, last: int) -> int:
        return min(last + 1, next(iter(wanted_from[place]), last + 1))

    for key, (first, last) in spans.items():
        wanted_from[place := wished.get(key)].popleft()
        if place is None or busy_until.get(place, first) >= first:
            free = sorted(each for each, until in busy_until.items() if until < first)
            if len(busy_until) < room or not free:
                free.append(next(each for each in count() if each not in busy_until))
            place = max(free, key=partial(free_until, last=last))
        busy_until[place] = last
        yield place


def count_open(spans: Iterable[tuple[int, int]], steps: int) -> tuple[int, ...]:
    """The stacks open during each step, given each one's first and last step."""
    change = [0] * (steps + 1)
    for first, last in spans:
        change[first if first > 0 else 0] += 1
        change[last + 1] -= 1
    return tuple(accumulate(change[:steps]))


def connected(feeds: Sequence[Collection[int]], carried: frozenset[int]) -> Iterator[list[int]]:
    """The indices that stacks link, each component breadth first; the carried stacks' first."""
    feeding: defaultdict[int, list[int]] = defaultdict(list)
    for index, stacks in enumerate(feeds):
        for stack in stacks:
            feeding[stack].append(index)
    seen: set[int] = set()
    at_once = sorted({index for stack in carried for index in feeding.get(stack, ())})
    for roots in (at_once, *([index] for index in range(len(feeds)))):
        members = [index for index in roots if index not in seen]
        seen.update(members)
        for member in members:
            for stack in sorted(feeds[member]):
                fresh = [index for index in feeding.pop(stack, ()) if index not in seen]
                seen.update(fresh)
                members += fresh
        if members:
            yield members
