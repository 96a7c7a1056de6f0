from threading import Event, current_thread, main_thread

import pytest

from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob
from cutstack_gui.window.optimise import usual_plans
from solver import Practice, solve, usual_practice
from tests.solver.jobs import job_of

# Longest first takes 400 + 400, 300 + 300 + 300 and 300. Twice 400 + 300 + 300 would do.
JOB = job_of([(400, 2), (300, 4)], max_stacks=4)
AGAINST_LONGEST_FIRST = "Against longest piece first: saves 1 bar, 2 setups, but adds 1 stack."
ROOM = "Room for 2 stacks would do as well."


@pytest.fixture(autouse=True)
def _no_pause(monkeypatch):
    monkeypatch.setattr(usual_plans, "_START_AFTER_MS", 0)


def line_when_done(operator):
    window = operator.window
    operator.wait_until(lambda: not (window.optimiser.running or window.standing.usual.busy))
    return window.standing.line.text() if window.standing.line.isVisible() else ""


def test_the_line_comes_after_the_search_and_goes_with_an_edit(operator):
    operator.load(JOB)
    operator.press("F5")
    assert not operator.window.standing.usual.busy
    whole = f"{AGAINST_LONGEST_FIRST} Against patterns first: no difference. {ROOM}"
    assert line_when_done(operator) == whole
    assert "3 bars (3 m), 3 setups, 1 stack" in operator.window.standing.line.toolTip()
    operator.go_to(operator.window.order.parts, 0, 2)
    operator.type("1\n")
    assert line_when_done(operator) == ""
    operator.press("Ctrl+Z")
    assert line_when_done(operator) == whole
    operator.choose("redo")
    operator.press("F5")
    assert "Against usual practice: no difference." in line_when_done(operator)


def test_a_plan_from_a_file_owns_up_to_what_its_limit_costs(operator):
    job = job_of([(600, 4), (400, 4)], max_stacks=1)
    operator.document.load(SavedJob(Draft.of(job), plan=solve(job, iterations=5)))
    said = "Against usual practice (too many stacks): saves 1 stack, but adds 2 bars, 1 setup."
    assert line_when_done(operator).endswith(said)


@pytest.fixture
def slow_patterns(monkeypatch):
    """The flag of each attempt at patterns first, which lasts until that is set."""
    flags = []

    def slowly(job, practice, *, stop: Event):
        assert current_thread() is not main_thread()
        if practice is Practice.PATTERNS_FIRST:
            flags.append(stop)
            stop.wait()
        return usual_practice(job, practice, stop=stop)

    monkeypatch.setattr(usual_plans, "usual_practice", slowly)
    return flags


def test_a_new_search_stops_the_comparison(operator, slow_patterns):
    operator.load(JOB)
    operator.optimise()
    operator.wait_until(lambda: slow_patterns)
    assert not slow_patterns[0].is_set()
    operator.press("F5")
    assert slow_patterns[0].is_set()


def test_a_comparison_that_takes_too_long_is_left_out(operator, slow_patterns):
    operator.load(JOB)
    operator.press("F5")
    usual = operator.window.standing.usual
    operator.wait_until(lambda: slow_patterns and usual.plans)
    assert usual._patience.isActive()
    usual._patience.setInterval(0)
    assert line_when_done(operator) == f"{AGAINST_LONGEST_FIRST} {ROOM}"
    assert slow_patterns[0].is_set()
