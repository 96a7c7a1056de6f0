"""Sends a document to the printer that the operator picks."""

from contextlib import ExitStack
from pathlib import Path

from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrinterInfo
from PySide6.QtWidgets import QWidget

from cutstack_gui.files import atomic_write
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.painting.pages import Printable, page_layout, paint_pages, paper_of
from cutstack_gui.reports.progress import OnProgress
from cutstack_gui.window.common.dialogs import run_once
from cutstack_gui.window.common.messages import ask_or_cancel, tell, warn
from cutstack_gui.window.common.progress import with_progress


class _Refused(Exception):
    """The printer did not take a page."""


def has_printer() -> bool:
    return bool(QPrinterInfo.availablePrinterNames())


def print_document(parent: QWidget, document: Printable) -> list[int]:
    """The chosen pages, if all were sent. If not, the operator knows why, and what did go out."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(document.title)
    layout = page_layout(document.paper)
    printer.setPageSize(layout.pageSize())
    printer.setPageOrientation(layout.orientation())
    if not _set_up(parent, printer, document):
        return []
    printer.setFullPage(True)
    pages = _chosen_pages(printer, document.page_count)
    if not pages:
        warn(parent, tr("The last page is page {page}.", page=document.page_count))
        return []
    try:
        return pages if _send(parent, printer, document, pages) else []
    except _Refused:
        warn(parent, tr("The printer did not take the pages. Check that it is on and connected."))
        return []


def _set_up(parent: QWidget, printer: QPrinter, document: Printable) -> bool:
    """Whether the operator wants to print, on the printer and paper that are now chosen."""
    while True:
        dialog = QPrintDialog(printer, parent)
        dialog.setMinMax(1, document.page_count)
        if not run_once(dialog):
            return False
        if document.may_shrink or document.paper.matches(paper_of(printer)):
            return True
        text = tr(
            "These labels need paper of {needed}, but the printer is set to {chosen}. Labels are "
            "never scaled, so they may miss the stickers.\n\nChoose the right paper in the "
            "printer's settings, or cancel and choose other label paper.",
            needed=document.paper.description,
            chosen=paper_of(printer).description,
        )
        again = ask_or_cancel(parent, text, tr("Printer settings…"), tr("Print anyway"))
        if not again:
            return again is not None


def _send(parent: QWidget, printer: QPrinter, document: Printable, pages: list[int]) -> bool:
    # Qt's own dialog can print into a file, which is then saved like any other.
    is_pdf = printer.outputFormat() == QPrinter.OutputFormat.PdfFormat
    file = printer.outputFileName() if is_pdf else ""
    painted = 0

    def work(progress: OnProgress) -> bool:
        def count(done: int, total: int) -> None:
            nonlocal painted
            painted = done
            progress(done, total)

        with ExitStack() as saving:
            if file:
                printer.setOutputFileName(str(saving.enter_context(atomic_write(Path(file)))))
            if not paint_pages(document, printer, pages, count):
                raise _Refused
        return True

    if with_progress(parent, tr("Printing…"), work):
        return True
    if not file:
        # No page can be called back: on Windows and Linux, QPrinter.abort() does nothing.
        text = tr(
            "Printing was cancelled, but {sent} of {total} pages had already gone to the printer, "
            "the last being page {page}. To stop those too, cancel them at the printer.",
            sent=format_number(painted),
            total=format_number(len(pages)),
            page=format_number(pages[painted - 1] + 1),
        )
        tell(parent, text)
    return False


def _chosen_pages(printer: QPrinter, page_count: int) -> list[int]:
    pages = list(range(page_count))
    ranges = printer.pageRanges()
    if printer.printRange() == QPrinter.PrintRange.PageRange and not ranges.isEmpty():
        pages = [page for page in pages if ranges.contains(page + 1)]
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        pages.reverse()
    return pages if printer.supportsMultipleCopies() else pages * printer.copyCount()
