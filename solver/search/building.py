"""Builds a route from nothing. A large problem goes through the search a pool at a time."""

from collections import Counter, deque
from dataclasses import replace
from itertools import islice
from random import Random

from solver.kernels.beam import Beam
from solver.kernels.runtime import Halt
from solver.model.bounds import length_prices
from solver.model.problem import Item, Problem
from solver.model.routes import (
    Move,
    Route,
    count_bars,
    count_pieces,
    group_materials,
    merge_repeats,
)
from solver.search.tactics import Goal, Tactics

MOST_ITEMS = 128
LEFT_UNCUT = -1


def search(problem: Problem, goal: Goal, tactics: Tactics, halt: Halt) -> list[Move] | None:
    """One run of the beam search. Moves whose bar is `LEFT_UNCUT` give pieces up."""
    found = Beam(problem, goal, tactics, halt).run()
    return None if found is None else [Move(*move) for move in found]


def route_of(problem: Problem, moves: list[Move]) -> Route:
    steps = merge_repeats(move for move in moves if move.bar != LEFT_UNCUT)
    return Route(
        problem, group_materials(problem, steps) if len(problem.by_material) > 1 else steps
    )


def first_route(problem: Problem, limit: int, halt: Halt) -> Route:
    """Quick, and certain to succeed: once halted, it only hurries."""
    rules = problem.rules
    reward = 0.01 + rules.setup_cost / rules.dearest
    tactics = Tactics(length_prices(problem), pool=64, urgency=0.03, reward=reward)
    route = roll(problem, Goal(limit, rules.setup_cost, must_finish=True), tactics, halt)
    assert route is not None
    return route


def roll(problem: Problem, goal: Goal, tactics: Tactics, halt: Halt) -> Route | None:
    """Plan part of a pool of items, top the pool up, and go on."""
    queue = _queue(problem, goal.limit, tactics)
    queued = Counter(item.stack for item in problem.items.values())
    pool: dict[int, Item] = {}
    bars, standing = dict(problem.bars), set(problem.carried)
    moves: list[Move] = []
    while pool or queue:
        while queue and (len(pool) < tactics.pool or len(problem.items) <= MOST_ITEMS):
            key = queue.popleft()
            pool[key] = problem.items[key]
            queued[pool[key].stack] -= 1
        waiting = {item.stack for item in pool.values()}
        standing = {stack for stack in standing if queued[stack] or stack in waiting}
        pinned = frozenset(stack for stack in waiting | standing if queued[stack])
        materials = {item.material for item in pool.values()}
        on_hand = {
            k: bar for k, bar in bars.items() if bar.on_hand != 0 and bar.material in materials
        }
        part = Problem(dict(pool), on_hand, problem.rules, frozenset(standing), pinned)
        leftover = tactics.pool * 3 // 4 if queue else 0
        found = search(part, replace(goal, leftover=leftover), tactics, halt)
        if found is None:
            return None
        moves += found
        for key, count in count_pieces(found).items():
            item = pool.pop(key)
            standing.add(item.stack)
            if count < item.need:
                pool[key] = item._replace(need=item.need - count)
        for key, count in count_bars(found).items():
            if key != LEFT_UNCUT and (left := bars[key].on_hand) is not None:
                bars[key] = bars[key]._replace(on_hand=left - count)
    return route_of(problem, moves)


def _queue(problem: Problem, limit: int, tactics: Tactics) -> deque[int]:
    """Partners together where they are known, else a fair sample of lengths.

    It draws from as many stacks at once as there is room for, so that their lines can mix.
    """
    items, keys = problem.items, list(problem.items)
    Random(tactics.seed).shuffle(keys)
    stacks: dict[int, list[int]] = {stack: [] for stack in sorted(problem.carried)}
    for key in dict.fromkeys((*tactics.partners, *keys)):
        stacks.setdefault(items[key].stack, []).append(key)
    waiting = (sorted(own, key=lambda key: -items[key].material) for own in stacks.values())
    drawing, queue = deque(islice(waiting, min(limit, len(stacks)))), deque[int]()
    while drawing:
        own = drawing.popleft()
        queue.append(own.pop())
        drawing.extend([own] if own else islice(waiting, 1))
    if limit >= len(stacks):
        return deque(sorted(queue, key=lambda key: items[key].material))
    return queue
