"""Shop cases with known answers, and how a run behaves."""

from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from threading import Event, get_ident
from threading import enumerate as all_threads

import pytest

from solver import Job, OpenStack, Part, Stock, UncutReason, Underway, check, generate, solve
from tests.solver.jobs import MM, job_of, mm


def limited(job, stacks):
    return replace(job, settings=replace(job.settings, max_stacks=stacks))


@pytest.mark.parametrize(
    ("job", "bars", "setups", "peak"),
    [
        (job_of([(498, 2)], kerf=4), 1, 1, 1),
        (job_of([(498, 2)], kerf=4.001), 2, 1, 1),
        (job_of([(0.1, 1), (0.2, 1)], [0.3]), 1, 1, 2),
        (job_of([(700, 5), (300, 5)], max_stacks=1), 7, 3, 1),
        (job_of([(700, 5), (300, 5)], max_stacks=2), 5, 1, 2),
        (job_of([(200, 29)], surplus=Fraction(4)), 6, 1, 1),
        (job_of([(200, 31)], setup_cost=Fraction(900)), 7, 2, 1),
        (job_of([(200, 32)], setup_cost=Fraction(1100)), 8, 1, 1),
        (job_of([(10, 1_000_000)], max_pieces=8), 125_000, 1, 1),
        (job_of([(0.001, 1_000_000), (999_000, 1)], [1_000_000]), 1, 1, 2),
    ],
)
def test_known_best_plans(job, bars, setups, peak):
    plan = solve(job, iterations=60)
    assert (plan.bars, plan.setups, plan.peak_stacks, plan.uncut) == (bars, setups, peak, ())


def test_surplus_is_not_cut_where_it_gains_nothing():
    plan = solve(job_of([(100, 8)], surplus=Fraction(25)), iterations=20)
    assert plan.pieces == (8,)


def test_one_long_offcut_is_preferred_to_two_short_scraps():
    job = job_of([(500, 1), (450, 1), (300, 1), (250, 1)], min_offcut=440, max_stacks=2)
    assert solve(job, iterations=40).offcuts == {("", mm(450)): 1}


def test_each_uncut_part_has_its_reason():
    parts = [Part("", mm(n), 3, m) for n, m in [(1200, "X"), (600, "X"), (100, "Y"), (900, "Z")]]
    stock = [Stock(mm(1000), 2, material="X"), Stock(mm(1000), 0, material="Z")]
    plan = solve(Job(parts, stock), iterations=10)
    assert [(each.part, each.quantity, each.reason) for each in plan.uncut] == [
        (0, 3, UncutReason.TOO_LONG),
        (1, 1, UncutReason.STOCK_USED_UP),
        (2, 3, UncutReason.NO_STOCK),
        (3, 3, UncutReason.STOCK_USED_UP),
    ]


def test_a_job_with_nothing_left_to_cut_has_an_empty_plan():
    plan = solve(replace(job_of([(100, 2)]), underway=Underway(made=(2,))))
    assert (plan.steps, plan.uncut, plan.peak_stacks) == ((), (), 0)


def test_materials_are_cut_one_after_the_other():
    parts = [(130 + 37 * i, 3 + i, "XYZ"[i % 3], "AB"[i % 2]) for i in range(12)]
    plan = solve(job_of(parts, stack_by="order", max_stacks=2), iterations=100)
    assert sum(a.material != b.material for a, b in pairwise(plan.steps)) == 2


def test_open_stacks_keep_their_places_and_count_against_the_limit():
    job = job_of([(600, 4, "X"), (400, 4, "X"), (500, 4, "Y"), (500, 2, "Z")], max_stacks=2)
    standing = (OpenStack(2, 1, 2), OpenStack(3, 0, 1))
    plan = solve(replace(job, underway=Underway((0, 0, 2, 1), (), standing)), iterations=30)
    assert [step.material for step in plan.steps][-1] == "X"
    assert (plan.stack_for(2).place, plan.stack_for(3).place, plan.bars) == (1, 0, 6)


def test_the_bound_goes_beyond_the_sum_of_lengths():
    plan = solve(job_of([(510, 30), (340, 50)]), iterations=20)
    assert (plan.bars, plan.proven_optimal) == (40, True)


def test_the_same_seed_and_iterations_give_the_same_plan():
    job = limited(generate(10, 2), 3)
    first, again, other = (solve(job, seed=seed, iterations=25) for seed in (7, 7, 8))
    assert first == again
    assert first.steps != other.steps


def test_progress_brings_ever_better_plans_to_the_calling_thread():
    seen = []
    job = limited(generate(4, 1), 3)
    plan = solve(job, iterations=80, on_progress=lambda plan: seen.append((plan, get_ident())))
    ranks = [each.rank for each, _ in seen]
    assert ranks == sorted(ranks, reverse=True)
    assert ranks[0] > ranks[-1]
    assert seen[-1][0] == plan
    assert {thread for _, thread in seen} == {get_ident()}


def test_stop_keeps_the_best_plan_and_leaves_no_thread():
    stop, seen, before = Event(), [], set(all_threads())

    def stop_at_the_second_plan(plan):
        seen.append(plan)
        if len(seen) == 2:
            stop.set()

    job = limited(generate(12, 1), 3)
    plan = solve(job, time_limit=10**6, stop=stop, on_progress=stop_at_the_second_plan)
    assert plan.rank <= seen[1].rank
    assert set(all_threads()) == before


def test_with_no_time_at_all_there_is_still_a_whole_plan():
    plan = solve(job_of([(50 + i, 7) for i in range(700)], max_stacks=3), time_limit=0)
    check(plan)
    assert not plan.uncut


def test_a_proof_ends_the_search_without_a_limit_being_reached():
    plan = solve(job_of([(600, 4), (400, 4)], max_stacks=4), time_limit=10**6)
    assert (plan.proven_optimal, plan.setups) == (True, 1)


def test_an_error_in_the_callback_ends_the_run():
    def fail(plan):
        raise KeyError

    with pytest.raises(KeyError):
        solve(generate(12, 1), time_limit=10**6, on_progress=fail)


def test_a_large_job_of_long_parts_comes_close_to_its_bound():
    parts = [(10 + i * 7919 % 790, 1 + i * 31 % 40) for i in range(400)]
    plan = solve(job_of(parts, max_stacks=4), iterations=12)
    assert plan.cost <= plan.cost_bound * Fraction(103, 100)
    assert plan.cut_length == sum(length * n for length, n in parts) * MM


@pytest.mark.parametrize("stack_by", ["length", "order"])
def test_stacks_of_very_many_lines_still_share_bars(stack_by):
    def length(i):
        return (600, 400)[i % 2] - (i / 1000 if stack_by == "order" else 0)

    parts = [(length(i), 2, "", "AB"[i % 2]) for i in range(600)]
    assert solve(job_of(parts, stack_by=stack_by, max_stacks=2), iterations=6).bars == 600


def test_many_lines_of_a_few_lengths_need_no_more_bars_than_their_sums():
    lengths, settings = (500, 730, 1200, 2100), {"stack_by": "length", "max_stacks": 2}
    lines = solve(job_of([(n, 3) for n in lengths] * 100, [6000], **settings), iterations=30)
    sums = solve(job_of([(n, 300) for n in lengths], [6000], **settings), iterations=100)
    assert lines.bars == sums.bars


def test_with_one_place_the_bound_counts_each_stack_alone():
    plan = solve(
        job_of([(400 + i / 4, 1) for i in range(300)], [1000, 900], max_stacks=1), iterations=1
    )
    assert plan.cost_bound == 300 * 900
