"""Shows a Markdown page of the manual, with the spacing and anchors that Qt leaves out."""

from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QDesktopServices,
    QFont,
    QImage,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser

from cutstack_gui.window.common.widgets import enlarge
from cutstack_gui.window.support.manual_links import blocks, headings, in_chosen_language

PICTURE_WIDTH = 760
_MARKDOWN = QTextDocument.ResourceType.MarkdownResource
_IMAGE = QTextDocument.ResourceType.ImageResource


class ManualPage(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openLinks=False)
        enlarge(self, 1.15, bold=False)
        self.anchorClicked.connect(self.follow)

    def follow(self, link: QUrl) -> None:
        target = self.source().resolved(link)
        if target.scheme() == "https":
            QDesktopServices.openUrl(target)
        elif (page := Path(target.toLocalFile())).suffix == ".md" and page.is_file():
            self.setSource(in_chosen_language(target), _MARKDOWN)

    def doSetSource(
        self, name: QUrl | str, /, type: QTextDocument.ResourceType = _MARKDOWN
    ) -> None:
        super().doSetSource(name, type)
        self._lay_out()
        if anchor := QUrl(name).fragment():
            self._scroll_to_heading(anchor)

    def backward(self) -> None:
        super().backward()
        self._lay_out()

    def loadResource(self, type: int, name: QUrl | str, /) -> object:
        """Screenshots are wider than the page, and Qt's own scaling would blur their text."""
        if type != _IMAGE.value:
            return super().loadResource(type, name)
        image = QImage(self.source().resolved(QUrl(name)).toLocalFile())
        if image.width() > PICTURE_WIDTH:
            pixels = min(image.width(), round(PICTURE_WIDTH * self.devicePixelRatioF()))
            image = image.scaledToWidth(pixels, Qt.TransformationMode.SmoothTransformation)
            image.setDevicePixelRatio(pixels / PICTURE_WIDTH)
        return image

    def _lay_out(self) -> None:
        document = self.document()
        document.setDocumentMargin(24)
        for block in blocks(document):
            style = block.blockFormat()
            if style.headingLevel():
                style.setTopMargin(22 if block.position() else 0)
                style.setBottomMargin(8)
            elif style.hasProperty(QTextFormat.Property.BlockCodeFence):
                style.setBackground(self.palette().window())
                style.setNonBreakableLines(False)
            QTextCursor(block).setBlockFormat(style)
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                self._lay_out_table(table)
        # Qt keeps the backslash that protects a bar in a table's code.
        while not (escaped := document.find("\\|")).isNull():
            escaped.insertText("|")

    def _lay_out_table(self, table: QTextTable) -> None:
        grid = table.format()
        grid.setBorderCollapse(True)
        grid.setBorder(1)
        grid.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
        grid.setBorderBrush(self.palette().mid())
        grid.setCellPadding(5)
        grid.setTopMargin(10)
        grid.setBottomMargin(6)
        table.setFormat(grid)
        # Straight after a code block, Qt starts a table with a blank line and forgets the bold.
        cursor = table.cellAt(0, 0).firstCursorPosition()
        end = table.cellAt(0, 0).lastCursorPosition()
        if not cursor.block().text() and cursor.block() != end.block():
            cursor.deleteChar()
            cursor.setPosition(end.position(), QTextCursor.MoveMode.KeepAnchor)
            bold = QTextCharFormat()
            bold.setFontWeight(QFont.Weight.Bold)
            cursor.mergeCharFormat(bold)

    def _scroll_to_heading(self, anchor: str) -> None:
        for name, block in headings(self.document()):
            if name == anchor:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(int(top))
                return
