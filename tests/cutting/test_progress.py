from dataclasses import replace
from fractions import Fraction

import pytest

from cutstack_gui.cutting import (
    BentBar,
    Progress,
    Spoiled,
    WholeStep,
    bars_short,
    check_progress,
    pieces_short,
    position,
)
from solver import Cut, Step
from tests.cutting.plans import small_plan

PLAN = small_plan()


def test_bars_run_through_the_steps_and_stop_at_the_end():
    assert [position(PLAN, bars) for bars in range(4)] == [(0, 0), (0, 1), (1, 0), (2, 0)]
    end = Progress(3)
    assert end.bar_done(PLAN) == end.step_done(PLAN) == end.bend(PLAN) == end


def test_taking_back_undoes_each_mark_in_turn():
    states = [Progress()]
    for change in (
        lambda p: p.bend(PLAN),
        lambda p: p.bar_done(PLAN),
        lambda p: p.spoil(0, 2),
        lambda p: p.step_done(PLAN),
        lambda p: p.spoil(1),
        lambda p: p.bar_done(PLAN),
    ):
        states.append(change(states[-1]))
    assert [state.take_back() for state in states] == [Progress(), *states[:-1]]


def test_a_whole_step_is_taken_back_in_one_go():
    assert Progress().step_done(PLAN).bars == 2
    assert Progress().step_done(PLAN).take_back() == Progress()


def test_surplus_covers_spoiled_pieces_as_far_as_it_goes():
    plan = small_plan(surplus=Fraction(50))
    plan = replace(plan, steps=(*plan.steps, Step("Alu", 0, 1, (Cut(2, 1),))))
    assert pieces_short(plan, Progress(3).spoil(2)) == {}
    assert pieces_short(plan, Progress(3).spoil(2).spoil(2, 2).spoil(0)) == {2: 2, 0: 1}


@pytest.mark.parametrize(("on_hand", "short"), [(None, {}), (5, {}), (4, {("Alu", 0): 1})])
def test_bent_bars_leave_the_plan_short_only_beyond_the_spare_ones(on_hand, short):
    plan = small_plan(on_hand)
    assert bars_short(plan, Progress().bend(plan).step_done(plan).bend(plan)) == short


@pytest.mark.parametrize(
    "progress",
    [
        Progress(4),
        Progress(1, (Spoiled(1, 3, 1),)),
        Progress(1, (Spoiled(1, 0, 4),)),
        Progress(1, (Spoiled(2, 0, 1),)),
        Progress(3, (BentBar(3),)),
        Progress(2, (BentBar(1), WholeStep(2, 2))),
    ],
)
def test_marks_that_cannot_belong_to_the_plan_are_refused(progress):
    with pytest.raises(ValueError, match="does not match"):
        check_progress(PLAN, progress)


def test_marks_need_a_plan():
    check_progress(None, Progress())
    with pytest.raises(ValueError, match="does not match"):
        check_progress(None, Progress(1))
