import sys
import threading

import pytest
from PySide6.QtCore import QEvent, QTimer
from PySide6.QtWidgets import QApplication, QPlainTextEdit

from cutstack_gui.window.support import install_error_handler, log
from cutstack_gui.window.support.failures import FailureDialog
from tests.dialogs import press, text_of

pytestmark = pytest.mark.qt_no_exception_capture


@pytest.fixture(autouse=True)
def _restore_hooks(monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)


def fail():
    raise KeyError("<b>Stütze</b>")


def fail_on_a_thread():
    thread = threading.Thread(target=fail)
    thread.start()
    thread.join()


def shown():
    widgets = QApplication.topLevelWidgets()
    return [each for each in widgets if isinstance(each, FailureDialog) and each.isVisible()]


def provoke(qtbot, action, times=1):
    for _ in range(times):
        QTimer.singleShot(0, action)
    qtbot.wait(20)
    qtbot.waitUntil(lambda: bool(shown()))
    (dialog,) = shown()
    return dialog


@pytest.mark.parametrize("action", [fail, fail_on_a_thread])
def test_a_failure_saves_the_work_and_gives_details_to_copy(qtbot, action):
    saves = []
    install_error_handler(before=lambda: saves.append(threading.current_thread()))
    dialog = provoke(qtbot, action)
    assert saves == [threading.main_thread()]
    assert str(log.log_path()) in text_of(dialog)
    press(dialog, "Copy details")
    details = QApplication.clipboard().text()
    assert details == dialog.findChild(QPlainTextEdit).toPlainText()
    assert details.startswith("CutStack ")
    assert "KeyError: '<b>Stütze</b>'" in details
    assert details in log.log_path().read_text("utf-8")
    press(dialog, "Close")


def test_a_repeating_failure_shows_one_dialog_at_a_time(qtbot):
    install_error_handler()
    for _ in range(2):
        dialog = provoke(qtbot, fail, times=30)
        assert not dialog.isModal()
        press(dialog, "Close")
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def test_the_dialog_comes_also_when_saving_and_logging_fail(qtbot, home):
    (home / "logs").write_text("in the way", "utf-8")
    install_error_handler(before=fail)
    dialog = provoke(qtbot, fail)
    assert "cutstack.log" not in text_of(dialog)
    press(dialog, "Close")


def test_a_failure_at_start_up_is_shown_before_the_program_ends(dialogs):
    install_error_handler()
    seen = dialogs.click("Close")
    sys.excepthook(ValueError, ValueError("early"), None)
    assert "Something went wrong" in seen.text


def test_the_log_rotates():
    for number in range(12):
        log.record(f"{'.' * (log.MAX_BYTES // 3)} entry {number}")
    files = list(log.log_path().parent.iterdir())
    assert len(files) == 1 + log.OLDER_LOGS
    assert max(file.stat().st_size for file in files) <= log.MAX_BYTES
    assert log.log_path().read_text("utf-8").endswith("entry 11\n")
