import os
import subprocess
import sys
import threading
from pathlib import Path
from types import SimpleNamespace

import pytest
from PySide6.QtWidgets import QApplication

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Unread
from cutstack_gui.reports import urgency_cost
from cutstack_gui.storage import autosave
from cutstack_gui.storage.job_file import SavedJob, save_job
from cutstack_gui.window.support import install_error_handler
from cutstack_gui.window.support.failures import FailureDialog
from tests.rows import part_row
from tests.window.driving import MM, small_job

ROOT = Path(__file__).parents[3]


def is_on_disk(text):
    return any(text in copy.read_text("utf-8") for copy in autosave.list_copies())


def test_typing_and_cutting_come_back_after_a_kill(operator, dialogs):
    with subprocess.Popen([sys.executable, "-m", "tests.window.crashing"], cwd=ROOT) as other:
        try:
            operator.wait_until(lambda: is_on_disk("12oo") or other.poll() is not None)
            # While that CutStack runs, its work is not lost, so nothing is offered.
            operator.controller.start([])
            assert other.poll() is None
        finally:
            other.kill()

    seen = dialogs.click("Bring them back")
    operator.controller.start([])
    document = operator.document
    assert "“Frames”" in seen.text
    assert document.draft.parts[3] == part_row("Brace", Unread("12oo"), None, "", "")
    assert document.progress.bars == 1
    assert document.plan.job == small_job()
    assert document.modified
    assert len(autosave.list_copies()) == 1


@pytest.fixture
def lost_copy(tmp_path):
    copy = autosave.new_copy_path()
    save_job(SavedJob(), tmp_path / "job.cutstack")
    autosave.write_copy(copy, SavedJob(Draft.of(small_job()), "job"), tmp_path / "job.cutstack")
    return copy


@pytest.mark.parametrize(("answer", "kept"), [("Discard them", False), ("Cancel", True)])
def test_lost_work_is_only_dropped_when_asked(operator, dialogs, lost_copy, answer, kept):
    dialogs.click(answer)
    operator.controller.start([])
    assert operator.document.is_empty
    assert lost_copy.exists() is kept


def test_recovered_work_is_not_pushed_out_by_its_older_file(operator, dialogs, lost_copy, tmp_path):
    dialogs.click("Bring them back")
    operator.controller.start([tmp_path / "job.cutstack"])
    assert operator.document.draft.job() == small_job()
    assert operator.document.path == tmp_path / "job.cutstack"


def test_another_persons_save_is_noticed_after_a_crash(start_cutstack, dialogs, tmp_path):
    save_job(SavedJob(Draft.of(small_job())), path := tmp_path / "job.cutstack")
    first = start_cutstack()
    first.window.open_file(path)
    first.document.edit(first.document.draft.with_setting("kerf", MM))
    first.controller.write_recovery_copy()
    autosave.new_copy_path().write_bytes(autosave.list_copies()[0].read_bytes())
    os.utime(path, (1, 1))

    second = start_cutstack()
    dialogs.click("Bring them back")
    second.controller.start([])
    seen = dialogs.click("Cancel")
    second.choose("save")
    assert "changed by someone else" in seen.text
    assert path.stat().st_mtime == 1


def test_an_unreadable_copy_is_reported_once_and_kept(operator, dialogs, lost_copy):
    lost_copy.write_bytes(b"{")
    dialogs.click()
    operator.controller.start([])
    operator.controller.start([])
    assert lost_copy.with_suffix(".unreadable").read_bytes() == b"{"


def test_saving_and_closing_leave_no_copy(operator, dialogs, tmp_path):
    operator.press("Ctrl+T")
    operator.type("Rail")
    operator.controller.write_recovery_copy()
    assert is_on_disk("Rail")
    dialogs.choose_file(tmp_path / "job.cutstack")
    operator.press("Ctrl+S")
    operator.wait_until(lambda: not autosave.list_copies())
    operator.type("Post")
    operator.controller.write_recovery_copy()
    dialogs.click("Don't save")
    operator.window.close()
    assert not autosave.list_copies()


@pytest.fixture
def slow_disk(monkeypatch):
    """The first write hangs until `resume` is set. `kerfs` are those of the finished writes."""
    disk = SimpleNamespace(hanging=threading.Event(), resume=threading.Event(), kerfs=[])

    def write_copy(copy, job, *rest, write=autosave.write_copy):
        if not disk.hanging.is_set():
            disk.hanging.set()
            disk.resume.wait(30)
        write(copy, job, *rest)
        disk.kerfs.append(job.draft.settings.kerf)

    monkeypatch.setattr(autosave, "write_copy", write_copy)
    return disk


def set_kerf(operator, kerf):
    operator.document.edit(operator.document.draft.with_setting("kerf", kerf))


def test_writing_at_once_comes_after_the_write_under_way(operator, slow_disk):
    operator.load(small_job())
    set_kerf(operator, MM)
    operator.wait_until(slow_disk.hanging.is_set)
    set_kerf(operator, 2 * MM)
    threading.Timer(0.2, slow_disk.resume.set).start()
    operator.controller.write_recovery_copy()
    assert slow_disk.kerfs == [MM, 2 * MM]


def test_no_write_brings_the_copy_back_after_a_clean_exit(operator, dialogs, slow_disk):
    operator.load(small_job())
    set_kerf(operator, MM)
    operator.wait_until(slow_disk.hanging.is_set)
    dialogs.click("Don't save")
    threading.Timer(0.2, slow_disk.resume.set).start()
    operator.window.close()
    operator.controller.write_recovery_copy()
    assert slow_disk.kerfs == [MM]
    assert not autosave.list_copies()


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_failure_leaves_the_job_on_screen_and_on_disk(operator, qtbot, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)
    install_error_handler(before=operator.controller.write_recovery_copy)
    monkeypatch.setattr(urgency_cost, "solve", lambda job, **_: 1 / 0)
    operator.load(small_job())
    operator.press("F5")
    operator.go_to(operator.window.order.parts, 0, 1)
    operator.type("1234")

    def failure_dialogs():
        return [w for w in QApplication.topLevelWidgets() if isinstance(w, FailureDialog)]

    operator.wait_until(failure_dialogs)
    failure_dialogs()[0].reject()
    [copy] = autosave.list_copies()
    assert autosave.read_copy(copy)[0] == operator.document.job
    assert operator.document.draft.parts[0][1] == 1234 * MM
    assert operator.can("optimise")
