import pytest
from PySide6.QtCore import QEvent

from cutstack_gui.storage.preferences.ini_file import preferences
from cutstack_gui.window.shell import Shell
from tests.window.driving import Operator


@pytest.fixture
def start_cutstack(qtbot, qapp):
    """Starts the program as often as it is called, and gives someone to work it."""
    shells = []
    preferences().setValue("view/language", "en")
    palette = qapp.palette()

    def start():
        shells.append(Shell())
        return Operator(qtbot, shells[-1])

    yield start
    for shell in shells:
        shell.window.wind_up()
        shell.recovery.close()
        shell.window.hide()
        shell.window.deleteLater()
        shell.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    qapp.setPalette(palette)


@pytest.fixture
def operator(start_cutstack):
    return start_cutstack()
