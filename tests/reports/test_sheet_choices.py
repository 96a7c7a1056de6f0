import random
import re
from dataclasses import replace
from fractions import Fraction

import openpyxl
import pytest
from PIL import ImageOps

from cutstack_gui.cutting import amended
from cutstack_gui.cutting.printed_sheets import SheetLayout
from cutstack_gui.i18n import Language, use_language
from cutstack_gui.reports.exports.workbook import write_workbook
from cutstack_gui.reports.order_shares import order_shares
from cutstack_gui.reports.sections import Section
from cutstack_gui.reports.sheets import write_printout
from solver import Job, Material, Part, Settings, StackBy, Stock, solve
from tests.reports import plans
from tests.reports.plans import MM, checked, workshop
from tests.reports.reading import page_images, page_texts

COMPACT = SheetLayout.COMPACT
layouts = pytest.mark.parametrize("layout", SheetLayout)


@pytest.fixture
def printed(tmp_path):
    def pages(plan, **options):
        write_printout(plan, tmp_path / "sheets.pdf", title="Job", **options)
        return page_texts(tmp_path / "sheets.pdf")

    return pages


def steel_list(**saw):
    """67 numbered lines in 32 sections, most of which need less than a bar."""
    chance = random.Random(1)
    parts = [
        Part(str(1001 + at), chance.randint(100, 2500) * MM, chance.randint(1, 4), material)
        for at in range(67)
        for material in [f"PL10*{100 + at % 32} S235JR"]
    ]
    settings = Settings(kerf=3 * MM, trim_start=10 * MM, **saw)
    return solve(Job(parts, [Stock(12000 * MM)], settings), iterations=1)


def shared_stack():
    """One customer's stack gets oak, then steel, then oak again, and another's only steel."""
    parts = [
        Part("Rail", 900 * MM, 4, "Oak", "W-1"),
        Part("Bolt", 100 * MM, 3, "Steel", "W-1"),
        Part("Post", 800 * MM, 2, "Oak", "W-1"),
        Part("Pin", 50 * MM, 5, "Steel", "W-2"),
    ]
    job = Job(parts, [Stock(6000 * MM, cost=Fraction(10))], Settings(stack_by=StackBy.ORDER))
    return checked(job, [(0, 1, [(0, 4)]), (0, 1, [(1, 3), (3, 5)]), (0, 1, [(2, 2)])])


@pytest.mark.parametrize("max_stacks", [None, 1, 4])
def test_a_long_steel_list_takes_five_compact_pages_at_most(printed, max_stacks):
    plan = steel_list(max_stacks=max_stacks)
    for paper in ("A4", "Letter"):
        pages = printed(plan, layout=COMPACT, paper=paper)
        assert len(pages) <= 5
        assert all("Start a stack" in page and "Trim 10 mm first" in page for page in pages)
        assert len(re.findall(r"mm Part 10\d\d Count \d, clear [A-Z]", " ".join(pages))) == 67


def test_a_compact_step(printed):
    (page,) = printed(workshop(), layout=COMPACT)
    for text in (
        "NOT CUT: 2 pieces",
        "1 3 bars of 6000 mm · Oak 1 2 3",
        "A 2 × 2100 mm Stile · Order W-17 Count 6, clear A",
        "B 1 × 1180.5 mm Rail · Order W-17 Count 24, clear B Keep 1 offcut of 4801.5 mm",
        plans.LONG_LABEL,
    ):
        assert text in page


def test_compact_sheets_of_inches_mitres_and_a_job_under_way(printed):
    assert 'A 2 × 47 3/4" Header Count 4, clear A' in printed(plans.inch_job(), layout=COMPACT)[0]
    (page,) = printed(plans.nested(), layout=COMPACT)
    assert re.search(r"2 × 996 mm 135° / 135° No. 2 ?, 4 ?Rail", page)
    assert "One cut for two pieces" in page
    (page,) = printed(plans.frames(), layout=COMPACT, details=["Floor"])
    assert "Head · Order W-17 · Priority 1 · Due 4 Mar 2031 · Floor: 2nd" in page
    (page,) = printed(plans.replanned(), layout=COMPACT)
    assert "First clear A: Stile" in page
    assert "Keep the stack at C: Rail, 10 of 24 already there" in page


def test_nothing_leaves_the_margins_of_compact_sheets_and_lists(tmp_path):
    use_language(Language(lambda text, n: text + " " + "w" * min(20, len(text) // 2)))
    parts = [Part("W" * 900, 987_654_321 + i, 10**6, "M" * 300, "O " * 200) for i in range(3)]
    stock = Stock(10**10, cost=Fraction(10**6), location="L" * 200, lot="9" * 200)
    wide = checked(Job(parts, [stock]), [(0, 10**6, [(0, 1), (1, 1), (2, 1)])])
    for plan in (wide, plans.nested(), plans.chain(1, places=110)):
        only = frozenset(plan.job.materials)
        choices = {"layout": COMPACT, "sections": list(Section), "materials": only}
        write_printout(plan, tmp_path / "wide.pdf", title="T" * 400, **choices)
        for image in page_images(tmp_path / "wide.pdf", dpi=50.8):
            left, top, right, bottom = (edge / 2 for edge in ImageOps.invert(image).getbbox())
            assert (left >= 13, top >= 12, right <= 197, bottom <= 288) == (True,) * 4


@layouts
def test_chosen_materials_keep_their_step_numbers_and_have_their_own_totals(printed, layout):
    text = " ".join(printed(workshop(), layout=layout, materials=frozenset({"Steel"})))
    assert re.findall(r"(\d+) \d bars? of", text) == ["4"]
    for expected in ("Only Steel", "Steel 5000 mm 1 5 m 40.00", "NOT CUT: 2", "58.0%"):
        assert expected in text
    assert not re.search("Oak|Rail|140.00|lowest cost", text)
    assert "NOT CUT" not in printed(workshop(), layout=layout, materials=frozenset({"Oak"}))[0]


@layouts
def test_a_stack_that_other_materials_share_is_neither_started_nor_cleared(printed, layout):
    text = " ".join(printed(shared_stack(), layout=layout, materials=frozenset({"Steel"})))
    assert "Add to the stack at A: Order W-1, started with another material" in text
    assert "Leave the stack at A: another material follows" in text
    assert re.findall(r"(?i)count (\d+)", text) == ["5"]
    text = " ".join(printed(shared_stack(), layout=layout, materials=frozenset({"Oak"})))
    assert "Steps of other materials come before this one." in text
    assert re.findall(r"(?i)count (\d+)", text) == ["9"]


@layouts
def test_each_material_can_start_on_a_new_page(printed, layout):
    pages = printed(shared_stack(), layout=layout, page_per_material=True)
    steps = [re.findall(r"1 bar of 6000 mm · (\w+)", page) for page in pages]
    assert steps == [[], ["Oak"], ["Steel"], ["Oak"]]


@layouts
def test_the_sawyers_copy_can_go_without_costs(printed, layout):
    plan = workshop()
    saw = replace(plan.job.settings, setup_cost=Fraction(7))
    plan = replace(plan, job=replace(plan.job, settings=saw))
    assert "140.00" in printed(plan, layout=layout)[0]
    assert not re.search(r"(?i)cost|\d\.00", " ".join(printed(plan, layout=layout, costs=False)))


@layouts
def test_the_fetch_list_and_the_steps_tell_location_and_lot(printed, layout):
    stock = [Stock(6000 * MM, 1, location="Bay 2", lot="H71"), Stock(6000 * MM, lot="H88")]
    plan = checked(Job([Part("Leg", 4000 * MM, 3)], stock), [(0, 1, [(0, 1)]), (1, 2, [(0, 1)])])
    text = " ".join(printed(plan, layout=layout))
    assert "Bay 2 H71 6000 mm 1 Unnamed material H88 6000 mm 2" in text
    assert "Location Bay 2 · Lot H71" in text
    assert not re.search("Location|Lot", printed(workshop(), layout=layout)[0])


@layouts
def test_steps_keep_their_numbers_and_the_count_of_bars_carries_on(printed, tmp_path, layout):
    plan = workshop()
    first, *others = plan.steps
    steps = [amended(first, number="12", bars_before=2)]
    steps += [amended(s, number=n) for s, n in zip(others, ("13", "13a", "14"), strict=True)]
    plan = replace(plan, steps=tuple(steps))
    text = " ".join(printed(plan, layout=layout))
    assert re.findall(r"(\w+) \d (?:more )?bars? of", text) == ["12", "13", "13a", "14"]
    for expected in ("3 more bars", "2 of 5 already cut", " 3 4 5 ", "complete after step 13a"):
        assert expected in text
    write_workbook(plan, tmp_path / "plan.xlsx", title="")
    book = openpyxl.load_workbook(tmp_path / "plan.xlsx")
    assert [row[0] for row in book["Steps"].values][1:] == [12, 12, 12, 13, "13a", 14]
    assert [row[-1] for row in book["Steps"].values][:3] == ["Bars cut earlier", 2, None]
    assert [row[1] for row in book["Complete"].values][1:] == ["13a", 12]


def office_plan():
    parts = [
        Part("Rail", 1000 * MM, 3, "Oak", "W-10"),
        Part("2", 500 * MM, 2, "Oak", "W-9"),
        Part("Pin", 950 * MM, 1, "Steel"),
    ]
    stock = [Stock(5000 * MM, cost=Fraction(50)), Stock(1000 * MM, 4, Fraction(7), "Steel")]
    weights = (Material("Oak", weight=Fraction(2)),)
    job = Job(parts, stock, Settings(min_offcut=900 * MM), material_table=weights)
    return checked(job, [(0, 1, [(0, 3), (1, 2)]), (1, 1, [(2, 1)])])


def test_the_lists_have_pages_of_their_own_and_can_be_printed_alone(printed):
    buying, orders = printed(office_plan(), sections=[Section.BUYING, Section.ORDERS], costs=False)
    assert re.search("Bars to buy .* Oak 5000 mm 1 5 m 10.0 kg 50.00 Total .* Bars on hand", buying)
    assert "Steel 1000 mm 1 1 m – 7.00" in buying.partition("Bars on hand")[2]
    for text in (
        "Order W-9 2 1 m 2.00 kg 10.00 17.6% Order W-10 3 3 m 6.00 kg 30.00 52.6%",
        "Parts with no order 1 0.95 m – 7.00 12.3% Offcuts to keep 10.00 17.5%",
        "Total 6 4.95 m over 8.00 kg 57.00 100.0%",
        "Scrap is shared",
        "Part 2 Oak 500 mm 2 2.00 kg 10.00",
        "List by order · Page 1 of 1",
    ):
        assert text in orders
    *cutting, last = printed(office_plan(), sections=[Section.CUTTING, Section.BUYING])
    assert (last, f"of {len(cutting)}" in cutting[-1]) == (buying, True)


def test_the_lists_say_what_they_leave_out(printed):
    for plan in (workshop(), plans.nothing_fits()):
        for page in printed(plan, sections=[Section.BUYING, Section.ORDERS]):
            assert "This leaves out 2 pieces that are not cut." in page


@pytest.mark.parametrize("seed", range(20))
def test_shares_add_up_exactly(seed):
    chance = random.Random(seed)
    parts = [
        Part("", chance.randint(90, 900) * MM, 3, chance.choice("AB"), chance.choice(["", *"xyz"]))
        for _ in range(9)
    ]
    stock = [Stock(3000 * MM, cost=Fraction(chance.randint(1, 99_999), 997))]
    job = Job(parts, stock, Settings(kerf=MM, min_offcut=chance.choice([None, 999 * MM])))
    plan = checked(job, [(0, 1, [(at, 3)]) for at in range(9)])
    shares = order_shares(plan)
    assert sum(share.cents for share in shares) == round(100 * plan.cost)
    assert sum(share.tenths for share in shares) == 1000
    assert all(sum(p.cents for p in share.parts) == share.cents for share in shares if share.parts)


def test_a_mitred_piece_weighs_less_by_its_corners():
    frame = Part("Head", 1000 * MM, 1, "Alu", left=45, right=45)
    alu = Material("Alu", height=100 * MM, weight=Fraction(2))
    ((_, (head,), *_),) = order_shares(plans.laid([frame], [0], materials=(alu,)))
    assert float(head.weight) == pytest.approx(1.8)
