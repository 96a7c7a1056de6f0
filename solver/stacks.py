"""When each stack opens and closes, what it links, and where on the floor it stands."""

import heapq
from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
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


def place_stacks(job: Job, feeds: Sequence[Sequence[tuple[int, int]]]) -> tuple[Stack, ...]:
    """Give each stack a place, given the (part, pieces) that each step delivers.

    A place that was used before is taken first, so no more are used than the peak.
    """
    carried = {job.stack_of[stack.part]: stack for stack in job.underway.open_stacks}
    first = dict.fromkeys(carried, 0)
    last: dict[int, int] = {}
    # Plain dictionaries: making a Counter for each stack took most of the time.
    contents: defaultdict[int, dict[int, int]] = defaultdict(dict)
    stack_of = job.stack_of
    for position, feed in enumerate(feeds):
        for part, pieces in feed:
            key = stack_of[part]
            first.setdefault(key, position)
            last[key] = position
            parts = contents[key]
            parts[part] = parts.get(part, 0) + pieces

    held = {stack.place for key, stack in carried.items() if key in last}
    unused = (place for place in count() if place not in held)
    cleared: list[int] = []
    standing: list[tuple[int, int]] = []
    stacks = []
    for key, opens in first.items():
        if key not in last:
            continue
        while standing and standing[0][0] < opens:
            heapq.heappush(cleared, heapq.heappop(standing)[1])
        pieces = sum(contents[key].values())
        if key in carried:
            place, pieces = carried[key].place, pieces + carried[key].pieces
        else:
            place = heapq.heappop(cleared) if cleared else next(unused)
        heapq.heappush(standing, (last[key], place))
        stacks.append(Stack(place, opens, last[key], tuple(contents[key]), pieces, key in carried))
    return tuple(stacks)


def at_places(job: Job, stacks: Sequence[Stack], wishes: Mapping[int, int]) -> tuple[Stack, ...]:
    """Move the stacks to the places that their parts wish for, within the room that there is.

    One that cannot have its wish, or has none, goes where it is least in the way of later wishes.
    """
    by_stack = {job.stack_of[part]: place for part, place in wishes.items()}
    wished = [s.place if s.carried else by_stack.get(job.stack_of[s.parts[0]]) for s in stacks]
    # More than the limit only for steps that break it, which are the checker's to refuse.
    room = max(job.settings.max_stacks or len(stacks), len({stack.place for stack in stacks}))
    known = [place for place in dict.fromkeys(wished) if place is not None][:room]
    busy_until = dict.fromkeys(known, -1)
    wanted_from: defaultdict[int | None, deque[int]] = defaultdict(deque)
    for stack, place in zip(stacks, wished, strict=True):
        wanted_from[place].append(stack.first)

    def free_for(place: int, stack: Stack) -> int:
        return min(stack.last + 1, next(iter(wanted_from[place]), stack.last + 1))

    placed = []
    for stack, place in zip(stacks, wished, strict=True):
        wanted_from[place].popleft()
        if place is None or busy_until.get(place, stack.first) >= stack.first:
            free = sorted(each for each, last in busy_until.items() if last < stack.first)
            if len(busy_until) < room:
                free.append(next(each for each in count() if each not in busy_until))
            place = max(free, key=partial(free_for, stack=stack))
        busy_until[place] = stack.last
        placed.append(stack if place == stack.place else replace(stack, place=place))
    return tuple(placed)


def count_open(spans: Iterable[tuple[int, int]], steps: int) -> tuple[int, ...]:
    """The stacks open during each step, given each one's first and last step."""
    change = [0] * (steps + 1)
    for first, last in spans:
        change[max(0, first)] += 1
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
