from dataclasses import replace

import pytest

from cutstack_gui.cutting import Progress
from cutstack_gui.window.optimise.methods import method_name
from solver import Method
from tests.dialogs import press
from tests.solver.jobs import job_of

# 4 bars need two steps. The program would rather take 5 bars, in one step.
THRIFT_COSTS_A_SETUP = job_of([(500, 5), (250, 5)], max_stacks=3)
# The least material needs 2 stacks.
NEEDS_TWO_STACKS = job_of([(600, 4), (400, 4)], max_stacks=1)


def choose_method(operator, dialogs, method):
    def choose(dialog):
        press(dialog, method_name(method))
        press(dialog, "OK")

    dialogs.expect(choose)
    operator.choose("method")


def search_to_the_end(operator):
    operator.press("F5")
    operator.wait_until(lambda: not operator.window.optimiser.running)
    return operator.document.plan


@pytest.fixture
def worse_plan_by_the_program(operator, dialogs):
    """Gives the better one, which it has displaced."""
    operator.load(THRIFT_COSTS_A_SETUP)
    usual = search_to_the_end(operator)
    choose_method(operator, dialogs, Method.MILP)
    assert search_to_the_end(operator).bars > usual.bars
    return usual


def test_another_methods_plan_is_shown_and_the_better_one_is_not_lost(
    operator, worse_plan_by_the_program
):
    notice = operator.window.standing.other_method
    search_to_the_end(operator)
    assert notice.isVisible()
    assert "Teixeira–Poldi" in notice.label.text()
    assert "adds 1 bar" in notice.label.text()
    press(notice, "Take the earlier plan")
    assert operator.document.plan is worse_plan_by_the_program
    assert not notice.isVisible()


def test_the_usual_method_must_beat_the_plan_that_was_displaced(
    operator, worse_plan_by_the_program
):
    press(operator.window.search, "Use the usual one")
    assert not operator.window.search.method.isVisible()
    assert operator.window.standing.other_method.isVisible()
    assert search_to_the_end(operator) is worse_plan_by_the_program


def test_a_plan_that_is_being_cut_stays_and_replanning_asks_about_the_method(
    operator, dialogs, worse_plan_by_the_program
):
    document = operator.document
    document.set_progress(Progress().bar_done(document.plan))
    assert not operator.window.standing.take_back.isVisible()
    seen = dialogs.click("Re-plan the rest")
    plan = search_to_the_end(operator)
    assert "Teixeira–Poldi" in seen.text
    assert any(plan.job.underway.made)
    assert operator.window.optimiser.log.method is Method.MILP


def test_the_choice_is_plain_and_ends_with_the_job(operator, dialogs, start_cutstack):
    operator.load(NEEDS_TWO_STACKS)
    strip = operator.window.search.method
    assert not strip.isVisible()
    choose_method(operator, dialogs, Method.TWO_STAGE)
    assert strip.isVisible()
    assert "Two-stage" in strip.label.text()
    assert start_cutstack().window.optimiser.method is Method.INTEGRATED
    operator.load(THRIFT_COSTS_A_SETUP)
    assert operator.window.optimiser.method is Method.INTEGRATED
    assert not strip.isVisible()


def test_a_refusal_keeps_the_plan(operator, dialogs):
    operator.load(NEEDS_TWO_STACKS)
    usual = search_to_the_end(operator)
    choose_method(operator, dialogs, Method.TWO_STAGE)
    seen = dialogs.click("Cancel")
    assert search_to_the_end(operator) is usual
    assert "needs 2 stacks" in seen.text
    assert operator.can("print")
    operator.choose("search_view")
    assert operator.window.search_view.verdict.text() == "The search gave no plan."
    assert "needs 2 stacks" in operator.window.search_view.remarks.text()


def test_a_refusal_offers_the_method_that_it_names(operator, dialogs):
    parts = [(600, 4, "", "", 90, 90, 2), (400, 4, "", "", 90, 90, 1)]
    operator.load(job_of(parts, urgent_first=True))
    choose_method(operator, dialogs, Method.MILP)
    seen = dialogs.click("Use the integrated method")
    assert search_to_the_end(operator).bars == 4
    assert "urgent work" in seen.text
    assert not operator.window.search.method.isVisible()


@pytest.mark.parametrize("method", Method)
def test_a_name_holds_the_word_that_refusals_use(method):
    assert method.value in method_name(method).lower()


def test_the_tradeoff_says_that_it_keeps_to_the_usual_method(operator, dialogs):
    settings = replace(NEEDS_TWO_STACKS.settings, max_stacks=2)
    operator.load(replace(NEEDS_TWO_STACKS, settings=settings))
    choose_method(operator, dialogs, Method.TWO_STAGE)
    seen = dialogs.cancel()
    operator.choose("tradeoff")
    assert "by the method “Integrated" in seen.text
