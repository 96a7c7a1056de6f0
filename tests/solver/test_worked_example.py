"""The worked example of docs/method.md is true."""

import pytest

from cutstack_gui.assets import document
from solver import MethodError, PaperObjective, solve, tradeoff
from solver.clock import Clock
from solver.linear.column_generation import ColumnGeneration
from solver.model.blocks import Blocks
from tests.solver.brute_force import best_rank
from tests.solver.jobs import MM, job_of

PAGE = document("method.md")
PARTS = [(550, 4), (300, 5), (250, 2), (150, 5)]


@pytest.mark.parametrize("limit", [1, 2, 3])
def test_the_table_holds_the_best_plans(limit):
    job = job_of(PARTS, max_stacks=limit)
    plan = solve(job, iterations=50)
    assert plan.rank == best_rank(job)
    row = f"| {limit} | {plan.bars} | {plan.setups} | {plan.cost_bound / 1000} |"
    assert row in PAGE.read_text(encoding="utf-8")


def test_the_steps_under_two_stacks():
    job = job_of(PARTS, max_stacks=2)
    page, plan = PAGE.read_text(encoding="utf-8"), solve(job, iterations=50)
    for number, step in enumerate(plan.steps, 1):
        cuts = " + ".join(f"{cut.count} × {PARTS[cut.part][0]}" for cut in step.cuts)
        assert f"| {number} | {step.repeat} | {cuts} | {plan.rest(step) // MM} |" in page


def test_the_duals_under_two_stacks():
    columns = ColumnGeneration(Blocks(job_of(PARTS)).instances[0], 2)
    columns.generate(Clock(), 100)
    assert list(columns.duals.items.values()) == pytest.approx([2 / 3, 1 / 3, 1 / 3, 1 / 9])
    assert (columns.value, columns.bound) == (pytest.approx(50 / 9), 6)


def test_two_stage_finds_five_bars_and_cannot_keep_to_two_stacks():
    assert solve(job_of(PARTS), method="two-stage", iterations=50).bars == 5
    with pytest.raises(MethodError, match="only room for 2"):
        solve(job_of(PARTS, max_stacks=2), method="two-stage", iterations=50)


def test_the_front_adds_a_plan_with_fewer_setups():
    front = tradeoff(job_of(PARTS), iterations=200)
    figures = [(plan.peak_stacks, plan.bars, plan.setups) for plan in front]
    assert figures == [(1, 8, 5), (1, 11, 4), (2, 6, 3), (3, 5, 2)]


@pytest.mark.parametrize(("limit", "terms"), [(1, (11, 10, 4)), (2, (6, 6, 5)), (3, (5, 3, 6))])
def test_the_papers_method_gives_bars_for_a_setup_only_with_one_stack(limit, terms):
    plan = solve(job_of(PARTS, max_stacks=limit), method="milp", iterations=5)
    assert plan.paper_objective == PaperObjective(*terms)
