from dataclasses import replace
from itertools import permutations

import pytest

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Unread
from cutstack_gui.draft.material_schema import MATERIAL
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.units import with_same_numbers
from cutstack_gui.reports.printed_settings import settings_lines
from cutstack_gui.storage.preferences import saw
from solver import Unit
from tests.window.driving import MM, small_job

INCH = Unit.IN.nanometres


@pytest.fixture
def kerf_is_settled():
    """These start as a new user does."""


def lengths(operator):
    return [row[1] for row in operator.document.draft.parts]


def type_two_lengths(operator, first):
    operator.press("Ctrl+T")
    operator.type(f"Rail\t{first}\t2\nPost\t36\t2\n")


@pytest.mark.parametrize("first", ["4' 7 1/2\"", "55.5 in", "55 1/2", "4'7 1/2"])
def test_a_first_length_in_inches_makes_an_inch_job(operator, first):
    type_two_lengths(operator, first)
    assert operator.document.draft.unit is Unit.IN
    assert lengths(operator) == [111 * INCH // 2, 36 * INCH]


@pytest.mark.parametrize("first", ["1200", "1.2 m", "1/2 m"])
def test_a_metric_first_length_keeps_the_unit(operator, first):
    type_two_lengths(operator, first)
    operator.type("Bead\t4'\t1\n")
    assert operator.document.draft.unit is Unit.MM
    assert lengths(operator)[1:] == [36 * MM, 48 * INCH]


def test_a_shop_that_has_set_up_its_saw_keeps_its_unit(start_cutstack):
    saw.picked().remember({"kerf": 3 * MM})
    operator = start_cutstack()
    type_two_lengths(operator, "4'")
    assert lengths(operator) == [48 * INCH, 36 * MM]


@pytest.mark.parametrize(
    ("answer", "unit", "each"),
    [("Keep the numbers", Unit.FT, 12 * INCH), ("Convert", Unit.FT, MM), ("Cancel", Unit.MM, MM)],
)
def test_an_order_typed_under_the_wrong_unit_need_not_be_typed_again(
    operator, dialogs, answer, unit, each
):
    type_two_lengths(operator, "12")
    box = operator.window.order.settings.chosen["unit"]
    box.setFocus()
    dialogs.click(answer)
    operator.press("End")
    assert lengths(operator) == [12 * each, 36 * each]
    assert operator.document.draft.unit == box.currentData() == unit
    assert saw.blank_draft().unit is unit


def test_a_number_too_large_for_the_new_unit_is_marked():
    draft = with_same_numbers(Draft(stock=(Table.STOCK.blank._replace(length=6000 * MM),)), Unit.FT)
    assert draft.stock[0][0] == Unread("6000")


def test_offcuts_are_kept_from_the_start_at_a_round_length(operator):
    operator.press("Ctrl+T")
    form = operator.window.order.settings
    field = form.typed["min_offcut"]
    assert field.isVisible()
    assert field.text() == "500"
    form.chosen["unit"].setFocus()
    operator.press("End", "Up")
    assert field.text() == "20"
    assert saw.blank_draft().settings.min_offcut == 20 * INCH
    form.go_to("min_offcut")
    operator.press("Del", "Return")
    assert saw.blank_draft().settings.min_offcut is None


def test_the_bar_length_asked_for_can_be_typed_straight_away(operator, dialogs):
    type_two_lengths(operator, "1200")
    dialogs.click()
    operator.press("F5")
    operator.type("12000\n3\n")
    assert operator.document.draft.settings.kerf == 3 * MM
    assert operator.document.draft.stock[0][0] == 12000 * MM


def test_a_metric_kerf_stays_3_mm_in_an_inch_job(operator):
    job = small_job()
    operator.load(replace(job, settings=replace(job.settings, unit=Unit.IN)))
    kerf = operator.window.order.settings.typed["kerf"]
    assert kerf.text() == "3 mm"
    kerf.setFocus()
    operator.press("End", "Space", "Backspace", "Tab")
    assert operator.document.draft.settings.kerf == job.settings.kerf
    assert ("Kerf", "3 mm") in settings_lines(
        replace(job, settings=operator.document.draft.settings)
    )


def test_a_converted_length_is_rounded_to_the_eye_alone(operator):
    job = small_job()
    operator.load(replace(job, settings=replace(job.settings, unit=Unit.IN)))
    table = operator.window.order.parts
    assert table.rows.index(0, 1).data() == "46.456"
    operator.go_to(table, 0, 1)
    operator.press("F2", "Tab")
    operator.go_to(table, 0, 1)
    operator.press("Ctrl+C", "Down", "Ctrl+V")
    assert [row.length for row in operator.document.draft.parts[:2]] == [job.parts[0].length] * 2


@pytest.mark.parametrize("unit", Unit)
def test_bar_lengths_of_both_systems_are_read_back_as_they_are_shown(unit):
    field, bars = MATERIAL["bars"], (6000 * 10**6, 3841 * Unit.IN.nanometres // 16, 6500 * 10**6)
    for lengths in permutations(bars):
        assert field.read(field.show(lengths, unit), unit) == lengths
