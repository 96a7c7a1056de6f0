"""The record of the printed sheets, as it is kept in a job file. Lengths are whole nanometres."""

from collections.abc import Callable
from typing import Any, TypeVar, get_type_hints

from cutstack_gui.cutting.printed_sheets import (
    Instruction,
    PageOne,
    PrintedBar,
    PrintedPage,
    PrintedPart,
    PrintedSaw,
    PrintedSheets,
    PrintedStep,
    SheetChoices,
    SheetLayout,
    SheetSet,
)
from cutstack_gui.draft.fields import expect
from cutstack_gui.i18n import tr
from cutstack_gui.storage.values import FAULTS, lettered_number, listed, whole_number
from cutstack_gui.storage.versions import NewerVersionError, Upgrades, latest, upgrade

UPGRADES: Upgrades[dict[str, Any]] = {}
_Flat = TypeVar("_Flat", PrintedPart, PrintedBar, PrintedSaw)
_Value = TypeVar("_Value")
_KINDS = {kind: get_type_hints(kind).values() for kind in (PrintedPart, PrintedBar, PrintedSaw)}


def sheets_to_json(printed: PrintedSheets) -> dict[str, Any]:
    return {"format": latest(UPGRADES), "sets": list(map(_set_to_json, printed.sets))}


def sheets_from_json(data: Any) -> PrintedSheets:
    """Raises NewerVersionError, or ValueError for what no release can have written."""
    try:
        if (version := whole_number(data["format"], 1)) > latest(UPGRADES):
            raise NewerVersionError
        upgrade(data, version, UPGRADES)
        return PrintedSheets(_each(_set, data, "sets"))
    except FAULTS as error:
        raise ValueError(tr("The record of the printed sheets is damaged.")) from error


def _set_to_json(printed: SheetSet) -> dict[str, Any]:
    choices = printed.choices
    return {
        "paper": choices.paper,
        "layout": choices.layout.value,
        "details": list(choices.details),
        "materials": None if choices.materials is None else sorted(choices.materials),
        "page_per_material": choices.page_per_material,
        "costs": choices.costs,
        "bars": [[list(bar), count] for bar, count in sorted(printed.page_one.bars)],
        "uncut": [[list(part), count] for part, count in printed.page_one.uncut],
        "complete": sorted(map(list, printed.page_one.complete)),
        "pages": [
            {
                "name": page.name,
                "plan": page.plan_id,
                "continued": page.continued,
                "steps": list(map(_step_to_json, page.steps)),
            }
            for page in printed.pages
        ],
    }


def _step_to_json(step: PrintedStep) -> dict[str, Any]:
    told = step.instruction
    return {
        "number": told.number,
        "bar": list(told.bar),
        "bars": told.bars,
        "saw": list(told.saw),
        "cuts": [[list(part), count, place] for part, count, place in told.cuts],
        "turns": list(told.turns),
        "finishes": list(map(list, told.finishes)),
        "offcut": told.offcut,
        "completes": list(told.completes),
        "taken": step.taken,
        "clears": list(step.clears),
    }


def _each(read: Callable[[Any], _Value], data: Any, key: str) -> tuple[_Value, ...]:
    return tuple(map(read, listed(data, key)))


def _text(value: Any) -> str:
    return expect(str, value)


def _tick(data: Any, key: str, default: bool = False) -> bool:
    return expect(bool, data.get(key, default))


def _flat(kind: type[_Flat], values: Any) -> _Flat:
    return kind._make(expect(*pair) for pair in zip(_KINDS[kind], values, strict=True))


def _set(data: Any) -> SheetSet:
    choices = SheetChoices(
        _text(data["paper"]),
        SheetLayout(data["layout"]),
        _each(_text, data, "details"),
        None if data.get("materials") is None else frozenset(_each(_text, data, "materials")),
        _tick(data, "page_per_material"),
        _tick(data, "costs", default=True),
    )
    page_one = PageOne(
        frozenset((_flat(PrintedBar, bar), whole_number(n)) for bar, n in listed(data, "bars")),
        tuple((_flat(PrintedPart, part), whole_number(n)) for part, n in listed(data, "uncut")),
        frozenset((_text(work), _text(step)) for work, step in listed(data, "complete")),
    )
    if not (pages := _each(_page, data, "pages")):
        raise ValueError("a printout with no pages")
    return SheetSet(choices, page_one, pages)


def _page(data: Any) -> PrintedPage:
    name, steps = lettered_number(data["name"]), _each(_step, data, "steps")
    return PrintedPage(name, _text(data["plan"]), steps, _tick(data, "continued"))


def _step(data: Any) -> PrintedStep:
    instruction = Instruction(
        lettered_number(data["number"]),
        _flat(PrintedBar, data["bar"]),
        whole_number(data["bars"], 1),
        _flat(PrintedSaw, data["saw"]),
        tuple(
            (_flat(PrintedPart, part), whole_number(count, 1), whole_number(place))
            for part, count, place in listed(data, "cuts")
        ),
        _each(_text, data, "turns"),
        tuple(
            (whole_number(place), whole_number(count), whole_number(missing))
            for place, count, missing in listed(data, "finishes")
        ),
        whole_number(data.get("offcut", 0)),
        _each(_text, data, "completes"),
    )
    clears = _each(whole_number, data, "clears")
    return PrintedStep(instruction, whole_number(data["taken"]), clears)
