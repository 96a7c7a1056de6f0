import json

import pytest

from cutstack_gui.cutting import is_locked
from cutstack_gui.storage.job_file import open_job
from cutstack_gui.storage.preferences.ini_file import preferences
from tests.window.by_hand.hands import CAP


@pytest.fixture
def wasteful(hands, operator):
    """The Cap has a bar to itself, in step 4, and so has a Bead, in step 3."""
    preferences().setValue("search/seconds", 2)
    for step, along in (2, 4900), (1, 5000):
        hands.click(hands.at(step, along))
        operator.press("Ctrl+J")
    assert hands.plan.bars == 6
    return hands


def optimise(operator):
    operator.choose("optimise")
    operator.wait_until(lambda: not operator.window.optimiser.running)


def locked(hands):
    return [
        bars for bars, step in zip(hands.bars(), hands.plan.steps, strict=True) if is_locked(step)
    ]


def test_optimise_plans_the_rest_around_a_locked_step(wasteful, operator):
    wasteful.click(wasteful.handle(4))
    operator.press("Ctrl+K")
    assert operator.window.commands["lock"].text() == "Unlock the step"
    by_hand = wasteful.plan
    optimise(operator)
    assert locked(wasteful) == [(1, "C")]
    assert (wasteful.plan.bars, wasteful.plan.cost_bound) == (5, 24_000)
    assert "Undo brings back" in operator.window.search.status.text()

    operator.choose("undo")
    assert wasteful.plan is by_hand
    operator.choose("unlock_all")
    optimise(operator)
    assert (wasteful.plan.bars, locked(wasteful)) == (4, [])


def test_steps_locked_at_the_start_stay_there(wasteful, operator):
    wasteful.click(wasteful.handle(1))
    operator.press("Ctrl+Shift+K")
    first = wasteful.bars()[:2]
    optimise(operator)
    assert wasteful.bars()[:2] == locked(wasteful) == first
    assert wasteful.plan.bars < 6


def test_a_locked_step_cannot_be_changed(hands, operator):
    hands.click(hands.handle(0))
    operator.press("Ctrl+K")
    hands.drag(hands.at(1, 2000), hands.at(0, 5300))
    assert hands.refusal.endswith("Step 1 is locked.")
    hands.click(hands.handle(0))
    operator.press("Ctrl+K")
    hands.drag(hands.at(1, 2000), hands.at(0, 5300))
    assert len(hands.bars()) == 4


def test_locks_outlast_an_edit_of_the_order(wasteful, operator):
    wasteful.click(wasteful.handle(4))
    operator.press("Ctrl+K", "Ctrl+T")
    operator.type("Apron\t500\t3\tAlu\n")
    operator.go_to(operator.window.order.parts, 0, 0)
    operator.choose("sort_rows")
    optimise(operator)
    assert not operator.document.stale
    assert locked(wasteful) == [(1, "C")]


def test_a_lock_that_no_longer_suits_the_order_is_asked_about(wasteful, operator, dialogs):
    wasteful.click(wasteful.handle(4))
    operator.press("Ctrl+K")
    operator.go_to(operator.window.order.parts, CAP, 0)
    operator.press("Ctrl+Del")
    seen = dialogs.click("Cancel")
    operator.press("F5")
    assert seen.text == (
        "Step 5 is locked, but cannot be kept. One of its parts is no longer in the order."
    )
    assert operator.document.stale
    dialogs.click("Optimise without them")
    optimise(operator)
    assert (operator.document.stale, locked(wasteful)) == (False, [])


def test_locks_and_changes_are_saved_with_the_job(wasteful, operator, dialogs, tmp_path):
    path = tmp_path / "job.cutstack"
    dialogs.choose_file(path)
    operator.press("Ctrl+S")
    assert json.loads(path.read_bytes())["format"] == 1
    wasteful.click(wasteful.handle(4))
    operator.press("Ctrl+K", "Ctrl+S")
    assert json.loads(path.read_bytes())["format"] == 4
    assert open_job(path).plan == wasteful.plan
    assert is_locked(open_job(path).plan.steps[4])


def test_optimise_can_be_undone_after_a_changed_job_is_opened_again(wasteful, operator):
    wasteful.open(by_hand := wasteful.plan)
    optimise(operator)
    assert wasteful.plan.bars == 4
    operator.choose("undo")
    assert wasteful.plan is by_hand


def test_comparing_stack_limits_asks_first_where_steps_are_locked(hands, operator, dialogs):
    hands.click(hands.handle(0))
    operator.press("Ctrl+K")
    seen = dialogs.click("Cancel")
    operator.press("F7")
    assert seen.text == "The plans that are compared do not keep the locked steps."
