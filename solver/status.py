"""How far a search has come: what a view of it needs, and what a plan does not say."""

from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction


class Proof(StrEnum):
    """Why no plan for a block can cost less."""

    LENGTHS = "lengths"  # cheaper stock is too short in sum
    LINEAR_PROGRAM = "linear-program"  # column generation's bound is met
    EXHAUSTION = "exhaustion"  # every cheaper way was ruled out


@dataclass(frozen=True)
class SearchStatus:
    """`cost` is None before the first plan. `proofs` has an entry for each block that is proven.

    `rounds` and `patterns` are column generation's. A plan of no more cost was found with
    `least_stacks` stacks and `least_stacks_setups` setups; both are 0 before the first plan.
    """

    seconds: float
    cost: Fraction | None
    cost_bound: Fraction
    iterations: int = 0
    rounds: int = 0
    patterns: int = 0
    blocks: int = 0
    proofs: tuple[Proof, ...] = ()
    least_stacks: int = 0
    least_stacks_setups: int = 0
