"""What one run of the beam search aims for, and the weights that it goes by."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from math import inf
from random import Random

from solver.model.bounds import Prices
from solver.model.problem import UNLIMITED


class Aim(Enum):
    CHEAPER = auto()  # with any number of setups
    LEANER = auto()  # fewer setups at no more cost
    THINNER = auto()  # fewer setups at any cost


@dataclass(frozen=True)
class Goal:
    """`max_total` caps the cost with setups. The search may end at `leftover` unfinished items."""

    limit: int
    setup_cost: int = 0
    max_total: float = inf
    max_setups: int = UNLIMITED
    leftover: int = 0
    must_finish: bool = False


@dataclass(frozen=True)
class Tactics:
    prices: Prices
    seed: int = 0
    width: int = 1  # states kept at each step
    fan: int = 1  # of which so many may come from one state
    budget: int = 48  # patterns tried at each state
    relaxed: bool = False  # price each state by its own linear program
    pool: int = 96  # items of a large problem that are on offer at once
    partners: Sequence[int] = ()  # the items, with those that fit together side by side
    loose: bool = False  # a pattern may stop although it could be cut again
    urgency: float = 0.0  # the share of its price that a piece as long as the bar earns on top
    reward: float = 0.01  # for finishing an item, in dearest bars
    thrift: float = 0.0  # and as a share of the waste that the goal can afford
    # Shares of that reward:
    opening: float = 0.3  # charged while a stack stands open
    volume: float = 0.3  # earned by cutting an average item's length
    convexity: float = 0.3  # earned on top of that by long pieces
    trust: float = 0.0  # given to a step that the linear program proposes
    # How the reward differs between items:
    evenness: float = 0.5  # 0 in proportion to length, 1 the same for all
    noise: float = 0.0


def spread(random: Random, low: float, high: float) -> float:
    """Each doubling between the two is as likely as any other."""
    return float(low * (high / low) ** random.random())


def diving(tactics: Tactics) -> Tactics:
    """Only follow the linear program: the quickest way to few bars where there is room."""
    return replace(tactics, width=2, fan=2, budget=8, thrift=0.0, trust=1000.0)


def draw_tactics(
    random: Random, aim: Aim, prices: Prices, *, widest: int, relaxed: bool, setup_share: float
) -> Tactics:
    """No one set of weights suits all jobs, so each run draws its own from wide ranges."""
    width = round(spread(random, max(1, widest / 8), widest))
    budget, trust = spread(random, 200, 4000), spread(random, 0.05, 6)
    reward, thrift = 1e-5 + setup_share * spread(random, 0.3, 1.5), 0.0
    if aim is Aim.THINNER:
        reward += spread(random, 0.05, 5)
    elif aim is Aim.LEANER:
        thrift = spread(random, 0.7, 30)
    else:
        # Material is saved by following the linear program rather than by searching beside it.
        thrift, trust = spread(random, 0.02, 3), 10 * trust
        budget /= 8 if relaxed else 1
    return Tactics(
        prices,
        seed=random.getrandbits(64),
        width=width,
        fan=min(width, 2 + width // 2),
        budget=round(budget),
        relaxed=relaxed,
        loose=random.random() < 0.4,
        urgency=spread(random, 0.003, 0.2) if not relaxed and random.random() < 0.3 else 0.0,
        reward=reward,
        thrift=thrift,
        opening=random.uniform(0, 0.8),
        volume=random.uniform(0, 2.2),
        convexity=random.uniform(0, 0.5),
        evenness=random.random(),
        noise=random.uniform(0, 0.4),
        trust=trust,
    )
