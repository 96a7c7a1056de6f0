from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QDialog

from cutstack_gui.window.common import progress


def test_a_dialog_has_the_keys_back_before_it_can_close(qtbot, monkeypatch):
    def work(report):
        report(1, 2)
        qtbot.waitUntil(lambda: QApplication.activeWindow() not in (preview, None))
        QTimer.singleShot(0, preview, preview.activateWindow)  # as a window manager does
        return "saved"

    monkeypatch.setattr(progress, "_SHOW_AFTER_SECONDS", 0)
    monkeypatch.setattr(progress, "_HAND_BACK_SECONDS", 30)
    qtbot.addWidget(preview := QDialog(modal=True))
    with qtbot.waitActive(preview):
        preview.show()
    assert progress.with_progress(preview, "Saving", work) == "saved"
    assert QApplication.activeWindow() is preview
