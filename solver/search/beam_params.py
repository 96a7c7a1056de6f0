"""The cut-offs and parameters of one beam search, and how they are drawn."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from math import inf
from random import Random

from solver.model.bounds import Duals
from solver.model.instance import UNLIMITED, Instance
from solver.params import DIVE, NESTING, SAMPLING, URGENCY


class Target(Enum):
    """What an iteration tries to improve."""

    COST = auto()
    OFFCUTS_AT_SAME_COST = auto()
    SETUPS_AT_SAME_COST = auto()
    SETUPS_AT_ANY_COST = auto()


@dataclass(frozen=True)
class Cutoffs:
    limit: int  # on open stacks
    setup_cost: int = 0
    max_objective: float = inf  # stock cost and setup cost together
    max_setups: int = UNLIMITED
    stop_at: int = 0  # the search may end with so many items unfinished
    must_finish: bool = False  # when halted, complete the best state greedily


@dataclass(frozen=True)
class BeamParams:
    """Rewards trade the bound of a state against how easy its rest is to cut in few setups."""

    duals: Duals
    seed: int = 0
    width: int = 1  # states kept in each layer
    filter_width: int = 1  # of which so many may be children of one state
    budget: int = 48  # nodes of pattern enumeration at each state
    use_lp: bool = False  # take each state's duals from its own linear program
    horizon: int = 96  # items of a large instance that are planned at once
    pairing: Sequence[int] = ()  # the items, with those that fit together side by side
    short_runs: bool = False  # a run may end although its pattern could be cut again
    long_first: float = 0.0  # the share of its dual that a piece as long as the bar earns on top
    filler_charge: float = 0.0  # the share of its dual that a piece loses before its turn
    excess_reward: float = 1.0  # times the share of a bar that a mitred piece loses at its ends
    reward: float = 0.01  # for finishing an item, in units of the highest bar cost
    slack_reward: float = 0.0  # and as a share of the waste that the cut-off leaves for an item
    # Shares of that reward:
    stack_charge: float = 0.3  # charged while a stack is open
    length_reward: float = 0.3  # earned by cutting an average item's total length
    long_reward: float = 0.3  # earned on top of that by long pieces
    lp_reward: float = 0.0  # given to a run that the linear program proposes
    # How the reward differs between items:
    evenness: float = 0.5  # 0 in proportion to length, 1 the same for all
    noise: float = 0.0  # up or down by at most this share, at random


@dataclass(frozen=True)
class DiveParams:
    """A run's rank is how near its frequency is to a whole number, with these on top."""

    nodes: int  # after so many, nothing more is taken back
    discrepancies: int  # wrong turns that one path may take back
    noise: float
    long_first: float  # for a piece as long as the bar
    stack_charge: float  # for each place that the run leaves taken


def log_uniform(random: Random, low: float, high: float) -> float:
    return float(low * (high / low) ** random.random())


def draw_extras(
    params: BeamParams, random: Random, instance: Instance, *, short: bool
) -> BeamParams:
    """For mitres and urgent work, if there are any. `short` says that the stock does not last."""
    if instance.rules.nesting:
        # A linear program's duals allow for the excess themselves.
        reward = 0.0 if params.use_lp else random.uniform(*NESTING.excess_reward)
        params = replace(params, excess_reward=reward)
    if instance.has_levels:
        limits = URGENCY.short_filler_charge if short else URGENCY.filler_charge
        params = replace(params, filler_charge=log_uniform(random, *limits))
    return params


def draw_dive(random: Random, items: int) -> DiveParams:
    return DiveParams(
        nodes=DIVE.nodes.at(items),
        discrepancies=random.choice(DIVE.discrepancies),
        noise=log_uniform(random, *DIVE.noise),
        long_first=random.uniform(*DIVE.long_first),
        stack_charge=log_uniform(random, *DIVE.stack_charge),
    )


def diving(params: BeamParams) -> BeamParams:
    """Only follow the linear program: the quickest way to few bars where there is room."""
    width, budget, reward = SAMPLING.dive_width, SAMPLING.dive_budget, SAMPLING.dive_lp_reward
    return replace(
        params, width=width, filter_width=width, budget=budget, slack_reward=0.0, lp_reward=reward
    )


def draw_params(
    random: Random, target: Target, duals: Duals, max_width: int, *, use_lp: bool, setup_cost: float
) -> BeamParams:
    """No one set of parameters suits all jobs, so each search draws its own from wide ranges."""
    width = round(log_uniform(random, max(1, max_width / SAMPLING.width_spread), max_width))
    budget = log_uniform(random, *SAMPLING.budget)
    lp_reward, slack_reward = log_uniform(random, *SAMPLING.lp_reward), 0.0
    reward = SAMPLING.least_reward + setup_cost * log_uniform(random, *SAMPLING.setup_reward)
    if target is Target.SETUPS_AT_ANY_COST:
        reward += log_uniform(random, *SAMPLING.any_cost_reward)
    elif target is Target.SETUPS_AT_SAME_COST:
        slack_reward = log_uniform(random, *SAMPLING.setups_slack_reward)
    else:
        slack_reward = log_uniform(random, *SAMPLING.cost_slack_reward)
        lp_reward *= SAMPLING.cost_lp_reward_factor
        budget /= SAMPLING.cost_lp_budget_divisor if use_lp else 1
    seed, short_runs = random.getrandbits(64), random.random() < SAMPLING.short_runs_chance
    long_first = not use_lp and random.random() < SAMPLING.long_first_chance
    return BeamParams(
        duals,
        seed=seed,
        width=width,
        filter_width=min(width, SAMPLING.filter_width.at(width)),
        budget=round(budget),
        use_lp=use_lp,
        short_runs=short_runs,
        long_first=log_uniform(random, *SAMPLING.long_first) if long_first else 0.0,
        reward=reward,
        slack_reward=slack_reward,
        stack_charge=random.uniform(*SAMPLING.stack_charge),
        length_reward=random.uniform(*SAMPLING.length_reward),
        long_reward=random.uniform(*SAMPLING.long_reward),
        evenness=random.random(),
        noise=random.uniform(*SAMPLING.noise),
        lp_reward=lp_reward,
    )
