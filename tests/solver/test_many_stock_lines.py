"""Jobs with more stock lines than the search can take: merged, shortlisted and refitted."""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest

from solver import MethodError, Part, Stock, TakenBars, Underway, solve
from solver.kernels.runtime import Halt
from solver.linear.root_lp import solve_root_lp
from solver.model.blocks import Blocks
from solver.model.instance import UNLIMITED
from solver.model.solution import PatternRun, Solution
from solver.params import STOCK
from tests.solver.brute_force import best_rank
from tests.solver.jobs import job_of, mm, random_job, with_mitres
from tests.solver.test_properties import assert_sound, with_everything
from tests.solver.test_short_stock import falsely_used_up, plans_of, short_job


@pytest.fixture
def few_are_many(monkeypatch):
    """So that jobs which brute force can solve get a shortlist."""
    for name in ("max_as_given", "least_listed", "max_listed", "rate_rankings"):
        monkeypatch.setitem(vars(STOCK), name, 2)
    monkeypatch.setitem(vars(STOCK), "spare_room", 0.5)


def with_lines(job, seed, lines):
    """Alike or not, counted or not, priced or not, some named and some partly used up."""
    random = Random(f"lines {seed}")
    lengths = random.choice([range(20, 130), [45, 70, 100, 120]])
    counts = random.choice([[None], [1], [0, 1, 1, 2, 5], [1, 1, 1, 3, None]])
    prices = random.choice([[None], [None, 0, 35, 80], [Fraction(n, 4) for n in range(200)]])
    names = random.choice([[None], [None, None, *job.materials]])
    stock = [
        Stock(mm(random.choice(lengths)), *map(random.choice, (counts, prices, names)))
        for _ in range(lines)
    ]
    taken = [
        TakenBars(random.randrange(lines), random.choice(job.materials), random.randint(1, 2))
        for _ in range(random.choice([0, lines // 2]))
    ]
    return replace(job, stock=stock, underway=replace(job.underway, taken=tuple(taken)))


def tiny_job_on_nine_lines(seed):
    job = random_job(seed, least_parts=2, most_parts=3, most_quantity=2)
    job = with_mitres(job, seed) if seed % 3 == 0 else job
    return with_lines(replace(job, settings=replace(job.settings, setup_cost=0)), seed, 9)


@pytest.mark.usefixtures("few_are_many")
@pytest.mark.parametrize("seed", range(30))
def test_the_bound_holds_against_all_the_stock(seed):
    job = tiny_job_on_nine_lines(seed)
    uncut, cost, *_ = best_rank(job)
    for method in ("integrated", "two-stage", "milp"):
        with suppress(MethodError):
            plan = solve(job, method=method, iterations=15)
            assert plan.rank[0] > uncut or plan.cost_bound <= cost <= plan.cost


@pytest.mark.usefixtures("few_are_many")
@pytest.mark.parametrize("seed", range(20))
def test_a_bar_that_is_not_on_the_shortlist_is_not_called_used_up(seed):
    for plan in plans_of(with_lines(short_job(seed, most_quantity=3), seed, 30), seed):
        assert falsely_used_up(plan) == []


@pytest.mark.parametrize("seed", range(8))
def test_all_settings_together_give_ever_better_sound_plans(seed):
    job = random_job(seed, most_parts=30, most_quantity=[3, 30][seed % 2], materials=list("ABC"))
    plans = []
    solve(with_lines(with_everything(job, seed), seed, 900), iterations=8, on_progress=plans.append)
    assert_sound(plans[-1])
    assert falsely_used_up(plans[-1]) == []
    assert plans[-1].rank[:2] <= plans[0].rank[:2]


def on_every_length(parts, count=None, **settings):
    return job_of(parts, [(length, count) for length in range(1000, 5999)], **settings)


def test_the_instances_do_not_grow_as_materials_times_lines():
    parts = [(300 + 7 * n % 900, 1 + n % 4, f"M{n // 4}") for n in range(8000)]
    instances = Blocks(on_every_length(parts, count=1, kerf=3)).instances
    assert len(instances) == 2000
    assert max(len(instance.bars) for instance in instances) < 50


def test_few_lines_are_planned_on_as_they_are():
    stock = [(1000, 1), (1000, 1), (900, None, 2000), *range(1001, 1098)]
    job = job_of([(400, 9, f"M{n}") for n in range(200)], stock)
    for instance in Blocks(job).instances:
        assert [bar.stock for bar in instance.bars.values()] == list(range(100))


def test_a_few_pieces_get_the_cheapest_bars_of_all_and_a_proof():
    """Two lie on one bar and the third on another: 2 x 2,500 + 3 + 10, and 2,500 + 10."""
    plan = solve(on_every_length([(2500, 3)], kerf=3, trim_start=10), iterations=30)
    assert sorted(plan.job.stock[step.stock].length for step in plan.steps) == [mm(2510), mm(5013)]
    assert plan.proven_optimal


def test_each_run_moves_to_the_cheapest_line_that_holds_it():
    job = on_every_length([(1003 + 37 * n, 1 + n % 5) for n in range(40)], trim_start=10)
    assert not Blocks(job).instances[0].rules.all_stock
    plan = solve(job, iterations=1)
    assert {plan.rest(step) for step in plan.steps} == {0}
    assert plan.cost < plan.cost_bound * Fraction("1.005")


def test_equal_lines_are_one_kind_of_bar_and_each_gives_what_it_has_left():
    job = job_of([(500, 12)], [(1000, 2)] * 500)
    job = replace(job, underway=Underway(taken=(TakenBars(0, "", 2), TakenBars(1, "", 1))))
    assert len(Blocks(job).instances[0].bars) == 1
    plan = solve(job, iterations=1)
    assert [(step.stock, step.repeat) for step in plan.steps] == [(1, 1), (2, 2), (3, 2), (4, 1)]
    assert plan.proven_optimal


@pytest.mark.parametrize("short_pieces", [2, 300])
def test_a_long_piece_is_cut_although_short_ones_took_the_bars_meant_for_it(short_pieces):
    job = job_of([(900, 1), (10, short_pieces)], [(length, 1) for length in range(1000, 5999)])
    blocks = Blocks(job)
    (instance,) = blocks.instances
    assert instance.rules.all_stock == (short_pieces == 2)
    runs = [PatternRun(bar, 1, ((1, 1),)) for bar in instance.bars][:short_pieces]
    assert blocks.plan([Solution(instance, tuple(runs))], Fraction(0)).uncut == ()


def test_a_named_line_serves_only_its_material():
    job = on_every_length([(700, 2, "A"), (700, 2, "B")])
    job = replace(job, stock=[*job.stock, Stock(mm(1400), None, Fraction(1), "B")])
    job = replace(job, parts=[*job.parts, Part("Long", mm(6000), 1, "A")])
    plan = solve(job, iterations=10)
    assert plan.bars_taken == {("A", 400): 1, ("B", 4999): 1}
    assert [each.reason for each in plan.uncut] == ["too-long"]


def test_a_line_too_short_for_any_piece_does_not_make_a_shortlist_pass_for_all_the_stock():
    useful = [(1000, 1, 1999), (1001, 1, 2000), *((1800 + n, 1, 2000) for n in range(100))]
    useless = [(500, None, 1000), *((100 + n, 1, 500) for n in range(300))]
    assert solve(job_of([(1000, 101)], useful + useless), iterations=1).cost_bound <= 201_999


def test_thousands_of_counted_bars_make_no_master_of_that_size():
    job = job_of([(500 + 9 * n, 60) for n in range(150)], [(2000 + n, 1) for n in range(4000)])
    (instance,) = Blocks(job).instances
    assert len(instance.bars) > 1000
    assert solve_root_lp(instance, UNLIMITED, Halt()).basis == []
