"""Pricing, the two masters, and the dives."""

from random import Random

import pytest

from solver import Proof, check, generate, solve
from solver.clock import Clock
from solver.kernels.instance_data import InstanceData
from solver.kernels.pricing import Pricing
from solver.kernels.runtime import Halt
from solver.linear.highs import Program
from solver.linear.root_lp import solve_root_lp
from solver.model.aggregation import Aggregation
from solver.model.blocks import Blocks
from solver.model.bounds import Duals, length_duals
from solver.model.instance import UNLIMITED
from solver.model.solution import Solution
from solver.search.dives import dive
from tests.solver.brute_force import patterns_of
from tests.solver.jobs import job_of, last_status


def instance_of(job):
    (instance,) = Blocks(job).instances
    return instance


def many_small_pieces(random, step):
    """So many fit a bar that the plain search gives way to the table. A fine `step` rounds it."""
    lines = [(random.randint(90 * step, 330 * step) / step, random.randint(1, 2)) for _ in range(9)]
    return job_of(lines, max_pieces=random.choice([None, 4]))


@pytest.mark.parametrize("seed", range(12))
def test_pricing_leaves_feasible_duals_and_finds_a_column_while_there_is_one(seed):
    random = Random(seed)
    job, limit = many_small_pieces(random, [1, 1000][seed % 2]), random.choice([2, 3, 9])
    patterns = [counts for _, _, counts, _ in patterns_of(job) if sum(map(bool, counts)) <= limit]
    instance = instance_of(job)
    pricing = Pricing(InstanceData(instance, limit), length_duals(instance), 10**6)

    def best_value(duals):
        return max(sum(n * duals[i] for i, n in enumerate(counts)) for counts in patterns)

    for most in (0.99, 1.001, 1.3):
        duals = {i: random.uniform(0.99, 1) * part.length for i, part in enumerate(job.parts)}
        scale = most / best_value(duals)
        duals = {i: scale * dual for i, dual in duals.items()}
        columns = pricing.columns_for(Duals(duals, {}))
        assert bool(columns) == (most > 1)
        for _, cuts in columns:
            assert tuple(dict(cuts).get(i, 0) for i in duals) in patterns
            assert sum(n * duals[i] for i, n in cuts) > 1
        assert best_value(pricing.best_duals()[0]) <= 1 + 1e-9


@pytest.mark.parametrize("seed", range(12))
def test_the_root_bound_is_the_linear_program_over_all_patterns_rounded_up(seed):
    random = Random(seed)
    lines = [(random.randint(210, 720), random.randint(1, 3)) for _ in range(6)]
    job, limit = job_of(lines), random.choice([1, 2, UNLIMITED])
    program = Program()
    patterns = [counts for _, _, counts, _ in patterns_of(job) if sum(map(bool, counts)) <= limit]
    variables = [program.variable(1) for _ in patterns]
    for i, (_, quantity) in enumerate(lines):
        program.row([(x, p[i]) for x, p in zip(variables, patterns, strict=True)], ">=", quantity)
    optimum = program.load().solve_linear(Clock())[0]
    bound = solve_root_lp(instance_of(job), limit, Halt()).bound
    assert optimum - 1e-6 <= bound < optimum + 1 - 1e-6


@pytest.mark.parametrize("limit", [1, 2, 3, 6, UNLIMITED])
@pytest.mark.parametrize("number", [1, 8, 9])
def test_a_dive_cuts_the_order_exactly_and_keeps_the_limit(number, limit):
    instance = instance_of(generate(number, 2))
    found = dive(Aggregation(instance), limit, Random(number), Halt())
    solution = Solution(instance, tuple(found.runs))
    assert solution.produced == {key: item.demand for key, item in instance.items.items()}
    assert solution.peak <= limit
    assert all(instance.fits(run.bar, run.cuts) for run in solution.runs)


def triplets(bars, seed):
    """Three pieces fill each bar exactly, so a single wrong pattern costs a bar."""
    random, lengths = Random(seed), []
    for _ in range(bars):
        first = random.randint(380, 490)
        second = random.randint(250, (1000 - first) // 2)
        lengths += [first, second, 1000 - first - second]
    return [(length, 1) for length in lengths]


@pytest.mark.parametrize("limit", [None, 3])
@pytest.mark.parametrize("seed", range(3))
def test_bars_that_were_cut_in_three_are_put_together_again(seed, limit):
    plan, status = last_status(job_of(triplets(40, seed), max_stacks=limit), iterations=40)
    assert (plan.bars, plan.proven_optimal) == (40, True)
    assert status.patterns >= status.rounds > 0


def test_a_material_too_large_for_the_dense_master_gets_its_bound_and_reaches_it():
    random = Random(1)
    lines = [(random.randint(9000, 48000) / 10, random.randint(1, 9)) for _ in range(450)]
    plan, status = last_status(job_of(lines, [6000], kerf=3), iterations=1)
    assert status.proofs == (Proof.LINEAR_PROGRAM,)
    check(plan)


@pytest.mark.parametrize("seed", range(4))
def test_more_room_and_looser_rules_give_no_dearer_plan(seed):
    random = Random(seed)
    lines = [(random.randint(700, 3400), random.randint(1, 12), f"M{i % 4}") for i in range(36)]
    ladder = [
        {"max_stacks": 2, "max_pieces": 3},
        {"max_stacks": 2},
        {"max_stacks": 4},
        {"max_stacks": 4, "surplus": 10},
        {"surplus": 10},
    ]
    costs = [solve(job_of(lines, [6000], **rules), iterations=40).cost for rules in ladder]
    assert costs == sorted(costs, reverse=True)
    assert costs[0] > costs[-1]
