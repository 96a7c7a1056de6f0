"""Large neighbourhood search on one block: restart, or destroy segments and repair them."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property
from random import Random
from threading import Lock

from solver.model.instance import Instance
from solver.model.solution import PatternRun, Solution
from solver.params import HORIZON, LNS
from solver.search.beam_params import (
    BeamParams,
    Cutoffs,
    Target,
    diving,
    draw_extras,
    draw_params,
    log_uniform,
)
from solver.search.block import Block
from solver.search.construction import beam_search, rolling_horizon, solution_of
from solver.search.horizon_tuner import HorizonTuner
from solver.search.segments import all_segments, one_segment, shuffled
from solver.sequencing import resequence

Repair = Callable[[], list[PatternRun] | None]
InParallel = Callable[[Iterable[Repair]], Iterable[list[PatternRun] | None]]


class Lns:
    """Several workers may iterate at once."""

    def __init__(self, block: Block, pool: InParallel) -> None:
        self._block, self._halt, self._in_parallel = block, block.halt, pool
        self.instance, self.setup_cost, self.large = block.instance, block.setup_cost, block.large
        self._incumbents: dict[tuple[int, Target], Solution] = {}
        self._repairing_all = Lock()

    @property
    def _weak_length_bound(self) -> bool:
        """Whether lengths alone say little about which pieces are hard to place."""
        cheapest = min(solution.cost for solution in self._block.archive.solutions)
        expected = LNS.weak_bound_ratio * self._block.bound + self.instance.rules.max_bar_cost
        return self._block.lower_bound.raised_by_lp or cheapest > expected

    @cached_property
    def _tuner(self) -> HorizonTuner:
        return HorizonTuner(self.instance, self.setup_cost, self._block.lower_bound)

    def iterate(
        self, random: Random, limit: int, target: Target, start: Solution | None = None
    ) -> None:
        """Work on `start`, or else on the incumbent for this limit and target."""
        self._block.iterations += 1
        base = start or self._incumbent(limit, target)
        if base is None or not base.runs or random.random() < self._restart_chance(target):
            found = self._restart(random, limit, target, base)
        elif self.large:
            with self._repairing_all:
                base = start or self._incumbent(limit, target) or base
                found = self._destroy_and_repair(random, limit, target, base)
        else:
            found = self._destroy_and_repair(random, limit, target, base)
        if found is None or not found.in_turn:
            return
        if start is None:
            self._incumbents[limit, target] = found
        any_sequence = not (self.large or self.instance.has_levels)
        if self._block.offer(found) and any_sequence and found.peak > LNS.resequence_above:
            self._block.offer(resequence(found, self._halt, LNS.resequence_width))

    def _incumbent(self, limit: int, target: Target) -> Solution | None:
        """The last solution that tied with the best: moving along a plateau finds ways down."""
        best = self._block.archive.best(limit, self.setup_cost)
        last = self._incumbents.get((limit, target))
        if best is None or last is None:
            return best
        as_cheap = last.objective(self.setup_cost) <= best.objective(self.setup_cost)
        any_setups = target in (Target.COST, Target.OFFCUTS_AT_SAME_COST)
        return last if as_cheap and (any_setups or last.setups <= best.setups) else best

    def _restart_chance(self, target: Target) -> float:
        if self.large:
            chance, decay = LNS.large_restart_chance, LNS.large_restart_decay
        else:
            chance = LNS.cost_restart_chance if target is Target.COST else LNS.setups_restart_chance
            chance *= min(1, LNS.cheap_restart_items**2 / len(self.instance.items) ** 2)
            decay = LNS.restart_decay
        return chance + decay / (decay + self._block.iterations)

    def _restart(
        self, random: Random, limit: int, target: Target, base: Solution | None
    ) -> Solution | None:
        if self.large:
            return self._restart_large(random, limit, target)
        instance, on_cost = self.instance, target is Target.COST
        if base is None or base.unmet:
            params = self._beam_params(random, target, instance, LNS.uncapped_width, capped=False)
            return rolling_horizon(instance, Cutoffs(limit, self.setup_cost), params, self._halt)
        width = LNS.restart_width.at(self._block.iterations)
        width += LNS.stalled_width.at(self._block.iterations - self._block.improved_at)
        cutoffs = self._cutoffs(random, limit, target, base)
        if on_cost and not self.setup_cost and random.random() < LNS.optimistic_chance:
            gap = (base.cost - self._block.bound) // LNS.optimistic_gap_divisor
            cutoffs = replace(cutoffs, max_objective=self._block.bound + gap)
        params = self._beam_params(random, target, instance, width, capped=True)
        if self._block.iterations <= LNS.dives and params.use_lp and on_cost:
            params = diving(params)
        runs = beam_search(instance, cutoffs, params, self._halt)
        return None if runs is None else solution_of(instance, runs)

    def _restart_large(self, random: Random, limit: int, target: Target) -> Solution | None:
        aggregation = self._block.aggregation
        merged = aggregation.merged
        if len(merged.items) > HORIZON.max_items or random.random() >= LNS.aggregate_chance:
            return self._tuner.solve(random, limit, self._halt, short=self._block.short)
        # Seen all at once, the few lengths can be paired better than a horizon at a time.
        params = self._beam_params(random, target, merged, LNS.aggregate_width, capped=False)
        found = rolling_horizon(merged, Cutoffs(limit), params, self._halt)
        return found and solution_of(self.instance, aggregation.disaggregate(found.runs))

    def _destroy_and_repair(
        self, random: Random, limit: int, target: Target, base: Solution
    ) -> Solution | None:
        base, size = shuffled(base, random), round(log_uniform(random, *LNS.segment_runs))
        segments = (all_segments if self.large else one_segment)(base, size, random)
        repairs = [self._repair(random, limit, target, segment.old) for segment in segments]
        results = self._in_parallel(repairs) if self.large else (repair() for repair in repairs)
        runs, done = [], 0
        for segment, found in zip(segments, results, strict=True):
            if found is not None and self._accepts(segment.old, found, target):
                runs += [*base.runs[done : segment.start], *found]
                done = segment.end
        return solution_of(self.instance, [*runs, *base.runs[done:]]) if done else None

    def _accepts(self, old: Solution, runs: list[PatternRun], target: Target) -> bool:
        new = solution_of(old.instance, runs)
        if target is Target.SETUPS_AT_ANY_COST:
            return new.unmet <= old.unmet
        return new.objective(self.setup_cost) <= old.objective(self.setup_cost)

    def _repair(self, random: Random, limit: int, target: Target, old: Solution) -> Repair:
        """Everything random is drawn here, so that the thread which does it does not matter."""
        cutoffs, halt = self._cutoffs(random, limit, target, old), self._halt
        width = LNS.repair_width.at(self._block.iterations)
        params = self._beam_params(random, target, old.instance, width, capped=not old.unmet)
        return lambda: None if halt.raised else beam_search(old.instance, cutoffs, params, halt)

    def _cutoffs(self, random: Random, limit: int, target: Target, old: Solution) -> Cutoffs:
        uncut, cost, _ = old.objective(self.setup_cost)
        if uncut:
            return Cutoffs(limit, self.setup_cost)
        cost += old.listed_cost - old.cost  # the beam search knows only the instance's own bars
        if target is Target.SETUPS_AT_ANY_COST:
            return Cutoffs(limit, 0, LNS.max_cost_factor * cost, old.setups - 1)
        if target is Target.SETUPS_AT_SAME_COST:
            return Cutoffs(limit, self.setup_cost, cost, old.setups)
        if target is Target.OFFCUTS_AT_SAME_COST:
            return Cutoffs(limit, self.setup_cost, cost)
        return Cutoffs(limit, self.setup_cost, cost - (random.random() < LNS.strict_chance))

    def _beam_params(
        self, random: Random, target: Target, instance: Instance, width: int, *, capped: bool
    ) -> BeamParams:
        """`width` is the most to draw. `capped` says that the search has a cut-off on cost."""
        rows = len(instance.items) + sum(bar.on_hand is not None for bar in instance.bars.values())
        on_cost = target is Target.COST
        chance = LNS.cost_lp_chance if on_cost and not self.large else LNS.lp_chance
        if self._weak_length_bound or not capped:
            chance = LNS.weak_bound_lp_chance
        use_lp = rows <= LNS.max_lp_rows and random.random() < chance
        if use_lp and not self._weak_length_bound:
            narrowing = LNS.cost_lp_narrowing if on_cost else LNS.setups_lp_narrowing
            width = max(LNS.least_lp_width, width // narrowing)
        duals, setup = self._block.lower_bound.duals, self.setup_cost / instance.rules.max_bar_cost
        params = draw_params(random, target, duals, width, use_lp=use_lp, setup_cost=setup)
        params = draw_extras(params, random, instance, short=self._block.short)
        if capped:
            return params
        reward = params.reward + LNS.assumed_slack * params.slack_reward
        return replace(params, reward=reward, slack_reward=0.0)
