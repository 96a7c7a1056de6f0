"""The paper, labels and folder that were chosen last."""

import re
from collections.abc import Collection
from pathlib import Path

from PySide6.QtCore import QLocale, QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.reports.label_layouts import DEFAULT_LAYOUT, LABEL_LAYOUTS
from cutstack_gui.reports.papers import PAPERS
from cutstack_gui.window.messages import ask
from cutstack_gui.window.preferences import preferences

_LETTER_COUNTRIES = "US CA MX PR CL CO CR GT PA PH SV VE"
_NOT_IN_FILE_NAMES = re.compile(r'[\x00-\x1f<>:"/\\|?*]')


def remember(name: str, value: str) -> None:
    preferences().setValue(f"printing/{name}", value)


def _recall(name: str, allowed: Collection[str], default: str) -> str:
    value = str(preferences().value(f"printing/{name}"))
    return value if value in allowed else default


def chosen_paper() -> str:
    country = QLocale.territoryToCode(QLocale.system().territory())
    return _recall("paper", PAPERS, "Letter" if country in _LETTER_COUNTRIES.split() else "A4")


def chosen_layout() -> str:
    default = "letter-30" if chosen_paper() == "Letter" else DEFAULT_LAYOUT
    return _recall("labels", LABEL_LAYOUTS, default)


def choose_file(parent: QWidget, name: str, kind: str, suffix: str) -> Path | None:
    """Ask where to save, offering `name` in the folder that was used last."""
    folder = str(preferences().value("printing/folder", ""))
    if not folder or not Path(folder).is_dir():
        folder = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    offered = Path(folder, _NOT_IN_FILE_NAMES.sub("-", name).strip(" .") + suffix)
    chosen, _ = QFileDialog.getSaveFileName(
        parent, tr("Save as"), str(offered), f"{kind} (*{suffix})"
    )
    if not chosen:
        return None
    path = Path(chosen)
    if path.suffix.lower() != suffix:
        path = path.with_name(path.name + suffix)
        # The file dialog has only asked about the name as it was typed.
        question = tr("{file} already exists. Replace it?", file=path.name)
        if path.is_file() and not ask(parent, question, tr("Replace"), tr("Cancel")):
            return None
    remember("folder", str(path.parent))
    return path
