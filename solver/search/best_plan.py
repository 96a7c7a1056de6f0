"""The search for one best plan, by the order of merit that the job's settings give."""

from random import Random

from solver.model.bounds import fewest_setups
from solver.model.problem import UNLIMITED, Problem
from solver.model.routes import Route
from solver.plan import Plan
from solver.search.archive import expense
from solver.search.campaign import Campaign
from solver.search.improver import Improver
from solver.search.tactics import Aim, spread


class BestPlan(Campaign[Plan]):
    _shown: tuple[object, Plan] | None = None

    def setup_cost(self, problem: Problem) -> int:
        return problem.rules.setup_cost

    def attempt(self, improver: Improver, random: Random) -> None:
        room = min(self._room(), improver.limit)
        best = self._best(improver, room)
        settled = improver.at_bound(best) and not improver.setup_cost
        if not settled and random.random() < (0.85 if self.limit == UNLIMITED else 0.6):
            improver.attempt(random, improver.limit, Aim.CHEAPER)
            return
        # Stacks come before setups where there is no limit, and after them where there is.
        push = 0.6 if self.limit == UNLIMITED and best.peak == self._room() else 0.05
        least = max(1, len(improver.problem.carried))
        if best.peak > least and random.random() < push:
            room = best.peak - 1
            if self.limit == UNLIMITED and random.random() < 0.3:
                room = int(spread(random, least, best.peak))
            lower = improver.archive.best(room, improver.setup_cost)
            cost = improver.setup_cost
            if lower is None or expense(lower, cost) > expense(best, cost):
                improver.attempt(random, room, Aim.CHEAPER)
                return
        improver.attempt(random, room, Aim.LEANER)

    def finished(self, improver: Improver) -> bool:
        """At a proof, or when the attempts since the last gain are many for the block's size."""
        problem, room = improver.problem, min(self._room(), improver.limit)
        best = self._best(improver, room)
        if not improver.at_bound(best):
            return improver.idle > 200 + 16 * len(problem.items) ** 2
        lowest = best.peak == max(1, len(problem.carried))
        if self.limit != UNLIMITED:
            lowest = lowest or best.setups < fewest_setups(problem, best.peak - 1)
        if lowest and best.setups == fewest_setups(problem, room) and self._spotless(best):
            return True
        return improver.idle > 100 + 6 * len(problem.items) ** 2

    def result(self) -> Plan:
        room = self._room()
        routes = [self._best(improver, room) for improver in self.improvers]
        state = routes, [improver.bound for improver in self.improvers]
        if self._shown is None or self._shown[0] != state:
            self._shown = state, self.plan(routes)
        return self._shown[1]

    def _room(self) -> int:
        """The limit, or else the fewest stacks at which every block is at its cheapest."""
        if self.limit != UNLIMITED:
            return self.limit
        return max([1, *(each.archive.least_room(each.setup_cost) for each in self.improvers)])

    @staticmethod
    def _best(improver: Improver, room: int) -> Route:
        # Another lane may have changed the archive since the room was worked out.
        room = max(room, improver.archive.least_room(improver.setup_cost))
        best = improver.archive.best(room, improver.setup_cost)
        assert best is not None
        return best

    @staticmethod
    def _spotless(route: Route) -> bool:
        """Whether nothing is to be gained in changes of material, surplus or offcuts."""
        changes, surplus, *_ = route.blemishes
        bars = route.problem.bars.values()
        no_offcuts = route.setups == 1 or all(bar.min_offcut == UNLIMITED for bar in bars)
        return changes < len(route.problem.by_material) and not surplus and no_offcuts
