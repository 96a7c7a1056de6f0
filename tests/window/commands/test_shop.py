from dataclasses import replace

import pytest

from cutstack_gui.storage.job_file import open_job
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.rack import Rack
from solver import Stock
from tests.dialogs import press
from tests.window.driving import MM, small_job


@pytest.fixture
def run_view(operator):
    """With the first bar cut."""
    operator.load(small_job())
    operator.optimise()
    operator.press("F9", "Space")
    view = operator.window.saw.run_view
    yield view
    if operator.window.saw.run_view is not None:
        view.reject()


def test_progress_is_saved_with_the_job(operator, run_view, dialogs, tmp_path):
    operator.press("Space", "Esc")
    dialogs.choose_file(tmp_path / "job.cutstack")
    operator.press("Ctrl+S")
    assert open_job(tmp_path / "job.cutstack").progress.bars == 2
    assert operator.window.search.button.text() == "Re-plan the rest"


def test_the_rest_is_planned_again_at_the_saw(operator, run_view):
    first = operator.document.plan
    operator.press("B", "R")
    operator.take_next_plan(first)
    plan = operator.document.plan
    assert run_view.plan is plan
    assert sum(plan.pieces) == 27 - first.steps[0].pieces_per_bar
    assert sum(bars.count for bars in plan.job.underway.taken) == 2
    assert run_view.display.accessibleName().startswith("Step 2 of")
    operator.press("Space")
    assert operator.document.progress.bars == 1
    assert not operator.document.stale


def test_a_rush_order_joins_what_is_left(operator, run_view):
    first = operator.document.plan
    operator.press("Esc", "Ctrl+T")
    operator.type("Rush\t500\t3\tAlu\n")
    assert not operator.can("run")
    operator.optimise()
    plan = operator.document.plan
    assert plan.pieces[3] == 3
    assert sum(plan.pieces) == 27 + 3 - first.steps[0].pieces_per_bar
    assert operator.can("run")


def test_removing_a_part_that_is_cut_is_confirmed_first(operator, run_view, dialogs):
    first = operator.document.plan
    operator.press("Esc")
    operator.go_to(operator.window.order.parts, first.steps[0].cuts[0].part, 0)
    operator.press("Ctrl+Del")
    seen = dialogs.click("Cancel")
    operator.press("F5")
    assert "no longer in the order" in seen.text
    assert not operator.window.optimiser.running
    assert operator.document.progress.bars == 1


def test_starting_afresh_can_be_undone(operator, run_view, dialogs):
    operator.press("Esc")
    before = operator.document.job
    dialogs.click("Start afresh")
    operator.choose("afresh")
    assert not operator.document.progress.started
    assert operator.document.job.job_id != before.job_id
    operator.choose("undo")
    assert operator.document.job == before


def test_a_job_draws_from_the_rack_and_is_booked_once(operator, dialogs, tmp_path):
    for material in ("Alu", "Oak"):
        Rack().add(RackLine(material, 6500 * MM, 20))
    operator.load(small_job())
    operator.choose("rack_stock")
    assert [row[:2] for row in operator.document.draft.stock] == [(6500 * MM, 20)] * 2
    operator.optimise()
    dialogs.expect(lambda dialog: press(dialog, "Book the job"))
    dialogs.click()
    operator.choose("book")
    assert sum(line.count for line in Rack().lines()) == 40 - operator.document.plan.bars

    dialogs.choose_file(tmp_path / "job.cutstack")
    operator.press("Ctrl+S", "Ctrl+N")
    operator.window.open_file(tmp_path / "job.cutstack")
    seen = dialogs.click("Close")
    operator.choose("book")
    assert "cannot be booked twice" in seen.text


@pytest.mark.parametrize(("bar_cost", "offcut_cost"), [(60, 7), (None, 700)])
def test_a_rack_of_offcuts_alone_adds_to_the_jobs_own_bars(operator, bar_cost, offcut_cost):
    for material in ("Alu", "Oak"):
        Rack().add(RackLine(material, 1400 * MM, 1, offcut=True))
    bars = Stock(6000 * MM, cost=bar_cost)
    operator.load(replace(small_job(), stock=(bars,)))
    for _ in range(2):
        operator.choose("rack_stock")
    offcuts = (Stock(1400 * MM, 1, offcut_cost, name, offcut=True) for name in ("Alu", "Oak"))
    assert operator.document.draft.job().stock == (bars, *offcuts)
    assert not operator.window.order.cost_notice.isVisible()
