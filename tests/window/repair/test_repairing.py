"""A spoiled piece at the saw, through the real window."""

import random
from dataclasses import replace

import pytest
from PySide6.QtCore import QRect, Qt

from cutstack_gui.cutting import History, Progress, UsedBars, step_number
from cutstack_gui.cutting.repair import repair
from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob, open_job
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.rack import Rack
from cutstack_gui.window.common.dialogs import run_once
from cutstack_gui.window.repair.dialog import RepairDialog
from cutstack_gui.window.repair.paper_notice import PaperNotice
from solver import Cut, Job, Part, Plan, Settings, Step, Stock, check
from tests.dialogs import press, text_of
from tests.reports.reading import page_texts
from tests.window.by_hand.hands import frames_plan
from tests.window.driving import MM


def shelves_plan():
    """20 steps on several pages. Each cuts all of one part from two bars, and leaves scrap."""
    dice = random.Random(1)
    parts = [Part(f"Shelf {n}", dice.randrange(1900, 2000) * MM, 6, "Oak") for n in range(1, 21)]
    job = Job(parts, [Stock(6000 * MM)], Settings(max_stacks=2))
    return Plan(job, tuple(Step("Oak", 0, 2, (Cut(part, 3),)) for part in range(20)))


class Sawyer:
    def __init__(self, operator, dialogs):
        self.operator, self.dialogs, self.document = operator, dialogs, operator.document

    def open(self, plan):
        self.document.load(SavedJob(Draft.of(plan.job), "Frames", plan))

    @property
    def view(self):
        return self.operator.window.saw.run_view

    @property
    def notice(self):
        notice = self.view.findChild(PaperNotice)
        return notice.label.text() if notice.isVisible() else ""

    def spoil(self, name, answer="Keep the steps"):
        """Gives what the repair's dialog said."""

        def pick(dialog):
            rows = range(dialog.parts.count())
            dialog.parts.setCurrentRow(next(r for r in rows if name in dialog.parts.item(r).text()))
            press(dialog, "Record")

        def choose(dialog):
            self.operator.wait_until(dialog.replan.isEnabled)
            said.append(text_of(dialog))
            press(dialog, answer)

        said = []
        self.dialogs.expect(pick)
        self.dialogs.expect(choose)
        self.operator.press("P")
        check(self.document.plan)
        assert self.view.plan is self.document.plan
        assert not self.document.stale
        return said[0]

    def numbers(self):
        plan = self.document.plan
        return [step_number(plan, at) for at in range(plan.setups)]

    def count(self):
        return next(line for line in text_of(self.view).split("\n") if "bars cut" in line)


@pytest.fixture
def sawyer(operator, dialogs):
    sawyer = Sawyer(operator, dialogs)
    yield sawyer
    if sawyer.view is not None:
        sawyer.view.reject()


def test_a_spoiled_piece_goes_into_a_rest_and_the_counts_carry_on(sawyer, operator):
    sawyer.open(plan := frames_plan())
    operator.press("F9", "Space")
    said = sawyer.spoil("Rail")
    assert "Rail: 1 piece is cut in step 1, from a rest, so it takes no more bars." in said
    assert "1 label is new (step 1)." in said
    repaired = operator.document.plan
    assert [step.cuts for step in repaired.steps[1:]] == [step.cuts for step in plan.steps[1:]]
    assert repaired.steps[0].cuts == (Cut(0, 4), Cut(1, 2))
    assert sawyer.view.display.accessibleName().startswith("Step 1 of 3 · Bar 2 of 2")
    assert sawyer.count() == "1 of 4 bars cut"


def test_an_offcut_serves_where_no_rest_does(sawyer, operator):
    sawyer.open(frames_plan())
    operator.press("F9", "S", "S")
    said = sawyer.spoil("Bead")
    assert "Bead: 1 piece is cut in step 2a, from an offcut of 1400 mm." in said
    assert sawyer.numbers() == ["2a", "3"]
    assert sawyer.count() == "3 of 5 bars cut"


def test_take_back_undoes_the_repair_and_then_the_spoiled_piece(sawyer, operator):
    sawyer.open(plan := frames_plan())
    operator.press("F9", "Space")
    sawyer.spoil("Rail")
    assert sawyer.notice
    operator.press("Backspace")
    assert operator.document.plan is plan
    assert sawyer.view.display.state.needs_repair
    assert sawyer.notice == ""
    operator.press("Backspace")
    assert (operator.document.progress.bars, operator.document.progress.events) == (1, ())


def test_undo_never_takes_back_bars_that_were_cut_after_a_repair(sawyer, operator):
    sawyer.open(frames_plan())
    operator.press("F9", "Space")
    sawyer.spoil("Rail")
    operator.press("Space", "Esc")
    assert not operator.can("undo")


def test_the_repair_can_wait_and_is_then_what_the_main_button_does(sawyer, operator, dialogs):
    sawyer.open(plan := frames_plan())
    operator.press("F9", "Space")
    sawyer.spoil("Rail", "Not now")
    operator.press("Esc")
    assert operator.document.plan is plan
    assert operator.window.search.button.text() == "Repair the plan"
    dialogs.expect(lambda _: operator.press("Return"))
    operator.press("F5")
    assert operator.document.plan.pieces[0] == 4
    assert operator.window.paper_notice.isVisible()
    assert operator.window.search.button.text() == "Re-plan the rest"


def test_a_new_plan_is_offered_with_what_it_would_save(sawyer, operator):
    parts = Part("Long", 3500 * MM, 3), Part("Short", 1200 * MM, 4)
    steps = Step("", 0, 3, (Cut(0, 1),)), Step("", 0, 1, (Cut(1, 4),))
    sawyer.open(Plan(Job(parts, [Stock(6000 * MM)], Settings(max_stacks=2)), steps))
    operator.press("F9", "Space")
    said = sawyer.spoil("Long", "Re-plan the rest")
    assert "Long: 1 piece is cut in step 1a, from 1 more bar of 6000 mm." in said
    assert "Against keeping the steps: saves 1 bar" in said
    assert (sawyer.count(), sawyer.numbers()[0]) == ("1 of 4 bars cut", "2")
    assert sawyer.notice.startswith("All pages need printing again.")


def test_a_bent_bar_that_leaves_the_stock_short_is_made_up_for(sawyer, operator, dialogs):
    sawyer.open(frames_plan(stock=[Stock(6000 * MM, 4), Stock(6500 * MM)]))
    seen = dialogs.click("Keep the steps")
    operator.press("F9", "B")
    assert "from 1 more bar of 6500 mm" in seen.text
    plan = operator.document.plan
    assert (plan.uncut, plan.pieces) == ((), (6, 6, 4, 2, 1))
    assert not sawyer.view.display.state.needs_repair


def test_only_the_changed_page_and_label_are_printed(sawyer, operator, dialogs, tmp_path):
    sawyer.open(shelves_plan())
    dialogs.choose_file(tmp_path / "all.pdf")
    operator.press("Ctrl+E")
    dialogs.expect(lambda dialog: press(dialog, "Save as PDF…"))
    dialogs.choose_file(tmp_path / "all labels.pdf")
    operator.press("Ctrl+L")
    printed = page_texts(tmp_path / "all.pdf")
    page = next(n for n, text in enumerate(printed, 1) if "Step 9" in text and n > 1)
    assert len(printed) > page
    operator.press("F9", *["S"] * 9)
    sawyer.spoil("Shelf 9")
    assert sawyer.notice == f"Pages 1, {page} need printing again. 1 label is new (step 9a)."

    dialogs.expect(lambda dialog: press(dialog, "Save as PDF…"))
    dialogs.choose_file(tmp_path / "changed.pdf")
    operator.press("G")
    operator.wait_until(lambda: not operator.window.paper.pages)
    changed = page_texts(tmp_path / "changed.pdf")
    assert "Step 9a" in "".join(changed)
    assert "Step 20" not in "".join(changed[1:])
    assert sawyer.notice == "1 label is new (step 9a)."

    dialogs.expect(lambda dialog: press(dialog, "Save as PDF…"))
    dialogs.choose_file(tmp_path / "labels.pdf")
    operator.press("L")
    operator.wait_until(lambda: not operator.window.paper.labels)
    assert "".join(page_texts(tmp_path / "labels.pdf")).count("Shelf") == 1
    assert sawyer.notice == ""


def test_what_is_on_paper_is_saved_with_the_job(sawyer, operator, dialogs, tmp_path):
    sawyer.open(shelves_plan())
    operator.press("F9", *["S"] * 9)
    sawyer.spoil("Shelf 9")
    told, path = sawyer.notice, tmp_path / "job.cutstack"
    dialogs.choose_file(path)
    operator.press("Esc", "Ctrl+S", "Ctrl+N")
    assert not operator.window.paper.text
    assert open_job(path).printed.sheets is not None
    operator.window.open_file(path)
    operator.wait_until(operator.window.paper_notice.isVisible)
    assert operator.window.paper_notice.label.text() == told
    assert sawyer.numbers()[:2] == ["9a", "10"]


def test_a_change_by_hand_is_told_only_once_something_is_printed(operator, dialogs, tmp_path):
    document, window = operator.document, operator.window
    document.load(SavedJob(Draft.of((plan := shelves_plan()).job), "Shelves", plan))
    window.plan.selection.select(19, None)
    operator.choose("step_up")
    window.paper.compare()
    assert not window.paper_notice.isVisible()

    dialogs.choose_file(tmp_path / "job.cutstack")
    dialogs.choose_file(tmp_path / "all.pdf")
    operator.press("Ctrl+S", "Ctrl+E")
    assert document.modified, "closing would lose the record of what is on paper"
    operator.choose("step_down")
    operator.wait_until(window.paper_notice.isVisible)
    assert window.paper.pages.replace == (str(len(page_texts(tmp_path / "all.pdf"))),)
    press(window.paper_notice, "Hide")
    assert not window.paper_notice.isVisible()
    assert operator.can("changed_pages")


def test_take_back_never_brings_a_plan_that_is_out_of_date_to_the_saw(sawyer, operator):
    sawyer.open(old := frames_plan())
    operator.window.plan.selection.select(0, None)
    operator.choose("lock")
    parts = (*old.job.parts[:3], replace(old.job.parts[3], length=2450 * MM), old.job.parts[4])
    operator.document.edit(Draft.of(replace(old.job, parts=parts)))
    operator.optimise()
    before = operator.document.plan
    operator.press("F9", "R")
    operator.take_next_plan(before)
    operator.press("Backspace", "Backspace")
    assert not operator.document.stale
    assert sawyer.view.plan.job.parts[3].length == 2450 * MM


def test_a_stray_re_plan_at_the_saw_is_taken_back(sawyer, operator):
    sawyer.open(plan := frames_plan())
    operator.press("F9", "Space", "R")
    operator.take_next_plan(plan)
    assert sawyer.view.plan is not plan
    operator.press("Backspace")
    assert (sawyer.view.plan, operator.document.progress) == (plan, Progress(bars=1))


@pytest.mark.parametrize("answer", ["Keep the steps", "Re-plan the rest"])
def test_another_jobs_offcut_is_left_alone_and_the_reservation_follows(sawyer, operator, answer):
    rack = Rack()
    rack.add(RackLine("Alu", 6000 * MM, 10), RackLine("Alu", 2500 * MM, 1, offcut=True))
    stock = [Stock(6000 * MM, 10, None, "Alu"), Stock(2500 * MM, 1, None, "Alu", True)]
    sawyer.open(frames_plan(stock=stock))
    operator.choose("reserve")
    rack.reserve("other", "Gate", History(used=(UsedBars(stock[1], "Alu", 1),)))
    operator.press("F9", "S", "S", "S")
    sawyer.spoil("Sill", answer)
    assert [step.stock for step in operator.document.plan.steps] == [0]
    assert rack.reservation_of(operator.document.job.job_id).total == 5


def test_a_place_whose_pieces_were_all_spoiled_need_not_be_cleared(sawyer, operator):
    job = Job([Part("Beam", 5000 * MM, 3)], [Stock(6000 * MM)])
    sawyer.open(Plan(job, (Step("", 0, 3, (Cut(0, 1),)),)))
    operator.press("F9", "Space")
    sawyer.spoil("Beam")
    state = sawyer.view.display.state
    assert [prompt.text for prompt in state.prompts()] == ["Start a stack at A: Beam, 3 pieces"]
    assert state.places()[0].prompt.text == "New stack"


def test_the_window_says_that_its_figures_are_for_the_rest(sawyer, operator):
    line = operator.window.standing.line
    sawyer.open(frames_plan())
    operator.press("F9", "S")
    assert "rest of the job" not in line.text()
    sawyer.spoil("Rail")
    assert line.text().startswith("These figures are for the rest of the job, after 2 bars.")


@pytest.mark.parametrize(("can_keep", "key"), [(True, "R"), (False, "Return")])
def test_the_offer_names_its_keys_and_grows_with_its_text(operator, dialogs, can_keep, key):
    def choose(dialog):
        operator.wait_until(dialog.replan.isEnabled)
        for text in dialog.keeping, dialog.replanning:
            operator.wait_until(lambda text=text: text.height() >= needed(text))
        assert [b.accessibleDescription() for b in (dialog.keep, dialog.replan)] == ["Enter", "R"]
        operator.press(key)

    def needed(text):
        room = QRect(0, 0, text.width(), 0)
        return text.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, text.text()).height()

    plan = frames_plan()
    kept = repair(plan, Progress(1).spoil(0)) if can_keep else None
    offer = RepairDialog(operator.window, kept, lambda *_: plan, lambda _: "Many labels. " * 40)
    dialogs.expect(choose)
    assert run_once(offer)
    assert offer.chosen is plan
