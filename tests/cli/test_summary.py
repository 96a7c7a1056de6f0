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


def test_the_summary_has_the_shares_and_the_cost(run):
    assert lines_of(run("solve"))[1:6] == [
        "Bars 6",
        "Stock 6 m Least material possible",
        "Yield 100.0% (6 m)",
        "Offcuts 0.0% (0 m)",
        "Scrap 0.0% (0 m)",
    ]
    assert lines_of(run("tradeoff"))[0] == "Stacks Bars Stock Yield Offcuts Scrap Setups Uncut"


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
