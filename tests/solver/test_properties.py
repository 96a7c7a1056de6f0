"""Seeded jobs with every feature, held against brute force and against the checker."""

from dataclasses import replace
from itertools import permutations
from operator import le

import pytest

from solver import MethodError, check, solve, tradeoff
from tests.solver import blade
from tests.solver.brute_force import best_rank, least
from tests.solver.jobs import (
    half_cut,
    mm,
    random_job,
    tiny_job,
    with_everything,
)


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


def assert_sound(plan):
    check(plan)
    assert [fault for step in plan.steps for fault in blade.faults(plan, step)] == []
    endless = [line for line in plan.job.stock if line.count is None and line.material is None]
    room = max((line.length for line in endless), default=0) - mm(15)
    assert all(plan.job.parts[each.part].length > room for each in plan.uncut)


@pytest.mark.parametrize("seed", range(120))
def test_all_settings_together_give_a_sound_plan(seed):
    materials = list("ABCDEFG") if seed % 3 == 0 else None
    quantity = [1, 5, 60, 3000][seed % 4]
    job = random_job(seed, most_parts=30, most_quantity=quantity, materials=materials)
    job = with_everything(job, seed)
    plan = solve(job, seed=seed, iterations=12)
    assert_sound(plan)
    assert plan.rank[:2] <= solve(job, seed=seed, iterations=1).rank[:2]


@pytest.mark.parametrize("seed", range(120, 160))
def test_all_settings_together_give_a_sound_front(seed):
    materials = list("ABCDEFG") if seed % 2 else None
    job = random_job(seed, most_parts=20, most_quantity=9, materials=materials)
    front = tradeoff(with_everything(job, seed), seed=seed, iterations=12)
    for plan in front:
        assert_sound(plan)
    figures = [(plan.cost, plan.setups, plan.peak_stacks, plan.rank[0]) for plan in front]
    for one, other in permutations(figures, 2):
        assert not all(map(le, one, other))


@pytest.mark.parametrize("seed", range(160, 176))
def test_all_settings_together_give_a_sound_plan_for_a_large_job(seed):
    materials = list("ABCDEFG") if seed % 4 == 0 else None
    sizes = {"least_parts": 270, "most_parts": 400, "most_quantity": [2, 40][seed % 2]}
    job = with_everything(random_job(seed, **sizes, materials=materials), seed)
    assert_sound(solve(job, seed=seed, iterations=4))
