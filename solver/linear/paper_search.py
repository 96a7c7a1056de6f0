"""Lowers the paper's objective for one block: beam searches for a start, and then its program."""

from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import replace
from random import Random

from solver.clock import Clock
from solver.kernels.runtime import Halt
from solver.linear.paper_columns import every_pattern, exchanges, neighbours, trimmed
from solver.linear.paper_master import RunMaster
from solver.linear.paper_program import (
    Column,
    PaperProgram,
    free_column,
    most_positions,
    objective,
    pinned_column,
)
from solver.linear.surplus import remove_surplus
from solver.model.bounds import length_duals
from solver.model.instance import Pattern
from solver.model.solution import PatternRun, Solution
from solver.params import LNS, MILP, Range
from solver.search.beam_params import (
    BeamParams,
    Cutoffs,
    Target,
    draw_extras,
    draw_params,
    log_uniform,
)
from solver.search.construction import LEFT_UNCUT, beam_search, solution_of
from solver.search.segments import Segment, one_segment, shuffled


class PaperSearch:
    """`best` always keeps every rule. `rounds` and `columns` are those of its pricing.

    `iterations` counts the programs on segments, `idle_searches` the beam searches since a gain.
    """

    def __init__(self, start: Solution, limit: int, seed: int) -> None:
        self.instance, self.limit = start.instance, limit
        self.best = self._incumbent = remove_surplus(self.instance, start.runs)
        self.value = objective(self.best)
        self.duals = [length_duals(self.instance)]
        self.proven = False
        self.iterations = self.rounds = self.columns = 0
        self._searches = self._improved_at = self.idle_searches = 0
        self._pool: deque[PatternRun] = deque(maxlen=MILP.pool_runs)
        self._random = Random(seed)

    @property
    def finished(self) -> bool:
        patience = MILP.patience.at(len(self.instance.items))
        return self.proven or self.iterations - self._improved_at > patience

    def search_beam(self, halt: Halt) -> None:
        """On the whole block at first, and later on segments, with a setup cost for positions."""
        random, rules = self._random, self.instance.rules
        self._searches += 1
        self.idle_searches += 1
        whole = random.random() < MILP.restart_decay / (MILP.restart_decay + self._searches)
        base, segment = self._segment(None if whole else MILP.beam_runs)
        old = segment.old
        in_bars = (base.setups + MILP.stacks_a_setup) * log_uniform(random, *MILP.setup_factor)
        setup_cost = rules.setup_cost + round(in_bars * rules.max_bar_cost)
        # The beam search does not count open stacks, but a low peak keeps their sum low too.
        limit = min(self.limit, random.choice([base.peak, base.peak + 1, self.limit]))
        most = old.cost + setup_cost * (old.setups + MILP.spare_setups)
        params = self._beam_params(old, setup_cost / rules.max_bar_cost)
        runs = beam_search(old.instance, Cutoffs(limit, setup_cost, most), params, halt)
        if runs and all(run.bar != LEFT_UNCUT for run in runs):
            self._pool += runs
            self._offer(_spliced(base, segment, solution_of(old.instance, runs).runs))

    def solve_whole(self, clock: Clock) -> None:
        """The program over all patterns there are, if they are few. It may prove `best` best."""
        positions = range(1, most_positions(self.best) + 1)
        patterns = every_pattern(self.instance, self.limit, MILP.whole_placements // len(positions))
        if patterns is not None and not clock.expired:
            self.columns += len(patterns)
            columns = _free_columns(self.best, patterns, positions)
            program = PaperProgram(self.instance, columns, positions, self.limit)
            runs = program.solve(self.best, clock, MILP.whole_nodes)
            self.proven = self._offer(runs) and program.proven

    def solve_segment(self, clock: Clock) -> None:
        """The program on a few positions, over columns that are generated for them."""
        self.iterations += 1
        random, loose = self._random, any(item.max_surplus for item in self.instance.items.values())
        if random.random() < MILP.own_patterns_chance:
            base, segment = self._segment(MILP.own_patterns_runs)
            positions = _positions(base, segment, spare=0)
            columns = _free_columns(segment.old, [], positions)
        elif random.random() < (MILP.pinned_chance_surplus if loose else MILP.pinned_chance):
            base, segment = self._segment(MILP.pinned_runs)
            positions = _positions(base, segment, spare=0)
            columns = self._pinned_columns(segment.old, positions, clock)
        else:
            base, segment = self._segment(MILP.free_runs)
            positions = _positions(base, segment, spare=random.random() < MILP.spare_chance)
            patterns = self._new_patterns(segment.old, positions, clock)
            columns = _free_columns(segment.old, patterns, positions)
        if not clock.expired:
            program = PaperProgram(segment.old.instance, columns, positions, self.limit)
            runs = program.solve(segment.old, clock, MILP.segment_nodes)
            self._offer(_spliced(base, segment, runs))

    def _new_patterns(self, old: Solution, positions: range, clock: Clock) -> list[Pattern]:
        """Some of those with the least reduced cost, and neighbours for the rest."""
        priced = dict.fromkeys(_patterns(self._priced(old, [], positions, clock)))
        patterns = list(priced)[: self._random.randint(0, MILP.new_patterns)]
        return [*patterns, *neighbours(old, self._random)][: MILP.new_patterns]

    def _pinned_columns(self, old: Solution, positions: range, clock: Clock) -> list[Column]:
        """Each has one repeat and one place, so that the program can take many more of them."""
        columns = [pinned_column(run, place) for place, run in enumerate(old.runs)]
        own = [dict(run.cuts).keys() for run in old.runs]
        priced = self._priced(old, exchanges(old, self._random), positions, clock)
        for run in priced[: MILP.pinned_columns]:
            shared = [len(items & dict(run.cuts).keys()) for items in own]
            columns.append(pinned_column(run, shared.index(max(shared))))
        return columns

    def _priced(
        self, old: Solution, known: list[PatternRun], positions: range, clock: Clock
    ) -> list[PatternRun]:
        """Runs that `old` lacks, those of the least reduced cost first."""
        master = RunMaster(old, positions, self.limit)
        pooled = (trimmed(old.instance, run) for run in dict.fromkeys(self._pool))
        runs = master.generate([*known, *filter(None, pooled)], self._random, clock)
        self.rounds, self.columns = self.rounds + master.rounds, self.columns + len(runs)
        return [run for run in runs if run not in old.runs]

    def _segment(self, sizes: Range | None) -> tuple[Solution, Segment]:
        base = shuffled(self._incumbent, self._random)
        size = round(log_uniform(self._random, *sizes)) if sizes else base.setups
        return base, one_segment(base, size, self._random)[0]

    def _beam_params(self, old: Solution, setup_cost: float) -> BeamParams:
        random, rows = self._random, len(old.instance.items) + len(old.instance.bars)
        use_lp = rows <= LNS.max_lp_rows and random.random() < MILP.beam_lp_chance
        duals, target = random.choice(self.duals), Target.SETUPS_AT_SAME_COST
        params = draw_params(random, target, duals, MILP.beam_width, use_lp=use_lp, setup_cost=0)
        reward = setup_cost * log_uniform(random, *MILP.beam_reward)
        params = replace(params, reward=reward, slack_reward=0.0)
        return draw_extras(params, random, self.instance, short=False)

    def _offer(self, runs: Iterable[PatternRun]) -> bool:
        """Judged as it would be handed out. A tie is taken too, since it gives new segments."""
        found = remove_surplus(self.instance, runs)
        value = objective(found)
        if value > self.value or not self._keeps_the_rules(found):
            return False
        self._incumbent = found
        if value < self.value:
            self._improved_at, self.idle_searches = self.iterations, 0
        if (value, *_tie_break(found)) < (self.value, *_tie_break(self.best)):
            self.best, self.value = found, value
        return True

    def _keeps_the_rules(self, found: Solution) -> bool:
        """HiGHS has tolerances, and a mitred bar may need more room with a piece taken out."""
        if found.unmet or found.peak > self.limit:
            return False
        new = set(found.runs).difference(self._incumbent.runs)
        return all(self.instance.fits(bar, cuts) for bar, _, cuts in new)


def _tie_break(solution: Solution) -> tuple[int, ...]:
    return solution.cost, solution.peak, *solution.tie_breakers


def _patterns(runs: Iterable[PatternRun]) -> list[Pattern]:
    return [(bar, cuts) for bar, _, cuts in runs]


def _free_columns(start: Solution, others: list[Pattern], positions: range) -> list[Column]:
    patterns = dict.fromkeys([*_patterns(start.runs), *others])
    return [free_column(start.instance, pattern, len(positions)) for pattern in patterns]


def _positions(base: Solution, segment: Segment, *, spare: int) -> range:
    """What its runs add to the sum of all positions is the same as if they came last."""
    return range(base.setups - segment.old.setups + 1, base.setups + spare + 1)


def _spliced(base: Solution, segment: Segment, runs: Sequence[PatternRun]) -> list[PatternRun]:
    return [*base.runs[: segment.start], *runs, *base.runs[segment.end :]]
