"""The anchors of the manual's pages, and where a link leads in the operator's language."""

import re
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QTextBlock, QTextDocument

from cutstack_gui.assets import translation_of
from cutstack_gui.i18n import language


def in_chosen_language(link: QUrl) -> QUrl:
    """The same section of the page's translation, which has the same headings in sequence."""
    page = Path(link.toLocalFile())
    translation = translation_of(page, language().code)
    if not translation.is_file():
        return link
    translated = QUrl.fromLocalFile(translation)
    if anchor := link.fragment():
        english, own = anchors_in(page), anchors_in(translation)
        if len(english) != len(own):
            return link
        translated.setFragment(dict(zip(english, own, strict=True)).get(anchor, anchor))
    return translated


def anchors_in(page: Path) -> list[str]:
    document = QTextDocument()
    document.setMarkdown(page.read_text("utf-8"))
    return [anchor for anchor, _ in headings(document)]


def headings(document: QTextDocument) -> Iterator[tuple[str, QTextBlock]]:
    """Each with its anchor, as GitHub spells it."""
    for block in blocks(document):
        if block.blockFormat().headingLevel():
            yield re.sub(r"[^\w\- ]", "", block.text().lower()).replace(" ", "-"), block


def blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()
