from dataclasses import replace
from fractions import Fraction

import pytest

from solver import Cut, Plan, PlanError, Step, Uncut, UncutReason, check, place_name
from tests.solver.jobs import job_of, mm

PARTS = [(600, 2, "X"), (398, 3, "X"), (300, 1, "Y")]
STEPS = (
    Step("X", 0, 2, (Cut(0, 1), Cut(1, 1))),
    Step("X", 0, 1, (Cut(1, 1),)),
    Step("Y", 0, 1, (Cut(2, 1),)),
)


def plan_with(steps=STEPS, stock=(1000,), **settings):
    return Plan(job_of(PARTS, stock, **{"kerf": 2, **settings}), tuple(steps))


def test_a_sound_plan_passes_with_its_figures():
    plan = plan_with(min_offcut=650)
    check(plan)
    assert (plan.bars, plan.cost, plan.setups, plan.open_stacks) == (4, 4000, 3, (2, 1, 1))
    assert [plan.rest(step) for step in plan.steps] == [0, mm(600), mm(698)]
    assert plan.offcuts == {("Y", mm(698)): 1}
    assert [(s.place, s.first, s.last) for s in plan.stacks] == [(0, 0, 0), (1, 0, 1), (0, 2, 2)]


@pytest.mark.parametrize(
    ("plan", "fault"),
    [
        (plan_with(kerf=2.001), "does not fit"),
        (plan_with(trim_end=0.001), "does not fit"),
        (plan_with(max_pieces=1), "too many pieces"),
        (plan_with(max_stacks=1), "needs 2 stacks"),
        (plan_with(stock=[(1000, 2)]), "more bars"),
        (plan_with(STEPS[:2]), "line 3 gets 0 of its 1"),
        (plan_with([*STEPS, STEPS[1]]), "line 2 gets 4 of its 3"),
        (plan_with([STEPS[0], Step("X", 0, 1, (Cut(1, 1), Cut(2, 1)))]), "mixes materials"),
        (plan_with([*STEPS, Step("X", 0, 1, ())]), "empty"),
        (plan_with([replace(STEPS[0], stock=1), *STEPS[1:]]), "not in the job"),
        (plan_with([STEPS[0], STEPS[2], STEPS[1]], max_stacks=1), "needs 2 stacks"),
        (replace(plan_with(), cost_bound=Fraction(4001)), "misstates its cost"),
        (replace(plan_with(), uncut=(Uncut(0, 1, UncutReason.TOO_LONG),)), "line 1"),
    ],
)
def test_each_kind_of_fault_is_caught(plan, fault):
    with pytest.raises(PlanError, match=fault):
        check(plan)


def test_places_are_lettered_like_columns():
    assert [place_name(n) for n in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]
