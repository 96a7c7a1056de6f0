"""Labels with a QR code, for pieces, stacks or offcuts, on pages of stickers or from a roll."""

import re
from collections.abc import Collection, Sequence
from functools import lru_cache
from pathlib import Path

import segno
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen

from cutstack_gui.cutting.printed_labels import LabelKind
from cutstack_gui.files import FileError
from cutstack_gui.i18n import tr
from cutstack_gui.reports.labels.contents import Label, LabelContents, LabelSeries
from cutstack_gui.reports.labels.layouts import DEFAULT_LAYOUT, LABEL_LAYOUTS, LabelLayout
from cutstack_gui.reports.mitre_phrases import TURN_SIGNS
from cutstack_gui.reports.painting.headless import ensure_application
from cutstack_gui.reports.painting.lettering import LEFT, MM, RIGHT, fitted
from cutstack_gui.reports.painting.pages import write_pdf
from cutstack_gui.reports.painting.piece_outline import piece_outline
from cutstack_gui.reports.painting.shapes import BLACK, WASH, WHITE, draw_box
from cutstack_gui.reports.painting.signs import paint_sign
from cutstack_gui.reports.phrases import isolated, one_line
from cutstack_gui.reports.progress import OnProgress
from solver import Plan

# What most printers cannot reach at the edge of a page.
_UNPRINTABLE = 4.5 * MM
_UNBROKEN = 24
_DARK_RUN = re.compile(b"\x01+")


def write_labels(
    plan: Plan,
    path: Path,
    *,
    title: str,
    kind: str = LabelKind.PIECES,
    layout: str = DEFAULT_LAYOUT,
    start: int = 1,
    details: Sequence[str] = (),
    materials: Collection[str] | None = None,
    progress: OnProgress | None = None,
) -> None:
    """`start` is the first free label of a part-used page, from 1, counted across and down."""
    ensure_application()
    grid = LABEL_LAYOUTS[layout]
    if not 1 <= start <= grid.per_page:
        raise FileError(tr("The first label must be from 1 to {last}.", last=grid.per_page))
    contents = LabelContents(plan, LabelKind(kind), details, materials)
    if not contents:
        raise FileError(tr("This plan has nothing to put such labels on."))
    write_pdf(Labels(contents, title, grid, start), path, progress)


class Labels:
    may_shrink = False  # They would miss the stickers.

    def __init__(self, contents: LabelSeries, title: str, layout: LabelLayout, start: int) -> None:
        self.title, self.paper = one_line(title), layout.paper
        self.page_count = layout.pages(len(contents), start)
        self._contents, self._layout, self._skipped = contents, layout, start - 1
        self.stickers = [
            QRectF(left * MM, top * MM, layout.width * MM, layout.height * MM)
            for left, top in map(layout.corner, range(layout.per_page))
        ]

    def paint_page(self, painter: QPainter, index: int) -> None:
        layout = self._layout
        reach = QRectF(0, 0, self.paper.width * MM, self.paper.height * MM)
        if layout.per_page > 1:
            reach.adjust(_UNPRINTABLE, _UNPRINTABLE, -_UNPRINTABLE, -_UNPRINTABLE)
        pad = min(3.0, layout.height / 12) * MM
        for position, sticker in enumerate(self.stickers):
            number = index * layout.per_page + position - self._skipped
            if 0 <= number < len(self._contents):
                box = sticker.adjusted(pad, pad, -pad, -pad).intersected(reach)
                _paint_label(painter, box, self._contents[number], self._contents.plan_id)


def _paint_label(painter: QPainter, box: QRectF, label: Label, plan_id: str) -> None:
    """The name across the top; below it the place, length and details, and beside them the code."""

    def row(top: float, height: float, width: float, left: float = 0) -> QRectF:
        """`top` and `height` are shares of the label's height."""
        tall = box.height()
        return QRectF(box.left() + left, box.top() + top * tall, width - left, height * tall)

    # A low label has no room for the code under the name.
    low = box.width() > 2.2 * box.height()
    side = box.height() * (0.86 if low else 0.6) - MM
    _paint_code(
        painter,
        row(0 if low else 0.26, side / box.height(), box.width(), box.width() - side),
        label.code,
    )
    width = box.width() - side - 2.2 * MM
    # The name and the length close up where there is more to say.
    full = bool(label.angles or label.notes)
    name, top, tall = (0.2, 0.22, 0.19) if full else (0.28 if low else 0.23, 0.3, 0.23)
    _write(painter, row(0, name, width if low else box.width()), label.name, bold=True)
    badge = tall * box.height()
    if label.place:
        spot = row(top, tall, badge)
        draw_box(painter, spot, BLACK, radius=badge / 7)
        style, _ = fitted(label.place, 0.85 * badge, badge, 24, bold=True)
        style.centre(painter, spot, label.place, WHITE)
    indent = badge + 1.5 * MM if label.place else 0
    _write(painter, row(top - 0.01, tall + 0.02, width, indent), label.figure, bold=True)
    order = tr("Order {order}", order=isolated(label.order)) if label.order else ""
    if full:
        below = 0.56 if label.angles else 0.44
        _paint_angles(painter, row(0.42, 0.14, width, 0 if label.shape else indent), label)
        text = _run_on(isolated(label.material), order, *label.notes)
        _write(painter, row(below, 0.87 - below, width), text)
    else:
        _write(painter, row(0.56, 0.15 if order else 0.29, width), label.material)
        _write(painter, row(0.71, 0.14, width), order)
    _write(painter, row(0.86, 0.14, 0.48 * box.width()), label.count, bold=True)
    source = f"{tr('Step {step}', step=label.step)} · {plan_id}"
    _write(painter, row(0.86, 0.14, box.width(), box.width() / 2), source, align=RIGHT, points=7.5)


def _paint_angles(painter: QPainter, box: QRectF, label: Label) -> None:
    """The piece's shape, its angles, and the sign for how it lay."""
    if label.shape:
        outline = QRectF(box.left(), box.top(), 2.3 * box.height(), box.height())
        inset = 0.17 * box.height()
        painter.setPen(QPen(QColor(BLACK), 2.5, j=Qt.PenJoinStyle.RoundJoin))
        painter.setBrush(QColor(WASH))
        painter.drawPolygon(
            piece_outline(outline.adjusted(0, inset, 0, -inset), *label.shape, 0.65)
        )
        box.setLeft(outline.right() + MM)
    for sign in reversed(TURN_SIGNS[label.turn]):
        centre = QPointF(box.right() - 0.45 * box.height(), box.center().y())
        paint_sign(painter, centre, 0.55 * box.height(), sign, QColor(BLACK))
        box.setRight(box.right() - box.height())
    _write(painter, box, label.angles.replace(" ", "\u00a0"), bold=True)


def _run_on(*texts: str) -> str:
    """A line breaks between the texts, and within one only if that is long."""
    kept = (t.replace(" ", "\u00a0") if len(t) <= _UNBROKEN else t for t in texts if t)
    return "\u00a0· ".join(kept)


def _write(
    painter: QPainter,
    box: QRectF,
    text: str,
    bold: bool = False,
    align: float = LEFT,
    points: float | None = None,
) -> None:
    style, lines = fitted(text, box.width(), box.height(), points or (22 if bold else 10), bold)
    top = box.center().y() - len(lines) * style.height / 2
    style.draw(painter, box.left() + align * box.width(), top, lines, align)


def _paint_code(painter: QPainter, box: QRectF, text: str) -> None:
    path, modules = _code_path(text)
    painter.save()
    painter.translate(box.topLeft())
    painter.scale(box.width() / modules, box.height() / modules)
    painter.fillPath(path, Qt.GlobalColor.black)
    painter.restore()


@lru_cache(maxsize=128)  # A preview paints the same pages again as it scrolls.
def _code_path(text: str) -> tuple[QPainterPath, int]:
    # Any mask is valid, and trying all eight is several times slower.
    code = segno.make_qr(text, error="M", mask=2, encoding="utf-8", eci=not text.isascii())
    # One path, since separate squares show seams that scanners stumble over.
    path = QPainterPath()
    for y, row in enumerate(code.matrix):
        for run in _DARK_RUN.finditer(row):
            path.addRect(run.start(), y, run.end() - run.start(), 1)
    return path, len(code.matrix)
