import json

import openpyxl
import pytest

from tests.reports.reading import page_texts

ORDER = """Part,Length,Quantity,Priority
Now,600,2,1
Soon,550,2,2
Late,600,2,3
Filler,400,4,
Other,450,2,
"""


@pytest.fixture
def run(cutstack, tmp_path):
    (tmp_path / "urgent.csv").write_text(ORDER)
    options = "--stock", 1000, "--max-stacks", 2, "--iterations", 30
    return lambda command, *words: cutstack(command, "urgent.csv", *options, *words)


def lines_of(outcome):
    assert outcome.status == 0
    return [" ".join(line.split()) for line in outcome.out.splitlines()]


def test_the_summary_keeps_the_rows_that_scripts_read_and_adds_the_yield(run):
    lines = lines_of(run("solve"))
    assert lines[1:4] == ["Bars 6 (6 m)", "Cost 6,000 Least material possible", "Scrap 0.0% (0 m)"]
    assert [line.split()[0] for line in lines[4:6]] == ["Setups", "Peak"]
    assert lines[6] == "Yield 100.0% (6 m)"
    assert lines_of(run("tradeoff"))[0] == "Stacks Bars Cost Scrap Setups Uncut Yield Offcuts"


def test_the_summary_counts_the_offcuts(cutstack, tmp_path):
    (tmp_path / "a.csv").write_text("Length,Quantity\n600,2")
    lines = lines_of(cutstack("solve", "a.csv", "--stock", 1000, "--min-offcut", 300))
    assert lines[6:8] == ["Offcuts 2 (0.8 m) 40.0%", "Yield 60.0% (1.2 m)"]


def test_the_papers_objective_is_in_the_json_and_for_milp_in_the_summary(cutstack, tmp_path):
    (tmp_path / "a.csv").write_text("Length,Quantity\n600,6\n400,6\n700,2")
    stock = "--stock", "1000@8", "--stock", "700@5", "--setup-cost", 1.5
    options = "solve", "a.csv", *stock, "--iterations", 5
    lines = lines_of(cutstack(*options, "--method", "milp"))
    # Six long bars of two parts, two short ones of a third, and two setups: 61 over 8.
    assert lines[7] == "Objective 13.62 (cost 7.62 + positions 3 + open stacks 3)"
    assert not any(line.startswith("Objective") for line in lines_of(cutstack(*options)))
    terms = json.loads(cutstack(*options, "--json", "-").out)["summary"]["paper_objective"]
    assert terms == {"total": 13.625, "cost": 7.625, "positions": 3, "open_stacks": 3}


def test_what_urgency_costs_is_printed_and_on_the_sheets_and_in_the_workbook(run, tmp_path):
    lines = lines_of(run("solve", "--urgent-first", "--pdf", "a.pdf", "--xlsx", "a.xlsx"))
    (cost,) = (line for line in lines if "urgent work first" in line)
    assert "1 bar, 1 m of material (16.7%)" in cost
    assert "Priority 1 after step 1" in lines
    assert cost in page_texts(tmp_path / "a.pdf")[0]
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert ("Urgency", None, cost) in book["Summary"].values
    assert ("Priority 1", 1, None) in book["Complete"].values


@pytest.mark.parametrize("command", ["solve", "tradeoff"])
def test_a_method_that_cannot_go_by_urgency_says_so(run, command):
    outcome = run(command, "--urgent-first", "--method", "milp")
    assert outcome.status == 2
    assert "cannot put urgent work first" in outcome.err
