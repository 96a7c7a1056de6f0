"""What one run of the beam search aims for, and the weights that it goes by."""

from dataclasses import dataclass
from enum import Enum, auto
from math import inf
from random import Random

from solver.model.bounds import Prices
from solver.model.problem import UNLIMITED

T = dict(
    ch_lo=0.003,
    ch_hi=0.5,
    le_lo=0.2,
    le_hi=3,
    bud_lo=40,
    bud_hi=400,
    vol=1.0,
    opn=0.8,
    noise=0.4,
    loose=0.3,
    conv=0.5,
    whole=0.03,
    wlo=4,
    whi=24,
    wid=32,
    wwid=128,
    lp_hi=0.8,
    lp_lo=0.05,
    nodes=2000,
    strict=0.5,
    cheap=0.6,
    fan=4,
)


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
    pricing_nodes: int = 2000
    loose: bool = False  # a pattern may stop although it could be cut again
    reward: float = 0.01  # for finishing an item, in dearest bars
    thrift: float = 0.0  # and as a share of the waste that the goal can afford
    # The rest are shares of that reward.
    opening: float = 0.3
    volume: float = 0.3
    convexity: float = 0.3
    evenness: float = 0.5
    noise: float = 0.0


def spread(random: Random, low: float, high: float) -> float:
    """Each doubling between the two is as likely as any other."""
    return float(low * (high / low) ** random.random())


def draw_tactics(
    random: Random, aim: Aim, prices: Prices, *, widest: int, relaxed: bool, setup_share: float
) -> Tactics:
    """No one set of weights suits all jobs, so each run draws its own."""
    width = round(spread(random, max(1, widest / 8), widest))
    reward = 1e-5 + setup_share * spread(random, 0.3, 1.5)
    thrift = 0.0
    if aim is Aim.THINNER:
        reward += spread(random, 0.05, 5)
    elif aim is Aim.LEANER:
        thrift = spread(random, T["le_lo"], T["le_hi"])
    else:
        thrift = spread(random, T["ch_lo"], T["ch_hi"])
    return Tactics(
        prices,
        seed=random.getrandbits(64),
        width=width,
        fan=min(width, 2 + width // T["fan"]),
        budget=round(spread(random, T["bud_lo"], T["bud_hi"])),
        relaxed=relaxed,
        pricing_nodes=T["nodes"],
        loose=random.random() < T["loose"],
        reward=reward,
        thrift=thrift,
        opening=random.uniform(0, T["opn"]),
        volume=random.uniform(0, T["vol"]),
        convexity=random.uniform(0, T["conv"]),
        evenness=random.random(),
        noise=random.uniform(0, T["noise"]),
    )
