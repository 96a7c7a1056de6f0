"""What is proven about an instance's least cost, under each limit on stacks."""

from functools import partial
from threading import Lock

from solver.kernels.runtime import Halt
from solver.linear.root_lp import RootLp, pattern_limit, solve_root_lp
from solver.model.bounds import Duals, length_bound, length_duals
from solver.model.instance import UNLIMITED, Instance
from solver.status import Proof

WHOLE = -1  # in place of a material's number


class LowerBound:
    """Materials go by their place in `by_material`. Several threads may use it at once.

    `duals` and `pairing` guide the beam search. They go by lengths until a program knows better.
    """

    def __init__(self, instance: Instance, limit: int) -> None:
        self.duals = length_duals(instance)
        self.pairing: list[int] = []
        self.raised_by_lp = False
        self.rounds = self.patterns = 0
        self._instance, self._limit = instance, limit
        self._by_lengths = [length_bound(sub, limit) for sub in instance.by_material]
        # For each material and then the whole, by limit. A bound holds under lower limits too.
        self._proven: list[dict[int, tuple[int, Proof]]] = [{}] * (len(self._by_lengths) + 1)
        self._totals: dict[int, int] = {}
        self._roots: dict[tuple[int, int], RootLp | None] = {}
        self._pattern_limits: dict[tuple[int, int], int] = {}
        self._lock = Lock()

    @property
    def value(self) -> int:
        return self.under(self._limit)

    @property
    def proof(self) -> Proof:
        """The most that was needed for `value`."""
        if sum(self._by_lengths) == self.value:
            return Proof.LENGTHS
        by_programs = self._total(self._limit, (Proof.LINEAR_PROGRAM,))
        return Proof.LINEAR_PROGRAM if by_programs == self.value else Proof.EXHAUSTION

    def under(self, limit: int) -> int:
        totals = self._totals
        if limit not in totals:
            totals[limit] = self._total(limit, tuple(Proof))
        return totals[limit]

    def of_material(self, material: int, limit: int) -> int:
        return max(self._by_lengths[material], self._raised(material, limit, tuple(Proof)))

    def prove(self, material: int, limit: int, bound: int, proof: Proof) -> None:
        if not self._instance.rules.all_stock:
            return
        with self._lock:
            if bound > self._proven[material].get(limit, (0,))[0]:
                self._proven[material] = self._proven[material] | {limit: (bound, proof)}
                self._totals = {}

    def pattern_limit(self, material: int, limit: int) -> int:
        if (material, limit) not in self._pattern_limits:
            sub = self._instance.by_material[material]
            self._pattern_limits[material, limit] = pattern_limit(sub, limit)
        return self._pattern_limits[material, limit]

    def root(self, material: int, limit: int) -> RootLp | None:
        return self._roots.get((material, self.pattern_limit(material, limit)))

    def root_duals(self, limit: int) -> Duals | None:
        """Of all materials, once each has its program solved."""
        duals = Duals({}, {})
        for material in range(len(self._by_lengths)):
            if (root := self.root(material, limit)) is None:
                return None
            duals.items.update(root.duals.items)
            duals.bars.update(root.duals.bars)
        return duals

    def tighten(self, limit: int, halt: Halt) -> bool:
        """Generate columns for each material that nobody has taken on. False if there is none."""
        subs, began = self._instance.by_material, False
        for material, sub in enumerate(subs):
            if halt.raised:
                break
            key = material, self.pattern_limit(material, limit)
            with self._lock:
                if key in self._roots:
                    continue
                self._roots[key], began = None, True
            free = self._roots.get((material, UNLIMITED))
            if free and free.widest <= limit:
                self._roots[key] = free
                continue
            root = self._roots[key] = solve_root_lp(sub, key[1], halt, partial(self._count, *key))
            if key[1] == self.pattern_limit(material, self._limit):
                with self._lock:
                    self._guide_by(material, root)
        return began

    def _count(self, material: int, limit: int, bound: int, rounds: int, patterns: int) -> None:
        with self._lock:
            self.rounds += rounds
            self.patterns += patterns
        self.prove(material, limit, bound, Proof.LINEAR_PROGRAM)

    def _guide_by(self, material: int, root: RootLp) -> None:
        self.pairing += root.pairing
        if root.bound > self._by_lengths[material]:
            self.duals.items.update(root.duals.items)
            self.duals.bars.update(root.duals.bars)
            self.raised_by_lp = True

    def _total(self, limit: int, proofs: tuple[Proof, ...]) -> int:
        by_lengths = enumerate(self._by_lengths)
        apart = sum(max(bound, self._raised(k, limit, proofs)) for k, bound in by_lengths)
        return max(apart, self._raised(WHOLE, limit, proofs))

    def _raised(self, material: int, limit: int, proofs: tuple[Proof, ...]) -> int:
        known = self._proven[material].items()
        return max((bound for at, (bound, by) in known if at >= limit and by in proofs), default=0)
