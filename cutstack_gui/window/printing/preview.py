"""The print preview. Qt's own paints every page before it shows the first."""

from collections.abc import Collection
from functools import partial

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QSpinBox, QWidget

from cutstack_gui.cutting.printed_sheets import PrintedSheets, SheetChoices
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.phrases import material_name, shortened
from cutstack_gui.reports.repair_phrases import throw_away_text
from cutstack_gui.reports.sections import Section
from cutstack_gui.reports.sheets import Printout, Reprint, lay_out
from cutstack_gui.window.common.dialogs import side_button
from cutstack_gui.window.common.layouts import Gap, Stretch, hbox, vbox
from cutstack_gui.window.common.messages import plain_label
from cutstack_gui.window.common.progress import with_progress
from cutstack_gui.window.common.widgets import heading, label_for
from cutstack_gui.window.printing.choices import chosen_sheets
from cutstack_gui.window.printing.document_dialog import DocumentDialog
from cutstack_gui.window.printing.output import file_name
from cutstack_gui.window.printing.sheet_options import SheetOptions
from solver import Plan


def prepare_printout(
    parent: QWidget,
    plan: Plan,
    title: str,
    earlier: PrintedSheets | None,
    choices: SheetChoices | None = None,
    sections: Collection[Section] = (Section.CUTTING,),
) -> Printout | None:
    """Without `choices`, with those that are remembered."""
    choices = choices or chosen_sheets(plan.job)
    work = partial(lay_out, plan, title, choices, sections=sections, earlier=earlier)
    return with_progress(parent, tr("Preparing the pages…"), work)


def plan_file_name(title: str) -> str:
    return file_name(title, tr("Cutting plan"))


class PrintoutDialog(DocumentDialog):
    """Turns and zooms the pages. `printout` is the one in view."""

    def __init__(self, parent: QWidget, name: str, printout: Printout, size: QSize) -> None:
        super().__init__(parent, name, size)
        self.page = QSpinBox(minimum=1)
        self.page.setKeyboardTracking(False)
        self.page.setMinimumWidth(72)
        self._total = plain_label()

        keys = QKeySequence.StandardKey
        tools = hbox(
            label_for(self.page, tr("Page")),
            self.page,
            self._total,
            Stretch(),
            side_button(tr("Zoom out"), lambda: self.pages.zoom(-1), keys.ZoomOut),
            side_button(tr("Zoom in"), lambda: self.pages.zoom(1), keys.ZoomIn),
            side_button(tr("Page width"), lambda: self.pages.fit(whole_page=False)),
            side_button(tr("Whole page"), lambda: self.pages.fit(whole_page=True)),
        )
        self._viewer = vbox(tools, self.pages)
        self.page.valueChanged.connect(self._go_to)
        self.pages.page_changed.connect(self._show_page_number)
        self._show(printout)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter after a page number goes to that page; it must not print.
        if not (self.page.hasFocus() and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)):
            super().keyPressEvent(event)

    def _show(self, printout: Printout) -> None:
        self.printout, pages = printout, printout.page_count
        self.page.setMaximum(max(1, pages))
        self._total.setText(f"/ {format_number(pages)}")
        self.pages.show_document(printout if pages else None)
        for control in (self.page, self.print_button, self.save_button):
            control.setEnabled(bool(pages))

    def _go_to(self, number: int) -> None:
        with QSignalBlocker(self.pages):
            self.pages.go_to(number - 1)

    def _show_page_number(self, index: int) -> None:
        with QSignalBlocker(self.page):
            self.page.setValue(index + 1)


class PreviewDialog(PrintoutDialog):
    """`earlier` is what is at the saw already."""

    def __init__(
        self,
        parent: QWidget,
        plan: Plan,
        title: str,
        printout: Printout,
        earlier: PrintedSheets | None,
    ) -> None:
        super().__init__(parent, plan_file_name(title), printout, QSize(1120, 1000))
        self.setWindowTitle(tr("Print preview"))
        self._title, self._prepare = title, partial(prepare_printout, self, plan, title, earlier)
        self._choices, self._sections = chosen_sheets(plan.job), {Section.CUTTING}
        self.options = SheetOptions(plan, self._choices)
        self.paper, self.details = self.options.paper, self.options.details
        self.setLayout(vbox(hbox(self.options, Gap(8), (self._viewer, 1)), self.buttons))
        self.options.changed.connect(self._change)
        self.pages.setFocus()

    def _change(self) -> None:
        choices, sections = self.options.choices(), self.options.chosen_sections()
        if (printout := self._prepare(choices, sections)) is None:
            self.options.choose(self._choices, self._sections)
            return
        self.options.remember(self._choices)
        self._choices, self._sections = choices, sections
        self._show(printout)
        # The lists, or some materials, must not be offered the name of the whole plan's file.
        what = next((each for each in Section if each in sections), Section.CUTTING).caption
        materials = shortened(", ".join(sorted(map(material_name, choices.materials or ()))))
        self._file_name = file_name(self._title, " - ".join(filter(None, (what, materials))))


class ChangedPagesDialog(PrintoutDialog):
    """It has no choices: the pages must match those that stay."""

    def __init__(self, parent: QWidget, title: str, replacement: Reprint) -> None:
        name = file_name(title, tr("Changed pages"))
        super().__init__(parent, name, replacement.printout, QSize(960, 1000))
        self.setWindowTitle(tr("Changed pages"))
        text = tr("Each of these pages says at its top where it goes. The other pages stay good.")
        if replacement.everything:
            text = tr("All pages have changed. Throw away the old ones, and use these.")
        if replacement.throw_away:
            text += f" {throw_away_text(replacement.throw_away)}"
        self.note = heading(text, 1, wrap=True)
        self.setLayout(vbox(self.note, (self._viewer, 1), self.buttons))
        self.pages.setFocus()
