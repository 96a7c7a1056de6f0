import os
import threading

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Unread
from cutstack_gui.storage.job_file import SavedJob, open_job, save_job
from cutstack_gui.storage.preferences.ini_file import preferences
from cutstack_gui.window.files import job_files
from tests.window.driving import MM, small_job


def saved_job(operator, dialogs, path):
    operator.load(small_job())
    dialogs.choose_file(path)
    operator.press("Ctrl+S")
    return path


def retype_first_length(operator, text):
    operator.go_to(operator.window.order.parts, 0, 1)
    operator.type(text)


def test_a_job_comes_back_with_its_plan_from_the_recent_files(start_cutstack, dialogs, tmp_path):
    first = start_cutstack()
    first.load(small_job())
    first.optimise()
    dialogs.choose_file(tmp_path / "Smith & Söhne v1.2")
    first.press("Ctrl+S")
    assert not first.window.isWindowModified()
    assert first.window.close()

    second = start_cutstack()
    recent = second.window.commands.submenus["recent"]
    recent.aboutToShow.emit()
    assert [action.text() for action in recent.actions()] == ["Smith && Söhne v1.2.cutstack"]
    recent.actions()[0].trigger()
    assert second.document.job == first.document.job
    assert second.can("print")


def test_saving_takes_the_cell_being_typed_even_if_it_is_wrong(operator, dialogs, tmp_path):
    path = saved_job(operator, dialogs, tmp_path / "job.cutstack")
    retype_first_length(operator, "12oo")
    operator.press("Ctrl+S")
    assert open_job(path).draft.parts[0][1] == Unread("12oo")


def test_an_out_of_date_plan_is_still_out_of_date_after_opening(operator, dialogs, tmp_path):
    path = saved_job(operator, dialogs, tmp_path / "job.cutstack")
    operator.optimise()
    retype_first_length(operator, "1200")
    operator.press("Ctrl+S", "Ctrl+N")
    dialogs.choose_file(path)
    operator.press("Ctrl+O")
    assert operator.document.plan is not None
    assert not operator.can("print")


def test_closing_offers_to_save(operator, dialogs, tmp_path):
    path = saved_job(operator, dialogs, tmp_path / "job.cutstack")
    retype_first_length(operator, "1200")
    dialogs.click("Save")
    assert operator.window.close()
    assert open_job(path).draft.parts[0][1] == 1200 * MM


def test_a_save_that_fails_keeps_the_window_open(operator, dialogs, tmp_path):
    (folder := tmp_path / "stick").mkdir()
    path = saved_job(operator, dialogs, folder / "job.cutstack")
    retype_first_length(operator, "1200")
    path.unlink()
    folder.rmdir()
    dialogs.click("Save")
    seen = dialogs.click()
    assert not operator.window.close()
    assert "folder does not exist" in seen.text
    assert operator.document.modified


def test_another_persons_save_is_not_overwritten_unasked(operator, dialogs, tmp_path):
    path = saved_job(operator, dialogs, tmp_path / "job.cutstack")
    os.utime(path, (1, 1))
    retype_first_length(operator, "1200")
    dialogs.click("Save under another name")
    dialogs.choose_file(tmp_path / "mine.cutstack")
    operator.press("Ctrl+S")
    assert open_job(path).draft.parts[0][1] == 1180 * MM
    assert open_job(tmp_path / "mine.cutstack").draft.parts[0][1] == 1200 * MM


def test_a_name_typed_without_its_ending_does_not_overwrite_unasked(operator, dialogs, tmp_path):
    (path := tmp_path / "job.cutstack").write_bytes(b"earlier")
    operator.load(small_job())
    dialogs.choose_file(tmp_path / "job")
    seen = dialogs.click("Cancel")
    operator.press("Ctrl+S")
    assert "already exists" in seen.text
    assert path.read_bytes() == b"earlier"


def test_a_damaged_file_leaves_the_open_job_as_it_is(operator, dialogs, tmp_path):
    (path := tmp_path / "bad.cutstack").write_bytes(b"{")
    operator.load(small_job())
    seen = dialogs.click()
    operator.window.open_file(path)
    assert "damaged" in seen.text
    assert operator.document.draft.job() == small_job()
    assert path.read_bytes() == b"{"


def test_the_saw_and_the_layout_are_remembered(start_cutstack, dialogs):
    first = start_cutstack()
    first.window.showNormal()
    first.window.resize(780, 560)
    first.press("Ctrl+T")
    first.window.order.settings.go_to("min_offcut")
    first.type("450 mm\n")
    first.window.order.settings.more.click()
    first.window.workspace.setSizes([500, 200])
    sizes = first.window.workspace.sizes()
    assert first.window.close()

    second = start_cutstack()
    second.press("Ctrl+T")
    assert second.document.draft.settings.min_offcut == 450 * MM
    assert second.window.order.settings.more.isChecked()
    assert second.window.size() == first.window.size()
    assert second.window.workspace.sizes() == sizes


def test_damaged_preferences_do_not_stop_the_start(home, start_cutstack, dialogs):
    (home / "config" / "cutstack.ini").write_bytes(
        b"[saw]\nsettings=7\n[files]\nrecent=a,b\n[window]\ngeometry=x\nmore=\xff\n[view]\ntheme=1,2"
    )
    seen, operator = dialogs.click(), start_cutstack()
    assert operator.document.draft.settings.max_stacks == 4
    operator.wait_until(lambda: seen.answered)
    assert all(
        f"could not be read: {name}." in seen.text for name in ("Theme", "Saw", "Open recent")
    )


def test_another_persons_save_is_noticed_after_a_change_of_language(operator, dialogs, tmp_path):
    path = saved_job(operator, dialogs, tmp_path / "job.cutstack")
    english = operator.window
    preferences().setValue("view/language", "system")
    english.commands.appearance_chosen.emit()
    operator.wait_until(lambda: operator.window is not english)
    os.utime(path, (1, 1))
    seen = dialogs.cancel()
    operator.choose("save")
    assert seen.answered
    assert path.stat().st_mtime == 1


@pytest.mark.parametrize("cancelled", [False, True])
def test_a_slow_file_opens_behind_a_dialog_that_can_cancel(
    operator, monkeypatch, tmp_path, cancelled
):
    save_job(SavedJob(Draft.of(small_job())), path := tmp_path / "job.cutstack")
    answered = threading.Event()

    def answer():
        if dialog := QApplication.activeModalWidget():
            assert "job.cutstack" in dialog.labelText()
            if cancelled:
                dialog.cancel()
            answered.set()

    monkeypatch.setattr(job_files, "open_job", lambda path: answered.wait(30) and open_job(path))
    looking = QTimer(interval=10, timeout=answer)
    looking.start()
    operator.window.open_file(path)
    looking.stop()
    assert answered.is_set()
    assert operator.document.path == (None if cancelled else path)
