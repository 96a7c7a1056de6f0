"""Angles, priority, due date and details in the real window."""

from dataclasses import replace
from datetime import date
from fractions import Fraction

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLineEdit

from cutstack_gui.cutting import Progress
from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage import autosave
from cutstack_gui.storage.job_file import SavedJob
from cutstack_gui.window.plan import details
from cutstack_gui.window.printing.details_button import DetailsButton
from cutstack_gui.window.run.display import RunDisplay
from cutstack_gui.window.run.state import RunState
from solver import Part
from tests.dialogs import press
from tests.reports.plans import frames
from tests.window.driving import MM, small_job

USUAL = ["Part", "Length (mm)", "Quantity", "Material", "Order"]
OPTIONAL = ["Left angle", "Right angle", "Priority", "Due date"]


@pytest.fixture
def parts(operator):
    plan = frames()
    operator.document.load(SavedJob(Draft.of(plan.job), "Frames", plan))
    return operator.window.order.parts


def headings(operator):
    rows = operator.window.order.parts.rows
    return [rows.headerData(n, Qt.Orientation.Horizontal) for n in range(rows.columnCount())]


def go_to(operator, row, heading):
    operator.go_to(operator.window.order.parts, row, headings(operator).index(heading))


def offered(operator):
    menu = operator.window.order.columns_menu
    menu.popup(operator.window.pos())
    menu.hide()
    return {action.text(): action for action in menu.actions()}


def test_the_columns_come_and_go_with_the_job(operator, parts):
    assert headings(operator) == [*USUAL, *OPTIONAL, "Position", "Floor", "R&D {no}"]
    shown = [parts.rows.index(0, column).data() for column in range(5, 12)]
    assert shown == ["45°", "45°", "1", "4 Mar 2031", "F1", "2nd", ""]
    assert [parts.rows.index(row, 5).data() for row in (3, 4)] == ["90°", ""]
    operator.load(small_job())
    assert headings(operator) == USUAL
    operator.load(replace(small_job(), parts=[Part("Rafter", MM, 1, right=30)]))
    assert headings(operator) == [*USUAL, "Left angle", "Right angle"]


def test_columns_are_switched_on_typed_in_and_remembered(operator, start_cutstack):
    operator.press("Ctrl+T")
    assert operator.window.order.columns_button.isVisible()
    for title in ("Due date", "Priority", "Angles"):
        offered(operator)[title].trigger()
    assert operator.window.order.parts.currentIndex().column() == 5
    go_to(operator, 0, "Part")
    operator.type("Head\t900\t2\t\t\t45\t22,5\t\t2031-03-04\n")
    typed = Part("Head", 900 * MM, 2, left=45, right=Fraction(45, 2), due=date(2031, 3, 4))
    assert operator.document.draft.job().parts == (typed,)
    assert not offered(operator)["Angles"].isEnabled()
    offered(operator)["Priority"].trigger()
    assert headings(operator) == [*USUAL, "Left angle", "Right angle", "Due date"]
    operator.load(small_job())
    assert (
        headings(operator)
        == headings(start_cutstack())
        == [*USUAL, "Left angle", "Right angle", "Due date"]
    )


def test_a_detail_is_added_by_its_heading(operator, dialogs):
    def name_it(dialog):
        dialog.findChild(QLineEdit).setText(" Order ")
        press(dialog, "OK")

    operator.load(small_job())
    dialogs.expect(name_it)
    offered(operator)["Add a detail…"].trigger()
    operator.type("A7\n")
    assert headings(operator) == [*USUAL, "Order"]
    row = operator.document.draft.parts[0]
    assert (row.order, row.details) == ("", (("Order", "A7"),))


def test_an_emptied_column_stays_and_undo_brings_a_hidden_one_back(operator, parts):
    go_to(operator, 0, "Position")
    operator.press("Del")
    assert operator.document.draft.parts[0].details == (("Floor", "2nd"),)
    operator.type("F1\n")
    assert not operator.document.stale
    go_to(operator, 0, "Priority")
    operator.press("Del")
    assert "Priority" in headings(operator)
    offered(operator)["Priority"].trigger()
    assert "Priority" not in headings(operator)
    operator.press("Ctrl+Z")
    assert headings(operator)[parts.currentIndex().column()] == "Priority"
    assert parts.currentIndex().data() == "1"


@pytest.mark.parametrize(
    ("heading", "text", "cause"),
    [
        ("Right angle", "0", "90 is square"),
        ("Priority", "0", "1 is first"),
        ("Due date", "soon", "not a date"),
    ],
)
def test_a_mistake_is_named_and_shown(operator, heading, text, cause):
    operator.load(small_job())
    offered(operator)["Angles" if "angle" in heading else heading].trigger()
    go_to(operator, 1, heading)
    operator.type(text + "\n")
    notice = operator.window.order.mistake_notice
    assert f"row 2, {heading}" in notice.label.text()
    assert cause in notice.label.text()
    press(notice, "Show")
    assert operator.window.order.parts.currentIndex().data() == text


def test_copied_rows_come_back_the_same_and_run_no_formula(operator, parts):
    before = operator.document.draft.parts
    go_to(operator, 0, "Part")
    operator.press("Ctrl+A", "Ctrl+C")
    assert "\t=" not in QApplication.clipboard().text()
    go_to(operator, 4, "Part")
    operator.press("Ctrl+V")
    assert operator.document.draft.parts == before * 2
    operator.press("Ctrl+Z")
    assert operator.document.draft.parts == before


@pytest.mark.parametrize(
    ("heading", "labels"),
    [
        ("Right angle", "Rafter Head Sill Bead"),
        ("Due date", "Head Rafter Bead Sill"),
        ("Floor", "Bead Rafter Head Sill"),
    ],
)
def test_rows_sort_by_them_and_the_plan_stays_current(operator, parts, heading, labels):
    parts.sort_by(1 if heading != "Right angle" else 4)
    parts.sort_by(headings(operator).index(heading))
    assert [row.label for row in operator.document.draft.parts] == labels.split()
    assert not operator.document.stale


def test_tooltips_give_the_details_by_header_as_text(operator, parts):
    tip = parts.rows.index(2, 0).data(Qt.ItemDataRole.ToolTipRole)
    assert tip == "<qt>Sill<br>Floor: &lt;b&gt;3&lt;/b&gt;<br>R&amp;D {no}: =1+1</qt>"
    index = operator.window.workspace.plan.index
    lines = details.of_stack(index, index.plan.stack_for(0)).splitlines()
    assert lines[0] == "Head  ·  1180 mm, 45° / 45°"
    assert lines[-3:] == ["Priority 1  ·  Due 4 Mar 2031", "Position: F1", "Floor: 2nd"]


def test_the_run_view_gives_angles_and_urgency(qtbot):
    display = RunDisplay(RunState(frames(), Progress()))
    qtbot.addWidget(display)
    display.resize(1366, 680)
    display.grab()
    spoken = display.accessibleDescription().splitlines()
    assert "4 × 1180 mm 45° / 45° Head Priority 1 · Due 4 Mar 2031 A" in spoken
    assert "2 × 500 mm 90° / 90° Bead B" in spoken


def test_they_survive_re_planning_and_a_crash(operator, parts, home):
    document = operator.document
    document.set_progress(Progress(1))
    go_to(operator, 0, "Priority")
    operator.type("2\t5 May 2031\n")
    operator.optimise()
    head = replace(frames().job.parts[0], priority=2, due=date(2031, 5, 5))
    assert (document.plan.job.parts[0], document.plan.job.made(0)) == (head, 4)

    def recovered():
        return [autosave.read_copy(copy)[0] for copy in home.rglob("recovery/*.cutstack")]

    operator.wait_until(lambda: recovered() == [document.job])


def test_they_take_no_room_from_the_names(operator):
    part = Part("0008-SE0004", MM, 1, "AL-65 RAL 9016", "", 45, 45, 1, date(2031, 3, 4))
    operator.window.resize(1366, 730)
    operator.load(replace(small_job(), parts=[part]))
    table = operator.window.order.parts
    operator.wait_until(lambda: table.horizontalScrollBar().isVisible())
    for column in 0, 3:
        assert table.columnWidth(column) >= table.sizeHintForColumn(column)


def test_a_long_name_keeps_its_end_and_a_long_heading_its_beginning(operator, parts):
    assert parts.textElideMode() is Qt.TextElideMode.ElideMiddle
    assert parts.horizontalHeader().defaultAlignment() & Qt.AlignmentFlag.AlignTop
    operator.load(small_job())
    assert parts.horizontalHeader().textElideMode() is Qt.TextElideMode.ElideRight


def test_a_rows_tooltip_gives_its_angles_and_urgency(parts):
    assert parts.rows.index(1, 0).data(Qt.ItemDataRole.ToolTipRole) == (
        "<qt>Rafter<br>Right angle: 22.5°<br>Due date: 20 Nov 2031</qt>"
    )
    assert parts.rows.index(4, 0).data(Qt.ItemDataRole.ToolTipRole) == ""


def test_very_long_details_keep_menus_and_tooltips_within_the_screen(operator, qtbot):
    part = Part("Head", MM, 1, details={"Remark " * 99: "Handle with care. " * 999})
    job = replace(small_job(), parts=[part])
    operator.load(job)
    button = DetailsButton(job, "labels")
    qtbot.addWidget(button)
    offered(operator)
    for menu in operator.window.order.columns_menu, button.menu():
        assert menu.sizeHint().width() < 683
    assert len(operator.window.order.parts.rows.index(0, 0).data(Qt.ItemDataRole.ToolTipRole)) < 600
