"""Column generation, and the two methods that are built on linear programs."""

from dataclasses import replace
from fractions import Fraction
from random import Random
from threading import Event, get_ident

import pytest

from solver import MethodError, Proof, generate, solve
from solver.clock import Clock
from solver.linear import progress
from solver.linear.column_generation import ColumnGeneration
from solver.linear.highs import Program
from solver.linear.surplus import remove_surplus
from solver.model.blocks import Blocks
from solver.model.bounds import attainable
from solver.model.instance import Bar
from solver.model.solution import PatternRun, Solution
from solver.params import DriverParams
from tests.solver.jobs import job_of, random_job


def small_job(random, parts, most_quantity, **settings):
    lines = [(random.randint(150, 700), random.randint(1, most_quantity)) for _ in range(parts)]
    return job_of(lines, **settings)


def test_the_bound_is_valid_after_every_round():
    job = generate(9, 1)
    bars, columns = solve(job, iterations=60).bars, ColumnGeneration(Blocks(job).instances[0], 20)
    bounds = []
    for _ in range(40):
        columns.generate(Clock(), 1)
        bounds.append(columns.bound)
    assert bounds == sorted(bounds)
    assert bounds[0] < bounds[-1] == bars


@pytest.mark.parametrize(("bound", "least"), [(0, 0), (1, 4), (8.5, 10), (15, 18), (21, 24)])
def test_a_bound_rises_to_what_whole_bars_can_cost(bound, least):
    assert attainable([Bar(1, 4, 2, 0, 0), Bar(1, 10, None, 0, 1)], bound) == least


@pytest.mark.parametrize("seed", range(40))
def test_shedding_leaves_what_is_ordered_and_opens_no_stack_for_longer(seed):
    random = Random(seed)
    instance = Blocks(small_job(random, 3, 9, surplus=Fraction(seed % 2 * 25))).instances[0]
    kinds = [(0,), (0, 1), (1,), (1, 2), (2,)]
    runs = [
        PatternRun(0, random.randint(5, 9), tuple((item, random.randint(1, 3)) for item in kind))
        for kind in kinds
    ]
    solution = remove_surplus(instance, runs)
    assert all(
        0 <= solution.produced[k] - item.demand <= item.max_surplus
        for k, item in instance.items.items()
    )
    assert solution.peak <= Solution(instance, tuple(runs)).peak


@pytest.mark.parametrize("number", [1, 4, 7, 10])
def test_two_stage_reaches_the_bound_on_generated_jobs(number):
    plan = solve(generate(number, 1), method="two-stage", iterations=200)
    assert plan.proven_optimal


@pytest.mark.parametrize("seed", range(30))
def test_two_stage_plans_any_job(seed):
    job = random_job(seed, most_parts=15, most_quantity=30)
    job = replace(job, settings=replace(job.settings, max_stacks=None))
    plan = solve(job, method="two-stage", iterations=10)
    shortfall = {each.part: each.quantity for each in plan.uncut}
    assert all(plan.pieces[i] + shortfall.get(i, 0) >= p.quantity for i, p in enumerate(job.parts))


def test_two_stage_says_so_when_its_plan_breaks_the_limit():
    with pytest.raises(MethodError, match="needs 2 stacks at once, but there is only room for 1"):
        solve(job_of([(600, 4), (400, 4)], max_stacks=1), method="two-stage")


@pytest.mark.parametrize(
    ("method", "job", "cause"),
    [
        ("milp", job_of([(600, 4)], [(1000, 2)]), "runs short"),
        ("milp", job_of([(100 + i, 2) for i in range(129)]), "at most 128 part lines"),
        ("two-stage", job_of([(100 + i / 4, 2) for i in range(2001)]), "at most 2,000"),
    ],
)
def test_a_job_beyond_a_method_is_refused(method, job, cause):
    with pytest.raises(MethodError, match=cause):
        solve(job, method=method)


@pytest.mark.parametrize("method", ["two-stage", "milp"])
def test_with_no_time_at_all_there_is_still_a_whole_plan(method):
    assert not solve(generate(3, 1), method=method, time_limit=0).uncut


@pytest.mark.parametrize("method", ["two-stage", "milp"])
def test_statuses_come_on_the_calling_thread_and_end_with_the_plan(method, monkeypatch):
    monkeypatch.setattr(progress, "DRIVER", DriverParams(report_seconds=0, report_pause_factor=0))
    seen, plans = [], []
    plan = solve(
        generate(9, 1),
        method=method,
        iterations=3,
        on_progress=plans.append,
        on_status=lambda status: seen.append((get_ident(), status)),
    )
    threads, statuses = zip(*seen, strict=True)
    assert set(threads) == {get_ident()}
    for name in ("seconds", "rounds", "patterns", "iterations", "cost_bound"):
        figures = [getattr(status, name) for status in statuses]
        assert figures == sorted(figures)
    last = statuses[-1]
    assert any(0 < status.rounds < last.rounds for status in statuses)
    assert statuses[0].cost_bound < last.cost_bound
    assert (last.cost, last.cost_bound, last.blocks) == (plan.cost, plan.cost_bound, 1)
    assert (last.least_stacks, last.least_stacks_setups) == (plan.peak_stacks, plan.setups)
    assert last.proofs == (Proof.LINEAR_PROGRAM,) * plan.proven_optimal
    assert plans[-1] is plan
    if method == "milp":
        objectives = [each.paper_objective.total for each in plans]
        assert objectives == sorted(objectives, reverse=True)
        assert (objectives[0] > objectives[-1], last.iterations) == (True, 3)


@pytest.mark.parametrize("method", ["two-stage", "milp"])
def test_each_block_at_its_bound_has_its_own_proof(method):
    statuses, job = [], job_of([(500, 4, "X"), (600, 4, "Y")])
    solve(job, method=method, iterations=3, on_status=statuses.append)
    assert statuses[-1].proofs == (Proof.LENGTHS, Proof.LINEAR_PROGRAM)


@pytest.mark.parametrize("method", ["two-stage", "milp"])
def test_stop_ends_a_search_that_has_no_other_limit(method):
    stop, statuses = Event(), []

    def note(status):
        statuses.append(status)
        stop.set()

    plan = solve(generate(12, 1), method=method, iterations=10**6, stop=stop, on_status=note)
    assert not plan.uncut
    assert (statuses[-1].rounds, statuses[-1].iterations) == (statuses[0].rounds, 0)


def test_highs_lets_its_caller_report_on_the_same_thread_and_passes_its_error_on():
    random, program, threads = Random(0), Program(), []
    chosen = [program.variable(random.randint(50, 99), 1, integer=True) for _ in range(30)]
    for _ in range(3):
        program.row([(each, random.randint(10, 99)) for each in chosen], ">=", 700)
    start = dict.fromkeys(chosen, 1)

    def report():
        threads.append(get_ident())
        raise LookupError

    with pytest.raises(LookupError):
        program.load().solve_integer(Clock(), start, 20, meanwhile=report)
    assert threads == [get_ident()]
