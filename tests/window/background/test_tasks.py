import threading

from cutstack_gui.window.background.tasks import Task


def test_progress_is_thinned_and_arrives_on_the_window_thread(qtbot):
    def work(stop, report):
        for number in range(10_000):
            report(number)
        stop.wait()
        return "done"

    seen = []
    task = Task(work)
    task.progressed.connect(lambda value: seen.append((value, threading.current_thread())))
    task.start()
    qtbot.waitUntil(lambda: bool(seen) and seen[-1][0] == 9_999)
    with qtbot.waitSignal(task.succeeded) as outcome:
        task.stop()
    assert outcome.args == ["done"]
    assert len(seen) < 100
    assert {thread for _, thread in seen} == {threading.main_thread()}


def test_an_exception_is_handed_over(qtbot):
    task = Task(lambda stop, report: 1 / 0)
    with qtbot.waitSignal(task.failed) as outcome:
        task.start()
    assert isinstance(outcome.args[0], ZeroDivisionError)


def test_nothing_arrives_from_an_abandoned_task(qtbot):
    task = Task(lambda stop, report: (report(1), stop.wait()))
    with qtbot.assertNotEmitted(task.succeeded, wait=30), qtbot.assertNotEmitted(task.progressed):
        task.start()
        task.stop_and_wait()
        qtbot.wait(30)
    assert task.isFinished()
