"""Opens the window, or says why it cannot: Qt itself would abort."""

import os
import shlex
import sys

from cutstack_gui.assets import example_order
from cutstack_gui.cli import status
from cutstack_gui.cli.terminal import complain

_DISPLAY_VARIABLES = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


def open_window(files: list[str] | None = None) -> int:
    if sys.platform.startswith("linux") and not any(map(os.environ.get, _DISPLAY_VARIABLES)):
        command = shlex.join([sys.argv[0], "solve", str(example_order()), "--max-stacks", "4"])
        complain(
            "There is no display, so the window cannot open. To plan the example without one:\n"
            f"  {command} --pdf plan.pdf"
        )
        return status.FAILED
    if obstacle := qt_obstacle():
        complain(obstacle)
        return status.FAILED

    from cutstack_gui.window.app import main

    return main(sys.argv[1:] if files is None else files)


def qt_obstacle() -> str | None:
    """Why Qt does not load, as on a server that lacks its system libraries."""
    try:
        import PySide6.QtGui  # noqa: F401
    except ImportError as error:
        return f"The window and PDF files need Qt, which cannot be loaded here: {error}"
    return None
