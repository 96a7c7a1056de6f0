import pytest

from cutstack_gui.cli import solve as solve_command
from tests.reports.reading import page_texts


@pytest.fixture
def pegs(tmp_path):
    (tmp_path / "pegs.csv").write_text("Part,Length,Quantity\nPeg,500,1000000\n")
    return "solve", "pegs.csv", "--iterations", 1, "--labels", "labels.pdf"


def test_labels_are_counted_on_standard_error(solve):
    outcome = solve("--labels", "labels.pdf", "--label-start", 10, "--json", "-")
    assert outcome.err == "cutstack: Writing 14 labels on 2 pages.\n"
    assert outcome.json["summary"]["bars"] == 3


@pytest.mark.parametrize("stock", ["6000", "6000x100000"])
def test_a_million_labels_are_refused_before_the_search(cutstack, pegs, stock, monkeypatch):
    monkeypatch.delattr(solve_command, "search")
    outcome = cutstack(*pegs, "--stock", stock)
    assert (outcome.status, outcome.out) == (2, "")
    assert "1,000,000 labels, and the limit is 100,000" in outcome.err
    assert "--max-labels 1000000" in outcome.err


def test_where_stock_runs_short_the_plan_gives_the_count(cutstack, pegs, tmp_path):
    outcome = cutstack(*pegs, "--stock", "6000x1", "--max-labels", 11, "--csv", "saw.csv")
    assert outcome.status == 2
    assert "12 labels, and the limit is 11" in outcome.err
    assert (tmp_path / "saw.csv").exists()
    assert not (tmp_path / "labels.pdf").exists()
    assert cutstack(*pegs, "--stock", "6000x1", "--max-labels", 12).status == 3
    assert (tmp_path / "labels.pdf").exists()


def test_only_one_material(solve, order, tmp_path):
    order.write_text("Part,Length,Quantity,Material\nRail,4000,3,Oak\nTube,4000,3,Steel\n")
    solve("--csv", "all.csv")
    whole = (tmp_path / "all.csv").read_text("utf-8").splitlines()
    last = whole[-1].split(",")[2]
    outputs = "--csv", "one.csv", "--labels", "labels.pdf", "--max-labels", 3
    assert solve("--only-material", last.upper(), *outputs).status == 0
    assert (tmp_path / "one.csv").read_text("utf-8").splitlines() == [whole[0], *whole[4:]]
    (page,) = page_texts(tmp_path / "labels.pdf")
    assert page.count(last) == page.count("Step 2") == page.count("Step") == 3


def test_the_saw_list_in_a_stops_own_form(solve, order, tmp_path):
    order.write_text("Part,Length,Quantity\nRail,1180.5,2\n")
    form = "--csv-separator tab --csv-decimal , --csv-unit m --no-csv-heading --no-csv-bom"
    assert solve("--cs", "saw.csv", "--csv-columns", "Length, label", *form.split()).status == 0
    assert (tmp_path / "saw.csv").read_bytes() == b"1,1805\tRail\r\n" * 2


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        (["--csv-decimal", "comma"], "Add --csv-separator semicolon"),
        (["--csv-columns", "length,qty"], "There is no column “qty”. The columns are: step, bar"),
        (["--csv-columns", ","], "at least one column"),
        (["--csv-separator", ":"], "none of comma, semicolon, tab, pipe"),
    ],
)
def test_a_list_that_could_not_be_read_is_refused(solve, words, reason):
    outcome = solve("--csv", "saw.csv", *words)
    assert (outcome.status, outcome.out) == (2, "")
    assert reason in outcome.err
