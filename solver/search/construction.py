"""Builds a solution by beam search. A large instance goes through it by a rolling horizon."""

from collections import Counter, defaultdict, deque
from dataclasses import replace
from itertools import islice
from random import Random

from solver.kernels.beam import BeamSearch
from solver.kernels.runtime import Halt
from solver.model.bounds import length_duals
from solver.model.instance import UNLIMITED, Instance, Item
from solver.model.solution import (
    PatternRun,
    Solution,
    count_bars,
    count_pieces,
    group_materials,
    merge_runs,
)
from solver.model.top_up import topped_up
from solver.params import HORIZON, STOCK, URGENCY
from solver.search.beam_params import BeamParams, Cutoffs

LEFT_UNCUT = -1


def beam_search(
    instance: Instance, cutoffs: Cutoffs, params: BeamParams, halt: Halt
) -> list[PatternRun] | None:
    """Runs whose bar is `LEFT_UNCUT` give pieces up."""
    found = BeamSearch(instance, cutoffs, params, halt).solve()
    return None if found is None else [PatternRun(*run) for run in found]


def solution_of(instance: Instance, runs: list[PatternRun]) -> Solution:
    """With the pieces cut that a spare bar holds, unless other runs have to follow."""
    solution = _as_found(instance, runs)
    complete = not instance.kept_open and instance.last_level == UNLIMITED
    return _grouped(topped_up(solution) if complete else solution)


def _as_found(instance: Instance, runs: list[PatternRun]) -> Solution:
    return Solution(instance, merge_runs(run for run in runs if run.bar != LEFT_UNCUT))


def _grouped(solution: Solution) -> Solution:
    instance = solution.instance
    several = len(instance.by_material) > 1
    return Solution(instance, group_materials(instance, solution.runs)) if several else solution


def initial_solution(instance: Instance, limit: int, halt: Halt) -> Solution:
    """Quick, and certain to succeed: once halted, it only hurries."""
    rules, items, long_first = instance.rules, HORIZON.initial_items, HORIZON.initial_long_first
    reward = HORIZON.initial_reward + rules.setup_cost / rules.max_bar_cost
    params = BeamParams(length_duals(instance), horizon=items, long_first=long_first, reward=reward)
    cutoffs = Cutoffs(limit, rules.setup_cost, must_finish=True)
    solutions = []
    for charge in URGENCY.initial_filler_charge, URGENCY.short_filler_charge[1]:
        solution = rolling_horizon(instance, cutoffs, replace(params, filler_charge=charge), halt)
        assert solution is not None
        solutions.append(solution)
        if not (solution.unmet and instance.has_levels):
            break
    return min(solutions, key=Solution.objective)


def rolling_horizon(
    instance: Instance, cutoffs: Cutoffs, params: BeamParams, halt: Halt
) -> Solution | None:
    """A solution that passes no piece over, unless it is halted.

    Where the beam gave pieces up for bars that it then left, those are cut one item to a bar, if
    urgency allows. A second pass that gives up nothing early often does better. With very many
    bars a pass is slow, so that is the only one.
    """
    many_bars = len(instance.bars) > STOCK.max_as_given * len(instance.by_material)
    runs = _roll(_giving_up_last(instance) if many_bars else instance, cutoffs, params, halt)
    if runs is None:
        return None
    plain = _as_found(instance, runs)
    if not plain.passed_over:
        return _grouped(plain)
    found = [topped_up(plain, cutoffs.limit)]
    if (runs := _roll(_giving_up_last(instance), cutoffs, params, halt)) is not None:
        found.append(_as_found(instance, runs))
    return _grouped(
        min(found, key=lambda s: (bool(s.passed_over), s.objective(cutoffs.setup_cost)))
    )


def _giving_up_last(instance: Instance) -> Instance:
    return replace(instance, rules=replace(instance.rules, gives_up_last=True))


def _roll(
    instance: Instance, cutoffs: Cutoffs, params: BeamParams, halt: Halt
) -> list[PatternRun] | None:
    """Finish some of the items in the horizon, fix those runs, refill the horizon, and go on."""
    queue = _queue(instance, cutoffs.limit, params)
    queued = Counter(item.stack for item in instance.items.values())
    horizon: dict[int, Item] = {}
    bars, open_stacks = dict(instance.bars), set(instance.carried)
    runs: list[PatternRun] = []
    while horizon or queue:
        while queue and (len(horizon) < params.horizon or len(instance.items) <= HORIZON.max_items):
            key = queue.popleft()
            horizon[key] = instance.items[key]
            queued[horizon[key].stack] -= 1
        in_horizon = {item.stack for item in horizon.values()}
        open_stacks = {stack for stack in open_stacks if queued[stack] or stack in in_horizon}
        kept_open = frozenset(stack for stack in in_horizon | open_stacks if queued[stack])
        materials = {item.material for item in horizon.values()}
        on_hand = {k: bars[k] for k in instance.bars_of(materials) if bars[k].on_hand != 0}
        sub = Instance(dict(horizon), on_hand, instance.rules, frozenset(open_stacks), kept_open)
        stop_at = int(params.horizon * HORIZON.overlap) if queue else 0
        found = beam_search(sub, replace(cutoffs, stop_at=stop_at), params, halt)
        if found is None:
            return None
        runs += found
        for key, count in count_pieces(found).items():
            item = horizon.pop(key)
            open_stacks.add(item.stack)
            if count < item.demand:
                horizon[key] = item._replace(demand=item.demand - count)
        for key, count in count_bars(found).items():
            if key != LEFT_UNCUT and (left := bars[key].on_hand) is not None:
                bars[key] = bars[key]._replace(on_hand=left - count)
    return runs


def _queue(instance: Instance, limit: int, params: BeamParams) -> deque[int]:
    """The items as they enter the horizon: by level, and then by the pairing or else shuffled."""
    items, keys = instance.items, list(instance.items)
    Random(params.seed).shuffle(keys)
    stacks: dict[int, list[int]] = {stack: [] for stack in sorted(instance.carried)}
    for key in dict.fromkeys((*params.pairing, *keys)):
        stacks.setdefault(items[key].stack, []).append(key)
    levels: defaultdict[int, list[list[int]]] = defaultdict(list)
    for stack, own in stacks.items():
        levels[instance.level_of[stack]].append(own)
    queue = deque[int]()
    for level in sorted(levels):
        later = sum(instance.level_of[stack] > level for stack in instance.carried)
        places = limit - later - instance.rules.places_taken(level)
        queue += _mixed(items, levels[level], max(1, places))
    return queue


def _mixed(items: dict[int, Item], stacks: list[list[int]], places: int) -> list[int]:
    """Draws from as many stacks at once as there is room for, so that their items can mix."""
    waiting = (sorted(own, key=lambda key: -items[key].material) for own in stacks)
    drawing, mixed = deque(islice(waiting, min(places, len(stacks)))), []
    while drawing:
        own = drawing.popleft()
        mixed.append(own.pop())
        drawing.extend([own] if own else islice(waiting, 1))
    return sorted(mixed, key=lambda key: items[key].material) if places >= len(stacks) else mixed
