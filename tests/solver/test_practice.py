from dataclasses import replace
from random import Random
from threading import Event

import pytest

from solver import Practice, TakenBars, UncutReason, Underway, check, solve, usual_practice
from tests.solver.jobs import MM, half_cut, job_of, random_job, with_mitres, with_urgency


def longest_first(job):
    return usual_practice(job, Practice.LONGEST_FIRST)


def bars_of(plan):
    """The lengths on each bar, in millimetres, as the bars are cut."""
    return [
        [plan.job.parts[cut.part].length // MM for cut in step.cuts for _ in range(cut.count)]
        for step in plan.steps
        for _ in range(step.repeat)
    ]


@pytest.mark.parametrize("seed", range(40))
def test_it_is_first_fit_decreasing_as_the_textbook_has_it(seed):
    random = Random(seed)
    parts = [(random.randint(30, 700), random.randint(1, 12)) for _ in range(12)]
    clamp, most = random.choice([0, 40]), random.choice([None, 3])
    bars = []
    for length in sorted((length for length, n in parts for _ in range(n)), reverse=True):
        for bar in bars:
            tip = 10 + sum(bar) + 3 * len(bar) + length
            if tip + max(5, clamp and clamp + 3) <= 1000 and len(bar) != most:
                bar.append(length)
                break
        else:
            bars.append([length])
    job = job_of(parts, kerf=3, trim_start=10, trim_end=5, clamp=clamp, max_pieces=most)
    assert bars_of(longest_first(job)) == bars


@pytest.mark.parametrize("seed", range(150))
def test_any_job_gets_a_plan_and_leaves_uncut_only_what_no_bar_is_left_for(seed):
    job = random_job(seed, most_parts=8, most_quantity=9)
    for bit, change in enumerate((with_mitres, with_urgency, half_cut)):
        job = change(job, seed) if seed >> bit & 1 else job
    plan = longest_first(job)
    check(plan)
    if plan.uncut:
        made = tuple(job.made(part) + pieces for part, pieces in enumerate(plan.pieces))
        taken = tuple(TakenBars(line, name, n) for (name, line), n in plan.bars_taken.items())
        rest = solve(replace(plan.job, underway=Underway(made, taken)), iterations=1)
        assert (rest.steps, rest.uncut) == ((), plan.uncut)


def test_a_million_pieces_are_a_few_steps():
    plan = longest_first(job_of([(300, 10**6), (1, 10**6)]))
    assert (plan.bars, plan.setups) == (333_334, 3)


def test_each_bar_is_the_one_on_hand_that_costs_least_for_what_it_takes():
    plan = longest_first(job_of([(450, 5)], [1000, (900, 1), 460, (2000, None, 9000)]))
    assert [(step.stock, step.repeat) for step in plan.steps] == [(1, 1), (2, 3)]


def test_bars_that_are_already_cut_are_gone():
    job = job_of([(600, 5)], [(1000, 3)])
    plan = longest_first(replace(job, underway=Underway((1,), (TakenBars(0, "", 1),))))
    assert plan.bars == 2
    assert [(each.quantity, each.reason) for each in plan.uncut] == [(2, UncutReason.STOCK_USED_UP)]


@pytest.mark.parametrize(("turn", "bars"), [(True, 1), (False, 2)])
def test_mitres_close_up_where_pieces_may_be_turned(turn, bars):
    job = job_of([(360, 3, "", "", 45, 45)], height=50, nest_mitres=True, turn=turn)
    assert longest_first(job).bars == bars


@pytest.mark.parametrize("practice", Practice)
def test_neither_knows_of_room_or_urgency(practice):
    parts = [(600, 2, "", "", 90, 90, 2), (400, 2, "", "", 90, 90, 1)]
    plan = usual_practice(
        job_of(parts, max_stacks=1, urgent_first=True, prefer="offcuts"), practice
    )
    assert (plan.bars, plan.peak_stacks) == (2, 2)


def test_patterns_first_finds_what_longest_first_misses():
    job = job_of([(400, 2), (300, 4)])
    assert [usual_practice(job, practice).bars for practice in Practice] == [3, 2]


@pytest.mark.parametrize("practice", Practice)
def test_work_that_was_cut_short_gives_no_plan(practice):
    stop = Event()
    stop.set()
    assert usual_practice(job_of([(400, 2), (300, 4)]), practice, stop=stop) is None


def test_patterns_first_comes_within_a_percent_of_a_long_search():
    lengths = [1718, 2340, 496, 1983, 2124, 1458, 1438, 1256, 2168, 1323, 2027, 544]
    quantities = [9, 3, 6, 7, 5, 3, 10, 11, 2, 2, 4, 4]
    stock = [(6500, None, 42), (5000, None, 33), (2800, 2, 12)]
    job = job_of(list(zip(lengths, quantities, strict=True)), stock, kerf=4, max_stacks=None)
    unhurried = solve(job, method="two-stage", iterations=5000)
    assert usual_practice(job, Practice.PATTERNS_FIRST).cost <= unhurried.cost * 1.01
