"""Starts the application."""

import gc
import sys
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent, QFont, QFontDatabase, QIcon
from PySide6.QtWidgets import QApplication

from cutstack_gui import __version__
from cutstack_gui.assets import resource
from cutstack_gui.reports.painting.fonts import load_fonts
from cutstack_gui.window.background.garbage import collect_on_this_thread
from cutstack_gui.window.controller import AppController
from cutstack_gui.window.support import install_error_handler
from cutstack_gui.window.support.ending import before_ending

# Python lets a busy thread run this long before a waiting one gets its turn. The window waits
# that long for every cell that it paints during a search, so the usual 5 ms is far too much.
_THREAD_TURN_SECONDS = 0.0002


class Application(QApplication):
    """macOS passes a file that was double-clicked as an event, and not as an argument."""

    file_requested = Signal(object)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self.file_requested.emit(Path(event.file()))
            return True
        return super().event(event)


def main(argv: list[str] | None = None) -> int:
    """`argv` holds the file to open, if any, and not the program's name."""
    files = sys.argv[1:] if argv is None else argv
    app = make_application()
    install_error_handler()
    controller = AppController()
    install_error_handler(before=controller.write_recovery_copy)
    app.file_requested.connect(controller.open_when_free)
    QTimer.singleShot(
        0, controller, partial(controller.start, [Path(name).absolute() for name in files])
    )
    with before_ending(controller.write_recovery_copy):
        return app.exec()


def make_application() -> Application:
    sys.setswitchinterval(_THREAD_TURN_SECONDS)
    gc.freeze()  # No collection need look at the modules that are loaded by now.
    app = Application(sys.argv[:1])
    collect_on_this_thread(app)
    app.setApplicationName("CutStack")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("cutstack")
    app.setWindowIcon(QIcon(str(resource("icon.svg"))))
    if not QFontDatabase.families():
        app.setFont(QFont(load_fonts(), 10))
    return app
