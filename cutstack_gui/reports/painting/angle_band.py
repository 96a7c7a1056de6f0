"""The band below a mitred bar: each angle at its corner, and the signs."""

from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFont, QFontMetricsF

from cutstack_gui.reports.bar_layout import shared_mitre
from cutstack_gui.reports.mitre_phrases import SHARED_CUT, TURN_SIGNS, angle_text, turn_name
from cutstack_gui.reports.painting.bar_outline import BarOutline
from cutstack_gui.reports.painting.bar_style import BarStyle
from cutstack_gui.reports.painting.signs import draw_signed, paint_sign, signed_width
from solver import Piece

# The size of the letters, in heights of the band. They get smaller before an angle is left out.
# The last is for a sign alone.
_SIZES = (0.74, 0.64, 0.55, 0.42)


class Caption(NamedTuple):
    """What stands below one piece, and in which of the sizes. A text may be empty."""

    texts: tuple[str, str, str]
    xs: tuple[float, float, float]
    size: int


class AngleBand:
    """`box` is the part of the bar that shows."""

    def __init__(self, style: BarStyle, outline: BarOutline, box: QRectF, height: float) -> None:
        self._style, self._outline, self._box = style, outline, box
        self._middle = box.bottom() + 0.56 * height
        self._fonts = [QFont(style.fonts[False]) for _ in _SIZES]
        for font, size in zip(self._fonts, _SIZES, strict=True):
            font.setPixelSize(max(1, round(size * height)))
        self._metrics = [QFontMetricsF(font, style.painter.device()) for font in self._fonts]
        self._cap = self._metrics[0].capHeight()

    def paint(self, pieces: Iterable[int]) -> None:
        painter, is_told = self._style.painter, False
        painter.setPen(self._style.ink)
        for index in pieces:
            self._paint_shared_cut(index)
            caption = self._caption(index, is_told)
            is_told = bool(caption and caption.texts[2])
            if caption:
                painter.setFont(self._fonts[caption.size])
                for x, text in zip(caption.xs, caption.texts, strict=True):
                    draw_signed(painter, self._metrics[caption.size], x, self._middle, text)

    def _paint_shared_cut(self, index: int) -> None:
        left, right = (face.bottom for face in self._outline.faces(index))
        x = left - self._outline.joint(index).cut_after / 2
        in_view = self._box.left() <= x <= self._box.right()
        if self._is_shared(index) and right - left > 1.5 * self._cap and in_view:
            centre = QPointF(x, self._middle)
            paint_sign(self._style.painter, centre, self._cap, SHARED_CUT, self._style.ink)

    def _is_shared(self, joint: int) -> bool:
        pieces = self._outline.pieces
        return joint < len(pieces) and shared_mitre(pieces[joint])

    def _caption(self, index: int, is_told: bool) -> Caption | None:
        """`is_told`: the piece before shows the angle of its right end."""
        own, wide = self._rooms(index)
        if wide[1] - wide[0] < self._cap:
            return None
        piece = self._outline.pieces[index]
        left, right = (face.bottom for face in self._outline.faces(index))
        # An end that is out of view keeps its angle there.
        first = angle_text(piece.left) if left >= self._box.left() else ""
        last = angle_text(piece.right) if right <= self._box.right() else ""
        if sign := TURN_SIGNS[piece.turn]:
            spelled = (first, f"{sign} {turn_name(piece.turn)}", last)
            if caption := self._fitted(spelled, own, 0, 2 * self._cap):
                return caption
        shared = is_told and self._is_shared(index), self._is_shared(index + 1)
        for texts in _fewer(piece, (first, sign, last), *shared):
            gaps = max(0, sum(map(bool, texts)) - 1)
            sizes = range(len(_SIZES) - bool(texts[0] or texts[2]))
            for size, room in product(sizes, (own, wide)):
                if caption := self._fitted(texts, room, size, gaps * self._cap / 4):
                    return caption
        return None

    def _rooms(self, index: int) -> list[tuple[float, float]]:
        """Below the piece's bottom edge, and that with the scrap that it may take as well."""
        outline, box = self._outline, self._box
        left, right = (face.bottom for face in outline.faces(index))
        before, after = outline.joint(index).before.bottom, outline.joint(index + 1).after.bottom
        start = (before + left) / 2 if index else before
        end = (right + after) / 2 if index + 1 < len(outline.pieces) else after
        pads = [self._cap * (0.65 if self._is_shared(at) else 0.3) for at in (index, index + 1)]
        return [
            (max(a + pads[0], box.left()), min(b - pads[1], box.right()))
            for a, b in ((left, right), (start, end))
        ]

    def _fitted(
        self, texts: tuple[str, str, str], room: tuple[float, float], size: int, apart: float
    ) -> Caption | None:
        widths = [signed_width(self._metrics[size], text) for text in texts]
        left, right = room
        if (spare := right - left - sum(widths)) < apart:
            return None
        return Caption(texts, (left, left + widths[0] + spare / 2, right - widths[2]), size)


def _fewer(
    piece: Piece, texts: tuple[str, str, str], left_is_told: bool, right_is_shared: bool
) -> Iterator[tuple[str, str, str]]:
    """All the texts, and then without those that are missed least."""
    first, sign, last = texts
    yield texts
    first = "" if left_is_told or piece.left == 90 else first
    yield first, sign, last
    last = "" if piece.right == 90 else last
    yield first, sign, last
    # The next piece then gives this angle.
    last = "" if right_is_shared else last
    yield first, sign, last
    if sign:
        # The shape shows that it is turned, but only the figure says how to set the saw.
        yield from [(first, "", last)] if first or last else []
        yield "", sign, ""
