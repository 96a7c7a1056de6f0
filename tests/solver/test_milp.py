"""Teixeira and Poldi's method: its objective, its program and its columns."""

from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import permutations, product
from math import inf
from random import Random

import pytest

from solver import Cut, PaperObjective, Plan, Step, generate, solve
from solver.clock import Clock
from solver.kernels.runtime import Halt
from solver.linear import paper_search
from solver.linear.paper_columns import every_pattern, exchanges
from solver.linear.paper_master import RunMaster
from solver.linear.paper_pricing import Worth, best_runs
from solver.linear.paper_program import PaperProgram, free_column, objective, pinned_column
from solver.linear.paper_search import PaperSearch
from solver.model.blocks import Blocks
from solver.model.instance import UNLIMITED
from solver.model.solution import PatternRun, Solution
from solver.params import MILP
from solver.search.construction import initial_solution
from solver.search.segments import one_segment
from tests.solver.brute_force import patterns_of
from tests.solver.jobs import half_cut, job_of, random_job, with_mitres


def with_settings(job, **settings):
    return replace(job, settings=replace(job.settings, **settings))


def first_solution(job, limit=UNLIMITED):
    return initial_solution(Blocks(job, for_program=True).instances[0], limit, Halt())


def least_objective(job):
    """By trying every sequence of steps. A stack that is complete may be taken away, for good."""
    parts, saw = range(len(job.parts)), job.settings
    costliest = max(job.bar_cost(k) for k, line in enumerate(job.stock) if line.count != 0)
    extra = [job.allowed(i) - job.needed(i) for i in parts]

    @cache
    def finish(allowed, taken, standing, position):
        if all(allowed[i] <= extra[i] for i in parts):
            return 0
        best = inf
        for stack in standing:
            members = [i for i in parts if job.stack_of[i] == stack]
            if all(allowed[i] <= extra[i] for i in members):
                cleared = tuple(0 if i in members else allowed[i] for i in parts)
                best = min(best, finish(cleared, taken, standing - {stack}, position))
        for _, line, pattern, _ in patterns_of(job):
            stacks = standing | {job.stack_of[i] for i in parts if pattern[i]}
            most = min(allowed[i] // pattern[i] for i in parts if pattern[i])
            if (on_hand := job.stock[line].count) is not None:
                most = min(most, on_hand - taken.count(line))
            for repeat in range(1, most + 1 if len(stacks) <= (saw.max_stacks or inf) else 0):
                left = tuple(allowed[i] - repeat * pattern[i] for i in parts)
                more = () if on_hand is None else (line,) * repeat
                cost = (repeat * job.bar_cost(line) + saw.setup_cost) / costliest
                after = finish(left, tuple(sorted(taken + more)), stacks, position + 1)
                best = min(best, cost + position + len(stacks) + after)
        return best

    standing = frozenset(job.stack_of[stack.part] for stack in job.underway.open_stacks)
    return finish(tuple(map(job.allowed, parts)), (), standing, 1)


def tiny_job(seed):
    """All of its pieces fit all of its bars, of which there are enough."""
    random = Random(seed)
    parts = [
        (random.randint(180, 650), random.randint(1, 5), "", random.choice("AB")) for _ in range(3)
    ]
    others = [(700, random.choice([None, 1, 2]), Fraction(random.choice([450, 700])))]
    job = job_of(
        parts,
        [1000, *others[: seed % 2]],
        kerf=3,
        max_stacks=random.choice([None, 1, 2]),
        stack_by=random.choice(["part", "part", "order"]),
        max_pieces=random.choice([None, None, 2]),
        surplus=Fraction(random.choice([0, 0, 50])),
        setup_cost=Fraction(random.choice([0, 0, 1500])),
    )
    return half_cut(job, seed) if seed % 5 == 0 else job


def test_the_objective_of_a_plan_has_three_terms():
    stock = [(1000, None, Fraction(8)), (2000, 0, Fraction(99)), (2000, None, Fraction(99), "Oak")]
    job = job_of([(300, 4), (200, 3), (100, 2)], stock, setup_cost=Fraction(2))
    patterns = [(0, 1), (2,), (0, 1), (1,)]
    steps = tuple(Step("", 0, 2, tuple(Cut(part, 1) for part in each)) for each in patterns)
    terms = Plan(job, steps).paper_objective
    # The first two stacks wait while the third is cut. Bars that it cannot take set no price.
    assert terms == PaperObjective(8 + 1, 1 + 2 + 3 + 4, 2 + 3 + 2 + 1)
    assert terms.total == 27


@pytest.mark.parametrize("seed", range(20))
def test_tiny_jobs_get_the_least_objective_there_is(seed):
    job = tiny_job(seed)
    assert solve(job, method="milp", iterations=5).paper_objective.total == least_objective(job)


@pytest.mark.parametrize("seed", range(30, 42))
def test_the_program_alone_gets_there_from_one_stack_at_a_time_and_proves_it(seed):
    job = tiny_job(seed)
    start = first_solution(job, max(1, len(job.underway.open_stacks)))
    search = PaperSearch(start, job.settings.max_stacks or UNLIMITED, seed)
    search.solve_whole(Clock())
    assert search.proven
    assert Fraction(search.value, start.instance.rules.max_bar_cost) == least_objective(job)


@pytest.mark.parametrize("pinned", [False, True])
@pytest.mark.parametrize("seed", range(10))
def test_on_a_segment_the_program_minimises_the_objective_of_the_whole(seed, pinned):
    random = Random(seed)
    lines = [(random.randint(200, 600), random.randint(2, 5)) for _ in range(6)]
    base, limit = first_solution(job_of(lines), 3), 3
    start, end, old = one_segment(base, 2, random)[0]
    own = [(bar, cuts) for bar, _, cuts in old.runs]
    patterns = list(dict.fromkeys(own + every_pattern(old.instance, limit, 1000)))
    columns = [free_column(old.instance, pattern, 2) for pattern in patterns]
    runs = [PatternRun(bar, n, cuts) for bar, cuts, repeats, _ in columns for n in repeats]
    if pinned:
        columns = [pinned_column(run, k) for k, run in enumerate(old.runs)]
        columns += [pinned_column(run, k) for run, k in product(runs, range(2))]

    def value(middle):
        whole = Solution(base.instance, (*base.runs[:start], *middle, *base.runs[end:]))
        exact = whole.produced == {i: quantity for i, (_, quantity) in enumerate(lines)}
        return objective(whole) if exact and whole.peak <= limit else inf

    program = PaperProgram(old.instance, columns, range(base.setups - 1, base.setups + 1), limit)
    least = min(map(value, [*permutations(runs, 1), *permutations(runs, 2)]))
    assert value(program.solve(old, Clock(), None)) == least


@pytest.mark.parametrize("seed", range(15))
def test_pricing_finds_the_pattern_that_is_worth_most_at_each_repeat(seed):
    random = Random(seed)
    lines = [(random.randint(120, 500), random.randint(1, 6)) for _ in range(4)]
    job, limit = job_of(lines, surplus=Fraction(seed % 2 * 50)), random.randint(1, 4)
    worths = {i: Worth(random.uniform(0, 9), random.uniform(0, 3)) for i in range(4)}

    def worth(cuts, repeat):
        shares = {i: min(1, n * repeat / job.needed(i)) for i, n in cuts if n}
        if len(shares) > limit or any(n * repeat > job.allowed(i) for i, n in cuts):
            return -inf
        return sum(
            worths[i].demand * share + worths[i].finishing * (1 if share == 1 else 1 / 2) - 1
            for i, share in shares.items()
        )

    runs = best_runs(Blocks(job).instances[0], 0, [1, 2, 3], worths, limit)
    found = {run.repeat: worth(run.cuts, run.repeat) for run in runs}
    for repeat in (1, 2, 3):
        best = max(worth(list(enumerate(each)), repeat) for _, _, each, _ in patterns_of(job))
        assert found.get(repeat, 0) == pytest.approx(max(0, best), abs=1e-4)


def test_the_master_prices_the_run_that_saves_patterns_although_it_wastes_stock():
    start = first_solution(job_of([(300, 3), (250, 3), (200, 3)]), 1)
    runs = RunMaster(start, range(1, 4), UNLIMITED).generate([], Random(0), Clock())
    assert runs[0] == PatternRun(0, 3, ((0, 1), (1, 1), (2, 1)))


def test_an_exchange_moves_an_item_and_takes_the_fewest_bars():
    instance = Blocks(job_of([(300, 9), (100, 8)], surplus=Fraction(50))).instances[0]
    apart = Solution(instance, (PatternRun(0, 3, ((0, 3),)), PatternRun(0, 1, ((1, 8),))))
    assert set(exchanges(apart, Random(0))) == {*apart.runs, PatternRun(0, 5, ((0, 2), (1, 2)))}


@pytest.mark.parametrize("surplus", [0, 1000])
def test_the_program_improves_on_its_start_with_priced_columns_alone(surplus, monkeypatch):
    monkeypatch.setattr(paper_search, "MILP", replace(MILP, own_patterns_chance=0))
    for source in ("neighbours", "exchanges"):
        monkeypatch.setattr(paper_search, source, lambda *_: [])
    start = first_solution(with_settings(generate(7, 2), surplus=Fraction(surplus)), 1)
    search = PaperSearch(start, UNLIMITED, 0)
    before = search.value
    for _ in range(8):
        search.solve_segment(Clock())
    assert search.value < 0.9 * before


@pytest.mark.parametrize("seed", range(10))
def test_any_job_gets_a_whole_plan_and_a_seed_repeats_it(seed):
    job = random_job(seed, least_parts=4, most_parts=8, most_quantity=12)
    job = with_mitres(job, seed) if seed % 2 else job
    job = half_cut(job, seed) if seed % 3 == 0 else job
    if any(each.reason == "stock-used-up" for each in solve(job, time_limit=0).uncut):
        job = replace(job, stock=[replace(line, count=None) for line in job.stock])
    plan = solve(job, method="milp", iterations=3, seed=seed)
    assert all(each.reason != "stock-used-up" for each in plan.uncut)
    assert plan.cost_bound <= plan.cost
    if seed < 4:
        assert solve(job, method="milp", iterations=3, seed=seed) == plan
