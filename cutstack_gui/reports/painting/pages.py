"""Sends pages to a PDF or a printer."""

import errno
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

from PySide6.QtCore import QFile, QMarginsF, QSizeF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from cutstack_gui import __version__
from cutstack_gui.files import atomic_write
from cutstack_gui.reports.painting.lettering import MM
from cutstack_gui.reports.painting.papers import Paper
from cutstack_gui.reports.progress import OnProgress, counted


class Printable(Protocol):
    """Any page can be painted on its own, so a preview paints only what it shows."""

    title: str
    paper: Paper
    page_count: int
    # To fit a printer's smaller paper.
    may_shrink: bool

    def paint_page(self, painter: QPainter, index: int) -> None:
        """In tenths of a millimetre from the corner of the paper."""


def page_layout(paper: Paper) -> QPageLayout:
    """With no margins: documents keep their own."""
    # Printers list their papers upright, so a wide label is a narrow one turned round.
    size = QPageSize(QSizeF(*sorted((paper.width, paper.height))), QPageSize.Unit.Millimeter)
    turn = QPageLayout.Orientation
    layout = QPageLayout(
        size, turn.Landscape if paper.width > paper.height else turn.Portrait, QMarginsF()
    )
    layout.setMode(QPageLayout.Mode.FullPageMode)
    return layout


def paper_of(device: QPagedPaintDevice) -> Paper:
    page = device.pageLayout().fullRect(QPageLayout.Unit.Millimeter)
    return Paper(page.width(), page.height())


def paint_pages(
    document: Printable,
    device: QPagedPaintDevice,
    pages: Sequence[int],
    progress: OnProgress | None = None,
) -> bool:
    """False if the device refused."""
    painter = QPainter()
    if not painter.begin(device):
        return False
    try:
        scale = _fit(document, paper_of(device)) / (25.4 * MM)
        painter.scale(scale * device.logicalDpiX(), scale * device.logicalDpiY())
        for position, index in enumerate(counted(pages, len(pages), progress)):
            if position and not device.newPage():
                return False
            document.paint_page(painter, index)
    finally:
        finished = painter.end()
    return finished


def _fit(document: Printable, paper: Paper) -> float:
    if not document.may_shrink or document.paper.matches(paper):
        return 1
    return min(1, paper.width / document.paper.width, paper.height / document.paper.height)


def write_pdf(document: Printable, path: Path, progress: OnProgress | None = None) -> None:
    with atomic_write(path) as temporary:
        file = QFile(temporary)
        if not file.open(QFile.OpenModeFlag.WriteOnly):
            raise OSError(errno.EACCES, file.errorString())
        try:
            writer = QPdfWriter(file)
            writer.setTitle(document.title)
            writer.setCreator(f"CutStack {__version__}")
            writer.setResolution(round(25.4 * MM))
            writer.setPageLayout(page_layout(document.paper))
            painted = paint_pages(document, writer, range(document.page_count), progress)
            written = file.flush() and file.error() == QFile.FileError.NoError
        finally:
            file.close()
        # Qt reports a failed write nowhere else, and would leave half a PDF.
        if not (painted and written):
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
