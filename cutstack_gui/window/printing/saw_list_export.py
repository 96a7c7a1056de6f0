"""Saves the list for a saw's length stop."""

from collections.abc import Collection
from functools import partial

from PySide6.QtWidgets import QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.reports.exports.saw_csv import write_saw_csv
from cutstack_gui.storage.preferences import saw as stored
from cutstack_gui.storage.preferences.saw import Saw
from cutstack_gui.storage.saw_list_format import SawListFormat
from cutstack_gui.window.common.dialogs import run_once
from cutstack_gui.window.printing.output import file_name, save
from cutstack_gui.window.printing.saw_list_dialog import SawListDialog
from cutstack_gui.window.saws.choice import SawChoice
from solver import Plan


def save_saw_list(parent: QWidget, plan: Plan, title: str) -> str:
    """Gives what to report, if it was saved. It asks for the saw only where that is in doubt."""
    saw = _saw_of_job(parent)
    forms = {each.list_format() for each in ([saw] if saw else stored.saws())}
    if len(forms) > 1:
        return set_up_saw_list(parent, plan, title)
    return _save(parent, plan, title, forms.pop(), None)


def set_up_saw_list(parent: QWidget, plan: Plan | None, title: str) -> str:
    """Lets the operator choose the form and the materials, and save the list if there is a plan."""
    dialog = SawListDialog(parent, plan, _saw_of_job(parent), _bars_before(parent))
    if not (run_once(dialog) and plan and dialog.wants_file):
        return ""
    return _save(parent, plan, title, dialog.form(), dialog.materials.chosen())


def _saw_of_job(window: QWidget) -> Saw | None:
    choice = window.findChild(SawChoice)
    return choice.saw if choice else None


def _bars_before(window: QWidget) -> int:
    choice = window.findChild(SawChoice)
    return choice.document.progress.earlier.bars_cut if choice else 0


def _save(
    parent: QWidget, plan: Plan, title: str, form: SawListFormat, materials: Collection[str] | None
) -> str:
    write = partial(
        write_saw_csv, plan, form=form, materials=materials, bars_before=_bars_before(parent)
    )
    return save(parent, file_name(title, tr("Saw list")), tr("CSV file"), ".csv", write)
