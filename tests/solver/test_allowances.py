"""Each material is cut with its own kerf, trims and clamp."""

from dataclasses import replace

import pytest

from solver import Material, UncutReason, solve
from tests.solver.jobs import job_of, mm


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
