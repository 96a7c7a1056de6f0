"""The methods and the plan take a material's kerf and trims from one place."""

import pytest

from solver import UncutReason, solve
from solver.allowances import Allowances
from tests.solver.jobs import job_of, mm

BY_MATERIAL = {"X": Allowances(0, 0, 0, None), "Y": Allowances(mm(10), mm(20), mm(5), mm(400))}


@pytest.mark.parametrize("method", ["integrated", "two-stage", "milp"])
def test_each_material_is_planned_with_its_own_allowances(method, monkeypatch):
    for module in ("solver.model.blocks", "solver.plan"):
        monkeypatch.setattr(f"{module}.allowances", lambda job, material: BY_MATERIAL[material])
    # One customer order puts both materials into one block.
    parts = [(500, 4, "X", "A"), (500, 4, "Y", "A"), (990, 1, "Y", "A")]
    plan = solve(job_of(parts, stack_by="order"), method=method, iterations=20)
    assert plan.bars_taken == {("X", 0): 2, ("Y", 0): 4}
    assert plan.proven_optimal
    assert plan.offcuts == {("Y", mm(465)): 4}
    assert [(each.part, each.reason) for each in plan.uncut] == [(2, UncutReason.TOO_LONG)]
