"""Answers modal dialogs as a user would, so that tests drive the real ones."""

from collections import deque
from dataclasses import dataclass

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QFileDialog,
    QLabel,
    QLineEdit,
    QMessageBox,
    QProgressDialog,
)


@dataclass
class Seen:
    """Filled in when the dialog appears."""

    text: str = ""
    answered: bool = False


def press(widget, caption):
    """Click the one visible button with this caption."""
    buttons = [b for b in widget.findChildren(QAbstractButton) if b.isVisible()]
    matches = [b for b in buttons if b.text().replace("&", "") == caption]
    assert len(matches) == 1, f"{caption!r} among {[b.text() for b in buttons]}"
    assert matches[0].isEnabled(), f"{caption!r} is disabled"
    matches[0].click()


def text_of(dialog):
    if isinstance(dialog, QMessageBox):
        return dialog.text()
    return "\n".join(label.text() for label in dialog.findChildren(QLabel) if label.isVisible())


class Dialogs:
    """Queue the answers first, in order, and then do what opens the dialogs.

    A message box or file chooser that nobody expected is closed and fails the test, as does any
    other modal dialog that stays open for long.
    Progress dialogs are left alone.
    """

    def __init__(self):
        self._answers = deque()
        self._handled = []
        self._faults = []
        self._timer = QTimer(interval=5)
        self._timer.timeout.connect(self._look)
        self._timer.start()

    def expect(self, handler):
        """Call `handler(dialog)` on the next modal dialog. It must close the dialog."""
        seen = Seen()
        self._answers.append((handler, seen))
        return seen

    def click(self, caption="OK"):
        return self.expect(lambda dialog: press(dialog, caption))

    def cancel(self):
        return self.expect(lambda dialog: dialog.reject())

    def choose_file(self, path):
        def choose(dialog):
            assert isinstance(dialog, QFileDialog), text_of(dialog)
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
            dialog.accept()

        return self.expect(choose)

    def finish(self):
        self._timer.stop()
        if self._faults:
            raise self._faults[0]
        assert not self._answers, f"{len(self._answers)} expected dialog(s) never appeared"

    def _look(self):
        self._handled = [(d, ticks + 1) for d, ticks in self._handled if _is_showing(d)]
        dialog = QApplication.activeModalWidget()
        if dialog is None or isinstance(dialog, QProgressDialog):
            return
        waited = next((ticks for d, ticks in self._handled if d is dialog), None)
        if waited is not None:
            if waited > 4000:
                self._fail(dialog, AssertionError(f"Dialog left open: {text_of(dialog)}"))
        elif self._answers:
            self._handled.append((dialog, 0))
            answer = self._answers.popleft()
            # On its own timer, so that this one goes on while the handler opens another dialog.
            QTimer.singleShot(0, lambda: self._answer(dialog, *answer))
        elif isinstance(dialog, QMessageBox | QFileDialog):
            self._fail(dialog, AssertionError(f"Unexpected dialog: {text_of(dialog)}"))
        else:
            self._handled.append((dialog, 0))

    def _answer(self, dialog, handler, seen):
        seen.text = text_of(dialog)
        try:
            handler(dialog)
        except Exception as error:
            self._fail(dialog, error)
        seen.answered = True

    def _fail(self, dialog, error):
        self._faults.append(error)
        if _is_showing(dialog):
            dialog.reject()


def _is_showing(dialog):
    try:
        return dialog.isVisible()
    except RuntimeError:  # Qt has deleted it
        return False
