import csv
import json
from collections import Counter
from decimal import Decimal

import openpyxl
import pypdfium2
import pytest

from cutstack_gui.assets import example_order
from cutstack_gui.cli.arguments import build_parser
from cutstack_gui.cli.job_options import load_job, search_options
from cutstack_gui.draft.draft import Draft
from cutstack_gui.storage.job_file import SavedJob, save_job
from solver import Job, Part, Settings, Stock, Unit

INCH = Unit.IN.nanometres


def pieces_cut(plan):
    pieces = Counter()
    for step in plan["steps"]:
        for cut in step["cuts"]:
            pieces[cut["part"]] += cut["count"] * step["repeat"]
    return pieces


def pdf_text(path):
    with pypdfium2.PdfDocument(path) as pdf:
        return "\n".join(page.get_textpage().get_text_range() for page in pdf)


def test_json_is_alone_on_standard_output(solve):
    outcome = solve("--json", "-")
    assert (outcome.status, outcome.err) == (0, "")
    assert [(p["label"], p["length"]) for p in outcome.json["parts"]] == [
        ("Rail", Decimal("1180.5")),
        ("Stütze", 600),
    ]
    assert pieces_cut(outcome.json) == {0: 10, 1: 4}


def test_the_summary_gives_the_figures_of_the_plan(solve, tmp_path):
    outcome = solve("--json", "plan.json", "--max-stacks", 1, "--title", "Shed\x1b[2J")
    summary = json.loads((tmp_path / "plan.json").read_bytes())["summary"]
    lines = [" ".join(line.split()) for line in outcome.out.splitlines()]
    assert lines[0] == "Shed [2J"
    assert lines[1].startswith(f"Bars {summary['bars']} ")
    assert "Peak stacks 1 (room for 1)" in lines


def test_the_example_needs_no_options(cutstack):
    outcome = cutstack("solve", example_order(), "--iterations", 1, "--json", "-")
    assert outcome.status == 0
    assert len({step["material"] for step in outcome.json["steps"]}) == 3


def test_kerf_trims_and_knives_shape_the_bar(cutstack, order):
    order.write_text("Length,Quantity\n1,3\n", "utf-8")
    saw = ["--unit", "m", "--kerf", "4 mm", "--trim-start", 0.01, "--trim-end", "2cm"]
    words = ["--stock", 6, "--max-pieces", 1, "--iterations", 1, "--json", "-"]
    plan = cutstack("solve", order, *saw, *words).json
    assert plan["unit"] == "m"
    assert [(s["repeat"], s["rest"]) for s in plan["steps"]] == [(3, Decimal("4.966"))]


def test_limited_stock_leaves_pieces_uncut_with_status_3(cutstack, order):
    words = ["--stock", "1200x2@7.25", "--max-pieces", 1, "--iterations", 1, "--json", "-"]
    outcome = cutstack("solve", order, *words)
    assert outcome.status == 3
    assert outcome.json["summary"]["cost"] == Decimal("14.5")
    assert "NOT CUT: 8 of Rail" in outcome.err


def test_every_export_is_written(solve, tmp_path):
    files = ["--pdf", "s.pdf", "--labels", "l.pdf", "--xlsx", "w.xlsx", "--csv", "c.csv"]
    choices = ["--paper", "Letter", "--label-layout", "roll-89x36", "--title", "Carport"]
    assert solve(*files, *choices).status == 0
    assert "Carport" in pdf_text(tmp_path / "s.pdf")
    with pypdfium2.PdfDocument(tmp_path / "s.pdf") as sheets:
        assert sorted(map(round, sheets[0].get_size())) == [612, 792]
    with pypdfium2.PdfDocument(tmp_path / "l.pdf") as labels:
        assert len(labels) == 14
    workbook = openpyxl.load_workbook(tmp_path / "w.xlsx")
    assert any("Stütze" in row for sheet in workbook for row in sheet.values)
    with (tmp_path / "c.csv").open(encoding="utf-8-sig", newline="") as file:
        assert any("Stütze" in row for row in csv.reader(file))


@pytest.fixture
def saved(tmp_path):
    parts = (Part("A", 60 * INCH, 2), Part("B", 30 * INCH, 2))
    job = Job(parts, (Stock(96 * INCH),), Settings(unit=Unit.IN, kerf=INCH // 8, max_stacks=1))
    save_job(SavedJob(Draft.of(job)), tmp_path / "porch.cutstack")
    return tmp_path / "porch.cutstack"


def test_a_saved_job_keeps_its_unit_stock_and_settings(cutstack, saved):
    plan = cutstack("solve", saved, "--iterations", 1, "--json", "-").json
    assert (plan["unit"], plan["summary"]["peak_stacks"]) == ("in", 1)
    assert sorted(step["rest"] for step in plan["steps"]) == [Decimal("35.75"), Decimal("35.875")]


def test_options_overrule_a_saved_job(cutstack, saved):
    words = ["--stock", "15'", "--kerf", 0, "--max-stacks", "none", "--json", "-"]
    plan = cutstack("solve", saved, "--iterations", 5, *words).json
    assert [(step["stock_length"], step["rest"]) for step in plan["steps"]] == [(180, 0)]


def test_tradeoff_starts_at_one_stack_and_prints_one_plan(cutstack, order, tmp_path):
    words = ["--stock", 6000, "--iterations", 1, "--json", "front.json", "--pdf", "best.pdf"]
    outcome = cutstack("tradeoff", order, *words)
    plans = json.loads((tmp_path / "front.json").read_bytes())["plans"]
    assert plans[0]["summary"]["peak_stacks"] == 1
    assert all(pieces_cut(plan) == {0: 10, 1: 4} for plan in plans)
    assert len(outcome.out.splitlines()) == 1 + len(plans)
    assert outcome.out.count("best") == 1
    assert "Rail" in pdf_text(tmp_path / "best.pdf")


def test_a_seed_and_iterations_give_the_same_plan_with_no_clock_running(cutstack):
    words = ["solve", str(example_order()), "--seed", "7", "--iterations", "12", "--json", "-"]
    assert search_options(build_parser().parse_args(words))["time_limit"] is None
    assert cutstack(*words).out == cutstack(*words).out


def test_a_surplus_may_carry_its_percent_sign():
    options = build_parser().parse_args(["solve", str(example_order()), "--surplus", "10%"])
    assert load_job(options)[0].settings.surplus == 10


def test_the_example_knows_its_materials_heights_and_which_may_be_turned(cutstack):
    words = "--nest-mitres", "--kerf", 4, "--iterations", 3, "--json", "-"
    outcome = cutstack("solve", example_order(), *words)
    assert (outcome.status, "warning" in outcome.err) == (0, False)
    steps = outcome.json["steps"]
    turned = {s["material"] for s in steps if any(p["turn"] != "none" for p in s["pieces"])}
    assert turned == {"Frame 70 white", "Sash 76 white"}
