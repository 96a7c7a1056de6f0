from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication

from cutstack_gui.storage.preferences import saw
from solver import Material, Settings
from tests.dialogs import press
from tests.window.driving import MM, small_job

EIGHTH = 3_175_000


@pytest.fixture
def kerf_is_settled():
    """These start as a new user does."""


def on_the_picked_saw(operator):
    operator.load(replace(small_job(), settings=saw.blank_draft().settings))
    return operator.window.order.settings


def is_planned(operator):
    operator.take_next_plan(None)
    return operator.document.plan is not None


def test_a_kerf_of_0_is_asked_about_once_for_each_saw(start_cutstack, dialogs):
    operator = start_cutstack()
    form = on_the_picked_saw(operator)
    assert form.kerf_reminder.isVisible()
    seen = dialogs.click("This saw has no kerf")
    operator.press("F5")
    assert "kerf is 0" in seen.text
    assert is_planned(operator)
    assert not form.kerf_reminder.isVisible()

    operator = start_cutstack()
    form = on_the_picked_saw(operator)
    operator.optimise()
    assert operator.document.plan is not None
    form.choice.add("Band saw")
    seen = dialogs.click("Cancel")
    operator.press("F7")
    assert seen.answered


def test_the_kerf_can_be_typed_straight_after_the_question(operator, dialogs):
    on_the_picked_saw(operator)
    dialogs.click("Enter the kerf")
    operator.press("F5")
    assert not is_planned(operator)
    operator.type("3")
    operator.optimise()
    assert operator.document.plan.job.settings.kerf == 3 * MM


def test_the_answer_for_a_job_from_elsewhere_stays_with_that_job(operator, dialogs):
    operator.load(replace(small_job(), settings=Settings()))
    dialogs.click("This saw has no kerf")
    operator.optimise()
    operator.document.load(operator.document.job)
    operator.optimise()
    assert operator.document.plan is not None
    assert saw.picked().confirmed() == []


def test_an_odd_kerf_is_questioned_as_it_is_typed(operator):
    form = on_the_picked_saw(operator)
    form.go_to("kerf")
    operator.type("1/8\t")
    assert form.questions.label.text() == 'Kerf: 0.125 mm is unusually small. Did you mean 1/8"?'
    press(form.questions, 'Use 1/8"')
    assert operator.document.draft.settings.kerf == saw.blank_draft().settings.kerf == EIGHTH
    assert not form.questions.isVisible()


def test_an_odd_length_that_is_right_is_not_questioned_again(start_cutstack):
    saw.picked().remember({"kerf": MM // 10})
    press(on_the_picked_saw(start_cutstack()).questions, "It is right")
    operator = start_cutstack()
    form = on_the_picked_saw(operator)
    operator.optimise()
    assert operator.document.plan.job.settings.kerf == MM // 10
    assert not form.questions.isVisible()
    form.go_to("kerf")
    operator.type("300\t")
    assert form.questions.isVisible()


def test_a_kerf_that_was_remembered_in_feet_is_put_right_before_the_search(operator, dialogs):
    saw.picked().remember({"unit": "ft", "kerf": 12 * EIGHTH})
    on_the_picked_saw(operator)
    seen = dialogs.click('Use 1/8"')
    operator.optimise()
    assert seen.text == 'Kerf: 1 1/2" is unusually large. Did you mean 1/8"?'
    assert operator.document.plan.job.settings.kerf == EIGHTH


def test_an_odd_length_with_no_likely_meaning_leads_to_its_field(operator, dialogs):
    saw.picked().remember({"kerf": 3 * MM, "clamp": 4000 * MM})
    form = on_the_picked_saw(operator)
    dialogs.click("Change it")
    operator.press("F5")
    assert not is_planned(operator)
    operator.turn_to(operator.window)
    assert QApplication.focusWidget() is form.typed["clamp"]


def test_a_materials_own_kerf_is_questioned_and_spares_the_question_about_0(operator, dialogs):
    table = [Material("Alu", kerf=3 * MM), Material("Oak", kerf=40 * MM)]
    operator.load(replace(small_job(), settings=Settings(), material_table=table))
    seen = dialogs.click("It is right")
    operator.optimise()
    assert seen.text == "Oak, Kerf: 40 mm is unusually large."
    assert operator.document.plan is not None
