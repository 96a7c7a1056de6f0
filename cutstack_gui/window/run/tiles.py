"""The rows of pieces, and the cards that stand for the places on the floor."""

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QColor

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.reports.mitre_phrases import TURN_SIGNS
from cutstack_gui.reports.painting.palette import ink_on
from cutstack_gui.window.run.scaled_painter import CENTRE, LEFT, RIGHT, ScaledPainter, grid
from cutstack_gui.window.run.state import PieceRow, PlaceStatus


def paint_pieces(painter: ScaledPainter, area: QRectF, rows: list[PieceRow]) -> None:
    mitred = any(row.angles for row in rows)
    best = QSizeF(760, 80) if mitred else QSizeF(460, 100)
    cells = grid(area, len(rows), best * painter.zoom, 6 * painter.zoom, down=True)
    for cell, row in zip(cells, rows, strict=True):
        _paint_row(painter, cell, row, mitred)


def _paint_row(painter: ScaledPainter, cell: QRectF, row: PieceRow, mitred: bool) -> None:
    painter.box(cell, painter.ground, painter.edge)
    pad, side = cell.height() * 0.16, min(cell.height() * 1.15, cell.width() * 0.22)
    if row.place:
        # Beside its length: at the far end it would seem to belong to the next column.
        badge = QRectF(cell.left(), cell.top(), side, cell.height())
        _paint_letter(painter, badge, row.place, row.colour)
    text = cell.adjusted(side + pad, pad / 3, -pad, -pad / 2)
    if mitred:
        _paint_mitred(painter, text, row, pad)
        return
    if cell.width() > 7.5 * cell.height():
        amount = text.adjusted(0, 0, -0.42 * text.width(), 0)
        name = text.adjusted(amount.width() + pad, 0, 0, 0)
        sizes = 0.8 * text.height(), 0.5 * text.height()
    else:
        amount, name = _bands(text, 0.64, 0.36)
        sizes = 0.9 * amount.height(), 0.85 * name.height()
    painter.figure(amount, row.amount, sizes[0])
    _paint_name(painter, name, row, sizes[1], pad)


def _paint_mitred(painter: ScaledPainter, box: QRectF, row: PieceRow, pad: float) -> None:
    """What to set the saw to is large. Which pieces they are is small, below it or beside it."""
    if box.width() > 11 * box.height():
        amount, angles, name = _columns(box, pad, 0.32, 0.36, 0.32)
        name.adjust(pad, 0, 0, 0)
        name, numbers = _bands(name, 0.5, 0.5) if row.numbers else (name, name)
        size, small, align = 0.75 * box.height(), 0.48 * box.height(), LEFT
    else:
        upper, name = _bands(box, 0.62, 0.38)
        amount, angles = _columns(upper, pad, 0.52, 0.48)
        name, numbers = _columns(name, pad, 0.62, 0.38) if row.numbers else (name, name)
        size, small, align = 0.9 * upper.height(), 0.88 * name.height(), RIGHT
    painter.figure(amount, row.amount, size)
    turned = f"{TURN_SIGNS[row.turn]} {row.angles}".strip()
    painter.signed(angles, turned, 0.9 * size, RIGHT, bold=True)
    _paint_name(painter, name, row, small, pad)
    if row.numbers:
        painter.signed(numbers, tr("No. {numbers}", numbers=row.numbers), small, align)


def _paint_name(
    painter: ScaledPainter, box: QRectF, row: PieceRow, size: float, pad: float
) -> None:
    beside = 0.4 * box.width() if row.urgency else 0
    taken = painter.words(box.adjusted(0, 0, -beside, 0), row.name, size)
    if row.urgency:
        _paint_urgency(painter, box.adjusted(taken + pad, 0, 0, 0), row.urgency, 0.8 * size)


def _paint_urgency(
    painter: ScaledPainter, box: QRectF, texts: tuple[str, ...], size: float
) -> None:
    """On one line or on two, whichever gives the larger letters."""
    together, share = " · ".join(texts), 1 / len(texts)
    if painter.width(together, min(size, share * box.height())) <= box.width():
        texts, share = (together,), 1
    for line, text in zip(_bands(box, *[share] * len(texts)), texts, strict=True):
        painter.note(line, text, size, RIGHT)


def _paint_letter(painter: ScaledPainter, box: QRectF, letter: str, colour: str) -> None:
    ink = painter.faint
    if colour:
        painter.box(box, QColor(colour), None)
        ink = QColor(ink_on(colour))
    inner = box.adjusted(box.width() * 0.1, 0, -box.width() * 0.1, 0)
    painter.figure(inner, letter, box.height() * 0.8, ink, CENTRE)


def paint_places(painter: ScaledPainter, area: QRectF, places: list[PlaceStatus]) -> None:
    cells = grid(area, len(places), QSizeF(300, 160) * painter.zoom, 6 * painter.zoom, down=False)
    for cell, place in zip(cells, places, strict=True):
        _paint_place(painter, cell, place)


def _paint_place(painter: ScaledPainter, cell: QRectF, place: PlaceStatus) -> None:
    is_free = not place.colour and place.prompt is None
    if place.coming:
        painter.box(cell, painter.ground, painter.accent, 3)
    else:
        painter.box(cell, None if is_free else painter.ground, painter.edge)
    pad = min(cell.height(), cell.width()) * 0.07
    inner = cell.adjusted(pad, pad, -pad, -pad)
    top, name, foot = _bands(inner, 0.52, 0.27, 0.21)
    side = min(top.height(), top.width() * 0.3)
    badge = QRectF(top.left(), top.top(), side, top.height())
    _paint_letter(painter, badge, place.letter, place.colour)
    top.setLeft(top.left() + side + pad)
    if is_free:
        painter.words(top, tr("Free"), top.height() * 0.5, painter.faint, RIGHT)
        return
    _paint_count(painter, top, place)
    painter.words(name, place.name, name.height() * 0.78)
    if place.prompt:
        ink, ground = painter.colours(place.prompt.urgency)
        painter.box(foot, ground, None)
        painter.figure(
            foot.adjusted(pad, 0, -pad, 0), place.prompt.text, foot.height() * 0.8, ink, CENTRE
        )
    else:
        inset = foot.height() * 0.27
        painter.meter(foot.adjusted(0, inset, 0, -inset), place.count / place.total)


def _paint_count(painter: ScaledPainter, box: QRectF, place: PlaceStatus) -> None:
    count, total = format_number(place.count), f" / {format_number(place.total)}"
    size = box.height() * 0.95
    needed = painter.width(count, size, bold=True) + painter.width(total, size * 0.55)
    size *= min(1.0, 0.97 * box.width() / needed)
    # Set lower, so that both numbers stand on one baseline.
    width = painter.words(box.translated(0, size * 0.16), total, size * 0.55, painter.faint, RIGHT)
    painter.figure(box.adjusted(0, 0, -width, 0), count, size, None, RIGHT)


def _bands(box: QRectF, *shares: float) -> list[QRectF]:
    tops = (sum(shares[:index]) for index in range(len(shares)))
    return [
        QRectF(box.left(), box.top() + top * box.height(), box.width(), share * box.height())
        for top, share in zip(tops, shares, strict=True)
    ]


def _columns(box: QRectF, gap: float, *shares: float) -> list[QRectF]:
    width = box.width() - gap * (len(shares) - 1)
    lefts = (sum(shares[:index]) * width + index * gap for index in range(len(shares)))
    return [
        QRectF(box.left() + left, box.top(), share * width, box.height())
        for left, share in zip(lefts, shares, strict=True)
    ]
