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
    assert "unusually large" in read(text, Unit.FT).warnings[0]


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("Material,Turn\nOak,maybe", "Cell B2: “maybe” is neither yes nor no."),
        ("Material,Height\nOak,60\nAsh,0", "Cell B3: A length must be more than 0"),
        ("Material,Clamp\nOak,-5", "Cell B2: A length cannot be negative"),
        ("Material,Kerf\nOak,3\nOak,4", "Cell A3: This material is in row 2 already."),
        ("Material,Kerf\nOak,3\n,4", "Cell A3: The material has no name."),
        ("Material,Price per kg\nOak,3", "Cell B2: A price per kg needs the material's weight."),
        ("Material,Price per box\nOak,3", "Cell B2: A price is per one of"),
        ("Oak,60\nAsh,40", "No column is headed Material."),
    ],
)
def test_a_bad_cell_refuses_the_table(read, lines, message):
    with pytest.raises(OrderError) as refusal:
        read(lines)
    assert f"materials.csv: {message}" in str(refusal.value)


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


def workbook(path, *materials):
    book = Workbook()
    book.active.title = "Materials"
    book.create_sheet("Sheet2")
    for row in materials:
        book["Materials"].append(row)
    for row in (["Material", "Length", "Quantity"], ["Oak", 900, 2]):
        book["Sheet2"].append(row)
    book.save(path / "order.xlsx")
    return read_order(path / "order.xlsx")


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
