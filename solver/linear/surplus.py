"""Covering programs cut at least what is ordered. This takes the excess out again."""

from collections import defaultdict
from collections.abc import Iterable

from solver.model.problem import Problem
from solver.model.routes import Move, Route, count_pieces, merge_repeats


def shed_surplus(problem: Problem, moves: Iterable[Move]) -> Route:
    """A step is split only where the surplus allowed would be exceeded. The order is kept."""
    steps = [[move] for move in moves]
    holding: defaultdict[int, list[list[Move]]] = defaultdict(list)
    for step in sorted(steps, key=lambda step: -step[0].repeat):
        for item, _ in step[0].cuts:
            holding[item].append(step)
    for item, made in count_pieces(step[0] for step in steps).items():
        excess = made - problem.items[item].need
        for may_split in (False, True):
            for step in holding[item]:
                for move in step[:]:
                    split = may_split and excess > problem.items[item].extra
                    at = step.index(move)
                    step[at : at + 1], taken = _take_out(move, item, max(0, excess), split)
                    excess -= taken
    return Route(problem, merge_repeats(move for step in steps for move in step if move.cuts))


def _take_out(move: Move, item: int, excess: int, split: bool) -> tuple[list[Move], int]:
    count = dict(move.cuts).get(item, 0)
    from_each = min(count, excess // move.repeat)
    one_more = excess % move.repeat if split and from_each < count else 0

    def keeping(kept: int, repeat: int) -> Move:
        cuts = ((key, kept if key == item else n) for key, n in move.cuts)
        return Move(move.bar, repeat, tuple(cut for cut in cuts if cut[1]))

    moves = [keeping(count - from_each, move.repeat - one_more)]
    if one_more:
        moves.append(keeping(count - from_each - 1, one_more))
    return moves, from_each * move.repeat + one_more
