from dataclasses import replace

from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from solver import Stock
from tests.dialogs import press
from tests.window.by_hand.hands import frames_plan
from tests.window.driving import MM

AT_FIRST = [(2, "RRRPP"), (1, "PPBBBB"), (1, "SSC")]


def test_a_piece_is_moved_from_the_keyboard_alone(hands, operator):
    hands.steps.setFocus()
    operator.press("End", "Left", "Space", "Up")
    assert hands.steps.accessibleDescription().endswith("It is 12 mm too long.")
    operator.press("Home", "Return")
    assert hands.bars() == [
        (1, "RRRPP"),
        (1, "RRRPPC"),
        (1, "PPBBBB"),
        (1, "SS"),
    ]


def test_tab_goes_to_the_next_spot_that_fits(hands, operator):
    hands.click(hands.at(1, 400))
    operator.press("Space", "Tab")
    assert hands.steps.accessibleDescription() == "Swap 1 piece with step 3"
    operator.press("Tab", "Space")
    assert hands.bars()[1:] == [(1, "PBBBB"), (1, "SSPC")]


def test_a_step_is_moved_with_the_arrows(hands, operator):
    hands.click(hands.handle(2))
    operator.press("Ctrl+Up", "Ctrl+Up", "Ctrl+Up")
    assert hands.bars() == [AT_FIRST[2], *AT_FIRST[:2]]
    operator.press("Space", "Down", "Down", "Return")
    assert hands.bars() == AT_FIRST


def test_the_keys_leave_the_plan_alone_while_a_table_has_the_focus(hands, operator):
    operator.go_to(operator.window.order.parts, 3, 0)
    assert operator.can("step_up")
    operator.press("Ctrl+Up", "Ctrl+K")
    assert hands.bars() == AT_FIRST
    assert not operator.can("undo")


def test_bars_are_taken_out_of_a_run_and_cut_from_another_length(hands, operator, dialogs):
    stock = Stock(6000 * MM), Stock(4588 * MM), Stock(5000 * MM, 1, location="Bay 2")
    hands.open(frames_plan(stock=stock))
    hands.click(hands.handle(0))
    listed = []

    def look(dialog, button):
        listed.append([dialog.bars.item(row).text() for row in range(dialog.bars.count())])
        press(dialog, button)

    dialogs.expect(lambda dialog: look(dialog, "Cancel"))
    operator.press("Ctrl+G")
    assert listed[0][0] == "4588 mm  →  It cannot go there. It is 12 mm too long."
    assert listed[0][1].endswith("It needs 1 bar more than there is of that length.")

    dialogs.expect(lambda dialog: look(dialog, "Use this bar"))
    operator.press("Ctrl+D", "Ctrl+G")
    assert listed[1][1] == "5000 mm  ·  Bay 2  →  Scrap 400 mm"
    assert [(step.repeat, step.stock) for step in hands.plan.steps[:2]] == [(1, 0), (1, 2)]
    assert hands.plan.cost == 23_000


def test_it_asks_how_many_bars_to_take_out_of_a_longer_run(hands, operator, dialogs):
    plan = frames_plan()
    parts = (replace(plan.job.parts[0], quantity=15), replace(plan.job.parts[1], quantity=12))
    job = replace(plan.job, parts=parts + plan.job.parts[2:])
    hands.open(replace(plan, job=job, steps=(replace(plan.steps[0], repeat=5), *plan.steps[1:])))
    hands.click(hands.handle(0))

    def answer(dialog):
        title = dialog.fontMetrics().horizontalAdvance(dialog.windowTitle())
        assert dialog.width() > 2 * title, "the title bar has its own buttons too"
        operator.type("2\n")

    dialogs.expect(answer)
    operator.press("Ctrl+D")
    assert hands.bars()[:2] == [(3, "RRRPP"), (2, "RRRPP")]
    operator.press("Down", "Ctrl+D")
    assert hands.refusal == "This step has only one bar."


def test_a_right_click_selects_the_piece_and_offers_the_commands(hands):
    point, surface = hands.at(2, 4900), hands.steps.surface
    reason = QContextMenuEvent.Reason.Mouse
    QApplication.sendEvent(surface, QContextMenuEvent(reason, point, surface.mapToGlobal(point)))
    menu = QApplication.activePopupWidget()
    (action,) = (a for a in menu.actions() if a.text() == "Put the piece on a new bar…")
    menu.close()
    action.trigger()
    assert hands.bars()[2:] == [(1, "SS"), (1, "C")]


def test_a_piece_that_fits_nowhere_says_so_and_the_last_refusal_goes(hands, operator):
    hands.click(hands.at(2, 1000))
    operator.press("Ctrl+D")
    assert hands.refusal
    operator.press("Space")
    assert hands.refusal == ""
    assert hands.diagrams.summary.text() == "It fits nowhere else in this plan. Esc cancels."
    operator.press("Esc")
    hands.click(hands.at(2, 4900))
    operator.press("Space")
    assert hands.diagrams.summary.text().startswith("Green is where it fits.")


def test_locking_says_what_a_lock_does(hands, operator):
    hands.click(hands.handle(0))
    operator.press("Ctrl+K")
    assert operator.window.statusBar().currentMessage().startswith("Optimise keeps locked steps")
    operator.press("Ctrl+K")
    assert operator.window.statusBar().currentMessage() == ""


def test_how_a_search_ended_is_not_said_of_another_plan(hands, operator):
    hands.click(hands.handle(0))
    operator.press("Ctrl+K", "F5")
    operator.wait_until(lambda: not operator.window.optimiser.running)
    assert operator.window.search.status.text()
    operator.press("Ctrl+Z")
    assert operator.window.search.status.text() == ""


def test_locking_up_to_a_step_leaves_that_step_selected(hands, operator):
    hands.click(hands.handle(1))
    operator.press("Ctrl+Shift+K")
    assert operator.window.plan.selection.step == 1


def test_a_step_is_cut_from_a_length_that_was_not_in_the_stock(hands, operator, dialogs):
    hands.open(plan := frames_plan(stock=[Stock(6000 * MM, cost=60)]))
    hands.click(hands.handle(2))
    remarks = []

    def type_lengths(dialog):
        for text in "5100", "5,2oo", "5.2 m":
            dialog.length.selectAll()
            operator.type(text)
            remarks.append((dialog.remark.text(), dialog.change is not None))
        operator.press("Return")

    dialogs.expect(type_lengths)
    operator.press("Ctrl+G")
    assert remarks[0] == ("It is 12 mm too long.", False)
    assert remarks[1][0] and not remarks[1][1]
    assert remarks[2] == ("Scrap 88 mm  ·  It is added to the stock.", True)
    assert operator.document.draft.job().stock[1] == Stock(5200 * MM, 1, 52, "Alu")
    assert (hands.plan.cost, operator.document.stale) == (232, False)
    operator.press("Ctrl+Z")
    assert (hands.plan, operator.document.stale) == (plan, False)
    assert len(operator.document.draft.stock) == 1


def test_no_listed_bar_looks_chosen_while_another_length_is_typed(hands, operator, dialogs):
    hands.open(frames_plan(stock=[Stock(6000 * MM), Stock(5500 * MM)]))
    hands.click(hands.handle(2))
    lit = []

    def type_and_delete(dialog):
        for text in "5200", "":
            dialog.length.setText(text)
            lit.append(len(dialog.bars.selectedItems()))
        dialog.reject()

    dialogs.expect(type_and_delete)
    operator.press("Ctrl+G")
    assert lit == [0, 1]
