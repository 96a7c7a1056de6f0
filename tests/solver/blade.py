"""Cuts a plan's bars on paper, with polygons. It shares no formula with the solver.

A piece is a quadrilateral, and a cut is the strip that the blade sweeps beside one of its ends.
Points are complex numbers, in millimetres: along the bar, and up from its bottom edge.
"""

from cmath import rect
from itertools import pairwise
from math import radians

from tests.solver.jobs import MM

TOUCH = 1e-6  # shapes that overlap by less only touch


def outline(start, length, left, right, height):
    """Anticlockwise from the bottom left. The ends are lines at their angles, slid to the tips."""
    up_left, up_right = rect(1, radians(left)), rect(1, radians(180 - right))
    up_left, up_right = (up * height / up.imag for up in (up_left, up_right))
    low_left, low_right = start - min(0, up_left.real), start + length - max(0, up_right.real)
    return [complex(low_left), complex(low_right), low_right + up_right, low_left + up_left]


def cuts_around(corners, kerf):
    """The blade runs along each end, outside the piece, and well through the bar."""
    for begin, end in (corners[1], corners[2]), (corners[3], corners[0]):
        along = end - begin
        outwards = along / abs(along) * -1j * kerf
        through = along / abs(along) * 10 * kerf
        begin, end = begin - through, end + through
        yield [begin, begin + outwards, end + outwards, end]


def overlap(one, other):
    """Whether two convex polygons do, by the separating axis theorem."""
    for polygon in one, other:
        for a, b in pairwise([*polygon, polygon[0]]):
            if abs(b - a) > TOUCH:
                turn = abs(b - a) / (b - a)
                mine, theirs = ([(p * turn).imag for p in each] for each in (one, other))
                if min(max(mine) - min(theirs), max(theirs) - min(mine)) < TOUCH:
                    return False
    return True


def is_as_ordered(corners, part, height, may_turn):
    """Whether the shape is the part's own, or a mirror image of it where that is allowed."""
    ordered = outline(0, part.length / MM, float(part.left), float(part.right), height)
    images = [ordered]
    if may_turn:
        images.append([part.length / MM - p.conjugate() for p in ordered])
        images += [[p.conjugate() + height * 1j for p in image] for image in images]
    tip = min(p.real for p in corners)
    return any(
        all(min(abs(p - tip - q) for q in image) < TOUCH for p in corners) for image in images
    )


def faults(plan, step):
    """What goes wrong when the step's bar is cut as the plan lays it out."""
    job, saw = plan.job, plan.job.settings_for(step.material)
    bar, kerf, height = job.stock[step.stock].length / MM, saw.kerf / MM, (saw.height or MM) / MM
    laid = [(job.parts[piece.part], piece) for piece in plan.layout(step)]
    shapes = [
        outline(piece.start / MM, part.length / MM, float(piece.left), float(piece.right), height)
        for part, piece in laid
    ]
    cuts = [cut for shape in shapes for cut in cuts_around(shape, kerf)] if kerf else []
    along = [corner.real for shape in shapes for corner in shape]
    if min(along) < saw.trim_start / MM - TOUCH or max(along) > bar - saw.trim_end / MM + TOUCH:
        yield "a piece lies in a trim"
    for number, ((part, _), shape) in enumerate(zip(laid, shapes, strict=True)):
        if not is_as_ordered(shape, part, height, saw.turn):
            yield "a piece has the wrong shape"
        if any(overlap(shape, other) for other in [*shapes[:number], *cuts]):
            yield "a cut or another piece runs into a piece"
    rest_end = bar - saw.trim_end / MM
    kept = {"clamp": (bar, saw.clamp / MM), "rest": (rest_end, plan.rest(step) / MM)}
    for name, (end, length) in kept.items():
        whole = outline(end - length, length, 90, 90, height)
        if length and any(overlap(whole, other) for other in [*shapes, *cuts]):
            yield f"the {name} is not whole"
