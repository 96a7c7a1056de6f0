"""The search for one best plan, by the lexicographic objective that the job's settings give."""

from collections.abc import Callable
from dataclasses import replace
from math import inf
from random import Random

from solver.model.instance import UNLIMITED
from solver.model.solution import Solution
from solver.params import BEST_PLAN
from solver.plan import Plan
from solver.search.beam_params import Cutoffs, Target, log_uniform
from solver.search.block import Block
from solver.search.driver import SearchDriver
from solver.search.portfolio import Portfolio
from solver.status import SearchStatus


class BestPlanSearch(SearchDriver[Plan]):
    _shown: tuple[object, Plan] | None = None

    def goal(self) -> int:
        return self._shared_limit()

    def time_share(self, block: Block) -> float:
        high = self.limit == UNLIMITED and block.least_peak > BEST_PLAN.high_peak
        sets_peak = high and block.cost_proven and block.least_peak == self._shared_limit()
        return super().time_share(block) * (BEST_PLAN.peak_time if sets_peak else 1)

    def iterate(self, search: Portfolio, random: Random) -> None:
        block, shared, no_limit = search.block, self._shared_limit(), self.limit == UNLIMITED
        limit = min(shared, block.limit)
        best = _best(block, limit)
        if search.prove([search.prover.cost_question(), *self._questions(block, best, shared)]):
            return
        settled = block.at_bound(best) and not block.setup_cost
        chance = BEST_PLAN.cost_chance_no_limit if no_limit else BEST_PLAN.cost_chance
        if not settled and random.random() < chance:
            search.lower_cost(random, block.limit)
            return
        if block.instance.rules.offcuts_first and random.random() < BEST_PLAN.offcuts_chance:
            search.iterate(random, block.limit, Target.OFFCUTS_AT_SAME_COST)
            return
        # Stacks come before setups where there is no limit, and after them where there is.
        sets_peak = no_limit and best.peak == shared
        chance = BEST_PLAN.lower_peak_chance_no_limit if sets_peak else BEST_PLAN.lower_peak_chance
        least = max(1, len(block.instance.carried))
        if best.peak > least and random.random() < chance:
            fewer = best.peak - 1
            if no_limit and best.peak > BEST_PLAN.high_peak:
                fewer = max(least, int(best.peak * random.uniform(*BEST_PLAN.high_peak_jump)))
            elif no_limit and random.random() < BEST_PLAN.jump_chance:
                fewer = int(log_uniform(random, least, best.peak))
            objective, lower = (
                best.objective(block.setup_cost),
                block.archive.best(fewer, block.setup_cost),
            )
            if lower and lower.objective(block.setup_cost) <= objective:
                limit = fewer
            elif best.unmet or block.lower_bound.under(fewer) <= objective[1]:
                search.lower_cost(random, fewer, inf if best.unmet else objective[1])
                return
        search.iterate(random, limit, Target.SETUPS_AT_SAME_COST)

    def finished(self, search: Portfolio) -> bool:
        """At a proof, or when the iterations since the last gain are many for the block's size."""
        block, shared = search.block, self._shared_limit()
        best = _best(block, min(shared, block.limit))
        questions = self._questions(block, best, shared)
        if questions and all(map(search.prover.refutes, questions)) and _wins_every_tie(best):
            return not search.prover.has_searched or block.out_of(BEST_PLAN.patience_at_proof)
        return block.out_of(
            BEST_PLAN.patience_at_bound if block.at_bound(best) else BEST_PLAN.patience
        )

    def result(self) -> Plan:
        limit = self._shared_limit()
        solutions = [_best(search.block, limit) for search in self.searches]
        state = solutions, [search.block.bound for search in self.searches]
        if self._shown is None or self._shown[0] != state:
            self._shown = state, self.plan(solutions)
        return self._shown[1]

    def status_to(self, on_status: Callable[[SearchStatus], None]) -> Callable[[Plan], None]:
        return lambda plan: on_status(self._status(plan))

    def _status(self, plan: Plan) -> SearchStatus:
        blocks = [search.block for search in self.searches]
        least = max([1, *(block.least_peak for block in blocks)])
        return SearchStatus(
            seconds=self._clock.elapsed,
            cost=plan.cost,
            cost_bound=plan.cost_bound,
            iterations=sum(block.iterations for block in blocks),
            rounds=sum(search.rounds for search in self.searches),
            patterns=sum(search.patterns for search in self.searches),
            blocks=len(blocks),
            proofs=tuple(proof for block in blocks if (proof := block.proof)),
            least_stacks=min(least, plan.peak_stacks),
            least_stacks_setups=sum(_best(block, least).setups for block in blocks),
        )

    def _questions(self, block: Block, best: Solution, shared: int) -> list[Cutoffs]:
        """The cut-offs that a better solution would have to meet: one for each way of being so."""
        unmet, objective, _ = best.objective(block.setup_cost)
        if unmet:
            return []
        same = Cutoffs(min(shared, block.limit), block.setup_cost, objective)
        cheaper = Cutoffs(block.limit, block.setup_cost, objective - 1)
        fewer_setups, fewer_stacks = (
            replace(same, max_setups=best.setups - 1),
            replace(same, limit=best.peak - 1),
        )
        if self.limit != UNLIMITED:
            return [cheaper, fewer_setups, replace(fewer_stacks, max_setups=best.setups)]
        return [cheaper, *([fewer_stacks] if block.least_peak == shared else []), fewer_setups]

    def _shared_limit(self) -> int:
        """The job's limit, or else the fewest stacks at which every block is at its cheapest."""
        if self.limit != UNLIMITED:
            return self.limit
        return max([1, *[search.block.least_peak for search in self.searches]])


def _best(block: Block, limit: int) -> Solution:
    # Another worker may have changed the archive since the limit was worked out.
    best = block.archive.best(
        max(limit, block.archive.least_peak(block.setup_cost)), block.setup_cost
    )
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
