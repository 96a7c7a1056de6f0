"""Where file dialogs start, and asking for a file to write."""

import os
import re
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.storage.preferences import remembered
from cutstack_gui.window.common.messages import ask

_NOT_IN_FILE_NAMES = re.compile(r'[\x00-\x1f<>:"/\\|?*]')


def usual_folder(preferred: str = "") -> Path:
    """The first that exists of `preferred`, the last file's folder, the documents and home."""
    last = [str(path.parent) for path in remembered.recent_files()[:1]]
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    # Unlike Path.is_dir, this does not raise for a folder that may not be entered.
    return Path(next(filter(os.path.isdir, [preferred, *last, documents]), Path.home()))


def safe_name(name: str) -> str:
    return _NOT_IN_FILE_NAMES.sub("-", name).strip(" .")


def choose_file_to_write(parent: QWidget, title: str, suggested: Path, kind: str) -> Path | None:
    """The file always ends like the suggested one."""
    suffix = suggested.suffix
    name, _ = QFileDialog.getSaveFileName(parent, title, str(suggested), f"{kind} (*{suffix})")
    if not name:
        return None
    if name.lower().endswith(suffix.lower()):
        return Path(name)
    # The dialog only asked about overwriting the name as it was typed.
    path = Path(name + suffix)
    question = tr("{file} already exists. Replace it?", file=path.name)
    taken = os.path.isfile(path)  # noqa: PTH113 (Path.is_file raises in a closed folder)
    if taken and not ask(parent, question, tr("Replace"), tr("Cancel")):
        return None
    return path
