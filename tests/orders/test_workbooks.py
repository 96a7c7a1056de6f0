"""What only workbooks have: sheets, formats, formulas, hidden rows and a stock sheet."""

from datetime import date
from fractions import Fraction

import pytest
from openpyxl.styles import Font

from cutstack_gui.assets import example_order
from cutstack_gui.orders import read_order
from solver import Stock, Unit
from tests.orders.files import (
    CLEAN,
    CLEAN_LINES,
    HEADER,
    MM,
    XLS,
    lines,
    ods_file,
    ods_row,
    refusal,
    rewrite,
    text_file,
    workbook,
    xls_with,
)

SHEET = "xl/worksheets/sheet1.xml"


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (date(2026, 3, 4), "a date, 2026-03-04"),
        ("#DIV/0!", "the error #DIV/0!"),
        ("=B2*2", "=B2*2 was never calculated"),
        (True, "“TRUE” is not a length"),
    ],
)
def test_cells_that_hold_no_length(tmp_path, cell, cause):
    message = refusal(workbook(tmp_path, S=[*CLEAN[:2], ["Rail", cell, 6]]))
    assert "order.xlsx: Cell B3" in message
    assert cause in message


def test_a_formula_counts_only_with_its_result(tmp_path):
    def with_result(value):
        path = workbook(tmp_path, S=[HEADER, ["A", 900, "=2*2"]])
        return rewrite(path, SHEET, lambda xml: xml.replace(b"<v />", b"<v>%d</v>" % value))

    assert lines(read_order(with_result(4))) == [("A", 900, 4)]
    assert "C2: The formula =2*2 was never calculated" in refusal(with_result(0))


def test_formats_that_carry_meaning(tmp_path):
    def change(book):
        sheet = book["S"]
        sheet["A2"].number_format, sheet["B2"].number_format = "000", '0.00 "m"'
        sheet["B3"].number_format = "[Red]#,##0.0"
        sheet.row_dimensions[3].hidden = True
        sheet["A4"].font = Font(strike=True)
        sheet.merge_cells("D2:D4")

    rows = [[*HEADER, "Material"], [7, 2.4, 1, "Oak"], ["B", 1.125, 2], ["C", 0.1 * 3 * 1000, 3]]
    order = read_order(workbook(tmp_path, change, S=rows))
    assert lines(order) == [("007", 2400, 1), ("B", 1.125, 2), ("C", 300, 3)]
    assert {part.material for part in order.parts} == {"Oak"}
    assert order.warnings[:2] == (
        "Hidden rows are included: 3.",
        "Struck-out rows are included: 4.",
    )


def test_shared_strings_prefixes_and_cells_without_addresses(tmp_path):
    space = b'xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    items = b"".join(b"<x:si><x:t>%s</x:t></x:si>" % name.encode() for name in HEADER)
    rich = b"<x:si><x:r><x:t>R&amp;</x:t></x:r><x:r><x:t>D_x000D_</x:t></x:r>"
    strings = b"<x:sst %s><x:si/>%s%s<x:rPh><x:t>no</x:t></x:rPh></x:si></x:sst>"
    text, number = b'<x:c t="s"><x:v>%d</x:v></x:c>', b"<x:c><x:v>%d</x:v></x:c>"
    rows = (text % 1 + text % 2 + text % 3, text % 4 + number % 900 + number % 2)
    data = b"".join(b"<x:row>%s</x:row>" % row for row in rows)
    link = b'<Relationship Id="s" Type="x/sharedStrings" Target="/XL/Strings.xml"/></Relationships>'
    path = workbook(tmp_path, S=CLEAN)
    rewrite(path, "xl/strings.xml", lambda _: strings % (space, items, rich))
    rewrite(path, "xl/_rels/workbook.xml.rels", lambda xml: xml.replace(b"</Relationships>", link))
    sheet = b"<x:worksheet %s><x:sheetData>%s</x:sheetData></x:worksheet>" % (space, data)
    assert lines(read_order(rewrite(path, SHEET, lambda _: sheet))) == [("R&D", 900, 2)]


def test_a_long_sheet_is_read_to_its_end(tmp_path):
    rows = [[f"P{n}", 100 + n, 1] for n in range(1500)]
    assert lines(read_order(workbook(tmp_path, S=[HEADER, *rows]))) == [*map(tuple, rows)]


def test_a_line_far_below_formatted_rows_is_not_lost(tmp_path):
    blank = b"".join(
        b'<row r="%d" s="0"><c r="A%d" s="0"/></row>' % (n, n) for n in range(5, 30_000)
    )
    last = b'<row r="1048576"><c r="B1048576"><v>500</v></c><c r="C1048576"><v>2</v></c></row>'
    end = b"</sheetData>"
    path = rewrite(workbook(tmp_path, S=CLEAN), SHEET, lambda x: x.replace(end, blank + last + end))
    assert lines(read_order(path)) == [*CLEAN_LINES, ("", 500, 2)]


def test_the_order_is_found_among_other_sheets(tmp_path):
    def hide(book):
        book["Old"].sheet_state = "hidden"

    other = [HEADER, ["X", 1, 1]]
    prices = [["Material", "Quantity", "Weight"], ["Tube", 1, 1.4]]
    path = workbook(
        tmp_path, hide, Empty=[], Old=other, Prices=prices, Catalogue=other, Order=CLEAN
    )
    order = read_order(path)
    assert lines(order) == CLEAN_LINES
    assert order.warnings == ("Other sheets list parts too, and were not read: “Catalogue”.",)


def test_equally_likely_sheets_are_asked_about(tmp_path):
    path = workbook(tmp_path, May=[HEADER, ["X", "?", 1]], June=CLEAN)
    assert "“May”, “June”. Choose one with --sheet" in refusal(path)
    assert lines(read_order(path, sheet="june")) == CLEAN_LINES
    assert "order.xlsx, sheet “May”: Cell B2" in refusal(path, sheet="May")
    assert "The sheets are “May”, “June”" in refusal(path, sheet="July")


def test_a_stock_sheet(tmp_path):
    stock = [
        ["Profil", "Länge (m)", "Bestand", "Preis"],
        ["rhs 40×40", 6, None, "41,60 €"],
        [None, 2.8, 2, 12.5],
        ["L 50", "six", 1],
    ]
    parts = [[*HEADER, "Material"], ["A", 900, 2, "RHS 40x40"]]
    order = read_order(workbook(tmp_path, Lager=stock, Tabelle2=parts))
    assert order.stock == (
        Stock(6000 * MM, None, Fraction("41.6"), "RHS 40x40"),
        Stock(2800 * MM, 2, Fraction("12.5")),
    )
    assert order.warnings == ("The stock line at Lager!B4 was left out. “six” is not a length.",)


@pytest.mark.parametrize(
    "stock", ["Stock length;Qty\n6000;5\n", "Available stock\nLength;Qty\n6000;5\n"]
)
@pytest.mark.parametrize("above", [True, False])
def test_stock_on_the_same_sheet_is_not_taken_for_parts(tmp_path, stock, above):
    parts = "Parts\nLength;Qty\n900;2\n"
    order = read_order(text_file(tmp_path, stock + parts if above else parts + stock))
    assert (lines(order), order.stock) == ([("", 900, 2)], (Stock(6000 * MM, 5),))


def test_a_material_with_no_stock_is_pointed_out(tmp_path):
    parts = [[*HEADER, "Material"], ["A", 900, 2, "Oak"], ["B", 900, 2, "Ash"]]
    order = read_order(workbook(tmp_path, S=parts, Stock=[["Material", "Length"], ["Oak", 3000]]))
    assert order.warnings == ("The file lists no stock for “Ash”.",)


def test_open_document(tmp_path):
    gap = '<table:table-cell table:number-columns-repeated="2"/>'
    filler = ods_row([gap], 'table:number-rows-repeated="1048000"')
    rows = [ods_row([gap, *row]) for row in CLEAN[:3]]
    hidden = ods_row([gap, *CLEAN[3]], 'table:visibility="filter" table:number-rows-repeated="2"')
    grouped = f"<table:table-row-group>{hidden}</table:table-row-group>"
    order = read_order(ods_file(tmp_path, "".join(rows) + grouped + filler))
    assert lines(order) == [*CLEAN_LINES, CLEAN_LINES[-1]]
    assert order.warnings == ("Hidden rows are included: 4, 5.",)


def test_an_error_in_open_document(tmp_path):
    error = (
        '<table:table-cell office:value-type="string" calcext:value-type="error">'
        "<text:p>#REF!</text:p></table:table-cell>"
    )
    path = ods_file(tmp_path, ods_row(HEADER) + ods_row(["A", error, 2]))
    assert "B2: The cell holds the error #REF!" in refusal(path)


def test_excel_97():
    order = read_order(XLS)
    assert lines(order) == CLEAN_LINES
    assert "Hidden rows are included: 5." in order.warnings
    message = refusal(XLS, sheet="Faults")
    assert "B2: The cell holds the error #REF!" in message
    assert "B3: The cell holds a date" in message


@pytest.mark.parametrize(
    ("landmark", "offset", "value"),
    [
        (b"\xfc\x00", 8, b"\xff\xff\xff\x7f"),
        (b"\x00\x02\x0e\x00", 8, b"\xff\xff\xff\x7f"),
        (b"\x7e\x02\x0a\x00", 8, b"\xff\x00"),
    ],
    ids=["count of strings", "count of rows", "style of a number"],
)
def test_excel_97_with_a_wrong_figure_that_no_value_depends_on(tmp_path, landmark, offset, value):
    assert lines(read_order(xls_with(tmp_path, landmark, offset, value))) == CLEAN_LINES


def test_web_pages_and_xml_that_are_called_xls(tmp_path):
    page = "".join(f"<tr>{''.join(f'<td><b>{c}</b>&nbsp;' for c in row)}" for row in CLEAN)
    path = text_file(tmp_path, f"<html><table>{page}</table></html>", "order.xls")
    assert lines(read_order(path)) == CLEAN_LINES
    assert "damaged" in refusal(text_file(tmp_path, f"<html><table>{page}", "order.xls"))

    def cell(value):
        kind = "String" if isinstance(value, str) else "Number"
        return f'<Cell><Data ss:Type="{kind}">{value}</Data></Cell>'

    rows = "".join(f"<Row>{''.join(map(cell, row))}</Row>" for row in CLEAN)
    xml = f'<?xml version="1.0"?><Workbook><Worksheet ss:Name="S"><Table>{rows}</Table></Worksheet>'
    assert lines(read_order(text_file(tmp_path, xml + "</Workbook>", "order.xls"))) == CLEAN_LINES


def test_the_example_needs_no_options():
    order = read_order(example_order())
    materials = {part.material for part in order.parts}
    assert (len(order.parts), len(materials), order.unit) == (26, 3, Unit.MM)
    assert {line.material for line in order.stock if line.count is None} == materials
    assert all(part.order for part in order.parts)
    assert not order.warnings + order.skipped


def test_the_example_is_mitred_but_for_its_mullion_and_mid_rail():
    parts = read_order(example_order()).parts
    assert [part.label for part in parts if not part.mitred] == ["W3 mullion", "D1 mid rail"]
    assert {(part.left, part.right) for part in parts if part.mitred} == {(45, 45)}


def test_the_example_has_a_height_and_a_weight_for_each_material():
    order = read_order(example_order())
    known = {row.name: row.turn for row in order.materials.rows if row.height and row.weight}
    assert known == {"Frame 70 white": True, "Sash 76 white": True, "Bead 24 white": False}
