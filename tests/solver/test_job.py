from fractions import Fraction

import pytest

from solver import Job, JobError, OpenStack, Part, Settings, Stock, TakenBars, Underway, solve
from tests.solver.jobs import MM, job_of

PART, BAR = Part("Rail", 500 * MM, 2), Stock(1000 * MM)
TWO_OPEN = Underway(open_stacks=(OpenStack(0, 0), OpenStack(1, 1)))


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Part("", 0, 1), "length"),
        (lambda: Part("", 10**12 + 1, 1), "1 km"),
        (lambda: Part("", 1.5, 1), "length"),
        (lambda: Part("", MM, 0), "quantity"),
        (lambda: Part("", MM, 10**6 + 1), "quantity"),
        (lambda: Stock(MM, -1), "count"),
        (lambda: Stock(MM, cost=Fraction(-1)), "cost"),
        (lambda: Settings(kerf=-1), "kerf"),
        (lambda: Settings(max_stacks=0), "stack"),
        (lambda: Settings(max_pieces=0), "piece"),
        (lambda: Settings(surplus=Fraction(-1)), "surplus"),
        (lambda: Job((), (BAR,)), "no parts"),
        (lambda: Job((PART,) * 50_001, (BAR,)), "50,000"),
        (lambda: Job((PART,), (BAR,), underway=TWO_OPEN), "does not match"),
        (lambda: Job((PART,), (BAR,), underway=Underway(taken=(TakenBars(1, "", 1),))), "match"),
        (lambda: Job((PART, PART), (BAR,), Settings(max_stacks=1), TWO_OPEN), "only room for 1"),
        (lambda: solve(Job((PART,), (BAR,)), iterations=0), "iterations"),
        (lambda: solve(Job((PART,), (BAR,)), time_limit=float("nan")), "time limit"),
    ],
)
def test_bad_values_are_refused_with_their_cause(make, cause):
    with pytest.raises(JobError, match=cause):
        make()


@pytest.mark.parametrize(
    ("stack_by", "stacks"),
    [("part", (0, 1, 2, 3)), ("length", (0, 0, 2, 0)), ("order", (0, 1, 0, 3))],
)
def test_what_shares_a_stack(stack_by, stacks):
    parts = [(500, 1, "X", "A"), (500, 1, "X", ""), (500, 1, "Y", "A"), (500, 1, "X", "")]
    assert job_of(parts, stack_by=stack_by).stack_of == stacks


def test_surplus_is_rounded_down():
    job = job_of([(100, 39), (100, 19)], surplus=Fraction(5))
    assert (job.allowed(0), job.allowed(1)) == (40, 19)
