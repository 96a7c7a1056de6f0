"""Seeded jobs with every feature, held against brute force and against the checker."""

from dataclasses import replace
from random import Random

import pytest

from solver import MethodError, OpenStack, Underway, check, solve, tradeoff
from tests.solver.brute_force import best_rank, least
from tests.solver.jobs import random_job


def tiny_job(seed):
    return random_job(seed, least_parts=2, most_parts=4, most_quantity=3)


def half_cut(job, seed):
    """With some pieces made and as many stacks standing as there is room for."""
    random = Random(seed)
    made = tuple(random.randrange(part.quantity) for part in job.parts)
    stacks = sorted(set(job.stack_of))
    standing = random.sample(stacks, min(len(stacks), job.settings.max_stacks or 5))
    return replace(job, underway=Underway(made, (), tuple(map(OpenStack, standing, range(9)))))


@pytest.mark.parametrize("seed", range(150))
def test_tiny_jobs_get_the_best_plan_there_is(seed):
    job = tiny_job(seed)
    assert solve(job, iterations=150).rank == best_rank(job)


@pytest.mark.parametrize("method", ["integrated", "two-stage", "milp"])
@pytest.mark.parametrize("seed", range(150, 190))
def test_the_bound_is_never_above_the_cheapest_plan(seed, method):
    job = tiny_job(seed)
    job = replace(job, settings=replace(job.settings, setup_cost=0))
    uncut, cost, *_ = best_rank(job)
    try:
        plan = solve(job, method=method, iterations=8)
    except MethodError as error:
        assert "only room for" in str(error) or (uncut and "runs short" in str(error))
    else:
        assert plan.rank[0] > uncut or plan.cost_bound <= cost <= plan.cost


@pytest.mark.parametrize("seed", range(200, 230))
def test_the_front_holds_the_cheapest_plan_for_each_number_of_stacks(seed):
    job = tiny_job(seed)
    job = replace(job, settings=replace(job.settings, setup_cost=0, max_stacks=None))
    front = tradeoff(job, iterations=200)
    for limit in range(1, len(job.parts) + 1):
        within = [plan for plan in front if plan.peak_stacks <= limit]
        assert min((*plan.rank[:2], plan.setups) for plan in within) == least(job, limit)


@pytest.mark.parametrize("seed", range(100))
def test_any_job_gets_a_sound_plan(seed):
    job = random_job(seed, most_parts=30, most_quantity=[1, 5, 60, 3000][seed % 4])
    job = half_cut(job, seed) if seed % 3 == 0 else job
    plan = solve(job, seed=seed, iterations=12)
    check(plan)
    assert plan.rank <= solve(job, seed=seed, iterations=1).rank


@pytest.mark.parametrize("seed", range(16))
def test_any_large_job_gets_a_sound_plan(seed):
    job = random_job(seed, least_parts=270, most_parts=400, most_quantity=[2, 40][seed % 2])
    job = half_cut(job, seed) if seed % 3 == 0 else job
    plan = solve(job, seed=seed, iterations=4)
    check(plan)
    endless = [line for line in job.stock if line.count is None and line.material is None]
    room = max((line.length for line in endless), default=0)
    room -= job.settings.trim_start + job.settings.trim_end
    assert all(job.parts[each.part].length > room for each in plan.uncut)
