from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from cutstack_gui.reports.bar_layout import SegmentKind
from cutstack_gui.reports.painting.bar_painter import paint_bar, paint_swatch, segment_at
from cutstack_gui.reports.painting.bar_style import BarStyle
from cutstack_gui.reports.painting.lettering import lettering
from cutstack_gui.reports.painting.palette import COLOURS
from solver import Part
from tests.reports.plans import MM, one_part, workshop

BAR = QRectF(0, 0, 1200, 50)


def painted(plan, rect=BAR, **options):
    image = QImage(1200, 50, QImage.Format.Format_RGB32)
    image.fill(QColor("#00ff00"))
    with QPainter(image) as painter:
        unnamed = paint_bar(painter, rect, plan, plan.steps[0], font=lettering(4).font, **options)
    return image, unnamed


def colour_at(image, x):
    return image.pixelColor(x, 4).name().upper()


def test_pieces_are_to_scale_and_the_pointer_finds_them():
    plan = workshop()
    image, unnamed = painted(plan)
    for x, part in ((10, 1), (830, 1), (860, 0), (1070, 0)):
        assert colour_at(image, x) == COLOURS[part]
        assert segment_at(BAR, plan, plan.steps[0], QPointF(x, 4)).part == part
    assert segment_at(BAR, plan, plan.steps[0], QPointF(1150, 4)).kind is SegmentKind.SCRAP
    assert segment_at(BAR, plan, plan.steps[0], QPointF(-1, 4)) is None
    assert [run.part for run in unnamed] == [2]


def test_a_kerf_thinner_than_a_pixel_still_shows_between_two_parts():
    image, _ = painted(workshop())
    assert min(image.pixelColor(x, 4).lightness() for x in (842, 843)) < 50


def test_highlighting_fades_the_other_parts():
    image, _ = painted(workshop(), highlight=0)
    assert colour_at(image, 900) == COLOURS[0]
    assert image.pixelColor(100, 4).lightness() > QColor(COLOURS[1]).lightness() + 60


def test_only_what_is_visible_is_drawn_however_far_the_zoom():
    plan = one_part(Part("Shim", MM // 200, 10**6), 10**6)
    zoomed = QRectF(-5e7, 0, 1.2e8, 50)
    image, _ = painted(plan, zoomed, visible=QRectF(0, 0, 600, 50))
    assert colour_at(image, 50) == COLOURS[0]
    assert image.pixelColor(100, 4).lightness() < QColor(COLOURS[0]).lightness()
    assert colour_at(image, 700) == "#00FF00"


def test_thousands_of_pieces_stay_a_coloured_block_with_text():
    image, unnamed = painted(one_part(Part("Washer", MM, 3000), 3000, kerf=MM // 2))
    assert {colour_at(image, x) for x in range(10, 880)} == {COLOURS[0]}
    assert not unnamed


def test_kerf_trim_scrap_and_offcut_differ_in_grey():
    looks = set()
    for kind in (SegmentKind.KERF, SegmentKind.TRIM, SegmentKind.SCRAP, SegmentKind.OFFCUT):
        image = QImage(60, 32, QImage.Format.Format_Grayscale8)
        image.fill(QColor("white"))
        with QPainter(image) as painter:
            paint_swatch(painter, QRectF(0, 0, 60, 32), kind)
        looks.add(bytes(image.constBits()))
    assert len(looks) == 4


def written_at_any_width(write):
    written = set()

    class NotingPainter(QPainter):
        def drawText(self, _spot, text):
            written.add(text)

    image = QImage(1200, 50, QImage.Format.Format_RGB32)
    with NotingPainter(image) as painter:
        style = BarStyle(painter, lettering(4).font, QColor("black"), None)
        for width in range(400):
            for lines in (1, 2):
                write(style, QRectF(0, 0, width, lines * style.text_height))
    return written


def test_a_rest_has_its_word_whole_or_only_its_figure():
    written = written_at_any_width(lambda style, box: style.write_rest(box, SegmentKind.WEDGE, "5"))
    assert written == {"", "5", "Scrap beside a mitre"}


def test_a_shortened_name_never_reads_as_the_end_of_a_longer_number():
    written = written_at_any_width(
        lambda style, box: style.write(box, "Mullion 19", "5", style.ink)
    )
    shortened = {text for text in written if "…" in text}
    assert shortened
    assert all(text.endswith(" 19") for text in shortened)
