import csv
import random
import sqlite3
from contextlib import closing
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook

from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.moving import FolderMove
from cutstack_gui.storage.rack.rack import Rack
from solver import Unit
from tests.cutting.plans import MM
from tests.storage.rack.test_reserving import BARS, OFFCUT, taking

TEXTS = [
    *("", "Alu", "=1+1", "+A", "-B", "@C", "'=D", "a;=b", "#N/A", "007", '2" x 4"'),
    *("Stahl Ø20, S235", "3/4", "鋼", "Length", "1.250", "a|b|c", "HEA 140 x 6000"),
    *("Total", "Summe:", "'Total", '"', "''", "'''", "-do-", "'-do-", "ditto"),
]


@pytest.fixture
def imported(cutstack):
    def run(text, *options):
        Path("stock.csv").write_text(text, "utf-8")
        return cutstack("rack", "import", "stock.csv", *options)

    return run


def test_a_table_is_added_to_the_rack_and_listed(cutstack, imported):
    for _ in range(2):
        outcome = imported("Material,Length,Count\nAlu,6000,15\nOak,2400.5,\n")
        assert (outcome.status, outcome.err) == (0, "")
    assert cutstack("rack", "list", "--json", "-").json["lines"] == [
        {"material": "Alu", "length": 6000, "count": 30, "offcut": False},
        {"material": "Oak", "length": Decimal("2400.5"), "count": None, "offcut": False},
    ]
    for words in (("list", "--unit", "m"), ("--unit", "m", "list")):
        assert cutstack("rack", *words, "--json", "-").json["lines"][0]["length"] == 6


def test_the_list_shows_lots_and_who_has_reserved_what(cutstack):
    Rack().add(BARS, OFFCUT)
    Rack().reserve("a", "Smith", taking((BARS, 4)))
    line = cutstack("rack", "list", "--json", "-").json["lines"][0]
    assert (line["count"], line["location"], line["lot"]) == (10, "Bay 1", "H1")
    assert line["reserved"] == [{"job": "Smith", "id": "a", "count": 4}]
    assert "4 for “Smith”" in cutstack("rack", "list").out


@pytest.mark.parametrize("unit", list(Unit))
@pytest.mark.parametrize("name", ["rack.xlsx", "rack.csv"])
def test_an_export_reads_back_exactly(cutstack, name, unit):
    dice, typed = random.Random(unit.value), []
    for _ in range(200):
        length = dice.choice([MM, 1000, 1, Unit.IN.nanometres // 64, Unit.IN.nanometres // 8])
        length *= dice.randint(400 * MM // length, 13_000 * MM // length)
        cost = dice.choice([None, 0, Fraction(dice.randrange(10**6), dice.choice([1, 100, 1000]))])
        material, location, lot = dice.choices(TEXTS, k=3)
        line = RackLine(
            material, length, dice.choice([None, 0, 7, 1250]), cost, False, location, lot
        )
        made = replace(line, count=2, cost=None, offcut=True) if dice.random() < 0.3 else line
        typed.append(made)
    Rack().add(*typed)
    lines = Rack().lines()
    assert cutstack("rack", "export", name, "--unit", unit.value).status == 0
    Rack().edit(lines, [])
    outcome = cutstack("rack", "import", name)
    assert (outcome.status, outcome.err, Rack().lines()) == (0, "", lines)
    if name.endswith("xlsx"):
        assert {cell.data_type for row in load_workbook(name).active for cell in row} == {"s", "n"}
    else:
        cells = csv.reader(Path(name).read_text("utf-8-sig").splitlines())
        assert not [cell for row in cells for cell in row if cell.startswith(tuple("=+-@"))]


def test_an_empty_rack_goes_out_and_comes_back(cutstack):
    for name in ("rack.csv", "rack.xlsx"):
        assert [cutstack("rack", verb, name).status for verb in ("export", "import")] == [0, 0]
    assert "must end in" in cutstack("rack", "export", "rack.pdf").err


@pytest.mark.parametrize(
    "table",
    [
        "Stock list\n\nProfile,Grade,Stock length (m),Qty,Price,Remnant,Bay,Heat no.\n"
        "IPE 80,S235,6.1,12,€40.50,no,B2,007\nIPE 80,S235,1.4,,,yes,B2,007\nTotal,,74.6,13\n",
        "Material;Länge (mm);Anzahl;Kosten je Stange;Reststück;Lagerort;Charge\n"
        "IPE 80 S235;6.100;12;40,50;;B2;007\nIPE 80 S235;1.400;1;;ja;B2;007\n",
        "Material;Longitud (cm);Cantidad;Costo por barra;Tipo;Ubicación;Nº de colada\n"
        "IPE 80 S235;610;12;40,5;Barra nueva;B2;007\nIPE 80 S235;140;1;;Retal;B2;007\n",
        "Descrição\tComprimento\tUnidade\tQuantidade\tCusto por barra\tRetalho\tLocalização\tLote\n"
        "IPE 80 S235\t6,1\tm\t12\t40,5\tnão\tB2\t007\nIPE 80 S235\t1400\tmm\t1\t\tsim\tB2\t007\n",
    ],
    ids=["en", "de", "es", "pt"],
)
def test_headers_units_and_decimal_marks_are_understood(imported, table):
    outcome = imported(table)
    assert (outcome.status, "not understood" in outcome.err) == (0, False)
    assert Rack().lines() == (
        RackLine("IPE 80 S235", 6100 * MM, 12, Fraction("40.5"), False, "B2", "007"),
        RackLine("IPE 80 S235", 1400 * MM, 1, None, True, "B2", "007"),
    )


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Alu,6oo0,1,,", "B3: “6oo0” is not a length"),
        ("Alu,,1,,", "B3: The length is blank"),
        ("Alu,0,1,,", "B3: A length must be more than 0"),
        ("Alu,600,1.5,,", "C3: The quantity must be a whole number"),
        ("Alu,600,-2,,", "C3: The quantity must be a whole number"),
        ("Alu,600,?,,", "C3: The quantity must be a whole number"),
        ("Alu,600,1,dear,", "D3: “dear” is not a number"),
        ("Alu,600,1,,maybe", "E3: “maybe” does not say whether"),
        ("Alu,600,5,1,40,x", "F3: This row has more cells than the header"),
        ("#REF!,600,1,,", "A3: The cell holds the error"),
    ],
)
def test_a_bad_cell_is_named_and_nothing_is_added(imported, row, cause):
    outcome = imported(f"Material,Length,Count,Cost,Offcut\nAlu,6000,1,,\n{row}\n")
    assert (outcome.status, Rack().lines()) == (2, ())
    assert f"stock.csv: Cell {cause}" in outcome.err


@pytest.mark.parametrize(
    ("table", "warning"),
    [
        ("Material,Length,Count,Supplier\nAlu,6000,1,Acme\n", "D “Supplier” was not understood"),
        ("Material,Length,Count,Price per kg\nAlu,6000,1,2\n", "Prices by weight were left out"),
        ("Material,Length,Offcut,Cost\nAlu,600,x,2\n", "costs of offcuts were left out"),
        ("Material,Length,Count\nAlu,6000,1\n,3000,1\n", "name no material"),
        ("Material,Length,Count\nAlu,6,1\n", "Did you mean 6000 mm?"),
    ],
)
def test_nothing_is_dropped_or_guessed_without_a_word(imported, table, warning):
    assert (imported(table, "--strict").status, Rack().lines()) == (2, ())
    outcome = imported(table)
    assert (outcome.status, warning in outcome.err, bool(Rack().lines())) == (0, True, True)


def test_the_stock_sheet_of_a_workbook_is_read_unless_another_is_named(cutstack):
    book = Workbook()
    for name, length in (("Parts", 900), ("Stock", 6000)):
        sheet = book.create_sheet(name)
        sheet.append(["Material", "Length", "Quantity", "Price per m"])
        sheet.append(["Alu", length, 3, 2.5])
    book.save("both.xlsx")
    assert "not read: “Parts”" in cutstack("rack", "import", "both.xlsx").err
    assert Rack().lines() == (RackLine("Alu", 6000 * MM, 3, 15),)
    cutstack("rack", "import", "both.xlsx", "--sheet", "parts")
    assert [line.length for line in Rack().lines()] == [6000 * MM, 900 * MM]


def test_the_chosen_folder_is_used_and_one_that_is_away_is_refused(cutstack, imported, tmp_path):
    (share := tmp_path / "share").mkdir()
    FolderMove(share).make(take_along=False)
    imported("Length,Count\n6000,2\n")
    with closing(sqlite3.connect(share / "rack.sqlite3")) as database:
        assert database.execute("SELECT count FROM lines").fetchall() == [(2,)]
    assert cutstack("rack", "list", "--json", share / "rack.sqlite3").status == 2
    share.rename(tmp_path / "away")
    outcome = cutstack("rack", "list")
    assert (outcome.status, "cannot be reached" in outcome.err) == (2, True)
