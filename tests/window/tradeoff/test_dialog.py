from dataclasses import replace
from fractions import Fraction

import pytest
from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QScreen

from cutstack_gui.translations import install_language
from cutstack_gui.window.tradeoff import TradeoffDialog, search
from cutstack_gui.window.tradeoff.options import with_room
from solver import JobError, Material, MethodError, OpenStack, Prefer, Underway, check, solve
from tests.reports.plans import MM
from tests.reports.urgent_jobs import costly_job
from tests.window.plan.plans import click, hover
from tests.window.tradeoff.jobs import one_stack, three_stacks, triple_job, two_stacks

JOB = triple_job(max_stacks=2)


@pytest.fixture
def open_dialog(qtbot):
    dialogs = []

    def open_dialog(job=JOB, current=None, *, finish=True):
        dialog = TradeoffDialog(job, current, time_limit=1.0)
        dialog.chosen = []
        dialog.plan_chosen.connect(dialog.chosen.append)
        dialogs.append(dialog)
        dialog.show()
        qtbot.waitUntil(lambda: dialog.chart is not None, timeout=30_000)
        if finish:
            qtbot.waitUntil(lambda: not dialog.searching, timeout=30_000)
        qtbot.wait(20)
        return dialog

    yield open_dialog
    for dialog in dialogs:
        dialog.close()
        dialog.deleteLater()


@pytest.fixture
def endless_search(monkeypatch):
    """A search that only Stop ends, which no job small enough for a test would need."""

    def tradeoff(job, *, stop, on_progress, time_limit):
        plans = (one_stack(job), three_stacks(job))
        on_progress(plans)
        assert stop.wait(30)
        return plans

    monkeypatch.setattr(search, "tradeoff", tradeoff)


def needing(dialog, stacks):
    return next(option for option in dialog.comparison.options if option.stacks == stacks)


def click_point(dialog, option):
    click(dialog.chart, dialog.chart.point_at(option).toPoint())


def test_the_search_looks_beyond_the_room_and_says_what_that_would_save(open_dialog):
    current = two_stacks(JOB)
    dialog = open_dialog(current=current)
    assert {option.stacks for option in dialog.comparison.options} == {1, 2, 3}
    assert dialog.comparison.current.plan is current
    assert dialog.answer.text().startswith("One more place on the floor would save: ")
    assert f"{dialog.comparison.two_stage.plan.bars} bars" in dialog.remarks.text()
    assert dialog.table.topLevelItemCount() == len(dialog.comparison.options)
    assert dialog.chosen == []


def test_clicking_a_point_raises_the_limit_only_while_the_plan_needs_it(open_dialog):
    dialog = open_dialog()
    click_point(dialog, needing(dialog, 3))
    assert "room for stacks is now set to 3" in dialog.status.text()
    click_point(dialog, needing(dialog, 1))
    roomy, tight = dialog.chosen
    assert (roomy.job, roomy.peak_stacks) == (triple_job(max_stacks=3), 3)
    assert (tight.job, tight.peak_stacks) == (JOB, 1)
    assert dialog.comparison.current.plan.steps == tight.steps


def test_a_click_beside_the_points_or_on_the_current_plan_changes_nothing(open_dialog):
    dialog = open_dialog(current=two_stacks(JOB))
    click(dialog.chart, QPoint(3, 3))
    click_point(dialog, dialog.comparison.current)
    assert dialog.chosen == []
    spot = dialog.chart.point_at(dialog.comparison.current).toPoint()
    assert hover(dialog.chart, spot) == "2 stacks, 10 bars, 2 setups"


def test_the_plan_that_was_current_can_be_taken_back(open_dialog):
    current = two_stacks(JOB)
    dialog = open_dialog(current=current)
    original = dialog.comparison.current
    click_point(dialog, needing(dialog, 1))
    click_point(dialog, original)
    assert dialog.chosen[-1] == current


def test_arrows_only_look_and_enter_chooses(qtbot, open_dialog):
    dialog = open_dialog()
    qtbot.keyClick(dialog.table, Qt.Key.Key_End)
    qtbot.keyClick(dialog.table, Qt.Key.Key_Home)
    assert dialog.chosen == []
    qtbot.keyClick(dialog.table, Qt.Key.Key_Return)
    assert [plan.peak_stacks for plan in dialog.chosen] == [1]
    assert dialog.isVisible()
    assert not dialog.use_button.isEnabled()


def test_a_plan_for_another_job_is_not_marked_as_current(open_dialog):
    assert open_dialog(current=two_stacks(triple_job(kerf=1))).comparison.current is None


def test_a_job_underway_is_offered_nothing_below_its_open_stacks(open_dialog):
    stacks = (OpenStack(0, 1, 2), OpenStack(1, 0, 2))
    job = replace(JOB, underway=Underway(made=(2, 2), open_stacks=stacks))
    dialog = open_dialog(job)
    assert min(option.stacks for option in dialog.comparison.options) == 2
    click_point(dialog, needing(dialog, 2))
    check(dialog.chosen[0])
    assert dialog.chosen[0].job is job


def test_a_missing_two_stage_plan_is_explained(open_dialog, monkeypatch):
    def refuse(job, **options):
        raise MethodError("The job is too large.")

    monkeypatch.setattr(search, "solve", refuse)
    dialog = open_dialog()
    assert dialog.comparison.options
    assert "There is no two-stage plan to compare. The job is too large." in dialog.remarks.text()


def test_a_search_that_fails_says_why(open_dialog, monkeypatch):
    def refuse(job, **options):
        raise JobError("The order has no parts.")

    monkeypatch.setattr(search, "tradeoff", refuse)
    assert open_dialog().status.text() == "The order has no parts."


def test_stop_keeps_what_was_found(qtbot, open_dialog, endless_search):
    dialog = open_dialog(finish=False)
    qtbot.waitUntil(lambda: len(dialog.comparison.options) == 2)
    dialog.stop_button.click()
    qtbot.waitUntil(lambda: not dialog.searching)
    assert len(dialog.comparison.options) == 2
    assert "stopped" in dialog.status.text()


def test_a_plan_can_be_taken_during_the_search_and_closing_ends_it(
    qtbot, open_dialog, endless_search
):
    dialog = open_dialog(finish=False)
    qtbot.waitUntil(dialog.chart.isVisible)
    qtbot.wait(20)
    click_point(dialog, needing(dialog, 3))
    assert dialog.searching
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    assert not dialog._task.isRunning()
    assert [plan.bars for plan in dialog.chosen] == [8]


def test_closing_before_the_chart_is_built_starts_no_search(qtbot, endless_search):
    dialog = TradeoffDialog(JOB, None)
    qtbot.addWidget(dialog)
    dialog.show()
    dialog.close()
    qtbot.waitUntil(lambda: dialog.chart is not None, timeout=30_000)
    thread = dialog._task
    assert not thread.isRunning()
    assert not thread.isFinished()


def test_every_option_can_be_taken_with_all_the_settings_on(open_dialog):
    saw = {"kerf": 2 * MM, "clamp": 20 * MM, "min_offcut": 200 * MM, "prefer": Prefer.OFFCUTS}
    job = costly_job(turn=True, nest_mitres=True, **saw)
    parts = [replace(part, material="Alu", left=45, right=45) for part in job.parts]
    table = [Material("Alu", height=60 * MM, trim_start=5 * MM, weight=Fraction(2))]
    job = replace(job, parts=parts, material_table=table)
    dialog = open_dialog(job, solve(job, iterations=5))
    assert "That method cannot plan with “Urgent work first”." in dialog.remarks.text()
    header = dialog.table.headerItem()
    assert [header.text(at) for at in range(2, 6)] == ["Stock", "Yield", "Offcuts", "Scrap"]
    for option in [o for o in dialog.comparison.options if o is not dialog.comparison.current]:
        if option in dialog.table.options:
            dialog.table.select(option)
            dialog.use_button.click()
    assert dialog.chosen
    for plan in dialog.chosen:
        check(plan)
        assert with_room(plan.job, 2) == job


@pytest.mark.parametrize("code", ["en", "de"])
def test_on_a_laptop_the_table_shows_all_its_columns(open_dialog, monkeypatch, code):
    monkeypatch.setattr(QScreen, "availableSize", lambda _: QSize(1366, 728))
    install_language(code)
    table = open_dialog().table
    install_language("en")
    assert table.header().length() <= table.viewport().width()
