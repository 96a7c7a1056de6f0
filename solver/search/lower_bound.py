"""The best lower bound known for an instance's cost, with the duals that give it."""

from solver.clock import Clock
from solver.model.bounds import Duals, length_bound, length_duals
from solver.model.instance import Instance
from solver.model.solution import Solution


class LowerBound:
    """Goes by lengths until it is tightened. Other threads may read it meanwhile."""

    def __init__(self, instance: Instance, limit: int) -> None:
        self.duals = length_duals(instance)
        self.pairing: list[int] = []
        self.raised_by_lp = False
        self._instance, self._limit = instance, limit
        self._bounds = [length_bound(sub, limit) for sub in instance.by_material]

    @property
    def value(self) -> int:
        return sum(self._bounds)

    def tighten(self, best: Solution, clock: Clock, *, to_the_end: bool) -> None:
        """By column generation. `to_the_end` goes on for a pairing where the bound cannot rise."""
        from solver.linear.root_lp import solve_root_lp  # PuLP takes 0.2 s to load

        duals = Duals(dict(self.duals.items), dict(self.duals.bars))
        for index, sub in enumerate(self._instance.by_material):
            share = clock.share(1 / (len(self._bounds) - index))
            if share.expired:
                break
            initial = [(bar, cuts) for bar, _, cuts in best.runs if bar in sub.bars]
            known_bound = -1 if to_the_end else self._bounds[index]
            found = solve_root_lp(sub, self._limit, initial, known_bound, share)
            self.pairing = self.pairing + found.pairing
            if found.bound > self._bounds[index]:
                self._bounds[index], self.raised_by_lp = found.bound, True
                duals.items.update(found.duals.items)
                duals.bars.update(found.duals.bars)
        self.duals = duals
