"""Urgent work first: the sequence, short stock, and stacks that already stand."""

from dataclasses import replace
from datetime import date

import pytest

from solver import Cut, MethodError, OpenStack, Plan, PlanError, Step, Underway, check, solve
from tests.solver.brute_force import best_rank
from tests.solver.jobs import job_of, tiny_job, with_urgency


def urgent(*parts, stock=(6000,), **settings):
    """A part is (length, quantity, priority), and perhaps its material and order."""
    lines = [(n, count, *[*rest, "", ""][:2], 90, 90, rank) for n, count, rank, *rest in parts]
    return job_of(lines, stock, urgent_first=True, **settings)


def standing(job, *parts):
    return replace(job, underway=Underway(open_stacks=tuple(map(OpenStack, parts, range(9)))))


def parts_by_step(plan):
    return [{cut.part for cut in step.cuts} for step in plan.steps]


def test_priority_goes_before_the_date_and_a_blank_comes_last():
    march, may = date(2031, 3, 4), date(2031, 5, 20)
    job = urgent(*[(6000, 1, priority) for priority in (None, None, None, 2, 2, 1)])
    dates = None, may, march, None, may, None
    job = replace(job, parts=[replace(p, due=d) for p, d in zip(job.parts, dates, strict=True)])
    assert parts_by_step(solve(job, iterations=5)) == [{5}, {4}, {3}, {2}, {1}, {0}]


def test_later_work_fills_up_urgent_bars():
    assert solve(urgent((2400, 4, 2), (3500, 4, 1), max_stacks=2), iterations=10).bars == 4


def test_an_order_is_as_urgent_as_its_most_urgent_part():
    parts = (3000, 2, 2, "A", "K1"), (2000, 3, 3, "A", "K2"), (1500, 4, 1, "B", "K2")
    plan = solve(urgent(*parts, stack_by="order", max_stacks=1), iterations=10)
    assert parts_by_step(plan)[-1] == {0}


@pytest.mark.parametrize("limit", [None, 2])
@pytest.mark.parametrize("materials", [2, 30])
def test_materials_take_turns_and_later_pieces_still_fill_their_bars(materials, limit):
    kinds = (3500, 2, 1), (2400, 2, 3), (3000, 2, 2)
    parts = [(*kind, f"M{number}") for number in range(materials) for kind in kinds]
    plan = solve(urgent(*parts, max_stacks=limit), iterations=10)
    assert plan.bars == 3 * materials
    assert [step.repeat for step in plan.steps] == [2] * materials + [1] * materials


@pytest.mark.parametrize("lines", [10, 300])
def test_urgent_work_gets_short_stock_however_well_later_work_would_fill_it(lines):
    first = [(1900 + number % 50, 3, 1) for number in range(lines)]
    later = [(4000 + number % 50, 3, 2) for number in range(lines)]
    plan = solve(urgent(*later, *first, stock=[(6000, lines + 2)], max_stacks=3), iterations=4)
    assert {plan.job.parts[each.part].priority for each in plan.uncut} == {2}


@pytest.mark.parametrize("others", [0, 30])
def test_a_rush_line_takes_a_free_place_at_once(others):
    rest = [(3000, 2, None, f"M{number}") for number in range(others)]
    job = urgent((3000, 40, None, "A"), (2000, 3, 1, "B"), (4000, 3, 1, "B"), *rest, max_stacks=2)
    plan = solve(standing(job, 0), iterations=10)
    # The stack that stands leaves one place, so the two rush lines cannot share bars.
    assert sorted(map(min, parts_by_step(plan)[:2])) == [1, 2]


@pytest.mark.parametrize("others", [0, 30])
def test_on_a_full_floor_the_stack_with_the_least_left_is_cleared_first(others):
    rest = [(3000, 2, None, f"M{number}") for number in range(others)]
    job = urgent(
        (6000, 40, None, "A"), (6000, 2, None, "A"), (2000, 3, 1, "B"), *rest, max_stacks=2
    )
    assert parts_by_step(solve(standing(job, 0, 1), iterations=10))[:2] == [{1}, {2}]


def test_the_checker_lets_a_standing_stack_go_first_only_on_a_full_floor():
    steps = tuple(Step("", 0, 1, (Cut(part, 1),)) for part in (0, 1))
    check(Plan(standing(urgent((900, 1, 2), (900, 1, 1), max_stacks=1), 0), steps))
    for job in urgent((900, 1, 2), (900, 1, 1), max_stacks=2), urgent((900, 1, None), (900, 1, 7)):
        with pytest.raises(PlanError, match="Step 1 comes before more urgent work"):
            check(Plan(standing(job, 0), steps))


@pytest.mark.parametrize("method", ["two-stage", "milp"])
def test_the_other_methods_say_that_they_cannot(method):
    with pytest.raises(MethodError, match=f"{method} method cannot put urgent work first"):
        solve(urgent((900, 1, 2), (900, 1, 1)), method=method)
    assert solve(urgent((900, 1, 1), (900, 1, 1)), method=method).bars == 1


@pytest.mark.parametrize("seed", range(150))
def test_tiny_urgent_jobs_get_the_best_plan_there_is(seed):
    job = with_urgency(tiny_job(seed), seed)
    assert solve(job, iterations=150).rank == best_rank(job)
