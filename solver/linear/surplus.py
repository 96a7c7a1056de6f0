"""Covering programs cut at least what is ordered. This takes the excess out again."""

from collections import defaultdict
from collections.abc import Iterable

from solver.model.instance import Instance
from solver.model.solution import PatternRun, Solution, count_pieces, merge_runs


def remove_surplus(instance: Instance, runs: Iterable[PatternRun]) -> Solution:
    """A run is split only where the surplus allowed would be exceeded. The sequence is kept."""
    slots = [[run] for run in runs]
    holding: defaultdict[int, list[list[PatternRun]]] = defaultdict(list)
    for slot in sorted(slots, key=lambda slot: -slot[0].repeat):
        for item, _ in slot[0].cuts:
            holding[item].append(slot)
    for item, produced in count_pieces(slot[0] for slot in slots).items():
        excess = produced - instance.items[item].demand
        for may_split in (False, True):
            for slot in holding[item]:
                for run in slot[:]:
                    split = may_split and excess > instance.items[item].max_surplus
                    at = slot.index(run)
                    slot[at : at + 1], taken = _take_out(run, item, max(0, excess), split)
                    excess -= taken
    return Solution(instance, merge_runs(run for slot in slots for run in slot if run.cuts))


def _take_out(run: PatternRun, item: int, excess: int, split: bool) -> tuple[list[PatternRun], int]:
    count = dict(run.cuts).get(item, 0)
    from_each = min(count, excess // run.repeat)
    one_more = excess % run.repeat if split and from_each < count else 0

    def keeping(kept: int, repeat: int) -> PatternRun:
        cuts = ((key, kept if key == item else n) for key, n in run.cuts)
        return PatternRun(run.bar, repeat, tuple(cut for cut in cuts if cut[1]))

    runs = [keeping(count - from_each, run.repeat - one_more)]
    if one_more:
        runs.append(keeping(count - from_each - 1, one_more))
    return runs, from_each * run.repeat + one_more
