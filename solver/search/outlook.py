"""What is known about a problem's least cost, and about which of its items are dear."""

from solver.clock import Clock
from solver.model.bounds import Prices, length_bound, length_prices
from solver.model.problem import Problem
from solver.model.routes import Route


class Outlook:
    """Goes by lengths until it is sharpened. Other threads may read it meanwhile."""

    def __init__(self, problem: Problem, limit: int) -> None:
        self.prices = length_prices(problem)
        self.partners: list[int] = []
        self.raised = False
        self._problem, self._limit = problem, limit
        self._bounds = [length_bound(own, limit) for own in problem.by_material]

    @property
    def bound(self) -> int:
        return sum(self._bounds)

    def sharpen(self, best: Route, clock: Clock, *, to_the_end: bool) -> None:
        """By column generation. `to_the_end` goes on for partners where the bound cannot rise."""
        from solver.linear.guidance import guidance  # PuLP takes 0.2 s to load

        prices = Prices(dict(self.prices.pieces), dict(self.prices.bars))
        for index, own in enumerate(self._problem.by_material):
            share = clock.share(1 / (len(self._bounds) - index))
            if share.expired:
                break
            seeds = [(bar, cuts) for bar, _, cuts in best.moves if bar in own.bars]
            enough = -1 if to_the_end else self._bounds[index]
            found = guidance(own, self._limit, seeds, enough, share)
            self.partners = self.partners + found.partners
            if found.bound > self._bounds[index]:
                self._bounds[index], self.raised = found.bound, True
                prices.pieces.update(found.prices.pieces)
                prices.bars.update(found.prices.bars)
        self.prices = prices
