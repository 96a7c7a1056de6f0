"""The printout is a column of blocks, each of which knows its height before it is painted."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from cutstack_gui.i18n import trn
from cutstack_gui.reports.painting.lettering import Lettering, lettering
from cutstack_gui.reports.painting.shapes import BLACK, draw_box


@dataclass(slots=True)
class Block:
    """`paint` draws from (0, 0). With `keep_with_next`, no page ends after it.

    Where a block opens a page, `page_top` goes above it: a table's headings, for one. `item` names
    the step or the list that it is part of.
    """

    height: float
    paint: Callable[[QPainter], None] | None = None
    keep_with_next: bool = False
    page_top: tuple["Block", ...] = ()
    item: int | None = None


def gap(height: float, keep_with_next: bool = False) -> Block:
    return Block(height, keep_with_next=keep_with_next)


def paragraph(text: str, width: float, style: Lettering, colour: str = BLACK) -> Block:
    lines = style.wrap(text, width)
    return Block(
        len(lines) * style.height, lambda painter: style.draw(painter, 0, 0, lines, colour=colour)
    )


def heading(text: str) -> list[Block]:
    style = lettering(12, bold=True)
    title = Block(
        style.height + 10, lambda painter: style.draw(painter, 0, 0, text), keep_with_next=True
    )
    return [gap(44), title]


def more_at_the_end(lines: int, width: float) -> list[Block]:
    """Below a list of which page one has only the start."""
    text = trn(
        "And {n} more line: the whole list is at the end.",
        "And {n} more lines: the whole list is at the end.",
        lines,
    )
    return [gap(10), paragraph(text, width, lettering(10, bold=True))] if lines else []


def boxed(text: str, width: float) -> Block:
    """A warning, which stands out in black and white too."""
    style, pad = lettering(11, bold=True), 26
    lines = style.wrap(text, width - 2 * pad)
    height = len(lines) * style.height + 2 * pad

    def paint(painter: QPainter) -> None:
        draw_box(painter, QRectF(3, 3, width - 6, height - 6), "#FFF0C2", weight=6)
        style.draw(painter, pad, pad, lines)

    return Block(height, paint)


def badge_width(place: str) -> float:
    return max(46, lettering(10, bold=True).width(place) + 18)


def draw_badge(painter: QPainter, left: float, top: float, place: str, fill: str) -> None:
    """A place's letter, on the colour of the part that goes there."""
    box = QRectF(left, top, badge_width(place), 46)
    draw_box(painter, box, fill, radius=8)
    lettering(10, bold=True).centre(painter, box, place)


def paginate(blocks: Iterable[Block], height: float) -> list[list[Block]]:
    pages: list[list[Block]] = []
    used = 0.0
    for chain in _chains(blocks, height):
        needs = sum(block.height for block in chain)
        if not pages or used + needs > height:
            if not any(block.paint for block in chain):
                used = height
                continue
            pages.append(list(chain[0].page_top))
            used = sum(block.height for block in pages[-1])
        pages[-1] += chain
        used += needs
    return pages


def _chains(blocks: Iterable[Block], height: float) -> Iterator[list[Block]]:
    """Runs of blocks that keep together. One that no page could hold comes apart again."""
    chain: list[Block] = []
    for block in blocks:
        chain.append(block)
        if not block.keep_with_next:
            if sum(each.height for each in (*chain[0].page_top, *chain)) <= height:
                yield chain
            else:
                yield from ([each] for each in chain)
            chain = []
    if chain:
        yield chain
