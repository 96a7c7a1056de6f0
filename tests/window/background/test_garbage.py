"""Each test is a process of its own, since the collector's settings belong to the process."""

import json
import subprocess
import sys

import pytest

from build_scripts.shell import ROOT
from cutstack_gui.assets import example_order

APPLICATION = """
import gc, json, sys, threading, time, weakref
from PySide6.QtCore import QObject
from PySide6.QtWidgets import QDialog, QWidget
from cutstack_gui.window.app import make_application
from cutstack_gui.window.background.tasks import Task
from cutstack_gui.window.common.progress import with_progress

app, window, threads = make_application(), QWidget(), []

def drop_a_cycle():
    held = QObject()
    held.itself = held
    weakref.finalize(held, lambda: threads.append(threading.current_thread().name))

def allocate(between=lambda: None):
    deadline = time.monotonic() + 30
    while not threads and time.monotonic() < deadline:
        for _ in range(10_000):
            garbage = []
            garbage.append(garbage)
        between()

def under_a_dialog(work):
    dialog = QDialog(window)
    task = Task(lambda stop, report: work(), dialog)
    task.succeeded.connect(dialog.accept)
    task.start()
    dialog.exec()

def on_a_thread_of_its_own():
    thread = threading.Thread(target=allocate)
    thread.start()
    thread.join()
"""


def run(program, *arguments):
    command = [sys.executable, "-c", program, *map(str, arguments)]
    result = subprocess.run(command, capture_output=True, text=True, cwd=ROOT, timeout=120)
    assert result.returncode == 0, result.stderr
    assert "QThread" not in result.stderr
    return json.loads(result.stdout.splitlines()[-1])


@pytest.mark.parametrize(
    "work",
    [
        "under_a_dialog(allocate)",
        "under_a_dialog(on_a_thread_of_its_own)",
        "with_progress(window, 'Printing', lambda report: allocate(lambda: report(0, 0)))",
    ],
    ids=["task", "thread of a task", "printing"],
)
def test_a_cycle_is_collected_during_long_work_and_on_the_window_thread(work):
    assert run(f"{APPLICATION}drop_a_cycle()\n{work}\nprint(json.dumps(threads))") == ["MainThread"]


OLD_GARBAGE = """
from PySide6.QtCore import QTimer

old = QObject()
old.itself = old
weakref.finalize(old, lambda: threads.append(threading.current_thread().name))
gc.collect()
del old
generations = []
gc.callbacks.append(lambda phase, info: phase == "start" and generations.append(info["generation"]))
app.findChild(QTimer).setInterval(0)
allocate(app.processEvents)
print(json.dumps([threads, generations]))
"""


def test_old_garbage_goes_too_but_full_collections_are_rare():
    threads, generations = run(APPLICATION + OLD_GARBAGE)
    assert threads == ["MainThread"]
    assert generations.count(2) <= len(generations) / 100


EXIT_DURING_WORK = """
def work(stop, report):
    stop.wait(30)
    time.sleep(0.2)
    print(json.dumps(stop.is_set()))

Task(work, window).start()
"""


def test_the_program_stops_and_awaits_its_tasks_when_it_exits():
    assert run(APPLICATION + EXIT_DURING_WORK) is True


COMMAND = """
import json, sys, threading
import shiboken6
from PySide6.QtCore import QObject
from cutstack_gui.cli import main

shared = []

def join(thread, *limit, join=threading.Thread.join):
    join(thread, *limit)
    shared.append(any(isinstance(o, QObject) for o in shiboken6.getAllValidWrappers()))

threading.Thread.join = join
main()
print(json.dumps([sorted(set(shared)), threading.active_count()]))
"""


@pytest.mark.parametrize("command", ["solve", "tradeoff"])
def test_the_command_makes_qt_objects_only_once_its_threads_have_ended(command, tmp_path):
    options = ["--iterations", 1, "--language", "de", "--pdf", tmp_path / "plan.pdf"]
    assert run(COMMAND, command, example_order(), *options) == [[False], 1]
    assert (tmp_path / "plan.pdf").exists()
