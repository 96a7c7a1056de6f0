from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from cutstack_gui.draft.rush import is_rush
from cutstack_gui.reports import urgency_cost
from cutstack_gui.reports.milestones import milestones_of
from cutstack_gui.storage.job_file import open_job, save_job
from solver import Job, Method, Part, Settings, Stock, solve
from tests.dialogs import press
from tests.reports.reading import page_texts
from tests.reports.urgent_jobs import costly_job
from tests.window.driving import MM, small_job


@pytest.fixture
def counted_search(monkeypatch):
    """Ends after so many iterations, however slow the machine is."""
    monkeypatch.setattr(
        urgency_cost,
        "solve",
        lambda job, **options: solve(job, **options | {"iterations": 30, "time_limit": None}),
    )
    monkeypatch.setattr(urgency_cost, "monotonic", lambda: 0)


def search_to_the_end(operator):
    operator.press("F5")
    operator.wait_until(lambda: not operator.window.optimiser.running)


def marks(operator):
    return [is_rush(row) for row in operator.document.draft.parts]


def test_the_offer_comes_only_where_urgency_differs_and_takes_one_click(operator):
    offer = operator.window.order.urgency_offer
    operator.load(small_job())
    assert not offer.isVisible()
    operator.load(costly_job(urgent_first=False))
    assert offer.isVisible()
    press(offer, "Urgent work first")
    assert operator.document.draft.settings.urgent_first
    assert not offer.isVisible()


def test_a_dismissed_offer_stays_away_until_the_next_job(operator):
    offer = operator.window.order.urgency_offer
    operator.load(costly_job(urgent_first=False))
    offer.dismiss.click()
    operator.go_to(operator.window.order.parts, 0, 2)
    operator.type("9\n")
    assert not (offer.isVisible() or operator.document.draft.settings.urgent_first)
    operator.load(costly_job(urgent_first=False))
    assert offer.isVisible()


def test_rush_by_keyboard_is_one_step_to_undo_and_outlasts_saving(operator, tmp_path):
    operator.load(costly_job(urgent_first=False))
    before = operator.document.draft
    assert not operator.can("unrush")
    operator.go_to(operator.window.order.parts, 2, 0)
    operator.press("Shift+Down", "Ctrl+U")
    assert marks(operator) == [False, False, True, True, False]
    assert operator.document.job.job().urgency_of == (1, 2, 0, 0, 3)
    assert operator.document.draft.settings.urgent_first
    save_job(operator.document.job, tmp_path / "rush.cutstack")
    operator.press("Ctrl+Z")
    assert operator.document.draft == before
    operator.document.load(open_job(tmp_path / "rush.cutstack"))
    operator.go_to(operator.window.order.parts, 0, 0)
    operator.press("Ctrl+A", "Ctrl+Shift+U")
    assert operator.document.draft.parts == before.parts


def test_rush_by_mouse(operator, qtbot):
    operator.load(small_job())
    table = operator.window.order.parts
    spot = table.visualRect(table.rows.index(1, 0)).center()
    qtbot.mouseClick(table.viewport(), Qt.MouseButton.RightButton, pos=spot)
    table.contextMenuEvent(QContextMenuEvent(QContextMenuEvent.Reason.Mouse, spot, QPoint(50, 50)))
    menu = QApplication.activePopupWidget()
    entry = menu.actionGeometry(operator.window.commands["rush"]).center()
    qtbot.mouseClick(menu, Qt.MouseButton.LeftButton, pos=entry)
    assert marks(operator) == [False, True, False]


@pytest.mark.usefixtures("counted_search")
def test_a_line_marked_in_the_middle_of_cutting_comes_next_and_what_is_cut_counts(operator):
    parts = [Part(name, 900 * MM, 3, priority=at + 1) for at, name in enumerate("ABC")]
    operator.load(Job(parts, [Stock(1000 * MM)], Settings(max_stacks=2, urgent_first=True)))
    search_to_the_end(operator)
    document = operator.document
    document.set_progress(document.progress.bar_done(document.plan))
    operator.go_to(operator.window.order.parts, 2, 0)
    operator.press("Ctrl+U")
    search_to_the_end(operator)
    assert document.plan.pieces == (2, 3, 3)
    assert [step.cuts[0].part for step in document.plan.steps] == [2, 0, 1]
    assert str(milestones_of(document.plan)[0]) == "Priority 1: complete after step 2"
    assert not document.stale


@pytest.mark.usefixtures("counted_search")
def test_the_cost_of_urgency_is_shown_and_printed_and_outlasts_another_search(
    operator, dialogs, tmp_path
):
    operator.load(costly_job())
    notice = operator.window.workspace.plan.remarks.urgency
    for _ in range(2):
        search_to_the_end(operator)
        assert notice.isVisible()
        assert "1 bar, 1 m of material (16.7%)" in notice.label.text()
    dialogs.choose_file(tmp_path / "plan.pdf")
    operator.press("Ctrl+E")
    assert notice.label.text() in page_texts(tmp_path / "plan.pdf")[0]
    save_job(operator.document.job, tmp_path / "job.cutstack")
    assert open_job(tmp_path / "job.cutstack").plan.steps == operator.document.plan.steps


def test_stop_ends_the_comparison_and_keeps_the_plan(operator, monkeypatch):
    def comparing_until_stopped(job, *, stop, **options):
        if not job.settings.urgent_first:
            stop.wait()
        return solve(job, stop=stop, **options | {"iterations": 30})

    monkeypatch.setattr(urgency_cost, "solve", comparing_until_stopped)
    monkeypatch.setattr(urgency_cost, "monotonic", lambda: 0)
    operator.load(costly_job())
    operator.press("F5")
    operator.wait_until(lambda: "urgent work first costs" in operator.window.search.status.text())
    press(operator.window.search, "Stop")
    operator.wait_until(lambda: not operator.window.optimiser.running)
    assert operator.document.plan.bars == 7
    assert not operator.window.workspace.plan.remarks.isVisible()


def test_a_method_that_refuses_is_a_plain_message(operator, dialogs):
    operator.load(costly_job())
    operator.window.optimiser.use_method(Method.MILP)
    seen = dialogs.click("Cancel")
    operator.press("F5")
    operator.wait_until(lambda: seen.answered)
    assert "The milp method cannot put urgent work first." in seen.text
    assert operator.can("optimise")


def test_the_limit_on_pieces_is_named_beside_the_plan_and_leads_to_its_setting(operator):
    job = Job([Part("Ring", 27 * MM, 56)], [Stock(12_000 * MM)], Settings(kerf=MM, max_pieces=8))
    operator.load(job)
    operator.optimise()
    remarks = operator.window.workspace.plan.remarks
    assert "7 bars part empty" in remarks.piece_limit.label.text()
    press(remarks, "Change")
    assert QApplication.focusWidget().accessibleName() == "Pieces per bar"
    operator.load(replace(job, settings=Settings(kerf=MM)))
    operator.optimise()
    assert not remarks.isVisible()
