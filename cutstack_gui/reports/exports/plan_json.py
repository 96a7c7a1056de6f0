"""A plan as the command line's JSON: in English, with lengths as exact decimals."""

import json
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import Any

from cutstack_gui.draft.fields import as_decimal
from cutstack_gui.draft.schema import PART_FIELDS, STOCK_FIELDS, entries, later
from cutstack_gui.lengths import to_decimal
from cutstack_gui.reports.figures import weight_of
from cutstack_gui.reports.milestones import milestones_of
from cutstack_gui.reports.phrases import UNCUT_REASONS
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.reports.urgency_cost import without_urgency
from solver import PaperObjective, Part, Piece, Plan, Stack, Step, Unit, place_name

FORMAT = 1
_LINE = 160


def plan_json(plan: Plan) -> dict[str, Any]:
    """Holds Decimals, so write it with `json_text`."""
    unit = plan.job.settings.unit
    return {
        "format": FORMAT,
        "id": plan_id(plan),
        "unit": unit.value,
        "parts": parts_json(plan.job.parts, unit),
        "steps": [_step_json(plan, step) for step in plan.steps],
        "stacks": [_stack_json(stack) for stack in plan.stacks],
        "offcuts": [
            {"material": material, "length": to_decimal(length, unit), "count": count}
            for (material, length), count in plan.offcuts.items()
        ],
        "uncut": [
            {
                "part": uncut.part,
                "quantity": uncut.quantity,
                "reason": UNCUT_REASONS[uncut.reason],
                "code": uncut.reason.value,
            }
            for uncut in plan.uncut
        ],
        **({"complete": _complete_json(plan)} if plan.job.settings.urgent_first else {}),
        "summary": {
            "bars": plan.bars,
            "cost": as_decimal(plan.cost),
            "cost_bound": as_decimal(plan.cost_bound),
            "proven_optimal": plan.proven_optimal,
            "setups": plan.setups,
            "peak_stacks": plan.peak_stacks,
            "stock_length": to_decimal(plan.stock_length, unit),
            "cut_length": to_decimal(plan.cut_length, unit),
            "offcut_length": to_decimal(plan.offcut_length, unit),
            "scrap_length": to_decimal(plan.scrap_length, unit),
            **_further_totals(plan),
            "paper_objective": _objective_json(plan.paper_objective),
        },
    }


def _objective_json(objective: PaperObjective) -> dict[str, Any]:
    return {
        "total": as_decimal(objective.total),
        "cost": as_decimal(objective.cost),
        "positions": objective.positions,
        "open_stacks": objective.open_stacks,
    }


def _complete_json(plan: Plan) -> list[dict[str, Any]]:
    return [{"work": m.name, "step": m.step, "missing": m.missing} for m in milestones_of(plan)]


def _further_totals(plan: Plan) -> dict[str, Any]:
    """Each only where it is known in full."""
    totals: dict[str, Any] = {}
    if (weight := weight_of(plan)) and not weight.lacking:
        totals["weight_kg"] = as_decimal(weight.kilograms)
    if other := without_urgency(plan):
        totals["without_urgency"] = {
            "bars": other.bars,
            "cost": as_decimal(other.cost),
            "stock_length": to_decimal(other.stock_length, plan.job.settings.unit),
            "setups": other.setups,
        }
    return totals


def parts_json(parts: Iterable[Part], unit: Unit) -> list[dict[str, Any]]:
    return [
        {field.name: field.exported(value, unit) for field, value in entries(PART_FIELDS, part)}
        for part in parts
    ]


def _step_json(plan: Plan, step: Step) -> dict[str, Any]:
    unit, bar = plan.job.settings.unit, plan.job.stock[step.stock]
    return {
        "material": step.material,
        "stock_length": to_decimal(bar.length, unit),
        **{f"stock_{f.name}": f.exported(v, unit) for f, v in entries(later(STOCK_FIELDS), bar)},
        "repeat": step.repeat,
        "cuts": [
            {"part": c.part, "count": c.count, "place": place_name(plan.stack_for(c.part).place)}
            for c in step.cuts
        ],
        **(
            {"pieces": [_piece_json(p, unit) for p in plan.layout(step)]} if plan.job.mitred else {}
        ),
        "rest": to_decimal(plan.rest(step), unit),
        "keep_rest": plan.keeps_rest(step),
    }


def _piece_json(piece: Piece, unit: Unit) -> dict[str, Any]:
    return {
        "part": piece.part,
        "start": to_decimal(piece.start, unit),
        "left": as_decimal(piece.left),
        "right": as_decimal(piece.right),
        "turn": piece.turn.value,
        "shares_cut": piece.shares_cut,
    }


def _stack_json(stack: Stack) -> dict[str, Any]:
    return {
        "place": place_name(stack.place),
        "parts": list(stack.parts),
        "pieces": stack.pieces,
        "first_step": stack.first,
        "last_step": stack.last,
        "carried": stack.carried,
    }


def json_text(data: object) -> str:
    """ASCII JSON that ends in a newline. What fits a line stays on one."""
    return _encode(data, "\n") + "\n"


def _encode(value: object, newline: str) -> str:
    if isinstance(value, Decimal):
        digits = f"{value:f}"
        return digits.rstrip("0").rstrip(".") if "." in digits else digits
    if isinstance(value, date):
        return json.dumps(value.isoformat())
    inner = newline + " "
    if isinstance(value, dict):
        items = [f"{json.dumps(key)}: {_encode(item, inner)}" for key, item in value.items()]
        opening, closing = "{", "}"
    elif isinstance(value, list | tuple):
        items = [_encode(item, inner) for item in value]
        opening, closing = "[", "]"
    else:
        return json.dumps(value)
    if sum(map(len, items)) > _LINE:
        return opening + inner + f",{inner}".join(items) + newline + closing
    return opening + ", ".join(items) + closing
