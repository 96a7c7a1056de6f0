from dataclasses import replace
from fractions import Fraction
from threading import Event

import pytest

from cutstack_gui.reports import urgency_cost as module
from cutstack_gui.reports.urgency_cost import (
    compared,
    solve_and_compare,
    urgency_cost,
    without_urgency,
)
from solver import Job, OpenStack, Part, Stock, Underway, check, solve
from tests.reports.plans import MM, checked
from tests.reports.urgent_jobs import costly_job


def planned(job, **options):
    return solve_and_compare(job, **{"stop": Event(), "iterations": 30} | options)


@pytest.fixture
def searches(monkeypatch):
    """The job and the options of each search."""
    calls = []

    def noting(job, **options):
        calls.append((job, options))
        return solve(job, **options)

    monkeypatch.setattr(module, "solve", noting)
    return calls


def test_the_cost_is_told_in_bars_length_and_money():
    plan = planned(costly_job(cost=Fraction(12)))
    check(plan)
    assert (plan.bars, without_urgency(plan).bars) == (7, 6)
    assert "adds about 1 bar, 1 m of material, 12.00 in cost (16.7%)" in urgency_cost(plan)


def test_comparing_leaves_the_plan_as_solve_makes_it():
    job = costly_job()
    assert planned(job, seed=3).steps == solve(job, iterations=30, seed=3).steps


def test_both_searches_share_the_time_limit(searches, monkeypatch):
    monkeypatch.setattr(module, "monotonic", iter([100, 130]).__next__)
    planned(costly_job(), time_limit=40)
    assert [options["time_limit"] for _, options in searches] == [30, 10]


def test_a_job_in_which_nothing_is_more_urgent_gets_all_of_the_time(searches):
    done = replace(costly_job(), underway=Underway((2, 2, 2)))
    for job in costly_job(urgent_first=False), done:
        assert urgency_cost(planned(job, time_limit=40)) == ""
    assert [options["time_limit"] for _, options in searches] == [40, 40]


def test_a_plan_at_its_bound_needs_no_second_search(searches):
    plan = planned(costly_job(max_stacks=3))
    assert urgency_cost(plan) == "Urgent work first costs no extra material."
    assert len(searches) == 1


def test_a_comparison_that_is_stopped_says_nothing():
    stop = Event()
    plan = planned(costly_job(), stop=stop, on_comparing=lambda _: stop.set())
    assert (plan.bars, urgency_cost(plan)) == (7, "")


def test_the_rest_of_a_job_is_compared_with_the_same_rest():
    underway = Underway((1, 0, 0, 1), (), (OpenStack(0, 0, 1), OpenStack(3, 1, 1)))
    plan = planned(replace(costly_job(), underway=underway))
    other = without_urgency(plan)
    assert other.job == replace(costly_job(urgent_first=False), underway=underway)
    assert (plan.bars, other.bars) == (6, 5)


def test_no_cost_is_negative_and_setups_are_told_apart():
    parts = [Part("A", 500 * MM, 2, priority=1), Part("B", 500 * MM, 2)]
    job = Job(parts, [Stock(1000 * MM)], costly_job().settings)
    mixed = checked(job, [(0, 2, [(0, 1), (1, 1)])])
    apart = checked(job, [(0, 1, [(0, 2)]), (0, 1, [(1, 2)])])
    poor = checked(job, [(0, 2, [(0, 1)]), (0, 2, [(1, 1)])])
    assert urgency_cost(compared(mixed, poor)) == (
        "Against the best plan found without it, urgent work first costs nothing."
    )
    assert urgency_cost(compared(apart, mixed)).endswith("but about 1 setup.")
    assert urgency_cost(compared(poor, mixed)).endswith("2 m of material (100.0%), 1 setup.")
    assert without_urgency(compared(compared(poor, mixed), apart)) is mixed


def test_plans_that_leave_different_parts_uncut_are_not_compared_by_cost():
    parts = [Part("Rush", 600 * MM, 1, priority=1), Part("Long", 1000 * MM, 1)]
    job = Job(parts, [Stock(1000 * MM, 1)], costly_job().settings)
    plan = planned(job)
    assert urgency_cost(plan).startswith("Stock is short, and the more urgent work gets it.")
    other = solve(replace(job, settings=replace(job.settings, urgent_first=False)), iterations=5)
    assert "about 0.4 m more of parts uncut" in urgency_cost(compared(plan, other))


def test_statuses_are_those_of_the_first_search_alone():
    heard = []
    plan = planned(costly_job(), on_status=heard.append)
    assert heard[-1].cost == plan.cost > without_urgency(plan).cost
