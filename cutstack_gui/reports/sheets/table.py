"""Tables whose text wraps, whose numbers never do, and whose headings repeat on each page."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, repeat

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from cutstack_gui.reports.painting.lettering import LEFT, Lettering, lettering
from cutstack_gui.reports.painting.shapes import GREY, RULE, WASH, draw_line
from cutstack_gui.reports.sheets.blocks import Block, draw_badge

_PAD = 16
_ROW = 58
_GUTTER = 60
_NOTE_LINES = 8


@dataclass(frozen=True)
class Column:
    """As wide as its widest cell, unless it has a `share` of the width that the others leave."""

    heading: str
    align: float = LEFT
    share: float = 0
    least: float = 0
    points: float = 9.5
    bold: bool = False

    @property
    def style(self) -> Lettering:
        return lettering(self.points, self.bold)


def table(
    columns: Sequence[Column],
    rows: Sequence[Sequence[str]],
    width: float,
    *,
    badges: Sequence[str] = (),
    notes: Sequence[str] = (),
    above: tuple[Block, ...] = (),
    totalled: bool = False,
) -> list[Block]:
    """With `badges`, the first cell of each row is a place on that colour.

    Each of `notes` runs below its row. `above` goes over the headings on later pages.
    With `totalled`, the last row is the sum of the others.
    """
    in_bold = [replace(column, bold=True) for column in columns]
    widths = _widths(in_bold if totalled else columns, rows, width)
    anchors = [
        left + _PAD + column.align * (size - 2 * _PAD)
        for column, size, left in zip(columns, widths, accumulate([0, *widths]), strict=False)
    ]

    def paint_headings(painter: QPainter) -> None:
        style = lettering(8)
        painter.fillRect(QRectF(0, 0, width, 44), QColor(WASH))
        for column, x, size in zip(columns, anchors, widths, strict=True):
            text = style.shorten(column.heading, size - _PAD)
            style.draw(painter, x, 22 - style.height / 2, text, column.align, GREY)

    def row_block(
        row: Sequence[str], badge: str | None, note: str, columns: Sequence[Column] = columns
    ) -> Block:
        cells = [
            column.style.wrap(text, size - 2 * _PAD) if column.share else [text]
            for column, text, size in zip(columns, row, widths, strict=True)
        ]
        height = _ROW + max(
            (len(lines) - 1) * column.style.height
            for column, lines in zip(columns, cells, strict=True)
        )

        small, left, note_top = lettering(9), anchors[1 if badge else 0], height - 8
        below = small.wrap(note, width - left - _PAD, _NOTE_LINES) if note else []
        height += len(below) * small.height

        def paint(painter: QPainter) -> None:
            if badge:
                draw_badge(painter, _PAD, (_ROW - 46) / 2, row[0], badge)
            for at in range(1 if badge else 0, len(columns)):
                style = columns[at].style
                top = (_ROW - style.height) / 2
                style.draw(painter, anchors[at], top, cells[at], columns[at].align)
            if below:
                small.draw(painter, left, note_top, below)
            draw_line(painter, (0, height), (width, height), colour=RULE, weight=1)

        return Block(height, paint, page_top=page_top)

    headings = Block(44, paint_headings, keep_with_next=True)
    page_top = (*above, headings)
    headings.page_top = above
    blocks = [headings, *map(row_block, rows, badges or repeat(None), notes or repeat(""))]
    if totalled:
        blocks[-2].keep_with_next, blocks[-1] = True, row_block(rows[-1], None, "", in_bold)
    return blocks


def two_tables(
    columns: Sequence[Column], rows: Sequence[Sequence[str]], width: float
) -> list[Block]:
    """A long, narrow table at half its height: the second half stands beside the first."""
    half, middle = (width - _GUTTER) / 2, (len(rows) + 1) // 2
    headings, *blocks = table(columns, rows, half)

    def pair(*sides: Block) -> Block:
        def paint(painter: QPainter) -> None:
            for side in sides:
                if side.paint:
                    side.paint(painter)
                painter.translate(half + _GUTTER, 0)

        return Block(max(side.height for side in sides), paint, sides[0].keep_with_next)

    both = pair(headings, headings)
    return [both, *(replace(pair(*blocks[at::middle]), page_top=(both,)) for at in range(middle))]


def _widths(columns: Sequence[Column], rows: Sequence[Sequence[str]], width: float) -> list[float]:
    def natural(at: int, column: Column) -> float:
        cells = max((column.style.width(row[at]) for row in rows), default=0)
        return max(column.least, max(cells, lettering(8).width(column.heading)) + 2 * _PAD)

    fixed = [0 if column.share else natural(at, column) for at, column in enumerate(columns)]
    per_share = (width - sum(fixed)) / sum(column.share for column in columns)
    return [size + column.share * per_share for size, column in zip(fixed, columns, strict=True)]
