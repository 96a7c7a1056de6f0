import os
import sys
import threading
import weakref

import pytest
import shiboken6
from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from cutstack_gui.window.background.latest import LatestTask
from cutstack_gui.window.background.tasks import Task


def test_progress_is_thinned_and_arrives_on_the_window_thread(qtbot, qapp):
    def work(stop, report):
        for number in range(10_000):
            report(number)
        stop.wait()
        return "done"

    seen = []
    task = Task(work, qapp)
    task.progressed.connect(lambda value: seen.append((value, threading.current_thread())))
    task.start()
    qtbot.waitUntil(lambda: bool(seen) and seen[-1][0] == 9_999)
    with qtbot.waitSignal(task.succeeded) as outcome:
        task.stop()
    assert outcome.args == ["done"]
    assert len(seen) < 100
    assert {thread for _, thread in seen} == {threading.main_thread()}


def test_an_exception_is_handed_over(qtbot, qapp):
    task = Task(lambda stop, report: 1 / 0, qapp)
    with qtbot.waitSignal(task.failed) as outcome:
        task.start()
    assert isinstance(outcome.args[0], ZeroDivisionError)


def test_nothing_arrives_from_an_abandoned_task(qtbot, qapp):
    task = Task(lambda stop, report: (report(1), stop.wait()), qapp)
    with qtbot.assertNotEmitted(task.succeeded, wait=30), qtbot.assertNotEmitted(task.progressed):
        task.start()
        task.abandon(wait=True)
        qtbot.wait(30)
    assert task.isFinished()


@pytest.mark.parametrize("kind", [QObject, QWidget])
def test_work_that_ignores_the_flag_outlives_its_owner(qtbot, kind):
    owner, release, stopped = kind(), threading.Event(), []
    task = Task(lambda stop, report: stopped.append((release.wait(30), stop.is_set())), owner)
    task.start()
    gone = weakref.ref(task)
    del task
    shiboken6.delete(owner)
    assert gone().isRunning()
    release.set()
    qtbot.waitUntil(lambda: gone() is None)
    assert stopped == [(True, True)]


def test_what_only_the_work_holds_is_released_on_the_window_thread(qtbot, qapp):
    held, release, threads = QObject(), threading.Event(), []
    weakref.finalize(held, lambda: threads.append(threading.current_thread()))
    Task(lambda stop, report, held=held: release.wait(30), qapp).start()
    del held
    release.set()
    qtbot.waitUntil(lambda: bool(threads))
    assert threads == [threading.main_thread()]


def test_an_owner_that_only_the_work_holds_goes_with_the_task(qtbot):
    owner = QObject()
    gone = weakref.ref(owner)
    Task(lambda stop, report, owner=owner: None, owner).start()
    del owner
    qtbot.waitUntil(lambda: gone() is None)


@pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere the system sets the priorities")
@pytest.mark.parametrize("low_priority", [True, False])
def test_only_a_task_of_low_priority_gives_way(qapp, low_priority):
    usual = os.nice(0)
    if usual == 19:
        pytest.skip("There is no lower priority")
    task = Task(lambda stop, report: os.nice(0), qapp, low_priority=low_priority)
    task.start()
    task.wait()
    assert (task.result() > usual, os.nice(0)) == (low_priority, usual)


def test_of_the_requests_that_wait_only_the_latest_runs(qtbot, qapp):
    series, seen = LatestTask(qapp), []
    series.succeeded.connect(lambda result: seen.append((result, series.busy)))
    series.submit(lambda stop, report: stop.wait(30) and "stopped")
    series.submit(lambda stop, report: "overtaken")
    series.submit(lambda stop, report: "latest")
    qtbot.waitUntil(lambda: not series.busy)
    assert seen == [("stopped", True), ("latest", False)]
