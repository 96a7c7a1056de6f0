"""Saves the list for a saw's length stop."""

from functools import partial

from PySide6.QtWidgets import QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.reports.exports.saw_csv import write_saw_csv
from cutstack_gui.window.printing.output import file_name, save
from solver import Plan


def save_saw_list(parent: QWidget, plan: Plan, title: str) -> str:
    """Gives what to report, if it was saved."""
    name, write = file_name(title, tr("Saw list")), partial(write_saw_csv, plan)
    return save(parent, name, tr("CSV file"), ".csv", write)
