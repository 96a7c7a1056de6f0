"""The shapes of mitred pieces on a drawn bar."""

import random
from itertools import pairwise

import pytest
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from cutstack_gui.reports.bar_layout import SegmentKind, runs_of
from cutstack_gui.reports.painting import angle_band, bar_outline
from cutstack_gui.reports.painting.bar_outline import BarOutline
from cutstack_gui.reports.painting.bar_painter import (
    kind_name,
    kinds_in_legend,
    paint_bar,
    paint_swatch,
    segment_at,
)
from cutstack_gui.reports.painting.lettering import lettering
from cutstack_gui.reports.painting.palette import COLOURS
from solver import Material, Part, Turn
from tests.reports.plans import MM, laid, nested, workshop

BAR = QRectF(0, 0, 1200, 50)
ANGLES = [10, 22.5, 45, 45, 60, 89, 90, 120, 135, 135, 170]


def painted(plan, rect=BAR, **options):
    image = QImage(1200, 70, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    with QPainter(image) as painter:
        unnamed = paint_bar(painter, rect, plan, plan.steps[0], font=lettering(4).font, **options)
    return image, unnamed


def under(plan, x, y):
    return segment_at(BAR, plan, plan.steps[0], QPointF(x, y))


def random_bar(chance):
    height = chance.choice([None, 2 * MM, 70 * MM])
    parts = []
    for _ in range(4):
        ends = {"left": chance.choice(ANGLES), "right": chance.choice(ANGLES[:6])}
        least = Part("", MM, 1, **ends).least_length(height or 0)
        parts.append(Part("", least + chance.choice([0, MM, 900 * MM]), 1, **ends))
    order = [*range(4), *chance.choices(range(4), k=8)]
    bar = [(part, chance.choice(list(Turn))) for part in order]
    saw = {"kerf": chance.choice([0, 4 * MM]), "nest_mitres": chance.random() < 0.7}
    return laid(parts, bar, stock=25_000 * MM, height=height, turn=True, **saw)


@pytest.mark.parametrize("width", [300, 1200, 10**6])
def test_no_two_faces_cross_and_those_of_a_shared_cut_are_parallel(width):
    chance = random.Random(width)
    for _ in range(200):
        plan = random_bar(chance)
        outline = BarOutline(QRectF(0, 0, width, 50), plan, plan.steps[0])
        faces = [face for at in range(12) for face in outline.faces(at)]
        for before, after in pairwise(faces):
            assert before.top <= after.top + 1e-6
            assert before.bottom <= after.bottom + 1e-6
        for at, piece in enumerate(outline.pieces):
            left, right = outline.faces(at)
            assert (left.top - left.bottom) * (90 - piece.left) >= 0
            assert (right.bottom - right.top) * (90 - piece.right) >= 0
            if piece.shares_cut:
                joint = outline.joint(at)
                assert joint.after == pytest.approx(joint.before.moved(joint.cut_before))


@pytest.mark.parametrize("height", [None, 70 * MM])
def test_mitres_that_share_no_cut_have_a_wedge_of_scrap_between_them(height):
    plan = laid([Part("Rail", 2000 * MM, 1, left=45, right=45)], [0, 0], kerf=4 * MM, height=height)
    image, _ = painted(plan)
    assert image.pixelColor(385, 45).name().upper() == COLOURS[0]
    assert image.pixelColor(385, 5).saturation() == 0
    assert under(plan, 385, 45).part == 0
    assert [under(plan, x, 5).kind for x in (5, 385, 415)] == [SegmentKind.WEDGE] * 3
    # The rest reaches back over the last piece's tip.
    assert (under(plan, 790, 5).kind, under(plan, 790, 48).kind) == ("scrap", "piece")


def test_the_pointer_finds_the_piece_that_is_drawn_under_it():
    plan = nested()
    image, _ = painted(plan)
    found = 0
    for x in range(1200):
        for y in (3, 46):
            colour = image.pixelColor(x, y).name().upper()
            if colour in COLOURS:
                assert under(plan, x + 0.5, y + 0.5).part == COLOURS.index(colour)
                found += 1
    assert found > 1800
    assert [under(plan, 195, y).piece.turn for y in (3, 46)] == [Turn.UPSIDE_DOWN, Turn.NONE]
    assert under(plan, -1, 3) is under(plan, 1200, 3) is None


def test_each_way_of_lying_looks_different_in_grey_even_where_the_shape_does_not():
    part = Part("Brace", 900 * MM, 1, left=45, right=135)
    bands = set()
    for turn in Turn:
        image, _ = painted(laid([part], [(0, turn)], turn=True), angles=20)
        # Between the two angles.
        band = image.copy(60, 52, 60, 18).convertToFormat(QImage.Format.Format_Grayscale8)
        bands.add(bytes(band.constBits()))
    assert len(bands) == 4


@pytest.mark.parametrize("rect", [BAR, QRectF(-2e6, 0, 1.2e7, 50)])
def test_thousands_of_pieces_cost_no_more_than_those_that_can_be_told_apart(monkeypatch, rect):
    parts = [Part(name, MM, 1, left=45, right=45) for name in "AB"]
    plan = laid(parts, [0, 1] * 1000 + [0] * 3000)
    worked_out = []
    joint = BarOutline._joint
    monkeypatch.setattr(
        bar_outline.BarOutline, "_joint", lambda *given: worked_out.append(1) or joint(*given)
    )
    image, _ = painted(plan, rect, visible=QRectF(0, 0, 1200, 70), angles=20)
    assert len(worked_out) < 20
    assert image.pixelColor(600, 3).name().upper() in COLOURS


def test_pieces_that_take_turns_make_two_runs_and_every_piece_is_in_one():
    plan = nested()
    runs = runs_of(plan, plan.steps[0], alternating=True)
    assert [(r.first, r.count, r.stride) for r in runs] == [
        (0, 2, 2),
        (1, 2, 2),
        (4, 1, 1),
        (5, 1, 1),
    ]
    chance = random.Random(2)
    for _ in range(100):
        parts = [Part("", n * MM, 1, left=45, right=60) for n in (200, 300)]
        ways = [(0, Turn.NONE), (1, Turn.NONE), (0, Turn.BOTH)]
        bar = [*ways, *chance.choices(ways, k=12)]
        plan = laid(parts, bar, kerf=3 * MM, height=40 * MM, turn=True, nest_mitres=True)
        pieces = plan.layout(plan.steps[0])
        for alternating in False, True:
            told = [
                (run.first + at * run.stride, run.part, run.piece(at).end, run.angles)
                for run in runs_of(plan, plan.steps[0], alternating=alternating)
                for at in range(run.count)
            ]
            assert sorted(told) == [
                (n, p.part, p.end, (p.left, p.right)) for n, p in enumerate(pieces)
            ]


def test_a_bar_is_drawn_with_its_materials_own_kerf_trim_and_clamp():
    oak = Material("Oak", kerf=50 * MM, trim_start=100 * MM, clamp=500 * MM)
    plan = laid([Part("Rail", 1000 * MM, 1, "Oak")], [0, 0], materials=[oak])
    assert [under(plan, x, 25).kind for x in (10, 30, 225, 240)] == [
        "trim",
        "piece",
        "kerf",
        "piece",
    ]
    image, _ = painted(plan)
    assert {image.pixelColor(x, 2).name() for x in range(1101, 1199)} == {"#000000"}
    assert "#000000" not in {image.pixelColor(x, 2).name() for x in range(500, 1099)}
    assert kinds_in_legend(plan) == ["kerf", "trim", "scrap", "clamp"]


def test_the_legend_has_only_the_signs_in_use_and_they_differ_in_grey():
    assert all(isinstance(kind, SegmentKind) for kind in kinds_in_legend(workshop()))
    kinds = kinds_in_legend(nested(clamp=100 * MM))
    names = list(map(kind_name, kinds))
    assert names[:3] == ["Upside down", "End for end", "One cut for two pieces"]
    looks = set()
    for kind in kinds:
        image = QImage(60, 32, QImage.Format.Format_Grayscale8)
        image.fill(QColor("white"))
        with QPainter(image) as painter:
            paint_swatch(painter, QRectF(0, 0, 60, 32), kind)
        looks.add(bytes(image.constBits()))
    assert len(looks) == len(kinds) == 8


def test_equal_angles_slant_alike_along_a_bar():
    parts = [Part("", n * MM, 1, left=45, right=45) for n in (1900, 700)]
    bar = [0, (1, Turn.UPSIDE_DOWN), 1, 0]
    plan = laid(parts, bar, height=70 * MM, turn=True, nest_mitres=True)
    outline = BarOutline(BAR, plan, plan.steps[0])
    slants = [abs(face.top - face.bottom) for at in range(4) for face in outline.faces(at)]
    assert slants == pytest.approx([slants[0]] * 8, rel=0.06)
    assert slants[0] > BAR.height() / 2


def written_below(monkeypatch, plan, width):
    """For each piece that has any: its left angle, its sign and its right angle."""
    texts = []
    monkeypatch.setattr(angle_band, "draw_signed", lambda *given: texts.append(given[-1]))
    painted(plan, QRectF(0, 0, width, 42), angles=17)
    return [tuple(texts[at : at + 3]) for at in range(0, len(texts), 3)]


def test_each_of_a_row_of_shared_cuts_has_its_angle(monkeypatch):
    brace = Part("", 468 * MM, 1, left=45, right=135)
    plan = laid([brace], [0] * 6, height=60 * MM, turn=True, nest_mitres=True)
    captions = written_below(monkeypatch, plan, 680)
    assert len(captions) == 6
    assert all(before[2] or after[0] for before, after in pairwise(captions))


def test_a_short_turned_piece_keeps_its_sign_and_the_angle_that_no_neighbour_gives(monkeypatch):
    parts = [Part("", 620 * MM, 1, left=45, right=45), Part("", 1106 * MM, 1)]
    bar = [0, (0, Turn.UPSIDE_DOWN), 1]
    plan = laid(parts, bar, stock=6500 * MM, height=70 * MM, turn=True, nest_mitres=True)
    assert written_below(monkeypatch, plan, 680)[1][1:] == ("↕", "135°")
