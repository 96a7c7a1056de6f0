"""Sends a document to the printer that the operator picks."""

from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.reports.pages import Document, page_layout, paint_pages
from cutstack_gui.reports.progress import OnProgress
from cutstack_gui.window.messages import warn
from cutstack_gui.window.waiting import with_progress


def print_document(parent: QWidget, document: Document) -> bool:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(document.title)
    layout = page_layout(document.paper)
    printer.setPageSize(layout.pageSize())
    printer.setPageOrientation(layout.orientation())
    dialog = QPrintDialog(printer, parent)
    dialog.setMinMax(1, document.page_count)
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return False
    printer.setFullPage(True)
    pages = _chosen_pages(printer, document.page_count)
    if not pages:
        warn(parent, tr("The last page is page {page}.", page=document.page_count))
        return False

    def send(progress: OnProgress) -> bool:
        def report(done: int, total: int) -> None:
            try:
                progress(done, total)
            except Exception:
                printer.abort()  # Or the pages so far would still come out.
                raise

        return paint_pages(document, printer, pages, report)

    sent = with_progress(parent, tr("Printing…"), send)
    if sent is False:
        warn(parent, tr("The printer did not take the pages. Check that it is on and connected."))
    return bool(sent)


def _chosen_pages(printer: QPrinter, page_count: int) -> list[int]:
    pages = list(range(page_count))
    ranges = printer.pageRanges()
    if printer.printRange() == QPrinter.PrintRange.PageRange and not ranges.isEmpty():
        pages = [page for page in pages if ranges.contains(page + 1)]
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        pages.reverse()
    return pages if printer.supportsMultipleCopies() else pages * printer.copyCount()
