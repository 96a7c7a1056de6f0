"""The outline of a piece with mitred ends, seen from the side."""

from fractions import Fraction
from math import radians, tan

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPolygonF


def lean(angle: Fraction) -> float:
    """How far an end's top stops short of its bottom, in heights. Negative where it overhangs."""
    return tan(radians(90 - angle.numerator / angle.denominator))


def piece_outline(box: QRectF, left: Fraction, right: Fraction, most: float = 1) -> QPolygonF:
    """Clockwise from the top left, with the tips on the sides of `box`.

    The angles are true, unless the ends would take more than the share `most` of an edge.
    """
    leans = lean(left), lean(right)
    top, bottom = [max(each, 0) for each in leans], [max(-each, 0) for each in leans]
    needed = max(sum(top), sum(bottom))
    scale = min(box.height(), most * box.width() / needed) if needed else 0
    return QPolygonF(
        [
            QPointF(box.left() + scale * top[0], box.top()),
            QPointF(box.right() - scale * top[1], box.top()),
            QPointF(box.right() - scale * bottom[1], box.bottom()),
            QPointF(box.left() + scale * bottom[0], box.bottom()),
        ]
    )
