import random

import pytest

from cutstack_gui.cutting import Floor, History, Progress, replay
from solver import Cut, Job, Part, Plan, Step, Stock


@pytest.mark.parametrize("seed", range(5))
def test_the_remembered_walk_agrees_with_one_from_the_start(seed):
    dice, lines = random.Random(seed), 12
    job = Job([Part(f"P{n}", 100, 300) for n in range(lines)], [Stock(1000)])
    steps = (Step("", 0, 150, (Cut(n, 1), Cut((n + 1) % lines, 1))) for n in range(lines))
    plan = Plan(job, tuple(steps))
    floor, progress = Floor(plan, History()), Progress()
    for _ in range(150):
        roll = dice.random()
        if roll < 0.1:
            progress = progress.step_done(plan)
        elif roll < 0.3 and progress.bars:
            progress = progress.spoil(dice.choice((0, min(progress.steps_done(plan), lines - 1))))
        elif roll < 0.5:
            for _ in range(dice.choice((1, 1, 1, 5, 9))):
                progress = progress.take_back()
        else:
            for _ in range(dice.choice((1, 1, 40))):
                progress = progress.bar_done(plan)
        assert floor.on_floor(progress) == replay(plan, progress).on_floor
    for _ in range(2000):
        progress = progress.take_back()
        assert floor.on_floor(progress) == replay(plan, progress).on_floor
