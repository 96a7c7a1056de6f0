"""Mitred jobs: known cases, brute force, and the blade's own path."""

from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest

from solver import (
    Cut,
    JobError,
    Material,
    MethodError,
    Plan,
    PlanError,
    Step,
    Stock,
    Turn,
    UncutReason,
    check,
    solve,
)
from tests.solver import blade
from tests.solver.brute_force import best_rank, least_taken
from tests.solver.jobs import job_of, mm, random_job, with_mitres

METHODS = ["integrated", "two-stage", "milp"]
NESTED = {"height": 60, "nest_mitres": True}
ODD_ANGLES = 10, Fraction(45, 2), 37.3, 45, 89.9, 90, 112.5, 135, 170


def mitred(*parts, stock=(6000,), **settings):
    """A part is (length, quantity, left, right)."""
    lines = [(length, quantity, "", "", *angles) for length, quantity, *angles in parts]
    return job_of(lines, stock, **{"kerf": 4, **settings})


def tiny_job(seed):
    job = random_job(seed, least_parts=2, most_parts=3, most_quantity=3)
    return with_mitres(replace(job, settings=replace(job.settings, max_pieces=4)), seed)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("parts", "settings", "bars"),
    [
        # 6 × 996 + 5 × 5.657 is 6,004.
        ([(996, 6, 45, 45)], {}, 2),
        ([(995, 6, 45, 45)], {}, 1),
        # Turned, they pair their mitres: 3 wide cuts and 2 square ones, not 5 wide ones.
        ([(995.8, 6, 45, 90)], {}, 2),
        ([(995.8, 6, 45, 90)], {"turn": True}, 1),
        ([(1030, 12, 45, 45)], {**NESTED, "turn": True}, 2),
        ([(1030, 12, 45, 45)], NESTED, 3),
        ([(1030, 12, 45, 135)], NESTED, 2),
        ([(1030, 12, 45, 135)], {"height": 60, "turn": True}, 3),
        ([(1030, 12, 45, 135)], {"nest_mitres": True, "turn": True}, 3),
        # At 30° a cut is exactly twice as wide, and at 45° an end leans by exactly the height.
        ([(2996, 2, 30, 30)], {}, 1),
        ([(3030, 2, 45, 135)], {**NESTED, "kerf": 0}, 1),
        ([(3030.001, 2, 45, 135)], {**NESTED, "kerf": 0}, 2),
    ],
)
def test_known_cases_get_their_fewest_bars_with_the_proof(parts, settings, bars, method):
    plan = solve(mitred(*parts, **settings), method=method, iterations=30)
    assert (plan.bars, plan.proven_optimal) == (bars, True)


def test_nested_trapezoids_alternate_and_share_their_cuts():
    plan = solve(mitred((1000, 3, 45, 45), **NESTED, turn=True, trim_start=10), iterations=5)
    (step,) = plan.steps
    pieces = plan.layout(step)
    assert step.turns == (Turn.NONE, Turn.UPSIDE_DOWN, Turn.NONE)
    assert [(p.left, p.shares_cut) for p in pieces] == [(45, False), (135, True), (45, True)]
    assert [p.start for p in pieces] == [mm(10), mm(955.657), mm(1901.314)]
    assert plan.rest(step) == mm(6000) - mm(2901.314) - mm(5.657)
    assert plan.cut_length == 3 * mm(940)


def test_without_nesting_no_piece_is_turned_that_need_not_be():
    plan = solve(mitred((900, 6, 45, 90), turn=True), iterations=5)
    assert plan.steps[0].turns == ()
    assert not any(piece.shares_cut for piece in plan.layout(plan.steps[0]))


def test_only_the_material_that_may_be_turned_is():
    job = job_of([(1030, 12, name, "", 45, 45) for name in "AB"], [6000], kerf=4, nest_mitres=True)
    table = [Material("A", mm(60), turn=True), Material("B", mm(60))]
    plan = solve(replace(job, material_table=table), iterations=10)
    assert plan.bars_taken == {("A", 0): 2, ("B", 0): 3}


def test_the_clamp_must_clear_the_last_cut_at_its_angle():
    job = mitred((5895, 1, 90, 45), clamp=100)
    assert solve(job, iterations=5).uncut[0].reason is UncutReason.TOO_LONG
    plan = solve(replace(job, settings=replace(job.settings, turn=True)), iterations=5)
    assert [(piece.left, piece.right) for piece in plan.layout(plan.steps[0])] == [(45, 90)]


@pytest.mark.parametrize("method", METHODS)
def test_a_roll_with_thousands_of_mitred_pieces_is_planned(method):
    parts = (30, 40_001, 45, 45), (25, 9000, 45, 90)
    job = mitred(*parts, stock=[100_000], kerf=1, height=10, nest_mitres=True, turn=True)
    plan = solve(job, method=method, iterations=3)
    assert not plan.uncut
    assert plan.bars <= (11 if method == "integrated" else 16)


@pytest.mark.parametrize(
    ("length", "angles", "crosses"),
    [
        (119.9, (45, 45), True),
        (120, (45, 45), False),
        (119.9, (135, 135), True),
        (59.9, (45, 90), True),
        (60, (45, 135), True),
        (61, (45, 135), False),
        (1, (90, 90), False),
    ],
)
def test_ends_that_would_cross_are_refused_with_their_line(length, angles, crosses):
    parts = (1000, 1, 45, 45), (length, 1, *angles)
    if crosses:
        with pytest.raises(JobError, match=r"Part line 2 .* angles"):
            mitred(*parts, height=60)
    else:
        assert solve(mitred(*parts, **NESTED, kerf=0), iterations=3).bars == 1


@pytest.mark.parametrize("seed", range(120))
def test_tiny_mitred_jobs_get_the_best_plan_there_is(seed):
    job = tiny_job(seed)
    assert solve(job, iterations=150).rank == best_rank(job)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", range(120, 150))
def test_the_bound_is_never_above_the_cheapest_mitred_plan(seed, method):
    job = tiny_job(seed)
    job = replace(job, settings=replace(job.settings, setup_cost=0))
    uncut, cost, *_ = best_rank(job)
    try:
        plan = solve(job, method=method, iterations=15)
    except MethodError as error:
        assert "only room for" in str(error) or "runs short" in str(error)
    else:
        assert plan.rank[0] > uncut or plan.cost_bound <= cost <= plan.cost


@pytest.mark.parametrize("seed", range(60))
def test_pieces_go_on_the_shortest_bar_that_any_arrangement_of_them_fits(seed):
    random = Random(seed)
    parts = [(random.randint(700, 900), 1, *random.choices(ODD_ANGLES, k=2)) for _ in range(4)]
    turn, nest, clamp = random.random() < 0.6, random.random() < 0.7, random.choice([0, 50])
    job = mitred(*parts, height=60, turn=turn, nest_mitres=nest, clamp=clamp)
    needed = least_taken(job.parts, job.settings)
    for length, bars in (needed + mm(0.01), 1), (needed - mm(0.01), 2):
        assert solve(replace(job, stock=[Stock(length)]), iterations=20).bars == bars


@pytest.mark.parametrize("seed", range(80))
def test_no_cut_touches_a_piece(seed):
    job = random_job(seed, most_parts=25, most_quantity=8)
    job = with_mitres(job, seed, ODD_ANGLES) if seed % 2 else with_mitres(job, seed)
    plan = solve(job, seed=seed, iterations=6)
    assert [fault for step in plan.steps for fault in blade.faults(plan, step)] == []
    assert plan.scrap_length >= 0


class Squeezed(Plan):
    """Lays its last piece a hundredth of a millimetre too close."""

    def layout(self, step):
        *others, last = super().layout(step)
        return *others, replace(last, start=last.start - mm(0.01), end=last.end - mm(0.01))


@pytest.mark.parametrize("angles", [(45, 45), (90, 60), (22.5, 135)])
def test_the_blade_and_the_checker_both_notice_a_piece_that_lies_too_close(angles):
    plan = solve(mitred((1000, 2, *angles), **NESTED, turn=True), iterations=3)
    squeezed = Squeezed(plan.job, plan.steps)
    assert "a cut or another piece runs into a piece" in blade.faults(squeezed, plan.steps[0])
    with pytest.raises(PlanError, match="a cut runs into a piece"):
        check(squeezed)


@pytest.mark.parametrize(
    ("settings", "turns", "fault"),
    [
        ({}, (), "does not fit"),
        (NESTED, (Turn.NONE, Turn.UPSIDE_DOWN), "may not be turned"),
        ({**NESTED, "turn": True}, (Turn.NONE, Turn.END_FOR_END), "does not fit"),
        ({**NESTED, "turn": True}, (Turn.UPSIDE_DOWN,), "may not be turned"),
        ({**NESTED, "turn": True, "clamp": 49}, (Turn.NONE, Turn.UPSIDE_DOWN), "clamp"),
    ],
)
def test_the_checker_refuses_a_wrong_mitred_step(settings, turns, fault):
    job = mitred((3000, 2, 45, 45), **settings)
    with pytest.raises(PlanError, match=fault):
        check(Plan(job, (Step("", 0, 1, (Cut(0, 2),), turns),)))
