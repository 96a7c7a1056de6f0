import random
from dataclasses import replace
from fractions import Fraction

import openpyxl
import pytest

from cutstack_gui.reports import figures
from cutstack_gui.reports.exports.workbook import write_workbook
from cutstack_gui.reports.figures import offcuts_to_keep
from cutstack_gui.reports.mitre_phrases import rest_text
from cutstack_gui.reports.printed_settings import own_settings, settings_lines
from cutstack_gui.reports.remarks import piece_limit_remark
from cutstack_gui.reports.sheets import write_printout
from cutstack_gui.reports.uncut import uncut_reason
from solver import Job, Material, Part, Settings, Stock, Unit, solve
from tests.reports.plans import INCH, MM, checked, nested, one_part, workshop
from tests.reports.reading import page_texts

WEIGHED = Material("Ø10", weight=Fraction("0.617")), Material("Ø8", weight=Fraction("0.395"))


def rebar(*table, **saw):
    parts = [Part("A", 5000 * MM, 10, "Ø10"), Part("B", 2000 * MM, 6, "Ø8")]
    parts.append(Part("C", 3000 * MM, 1, "Ø8"))
    job = Job(parts, [Stock(3000 * MM), Stock(12_000 * MM)], Settings(**saw), material_table=table)
    return checked(job, [(1, 5, [(0, 2)]), (0, 1, [(2, 1)]), (1, 1, [(1, 6)])])


def outputs(plan, folder):
    """The text of page one, and the workbook."""
    write_printout(plan, folder / "plan.pdf", title="Job")
    write_workbook(plan, folder / "plan.xlsx", title="Job")
    return page_texts(folder / "plan.pdf")[0], openpyxl.load_workbook(folder / "plan.xlsx")


def test_the_shares_add_up_as_they_are_shown():
    dice = random.Random(0)
    for _ in range(300):
        saw = {"kerf": dice.choice([0, 3 * MM]), "min_offcut": dice.choice([None, 500 * MM])}
        plan = one_part(Part("A", dice.randrange(100, 1990) * MM, 3), 3, **saw)
        shares = figures.shares_of(plan)
        assert sum(Fraction(share.text.rstrip("%")) for share in shares) == 100
        for share in shares:
            assert 0 <= share.fraction == pytest.approx(share.length / (6000 * MM), abs=0.001)
            assert share.length or not share.fraction


def test_nested_pieces_longer_than_their_bar_yield_no_more_than_all_of_it():
    saw = Settings(kerf=2 * MM, height=100 * MM, nest_mitres=True)
    job = Job([Part("Slat", 500 * MM, 14, left=45, right=135)], [Stock(6000 * MM)], saw)
    plan = solve(job, iterations=5)
    assert plan.bars == 1
    assert [share.text for share in figures.shares_of(plan)] == ["93.3%", "0.0%", "6.7%"]


def test_the_sheets_and_the_workbook_give_the_same_figures(tmp_path):
    plan = workshop()
    page, book = outputs(plan, tmp_path)
    summary = {row[0]: row[1] for row in book["Summary"].values}
    parts, *rests = shares = figures.shares_of(plan)
    assert all(f"{summary[share.name]:.1%}" == share.text for share in shares)
    assert all(f"{share.name} {share.text}" in page for share in rests)
    assert f"140.00 Cost {parts.text} Yield" in page
    assert "Weight" not in page + str([list(sheet.values) for sheet in book])


def test_the_buying_list_is_sorted_and_weighed(tmp_path):
    page, book = outputs(rebar(*WEIGHED), tmp_path)
    assert "75 m Stock" in page
    assert "Weight 42.9 kg" in page
    assert "Ø8 12000 mm 1 12 m 4.74 kg Ø8 3000 mm 1 3 m 1.19 kg Ø10 12000 mm 5 60 m 37.0 kg" in page
    assert [(row[0], row[-1]) for row in book["Bars to buy"].values] == [
        ("Material", "Weight (kg)"),
        ("Ø8", 4.74),
        ("Ø8", 1.185),
        ("Ø10", 37.02),
    ]


def test_a_weight_that_leaves_materials_out_says_so(tmp_path):
    page, book = outputs(rebar(WEIGHED[0]), tmp_path)
    assert "Weight 37.0 kg + 1 material not weighed" in page
    assert ("Weight (kg)", 37.02, "+ 1 material not weighed") in book["Summary"].values


def test_an_inch_job_is_weighed_in_pounds():
    assert figures.weight_total(rebar(*WEIGHED, unit=Unit.IN)).text == "94.7 lb"


def test_the_printed_settings_have_ticks_in_words_and_mitres_only_where_there_are_some():
    assert dict(settings_lines(nested().job))["Nest mitres"] == "Yes"
    square = rebar(height=70 * MM, turn=True, nest_mitres=True).job
    assert settings_lines(square) == settings_lines(rebar().job)


def test_what_a_material_has_of_its_own_is_printed(tmp_path):
    own = Material("Ø10", height=10 * MM, kerf=0, clamp=80 * MM), Material("Unused", kerf=INCH)
    page, book = outputs(rebar(*own), tmp_path)
    assert "Ø10 Kerf: 0 mm · Clamp: 80 mm" in page
    assert ("Ø10", None, "Kerf: 0 mm · Clamp: 80 mm") in book["Summary"].values
    assert "Unused" not in page
    mitred = replace(nested().job, material_table=[Material("Alu 70", turn=False)])
    assert own_settings(mitred) == [("Alu 70", "Pieces may be turned: No")]


def test_the_workbook_has_each_piece_as_it_lies(tmp_path):
    plan = nested()
    headings, *rows = outputs(plan, tmp_path)[1]["Steps"].values
    first = [dict(zip(headings, row, strict=True)) for row in rows if row[0] == 1]
    lying = [(p.left, p.right, p.start / MM) for p in plan.layout(plan.steps[0])]
    assert [(r["Left angle"], r["Right angle"], r["From (mm)"]) for r in first] == lying
    assert [r["Turned"] for r in first] == [None, "Upside down"] * 2 + ["End for end", None]
    assert [r["Shares a cut"] for r in first[:2]] == [None, "Yes"]
    assert sum(row[7] for row in rows) == sum(plan.pieces)


@pytest.mark.parametrize(
    ("length", "right", "turn", "cause", "longest"),
    [
        (5995, 90, False, "Too long for every bar", "5886 mm"),
        (5900, 90, False, "the clamp needs 100 mm", "5886 mm"),
        (5884, 30, False, "the mitre's wider cut", "5882 mm"),
        (5887, 30, True, "the clamp needs 100 mm", "5886 mm"),
    ],
)
def test_too_long_names_its_cause_by_the_materials_own_settings(
    length, right, turn, cause, longest
):
    own = Material("Alu", turn=turn, kerf=4 * MM, trim_start=10 * MM, clamp=100 * MM)
    part = Part("Rail", length * MM, 1, "Alu", right=right)
    job = Job([part], [Stock(6000 * MM)], material_table=[own])
    plan = solve(job, iterations=1)
    reason = uncut_reason(plan, plan.uncut[0])
    assert cause in reason
    assert reason.endswith(f"At most {longest} fits.")
    fitting = replace(part, length=int(longest.removesuffix(" mm")) * MM)
    assert not solve(replace(job, parts=[fitting]), iterations=1).uncut


@pytest.mark.parametrize(
    ("length", "quantity", "limit", "bars"),
    [(27, 56, 8, 7), (1400, 56, 8, 0), (27, 8, 8, 0), (27, 56, 9, 0), (27, 56, None, 0)],
)
def test_the_limit_on_pieces_is_blamed_only_where_it_costs_bars(length, quantity, limit, bars):
    plan = one_part(Part("Ring", length * MM, quantity), 8, 12_000 * MM, max_pieces=limit)
    remark = f"“Pieces per bar” is set to 8, which leaves {bars} bars part empty."
    assert piece_limit_remark(plan) == (remark if bars else "")


def test_a_rest_beside_a_metric_kerf_is_told_as_a_tape_shows_it():
    inch = Unit.IN.nanometres
    settings = Settings(unit=Unit.IN, kerf=3 * 10**6, min_offcut=20 * inch)
    plan = solve(Job([Part("Rail", 40 * inch, 1)], [Stock(96 * inch)], settings), iterations=1)
    assert rest_text(plan, plan.steps[0]) == '55 7/8"'
    assert offcuts_to_keep(plan) == {("", 55 * inch + 7 * inch // 8): 1}
