import random
from itertools import pairwise

import pytest

from cutstack_gui.reports.bar_layout import SegmentKind, runs_of, segment_covering
from solver import Job, Part, Settings, Stock
from tests.reports.plans import MM, checked, one_part, workshop


def lay_out(plan, step):
    segments, at = [], 0
    while segment := segment_covering(plan, step, at):
        segments.append(segment)
        at = segment.end
    return segments


def test_a_bar_from_end_to_end():
    plan = workshop()
    segments = lay_out(plan, plan.steps[3])
    assert [(s.kind, s.start / MM, s.length / MM, s.part) for s in segments] == [
        ("trim", 0, 10, None),
        ("piece", 10, 1450, 3),
        ("kerf", 1460, 3, None),
        ("piece", 1463, 1450, 3),
        ("kerf", 2913, 3, None),
        ("offcut", 2916, 2079, None),
        ("trim", 4995, 5, None),
    ]


@pytest.mark.parametrize(("spare", "last"), [(0, [("piece", 100)]), (2, [("kerf", 2)])])
def test_the_last_kerf_takes_only_what_is_left(spare, last):
    plan = one_part(Part("Peg", 100, 2), 2, bar=203 + spare, kerf=3)
    assert [(s.kind, s.length) for s in lay_out(plan, plan.steps[0])][-1:] == last


def test_segments_tile_any_bar_and_can_be_found_by_position():
    chance = random.Random(1)
    for _ in range(150):
        kerf, start, end, spare = (chance.choice([0, 0, 1, 3, 9]) for _ in range(4))
        parts = [Part("", chance.randint(1, 9), chance.randint(1, 4)) for _ in range(3)]
        length = start + sum((p.length + kerf) * p.quantity for p in parts) - kerf + end + spare
        saw = Settings(kerf=kerf, trim_start=start, trim_end=end, min_offcut=5)
        cuts = [(index, part.quantity) for index, part in enumerate(parts)]
        plan = checked(Job(parts, [Stock(length)], saw), [(0, 1, cuts)])
        step = plan.steps[0]
        segments = lay_out(plan, step)
        assert (segments[0].start, segments[-1].end) == (0, length)
        assert all(a.end == b.start and a.length > 0 for a, b in pairwise(segments))
        rests = [s.length for s in segments if s.kind in (SegmentKind.SCRAP, SegmentKind.OFFCUT)]
        assert sum(rests) == plan.rest(step)
        found = [segment_covering(plan, step, at) for at in range(-1, length + 1)]
        assert found == [None, *(s for s in segments for _ in range(s.length)), None]


def test_a_million_pieces_are_one_run():
    plan = one_part(Part("Shim", 4000, 10**6), 10**6, kerf=1000)
    (run,) = runs_of(plan, plan.steps[0])
    assert run.end == 5000 * MM - 1000
    assert segment_covering(plan, plan.steps[0], 2500 * MM + 4500).kind is SegmentKind.KERF
