"""The search for one best plan, by the lexicographic objective that the job's settings give."""

from collections.abc import Callable
from random import Random

from solver.model.bounds import fewest_setups
from solver.model.instance import UNLIMITED
from solver.model.solution import Solution
from solver.params import BEST_PLAN
from solver.plan import Plan
from solver.search.beam_params import Target, log_uniform
from solver.search.driver import SearchDriver
from solver.search.lns import Lns
from solver.status import SearchStatus


class BestPlanSearch(SearchDriver[Plan]):
    _shown: tuple[object, Plan] | None = None

    def iterate(self, lns: Lns, random: Random) -> None:
        limit, no_limit = min(self._shared_limit(), lns.limit), self.limit == UNLIMITED
        best = _best(lns, limit)
        settled = lns.at_bound(best) and not lns.setup_cost
        chance = BEST_PLAN.cost_chance_no_limit if no_limit else BEST_PLAN.cost_chance
        if not settled and random.random() < chance:
            lns.iterate(random, lns.limit, Target.COST)
            return
        if lns.instance.rules.offcuts_first and random.random() < BEST_PLAN.offcuts_chance:
            lns.iterate(random, lns.limit, Target.OFFCUTS_AT_SAME_COST)
            return
        # Stacks come before setups where there is no limit, and after them where there is.
        sets_peak = no_limit and best.peak == self._shared_limit()
        chance = BEST_PLAN.lower_peak_chance_no_limit if sets_peak else BEST_PLAN.lower_peak_chance
        least = max(1, len(lns.instance.carried))
        if best.peak > least and random.random() < chance:
            limit = best.peak - 1
            if no_limit and random.random() < BEST_PLAN.jump_chance:
                limit = int(log_uniform(random, least, best.peak))
            lower = lns.archive.best(limit, lns.setup_cost)
            if lower is None or lower.objective(lns.setup_cost) > best.objective(lns.setup_cost):
                lns.iterate(random, limit, Target.COST)
                return
        lns.iterate(random, limit, Target.SETUPS_AT_SAME_COST)

    def finished(self, lns: Lns) -> bool:
        """At a proof, or when the iterations since the last gain are many for the block's size."""
        instance, limit = lns.instance, min(self._shared_limit(), lns.limit)
        best = _best(lns, limit)
        if not lns.at_bound(best):
            return lns.out_of(BEST_PLAN.patience)
        lowest = best.peak == max(1, len(instance.carried))
        if self.limit != UNLIMITED:
            lowest = lowest or best.setups < fewest_setups(instance, best.peak - 1)
        if lowest and best.setups == fewest_setups(instance, limit) and _wins_every_tie(best):
            return True
        return lns.out_of(BEST_PLAN.patience_at_bound)

    def result(self) -> Plan:
        limit = self._shared_limit()
        solutions = [_best(lns, limit) for lns in self.searches]
        state = solutions, [lns.bound for lns in self.searches]
        if self._shown is None or self._shown[0] != state:
            self._shown = state, self.plan(solutions)
        return self._shown[1]

    def status_to(self, on_status: Callable[[SearchStatus], None]) -> Callable[[Plan], None]:
        return lambda plan: on_status(self._status(plan))

    def _status(self, plan: Plan) -> SearchStatus:
        least = max([1, *(lns.archive.least_peak(lns.setup_cost) for lns in self.searches)])
        return SearchStatus(
            seconds=self._clock.elapsed,
            cost=plan.cost,
            cost_bound=plan.cost_bound,
            iterations=sum(lns.iterations for lns in self.searches),
            blocks=len(self.searches),
            proofs=tuple(proof for lns in self.searches if (proof := lns.proof)),
            least_stacks=min(least, plan.peak_stacks),
            least_stacks_setups=sum(_best(lns, least).setups for lns in self.searches),
        )

    def _shared_limit(self) -> int:
        """The job's limit, or else the fewest stacks at which every block is at its cheapest."""
        if self.limit != UNLIMITED:
            return self.limit
        return max([1, *(lns.archive.least_peak(lns.setup_cost) for lns in self.searches)])


def _best(lns: Lns, limit: int) -> Solution:
    # Another worker may have changed the archive since the limit was worked out.
    best = lns.archive.best(max(limit, lns.archive.least_peak(lns.setup_cost)), lns.setup_cost)
    assert best is not None
    return best


def _wins_every_tie(solution: Solution) -> bool:
    """Whether nothing is to be gained in changes of material, surplus or offcuts."""
    changes, surplus, *_ = solution.tie_breakers
    bars = solution.instance.bars.values()
    no_offcuts = all(bar.min_offcut == UNLIMITED for bar in bars) or (
        solution.setups == 1 and not solution.instance.rules.offcuts_first
    )
    return changes < len(solution.instance.by_material) and not surplus and no_offcuts
