"""Shares one block's time between column generation, dives, proofs and the neighbourhood search."""

from collections import Counter
from collections.abc import Callable, Iterable
from enum import Enum, auto
from math import inf, sqrt
from random import Random
from time import monotonic

from solver.clock import Clock
from solver.model.solution import Solution
from solver.params import PORTFOLIO
from solver.search.beam_params import Cutoffs, Target
from solver.search.block import Block
from solver.search.diver import Diver
from solver.search.lns import InParallel, Lns
from solver.search.prover import Prover


class Tool(Enum):
    LNS_ON_COST = auto()
    LNS = auto()  # on anything else
    FREE_DIVE = auto()
    SEQUENCED_DIVE = auto()
    PROOF = auto()


class Portfolio:
    """`clock` gives the time that a program may take. Unless `timed`, a seed must repeat."""

    def __init__(
        self, block: Block, pool: InParallel, clock: Callable[[], Clock], *, timed: bool
    ) -> None:
        self.block, self._clock, self._timed = block, clock, timed
        self.prover, self._lns, self._diver = Prover(block, clock), Lns(block, pool), Diver(block)
        self._spent = dict.fromkeys(Tool, 0.0)
        self._gains: Counter[Tool] = Counter()

    @property
    def rounds(self) -> int:
        return self.block.lower_bound.rounds + self._diver.rounds

    @property
    def patterns(self) -> int:
        return self.block.lower_bound.patterns + self._diver.patterns

    def start(self, random: Random) -> None:
        """Generate columns, dive if there is no limit to keep, and try for a quick proof."""
        block = self.block
        if block.cost_proven:
            return
        block.tighten_bound(block.limit)
        free = self._diver.is_free(block.limit)
        share = PORTFOLIO.sparse_time if free else PORTFOLIO.sparse_time_under_limit
        self._diver.solve_sparse(random, lambda: self._clock().share(share), rounding=free)
        if free:
            self._first_dives(random)
        while self.prove([self.prover.cost_question()]):
            pass

    def prove(self, questions: Iterable[Cutoffs | None]) -> bool:
        """Work on the first that may be settled, if it is the prover's turn."""
        others = sum(self._spent.values()) - self._spent[Tool.PROOF]
        allowed = PORTFOLIO.proof_time * others + self._scaled(PORTFOLIO.proof_advance)
        if self._spent[Tool.PROOF] > allowed:
            return False
        question = next((q for q in questions if q and self.prover.may_settle(q)), None)
        if question is None or self._scaled(self.prover.next_work(question)) > allowed:
            return False
        started, block = monotonic(), self.block
        rooted = block.tighten_bound(question.limit)
        work = 0.0 if self.prover.refutes(question) else self.prover.ask(question)
        self._charge(Tool.PROOF, started, work + rooted)
        return bool(work or rooted)

    def lower_cost(self, random: Random, limit: int, max_cost: float = inf) -> None:
        """Within a limit. A solution is of little interest if it costs more than `max_cost`."""
        block, tool = self.block, self._dive_tool(limit)
        roomy = tool is Tool.FREE_DIVE or limit >= PORTFOLIO.least_roomy_limit
        share = PORTFOLIO.roomy_dive_time if roomy else PORTFOLIO.tight_dive_time
        share *= min(PORTFOLIO.most_success, 1 + self._gains[tool])
        share *= PORTFOLIO.setup_cost_dives if block.setup_cost else 1
        due = max(self._spent[tool], 0 if roomy else self._scaled(self._dive_work))
        if due <= share * self._spent[Tool.LNS_ON_COST] and self._dives_for(limit, max_cost):
            block.iterations += 1
            self._dive(random, limit, max_cost)
        else:
            self.iterate(random, self._lns_limit(random, limit), Target.COST)

    def iterate(
        self, random: Random, limit: int, target: Target, start: Solution | None = None
    ) -> None:
        started = monotonic()
        self._lns.iterate(random, limit, target, start)
        self._charge(Tool.LNS_ON_COST if target is Target.COST else Tool.LNS, started, 1.0)

    def _first_dives(self, random: Random) -> None:
        """A free dive opens stacks without a thought, so one with plenty of room comes first."""
        block = self.block
        stacks, limits = len(block.instance.stacks), [block.limit]
        lengths = len({(item.material, item.weight) for item in block.instance.items.values()})
        if lengths > PORTFOLIO.mostly_distinct * stacks and stacks > PORTFOLIO.least_roomy_limit:
            limits.insert(0, round(PORTFOLIO.roomy_limit * sqrt(stacks)))
        for limit in limits:
            if not block.cost_proven and self._dives_for(limit, inf):
                self._dive(random, limit, inf)

    def _lns_limit(self, random: Random, limit: int) -> int:
        """On a large block, the beam search often does better with less room than it may use."""
        block, instance = self.block, self.block.instance
        fewer = len(instance.carried) + len(instance.rules.waiting) + PORTFOLIO.tight_limit
        if not block.large or limit < block.limit or limit <= fewer:
            return limit
        chance = PORTFOLIO.tight_chance[block.least_peak <= fewer]
        return fewer if random.random() < chance else limit

    @property
    def _dive_work(self) -> float:
        return 1 + (len(self.block.instance.items) / PORTFOLIO.dive_work_items) ** 2

    def _scaled(self, work: float) -> float:
        """From iterations to the unit of `_spent`."""
        return work * PORTFOLIO.iteration_seconds if self._timed else work

    def _dive_tool(self, limit: int) -> Tool:
        return Tool.FREE_DIVE if self._diver.is_free(limit) else Tool.SEQUENCED_DIVE

    def _dives_for(self, limit: int, max_cost: float) -> bool:
        block, best = self.block, self.block.archive.best(limit, 0)
        if best and block.at_bound(best, limit):
            return False
        return self._diver.suits(limit) and block.lower_bound.under(limit) <= max_cost

    def _dive(self, random: Random, limit: int, max_cost: float) -> None:
        block, started, tool = self.block, monotonic(), self._dive_tool(limit)
        # Charged in advance, so that another worker does something else meanwhile.
        self._spent[tool] += self._scaled(self._dive_work)
        block.tighten_bound(limit)
        before = block.archive.best(limit, 0)
        if before and not before.unmet:
            max_cost = min(max_cost, before.listed_cost - 1)
        self._diver.dive(random, limit, max_cost)
        after = block.archive.best(limit, 0)
        self._gains[tool] += bool(after and (not before or after.objective() < before.objective()))
        self._spent[tool] -= self._scaled(self._dive_work)
        self._charge(tool, started, self._dive_work)

    def _charge(self, tool: Tool, started: float, work: float) -> None:
        self._spent[tool] += monotonic() - started if self._timed else work
