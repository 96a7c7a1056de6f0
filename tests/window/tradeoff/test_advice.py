from fractions import Fraction

from cutstack_gui.window.tradeoff.advice import advise, improve_on
from cutstack_gui.window.tradeoff.options import Option
from solver import Stock, Uncut, UncutReason
from tests.window.tradeoff.jobs import (
    MM,
    one_stack,
    plan_of,
    three_stacks,
    triple_job,
    two_stacks,
    two_wasteful_stacks,
)

JOB = triple_job()
ALL = [one_stack(JOB), two_stacks(JOB), three_stacks(JOB)]


def words(plans, room):
    return advise([Option.of(plan) for plan in plans], room)


def test_one_more_place_is_valued_in_bars_length_and_setups():
    assert words(ALL, 2) == [
        "One more place on the floor would save: 2 bars, 12 m of material (20.0%), 1 setup."
    ]


def test_a_greater_saving_further_on_is_told_too():
    assert words(ALL, 1) == [
        "One more place on the floor would save: 4 bars, 24 m of material (28.6%), 1 setup.",
        "Room for 3 would save: 6 bars, 36 m of material (42.9%), 2 setups.",
    ]


def test_a_place_that_saves_nothing_does_not_hide_one_that_does():
    assert words([one_stack(JOB), two_wasteful_stacks(JOB), three_stacks(JOB)], 1) == [
        "One more place on the floor would save nothing, in the plans found.",
        "Room for 3 would save: 6 bars, 36 m of material (42.9%), 2 setups.",
    ]


def test_spare_room_is_pointed_out():
    assert words(ALL, 3) == ["More room on the floor would save nothing, in the plans found."]
    assert words(ALL, 5)[1] == "Room for 3 stacks is enough for the least material found."


def test_with_no_limit_it_says_how_much_room_is_worth_having():
    assert words(ALL, None) == [
        "Room for 3 stacks is enough for the least material found.",
        "The last of those places saves: 2 bars, 12 m of material (20.0%), 1 setup.",
    ]
    assert words(ALL[:1], None) == ["Room for 1 stack is enough for the least material found."]


def test_setups_that_a_saving_takes_are_not_kept_quiet():
    fiddly = plan_of(JOB, (6, 1, 1, 1), (1, 1, 1), (1, 0, 0, 2), (1, 1, 1))
    [answer] = words([two_stacks(JOB), fiddly], 2)
    assert answer.endswith("1 bar, 6 m of material (10.0%), for 2 more setups.")


def test_priced_stock_gives_the_saving_in_money():
    job = triple_job(stock=[Stock(6000 * MM, cost=Fraction("12.5"))])
    [answer] = words([two_stacks(job), three_stacks(job)], 2)
    assert "2 bars, 12 m of material, 25.00 in cost (20.0%)" in answer


def test_cutting_more_of_the_order_comes_before_any_saving():
    job = triple_job(stock=[Stock(6000 * MM, 8)])
    short = plan_of(job, (8, 1, 1), uncut=(Uncut(2, 8, UncutReason.STOCK_USED_UP),))
    assert words([short, three_stacks(job)], 2) == [
        "One more place on the floor would save: 10.4 m of parts that would go uncut."
    ]


def test_nothing_is_said_until_a_plan_fits_the_room():
    assert words([], 2) == words([three_stacks(JOB)], 2) == []


def test_a_better_plan_within_the_room_is_pointed_out():
    one, two, three = options = [Option.of(plan) for plan in ALL]
    [advice] = improve_on(one, options, 2)
    assert advice.endswith("another plan would save: 4 bars, 24 m of material (28.6%), 1 setup.")
    assert improve_on(two, options, 2) == improve_on(three, options, 2) == []
