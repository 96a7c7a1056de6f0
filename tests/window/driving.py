"""Works the real window with keys and clicks."""

import random

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob
from solver import Job, Part, Settings, Stock

MM = 10**6
PATIENCE_MS = 30_000


def small_job():
    parts = [
        Part("Rail", 1180 * MM, 10, "Alu"),
        Part("Post", 900 * MM, 12, "Alu"),
        Part("Bead", 2400 * MM, 5, "Oak"),
    ]
    return Job(parts, [Stock(6000 * MM)], Settings(kerf=3 * MM, max_stacks=2))


def hard_job(lines=40):
    """One that keeps the solver busy."""
    dice = random.Random(1)
    parts = [
        Part(f"P{i}", dice.randrange(300, 3000) * MM, dice.randint(5, 60)) for i in range(lines)
    ]
    return Job(parts, [Stock(6000 * MM)], Settings(kerf=3 * MM, max_stacks=4))


class Operator:
    def __init__(self, qtbot, controller):
        self._qtbot = qtbot
        self.controller = controller
        self.document = controller.document
        self.turn_to(self.window)

    @property
    def window(self):
        return self.controller.window

    def turn_to(self, window):
        """With no window manager, nothing else hands the focus back after a dialog."""
        self.wait_until(lambda: window.activateWindow() or QApplication.activeWindow() is window)

    def wait_until(self, condition):
        self._qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def press(self, *chords):
        for chord in chords:
            combination = QKeySequence(chord)[0]
            QTest.keyClick(self._focus(), combination.key(), combination.keyboardModifiers())

    def type(self, text):
        """A tab or a line end presses that key."""
        keys = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}
        for character in text:
            QTest.keyClick(self._focus(), keys.get(character, character))

    def choose(self, command):
        action = self.window.commands[command]
        assert action.isEnabled(), f"{command} is disabled"
        action.trigger()

    def can(self, command):
        return self.window.commands[command].isEnabled()

    def load(self, job):
        self.document.load(SavedJob(Draft.of(job), "Frames"))

    def go_to(self, table, row, column):
        table.setFocus()
        table.go_to(row, column)

    def optimise(self):
        """Takes the first plan that comes."""
        before = self.document.plan
        self.choose("optimise")
        self.take_next_plan(before)

    def take_next_plan(self, before):
        optimiser = self.window.optimiser
        self.wait_until(lambda: self.document.plan is not before or not optimiser.running)
        optimiser.stop()
        self.wait_until(lambda: not optimiser.running)

    def _focus(self):
        if popup := QApplication.activePopupWidget():
            return popup
        if QApplication.activeModalWidget() is None:
            if QApplication.activeWindow() is not self.window:
                self.turn_to(self.window)
        else:
            self.turn_to(QApplication.activeModalWidget())
        return QApplication.focusWidget() or QApplication.activeWindow()
