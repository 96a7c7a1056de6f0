"""Stretches of a route as problems of their own, to be planned again in place."""

from collections import Counter
from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from solver.model.problem import Bar, Item, Problem
from solver.model.routes import Move, Route, count_bars, count_pieces
from solver.search.building import MOST_ITEMS
from solver.stacks import count_open

MOST_SPARE_BARS = 16
MOST_SHORT_ITEMS = 24


class Window(NamedTuple):
    """Any route for `old.problem` can stand in for the moves from `start` to before `end`."""

    start: int
    end: int
    old: Route


def shuffled(route: Route, random: Random) -> Route:
    """Stretches between empty floors in a new order and direction, which gives new neighbours."""
    if len(route.problem.by_material) > 1:
        return route
    first, last = route.spans
    open_after = count_open(((first[stack], last[stack] - 1) for stack in first), route.setups)
    stretches: list[list[Move]] = [[]]
    for move, standing in zip(route.moves, open_after, strict=True):
        stretches[-1].append(move)
        if standing == 0:
            stretches.append([])
    moves = stretches.pop(0) if route.problem.carried else []
    random.shuffle(stretches)
    for stretch in stretches:
        moves += stretch if random.random() < 0.5 else stretch[::-1]
    return Route(route.problem, tuple(moves))


def one_window(route: Route, steps: int, random: Random) -> list[Window]:
    steps = min(steps, route.setups)
    # Overshooting the ends makes the first and last steps as likely as any.
    start = min(
        max(0, random.randint(-steps // 2, route.setups - steps // 2)), route.setups - steps
    )
    return list(_carve(route, [(start, start + steps)], 0, random))


def all_windows(route: Route, steps: int, random: Random) -> list[Window]:
    """Windows end to end along the whole route. They can be planned side by side."""
    edges = [0]
    items: set[int] = set()
    end = random.randint(1, steps)
    for position, move in enumerate(route.moves):
        items.update(item for item, _ in move.cuts)
        if position >= end or (len(items) > MOST_ITEMS and position > edges[-1]):
            edges.append(position)
            end, items = position + steps, {item for item, _ in move.cuts}
    spans = list(zip(edges, [*edges[1:], route.setups], strict=True))
    return list(_carve(route, spans, random.randrange(len(spans)), random))


def _carve(
    route: Route, spans: list[tuple[int, int]], favoured: int, random: Random
) -> Iterator[Window]:
    """Only the favoured window may use spare bars and pieces, so that no two claim the same."""
    problem, (first, last) = route.problem, route.spans
    standing = {stack for stack, position in first.items() if position < spans[0][0]}
    for number, (start, end) in enumerate(spans):
        moves = route.moves[start:end]
        standing = {stack for stack in standing if last[stack] >= start}
        if number == favoured:
            items = _open_items(route, start, end, random)
            bars = _bars(problem, moves, items, count_bars(route.moves), random)
        else:
            items = _fixed_items(route, moves)
            bars = _bars(problem, moves, items, None, random)
        fed = {problem.items[item].stack for move in moves for item, _ in move.cuts}
        stacks = standing | {item.stack for item in items.values()}
        carried = standing | stacks & problem.carried
        pinned = frozenset(stack for stack in stacks if last.get(stack, -1) >= end)
        part = Problem(items, bars, problem.rules, frozenset(carried), pinned)
        if items:
            yield Window(start, end, Route(part, moves))
        standing |= fed


def _fixed_items(route: Route, moves: tuple[Move, ...]) -> dict[int, Item]:
    items = {}
    for key, count in count_pieces(moves).items():
        item = route.problem.items[key]
        wholly_here = count == route.made[key] >= item.need
        items[key] = item if wholly_here else item._replace(need=count, extra=0)
    return items


def _open_items(route: Route, start: int, end: int, random: Random) -> dict[int, Item]:
    """What the rest of the route leaves to this window, and some of what it leaves uncut."""
    problem, (first, last) = route.problem, route.spans
    here = count_pieces(route.moves[start:end])

    def at_hand(stack: int) -> bool:
        if stack in first:
            return first[stack] < end and last[stack] >= start
        return start == 0 or stack not in problem.carried

    short = [key for key in route.short if at_hand(problem.items[key].stack)]
    items = {}
    for key in (*here, *random.sample(short, min(len(short), MOST_SHORT_ITEMS))):
        need = problem.items[key].need - route.made.get(key, 0) + here.get(key, 0)
        if need > 0:
            items[key] = problem.items[key]._replace(need=need)
    return items


def _bars(
    problem: Problem,
    moves: tuple[Move, ...],
    items: dict[int, Item],
    taken: Counter[int] | None,
    random: Random,
) -> dict[int, Bar]:
    """The window's own bars, endless ones, and, given all that are `taken`, some spare ones."""
    here, materials = count_bars(moves), {item.material for item in items.values()}
    bars, others = {}, {}
    for key, bar in problem.bars.items():
        if bar.material in materials or key in here:
            if bar.on_hand is not None:
                bar = bar._replace(on_hand=here[key] + (bar.on_hand - taken[key] if taken else 0))
            if key in here:
                bars[key] = bar
            elif bar.on_hand != 0:
                others[key] = bar
    return bars | dict(random.sample(list(others.items()), min(len(others), MOST_SPARE_BARS)))
