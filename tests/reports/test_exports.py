import csv
import zipfile
from collections import Counter

import openpyxl
import pytest

from cutstack_gui.files import FileError
from cutstack_gui.i18n import Language, use_language
from cutstack_gui.reports.exports.saw_csv import write_saw_csv
from cutstack_gui.reports.exports.workbook import write_workbook
from cutstack_gui.reports.plan_id import plan_id
from solver import Part
from tests.reports.plans import MM, inch_job, nothing_fits, one_part, replanned, workshop

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1+1"]


def workbook_of(plan, folder, title="Miller house"):
    write_workbook(plan, folder / "plan.xlsx", title=title)
    return openpyxl.load_workbook(folder / "plan.xlsx")


def csv_of(plan, folder):
    write_saw_csv(plan, folder / "saw.csv")
    with (folder / "saw.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_the_workbook_has_real_numbers(tmp_path):
    plan = workshop()
    book = workbook_of(plan, tmp_path)
    assert book.sheetnames == [
        "Summary",
        "Steps",
        "Parts",
        "Bars to buy",
        "Offcuts to keep",
        "Complete",
    ]
    summary = {row[0]: row[1] for row in book["Summary"].values}
    expected = {"Plan": plan_id(plan), "Bars": 9, "Cost": 140, "Pieces not cut": 2}
    assert expected.items() <= summary.items()
    assert summary["Yield"] == round(43967 / 53000, 3)
    _, *steps = book["Steps"].values
    assert steps[3] == (2, "Oak", 6000, 4, "Rail", 1180.5, 5, 20, "B", "W-17", 10, 5924.5, 67.5)
    assert sum(row[3] or 0 for row in steps) == plan.bars
    assert sum(row[7] for row in steps) == sum(plan.pieces)
    assert list(book["Parts"].values)[5][:9] == ("Beam", 7000, 2, "Steel", None, 0, 0, 2, None)
    assert list(book["Bars to buy"].values)[1:] == [
        ("Oak", 6000, 8, None, 48000, 100),
        ("Steel", 5000, 1, None, 5000, 40),
    ]
    assert (book["Steps"].freeze_panes, book["Steps"].auto_filter.ref) == ("A2", "A1:M7")


def test_the_workbook_of_inch_replanned_and_empty_plans(tmp_path):
    parts = workbook_of(inch_job(), tmp_path)["Parts"]
    assert [cell.value for cell in parts["B"]] == ["Length (in)", 47.75, 1 / 64]
    assert list(workbook_of(replanned(), tmp_path)["Parts"].values)[1][5:9] == (10, 14, 0, "C")
    assert workbook_of(nothing_fits(), tmp_path)["Steps"].max_row == 1


@pytest.mark.parametrize("text", [*FORMULAS, "#N/A", "007", "bell\x07"])
def test_text_in_the_workbook_stays_text(tmp_path, text):
    book = workbook_of(one_part(Part(text, 900 * MM, 1, text, text), 1), tmp_path, title=text)
    for cell in (book["Summary"]["A1"], book["Steps"]["E2"], book["Parts"]["E2"]):
        assert (cell.data_type, cell.value) == ("s", text.strip("\t\x07"))
    with zipfile.ZipFile(tmp_path / "plan.xlsx") as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


def test_the_csv_is_in_cutting_order(tmp_path):
    plan = workshop()
    rows = csv_of(plan, tmp_path)
    assert ",".join(rows[4].values()) == "1,2,Oak,6000,Rail,1180.5,1,W-17,B,4216,5396.5,mm"
    assert [row["label"] for row in rows[:9]] == ["Stile", "Rail", "Spacer"] * 3
    assert list(dict.fromkeys(int(row["bar"]) for row in rows)) == list(range(1, 10))
    cut = Counter()
    for row in rows:
        cut[row["label"]] += int(row["quantity"])
    assert cut == {part.label: part.quantity for part in plan.job.parts[:4]}


def test_the_csv_is_the_same_in_every_language(tmp_path):
    english = csv_of(inch_job(), tmp_path)
    use_language(Language(lambda text, n: "übersetzt", ",", "."))
    assert csv_of(inch_job(), tmp_path) == english
    assert english[0]["length"] == "47.75"


@pytest.mark.parametrize(
    ("text", "written"),
    [*((f, f"'{f.strip()}") for f in FORMULAS), ("a;=1", "a;'=1"), ('Ø 2", A-1', 'Ø 2", A-1')],
)
def test_text_in_the_csv_is_never_a_formula(tmp_path, text, written):
    (row,) = csv_of(one_part(Part(text, 900 * MM, 1, text, text), 1), tmp_path)
    assert row["label"] == row["material"] == row["order"] == written


@pytest.mark.parametrize(
    "write", [write_saw_csv, lambda *given, **more: write_workbook(*given, title="", **more)]
)
def test_progress_cancelling_and_a_missing_folder(tmp_path, write):
    def cancel(done, total):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write(workshop(), tmp_path / "out", progress=cancel)
    assert not list(tmp_path.iterdir())
    with pytest.raises(FileError, match="folder does not exist"):
        write(workshop(), tmp_path / "gone" / "out")
    seen = []
    write(workshop(), tmp_path / "out", progress=lambda done, total: seen.append((done, total)))
    assert seen == [(done, len(seen)) for done in range(1, len(seen) + 1)] != []
