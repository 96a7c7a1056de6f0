from dataclasses import replace
from fractions import Fraction

import pytest

from cutstack_gui.window.tradeoff.measure import measure_for
from cutstack_gui.window.tradeoff.options import (
    Comparison,
    Option,
    adopt,
    best_within,
    merge_options,
)
from solver import (
    Cut,
    Job,
    OpenStack,
    Part,
    Plan,
    PlanError,
    Prefer,
    Settings,
    Step,
    Stock,
    Uncut,
    UncutReason,
    Underway,
    Unit,
)
from tests.reports.plans import checked
from tests.window.tradeoff.jobs import (
    MM,
    one_stack,
    plan_of,
    three_stacks,
    triple_job,
    two_stacks,
    two_wasteful_stacks,
)

UNLIMITED = triple_job()


@pytest.mark.parametrize("limit", [None, 2, 5])
def test_a_plan_that_fits_carries_the_job_as_given(limit):
    job = triple_job(max_stacks=limit)
    assert adopt(Option.of(two_stacks(UNLIMITED)), job).job is job


def test_a_plan_that_needs_more_room_raises_the_limit_to_its_peak_and_nothing_else():
    plan = adopt(Option.of(three_stacks(UNLIMITED)), triple_job(max_stacks=1))
    assert plan.job == triple_job(max_stacks=3)


def test_an_adopted_plan_is_recounted():
    with pytest.raises(PlanError):
        adopt(Option.of(three_stacks(UNLIMITED)), triple_job(kerf=MM))


def test_no_option_needs_less_room_than_the_stacks_already_open():
    finished = Underway(made=(8, 8), open_stacks=(OpenStack(0, 0, 8), OpenStack(1, 1, 8)))
    plan = plan_of(replace(UNLIMITED, underway=finished), (2, 0, 0, 4))
    assert (plan.peak_stacks, Option.of(plan).stacks) == (1, 2)


def test_dear_setups_outweigh_a_bar():
    for setup_cost, bars in ((0, 9), (6000, 10)):
        job = triple_job(setup_cost=Fraction(setup_cost))
        fiddly = plan_of(job, (6, 1, 1, 1), (1, 1, 1), (1, 0, 0, 2), (1, 1, 1))
        assert best_within(map(Option.of, (two_stacks(job), fiddly)), None).plan.bars == bars


def test_a_kept_option_replaces_those_found_that_are_no_better():
    found = [Option.of(make(UNLIMITED)) for make in (three_stacks, one_stack, two_stacks)]
    current = Option.of(two_stacks(UNLIMITED))
    assert merge_options(found, current, current, None) == [found[1], current, found[0]]
    assert merge_options([Option.of(two_wasteful_stacks(UNLIMITED))], current) == [current]


@pytest.mark.parametrize(
    ("unit", "costs", "expected"),
    [
        (Unit.MM, (None, None), ("Stock (m)", "59.00")),
        (Unit.IN, (None, None), ("Stock (ft)", "193.57")),
        (Unit.MM, (Fraction(200), Fraction("9.5")), ("Cost", "1,619.00")),
    ],
)
def test_bars_of_several_kinds_are_measured_in_length_or_in_money(unit, costs, expected):
    stock = [Stock(6000 * MM, cost=costs[0]), Stock(5500 * MM, cost=costs[1])]
    alike = two_stacks(triple_job(stock=stock, unit=unit))
    mixed = replace(alike, steps=(alike.steps[0], replace(alike.steps[1], stock=1)))
    assert (measure_for([alike]).title, measure_for([alike]).of(alike)) == ("Bars", 10)
    measure = measure_for([alike, mixed])
    assert (measure.title, f"{measure.of(mixed):,.{measure.decimals}f}") == expected


def test_the_best_plan_for_each_room_leads_with_the_current_and_the_two_stage_plan():
    makers = one_stack, two_stacks, two_wasteful_stacks, three_stacks
    one, two, wasteful, three = options = [Option.of(make(UNLIMITED)) for make in makers]
    assert Comparison(options, 2).front == {1: one, 2: two, 3: three}
    assert Comparison(options, 2, two_stage=three).front == {1: one, 2: two}
    assert Comparison(options, 2, current=wasteful).leading == [wasteful, one, two, three]


def test_longer_offcuts_decide_at_equal_cost_where_they_are_preferred():
    saw = Settings(min_offcut=100, prefer=Prefer.OFFCUTS)
    job = Job([Part("A", 300, 4)], [Stock(1000)], saw)
    even = Option.of(checked(job, [(0, 2, [(0, 2)])]))
    long = Option.of(checked(job, [(0, 1, [(0, 3)]), (0, 1, [(0, 1)])]))
    assert best_within([even, long], 1) is long
    assert merge_options([long], even) == [even, long]


def test_with_urgent_work_first_it_is_better_to_leave_more_of_the_later_work_uncut():
    parts = [Part("Rush", 600, 1, priority=1), Part("Long", 1000, 1)]
    job = Job(parts, [Stock(1000, 1)], Settings(urgent_first=True))
    rush, long = (
        Option.of(
            Plan(
                job,
                (Step("", 0, 1, (Cut(cut, 1),)),),
                (Uncut(1 - cut, 1, UncutReason.STOCK_USED_UP),),
            )
        )
        for cut in (0, 1)
    )
    assert best_within([long, rush], 1) is rush
