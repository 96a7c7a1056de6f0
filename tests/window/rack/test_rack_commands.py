from dataclasses import replace
from fractions import Fraction

import pytest
from PySide6.QtWidgets import QWidget

from cutstack_gui.cutting import Progress, carry_over, job_to_plan
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.rows import Table
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.rack import Rack
from cutstack_gui.window.rack import RackCommands
from cutstack_gui.window.rack.text_table import TextTable
from solver import Cut, Part, Plan, Step, Unit
from tests.cutting.plans import MM, small_plan
from tests.dialogs import press
from tests.rows import stock_row

BARS = RackLine("Alu", 6000 * MM, 10, Fraction("1234.125"))
OFFCUTS = RackLine("Alu", 1400 * MM, 2, offcut=True)
PLAN = small_plan(10)


@pytest.fixture
def commands(qtbot):
    window = QWidget()
    qtbot.addWidget(window)
    yield RackCommands(window)


@pytest.fixture
def rack():
    rack = Rack()
    rack.add(BARS)
    return rack


def pressing(*captions):
    def answer(dialog):
        for caption in captions:
            press(dialog, caption)

    return answer


def book(commands, dialogs, plan=PLAN, progress=None):
    rows = []

    def agree(dialog):
        rows.extend(dialog.findChild(TextTable).cells.rows)
        press(dialog, "Book the job")

    seen = dialogs.expect(agree)
    dialogs.click("OK")
    commands.book("job", "Windows", plan, progress or Progress())
    return seen.text, rows


def test_drawing_stock_names_the_materials_that_the_rack_lacks(commands, dialogs, rack):
    seen = dialogs.click("OK")
    alu, oak = Table.PARTS.rows_of(Part("", MM, 1, material) for material in ("Alu", "Oak"))
    assert commands.restock(Draft((alu, oak))).stock == (
        stock_row(6000 * MM, 10, BARS.cost, "Alu"),
    )
    assert seen.text == "The rack has no bars of: Oak"
    dialogs.click("Close")
    assert commands.restock(Draft((oak,))) == Draft((oak,))


def test_a_job_cut_from_paper_is_booked_as_planned_and_only_once(commands, dialogs, rack):
    text, rows = book(commands, dialogs)
    assert "changed" not in text
    assert rows == [
        ["Alu", "New bar", "6000 mm", "", "", "10", "−3", "7", ""],
        ["Alu", "Offcut", "1400 mm", "", "", "0", "+2", "2", ""],
    ]
    seen = dialogs.click("Close")
    commands.book("job", "Windows", PLAN, Progress())
    assert "cannot be booked twice" in seen.text
    assert rack.lines() == (replace(BARS, count=7), OFFCUTS)


@pytest.mark.parametrize(
    ("answer", "counts"), [("Book the whole plan", [7, 2]), ("Book only what is marked", [9, 1])]
)
def test_a_half_cut_job_asks_what_to_book(commands, dialogs, rack, answer, counts):
    dialogs.click(answer)
    book(commands, dialogs, progress=Progress(1))
    assert [line.count for line in rack.lines()] == counts


def test_bent_bars_and_earlier_plans_are_booked_too(commands, dialogs, rack):
    progress = Progress().bend(PLAN).step_done(PLAN).bar_done(PLAN).spoil(2)
    second = Plan(job_to_plan(PLAN.job, PLAN, progress), (Step("Alu", 1, 1, (Cut(2, 1),)),))
    text, _ = book(commands, dialogs, second, carry_over(PLAN, progress).bar_done(second))
    assert "changed" not in text
    assert rack.lines() == (replace(BARS, count=6), replace(OFFCUTS, count=1))


@pytest.mark.parametrize(("count", "note"), [(8, "Planned with 10"), (1, "2 short")])
def test_it_says_when_the_rack_has_changed_since_planning(commands, dialogs, rack, count, note):
    rack.edit([BARS], [replace(BARS, count=count)])
    text, rows = book(commands, dialogs)
    assert "The rack has changed since this job was planned." in text
    assert rows[0][-1] == note


def test_a_change_while_the_question_is_open_asks_again(commands, dialogs, rack):
    dialogs.expect(lambda dialog: (rack.add(BARS), press(dialog, "Book the job")))
    seen = dialogs.click("OK")
    _, rows = book(commands, dialogs)
    assert "just been changed" in seen.text
    assert rows[0][5:8] == ["20", "−3", "17"]


def test_undoing_warns_of_offcuts_that_have_gone(commands, dialogs, rack):
    book(commands, dialogs)
    rack.edit([OFFCUTS], [replace(OFFCUTS, count=1)])

    def undo(dialog):
        dialog.tabs.setCurrentWidget(dialog.bookings)
        pressing("Undo the booking…", "OK")(dialog)

    dialogs.expect(undo)
    seen = dialogs.click("Undo the booking")
    commands.edit(Unit.MM)
    assert "1 offcut of this job has left the rack since." in seen.text
    assert (rack.lines(), rack.bookings()) == ((BARS,), ())


def test_a_damaged_rack_gets_a_message(commands, dialogs):
    Rack().path.write_bytes(b"not a database" * 50)
    seen = dialogs.click("OK")
    commands.edit(Unit.MM)
    assert "is damaged or is not a rack" in seen.text
