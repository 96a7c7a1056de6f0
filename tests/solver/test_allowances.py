"""The clamp, the material table, and the choice between setups and offcuts."""

from dataclasses import replace

import pytest

from solver import JobError, Material, MethodError, Stock, UncutReason, solve
from tests.solver.brute_force import best_rank
from tests.solver.jobs import for_offcuts, job_of, mm, tiny_job


@pytest.mark.parametrize("method", ["integrated", "two-stage", "milp"])
def test_each_material_is_planned_with_its_own_allowances(method):
    own = Material("Y", kerf=mm(10), trim_start=mm(20), trim_end=mm(5), min_offcut=mm(400))
    # One customer order puts both materials into one block.
    parts = [(500, 4, "X", "A"), (500, 4, "Y", "A"), (990, 1, "Y", "A")]
    job = replace(job_of(parts, stack_by="order"), material_table=[own])
    plan = solve(job, method=method, iterations=20)
    assert plan.bars_taken == {("X", 0): 2, ("Y", 0): 4}
    assert plan.proven_optimal
    assert plan.offcuts == {("Y", mm(465)): 4}
    assert [(each.part, each.reason) for each in plan.uncut] == [(2, UncutReason.TOO_LONG)]


@pytest.mark.parametrize(
    ("clamp", "trim_end", "bars"), [(141, 0, 1), (142, 0, 2), (141, 144, 1), (100, 145, 2)]
)
def test_the_clamp_is_held_after_the_last_cut_and_may_lie_in_the_end_trim(clamp, trim_end, bars):
    job = job_of([(1950, 3)], [6000], kerf=3, clamp=clamp, trim_end=trim_end)
    plan = solve(job, iterations=5)
    assert (plan.bars, plan.proven_optimal) == (bars, True)


def test_the_clamp_shortens_no_offcut():
    plan = solve(job_of([(2000, 1)], [6000], kerf=3, clamp=300, min_offcut=3997), iterations=5)
    assert plan.offcuts == {("", mm(3997)): 1}


def test_a_clamp_that_leaves_nothing_is_refused_unless_only_offcuts_are_short():
    with pytest.raises(JobError, match=r"clamp .* stock line 2"):
        job_of([(100, 1)], [3000, 6000], clamp=6000)
    job = replace(job_of([(100, 1)], clamp=500), stock=[Stock(mm(400), offcut=True)])
    assert solve(job, iterations=1).uncut[0].reason is UncutReason.TOO_LONG


@pytest.mark.parametrize(
    ("own", "cause"),
    [
        ({"height": 0}, "height"),
        ({"clamp": -1}, "clamp"),
        ({"kerf": 1.5}, "kerf"),
        ({"turn": "no"}, "True or False"),
        ({"weight": 0}, "weight"),
    ],
)
def test_a_material_checks_its_numbers(own, cause):
    with pytest.raises(JobError, match=cause):
        Material("X", **own)


def test_a_material_cannot_be_in_the_table_twice():
    with pytest.raises(JobError, match="has X more than once"):
        replace(job_of([(100, 1)]), material_table=[Material("X"), Material("X", kerf=1)])


@pytest.mark.parametrize(
    ("prefer", "setups", "longest"), [("setups", 1, 434), ("offcuts", 2, 2711)]
)
def test_at_equal_cost_the_preference_decides(prefer, setups, longest):
    job = job_of([(250, 220)], [6000], kerf=3, min_offcut=500, prefer=prefer)
    plan = solve(job, iterations=20)
    assert (plan.bars, plan.setups, max(map(plan.rest, plan.steps))) == (10, setups, mm(longest))


@pytest.mark.parametrize("method", ["two-stage", "milp"])
def test_the_other_methods_say_that_they_cannot_prefer_offcuts(method):
    with pytest.raises(MethodError, match="cannot prefer longer offcuts"):
        solve(for_offcuts(job_of([(250, 2)])), method=method)


@pytest.mark.parametrize("seed", range(80))
def test_tiny_jobs_get_the_longest_offcuts_there_are(seed):
    job = for_offcuts(tiny_job(seed))
    job = replace(job, settings=replace(job.settings, clamp=mm(seed % 3 * 8)))
    assert solve(job, iterations=200).rank == best_rank(job)
