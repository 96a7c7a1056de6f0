"""Rolling-horizon passes over a large instance, hill climbing on their beam parameters."""

from dataclasses import replace
from random import Random

from solver.kernels.runtime import Halt
from solver.model.bounds import length_duals
from solver.model.instance import Instance
from solver.model.solution import Solution, Unmet
from solver.params import HORIZON
from solver.search.beam_params import BeamParams, Cutoffs, draw_extras, log_uniform
from solver.search.construction import rolling_horizon
from solver.search.lower_bound import LowerBound


class HorizonTuner:
    """There is time for only a few passes, so each varies the best so far, and they grow wider."""

    def __init__(self, instance: Instance, setup_cost: int, lower_bound: LowerBound) -> None:
        self._instance, self._setup_cost, self._lower_bound = instance, setup_cost, lower_bound
        reward = HORIZON.reward + setup_cost / instance.rules.max_bar_cost
        longest = max(bar.capacity for bar in instance.bars.values())
        # Pieces of over half a bar cannot pair with each other, so they need short ones early.
        self._over_half = any(2 * item.weight > longest for item in instance.items.values())
        long_first = HORIZON.long_first_over_half if self._over_half else HORIZON.long_first
        # These stay the duals by length: within a horizon, the linear program's did worse.
        self._start = BeamParams(length_duals(instance), reward=reward, long_first=long_first)
        self._best: dict[int, tuple[tuple[Unmet, int, int, int], BeamParams]] = {}
        self._passes = 0

    def solve(self, random: Random, limit: int, halt: Halt, *, short: bool) -> Solution | None:
        self._passes += 1
        params = self._varied(self._best[limit][1] if limit in self._best else self._start, random)
        params = draw_extras(params, random, self._instance, short=short)
        solution = rolling_horizon(self._instance, Cutoffs(limit, self._setup_cost), params, halt)
        if solution is not None:
            rank = (*solution.objective(self._setup_cost), solution.setups)
            if limit not in self._best or rank <= self._best[limit][0]:
                self._best[limit] = rank, params
        return solution

    def _varied(self, params: BeamParams, random: Random) -> BeamParams:
        width, (least, most) = HORIZON.width.at(self._passes), HORIZON.long_first_limits
        flip, seed = random.random() < HORIZON.flip_pairing_chance, random.getrandbits(64)
        paired = (self._over_half or bool(params.pairing)) != flip
        reward = params.reward * log_uniform(random, *HORIZON.reward_factor)
        long_first = params.long_first * log_uniform(random, *HORIZON.long_first_factor)
        return replace(
            params,
            seed=seed,
            width=width,
            filter_width=HORIZON.filter_width.at(width),
            budget=HORIZON.budget.at(width),
            horizon=HORIZON.items.at(self._passes),
            pairing=self._lower_bound.pairing if paired else (),
            reward=reward,
            long_first=min(most, max(least, long_first)),
            stack_charge=random.uniform(*HORIZON.stack_charge),
            length_reward=random.uniform(*HORIZON.length_reward),
        )
