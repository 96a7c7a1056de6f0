import os
import signal
import subprocess
import sys

import pytest

from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage import autosave
from cutstack_gui.storage.job_file import SavedJob, save_job
from tests.window.driving import hard_job

OPTIMISE_AND_QUIT = """
import sys
from cutstack_gui.window.app import main
from cutstack_gui.window.controller import AppController

def start_and_work(controller, paths, start=AppController.start):
    start(controller, paths)
    controller.window.commands["optimise"].trigger()
    print(controller.document.title, controller.window.optimiser.running)
    controller.window.commands["quit"].trigger()

AppController.start = start_and_work
sys.exit(main())
"""


def test_the_program_opens_its_argument_and_exits_cleanly_in_mid_search(tmp_path):
    path = tmp_path / "Frames.cutstack"
    save_job(SavedJob(Draft.of(hard_job())), path)
    command = [sys.executable, "-c", OPTIMISE_AND_QUIT, str(path)]
    run = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    assert (run.returncode, run.stdout) == (0, "Frames True\n")
    assert "Traceback" not in run.stderr
    assert "QThread" not in run.stderr
    assert not autosave.list_copies()


OPEN_BY_EVENT = """
import sys
from PySide6.QtCore import QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication, QDialog
from cutstack_gui.window.app import main
from cutstack_gui.window.controller import AppController

def double_click_during_a_dialog(controller, paths):
    dialog = QDialog(controller.window)
    QTimer.singleShot(500, dialog.reject)
    QApplication.sendEvent(QApplication.instance(), QFileOpenEvent(sys.argv[1]))
    dialog.exec()
    document = controller.document
    print(document.is_empty)
    document.changed.connect(lambda: (print(document.title), QApplication.quit()))

AppController.start = double_click_during_a_dialog
sys.exit(main([]))
"""


def test_a_file_passed_as_on_macos_is_opened_once_no_dialog_is_up(tmp_path):
    path = tmp_path / "Frames.cutstack"
    save_job(SavedJob(Draft.of(hard_job())), path)
    command = [sys.executable, "-c", OPEN_BY_EVENT, str(path)]
    run = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    assert (run.returncode, run.stdout) == (0, "True\nFrames\n")


SAVE_SLOWLY_AND_WAIT = """
import sys, time
from pathlib import Path
from cutstack_gui.window.app import main
from cutstack_gui.window.controller import AppController

def write_slowly(path, data, write=Path.write_bytes):
    print(flush=True)
    time.sleep(0.3)
    write(path, data)

def type_a_part(controller, paths):
    controller.window.type_order()
    controller.window.order.parts.rows.type_in([(0, 0, "Brace")])

Path.write_bytes, AppController.start = write_slowly, type_a_part
sys.exit(main([]))
"""


@pytest.mark.skipif(os.name != "posix", reason="Windows ends a program without a signal")
def test_a_window_that_is_told_to_end_finishes_its_recovery_copy(home):
    command = [sys.executable, "-c", SAVE_SLOWLY_AND_WAIT]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as window:
        try:
            window.stdout.readline()
            window.terminate()
            assert window.wait(60) == -signal.SIGTERM
        finally:
            window.kill()
    assert not list(home.rglob("*.tmp"))
    [copy] = autosave.list_copies()
    assert autosave.read_copy(copy)[0].draft.parts[0][0] == "Brace"
