import re

import pytest
from PIL import ImageDraw, ImageOps

from cutstack_gui.files import FileError
from cutstack_gui.i18n import Language, use_language
from cutstack_gui.reports.labels.contents import LabelContents, LabelKind
from cutstack_gui.reports.labels.document import write_labels
from cutstack_gui.reports.labels.layouts import LABEL_LAYOUTS
from cutstack_gui.reports.plan_id import plan_id
from solver import Job, Part, Settings, StackBy, Stock
from tests.reports.plans import LONG_LABEL, MM, checked, inch_job, one_part, replanned, workshop
from tests.reports.reading import page_images, page_size, page_texts, scan


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "labels.pdf"


def test_one_label_for_each_piece_in_cutting_order(pdf):
    plan = workshop()
    write_labels(plan, pdf, title="Job")
    text = " ".join(page_texts(pdf))
    labels = text.removesuffix(plan_id(plan)).split(f"{plan_id(plan)} ")
    pieces = [
        plan.job.parts[cut.part].label
        for step in plan.steps
        for _ in range(step.repeat)
        for cut in step.cuts
        for _ in range(cut.count)
    ]
    assert len(labels) == len(pieces) == 41
    assert all(label.startswith(name) for label, name in zip(labels, pieces, strict=True))
    assert labels[8] == "Rail B 1180.5 mm Oak Order W-17 2 of 24 Step 1 · "
    assert re.findall(r"(\d+) of 24", text) == [str(number) for number in range(1, 25)]


@pytest.mark.parametrize("layout", LABEL_LAYOUTS)
def test_a_label_stays_on_its_sticker_and_scans(pdf, layout):
    sheet = LABEL_LAYOUTS[layout]
    plan = one_part(Part(LONG_LABEL, 1180 * MM, 1, "Aço | 窗", "Müller 17"), 1)
    write_labels(plan, pdf, title="", layout=layout, start=sheet.per_page)
    assert page_size(pdf) == (round(sheet.paper.width), round(sheet.paper.height))
    (image,) = page_images(pdf, dpi=254)
    assert scan(image) == [f"{LONG_LABEL}|1180 mm|Aço / 窗|Müller 17|1/1|{plan_id(plan)}"]
    assert LONG_LABEL in page_texts(pdf)[0]
    left, top = sheet.corner(sheet.per_page - 1)
    sticker = left + 1, top + 1, left + sheet.width - 1, top + sheet.height - 1
    ImageDraw.Draw(image).rectangle([10 * edge for edge in sticker], fill="white")
    assert ImageOps.invert(image.convert("L")).getbbox() is None


@pytest.mark.parametrize(
    ("layout", "corner"),
    [("a4-21", (7.2, 15.15)), ("a4-14", (4.65, 15.15)), ("letter-30", (4.76, 12.7))],
)
def test_the_first_sticker_is_where_its_makers_put_it(layout, corner):
    assert LABEL_LAYOUTS[layout].corner(0) == pytest.approx(corner, abs=0.05)


def test_a_part_used_sheet(pdf):
    write_labels(inch_job(), pdf, title="", start=20)
    assert [page.count("Step 1") for page in page_texts(pdf)] == [2, 4]
    with pytest.raises(FileError, match="from 1 to 21"):
        write_labels(inch_job(), pdf, title="", start=22)


def test_labels_for_stacks_and_offcuts(pdf):
    write_labels(workshop(), pdf, title="", kind="stacks")
    (page,) = page_texts(pdf)
    assert page.count("Step") == 4
    assert "Rail B 1180.5 mm Oak Order W-17 24 pieces" in page
    write_labels(workshop(), pdf, title="", kind="offcuts", layout="roll-89x36")
    assert [code.rsplit("|", 1)[0] for image in page_images(pdf) for code in scan(image)] == [
        "|4801.5 mm|Oak||1/2",
        "|2079 mm|Steel||2/2",
    ]
    with pytest.raises(FileError, match="nothing to put such labels on"):
        write_labels(inch_job(), pdf, title="", kind="offcuts")


def test_a_stack_of_a_whole_order():
    parts = [Part("Leg", 700 * MM, 1, "Oak", "7"), Part("Top", 900 * MM, 1, "Ash", "7")]
    job = Job(parts, [Stock(1000 * MM)], Settings(stack_by=StackBy.ORDER))
    plan = checked(job, [(0, 1, [(0, 1)]), (0, 1, [(1, 1)])])
    (label,) = LabelContents(plan, LabelKind.STACKS)
    assert (label.name, label.figure, label.material) == ("Order 7", "Mixed lengths", "Oak, Ash")


def test_numbers_go_on_after_replanning():
    counts = [each.count for each in LabelContents(replanned(), LabelKind.PIECES)]
    assert (counts[0], counts[7], counts[-2]) == ("11 of 24", "1 of 2", "24 of 24")


def test_a_part_that_comes_twice_on_a_bar_is_numbered_through():
    job = Job([Part("Leg", 10, 6), Part("Top", 20, 2)], [Stock(100)])
    labels = LabelContents(checked(job, [(0, 2, [(0, 2), (1, 1), (0, 1)])]), LabelKind.PIECES)
    assert [each.count[0] for each in labels] == list("12134526")


def test_the_last_of_a_million_labels():
    labels = LabelContents(one_part(Part("Peg", 50 * MM, 10**6), 10), LabelKind.PIECES)
    assert labels[len(labels) - 1].count == "1,000,000 of 1,000,000"


@pytest.mark.parametrize(
    ("name", "left", "top", "across", "down"),
    [
        ("a4-21", 7.2, 15.15, 66.04, 38.1),
        ("a4-14", 4.65, 15.15, 101.6, 38.1),
        ("a4-24", 0, 4.43, 70, 36),
        ("letter-30", 4.76, 12.7, 69.85, 25.4),
        ("letter-10", 3.97, 12.7, 106.36, 50.8),
    ],
)
def test_the_grids_have_the_published_margins_and_pitches(name, left, top, across, down):
    layout = LABEL_LAYOUTS[name]
    assert layout.corner(0) == pytest.approx((left, top), abs=0.1)
    assert layout.corner(layout.columns + 1) == pytest.approx((left + across, top + down), abs=0.1)


def test_a_label_size_has_the_languages_decimal_mark():
    use_language(Language(decimal_mark=","))
    assert "63,5 × 38,1 mm" in LABEL_LAYOUTS["a4-21"].description


@pytest.mark.parametrize("kind", LabelKind)
def test_a_choice_of_materials_changes_no_label(kind):
    steel = [each for each in LabelContents(workshop(), kind) if each.material == "Steel"]
    assert steel
    assert list(LabelContents(workshop(), kind, materials={"Steel"})) == steel


def test_an_offcut_tells_its_lot_and_location_but_its_code_does_not(pdf):
    bar = Stock(6000 * MM, location="Rack 3", lot="H-4711")
    job = Job([Part("Leg", 900 * MM, 1)], [bar], Settings(min_offcut=500 * MM))
    write_labels(plan := checked(job, [(0, 1, [(0, 1)])]), pdf, title="", kind="offcuts")
    assert "Lot H-4711 · Location Rack 3" in page_texts(pdf)[0]
    assert scan(page_images(pdf)[0]) == [f"|5100 mm|||1/1|{plan_id(plan)}"]


@pytest.mark.parametrize("kind", [LabelKind.PIECES, LabelKind.STACKS])
def test_a_part_named_2_is_called_a_part_and_scans_as_ordered(kind):
    (label,) = LabelContents(one_part(Part("2", 256 * MM, 1), 1), kind)
    assert (label.name, label.code.split("|")[0]) == ("Part 2", "2")
