"""The window's commands for getting a plan onto paper or into a file."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from cutstack_gui.cutting.printed_labels import PrintedLabels
from cutstack_gui.cutting.printed_sheets import PrintedSheets
from cutstack_gui.i18n import tr
from cutstack_gui.reports.repair_phrases import throw_away_text
from cutstack_gui.reports.sheets import Printout, lay_out, replacement_pages
from cutstack_gui.window.common.dialogs import in_front, run_once
from cutstack_gui.window.common.messages import ask, tell
from cutstack_gui.window.common.progress import with_progress
from cutstack_gui.window.printing.choices import chosen_sheets
from cutstack_gui.window.printing.output import save, save_document, send_document
from cutstack_gui.window.printing.preview import (
    ChangedPagesDialog,
    PreviewDialog,
    PrintoutDialog,
    plan_file_name,
    prepare_printout,
)
from cutstack_gui.window.printing.saw_list_export import save_saw_list, set_up_saw_list
from solver import Plan


class PrintCommands(QObject):
    """Each command returns when it is done. `reported` carries a line for the status bar.

    `printed_sheets` is what the open job has at the saw. Printing or saving sheets changes it, and
    `sheets_printed` then carries it. `printed_labels` and `labels_printed` do so for labels.
    """

    reported = Signal(str)
    sheets_printed = Signal(object)
    labels_printed = Signal(object)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._main_window = parent
        self.printed_sheets: PrintedSheets | None = None
        self.printed_labels: PrintedLabels | None = None

    @property
    def _window(self) -> QWidget:
        return in_front(self._main_window)

    def preview(self, plan: Plan, title: str, parent: QWidget | None = None) -> None:
        parent, earlier = parent or self._window, self.printed_sheets
        if printout := prepare_printout(parent, plan, title, earlier):
            self._run_sheets(PreviewDialog(parent, plan, title, printout, earlier))

    def send_to_printer(self, plan: Plan, title: str) -> None:
        if printout := prepare_printout(self._window, plan, title, self.printed_sheets):
            all_pages = True

            def note_some_pages() -> None:
                nonlocal all_pages
                all_pages = False

            outcome = send_document(self._window, printout, plan_file_name(title), note_some_pages)
            self._note_printed(printout, outcome, all_pages=all_pages)

    def save_pdf(self, plan: Plan, title: str) -> None:
        if printout := prepare_printout(self._window, plan, title, self.printed_sheets):
            outcome = save_document(self._window, printout, plan_file_name(title))
            self._note_printed(printout, outcome, all_pages=True)

    def print_changed_pages(
        self, plan: Plan, title: str, bars_cut: int = 0, parent: QWidget | None = None
    ) -> None:
        """`bars_cut` are those of this plan. Where nothing was printed, it offers all the pages."""
        parent = parent or self._window
        if not (self.printed_sheets and self.printed_sheets.sets):
            self.preview(plan, title, parent)
            return
        work = partial(replacement_pages, self.printed_sheets, plan, title, bars_cut)
        if (replacement := with_progress(parent, tr("Preparing the pages…"), work)) is None:
            return
        if replacement.printout.page_count:
            self._run_sheets(ChangedPagesDialog(parent, title, replacement))
        elif not replacement.throw_away:
            tell(parent, tr("The printed pages are still right."))
        else:
            text = f"{tr('There is nothing to print.')} {throw_away_text(replacement.throw_away)}"
            if ask(parent, text, tr("Done"), tr("Cancel")):
                self._keep(replacement.printout.record)

    def assumed_sheets(self, plan: Plan, title: str) -> PrintedSheets:
        """The record as if the plan had been printed with today's choices."""
        return lay_out(plan, title, chosen_sheets(plan.job)).record or PrintedSheets()

    def labels(
        self, plan: Plan, title: str, bars_cut: int = 0, *, only_changed: bool = False
    ) -> None:
        # Here and below: these libraries would slow the window's start.
        from cutstack_gui.window.printing.label_dialog import LabelDialog

        dialog = LabelDialog(self._window, plan, title, self.printed_labels, bars_cut, only_changed)
        run_once(dialog)
        if dialog.printed is not self.printed_labels:
            self.printed_labels = dialog.printed
            self.labels_printed.emit(dialog.printed)
        self._report(dialog.outcome)

    def export_workbook(self, plan: Plan, title: str) -> None:
        from cutstack_gui.reports.exports.workbook import write_workbook

        name, write = plan_file_name(title), partial(write_workbook, plan, title=title)
        self._report(save(self._window, name, tr("Excel workbook"), ".xlsx", write))

    def export_csv(self, plan: Plan, title: str) -> None:
        self._report(save_saw_list(self._window, plan, title))

    def saw_list_options(self, plan: Plan, title: str) -> None:
        self._report(set_up_saw_list(self._window, plan, title))

    def _run_sheets(self, dialog: PrintoutDialog) -> None:
        run_once(dialog)
        self._note_printed(dialog.printout, dialog.outcome, all_pages=dialog.all_pages)

    def _note_printed(self, printout: Printout, outcome: str, *, all_pages: bool) -> None:
        """A few pages of a later printout leave the others at the saw as they were."""
        if outcome and (all_pages or self.printed_sheets is None):
            self._keep(printout.record)
        self._report(outcome)

    def _keep(self, record: PrintedSheets | None) -> None:
        if record is not None:
            self.printed_sheets = record
            self.sheets_printed.emit(record)

    def _report(self, outcome: str) -> None:
        if outcome:
            self.reported.emit(outcome)
