from datetime import date
from fractions import Fraction

import pytest
from openpyxl import Workbook, load_workbook

from cutstack_gui.files import FileError
from cutstack_gui.orders import read_order
from cutstack_gui.orders.template import write_template
from cutstack_gui.translations import LANGUAGES, install_language
from solver import Part, Stock, Unit
from tests.orders.files import refusal


@pytest.fixture(params=LANGUAGES)
def any_language(request):
    install_language(request.param)
    yield
    install_language("en")


@pytest.mark.parametrize("unit", [Unit.MM, Unit.IN])
def test_a_filled_template_reads_without_a_question(tmp_path, any_language, unit):
    path = tmp_path / "order.xlsx"
    write_template(path, unit)
    book = load_workbook(path)
    book.worksheets[0].append(["007", 90, 4, "Oak", "A1"])
    # Alone, 30 could as well be counted from a square of 0: the header must settle it.
    due = date(2031, 3, 4)
    book.worksheets[0].append(["008", 80, 2, "Oak", "A1", 30, 30, 2, due])
    book.worksheets[1].append(["Oak", 240, 5, 12.5])
    book.save(path)
    order = read_order(path, unit=Unit.CM, strict=True)
    assert order.parts == (
        Part("007", 90 * unit.nanometres, 4, "Oak", "A1"),
        Part("008", 80 * unit.nanometres, 2, "Oak", "A1", Fraction(30), Fraction(30), 2, due),
    )
    assert order.stock == (Stock(240 * unit.nanometres, 5, Fraction(25, 2), "Oak"),)
    assert (order.unit, order.warnings) == (unit, ())


def test_the_template_is_blank_and_keeps_fractions_from_becoming_dates(tmp_path):
    path = tmp_path / "order.xlsx"
    write_template(path, Unit.IN)
    assert "No parts" in refusal(path)
    assert load_workbook(path)["Parts"].column_dimensions["B"].number_format == "@"


def test_a_folder_that_is_missing(tmp_path):
    with pytest.raises(FileError, match="does not exist"):
        write_template(tmp_path / "gone" / "order.xlsx", Unit.MM)


def test_the_optional_columns_come_last_and_each_rule_allows_what_the_tables_do(tmp_path):
    write_template(tmp_path / "order.xlsx", Unit.MM)
    parts, stock = load_workbook(tmp_path / "order.xlsx")
    headers = ["Left angle (90 = square)", "Right angle (90 = square)", "Priority", "Due date"]
    assert [cell.value for cell in parts[1]][5:] == headers

    def rules(sheet):
        found = sheet.data_validations.dataValidation
        return {str(rule.sqref)[0]: (rule.type, rule.formula1, rule.formula2) for rule in found}

    counts, angles = ("whole", "1", "1000000"), ("decimal", "10", "170")
    assert rules(parts) == {"C": counts, "F": angles, "G": angles, "H": counts}
    assert rules(stock) == {"C": ("whole", "0", "1000000")}


def test_a_stock_sheet_brings_its_locations_and_lots(tmp_path):
    book = Workbook()
    book.active.append(["Part", "Length", "Quantity", "Material"])
    book.active.append(["Rail", 900, 4, "S235"])
    stock = book.create_sheet("Stock")
    stock.append(["Material", "Length", "Quantity", "Location", "Heat number"])
    lots = [("Bay 1", "A7"), ("Bay 1", "B9"), ("Bay 2", "A7"), ("Bay 2", "B9")]
    for length, lot in zip((6000, 6000, 5000, 4000), lots, strict=True):
        stock.append(["S235", length, 2, *lot])
    book.save(tmp_path / "order.xlsx")
    order = read_order(tmp_path / "order.xlsx")
    assert [(s.material, s.location, s.lot) for s in order.stock] == [
        ("S235", *lot) for lot in lots
    ]
