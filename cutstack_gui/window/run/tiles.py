"""The rows of pieces, and the cards that stand for the places on the floor."""

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QColor

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.palette import ink_on, part_colour
from cutstack_gui.window.run.pen import CENTRE, RIGHT, Pen, grid
from cutstack_gui.window.run.scene import Pieces, Place


def paint_pieces(pen: Pen, area: QRectF, rows: list[Pieces]) -> None:
    best = QSizeF(620, 76) * pen.unit
    cells = list(grid(area, len(rows), best, 6 * pen.unit, down=True))
    if not cells:
        return
    size = min(cells[0].height() * 0.68, 56 * pen.unit)
    # One column for the amounts, so that they read down as a list.
    column = max(pen.width(row.amount, size, bold=True) for row in rows)
    if (room := cells[0].width() * 0.55) < column:
        size, column = size * room / column, room
    for cell, row in zip(cells, rows, strict=True):
        _paint_row(pen, cell, row, size, column)


def _paint_row(pen: Pen, cell: QRectF, row: Pieces, size: float, column: float) -> None:
    pen.plate(cell, pen.ground, pen.edge)
    pad, side = size * 0.3, min(cell.height() * 1.25, cell.width() * 0.17)
    text = cell.adjusted(pad, 0, -pad, 0)
    pen.figure(QRectF(text.left(), text.top(), column + 1, text.height()), row.amount, size)
    if row.place:
        badge = QRectF(cell.right() - side, cell.top(), side, cell.height())
        _paint_letter(pen, badge, row.place, row.part)
        text.setRight(badge.left() - pad)
    pen.words(text.adjusted(column + 1.5 * pad, 0, 0, 0), row.name, size * 0.75)


def _paint_letter(pen: Pen, box: QRectF, letter: str, part: int | None) -> None:
    ink = pen.faint
    if part is not None:
        colour = part_colour(part)
        pen.plate(box, QColor(colour), None)
        ink = QColor(ink_on(colour))
    inner = box.adjusted(box.width() * 0.1, 0, -box.width() * 0.1, 0)
    pen.figure(inner, letter, box.height() * 0.8, ink, CENTRE)


def paint_places(pen: Pen, area: QRectF, places: list[Place]) -> None:
    cells = grid(area, len(places), QSizeF(300, 160) * pen.unit, 6 * pen.unit, down=False)
    for cell, place in zip(cells, places, strict=True):
        _paint_place(pen, cell, place)


def _paint_place(pen: Pen, cell: QRectF, place: Place) -> None:
    is_free = place.part is None and place.notice is None
    if place.coming:
        pen.plate(cell, pen.ground, pen.accent, 3)
    else:
        pen.plate(cell, None if is_free else pen.ground, pen.edge)
    pad = min(cell.height(), cell.width()) * 0.07
    inner = cell.adjusted(pad, pad, -pad, -pad)
    top, name, foot = _bands(inner, 0.52, 0.27, 0.21)
    side = min(top.height(), top.width() * 0.3)
    _paint_letter(pen, QRectF(top.left(), top.top(), side, top.height()), place.letter, place.part)
    top.setLeft(top.left() + side + pad)
    if is_free:
        pen.words(top, tr("Free"), top.height() * 0.5, pen.faint, RIGHT)
        return
    _paint_count(pen, top, place)
    pen.words(name, place.name, name.height() * 0.78)
    if place.notice:
        ink, ground = pen.colours(place.notice.tone)
        pen.plate(foot, ground, None)
        pen.figure(
            foot.adjusted(pad, 0, -pad, 0), place.notice.text, foot.height() * 0.8, ink, CENTRE
        )
    else:
        inset = foot.height() * 0.27
        pen.meter(foot.adjusted(0, inset, 0, -inset), place.count / place.total)


def _paint_count(pen: Pen, box: QRectF, place: Place) -> None:
    count, total = format_number(place.count), f" / {format_number(place.total)}"
    size = box.height() * 0.95
    needed = pen.width(count, size, bold=True) + pen.width(total, size * 0.55)
    size *= min(1.0, 0.97 * box.width() / needed)
    # Set lower, so that both numbers stand on one baseline.
    width = pen.words(box.translated(0, size * 0.16), total, size * 0.55, pen.faint, RIGHT)
    pen.figure(box.adjusted(0, 0, -width, 0), count, size, None, RIGHT)


def _bands(box: QRectF, *shares: float) -> list[QRectF]:
    tops = (sum(shares[:index]) for index in range(len(shares)))
    return [
        QRectF(box.left(), box.top() + top * box.height(), box.width(), share * box.height())
        for top, share in zip(tops, shares, strict=True)
    ]
