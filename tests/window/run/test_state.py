"""Someone who does just what the screen says never finds a place taken, or a count wrong."""

import random
from collections import Counter
from dataclasses import replace

import pytest

from cutstack_gui.cutting import Progress, carry_over, job_to_plan
from cutstack_gui.window.run.state import RunState
from solver import Plan, StackBy, solve
from tests.cutting.plans import small_plan
from tests.cutting.test_whole_history import new_job, new_part

CLEARING = ("Clear first", "Count and clear")


def follow(state, floor):
    """Clear what is to be cleared, check each count, and cut the bar."""
    cues = " ".join(prompt.text for prompt in state.prompts())
    for place in state.places():
        badge = place.prompt.text if place.prompt else ""
        if f"{place.letter} (" in cues or badge in CLEARING:
            count = floor.pop(place.letter, 0)
            assert f"{place.letter} ({count})" in cues or f"count {count} " in cues
            assert place.count == (0 if badge == "Clear first" else count)
        else:
            assert place.count == floor[place.letter]
    for pieces in state.pieces():
        if pieces.place:
            floor[pieces.place] += int(pieces.amount.split()[0])


@pytest.mark.parametrize("seed", range(40))
def test_the_counts_on_screen_are_those_on_the_floor(seed):
    rng = random.Random(seed)
    job, plan, progress, floor = new_job(rng), None, Progress(), Counter()
    for number in range(4):
        rest = job_to_plan(job, plan, progress)
        progress, plan = carry_over(plan, progress), solve(rest, iterations=1, seed=seed)
        for _ in range(rng.randint(0, plan.bars)):
            state = RunState(plan, progress)
            follow(state, floor)
            progress = progress.bar_done(plan)
            if rng.random() < 0.2:
                spoiled = state.pieces()[0]
                floor[spoiled.place] -= 1
                progress = progress.spoil(spoiled.part)
        settings = replace(job.settings, stack_by=rng.choice(list(StackBy)))
        job = replace(job, parts=(new_part(rng, f"Rush {number}"), *job.parts), settings=settings)


def test_bars_of_another_lot_are_called_out():
    plan = small_plan()
    stock = [replace(plan.job.stock[0], location="Bay 2", lot=lot) for lot in ("H-1", "H-2")]
    plan = Plan(replace(plan.job, stock=stock), (plan.steps[0], replace(plan.steps[1], stock=1)))
    prompts = [prompt.text for prompt in RunState(plan, Progress(bars=2)).prompts()]
    assert "Change to Alu · 6000 mm · Bay 2 · H-2" in prompts
