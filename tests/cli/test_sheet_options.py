import pytest

from cutstack_gui.reports.painting import system_paper
from tests.reports.reading import page_size, page_texts


@pytest.fixture
def sheets(cutstack, tmp_path):
    rows = "Part,Length,Quantity,Material,Order\n2,900,3,Oak,W-1\nPin,50,4,Steel,W-2\n"
    (tmp_path / "two.csv").write_text(rows)

    def pages(*words):
        job = "two.csv", "--stock", "6000@12.5", "--iterations", 1
        outcome = cutstack("solve", *job, "--pdf", "s.pdf", *words)
        assert outcome.status == 0, outcome.err
        return page_texts(tmp_path / "s.pdf")

    return pages


def test_full_sheets_have_costs_and_compact_ones_none_unless_asked(sheets):
    (compact,) = sheets("--sheets", "compact")
    assert "A 3 × 900 mm Part 2" in compact
    assert "25.00" not in compact
    assert "25.00" in sheets("--sheets", "compact", "--pdf-costs")[0]
    assert "25.00" in sheets()[0]
    assert "25.00" not in sheets("--no-pdf-costs")[0]


def test_materials_and_sections(sheets):
    (page,) = sheets("--only-material", "steel", "--sheets", "compact")
    assert "Pin" in page
    assert "Oak" not in page
    assert len(sheets("--sheets", "compact", "--page-per-material")) == 3
    buying, orders = sheets("--pdf-section", "orders", "--pdf-section", "buying")
    assert "Total 2 12 m 25.00" in buying
    assert "Order W-2 4 0.2 m 12.50 50.0%" in orders


def test_the_paper_is_the_systems_unless_it_is_given(sheets, monkeypatch, tmp_path):
    monkeypatch.setattr(system_paper, "_asked", lambda: "Letter")
    sheets()
    assert page_size(tmp_path / "s.pdf") == (216, 279)
    sheets("--pa", "A4")
    assert page_size(tmp_path / "s.pdf") == (210, 297)
