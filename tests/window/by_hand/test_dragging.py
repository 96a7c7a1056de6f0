from dataclasses import replace

from PySide6.QtCore import QPoint

from tests.window.by_hand.hands import frames_plan
from tests.window.plan.plans import long_plan

AT_FIRST = [(2, "RRRPP"), (1, "PPBBBB"), (1, "SSC")]


def is_green(colour):
    return colour.green() > colour.red() + 15 and colour.green() > colour.blue() + 10


def test_a_piece_is_dragged_into_the_rest_of_one_bar_of_a_run(hands, operator):
    hands.drag(hands.at(1, 2000), hands.at(0, 5300))
    assert hands.bars() == [(1, "RRRPP"), (1, "RRRBPP"), (1, "PPBBB"), (1, "SSC")]
    assert hands.steps.index.peak == 3
    assert "adds 1 setup, 1 stack" in operator.window.statusBar().currentMessage()
    assert operator.document.modified

    operator.press("Ctrl+Z")
    assert hands.bars() == AT_FIRST
    operator.choose("redo")
    assert len(hands.bars()) == 4


def test_a_piece_that_is_dragged_back_makes_the_run_whole_again(hands):
    hands.drag(hands.at(1, 2000), hands.at(0, 5300))
    hands.drag(hands.at(1, 3500), hands.at(2, 5300))
    assert hands.bars() == AT_FIRST


def test_a_piece_dropped_on_another_swaps_with_it(hands):
    hands.drag(hands.at(1, 400), hands.at(2, 4900))
    assert hands.bars() == [(2, "RRRPP"), (1, "PBBBBC"), (1, "SSP")]


def test_a_piece_slides_along_its_own_bar(hands):
    hands.drag(hands.at(2, 4900), hands.at(2, 1000))
    assert hands.bars()[2] == (1, "CSS")


def test_a_bar_that_loses_its_last_piece_is_saved(hands, operator):
    hands.click(hands.at(2, 4900))
    operator.press("Ctrl+J")
    assert hands.bars()[2:] == [(1, "SS"), (1, "C")]
    hands.drag(hands.at(3, 200), hands.at(2, 5500))
    assert hands.bars() == AT_FIRST
    assert "saves 1 bar" in operator.window.statusBar().currentMessage()


def test_a_piece_that_does_not_fit_is_refused_with_what_it_lacks(hands, operator):
    hands.drag(hands.at(2, 4900), hands.at(1, 5800))
    assert hands.refusal == "It cannot go there. It is 12 mm too long."
    assert hands.bars() == AT_FIRST
    assert not operator.can("undo")


def test_a_change_that_needs_another_stack_is_refused(hands):
    hands.open(frames_plan(max_stacks=2))
    hands.drag(hands.at(2, 4900), hands.at(0, 5300))
    assert hands.refusal.endswith("It needs a third stack.")
    hands.drag(hands.handle(2), hands.gap_before(1))
    assert hands.refusal.endswith("It needs a third stack.")
    assert hands.bars() == AT_FIRST


def test_while_dragging_the_rests_that_take_the_piece_are_green(hands):
    fits, too_short = hands.at(0, 5850), hands.at(1, 5850)
    assert not is_green(hands.colour_at(fits))
    hands.hold(hands.at(2, 4900), hands.at(2, 4800))
    assert is_green(hands.colour_at(fits))
    assert not is_green(hands.colour_at(too_short))
    hands.release(hands.at(2, 4800))
    assert not is_green(hands.colour_at(fits))
    assert hands.bars() == AT_FIRST


def test_a_step_is_dragged_and_the_timeline_follows(hands):
    hands.drag(hands.handle(2), hands.gap_before(0))
    assert hands.bars() == [AT_FIRST[2], *AT_FIRST[:2]]
    assert hands.diagrams.timeline.index.stack_of(3).first == 0
    assert hands.window.plan.selection.step == 0


def test_escape_or_letting_go_outside_changes_nothing(hands, operator):
    hands.hold(hands.at(1, 2000), hands.at(0, 5300))
    operator.press("Esc")
    hands.release(hands.at(0, 5300))
    hands.drag(hands.at(1, 2000), QPoint(-40, 30))
    assert (hands.bars(), hands.refusal) == (AT_FIRST, "")


def test_a_plan_that_is_out_of_date_cannot_be_changed(hands, operator):
    operator.document.edit(operator.document.draft.with_setting("max_stacks", 4))
    hands.drag(hands.at(1, 2000), hands.at(0, 5300))
    assert hands.bars() == AT_FIRST
    assert not operator.can("lock")


def test_bars_that_are_cut_stay_and_the_others_keep_their_numbers(hands, operator):
    document = operator.document
    document.set_progress(document.progress.step_done(hands.plan))
    hands.drag(hands.at(1, 2000), hands.at(0, 5300))
    assert hands.refusal.endswith("Step 1 is already cut.")
    hands.drag(hands.handle(2), hands.gap_before(0))
    assert hands.refusal.endswith("It cannot come before bars that are already cut.")
    hands.drag(hands.handle(2), hands.gap_before(1))
    assert hands.bars() == [AT_FIRST[0], AT_FIRST[2], AT_FIRST[1]]
    assert hands.diagrams.summary.text().startswith("Step 1a")
    assert document.progress.bars == 2


def test_the_steps_scroll_while_a_piece_is_held_at_the_edge(hands, operator):
    plan = long_plan(60)
    job = replace(plan.job, settings=replace(plan.job.settings, max_stacks=None))
    hands.open(replace(plan, job=job))
    first = plan.steps[0]
    edge = QPoint(200, hands.steps.surface.height() - 2)
    hands.hold(hands.handle(0), edge)
    operator.wait_until(lambda: hands.steps.steps_in_view().start > 5)
    hands.release(hands.gap_before(far := hands.steps.steps_in_view()[2]))
    assert hands.plan.steps[far - 1] == first
