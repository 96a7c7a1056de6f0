"""The paper, labels and folder that were chosen last."""

from collections.abc import Collection
from pathlib import Path

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.reports.labels.layouts import DEFAULT_LAYOUT, LABEL_LAYOUTS
from cutstack_gui.reports.painting.papers import PAPERS
from cutstack_gui.storage.preferences.ini_file import preferences
from cutstack_gui.window.files.choosing import choose_file_to_write, safe_name, usual_folder

_LETTER_COUNTRIES = "US CA MX PR CL CO CR GT PA PH SV VE"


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
    folder = usual_folder(str(preferences().value("printing/folder", "")))
    path = choose_file_to_write(parent, tr("Save as"), folder / (safe_name(name) + suffix), kind)
    if path is not None:
        remember("folder", str(path.parent))
    return path
