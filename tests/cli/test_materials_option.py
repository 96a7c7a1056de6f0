from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Unread
from cutstack_gui.draft.rows import Table
from cutstack_gui.storage.job_file import SavedJob, save_job
from cutstack_gui.storage.shop_materials import ShopMaterials
from solver import Job, Material, Part, Settings, Stock
from tests.rows import material_row

MM = 10**6
BEAMS = "Part,Length,Quantity,Material\nA,1995,3,beam"
MITRES = "Part,Length,Quantity,Material,Left angle,Right angle\nA,900,2,Oak,45,90\n"


@pytest.fixture
def plan(cutstack):
    def plan(order, materials, *words):
        Path("order.csv").write_text(order, "utf-8")
        Path("table.csv").write_text(materials, "utf-8")
        table = ["--materials", "table.csv"] * bool(materials)
        return cutstack("solve", "order.csv", "--iterations", 1, "--json", "-", *table, *words)

    return plan


def test_a_material_has_its_own_kerf_and_bars(plan):
    table = "Material,Kerf,Bar lengths,Price per m\nBeam,10,6000,2"
    own = plan(BEAMS, table, "--kerf", 3)
    assert (own.json["summary"]["bars"], own.json["summary"]["cost"], own.err) == (2, 24, "")
    assert plan(BEAMS, table, "--stock", 7000).json["steps"][0]["stock_length"] == 7000


def test_the_shops_table_is_not_read(plan):
    ShopMaterials().save([], [material_row("beam", kerf=10 * MM)])
    assert plan(BEAMS, "", "--stock", 6000).json["summary"]["bars"] == 1


def test_a_near_miss_is_a_warning_and_with_strict_a_refusal(plan):
    words = BEAMS, "Material,Kerf\nBeams,10", "--stock", 6000
    assert "has “Beams”, but not “beam”" in plan(*words).err
    assert (plan(*words).status, plan(*words, "--strict").status) == (0, 2)


@pytest.mark.parametrize(
    ("line", "table", "words", "message"),
    [
        ("B,100,1,Oak,45,45", "", ["--height", 60], "order.csv, row 3 (B): At a height of 60 mm"),
        (
            "B,100,1,Oak,45,45",
            "Material,Height\nOak,60",
            [],
            "angles need a length of at least 120",
        ),
        ("B,900,1,Oak,3,90", "", [], "Cell E3: Where square is 90, an angle must be from 10"),
        ("", "", ["--height", 0], "--height 0: A height must be more than 0"),
        ("", "", ["--clamp", 6000], "--clamp: A clamp of 6000 mm leaves nothing"),
        ("", "Material,Clamp\nOak,6000", [], "Materials, “Oak”: A clamp of 6000 mm"),
        (
            "",
            "Material,Price per kg\nOak,3",
            [],
            "“Oak”: A price per kg needs the material's weight",
        ),
        ("", "Material,Turn\nOak,nah", [], "table.csv: Cell B2"),
    ],
)
def test_what_is_impossible_is_refused_with_its_place(plan, line, table, words, message):
    outcome = plan(MITRES + line, table, "--stock", 6000, *words)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


def test_nesting_without_a_height_is_said(plan):
    words = "--stock", 6000, "--nest-mitres"
    assert "The mitres of Oak are not nested" in plan(MITRES, "", *words).err
    assert plan(MITRES, "Material,Height\nOak,40", *words).err == ""


def test_an_absurd_kerf_is_questioned(plan):
    order = "Length,Quantity\n3,2"
    assert "--kerf: 1 1/2" in plan(order, "", "--unit", "ft", "--stock", 20, "--kerf", "1/8").err


def test_a_saved_job_keeps_its_table_unless_the_option_overrules_it(cutstack):
    parts, table = [Part("A", 1995 * MM, 3, "Beam")], [Material("Beam", kerf=10 * MM)]
    job = Job(parts, [Stock(6000 * MM)], material_table=table)
    save_job(SavedJob(Draft.of(job)), Path("job.cutstack"))
    Path("table.csv").write_text("Material,Kerf\nBEAM,3")

    def bars(*words):
        outcome = cutstack("solve", "job.cutstack", "--iterations", 1, "--json", "-", *words)
        return outcome.json["summary"]["bars"]

    assert (bars(), bars("--stock", 6000), bars("--materials", "table.csv")) == (2, 2, 1)


def test_a_price_list_leaves_a_saved_jobs_kerf_and_uses_its_weight(cutstack):
    row = material_row("Beam", kerf=10 * MM, weight=Fraction(2))
    draft = Draft.of(Job([Part("A", 1995 * MM, 3, "Beam")], []))
    save_job(SavedJob(draft.with_rows(Table.MATERIALS, [row])), Path("job.cutstack"))
    Path("prices.csv").write_text("Material,Bar length,Price per kg\nBeam,6000,3")
    words = "--materials", "prices.csv", "--iterations", 1, "--json", "-"
    summary = cutstack("solve", "job.cutstack", *words).json["summary"]
    assert (summary["bars"], summary["cost"]) == (2, 72)


def test_a_name_that_fits_two_rows_takes_neither(plan):
    order = BEAMS + "\nB,100,1,BEAM"
    outcome = plan(order, "Material,Kerf\nBEAM,10\nBeam,12", "--stock", 6000)
    assert "“beam”, which gets the saw's settings" in outcome.err
    assert outcome.json["summary"]["bars"] == 2


@pytest.mark.parametrize(
    ("saw", "own", "message", "mend"),
    [
        ({"height": 60 * MM}, {}, "Parts, row 1: At a height of 60 mm", ["--height", 40]),
        ({"height": 60 * MM}, {}, "Parts, row 1: At a height", ["--materials", "table.csv"]),
        ({}, {"height": 60 * MM}, "Parts, row 1: At a height", ["--materials", "table.csv"]),
        ({"clamp": 900 * MM}, {}, "job.cutstack: Clamp: A clamp of 900 mm", ["--clamp", 90]),
        ({}, {"clamp": 900 * MM}, "Materials, “Oak”: A clamp of", ["--stock", 6000]),
    ],
)
def test_options_can_mend_what_is_impossible_in_a_saved_job(cutstack, saw, own, message, mend):
    draft = Draft.of(Job([Part("A", 100 * MM, 3, "Oak", left=45, right=45)], [Stock(800 * MM)]))
    draft = replace(draft, settings=Settings(**saw), material_table=(material_row("Oak", **own),))
    save_job(SavedJob(draft), Path("job.cutstack"))
    Path("table.csv").write_text("Material,Height\nOak,40")
    words = "solve", "job.cutstack", "--iterations", 1
    refused = cutstack(*words)
    assert (refused.status, message in refused.err) == (2, True)
    assert cutstack(*words, *mend).status == 0


def test_a_mistyped_cell_in_a_saved_jobs_table_is_refused(cutstack):
    draft = Draft.of(Job([Part("A", 100 * MM, 3, "Oak")], [Stock(800 * MM)]))
    rows = [material_row("Oak", kerf=Unread("thin"))]
    save_job(SavedJob(draft.with_rows(Table.MATERIALS, rows)), Path("job.cutstack"))
    assert "Materials, row 1, Kerf: “thin”" in cutstack("solve", "job.cutstack").err
