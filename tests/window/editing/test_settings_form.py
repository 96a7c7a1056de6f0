from dataclasses import fields
from fractions import Fraction

from PySide6.QtWidgets import QApplication

from cutstack_gui.storage.preferences import remembered
from solver import Settings, StackBy, Unit
from tests.window.driving import MM, small_job


def test_every_setting_can_be_reached_and_set_with_the_keyboard(operator):
    operator.press("Ctrl+T")
    form = operator.window.order.settings
    assert form.room.text() == "Room for 4 stacks"
    form.chosen["unit"].setFocus()
    operator.press("Home", "Down")
    operator.type("\t0.3\t1\t20 mm\t")
    operator.press("Up", "Tab", "Tab")
    operator.type("45\t")
    operator.press("Space", "Tab", "End")
    operator.type("\t8\t2.5\t40\t")
    operator.press("End")
    typed = Settings(
        unit=Unit.CM,
        kerf=3 * MM,
        trim_start=10 * MM,
        trim_end=20 * MM,
        max_stacks=5,
        stack_by=StackBy.ORDER,
        min_offcut=450 * MM,
        max_pieces=8,
        surplus=Fraction(5, 2),
        setup_cost=Fraction(40),
    )
    assert all(getattr(typed, setting.name) != setting.default for setting in fields(Settings))
    assert operator.document.draft.settings == typed
    assert remembered.search_seconds() == 300


def test_no_limit_and_back(operator):
    operator.load(small_job())
    form = operator.window.order.settings
    form.no_limit.click()
    assert operator.document.draft.settings.max_stacks is None
    form.no_limit.click()
    assert operator.document.draft.settings.max_stacks == 2


def test_another_unit_changes_no_length(operator):
    operator.load(small_job())
    order = operator.window.order
    order.settings.chosen["unit"].setFocus()
    operator.press("End")
    assert order.parts.rows.text(0, 1).startswith("3' 10.")
    order.finish_typing()
    assert operator.document.draft.job().parts == small_job().parts
    assert operator.document.draft.settings.kerf == 3 * MM


def test_a_mistyped_setting_stays_and_stops_the_search(operator, dialogs):
    operator.load(small_job())
    form = operator.window.order.settings
    form.go_to("kerf")
    assert "blade" in operator.window.statusBar().currentMessage()
    operator.type("3..2")
    seen = dialogs.click()
    operator.press("F5")
    assert seen.text == "Kerf: “3..2” is not a length."
    assert form.typed["kerf"].text() == "3..2"
    operator.turn_to(operator.window)
    assert QApplication.focusWidget() is form.typed["kerf"]
