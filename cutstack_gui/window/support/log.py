"""The rotating log, and the facts about this installation that a fault report needs."""

import logging
import platform
from logging.handlers import RotatingFileHandler
from pathlib import Path

from PySide6.QtCore import qVersion

from cutstack_gui import __version__
from cutstack_gui.storage.folders import log_folder

MAX_BYTES = 500_000
OLDER_LOGS = 3


def log_path() -> Path:
    return log_folder() / "cutstack.log"


def installation() -> str:
    return (
        f"CutStack {__version__}, Python {platform.python_version()}, Qt {qVersion()}, "
        f"{platform.system()} {platform.release()} {platform.machine()}"
    )


def record(text: str) -> bool:
    """Append to the log, and say whether that worked.

    The file is open only meanwhile: Windows cannot rotate a log that another copy holds open.
    """
    try:
        handler = RotatingFileHandler(
            log_path(),
            maxBytes=MAX_BYTES,
            backupCount=OLDER_LOGS,
            encoding="utf-8",
            errors="backslashreplace",
        )
    except OSError:
        return False
    handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
    handler.emit(logging.makeLogRecord({"msg": text}))
    try:
        handler.close()
    except OSError:
        return False
    return True
