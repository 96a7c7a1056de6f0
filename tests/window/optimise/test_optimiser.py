import pypdfium2
import pytest
from PySide6.QtCore import Qt

from cutstack_gui.reports import urgency_cost
from cutstack_gui.storage.preferences import remembered
from solver import Cut, Plan, Step, check, solve
from tests.dialogs import press
from tests.window.driving import MM, hard_job, small_job

OUTPUTS = ("preview", "print", "save_pdf", "labels", "workbook", "csv", "run", "book")


def test_the_example_goes_from_the_welcome_screen_to_paper(operator, dialogs, tmp_path):
    operator.window.welcome.buttons[2].click()
    operator.optimise()
    dialogs.choose_file(tmp_path / "plan.pdf")
    operator.press("Ctrl+E")
    pages = pypdfium2.PdfDocument(tmp_path / "plan.pdf")
    text = "".join(page.get_textpage().get_text_range() for page in pages)
    plan = operator.document.plan
    assert not plan.uncut
    assert plan.peak_stacks <= 4
    assert all(part.label in text for part in plan.job.parts)
    assert operator.window.workspace.plan.index.plan is plan


@pytest.fixture
def searching(operator, monkeypatch):
    def solve_until_stopped(job, *, stop, **options):
        """However soon the solver proves its plan the best, the search is still under way."""
        plan = solve(job, stop=stop, **options)
        stop.wait()
        return plan

    monkeypatch.setattr(urgency_cost, "solve", solve_until_stopped)
    remembered.remember_search_seconds(300)
    operator.load(hard_job())
    operator.press("F5")
    operator.wait_until(lambda: operator.document.plan)
    assert operator.window.optimiser.running
    return operator.window.optimiser


def test_stop_keeps_the_best_plan_so_far(operator, searching):
    assert not any(map(operator.can, OUTPUTS))
    press(operator.window.search, "Stop")
    operator.wait_until(lambda: not searching.running)
    check(operator.document.plan)
    assert operator.document.plan.job == hard_job()
    assert operator.window.search.button.text() == "Optimise"
    assert all(map(operator.can, OUTPUTS))


def test_a_double_click_does_not_stop_the_search(operator, searching, qtbot):
    button = operator.window.search.button
    with qtbot.assertNotEmitted(button.clicked):
        qtbot.mouseDClick(button, Qt.MouseButton.LeftButton)
        qtbot.mouseRelease(button, Qt.MouseButton.LeftButton)


def test_closing_during_a_search_is_clean(operator, searching, dialogs):
    threads = [searching._task]
    dialogs.click("Don't save")
    assert operator.window.close()
    assert [thread.isFinished() for thread in threads] == [True]


def test_a_search_goes_on_when_closing_is_called_off(operator, searching, dialogs):
    dialogs.click("Cancel")
    assert not operator.window.close()
    assert searching.running


def test_a_search_never_lands_in_the_next_job(operator, searching, dialogs, qtbot):
    dialogs.click("Don't save")
    operator.press("Ctrl+N")
    qtbot.wait(200)
    assert operator.document.plan is None
    assert operator.window.welcome.isVisible()


def test_an_edit_ends_the_search_and_does_not_reach_it(operator, searching):
    operator.go_to(operator.window.order.parts, 0, 2)
    operator.type("999\n")
    operator.wait_until(lambda: not searching.running)
    assert operator.document.plan.job == hard_job()
    assert operator.document.stale


def test_an_out_of_date_plan_cannot_be_printed(operator):
    operator.load(small_job())
    operator.optimise()
    operator.go_to(operator.window.order.parts, 0, 1)
    operator.type("1200")
    # The cell is still open. No file chooser may appear.
    operator.press("Ctrl+E")
    assert not any(map(operator.can, OUTPUTS))
    assert operator.window.workspace.plan.stale_notice.isVisible()
    operator.press("Ctrl+Z")
    assert all(map(operator.can, OUTPUTS))


def test_sorting_keeps_the_plan_and_rows_still_light_their_parts(operator):
    operator.load(small_job())
    operator.optimise()
    parts, panel = operator.window.order.parts, operator.window.workspace.plan
    parts.sort_by(0)
    assert parts.rows.text(0, 0) == "Bead"
    assert operator.can("print")
    assert panel.selection.part == 2
    panel.selection.choose(None, 0)
    assert parts.rows.text(parts.currentIndex().row(), 0) == "Rail"


def test_optimising_again_never_costs_a_better_plan(operator, monkeypatch):
    operator.load(small_job())
    operator.optimise()
    good = operator.document.plan
    one_a_bar = tuple(
        Step(part.material, 0, part.quantity, (Cut(index, 1),))
        for index, part in enumerate(good.job.parts)
    )
    monkeypatch.setattr(urgency_cost, "solve", lambda job, **_: Plan(job, one_a_bar))
    operator.optimise()
    assert operator.document.plan is good
    assert operator.window.search.status.text() == "No better plan was found."


def test_an_order_without_stock_asks_for_the_bars(operator, dialogs):
    operator.press("Ctrl+T")
    operator.type("Rail\t1200\t4\n")
    seen = dialogs.click()
    operator.press("F5")
    assert "no stock" in seen.text
    operator.press("Ctrl+A")
    operator.type("5000 mm\n")
    operator.optimise()
    assert operator.document.plan.stock_length == 5000 * MM


def test_a_point_of_the_tradeoff_becomes_the_plan_and_sets_the_limit(operator, dialogs):
    job = hard_job(8)
    operator.load(job)
    operator.window.order.settings.room.setValue(1)

    def take_more_stacks(dialog):
        operator.wait_until(lambda: any(option.stacks > 1 for option in dialog.comparison.options))
        dialog.table.select(
            next(option for option in dialog.comparison.options if option.stacks > 1)
        )
        press(dialog, "Use this plan")
        press(dialog, "Close")

    dialogs.expect(take_more_stacks)
    operator.press("F7")
    document = operator.document
    assert document.draft.settings.max_stacks == document.plan.peak_stacks > 1
    assert operator.can("print")


@pytest.mark.parametrize(("command", "name"), [("workbook", "plan.xlsx"), ("csv", "saw.csv")])
def test_exports_are_written(operator, dialogs, tmp_path, command, name):
    operator.load(small_job())
    operator.optimise()
    dialogs.choose_file(tmp_path / name)
    operator.choose(command)
    assert (tmp_path / name).stat().st_size
    assert name in operator.window.statusBar().currentMessage()


@pytest.mark.parametrize("command", ["preview", "labels", "rack", "about"])
def test_each_dialog_opens(operator, dialogs, command):
    operator.load(small_job())
    operator.optimise()
    seen = dialogs.cancel()
    operator.choose(command)
    operator.wait_until(lambda: seen.answered)
