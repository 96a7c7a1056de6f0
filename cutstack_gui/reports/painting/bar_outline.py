"""Where the slanted faces on a mitred bar are drawn.

To scale, a bar would be a hairline. So lengths are to scale, and the faces slant as they would
in a bar as high as the drawn one. Where a piece is too short for that, all faces on the bar steepen
alike, so that equal angles look equal. Beside a very short piece, both faces of the joint steepen
further, so that parallel faces stay parallel and no two cross.
"""

from bisect import bisect_left, bisect_right
from fractions import Fraction
from math import hypot
from operator import attrgetter
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from cutstack_gui.reports import bar_layout
from cutstack_gui.reports.bar_layout import Segment, SegmentKind
from cutstack_gui.reports.painting.piece_outline import lean
from solver import Plan, Step

_FLATTEST = 2.0  # in heights of the drawn bar
_MOST_OF_PIECE = 0.2  # what one end may take of it: the middle is for its text
_LEAST_SLANT = 0.4  # of the true one, for the bar as a whole


class Face(NamedTuple):
    """Where a cut meets the top and the bottom of the drawn bar."""

    top: float
    bottom: float

    def moved(self, by: float) -> "Face":
        return Face(self.top + by, self.bottom + by)

    def at(self, depth: float) -> float:
        """`depth` is 0 at the top and 1 at the bottom."""
        return self.top + depth * (self.bottom - self.top)


class Joint(NamedTuple):
    """The face that ends one piece, the one that starts the next, and the width of each cut.

    At either end of the row of pieces, the missing face is upright and has no cut.
    """

    before: Face
    after: Face
    cut_before: float
    cut_after: float


class BarOutline:
    """Joint `n` comes before piece `n`. Only those that are asked for are worked out."""

    def __init__(self, rect: QRectF, plan: Plan, step: Step) -> None:
        self._plan, self._step, self._rect = plan, step, rect
        self._saw = saw = plan.job.settings_for(step.material)
        self._nests = bool(saw.nest_mitres and saw.height)
        self._length = bar_layout.bar_length(plan, step)
        self._left, self._scale = rect.left(), rect.width() / self._length
        self._joints: dict[int, Joint] = {}
        self.pieces = plan.layout(step)
        self.reach = _FLATTEST * rect.height()
        self.usable_end = self.x_of(self._length - saw.trim_end)
        self._depth = self._common_depth()

    def _common_depth(self) -> float:
        """How far along the bar a 45° face runs: the most that leaves each piece its middle."""
        height, parts = self._rect.height(), self._plan.job.parts
        depths = [height]
        for part in (parts[index] for index in {cut.part for cut in self._step.cuts}):
            if flattest := min(max(abs(lean(part.left)), abs(lean(part.right))), _FLATTEST):
                depths.append(_MOST_OF_PIECE * part.length * self._scale / flattest)
        return max(min(depths), _LEAST_SLANT * height)

    def x_of(self, position: float) -> float:
        return self._left + position * self._scale

    def between(self, left: float, right: float) -> range:
        """The pieces that may be drawn between two x, and their neighbours."""
        start, end = ((x - self._left) / self._scale for x in (left, right))
        first = bisect_left(self.pieces, start, key=attrgetter("end"))
        stop = bisect_right(self.pieces, end, key=attrgetter("start"))
        return range(max(0, first - 1), min(len(self.pieces), stop + 1))

    def faces(self, piece: int) -> tuple[Face, Face]:
        return self.joint(piece).after, self.joint(piece + 1).before

    def joint(self, index: int) -> Joint:
        if index not in self._joints:
            self._joints[index] = self._joint(index)
        return self._joints[index]

    def _joint(self, index: int) -> Joint:
        ending, starting = self._angles(index)
        leans = [0.0 if angle is None else lean(angle) for angle in (ending, starting)]
        slants = [min(abs(each), _FLATTEST) * self._depth for each in leans]
        closes_up = self._nests and leans[0] * leans[1] < 0
        past = min(slants) / 2 if closes_up else 0.0
        share = 1.0
        for piece, slant in zip((index - 1, index), slants, strict=True):
            if slant:
                room = max(0.0, self._tips(piece + 1)[0] - self._tips(piece)[1])
                share = min(share, _MOST_OF_PIECE * room / (slant - past))
        end, start = self._tips(index)
        return Joint(
            _face(end + share * past, -share * slants[0], leans[0]),
            _face(start - share * past, share * slants[1], leans[1]),
            self._cut_width(ending),
            self._cut_width(starting),
        )

    def _angles(self, joint: int) -> tuple[Fraction | None, Fraction | None]:
        ending = self.pieces[joint - 1].right if joint else None
        return ending, self.pieces[joint].left if joint < len(self.pieces) else None

    def _cut_width(self, angle: Fraction | None) -> float:
        return 0.0 if angle is None else self._saw.kerf * self._scale * hypot(1, lean(angle))

    def _tips(self, joint: int) -> tuple[float, float]:
        """Where the two tips would be in a bar of no height."""
        if joint == 0:
            return (self.x_of(self.pieces[0].start),) * 2
        if joint == len(self.pieces):
            return (self.x_of(self.pieces[-1].end),) * 2
        middle = self.x_of((self.pieces[joint - 1].end + self.pieces[joint].start) / 2)
        half = max(map(self._cut_width, self._angles(joint))) / 2
        return middle - half, middle + half

    def rest_face(self) -> Face:
        """What the last cut leaves on the rest of the bar."""
        last = self.joint(len(self.pieces))
        return last.before.moved(last.cut_before)

    def segment_at(self, point: QPointF) -> Segment | None:
        x, depth = point.x(), (point.y() - self._rect.top()) / self._rect.height()
        if not self._left <= x < self._rect.right():
            return None
        ends = bar_layout.ends_of(self._plan, self._step)
        for end in ends:
            if end.kind is SegmentKind.TRIM and self.x_of(end.start) <= x < self.x_of(end.end):
                return end
        count = len(self.pieces)
        index = bisect_right(range(count), x, key=lambda at: self.joint(at + 1).before.at(depth))
        joint, piece = self.joint(index), self.pieces[min(index, count - 1)]
        start = joint.after.at(depth)
        if index < count and x >= start:
            length = piece.end - piece.start
            return Segment(SegmentKind.PIECE, piece.start, length, piece.part, piece)
        at = piece.start if index < count else piece.end
        shared = index < count and piece.shares_cut
        if shared or (index < count and x >= start - joint.cut_after):
            return Segment(SegmentKind.KERF, at, self._saw.kerf, piece=piece if shared else None)
        if x < joint.before.at(depth) + joint.cut_before:
            return Segment(SegmentKind.KERF, at, self._saw.kerf)
        rests = (end for end in ends if index == count and end.kind is not SegmentKind.TRIM)
        return next(rests, Segment(SegmentKind.WEDGE, at, 0))


def _face(tip: float, to_heel: float, leans: float) -> Face:
    return Face(tip + to_heel, tip) if leans > 0 else Face(tip, tip + to_heel)
