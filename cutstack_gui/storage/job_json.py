"""Orders and plans as the values in a job file. Lengths are whole nanometres.

The readers raise one of FAULTS for anything that the writers cannot have written.
"""

import re
from fractions import Fraction
from typing import Any, TypeVar

from cutstack_gui.draft.draft import TYPED_SETTINGS, Draft, Row, Table
from cutstack_gui.draft.fields import Cell, Field, Unread, ValueType
from solver import (
    MAX_PARTS,
    Cut,
    Job,
    OpenStack,
    Plan,
    Settings,
    Step,
    TakenBars,
    Uncut,
    UncutReason,
    Underway,
)

FAULTS = (ValueError, TypeError, LookupError)

T = TypeVar("T")
_RATIO = re.compile(r"\d{1,200}(/[1-9]\d{0,200})?")


def draft_to_json(draft: Draft) -> dict[str, Any]:
    typed = {name: _cell_to_json(f, draft.setting(name)) for name, f in TYPED_SETTINGS.items()}
    saw = draft.settings
    chosen = {"unit": saw.unit, "max_stacks": saw.max_stacks, "stack_by": saw.stack_by}
    tables = {
        table.value: [_row_to_json(table.columns, row) for row in draft.rows(table)]
        for table in Table
    }
    return {"settings": chosen | typed, **tables}


def draft_from_json(data: Any) -> Draft:
    saw = data["settings"]
    draft = Draft(
        settings=Settings(unit=saw["unit"], max_stacks=saw["max_stacks"], stack_by=saw["stack_by"])
    )
    for name, setting in TYPED_SETTINGS.items():
        draft = draft.with_setting(name, _cell(setting, saw[name]))
    for table in Table:
        columns = table.columns
        rows = [
            tuple([_cell(column, row[column.name]) for column in columns])
            for row in expect(list, data[table])
        ]
        draft = draft.with_rows(table, rows)
    return draft


def plan_to_json(plan: Plan) -> dict[str, Any]:
    """With its own job, because the tables may have been edited since it was made."""
    underway = plan.job.underway
    return {
        "job": draft_to_json(Draft.of(plan.job)),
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
            }
            for step in plan.steps
        ],
        "uncut": [{"part": u.part, "quantity": u.quantity, "reason": u.reason} for u in plan.uncut],
        "cost_bound": str(plan.cost_bound),
    }


def plan_from_json(data: Any) -> Plan:
    """Not yet checked against the rules."""
    draft = draft_from_json(data["job"])
    if any(draft.mistakes()):
        raise ValueError("a plan for an unfinished order")
    order = draft.job()
    underway = Underway(
        tuple(expect(list, data["made"])),
        tuple(
            TakenBars(bars["stock"], expect(str, bars["material"]), bars["count"])
            for bars in expect(list, data["taken"])
        ),
        tuple(
            OpenStack(stack["part"], _count(stack["place"], MAX_PARTS), _count(stack["pieces"]))
            for stack in expect(list, data["open_stacks"])
        ),
    )
    steps = tuple(
        Step(
            expect(str, step["material"]),
            _count(step["stock"]),
            _count(step["repeat"]),
            tuple(Cut(_count(part), _count(count)) for part, count in expect(list, step["cuts"])),
        )
        for step in expect(list, data["steps"])
    )
    uncut = tuple(
        Uncut(_count(entry["part"]), _count(entry["quantity"]), UncutReason(entry["reason"]))
        for entry in expect(list, data["uncut"])
    )
    job = Job(order.parts, order.stock, order.settings, underway)
    return Plan(job, steps, uncut, _ratio(data["cost_bound"]))


def expect(kind: type[T], value: object) -> T:
    if not isinstance(value, kind) or type(value) is not kind:
        raise TypeError(value)
    return value


def _count(value: object, most: int = 2**63) -> int:
    if not 0 <= (count := expect(int, value)) <= most:
        raise ValueError(value)
    return count


def _ratio(value: object) -> Fraction:
    if not _RATIO.fullmatch(text := expect(str, value)):
        raise ValueError(value)
    return Fraction(text)


def _row_to_json(columns: tuple[Field, ...], row: Row) -> dict[str, Any]:
    return {f.name: _cell_to_json(f, cell) for f, cell in zip(columns, row, strict=True)}


def _cell_to_json(field: Field, cell: Cell) -> Any:
    if isinstance(cell, Unread):
        return {"typed": cell.text}
    return str(cell) if field.kind is ValueType.AMOUNT and cell is not None else cell


def _cell(field: Field, value: Any) -> Cell:
    if value is None and field.empty is None:
        return None
    if field.kind is ValueType.TEXT:
        return expect(str, value)
    if field.kind is ValueType.TICK:
        return expect(bool, value)
    if isinstance(value, dict):
        return Unread(expect(str, value["typed"]))
    number = _ratio(value) if field.kind is ValueType.AMOUNT else expect(int, value)
    # The solver sets no upper limit to a count of bars, so an imported one may exceed ours.
    if number < field.least or (number > field.most and field.name != "count"):
        raise ValueError(value)
    return number
