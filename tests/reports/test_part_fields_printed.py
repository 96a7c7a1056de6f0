"""Angles, priorities, due dates and details on paper and in the exports."""

import json
from dataclasses import replace
from datetime import date, datetime

import pytest
from openpyxl import load_workbook

from cutstack_gui.reports.exports.plan_json import json_text, plan_json
from cutstack_gui.reports.exports.saw_csv import write_saw_csv
from cutstack_gui.reports.exports.workbook import write_workbook
from cutstack_gui.reports.labels.contents import LabelContents, LabelKind
from cutstack_gui.reports.labels.document import write_labels
from cutstack_gui.reports.labels.layouts import LABEL_LAYOUTS
from cutstack_gui.reports.phrases import stack_name
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.reports.sheets import write_printout
from solver import Part, solve
from tests.reports.plans import MM, frames
from tests.reports.reading import page_images, page_texts, scan


def edited(plan, **fields):
    parts = [replace(part, **fields) for part in plan.job.parts]
    return replace(plan, job=replace(plan.job, parts=parts))


def sheets(plan, folder, **options):
    write_printout(plan, folder / "plan.pdf", title="Frames", **options)
    return " ".join(page_texts(folder / "plan.pdf"))


def test_the_sheets_give_angles_and_urgency_and_the_details_that_are_asked_for(tmp_path):
    text = sheets(frames(), tmp_path, details=["Floor"])
    for words in ("1180 mm 45° / 45°", "1180 mm 90° / 22.5°", "Floor: <b>3</b>"):
        assert words in text
    assert "Priority 1 · Due 4 Mar 2031 · Floor: 2nd" in text
    assert "Position" not in text


def test_sheets_of_square_parts_say_nothing_of_angles_and_unasked_nothing_of_details(tmp_path):
    text = sheets(edited(frames(), left=90, right=90), tmp_path)
    assert "Due 20 Nov 2031" in text
    assert not any(word in text for word in ("ngles", "°", "Floor"))


def test_a_part_that_is_not_cut_shows_how_urgent_it_is(tmp_path):
    job = replace(frames().job, parts=[Part("Ridge", 7000 * MM, 1, left=30, priority=2)])
    assert "30° / 90° · Priority 2" in sheets(solve(job, iterations=1), tmp_path)


@pytest.mark.parametrize("layout", LABEL_LAYOUTS)
def test_every_label_has_room_for_them_beside_a_code_that_still_scans(tmp_path, layout):
    plan, path = frames(), tmp_path / "labels.pdf"
    write_labels(plan, path, title="", layout=layout, details=["Position", "Floor"])
    text = page_texts(path)[0]
    for words in (
        "45° / 45°",
        "Alu 40",
        "Order W-17",
        "Priority 1",
        "Due 4 Mar 2031",
        "Position: F1",
        "Floor: 2nd",
    ):
        assert words in text
    assert f"Head|1180 mm|Alu 40|W-17|1/4|{plan_id(plan)}" in scan(page_images(path)[0])


def test_a_stacks_label_gives_its_most_urgent_part_and_all_its_details():
    plan = edited(frames(stack_by="order"), order="W-17")
    (label,) = LabelContents(plan, LabelKind.STACKS, ["Floor"])
    assert label.angles == "Mixed angles"
    assert label.notes == ("Priority 1", "Due 4 Mar 2031", "Floor: 2nd, <b>3</b>")


def test_stacks_of_one_length_are_told_apart_by_their_angles():
    plan = frames(stack_by="length")
    names = [stack_name(plan, plan.stack_for(part)) for part in (0, 1, 2)]
    assert names == ["Alu 40, 1180 mm, 45° / 45°", "Alu 40, 1180 mm, 90° / 22.5°", "Alu 40, 900 mm"]


def test_the_json_has_each_only_where_the_part_does():
    parts = json.loads(json_text(plan_json(frames())))["parts"]
    assert [dict(list(part.items())[5:]) for part in parts] == [
        {
            "left": 45,
            "right": 45,
            "priority": 1,
            "due": "2031-03-04",
            "details": {"Position": "F1", "Floor": "2nd"},
        },
        {"left": 90, "right": 22.5, "due": "2031-11-20"},
        {"details": {"Floor": "<b>3</b>", "R&D {no}": "=1+1"}},
        {},
    ]


@pytest.mark.parametrize("name", ["Parts", "Steps"])
def test_the_workbook_has_numbers_dates_and_a_column_of_text_for_each_detail(tmp_path, name):
    write_workbook(frames(), tmp_path / "plan.xlsx", title="Frames")
    book = load_workbook(tmp_path / "plan.xlsx")
    headings, *rows = book[name].rows
    cells = [dict(zip((h.value for h in headings), row, strict=True)) for row in rows]
    by_part = {row["Part"].value: row for row in cells}
    head = [by_part["Head"][h].value for h in ("Left angle", "Priority", "Due date", "Position")]
    assert head == [45, 1, datetime(2031, 3, 4), "F1"]
    assert by_part["Rafter"]["Right angle"].value == 22.5
    formula = by_part["Sill"]["R&D {no}"]
    assert (formula.value, formula.data_type) == ("=1+1", "s")


def test_the_saw_list_of_a_square_job_keeps_its_columns(tmp_path):
    square = edited(frames(), left=90, right=90)
    write_saw_csv(square, tmp_path / "with.csv")
    write_saw_csv(edited(square, priority=None, due=None, details=()), tmp_path / "without.csv")
    assert (tmp_path / "with.csv").read_bytes() == (tmp_path / "without.csv").read_bytes()
    assert (tmp_path / "with.csv").read_text("utf-8-sig").splitlines()[0].endswith(",end,unit")


def test_only_the_angles_change_the_plans_id():
    plan = frames()
    assert plan_id(edited(plan, priority=7, due=date(2040, 1, 1), details=())) == plan_id(plan)
    ends = [{"left": 45, "right": 90}, {"left": 90, "right": 45}, {"left": 90, "right": 90}]
    assert len({plan_id(edited(plan, **angles)) for angles in ends}) == 3


def test_a_long_remark_crowds_no_other_detail_off_a_label_or_a_sheet(tmp_path):
    details = {"Remark": "Handle with care. " * 99, "Floor": "2nd", "Note": "Keep it dry. " * 99}
    plan, path = edited(frames(), details=details), tmp_path / "labels.pdf"
    write_labels(plan, path, title="", details=list(details))
    for text in page_texts(path)[0], sheets(plan, tmp_path, details=list(details)):
        assert "Floor: 2nd · Remark: Handle with care." in text


def test_a_long_header_leaves_room_on_a_label_for_its_value(tmp_path):
    header = "Floor " + "of the building " * 30
    plan, path = (
        edited(frames(), details={header: "Basement", "Room": "x " * 20}),
        tmp_path / "l.pdf",
    )
    write_labels(plan, path, title="", details=[header, "Room"])
    assert "Basement" in page_texts(path)[0]
