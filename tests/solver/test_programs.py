"""Column generation, and the two methods that are built on linear programs."""

from dataclasses import replace
from fractions import Fraction
from itertools import permutations, product
from random import Random

import pytest

from solver import MethodError, generate, solve
from solver.clock import Clock
from solver.kernels.instance_data import InstanceData
from solver.kernels.knapsack import Knapsack
from solver.kernels.runtime import Halt
from solver.linear.column_generation import ColumnGeneration
from solver.linear.milp import best_runs
from solver.linear.surplus import remove_surplus
from solver.model.blocks import Blocks
from solver.model.bounds import attainable
from solver.model.instance import Bar
from solver.model.solution import PatternRun, Solution, count_pieces
from solver.search.construction import initial_solution
from tests.solver.brute_force import open_counts, patterns_of
from tests.solver.jobs import job_of, random_job


def small_job(random, parts, most_quantity, **settings):
    lines = [(random.randint(150, 700), random.randint(1, most_quantity)) for _ in range(parts)]
    return job_of(lines, **settings)


@pytest.mark.parametrize("seed", range(40))
def test_the_knapsack_finds_the_best_pattern_and_bounds_it_when_cut_short(seed):
    random = Random(seed)
    job, limit = small_job(random, 5, 4, max_pieces=random.randint(2, 6)), random.randint(1, 4)
    duals = {i: random.uniform(0.8, 1.2) * part.length for i, part in enumerate(job.parts)}
    best = max(
        sum(n * duals[i] for i, n in enumerate(pattern))
        for _, _, pattern, _ in patterns_of(job)
        if sum(map(bool, pattern)) <= limit
    )
    knapsack = Knapsack(InstanceData(Blocks(job).instances[0], limit))
    cuts, value, ceiling = knapsack.best(0, duals, 10**6)
    assert sum(n * duals[i] for i, n in cuts) == pytest.approx(value) == pytest.approx(best)
    assert best <= ceiling <= best * (1 + 1e-9)
    assert knapsack.best(0, duals, 1)[2] >= best


def test_the_bound_is_valid_after_every_round():
    job = generate(9, 1)
    bars, columns = solve(job, iterations=60).bars, ColumnGeneration(Blocks(job).instances[0], 20)
    bounds = []
    for _ in range(40):
        columns.generate(Clock(), 1)
        bounds.append(columns.bound)
    assert bounds == sorted(bounds)
    assert bounds[0] < bounds[-1] == bars


@pytest.mark.parametrize(("bound", "least"), [(0, 0), (1, 4), (8.5, 10), (15, 18), (21, 24)])
def test_a_bound_rises_to_what_whole_bars_can_cost(bound, least):
    assert attainable([Bar(1, 4, 2, 0, 0), Bar(1, 10, None, 0, 1)], bound) == least


@pytest.mark.parametrize("seed", range(40))
def test_shedding_leaves_what_is_ordered_and_opens_no_stack_for_longer(seed):
    random = Random(seed)
    instance = Blocks(small_job(random, 3, 9, surplus=Fraction(seed % 2 * 25))).instances[0]
    kinds = [(0,), (0, 1), (1,), (1, 2), (2,)]
    runs = [
        PatternRun(0, random.randint(5, 9), tuple((item, random.randint(1, 3)) for item in kind))
        for kind in kinds
    ]
    solution = remove_surplus(instance, runs)
    assert all(
        0 <= solution.produced[k] - item.demand <= item.max_surplus
        for k, item in instance.items.items()
    )
    assert solution.peak <= Solution(instance, tuple(runs)).peak


@pytest.mark.parametrize("number", [1, 4, 7, 10])
def test_two_stage_reaches_the_bound_on_generated_jobs(number):
    plan = solve(generate(number, 1), method="two-stage", iterations=200)
    assert plan.proven_optimal


@pytest.mark.parametrize("seed", range(30))
def test_two_stage_plans_any_job(seed):
    job = random_job(seed, most_parts=15, most_quantity=30)
    job = replace(job, settings=replace(job.settings, max_stacks=None))
    plan = solve(job, method="two-stage", iterations=10)
    shortfall = {each.part: each.quantity for each in plan.uncut}
    assert all(plan.pieces[i] + shortfall.get(i, 0) >= p.quantity for i, p in enumerate(job.parts))


def test_two_stage_says_so_when_its_plan_breaks_the_limit():
    with pytest.raises(MethodError, match="needs 2 stacks at once, but there is only room for 1"):
        solve(job_of([(600, 4), (400, 4)], max_stacks=1), method="two-stage")


def papers_objective(runs):
    standing = open_counts([{item for item, _ in run.cuts} for run in runs])
    positions = sum(range(len(runs) + 1))
    return sum(run.repeat for run in runs) + positions + sum(standing), max(standing)


@pytest.mark.parametrize("seed", range(12))
def test_the_integer_program_agrees_with_brute_force(seed):
    random = Random(seed)
    job, limit = small_job(random, 3, 5), random.randint(1, 3)
    instance = Blocks(job).instances[0]
    start = initial_solution(instance, 1, Halt())
    every = [(0, tuple((i, n) for i, n in enumerate(p) if n)) for _, _, p, _ in patterns_of(job)]
    patterns = [(bar, cuts) for bar, _, cuts in start.runs] + random.sample(every, 3)
    patterns = list(dict.fromkeys(patterns))
    feasible = []
    for size in (1, 2, 3):
        for order, repeats in product(
            permutations(patterns, size), product(range(1, 6), repeat=size)
        ):
            runs = [PatternRun(0, n, cuts) for (_, cuts), n in zip(order, repeats, strict=True)]
            made = count_pieces(runs)
            if all(made.get(i, 0) >= part.quantity for i, part in enumerate(job.parts)):
                feasible.append(papers_objective(runs))
    value, peak = papers_objective(best_runs(instance, patterns, limit, start, Clock()))
    assert peak <= limit
    assert value == min(value for value, peak in feasible if peak <= limit)


@pytest.mark.parametrize(
    ("method", "job", "cause"),
    [
        ("milp", job_of([(600, 4)], [(1000, 2)]), "runs short"),
        ("milp", job_of([(100 + i, 2) for i in range(61)]), "too large"),
        ("two-stage", job_of([(100 + i / 4, 2) for i in range(2001)]), "at most 2,000"),
    ],
)
def test_a_job_beyond_a_method_is_refused(method, job, cause):
    with pytest.raises(MethodError, match=cause):
        solve(job, method=method)


@pytest.mark.parametrize("method", ["two-stage", "milp"])
def test_with_no_time_at_all_there_is_still_a_whole_plan(method):
    assert not solve(generate(3, 1), method=method, time_limit=0).uncut
