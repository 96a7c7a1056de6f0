from dataclasses import fields, replace
from fractions import Fraction

from PySide6.QtWidgets import QApplication, QLabel

from cutstack_gui.reports.printed_settings import settings_lines
from cutstack_gui.storage.preferences import remembered
from solver import Prefer, Settings, StackBy, Unit
from tests.window.driving import MM, small_job


def test_every_setting_can_be_reached_and_set_with_the_keyboard(operator):
    operator.press("Ctrl+T")
    form = operator.window.order.settings
    assert form.room.text() == "Room for 4 stacks"
    form.chosen["unit"].setFocus()
    operator.press("Home", "Down")
    operator.type("\t3\t10\t2 cm\t")
    operator.press("Up", "Tab", "Tab")
    operator.type("45\t")
    operator.press("Space")
    operator.type("\t70\t \t \t")
    operator.press("End")
    operator.type("\t8\t2.5\t40\t150\t")
    operator.press("End", "Tab", "End", "Tab", "Space")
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
        clamp=150 * MM,
        height=70 * MM,
        turn=True,
        nest_mitres=True,
        prefer=Prefer.OFFCUTS,
        urgent_first=True,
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
    assert order.parts.rows.displayed(0, 1).startswith("3' 10.")
    assert order.settings.typed["kerf"].accessibleName() == "Kerf (in)"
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


def test_each_setting_is_printed_under_the_name_that_it_has_on_screen(operator):
    rare = {"max_pieces": 8, "surplus": Fraction(5, 2), "setup_cost": 40, "min_offcut": 450 * MM}
    job = replace(small_job(), settings=Settings(kerf=3 * MM, stack_by=StackBy.ORDER, **rare))
    assert settings_lines(job) == [
        ("Kerf", "3 mm"),
        ("Start trim", "0 mm"),
        ("End trim", "0 mm"),
        ("Room for stacks", "No limit"),
        ("A stack holds", "One order"),
        ("Pieces per bar", "8"),
        ("Surplus", "2.5%"),
        ("Setup cost", "40.00"),
        ("Keep offcuts from", "450 mm"),
    ]
    form = operator.window.order.settings
    on_screen = {label.text().partition(" (")[0] for label in form.findChildren(QLabel)}
    assert dict(settings_lines(job)).keys() - on_screen == {form.room.accessibleName()}
