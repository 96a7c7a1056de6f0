from dataclasses import replace

import pytest

from cutstack_gui.reports.gains import against, against_practice, less_room
from solver import Cut, OpenStack, Plan, Practice, Step, Uncut, UncutReason, Underway, check, solve
from tests.solver.jobs import job_of


def plan_of(job, *steps, uncut=()):
    """A step is its stock line, its repeat, and then a part for each piece."""
    made = (Step("", line, n, tuple(Cut(part, 1) for part in parts)) for line, n, *parts in steps)
    plan = Plan(job, tuple(made), tuple(Uncut(p, n, UncutReason.STOCK_USED_UP) for p, n in uncut))
    check(plan)
    return plan


def test_losses_are_told_as_plainly_as_gains():
    job = job_of([(600, 2), (400, 2)])
    mixed, apart = plan_of(job, (0, 2, 0, 1)), plan_of(job, (0, 2, 0), (0, 1, 1, 1))
    assert against(mixed, apart, "it") == "Against it: saves 1 bar, 1 setup, but adds 1 stack."
    assert against(apart, mixed, "it") == "Against it: saves 1 stack, but adds 1 bar, 1 setup."
    assert against(apart, apart, "it") == "Against it: no difference."


@pytest.mark.parametrize(
    ("stock", "said"),
    [
        ([1500, 500], "adds 0.5 m of material"),
        ([(1500, None, 8), (500, None, 5)], "saves 2.00 in cost"),
        ([(1500, None, 12), (500, None, 5)], "adds 2.00 in cost"),
        ([1500, (500, 2, 0)], "adds 1.5 m of material"),
        ([1000, 500], "no difference"),
    ],
)
def test_one_long_bar_against_two_short_ones_is_not_a_bar_saved(stock, said):
    job = job_of([(500, 2)], stock)
    long, short = plan_of(job, (0, 1, 0, 0)), plan_of(job, (1, 2, 0))
    assert against(long, short, "it") == f"Against it: {said}."


def test_plans_that_leave_other_pieces_uncut_are_not_compared():
    job = job_of([(600, 1), (700, 1)], [(1000, 1)])
    one, other = plan_of(job, (0, 1, 0), uncut=[(1, 1)]), plan_of(job, (0, 1, 1), uncut=[(0, 1)])
    assert against(one, other, "it") == ""
    resorted = plan_of(replace(job, parts=job.parts[::-1]), (0, 1, 1), uncut=[(0, 1)])
    assert against(one, resorted, "it") == "Against it: no difference."
    assert against(other, resorted, "it") == ""


AS_WELL = "Room for 2 stacks would do as well."
FOR_SETUPS = "Room for 1 stack would cost no more, but add 2 setups."


@pytest.mark.parametrize(
    ("limit", "found", "said"),
    [
        (2, (), []),
        (None, (2, 1), []),
        (4, (), [AS_WELL]),
        (4, (1, 1), ["Room for 1 stack would do as well."]),
        (2, (1, 3), [FOR_SETUPS]),
        (4, (1, 3), [AS_WELL, FOR_SETUPS]),
    ],
)
def test_less_room(limit, found, said):
    plan = plan_of(job_of([(600, 2), (400, 2)], max_stacks=limit), (0, 2, 0, 1))
    assert less_room(plan, *found) == said


def test_no_less_room_is_named_than_the_stacks_that_stand():
    job = job_of([(600, 2), (400, 2)], max_stacks=2)
    job = replace(job, underway=Underway((1, 2), (), (OpenStack(0, 0), OpenStack(1, 1))))
    assert less_room(plan_of(job, (0, 1, 0)), 1, 1) == []


def against_both(parts, max_stacks):
    plan, free = (solve(job_of(parts, max_stacks=n), iterations=5) for n in (max_stacks, None))
    return against_practice(plan, dict.fromkeys(Practice, free))[0]


def test_a_cheaper_practice_is_said_not_to_fit_the_room():
    assert against_both([(400, 1), (300, 1)], 1) == [
        "Against usual practice (too many stacks): saves 1 stack, but adds 1 bar, 1 setup."
    ]


def test_two_practices_that_come_to_the_same_share_a_sentence():
    assert against_both([(400, 1), (300, 1)], 2) == ["Against usual practice: no difference."]
