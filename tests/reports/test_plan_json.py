import json
from dataclasses import replace
from decimal import Decimal

import pytest

from cutstack_gui.i18n import Language, use_language
from cutstack_gui.reports.exports.plan_json import json_text, plan_json
from cutstack_gui.reports.urgency_cost import compared
from solver import Material, Part, Unit
from tests.reports.plans import MM, frames, inch_job, nested, nothing_fits, one_part, workshop


def read_back(plan):
    return json.loads(json_text(plan_json(plan)), parse_float=Decimal)


def test_a_plan():
    data = read_back(workshop())
    assert (data["format"], data["unit"]) == (1, "mm")
    assert data["parts"][0] == {
        "label": "Rail",
        "length": Decimal("1180.5"),
        "quantity": 24,
        "material": "Oak",
        "order": "W-17",
    }
    assert data["steps"][1] == {
        "material": "Oak",
        "stock_length": 6000,
        "repeat": 4,
        "cuts": [{"part": 0, "count": 5, "place": "B"}],
        "rest": Decimal("67.5"),
        "keep_rest": False,
    }
    assert data["stacks"][1] == {
        "place": "B",
        "parts": [0],
        "pieces": 24,
        "first_step": 0,
        "last_step": 2,
        "carried": False,
    }
    assert data["offcuts"][1] == {"material": "Steel", "length": 2079, "count": 1}
    assert [(u["part"], u["quantity"], u["code"]) for u in data["uncut"]] == [(4, 2, "too-long")]
    totals = {"bars": 9, "cost": 140, "cost_bound": 125, "setups": 4, "peak_stacks": 3}
    assert (totals | {"proven_optimal": False}).items() <= data["summary"].items()


def test_lengths_and_costs_are_exact():
    assert read_back(inch_job())["parts"][1]["length"] == Decimal("0.015625")
    plan = one_part(Part("Tube", 1100 * MM, 9), 3, bar=3300 * MM + 1, unit=Unit.M)
    text = json_text(plan_json(replace(plan, cost_bound=plan.cost)))
    for exact in ('"length": 1.1,', '"rest": 0.000000001,', '"cost_bound": 9.900000003,'):
        assert exact in text


def test_it_is_ascii_and_english_in_any_language():
    english = json_text(plan_json(nothing_fits()))
    use_language(Language(lambda text, n: "übersetzt", ",", "."))
    assert json_text(plan_json(nothing_fits())) == english
    data = {"label": 'Träger "長"\n', "none": None, "empty": []}
    assert json_text(data).isascii()
    assert json.loads(json_text(data)) == data


def test_a_mitred_job_lists_each_piece_as_it_lies_in_every_step():
    first, square = json.loads(json_text(plan_json(nested())))["steps"]
    assert [tuple(piece.values()) for piece in first["pieces"][:2]] == [
        (0, 10, 45, 45, "none", False),
        (0, 941.657, 135, 135, "upside-down", True),
    ]
    assert [piece["part"] for piece in first["pieces"]] == [0, 0, 0, 0, 1, 0]
    assert [piece["start"] for piece in square["pieces"]] == [10, 514]


def test_a_square_job_lists_no_pieces():
    assert not any("pieces" in step for step in plan_json(workshop())["steps"])


@pytest.mark.parametrize("unit", Unit)
def test_a_pieces_start_is_exact_to_the_nanometre_in_every_unit(unit):
    plan = nested(unit=unit)
    starts = [piece["start"] for piece in plan_json(plan)["steps"][0]["pieces"]]
    laid_out = [piece.start for piece in plan.layout(plan.steps[0])]
    assert [round(start * unit.nanometres) for start in starts] == laid_out


def test_the_weight_is_given_only_where_every_material_has_one():
    plan, weights = workshop(), [Material("Oak", weight=2), Material("Steel", weight=10)]
    some, every = (
        read_back(replace(plan, job=replace(plan.job, material_table=table)))["summary"]
        for table in (weights[:1], weights)
    )
    assert ("weight_kg" in some, every["weight_kg"]) == (False, 48 * 2 + 5 * 10)


def test_urgent_work_tells_when_it_is_complete_and_what_it_is_compared_with():
    data = read_back(compared(frames(urgent_first=True), frames()))
    assert data["complete"][0] == {"work": "Priority 1", "step": 0, "missing": 0}
    other = {"bars": 2, "cost": 12000, "stock_length": 12000, "setups": 2}
    assert data["summary"]["without_urgency"] == other
    plain = read_back(frames())
    assert not {"complete", "without_urgency"} & {*plain, *plain["summary"]}
