import re
from fractions import Fraction

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cutstack_gui.draft.draft import Draft
from cutstack_gui.reports import urgency_cost
from cutstack_gui.storage.job_file import SavedJob
from cutstack_gui.window.common.theme import apply_theme
from cutstack_gui.window.optimise.records import SearchLog
from cutstack_gui.window.search_view import account
from solver import Method, Proof, SearchStatus, solve
from tests.solver.jobs import job_of
from tests.window.driving import hard_job

JOB = job_of([(400, 2), (300, 4)], max_stacks=4)


def open_view(operator):
    operator.press("F8")
    view = operator.window.search_view
    assert view.isVisible()
    return view


def search_to_the_end(operator):
    operator.choose("optimise")
    operator.wait_until(lambda: not operator.window.optimiser.running)


def levels(chart):
    return [list(line.getData()[1]) for line in chart.lines]


def test_it_follows_a_search_and_keeps_it(operator, monkeypatch):
    def solve_until_stopped(job, *, stop, **options):
        plan = solve(job, stop=stop, **options)
        stop.wait()
        return plan

    monkeypatch.setattr(urgency_cost, "solve", solve_until_stopped)
    operator.load(hard_job())
    view, optimiser = open_view(operator), operator.window.optimiser
    assert not view.costs.isVisible()
    operator.turn_to(view)
    QTest.keyClick(view, Qt.Key.Key_F5)
    operator.wait_until(view.costs.isVisible)
    assert "so far" in view.course.text()
    optimiser.stop()
    operator.wait_until(lambda: not optimiser.running)
    QTest.keyClick(view, Qt.Key.Key_Escape)
    assert not view.isVisible()
    open_view(operator)
    (best, bound), plan, last = (
        levels(view.costs),
        operator.document.plan,
        optimiser.log.statuses[-1],
    )
    assert (best[-1], bound[-1]) == (plan.bars, plan.cost_bound / 6000)
    assert [each[-1] for each in levels(view.columns)] == [last.patterns, last.rounds]
    assert "Stopped after" in view.course.text()


def test_it_says_what_was_proven_and_when_the_job_has_moved_on(operator):
    operator.load(JOB)
    search_to_the_end(operator)
    view = open_view(operator)
    assert view.verdict.text() == "Proven: no plan can cost less."
    assert view.remarks.text().splitlines() == [
        "That is with room for 4 stacks.",
        "Any cheaper stock is too short in sum for the pieces.",
    ]
    operator.window.order.settings.room.setValue(3)
    operator.wait_until(lambda: "has been changed" in view.remarks.text())
    operator.document.load(SavedJob(Draft.of(JOB), plan=solve(JOB, iterations=5)))
    operator.wait_until(lambda: "Least material possible" in view.remarks.text())
    assert view.verdict.text() == "No search to show yet"
    assert not view.costs.isVisible()


def test_the_program_shows_its_own_objective(operator):
    operator.load(JOB)
    operator.window.optimiser.use_method(Method.MILP)
    search_to_the_end(operator)
    view = open_view(operator)
    assert re.search(r": 2 \(.*\) \+ 1 \(.*\) \+ 2 \(.*\) = 5\.", view.remarks.text())
    assert levels(view.costs)[0][-1] == 2
    assert view.costs.accessibleDescription().startswith("Latest plan: 2")


def test_the_charts_follow_the_theme(operator):
    operator.load(JOB)
    search_to_the_end(operator)
    view = open_view(operator)
    for theme, dark in ("dark", True), ("light", False):
        apply_theme(QApplication.instance(), theme)
        QApplication.processEvents()
        picture = view.costs.grab().toImage()
        corner = picture.pixelColor(12, picture.height() - 12)
        assert (corner.lightness() < 128) is dark


def log_of(job):
    log = SearchLog(job, Method.INTEGRATED, 5)
    log.plan = solve(job, iterations=5, on_status=log.statuses.append)
    return log


@pytest.mark.parametrize(
    ("stock", "settings", "said"),
    [
        (1000, {}, ""),
        (1000, {"max_stacks": 1}, "That is with room for 1 stack."),
        (1000, {"urgent_first": True}, "Urgent work comes first."),
        (1000, {"setup_cost": 5}, "The cost is that of the stock, without setups."),
        ((1000, 1), {}, "Pieces are left uncut, so only plans that cut as much are compared."),
    ],
)
def test_a_proof_names_what_it_takes_as_given(stock, settings, said):
    job = job_of([(400, 2), (300, 4)], [stock], **{"max_stacks": None} | settings)
    assert account.conditions(log_of(job)) == said


def test_with_one_stack_the_sum_of_lengths_is_not_the_reason():
    log = log_of(job_of([(400, 1), (300, 1)], max_stacks=1))
    assert log.plan.bars == 2
    assert account.proofs(log.statuses[-1], 1) == [
        "No two stacks can share a bar, and any cheaper stock is then too short."
    ]


def test_it_says_why_a_search_goes_on_after_the_proof():
    log = log_of(JOB)
    assert "fewer setups" in account.course(log)
    log.running = False
    assert "fewer setups" not in account.course(log)


def test_proofs_are_counted_by_kind():
    proofs = (Proof.EXHAUSTION, Proof.LENGTHS, Proof.EXHAUSTION)
    status = SearchStatus(1.0, Fraction(5), Fraction(4), blocks=4, proofs=proofs)
    assert account.proofs(status) == [
        "The materials are planned in 4 groups. Proven at their lowest cost: 3.",
        "1 group: Any cheaper stock is too short in sum for the pieces.",
        "2 groups: Every cheaper way to cut was ruled out.",
    ]


@pytest.mark.parametrize(
    ("stock", "title", "text"),
    [
        ([1000], "Bars", "3"),
        ([1000, 500], "Stock (m)", "3.00"),
        ([(1000, None, 7), (500, None, 4)], "Cost", "3,000.00"),
    ],
)
def test_the_axis_counts_bars_only_where_all_are_alike(stock, title, text):
    scale = account.cost_scale(job_of([(100, 1)], stock))
    assert (scale.title, scale.text(Fraction(3000))) == (title, text)
