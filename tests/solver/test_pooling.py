import random
from dataclasses import replace

import pytest

from solver import Job, Part, Settings, Stock, TakenBars, Underway, check, solve, tradeoff


def job_of(seed, stock):
    dice = random.Random(seed)
    parts = [Part("", dice.randrange(300, 2600), dice.randint(5, 20), m) for m in "aaabbb"]
    return Job(parts, stock, Settings(kerf=3, max_stacks=2))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("counts", [(200, 200), (None, 3), (1,) * 60, (5, 0, 4)], ids=len)
def test_bars_in_several_lots_are_planned_as_well_as_in_one(seed, counts):
    job = job_of(seed, [Stock(6000, count, lot=f"H{n}") for n, count in enumerate(counts)])
    total = None if None in counts else sum(counts)
    whole = [Stock(6000, total), *[Stock(6000, 0)] * (len(counts) - 1)]
    seen = []
    plan = solve(job, iterations=3, on_progress=seen.append)
    best = solve(replace(job, stock=whole), iterations=3)
    check(plan)
    assert {each.job for each in (plan, *seen, *tradeoff(job, iterations=1))} == {job}
    assert (plan.cost, plan.uncut) == (best.cost, best.uncut)
    assert plan.setups <= best.setups + 2 * (len(counts) - 1)
    assert plan.setups == best.setups or counts[0] not in (None, 200)


def test_bars_that_are_used_up_are_not_dealt_out_again():
    stock = [Stock(1000, 2, lot="H1"), Stock(1000, 3, lot="H2")]
    underway = Underway(taken=(TakenBars(0, "", 5), TakenBars(1, "", 1)))
    plan = solve(Job([Part("", 900, 3)], stock, underway=underway), iterations=1)
    assert (plan.bars_taken, plan.uncut[0].quantity) == ({("", 1): 2}, 1)
