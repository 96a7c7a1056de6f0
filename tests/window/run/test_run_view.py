from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLineEdit

from cutstack_gui.cutting import Progress, carry_over, job_to_plan
from cutstack_gui.window.run import RunView
from solver import Cut, Job, Part, Plan, Settings, Step, Stock, Uncut, UncutReason
from tests.cutting.plans import MM, small_plan
from tests.dialogs import press
from tests.reports.plans import frames

Key = Qt.Key
PLAN = small_plan(3)


@pytest.fixture
def show(qtbot):
    views = []

    def show(plan=PLAN, progress=None):
        view = RunView(plan, progress or Progress(), "<b>Harbour</b> & Co")
        view.saved = []
        view.progress_changed.connect(view.saved.append)
        with qtbot.waitActive(view):
            view.show()
        views.append(view)
        return view

    yield show
    for view in views:
        view.close()


def shown(view):
    view.grab()
    return [view.display.accessibleName(), *view.display.accessibleDescription().splitlines()]


def button(view, caption):
    [found] = [b for b in view.findChildren(QAbstractButton) if b.text() == caption]
    return found


def test_it_tells_the_bar_the_pieces_the_places_and_what_is_next(show):
    view = show()
    QTest.keyClick(view, Key.Key_Space)
    assert shown(view) == [
        "Step 1 of 2 · Bar 2 of 2 · Alu · 6000 mm",
        "3 × 1000 mm Rail A",
        "2 × 800 mm Post B",
        "1400 mm Keep the offcut",
        "A: Rail 3 / 6",
        "B: Post 2 / 6",
        "Next: 1 bar of Alu · 6000 mm",
    ]


def test_a_place_is_cleared_before_the_next_stack_starts_there(show):
    lines = shown(show(progress=Progress(2)))
    assert lines[1:3] == [
        "A is complete: count 6 and clear it",
        "Start a stack at A: Bead, 4 pieces",
    ]
    assert "A: Bead 0 / 4" in lines


def test_one_key_marks_and_one_takes_back(show):
    view = show()
    for key in Key.Key_Backspace, Key.Key_S, Key.Key_Return, Key.Key_Space:
        QTest.keyClick(view, key)
    assert shown(view)[:2] == ["All bars of this plan are cut", "Count and clear A (4), B (6)"]
    for key in Key.Key_PageUp, Key.Key_Backspace:
        QTest.keyClick(view, key)
    assert [progress.bars for progress in view.saved] == [2, 3, 2, 0]


def test_a_key_held_down_marks_nothing_more(show):
    view = show()
    for repeated in False, True, True:
        key = Key.Key_Space, Qt.KeyboardModifier.NoModifier, " "
        QApplication.sendEvent(view, QKeyEvent(QEvent.Type.KeyPress, *key, repeated))
    assert view.saved == [Progress(1)]


def test_one_tap_marks_and_one_takes_back(show, qtbot):
    view, screen = show(), QTest.createTouchDevice()
    for caption, bars in ("Bar done", 1), ("Step done", 2), ("Take back", 1):
        spot = button(view, caption).mapTo(view, button(view, caption).rect().center())
        window = view.windowHandle()
        QTest.touchEvent(window, screen, False).press(0, spot, window).commit()
        QTest.touchEvent(window, screen, False).release(0, spot, window).commit()
        qtbot.waitUntil(lambda bars=bars: view.progress.bars == bars)


def test_a_spoiled_piece_lowers_its_count_and_calls_for_a_new_plan(show, dialogs):
    view = show(progress=Progress(1))

    def two_posts_at_most(dialog):
        assert dialog.parts.count() == 2
        QTest.keyClick(dialog.parts, Key.Key_Down)
        for _ in range(5):
            press(dialog, "+")
        QTest.keyClick(dialog.parts, Key.Key_Return)

    dialogs.expect(two_posts_at_most)
    QTest.keyClick(view, Key.Key_P)
    assert view.saved == [Progress(1).spoil(1, 2)]
    assert "2 spoiled pieces must be cut again. Repair the plan." in shown(view)
    assert "B: Post 0 / 6" in shown(view)


def test_only_pieces_that_are_cut_can_be_spoiled(show, dialogs):
    def nothing_to_record(dialog):
        assert not button(dialog, "Record").isEnabled()
        dialog.reject()

    view = show()
    dialogs.expect(nothing_to_record)
    press(view, "Spoiled piece")
    assert view.saved == []


def test_a_spoiled_part_can_be_searched_for(show, dialogs):
    def search(dialog):
        dialog.findChild(QLineEdit).setText("rAIL")
        press(dialog, "Record")

    view = show(progress=Progress(3))
    dialogs.expect(search)
    press(view, "Spoiled piece")
    assert view.saved == [Progress(3).spoil(0)]


def test_a_short_stack_is_never_called_complete(show):
    lines = shown(show(progress=Progress(2).spoil(0)))
    assert lines[1:3] == [
        "Pieces are missing at A. Repair the plan before you clear.",
        "Count and clear A (5)",
    ]


def test_a_bent_bar_says_when_the_stock_no_longer_suffices(show):
    view = show()
    QTest.keyClick(view, Key.Key_B)
    assert shown(view)[:3] == [
        "Step 1 of 2 · Bar 1 of 2 · Alu · 6000 mm",
        "The stock is now 1 bar short. Repair the plan.",
        "1 bent bar is written off.",
    ]


def test_marking_is_locked_until_the_new_plan_is_shown(show, qtbot):
    progress = Progress(3).spoil(2)
    view = show(progress=progress)
    with qtbot.waitSignal(view.replan_requested):
        QTest.keyClick(view, Key.Key_R)
    view.set_planning(True)
    for key in Key.Key_Backspace, Key.Key_P, Key.Key_Space:
        QTest.keyClick(view, key)
    with qtbot.waitSignal(view.stop_requested):
        QTest.keyClick(view, Key.Key_X)
    assert view.saved == []

    second = Plan(job_to_plan(PLAN.job, PLAN, progress), (Step("Alu", 1, 1, (Cut(2, 1),)),))
    view.show_plan(second, carry_over(PLAN, progress))
    assert shown(view) == [
        "Step 1 of 1 · Bar 1 of 1 · Alu · Offcut · 1400 mm",
        "Count and clear B (6)",
        "1 × 1000 mm Bead A",
        "A: Bead 3 / 4",
        "B: Post 6 / 6",
        "This is the last step.",
    ]
    assert not button(view, "Take back").isEnabled()
    QTest.keyClick(view, Key.Key_Space)
    assert "A is complete: count 4 and clear it" in shown(view)


def test_booking_is_offered_at_the_end_on_a_key_of_its_own(show, qtbot):
    view = show(progress=Progress(2))
    with qtbot.assertNotEmitted(view.book_requested):
        for key in Key.Key_K, Key.Key_Space, Key.Key_Space, Key.Key_Return:
            QTest.keyClick(view, key)
    with qtbot.waitSignal(view.book_requested):
        QTest.keyClick(view, Key.Key_K)


def test_a_change_of_bar_is_called_out(show):
    job = replace(PLAN.job, stock=(Stock(6000 * MM), Stock(6500 * MM)))
    plan = Plan(job, (PLAN.steps[0], replace(PLAN.steps[1], stock=1)))
    assert "Change to Alu · 6500 mm" in shown(show(plan, Progress(2)))


def test_other_pieces_are_called_out_even_where_no_stack_starts_or_ends(show):
    steps = [Step("Alu", 0, 1, (Cut(0, n), Cut(1, 2))) for n in (1, 2, 3)]
    job = replace(PLAN.job, parts=PLAN.job.parts[:2])
    first = Plan(job, tuple(steps))
    view = show(first, Progress(1))
    assert shown(view)[1] == "New step: check the lengths."
    second = Plan(job_to_plan(job, first, Progress(1)), tuple(steps[1:]))
    view.show_plan(second, carry_over(first, Progress(1)))
    assert shown(view)[1] == "The plan has changed: check the bar and the lengths."


def test_a_plan_that_cuts_nothing_says_what_is_missing(show):
    job = Job([Part("Beam", 7000 * MM, 2)], [Stock(6000 * MM)])
    plan = Plan(job, (), (Uncut(0, 2, UncutReason.TOO_LONG),))
    assert shown(show(plan))[1:] == ["2 pieces of the order are not in this plan."]


def test_of_very_many_places_only_those_that_the_bar_feeds_are_shown(show):
    job = Job([Part(f"P{n}", 90 * MM, 2) for n in range(60)], [Stock(6000 * MM)], Settings())
    everything = Step("", 0, 1, tuple(Cut(n, 1) for n in range(60)))
    halves = (replace(everything, cuts=everything.cuts[n : n + 30]) for n in (0, 30))
    view = show(Plan(job, (everything, *halves)), Progress(1))
    assert len([line for line in shown(view) if line.endswith(" 1 / 2")]) == 30


def test_a_long_name_cuts_neither_the_priority_nor_the_date_short(show, monkeypatch):
    plan, written = frames(), []
    parts = [replace(part, label="Head of the kitchen window") for part in plan.job.parts]
    view = show(replace(plan, job=replace(plan.job, parts=parts)))
    monkeypatch.setattr(QPainter, "drawText", lambda *arguments: written.append(arguments[-1]))
    view.display.grab()
    assert "Priority 1 · Due 4 Mar 2031" in " · ".join(written)


def test_a_spoiled_parts_notes_have_a_line_of_their_own(show, dialogs):
    lines = []

    def read(dialog):
        [item] = dialog.parts.findItems("Head", Qt.MatchFlag.MatchContains)
        lines.extend(item.text().splitlines())
        dialog.reject()

    view = show(frames(), Progress(1))
    dialogs.expect(read)
    press(view, "Spoiled piece")
    assert lines == [
        "A · Head · 1180 mm · 45° / 45° · Alu 40 · W-17",
        "Priority 1 · Due 4 Mar 2031 · Position: F1 · Floor: 2nd",
    ]


@pytest.mark.parametrize(("typed", "part"), [("14", 2), ("a", 0), ("b", 1), ("stays\b", 1)])
def test_typing_in_the_list_finds_the_spoiled_part(show, dialogs, typed, part):
    sizes = ("Bar", 140), ("Stay", 900), ("14", 500)
    job = Job([Part(name, length * MM, 2) for name, length in sizes], [Stock(6000 * MM)])
    plan = Plan(job, (Step("", 0, 2, (Cut(0, 1), Cut(1, 1), Cut(2, 1))),))

    def search(dialog):
        QTest.keyClicks(dialog.parts, typed)
        assert dialog.search.isVisible()
        QTest.keyClick(dialog.parts, Key.Key_Return)

    view = show(plan, Progress(1))
    dialogs.expect(search)
    press(view, "Spoiled piece")
    assert view.saved == [Progress(1).spoil(part)]
