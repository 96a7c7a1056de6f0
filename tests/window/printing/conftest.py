import sys

import pytest
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QDialog, QWidget

from cutstack_gui.window.printing import PrintCommands, printer
from cutstack_gui.window.printing.choices import remember


class AnswerablePrintDialog(QDialog):
    """Windows and macOS open a dialog of their own, in which a test would wait for ever."""

    def __init__(self, printer, parent):
        super().__init__(parent)
        self.printer = lambda: printer

    def setMinMax(self, first, last):
        pass


@pytest.fixture
def reports():
    return []


@pytest.fixture
def printing(qtbot, reports, monkeypatch):
    dialog = QPrintDialog if sys.platform == "linux" else AnswerablePrintDialog
    monkeypatch.setattr(printer, "QPrintDialog", dialog)
    window = QWidget()
    qtbot.addWidget(window)
    window.show()
    remember("paper", "A4")
    commands = PrintCommands(window)
    commands.reported.connect(reports.append)
    yield commands
