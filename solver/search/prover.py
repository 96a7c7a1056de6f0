"""Settles whether a small block has a better solution, by finding one or proving there is none."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from math import gcd
from threading import Lock

from solver.clock import Clock
from solver.kernels.exhaustion import Exhaustion, is_small
from solver.model.aggregation import Aggregation
from solver.model.bounds import Duals, attainable, fewest_setups
from solver.model.instance import UNLIMITED
from solver.model.solution import PatternRun, Solution, merge_runs
from solver.params import PROOF
from solver.search.beam_params import Cutoffs
from solver.search.block import Block
from solver.search.lower_bound import WHOLE
from solver.status import Proof


class Prover:
    """A question is whether any solution meets some cut-offs. Each try at it gets more nodes."""

    def __init__(self, block: Block, clock: Callable[[], Clock]) -> None:
        self._block, self._clock = block, clock
        self._refuted: list[Cutoffs] = []
        self._tries: dict[Cutoffs, int] = {}
        self._closed: set[Cutoffs] = set()  # given up, or met by a solution that is of no use
        self._masters: set[tuple[int, int, int]] = set()
        self._least_found: dict[int, int] = {}  # by limit, with no thought of urgency
        self._fewest_setups: dict[int, int] = {}
        self._busy = Lock()

    @property
    def has_searched(self) -> bool:
        return bool(self._tries)

    def cost_question(self) -> Cutoffs | None:
        """Whether the block can be cut for less than the cheapest way known."""
        block, cheapest = self._block, self._block.cheapest
        cost = min(cheapest.cost, self._least_found.get(block.limit, cheapest.cost))
        return None if cheapest.unmet else Cutoffs(block.limit, 0, cost - 1)

    def refutes(self, question: Cutoffs) -> bool:
        limit = question.limit
        if limit < max(1, len(self._block.instance.carried)):
            return True
        if limit not in self._fewest_setups:
            self._fewest_setups[limit] = fewest_setups(self._block.instance, limit)
        setups, cost = self._fewest_setups[limit], self._block.lower_bound.under(limit)
        return (
            setups > question.max_setups
            or cost + question.setup_cost * setups > question.max_objective
            or any(_covers(refuted, question) for refuted in self._refuted)
        )

    def may_settle(self, question: Cutoffs) -> bool:
        """Whether it is open, and there is a way to try that nobody is using."""
        if self._busy.locked() or question in self._closed:
            return False
        suits = self._small if _is_on_cost(question) else self._counts_setups
        suits = suits or self._wants_master(question, 0)
        return suits and self._block.instance.rules.all_stock and not self.refutes(question)

    def next_work(self, question: Cutoffs) -> float:
        """The most that `ask` is likely to take, in iterations."""
        tries = self._tries.get(question, 0)
        if self._wants_master(question, tries):
            return PROOF.master_work
        return _nodes(tries) / PROOF.nodes_an_iteration

    def ask(self, question: Cutoffs) -> float:
        """Try once more, if the roots are solved for its limit. Returns the work, in iterations."""
        duals = self._block.lower_bound.root_duals(question.limit)
        if duals is None or not self._busy.acquire(blocking=False):
            return 0.0
        try:
            tries = self._tries.setdefault(question, 0)
            if self._wants_master(question, tries) and self._solve_master(question.limit):
                return PROOF.master_work
            self._tries[question], nodes = tries + 1, _nodes(tries)
            most = PROOF.most_cost_nodes if _is_on_cost(question) else PROOF.most_setups_nodes
            if nodes >= most or not self._small:
                self._closed.add(question)
            if not self._small:
                return 1.0
            return 1 + self._exhaust(question, duals, nodes) / PROOF.nodes_an_iteration
        finally:
            self._busy.release()

    def _wants_master(self, question: Cutoffs, tries: int) -> bool:
        """With one kind of bar, a gap under a limit is the sequence's, which it cannot see."""
        instance = self._block.instance
        one_kind = len(instance.bars) == len(instance.by_material)
        if one_kind and question.limit < len(instance.stacks):
            return False
        return _is_on_cost(question) and (tries == PROOF.tries_before_master or not self._small)

    @cached_property
    def _small(self) -> bool:
        return is_small(self._block.instance)

    @cached_property
    def _counts_setups(self) -> bool:
        """Surplus can save setups, though never stock, and the exhaustive search cuts none."""
        return self._small and not any(i.max_surplus for i in self._block.instance.items.values())

    def _exhaust(self, question: Cutoffs, duals: Duals, nodes: int) -> int:
        """Returns the nodes used."""
        block = self._block
        search = Exhaustion(block.instance, question, duals, nodes, block.halt)
        if found := search.solve():
            self._closed.add(question)
            solution = Solution(block.instance, merge_runs(PatternRun(*run) for run in found))
            least = self._least_found.get(question.limit, solution.cost)
            self._least_found[question.limit] = min(least, solution.cost)
            block.offer_runs(solution.runs)
        elif search.complete and _is_on_cost(question):
            bound = attainable(block.instance.bars.values(), question.max_objective + 1)
            block.lower_bound.prove(WHOLE, question.limit, bound, Proof.EXHAUSTION)
        elif search.complete:
            self._refuted = [*self._refuted, question]
        return int(nodes - search.nodes_left)

    def _solve_master(self, limit: int) -> bool:
        """For one material that may cost too much. False if none is left that the program suits."""
        block, bound = self._block, self._block.lower_bound
        best = block.archive.best(limit, 0)
        if best is None or best.unmet:
            return False
        for material, own in enumerate(best.by_material):
            if block.halt.raised:
                break
            key = material, bound.pattern_limit(material, limit), own.cost
            if key in self._masters or own.cost <= bound.of_material(material, limit):
                continue
            self._masters.add(key)
            if found := self._cheapest_patterns(material, key[1], own):
                others = (run for run in best.runs if run.bar not in own.instance.bars)
                block.offer_runs([*others, *found])
                return True
        return False

    def _cheapest_patterns(self, material: int, limit: int, own: Solution) -> list[PatternRun]:
        """The material's runs by the integer master, each within the limit, in no sequence."""
        block, sub = self._block, replace(own.instance, carried=frozenset())
        costs = [bar.cost for bar in sub.bars.values()]
        root = block.lower_bound.root(material, limit)
        if root is None or max(costs) > PROOF.most_cost_steps * gcd(*costs):
            return []
        aggregation = Aggregation(sub, across_stacks=limit == UNLIMITED)
        merged = aggregation.merged
        if len(merged.items) > PROOF.master_items:
            return []
        cheaper = Cutoffs(limit, 0, own.cost - gcd(*costs))
        listing = Exhaustion(merged, cheaper, root.duals, PROOF.listing_nodes, block.halt)
        if (patterns := listing.patterns(PROOF.master_patterns)) is None:
            return []
        from solver.linear.integer_master import solve_integer_master  # PuLP takes 0.2 s to load

        start = Solution(merged, merge_runs(aggregation.aggregate(own.runs)))
        clock = self._clock().share(PROOF.master_time)
        found, proven = solve_integer_master(start, patterns, clock, PROOF.master_nodes)
        if proven:
            block.lower_bound.prove(material, limit, found.cost, Proof.EXHAUSTION)
        runs = aggregation.disaggregate(found.runs) if found.cost < own.cost else list(own.runs)
        return runs if all(sub.fits(run.bar, run.cuts) for run in runs) else list(own.runs)


def _nodes(tries: int) -> int:
    return int(PROOF.first_nodes * PROOF.nodes_factor**tries)


def _is_on_cost(question: Cutoffs) -> bool:
    return question.setup_cost == 0 and question.max_setups == UNLIMITED


def _covers(wider: Cutoffs, other: Cutoffs) -> bool:
    return (
        wider.setup_cost == other.setup_cost
        and wider.limit >= other.limit
        and wider.max_objective >= other.max_objective
        and wider.max_setups >= other.max_setups
    )
