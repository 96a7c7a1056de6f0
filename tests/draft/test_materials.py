from dataclasses import replace
from fractions import Fraction

import pytest

from cutstack_gui.cutting import Progress, carry_over, job_to_plan
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Unread
from cutstack_gui.draft.known_materials import after_edit, for_new_order, with_material_rows
from cutstack_gui.draft.material_schema import MATERIAL
from cutstack_gui.draft.materials import rows_for, usual_stock
from cutstack_gui.draft.rows import Table
from cutstack_gui.reports.plan_id import plan_id
from solver import Cut, Job, JobError, Material, Part, Plan, Settings, Step, Stock, Turn, Unit
from tests.rows import material_row

MM = 10**6
OAK = material_row("Oak", kerf=5 * MM, bars=(4000 * MM,), price=Fraction(20))
OAK_BARS = Stock(4000 * MM, cost=Fraction(20), material="Oak")


def draft_of(*materials, stock=(), table=(), **settings):
    parts = Table.PARTS.rows_of(Part("", 900 * MM, 2, name) for name in materials)
    return Draft(parts, Table.STOCK.rows_of(stock), Settings(**settings), material_table=table)


def test_names_match_whatever_their_case_and_spacing_unless_two_fit():
    rows = [material_row(name) for name in ("RHS 40x40", "Oak", "OAK", "L 1 1/2")]
    found = rows_for(["rhs40 x 40", "OAK", "oak", "L 11/2"], rows)
    assert found == {"rhs40 x 40": rows[0], "OAK": rows[2]}


def test_each_spelling_reaches_the_solver():
    job = draft_of("oak", "O AK", "Ash", table=(OAK,), kerf=3 * MM).job()
    assert [job.settings_for(name).kerf // MM for name in job.materials] == [5, 5, 3]
    assert Draft.of(job).job() == job


def test_only_what_the_solver_sees_makes_another_job():
    draft = draft_of("oak", table=(OAK,))
    repriced = OAK._replace(price=Fraction(21)), material_row("Elm", kerf=MM)
    assert draft.same_job(replace(draft, material_table=repriced))
    assert draft.same_job(Draft.of(draft.job()))
    assert not draft.same_job(replace(draft, material_table=(OAK._replace(kerf=0),)))


@pytest.mark.parametrize(
    ("per", "costs"),
    [
        (None, ["3", "6"]),
        ("m", ["18", "36"]),
        ("ft", ["59.06", "118.11"]),
        ("kg", ["45", "90"]),
        ("t", ["0.045", "0.09"]),
        ("lb", ["99.21", "198.42"]),
    ],
)
def test_a_price_is_worked_out_for_each_bar(per, costs):
    bars = 6000 * MM, 12000 * MM
    row = material_row("Tube", bars=bars, price=Fraction(3), per=per, weight=Fraction(5, 2))
    assert [line.cost for line in usual_stock("Tube", row)] == list(map(Fraction, costs))


def test_a_weight_is_typed_in_the_jobs_system_or_with_its_unit():
    weight = MATERIAL["weight"]
    assert weight.read("1.578", Unit.MM) == weight.read("1,578 kg/m", Unit.IN) == Fraction("1.578")
    assert weight.show(weight.read("2.3", Unit.FT), Unit.MM) == "3.42278"
    assert [weight.read(text, Unit.MM) for text in ("0", "5 kg")] == [Unread("0"), Unread("5 kg")]


@pytest.mark.parametrize(
    ("stock", "comes"),
    [
        ([], True),
        ([Stock(900 * MM, 1, material="Oak", offcut=True)], True),
        ([Stock(6000 * MM, 4, material="Oak")], False),
        ([Stock(6000 * MM, 4)], False),
    ],
)
def test_a_known_material_brings_its_bars_but_replaces_none(stock, comes):
    after = after_edit(draft_of("", stock=stock), draft_of("Oak", stock=stock), lambda: [OAK])
    assert after.material_table == (OAK,)
    assert after.job().stock == (*stock, *[OAK_BARS] * comes)


def test_it_takes_them_along_when_it_goes_unless_they_were_edited():
    def renamed(draft):
        return after_edit(draft, replace(draft, parts=draft_of("Ash").parts), lambda: [OAK])

    assert renamed(draft_of("Oak", stock=[OAK_BARS], table=(OAK,))) == draft_of("Ash")
    counted, own = [replace(OAK_BARS, count=7)], (OAK._replace(kerf=MM),)
    assert renamed(draft_of("Oak", stock=counted, table=own)) == draft_of(
        "Ash", stock=counted, table=own
    )


def test_its_bars_replace_the_last_jobs_but_not_the_orders():
    draft = draft_of("Oak", stock=[Stock(6000 * MM)])
    assert for_new_order(draft, [OAK], has_stock=False).job().stock == (OAK_BARS,)
    assert for_new_order(draft, [OAK], has_stock=True).stock == draft.stock
    assert for_new_order(draft, [], has_stock=False) == draft


def test_its_bars_follow_its_price():
    draft = draft_of("Oak", stock=[OAK_BARS], table=(OAK,))
    dearer = with_material_rows(draft, [OAK._replace(price=Fraction(25))])
    assert dearer.job().stock == (replace(OAK_BARS, cost=25),)


@pytest.mark.parametrize(("left", "right"), [(45, 45), (45, 135), (10, 10), (22.5, 90), (90, 100)])
def test_crossing_ends_are_a_mistake_exactly_where_the_solver_refuses(left, right):
    part = Part("", 1, 1, "oak", left=left, right=right)
    least = part.least_length(60 * MM)

    def draft(length):
        rows = Table.PARTS.blank, *Table.PARTS.rows_of([replace(part, length=length)])
        return Draft(rows, material_table=(material_row("Oak", height=60 * MM),))

    assert not any(draft(least).mistakes())
    assert draft(least).job().parts[0].length == least
    (mistake,) = draft(least - 1).mistakes()
    assert str(mistake).startswith("Parts, row 2, Length: At a height of 60 mm, these angles need")
    with pytest.raises(JobError):
        draft(least - 1).job()


def test_other_impossible_values_name_their_cell():
    def said(**given):
        return [str(m) for m in draft_of("Oak", stock=[Stock(600 * MM)], **given).mistakes()]

    cause = "A clamp of 600 mm leaves nothing to cut from the longest bar, which is 600 mm."
    assert said(clamp=600 * MM) == [f"Clamp: {cause}"]
    assert said(clamp=600 * MM, table=(material_row("Oak", clamp=0),)) == []
    assert said(table=(material_row("oak", clamp=600 * MM),)) == [
        f"Materials, row 1, Clamp: {cause}"
    ]
    assert said(table=(OAK, OAK, material_row("", kerf=MM), OAK._replace(name="a", per="kg"))) == [
        "Materials, row 3, Material: This must be filled in.",
        "Materials, row 2, Material: This material is in row 1 already.",
        "Materials, row 4, Weight: A price per kg needs the material's weight.",
    ]


def plan_with(*table, turns=()):
    parts = [Part("A", 1000 * MM, 4, "Oak"), Part("B", 500 * MM, 2, "Oak")]
    job = Job(parts, [Stock(4000 * MM)], Settings(kerf=3 * MM), material_table=table)
    return Plan(job, (Step("Oak", 0, 2, (Cut(0, 1), Cut(1, 1), Cut(0, 1)), turns),))


def test_the_plans_id_changes_only_with_what_happens_at_the_saw():
    same = [Material("Oak", kerf=3 * MM, weight=Fraction(2)), Material("Ash", kerf=MM)]
    assert plan_id(plan_with(*same, turns=(Turn.NONE,) * 3)) == plan_id(plan_with())
    names = "height", "kerf", "trim_start", "trim_end", "min_offcut"
    plans = [plan_with(Material("Oak", **{name: 7 * MM})) for name in names]
    plans += [plan_with(turns=(Turn.NONE, turn, Turn.NONE)) for turn in Turn]
    assert len(set(map(plan_id, plans))) == len(plans)


def test_replanning_keeps_the_table_and_counts_a_part_that_recurs_on_a_bar():
    plan = plan_with(Material("Oak", kerf=10 * MM, min_offcut=1000 * MM))
    rest = job_to_plan(plan.job, plan, Progress(1))
    assert (rest.material_table, rest.underway.made) == (plan.job.material_table, (2, 1))
    assert rest.stock[-1].length == 1470 * MM
    assert [s.pieces for s in carry_over(plan, Progress(1)).earlier.on_floor] == [2, 1]
