from fractions import Fraction

import pytest
from openpyxl import Workbook

from cutstack_gui.orders import OrderError, read_order
from cutstack_gui.orders.materials.near_misses import near_misses
from cutstack_gui.orders.materials.reading import read_materials_file
from cutstack_gui.reports.exports.material_table import write_material_table
from solver import Unit
from tests.rows import material_row

MM, IN = Unit.MM.nanometres, Unit.IN.nanometres
TUBE = material_row(
    "Tube",
    height=40 * MM,
    turn=True,
    weight=Fraction("1.578"),
    bars=(6000 * MM, 6500 * MM),
    price=Fraction("1.35"),
    per="kg",
    kerf=2_500_000,
    trim_start=0,
    trim_end=10 * MM,
    clamp=90 * MM,
    min_offcut=800 * MM,
)


@pytest.fixture
def read(tmp_path):
    def read(text, unit=Unit.MM, **how):
        (tmp_path / "materials.csv").write_text(text, "utf-8")
        return read_materials_file(tmp_path / "materials.csv", unit, **how)

    return read


@pytest.mark.parametrize(
    "text",
    [
        "Material,Height,Turn,Weight,Bar lengths,Price,Per,Kerf,Start trim,End trim,Clamp,"
        "Keep offcuts from\nTube,40,yes,1.578,6000; 6500,1.35,kg,2.5,0,10,90,800",
        "Unsere Profile\n\nProfil;Höhe (cm);Wenden;kg/m;Stangenlängen;Preis (€/kg);Schnittbreite;"
        "Anschnitt;Endschnitt;Spannlänge;Reststücke ab\n"
        "Tube;4;ja;1,578;6.000 / 6.500;1,35;2,5;0;10;90;0,8 m",
        "Perfil;Altura;Girar;Peso por metro;Largo 1 (m);Largo 2 (m);Precio por kg;Ancho de corte;"
        "Despunte inicial;Despunte final;Mordaza;Retales desde\n"
        "Tube;40;Sí;1,578;6;6,5;1,35 €;2,5;0;10;90;800",
        "Material\tAltura\tVirar\tPeso\tComprimento da barra\tPreço\tLargura do corte\t"
        "Refilo inicial\tRefilo final\tPinça\tRetalhos a partir de\n"
        "Tube\t40 mm\tsim\t1578 g/m\t6 m, 6,5 m\tR$ 1,35/kg\t2,5\t0\t10\t90\t800",
    ],
)
def test_one_table_in_four_languages(read, text):
    found = read(text)
    assert (found.rows, found.warnings) == ((TUBE,), ())


@pytest.mark.parametrize("unit", Unit)
def test_an_export_reads_back(tmp_path, unit):
    rows = TUBE._replace(weight=None, per="m"), material_row("=1+1", turn=False)
    write_material_table(rows, tmp_path / "out.xlsx", unit)
    found = read_materials_file(tmp_path / "out.xlsx", Unit.MM)
    assert (found.rows, found.warnings) == (rows, ())


def test_imperial_units(read):
    text = "Material,Kerf,Weight (lb/ft),Bar lengths\nBar,1/8,1,20 24"
    (row,) = read(text, Unit.FT, as_typed=True).rows
    assert (row.kerf, row.bars) == (IN // 8, (240 * IN, 288 * IN))
    assert round(row.weight, 3) == Fraction("1.488")
    in_feet, too_large = read(text, Unit.FT).warnings
    assert "“Kerf” of the materials states no unit, and was read in ft" in in_feet
    assert "unusually large" in too_large


@pytest.mark.parametrize(
    ("text", "height", "bar"),
    [
        ("All dimensions in inches\nMaterial,Height,Bar length\nA,2,240", 2 * IN, 240 * IN),
        ("Lengths in m\nMaterial,Height,Bar length\nA,40,6", 40 * MM, 6000 * MM),
    ],
)
def test_a_note_above_the_table_gives_its_unit(read, text, height, bar):
    found = read(text)
    assert (found.rows, found.warnings) == ((material_row("A", height=height, bars=(bar,)),), ())


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Material,Kerf (in),Start trim\nA,1/8,1", "“Start trim” of the materials states no unit"),
        ("Material,Kerf (thou)\nA,10", "was not understood"),
        ("Material,Kerf (1/10 mm)\nA,12", "was not understood"),
        ("Material,Price (€/100kg)\nA,120", "was not understood"),
        ("Material,Bar lengths\nA,6", "6 mm is unusually small. Did you mean 6000 mm?"),
        ("Material;Height\nA;1.200", "1.2 mm is unusually small"),
    ],
)
def test_a_unit_in_doubt_is_told(read, text, warning):
    (told,) = read(text).warnings
    assert warning in told


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("Material,Turn\nOak,maybe", "Cell B2: “maybe” is neither yes nor no."),
        ("Material,Height\nOak,60\nAsh,0", "Cell B3: A length must be more than 0"),
        ("Material,Clamp\nOak,-5", "Cell B2: A length cannot be negative"),
        ("Material,Kerf\nOak,3\nOak,4", "Cell A3: This material is in row 2 already."),
        ("Material,Kerf\nOak,3\n,4", "Cell A3: The material has no name."),
        ("Material,Price per kg,Weight\nOak,3,", "Cell B2: A price per kg needs the material's"),
        ("Material,Price per box\nOak,3", "Cell B2: A price is per one of"),
        ("Oak,60\nAsh,40", "No column is headed Material."),
    ],
)
def test_a_bad_cell_refuses_the_table(read, lines, message):
    with pytest.raises(OrderError) as refusal:
        read(lines)
    assert f"materials.csv: {message}" in str(refusal.value)


def test_rows_with_no_name_are_not_called_repeats(read):
    with pytest.raises(OrderError) as refusal:
        read("Material,Kerf\n,3\n,4")
    assert (str(refusal.value).count("has no name"), "already" in str(refusal.value)) == (2, False)


def test_a_column_that_is_not_understood_is_named(read):
    found = read("Material,Kref,Weight (kg),Unused\nOak,3,12,")
    assert found.rows == (material_row("Oak"),)
    assert [text.split(" of ")[0] for text in found.warnings] == [
        "Column B “Kref”",
        "Column C “Weight (kg)”",
    ]


def test_a_row_for_each_length(read):
    (row,) = read("Material,Length,Price per m\nOak,3000,2\nOak,4000,2").rows
    assert row.bars == (3000 * MM, 4000 * MM)


def workbook(path, *materials, length="Length", **how):
    book = Workbook()
    book.active.title = "Materials"
    book.create_sheet("Sheet2")
    for row in materials:
        book["Materials"].append(row)
    for row in (["Material", length, "Quantity"], ["Oak", 900, 2]):
        book["Sheet2"].append(row)
    book.save(path / "order.xlsx")
    return read_order(path / "order.xlsx", **how)


def test_a_workbooks_sheet_serves(tmp_path):
    order = workbook(tmp_path, ["Material", "Stock length", "Turn"], ["oak", 4000, True])
    assert order.materials.rows == (material_row("oak", bars=(4000 * MM,), turn=True),)
    assert (len(order.parts), order.stock, order.warnings) == (1, (), ())
    with pytest.raises(OrderError, match=r"^order.xlsx: Sheet “Materials”: Cell B2"):
        workbook(tmp_path, ["Material", "Kerf"], ["Oak", "thin"])


def test_a_sheet_of_that_name_may_still_be_stock_or_something_else(tmp_path):
    order = workbook(tmp_path, ["Material", "Stock length", "Quantity"], ["Oak", 4000, 3])
    assert (order.stock[0].count, order.materials.rows, order.warnings) == (3, (), ())
    (warning,) = workbook(tmp_path, ["Matière", "Trait de scie"], ["Oak", 3]).warnings
    assert "“Materials” was not read" in warning


def test_a_sheet_that_was_not_read_is_told_of_although_the_orders_sheet_was_chosen(tmp_path):
    with pytest.raises(OrderError, match="“Materials” was not read"):
        workbook(tmp_path, ["Code", "Kerf"], ["Oak", 3], sheet="Sheet2", strict=True)


@pytest.mark.parametrize(
    "rows",
    [
        [["Material", "Length", "Weight"], ["Oak", 1800, 12]],
        [["Material", "Length", "Price"], ["Oak", 4000, 30], ["Oak", 5000, 40]],
        [["Material", "Weight (kg)", "Supplier"], ["Oak", 120, "Mill"]],
        [["Name", "Qty", "Price"], ["Screw", 20, 0.1]],
        [["Screws"], ["Glue"]],
    ],
)
def test_a_bill_of_materials_is_passed_over(tmp_path, rows):
    order = workbook(tmp_path, *rows, strict=True)
    assert (len(order.parts), order.stock, order.materials.rows) == (1, (), ())


@pytest.mark.parametrize(
    ("header", "cells", "own"),
    [
        ("Weight", [20, 25], None),
        ("Height", [40, 40], {"height": 40 * MM}),
        ("Kerf", [3, 3], {"kerf": 3 * MM}),
        ("kg/m", [5, 5], {"weight": 5}),
    ],
)
@pytest.mark.parametrize("counted", [[], ["In stock"]])
def test_a_stock_table_stays_one_and_gives_its_other_columns(tmp_path, header, cells, own, counted):
    count = [3] * len(counted)
    order = workbook(
        tmp_path,
        ["Material", "Stock length", "Cost", header, *counted],
        ["Oak", 4000, 30, cells[0], *count],
        ["Oak", 5000, 45, cells[1], *count],
        strict=True,
    )
    assert [(line.length // MM, line.cost) for line in order.stock] == [(4000, 30), (5000, 45)]
    assert order.materials.rows == ((material_row("Oak", **own),) if own else ())


@pytest.mark.parametrize("cells", [("Price", "on request"), ("Price per kg", 3)])
def test_a_sheet_with_no_settings_never_refuses_the_order(tmp_path, cells):
    order = workbook(tmp_path, ["Material", cells[0]], ["Oak", cells[1]])
    assert (len(order.parts), order.materials.rows) == (1, ())
    assert "was not read as a table of materials" in order.warnings[0]


def test_bare_numbers_beside_an_order_in_inches_are_told_of(tmp_path):
    rows = ["Material", "Start trim"], ["Oak", 1]
    assert "was read in mm" in workbook(tmp_path, *rows, length="Length (in)").warnings[0]
    assert not workbook(tmp_path, *rows, length="Length (in)", unit=Unit.IN).warnings


@pytest.mark.parametrize(
    ("ordered", "listed", "is_near"),
    [
        ("Anodized", "Anodised", True),
        ("RHS 40×40", "RHS-40x40", True),
        ("IPE 200 S235", "IPE 200", True),
        ("Frame 70", "Frame 70 white", True),
        ("rhs40x40", "RHS 40x40", False),
        ("RHS 40x60", "RHS 40x40", False),
        ("HEA 100", "HEB 100", False),
    ],
)
def test_a_near_miss_is_told_where_it_changes_a_cut(ordered, listed, is_near):
    assert any(near_misses([ordered], [material_row(listed, kerf=MM)])) == is_near
    assert not any(near_misses([ordered], [material_row(listed, weight=Fraction(1))]))
