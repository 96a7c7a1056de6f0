import csv
import re
from dataclasses import replace

import pytest

from cutstack_gui.cutting import Progress
from cutstack_gui.reports.exports.saw_csv import saw_csv_sample, write_saw_csv
from cutstack_gui.storage.saw_list_format import COLUMNS, SEPARATORS, STANDARD, SawListFormat
from solver import Part, Unit
from tests.cutting.relabelling import repaired
from tests.reports.plans import MM, inch_job, nested, one_part, workshop


def lines(plan, materials=None, bars_before=0, **choices):
    return saw_csv_sample(plan, SawListFormat(**choices), materials, 1000, bars_before).split("\n")


def test_the_standard_list_and_a_stops_own_byte_for_byte(tmp_path):
    plan = one_part(Part("Stütze; 2", 1180 * MM + MM // 2, 2), 2, kerf=3 * MM)
    write_saw_csv(plan, path := tmp_path / "saw.csv")
    assert path.read_bytes().decode() == (
        "\ufeffstep,bar,material,stock_length,label,length,quantity,order,place,start,end,unit\r\n"
        "1,1,,6000,Stütze; 2,1180.5,2,,A,0,2364,mm\r\n"
    )
    own = SawListFormat(("length", "quantity", "label"), False, ";", ",", Unit.CM, False)
    write_saw_csv(plan, path, form=own)
    assert path.read_bytes().decode() == '118,05;2;"Stütze; 2"\r\n'
    assert SawListFormat.from_text(own.to_text()) == own
    assert SawListFormat.from_text("{}") == STANDARD


def test_a_length_is_rounded_only_where_the_unit_cannot_hold_it():
    def lengths(plan, unit):
        return lines(plan, columns=("length", "quantity"), unit=unit)[1:3]

    assert lengths(inch_job(), Unit.MM) == ["1212.85,2", "0.396875,1"]
    assert lengths(inch_job(), Unit.IN) == ["47.75,2", "0.015625,1"]
    assert lengths(workshop(), Unit.IN) == ["82.6772,2", "46.4764,1"]
    assert lengths(workshop(), Unit.FT) == ["6.88976,2", "3.87303,1"]


@pytest.mark.parametrize("plan", [workshop(), nested(), nested(nest_mitres=False)])
def test_without_a_quantity_each_piece_has_its_row(plan):
    columns = tuple(name for name in COLUMNS if name != "quantity")
    rows = csv.DictReader(lines(plan, columns=columns))
    pieces = [piece for step in plan.steps for piece in plan.layout(step) * step.repeat]
    for row, piece in zip(rows, pieces, strict=True):
        assert float(row["start"]) == piece.start / MM
        assert float(row["end"]) == piece.end / MM
        assert (row["turn"], row["shares_cut"] == "yes") == (piece.turn, piece.shares_cut)


@pytest.mark.parametrize("separator", SEPARATORS.values())
def test_no_cell_is_a_formula_wherever_a_spreadsheet_splits(separator):
    text = "=1,=2;+3|-4\t@5"
    plan = one_part(Part(text, 900 * MM, 1, text, text), 1)
    for split_at in {separator, ",", ";"}:
        _, cells = csv.reader(lines(plan, separator=separator), delimiter=split_at)
        assert not [cell for cell in cells if re.match(r'[ "]*[-=+@]', cell)]


def test_steps_and_bars_keep_their_numbers():
    numbers = {"columns": ("step", "bar", "quantity"), "heading": False}
    assert lines(workshop(), {"Steel"}, **numbers) == ["4,9,2"]
    plan = workshop()
    job = replace(plan.job, parts=plan.job.parts[:4])
    plan = repaired(replace(plan, job=job, uncut=()), Progress(6).spoil(0), 0, after=0)
    assert lines(plan, bars_before=6, **numbers) == ["2,7,5", "2,8,1", "3,9,1", "4,10,2"]
