from dataclasses import replace
from itertools import permutations

import pytest

from solver import OpenStack, Underway, generate, tradeoff
from tests.solver.jobs import job_of


def figures(plans):
    return [(plan.peak_stacks, plan.bars, plan.setups) for plan in plans]


@pytest.mark.parametrize("method", ["integrated", "milp"])
def test_a_second_place_saves_bars(method):
    plans = tradeoff(job_of([(600, 4), (400, 4)]), method=method, iterations=50)
    assert figures(plans) == [(1, 6, 2), (2, 4, 1)]


def test_fewer_setups_are_offered_at_the_price_of_bars():
    assert figures(tradeoff(job_of([(250, 21)]), iterations=50)) == [(1, 6, 2), (1, 7, 1)]


@pytest.mark.parametrize(
    "job",
    [generate(3, 1), job_of([(70 + 23 * i, 4 + i, "XYZ"[i % 3]) for i in range(15)], max_stacks=3)],
)
def test_no_plan_beats_another_and_all_belong_to_the_job(job):
    reports = []
    plans = tradeoff(job, iterations=120, on_progress=reports.append)
    points = figures(plans)
    assert points == sorted(points)
    assert (points[0][0], len({peak for peak, *_ in points}) > 2) == (1, True)
    assert not any(all(map(int.__le__, a, b)) for a, b in permutations(points, 2))
    assert {plan.job for plan in plans} == {job}
    assert reports[-1] == plans


def test_it_starts_at_the_stacks_that_are_already_open():
    underway = Underway(open_stacks=(OpenStack(0, 0), OpenStack(1, 1)))
    job = replace(job_of([(500, 3), (300, 3), (200, 3)]), underway=underway)
    assert [plan.peak_stacks for plan in tradeoff(job, iterations=40)] == [2, 3]


def test_the_two_stage_method_has_one_plan():
    assert figures(tradeoff(job_of([(600, 4), (400, 4)]), method="two-stage")) == [(2, 4, 1)]
