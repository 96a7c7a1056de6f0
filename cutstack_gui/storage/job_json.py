"""Drafts and plans as the values in a job file. Lengths are whole nanometres.

The readers raise one of FAULTS for anything that the writers cannot have written.
"""

from dataclasses import replace
from typing import Any

from cutstack_gui.cutting import amended
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import expect, stored_ratio
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.schema import SETTING_FIELDS
from cutstack_gui.storage.values import (
    cells_from_json,
    lettered_number,
    listed,
    record_to_json,
    rows_from_json,
    rows_to_json,
    whole_number,
    written_once,
)
from solver import (
    MAX_PARTS,
    Cut,
    Job,
    OpenStack,
    Plan,
    Step,
    TakenBars,
    Turn,
    Uncut,
    UncutReason,
    Underway,
)

_SHOP_KEYS = "locked", "number", "bars_before"


def draft_to_json(draft: Draft) -> dict[str, Any]:
    tables = {
        table.value: rows_to_json(table, draft.rows(table))
        for table in Table
        if table is not Table.MATERIALS or draft.material_table
    }
    return {"settings": record_to_json(SETTING_FIELDS, draft.typed_settings()), **tables}


def draft_from_json(data: Any) -> Draft:
    draft = Draft()
    settings = cells_from_json(SETTING_FIELDS, data.get("settings", {}))
    for field, value in zip(SETTING_FIELDS, settings, strict=True):
        draft = draft.with_setting(field.name, value)
    for table in Table:
        draft = draft.with_rows(table, rows_from_json(table, listed(data, table)))
    return draft


@written_once
def _planned_job_to_json(job: Job) -> dict[str, Any]:
    return draft_to_json(Draft.of(job))


def plan_to_json(plan: Plan) -> dict[str, Any]:
    """With its own job, because the tables may have been edited since it was made."""
    underway = plan.job.underway
    return {
        "job": _planned_job_to_json(plan.job),
        "made": list(underway.made),
        "taken": [
            {"stock": bars.stock, "material": bars.material, "count": bars.count}
            for bars in underway.taken
        ],
        "open_stacks": [
            {"part": stack.part, "place": stack.place, "pieces": stack.pieces}
            for stack in underway.open_stacks
        ],
        "steps": [
            {
                "material": step.material,
                "stock": step.stock,
                "repeat": step.repeat,
                "cuts": [[cut.part, cut.count] for cut in step.cuts],
                **({"turns": list(step.turns)} if step.turns else {}),
                **{key: value for key in _SHOP_KEYS if (value := getattr(step, key, None))},
            }
            for step in plan.steps
        ],
        "uncut": [{"part": u.part, "quantity": u.quantity, "reason": u.reason} for u in plan.uncut],
        "cost_bound": str(plan.cost_bound),
        **({"places": [list(pair) for pair in plan.places]} if plan.places else {}),
    }


def plan_from_json(data: Any) -> Plan:
    """Not yet checked against the rules."""
    draft = draft_from_json(data["job"])
    if any(draft.mistakes()):
        raise ValueError("a plan for an unfinished order")
    order = draft.job()
    underway = Underway(
        tuple(listed(data, "made")),
        tuple(
            TakenBars(bars["stock"], expect(str, bars.get("material", "")), bars["count"])
            for bars in listed(data, "taken")
        ),
        tuple(map(_open_stack, listed(data, "open_stacks"))),
    )
    steps = tuple(map(_step, listed(data, "steps")))
    uncut = tuple(
        Uncut(
            whole_number(each["part"]), whole_number(each["quantity"]), UncutReason(each["reason"])
        )
        for each in listed(data, "uncut")
    )
    job = replace(order, underway=underway)
    places = tuple(
        (whole_number(part, 0, len(job.parts) - 1), whole_number(place, 0, MAX_PARTS))
        for part, place in listed(data, "places")
    )
    return Plan(job, steps, uncut, stored_ratio(data.get("cost_bound", "0")), places)


def _open_stack(data: Any) -> OpenStack:
    place = whole_number(data["place"], 0, MAX_PARTS)
    return OpenStack(data["part"], place, whole_number(data.get("pieces", 0)))


def _step(data: Any) -> Step:
    cuts = tuple(Cut(whole_number(part), whole_number(n)) for part, n in listed(data, "cuts"))
    material = expect(str, data.get("material", ""))
    turns = tuple(map(Turn, listed(data, "turns")))
    step = Step(material, whole_number(data["stock"]), whole_number(data["repeat"]), cuts, turns)
    if not data.keys() & _SHOP_KEYS:
        return step
    number = lettered_number(data["number"]) if "number" in data else ""
    locked, before = expect(bool, data.get("locked", False)), data.get("bars_before", 0)
    return amended(step, locked=locked, number=number, bars_before=whole_number(before))
