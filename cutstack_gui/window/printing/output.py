"""Printing and saving, with the questions, progress and messages that go with them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from cutstack_gui.i18n import tr
from cutstack_gui.reports.painting.pages import Printable, write_pdf
from cutstack_gui.reports.progress import OnProgress
from cutstack_gui.window.common.messages import ask
from cutstack_gui.window.common.progress import with_progress
from cutstack_gui.window.printing.choices import choose_file

_LONGEST_TITLE = 80


def file_name(title: str, what: str) -> str:
    """Never the bare title, which is usually the name of the order's own file."""
    return f"{title[:_LONGEST_TITLE]} - {what}" if title else what


def save(parent: QWidget, name: str, kind: str, suffix: str, write: Callable[..., None]) -> str:
    """Ask for a file and `write(path, progress=…)` it. Gives what to report, if it was saved."""
    path = choose_file(parent, name, kind, suffix)
    if path is None:
        return ""

    def work(progress: OnProgress) -> str:
        write(path, progress=progress)
        return tr("Saved {file}", file=path)

    return with_progress(parent, tr("Saving…"), work) or ""


def save_document(parent: QWidget, document: Printable, name: str) -> str:
    return save(parent, name, tr("PDF document"), ".pdf", partial(write_pdf, document))


def send_document(
    parent: QWidget, document: Printable, name: str, on_some_pages: Callable[[], None] | None = None
) -> str:
    """`name` is for the PDF that is offered where there is no printer.

    `on_some_pages` is called where the operator has printed only some of the pages.
    """
    # Qt's print support loads the system's printing libraries, which is slow.
    from cutstack_gui.window.printing.printer import has_printer, print_document

    if has_printer():
        sent = set(print_document(parent, document))
        if on_some_pages and 0 < len(sent) < document.page_count:
            on_some_pages()
        return tr("Sent to the printer") if sent else ""
    text = tr(
        "No printer is installed on this computer. You can save the pages as a PDF, and print "
        "them from another."
    )
    wanted = ask(parent, text, tr("Save as PDF…"), tr("Cancel"))
    return save_document(parent, document, name) if wanted else ""
