"""Reading a part's ends, its priority and its due date."""

from datetime import date, datetime

import pytest
from openpyxl import load_workbook

from cutstack_gui.orders import read_order
from cutstack_gui.orders.template import write_template
from solver import Unit
from tests.orders.files import read_text, refusal, text_file, workbook


def ends(order):
    return [(part.left, part.right) for part in order.parts]


def with_columns(headers, *cells):
    return "\n".join([f"Length;Qty;{headers}", *(f"{900 + n};1;{c}" for n, c in enumerate(cells))])


@pytest.mark.parametrize(
    ("headers", "cells", "angles"),
    [
        ("Angle left;Angle right", ("45;90", "60;135"), [(45, 90), (60, 135)]),
        ("Угол прав;Угол лев", ("45;90", "90;90"), [(90, 45), (90, 90)]),
        ("CutAngle1;CutAngle2", ("0.0;45.0", "30.0;-30.0"), [(90, 45), (60, 120)]),
        ("Gehrung A;Gehrung B", ("45°;45°", ";-"), [(45, 45), (90, 90)]),
        ("Mitre 1;Mitre 2", ("5;22,5",), [(85, 67.5)]),
        ("Mitre 1;Mitre 2", ("85;22,5",), [(85, 22.5)]),
        ("Mitre 1;Mitre 2", ("0;135",), [(90, 135)]),
        ("Mitre 1;Mitre 2", ("44.99999997;square",), [(45, 90)]),
        ("Left;Right", ("45;90", "45;45"), [(45, 90), (45, 45)]),
        ("Cut", ("45/90", "45°-45°", "90x90"), [(45, 90), (45, 45), (90, 90)]),
        ("Web angle 1;Web angle 2;Flange angle 1;Flange angle 2", ("0;0;30;0",), [(60, 90)]),
        ("Left angle (0 = square);Right angle", ("30;30",), [(60, 60)]),
        ("Dia;Angle 1;Angle 2", ("12;90;135", "16;45;45"), [(90, 90), (90, 90)]),
        ("Bend angle 1;Bend angle 2", ("90;135",), [(90, 90)]),
    ],
)
def test_the_values_show_how_a_square_end_is_written(tmp_path, headers, cells, angles):
    order = read_text(tmp_path, with_columns(headers, *cells))
    assert (ends(order), order.warnings) == (angles, ())


@pytest.mark.parametrize(("square", "angle"), [(90, 30), (0, 60)])
def test_where_they_do_not_it_can_be_said(tmp_path, square, angle):
    order = read_text(
        tmp_path, with_columns("Mitre 1;Mitre 2", "30;30"), columns=f"square={square}"
    )
    assert (ends(order), order.warnings) == ([(angle, angle)], ())


def test_the_other_end_in_a_row_below(tmp_path):
    order = read_text(tmp_path, "Part;Length;Angle;Qty\nA;1460;45;2\n;;90;\nB;905;60;3\n;;45;")
    assert (ends(order), order.warnings) == ([(45, 90), (60, 45)], ())


def test_mitres_in_a_second_plane_are_asked_about(tmp_path):
    headers = "Web angle 1;Web angle 2;Flange angle 1;Flange angle 2"
    (warning,) = read_text(tmp_path, with_columns(headers, "0;45;30;0")).warnings
    assert "E “Flange angle 1”" in warning


@pytest.mark.parametrize(
    ("cell", "cause"), [("175", "from 10 to 170"), ("steep", "not an angle"), ("#REF!", "error")]
)
def test_an_impossible_angle_names_its_cell(tmp_path, cell, cause):
    text = with_columns("Left angle;Right angle", "90;45", "135;90", f"90;{cell}")
    message = refusal(text_file(tmp_path, text))
    assert "Cell D4" in message
    assert cause in message


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Due date", ("2031-03-04", "2031-03-24T08:00:00")),
        ("dueDate", ("03/04/2031", "03/24/2031")),
        ("Deadline", ("04/03/2031", "24/03/2031")),
        ("Liefertermin", ("04.03.31", "24.3.2031")),
        ("Delivery", ("4 Mar 2031", "March 24, 2031")),
        ("交期", ("2031年3月4日", "20310324")),
    ],
)
def test_due_dates(tmp_path, header, cells):
    order = read_text(tmp_path, with_columns(header, *cells))
    assert [part.due for part in order.parts] == [date(2031, 3, 4), date(2031, 3, 24)]
    assert (order.warnings, order.parts[0].details) == ((), ())


def test_outside_english_the_day_comes_first(tmp_path):
    order = read_text(tmp_path, with_columns("Prazo", "04/03/2031"))
    assert (order.parts[0].due, order.warnings) == (date(2031, 3, 4), ())


def test_a_date_that_reads_either_way_is_not_guessed(tmp_path):
    (part,) = read_text(tmp_path, with_columns("Due", "04/03/2031")).parts
    assert (part.due, part.details) == (None, (("Due", "04/03/2031"),))


def test_priorities_in_figures_and_in_words(tmp_path):
    order = read_text(tmp_path, with_columns("Priority", "2", "", "Urgent", "low"))
    assert ([part.priority for part in order.parts], order.warnings) == ([2, None, 1, 4], ())


@pytest.mark.parametrize(
    ("header", "good", "bad"), [("Due", "2031-03-04", "ASAP"), ("Prio", "1", "0")]
)
def test_what_is_neither_is_kept_and_pointed_out(tmp_path, header, good, bad):
    order = read_text(tmp_path, with_columns(header, good, bad))
    assert [part.details for part in order.parts] == [(), ((header, bad),)]
    assert order.warnings[0].endswith("kept as a detail: 3.")


def test_a_date_cell_of_a_workbook(tmp_path):
    path = workbook(tmp_path, S=[["Length", "Qty", "Due"], [900, 1, datetime(2031, 3, 4, 8)]])
    assert read_order(path).parts[0].due == date(2031, 3, 4)


def test_the_filled_template_reads_without_a_question(tmp_path):
    write_template(path := tmp_path / "template.xlsx", Unit.MM)
    book = load_workbook(path)
    for column, value in enumerate(["Side", 600, 6, "Oak", "7", 30, 30, 2, date(2031, 3, 4)], 1):
        book.worksheets[0].cell(2, column, value)
    book.save(path)
    (part,) = read_order(path, strict=True).parts
    assert (part.left, part.right, part.priority, part.due) == (30, 30, 2, date(2031, 3, 4))


@pytest.mark.parametrize(
    "cells", [("3;90",), ("45;45", "-30;90"), ("0;90", "3;45"), ("30;60", "3;45")]
)
def test_one_slip_does_not_turn_every_angle_of_a_file(tmp_path, cells):
    text = with_columns("Left angle;Right angle", *cells)
    assert "an angle must be from 10 to 170" in refusal(text_file(tmp_path, text))
    assert read_text(tmp_path, text, columns="square=0").parts[-1].left in (87, 120)


def test_nor_does_one_the_other_way(tmp_path):
    order = read_text(tmp_path, with_columns("Left angle;Right angle", "0;30", "0;85"))
    assert "as 90 or as 0?" in order.warnings[0]
