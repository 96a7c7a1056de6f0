"""The window's commands for getting a plan onto paper or into a file."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.window.common.dialogs import run_once
from cutstack_gui.window.printing.choices import chosen_paper
from cutstack_gui.window.printing.document_dialog import DocumentDialog
from cutstack_gui.window.printing.output import save, save_document, send_document
from cutstack_gui.window.printing.preview import PreviewDialog, plan_file_name, prepare_printout
from cutstack_gui.window.printing.saw_list_export import save_saw_list
from solver import Plan


class PrintCommands(QObject):
    """Each command returns when it is done. `reported` carries a line for the status bar."""

    reported = Signal(str)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._window = parent

    def preview(self, plan: Plan, title: str) -> None:
        if printout := prepare_printout(self._window, plan, title, chosen_paper()):
            self._run(PreviewDialog(self._window, plan, title, printout))

    def send_to_printer(self, plan: Plan, title: str) -> None:
        if printout := prepare_printout(self._window, plan, title, chosen_paper()):
            self._report(send_document(self._window, printout, plan_file_name(title)))

    def save_pdf(self, plan: Plan, title: str) -> None:
        if printout := prepare_printout(self._window, plan, title, chosen_paper()):
            self._report(save_document(self._window, printout, plan_file_name(title)))

    def labels(self, plan: Plan, title: str) -> None:
        # Here and below: these libraries would slow the window's start.
        from cutstack_gui.window.printing.label_dialog import LabelDialog

        self._run(LabelDialog(self._window, plan, title))

    def export_workbook(self, plan: Plan, title: str) -> None:
        from cutstack_gui.reports.exports.workbook import write_workbook

        name, write = plan_file_name(title), partial(write_workbook, plan, title=title)
        self._report(save(self._window, name, tr("Excel workbook"), ".xlsx", write))

    def export_csv(self, plan: Plan, title: str) -> None:
        self._report(save_saw_list(self._window, plan, title))

    def _run(self, dialog: DocumentDialog) -> None:
        run_once(dialog)
        self._report(dialog.outcome)

    def _report(self, outcome: str) -> None:
        if outcome:
            self.reported.emit(outcome)
