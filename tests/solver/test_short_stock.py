"""Stock is called used up only where no bar that holds the piece is left."""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from random import Random
from threading import Event

import pytest

from solver import MethodError, Stock, UncutReason, solve, tradeoff
from solver.model.blocks import Blocks
from solver.model.solution import PatternRun, Solution
from tests.solver.brute_force import least_taken
from tests.solver.jobs import job_of, mm, random_job, with_everything


def short_job(seed, lines=6, **sizes):
    """With every bar counted, and about as many as the order needs."""
    random = Random(f"short {seed}")
    sizes = {"most_parts": 25, "most_quantity": [2, 6, 40][seed % 3], **sizes}
    job = random_job(seed, materials=list("ABCDEF") if seed % 4 == 0 else None, **sizes)
    bars = sum(part.length * part.quantity for part in job.parts) // mm(80) // len(job.materials)
    stock = [
        Stock(mm(random.randint(30, 130)), random.randint(1, 1 + 2 * bars // lines))
        for _ in range(lines)
    ]
    return with_everything(replace(job, stock=stock), seed)


def falsely_used_up(plan):
    """The parts that are said to have no bar left, each with a stock line that has one."""
    job, found = plan.job, []
    for each in plan.uncut:
        part = job.parts[each.part]
        needs = least_taken([part], job.settings_for(part.material)) + mm(0.01)
        for line, bar in enumerate(job.stock if each.reason is UncutReason.STOCK_USED_UP else ()):
            taken = plan.bars_taken.get((part.material, line), 0)
            if bar.length >= needs and job.available(line, part.material) != taken:
                found.append((each.part, line))
    return found


def plans_of(job, seed):
    """By every method, after a few iterations, with no time, and after Stop."""
    plans, stop = [], Event()
    stop.set()
    for options in {"iterations": 1 + seed % 5}, [{"time_limit": 0}, {"stop": stop}][seed % 2]:
        solve(job, seed=seed, on_progress=plans.append, **options)
        plans += tradeoff(job, seed=seed, **options)
        for method in ("two-stage", "milp") if len(job.parts) < 12 else ():
            with suppress(MethodError):
                plans.append(solve(job, method=method, **options))
    return plans


# In the last three, urgency keeps a piece that was given up from being added afterwards.
@pytest.mark.parametrize("seed", [*range(48), 400, 544, 563])
def test_no_piece_is_left_uncut_while_a_bar_that_holds_it_is_left(seed):
    for plan in plans_of(short_job(seed), seed):
        assert falsely_used_up(plan) == []


@pytest.mark.parametrize("seed", range(3))
def test_nor_in_a_large_job(seed):
    for plan in plans_of(short_job(seed, least_parts=150, most_parts=250, most_quantity=3), seed):
        assert falsely_used_up(plan) == []


def test_the_first_plan_of_a_large_order_fills_the_few_bars_that_there_are():
    random = Random(0)
    parts = [(random.randint(200, 2800), random.randint(1, 40)) for _ in range(200)]
    stock = [(length, 1) for length in random.sample(range(2000, 7000), 300)]
    plan = solve(job_of(parts, stock, kerf=3, max_stacks=4), time_limit=0)
    assert plan.bars == 300
    assert plan.cut_length > 0.97 * plan.stock_length


def test_a_stack_that_cannot_wait_for_its_level_is_not_begun_early():
    """Begun as a filler, the last part would stand on the floor while two others need it."""
    parts = [(300, 2, "", "", 90, 90, level) for level in (1, 2, 2, 3)]
    blocks = Blocks(job_of(parts, [(1000, 7)], max_stacks=2, urgent_first=True))
    patterns = [((0, 2), (3, 1)), ((1, 1), (2, 1))]
    runs = tuple(PatternRun(0, repeat, cuts) for repeat, cuts in enumerate(patterns, 1))
    plan = blocks.plan([Solution(blocks.instances[0], runs)], Fraction(3000))
    assert plan.uncut == ()
    assert plan.peak_stacks <= 2
