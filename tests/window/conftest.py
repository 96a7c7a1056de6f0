import gc

import pytest
from PySide6.QtCore import QEvent

from cutstack_gui.storage.preferences import saw
from cutstack_gui.storage.preferences.ini_file import preferences
from cutstack_gui.window.background.garbage import collect_on_this_thread
from cutstack_gui.window.background.tasks import end_all_tasks
from cutstack_gui.window.controller import AppController
from cutstack_gui.window.saws.questions import NO_KERF
from tests.window.driving import Operator


@pytest.fixture(autouse=True)
def _threads_as_in_the_application(qapp):
    collecting = collect_on_this_thread(qapp)
    yield
    end_all_tasks()
    collecting.deleteLater()
    gc.enable()


@pytest.fixture
def kerf_is_settled():
    """Most tests are not about the kerf. One that is overrides this, and gets the question."""
    saw.picked().confirm(NO_KERF)


@pytest.fixture
def start_cutstack(qtbot, qapp, kerf_is_settled):
    """Starts the program as often as it is called, and gives someone to work it."""
    controllers = []
    preferences().setValue("view/language", "en")
    palette = qapp.palette()

    def start():
        controllers.append(AppController())
        return Operator(qtbot, controllers[-1])

    yield start
    for controller in controllers:
        controller.window.shut_down()
        controller.recovery.close()
        controller.window.hide()
        controller.window.deleteLater()
        controller.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    qapp.setPalette(palette)


@pytest.fixture
def operator(start_cutstack):
    return start_cutstack()
