"""Presses each command's key in each kind of field. As a program, it prints those that are lost."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob
from cutstack_gui.window.app import make_application
from cutstack_gui.window.controller import AppController
from tests.window.driving import small_job

EDITING = ("cut", "copy", "paste", "undo", "redo", "delete_rows", "stop")


def swallowed_keys(window):
    window.document.load(SavedJob(Draft.of(small_job()), "Frames"))
    window.activateWindow()
    assert QTest.qWaitForWindowActive(window)
    editing = [window.commands[name] for name in EDITING]
    actions = [a for a in window.findChildren(QAction) if a.parent() is window and a not in editing]
    actions = [action for action in actions if not action.shortcut().isEmpty()]
    actions = [a for a in actions if a.shortcutContext() is Qt.ShortcutContext.WindowShortcut]
    assert window.commands["save_pdf"] in actions
    reached = []
    for action in actions:
        action.triggered.disconnect()
        action.triggered.connect(partial(lambda action, *_: reached.append(action), action))
    settings, parts = window.order.settings, window.order.parts

    def edit_cell(column, text):
        parts.finish_typing()
        parts.setFocus()
        parts.go_to(0, [field.name for field in parts.rows.columns].index(column))
        QTest.keyClick(parts, Qt.Key.Key_F2)
        QApplication.focusWidget().selectAll()
        QTest.keyClicks(QApplication.focusWidget(), text)

    places = {
        "stacks": settings.room.setFocus,
        "kerf": settings.typed["kerf"].setFocus,
        "cell": partial(edit_cell, "label", "Rail"),
        "cell with suggestions": partial(edit_cell, "material", "A"),
    }
    lost = []
    for place, go in places.items():
        for action in actions:
            go()
            action.setEnabled(True)
            reached.clear()
            field = QApplication.activePopupWidget() or QApplication.focusWidget()
            QTest.keySequence(field, action.shortcut())
            if reached != [action]:
                keys = action.shortcut().toString(QKeySequence.SequenceFormat.PortableText)
                lost.append(f"{keys} in {place}")
            if popup := QApplication.activePopupWidget():
                popup.hide()
    return lost


if __name__ == "__main__":
    make_application()
    controller = AppController()
    print(swallowed_keys(controller.window))
    controller.window.shut_down()
