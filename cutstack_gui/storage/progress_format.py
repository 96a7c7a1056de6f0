"""Cutting progress as it is kept in a job file. Lengths are whole nanometres."""

from dataclasses import asdict
from fractions import Fraction
from typing import Any, TypeVar

from cutstack_gui.cutting import (
    BentBar,
    History,
    Offcuts,
    OrderLine,
    Progress,
    SawEvent,
    Spoiled,
    StackOnFloor,
    UsedBars,
    WholeStep,
)
from cutstack_gui.i18n import tr
from solver import MAX_LENGTH, Part, Stock

FORMAT = 1
_EVENT_NAMES = {Spoiled: "spoiled", BentBar: "bent", WholeStep: "step"}

T = TypeVar("T")


def progress_to_json(progress: Progress) -> dict[str, Any]:
    earlier = progress.earlier
    return {
        "format": FORMAT,
        "bars": progress.bars,
        "marks": [
            {"kind": _EVENT_NAMES[type(event)], **asdict(event)} for event in progress.events
        ],
        "lines": [_line_to_json(line) for line in earlier.lines],
        "piles": [
            {"place": p.place, "contents": [list(c) for c in p.contents], "complete": p.complete}
            for p in earlier.on_floor
        ],
        "used": [_used_to_json(bars) for bars in earlier.used],
        "offcuts": [asdict(kept) for kept in earlier.offcuts],
    }


def progress_from_json(data: Any) -> Progress:
    """Raises ValueError for anything that `progress_to_json` cannot have written."""
    try:
        _number(data["format"], FORMAT, FORMAT)
        lines = tuple(map(_line, _of(list, data["lines"])))
        on_floor = tuple(
            _stack_on_floor(standing, len(lines)) for standing in _of(list, data["piles"])
        )
        if len({standing.place for standing in on_floor}) < len(on_floor):
            raise ValueError("two piles at one place")
        used = tuple(map(_used, _of(list, data["used"])))
        offcuts = tuple(map(_offcuts, _of(list, data["offcuts"])))
        events = tuple(map(_event, _of(list, data["marks"])))
        return Progress(_number(data["bars"]), events, History(lines, on_floor, used, offcuts))
    except (ValueError, TypeError, KeyError, ZeroDivisionError) as error:
        raise ValueError(tr("The record of what is already cut is damaged.")) from error


def _line_to_json(line: OrderLine) -> dict[str, Any]:
    part = line.part
    return {
        "label": part.label,
        "length": part.length,
        "quantity": part.quantity,
        "material": part.material,
        "order": part.order,
        "made": line.made,
        "dropped": line.dropped,
    }


def _used_to_json(bars: UsedBars) -> dict[str, Any]:
    cost = None if bars.stock.cost is None else Fraction(bars.stock.cost).as_integer_ratio()
    stock = {**asdict(bars.stock), "cost": cost and list(cost)}
    return {"stock": stock, "material": bars.material, "count": bars.count}


def _of(kind: type[T], value: object) -> T:
    if not isinstance(value, kind):
        raise TypeError(value)
    return value


def _number(value: object, least: int = 0, most: int = 2**63) -> int:
    if type(value) is not int or not least <= value <= most:
        raise ValueError(value)
    return value


def _line(data: Any) -> OrderLine:
    label, material, order = (_of(str, data[key]) for key in ("label", "material", "order"))
    part = Part(label, data["length"], data["quantity"], material, order)
    return OrderLine(part, _number(data["made"]), _of(bool, data["dropped"]))


def _stack_on_floor(data: Any, lines: int) -> StackOnFloor:
    contents = tuple(
        (_number(line, 0, lines - 1), _number(pieces, 1))
        for line, pieces in _of(list, data["contents"])
    )
    return StackOnFloor(_number(data["place"]), contents, _of(bool, data["complete"]))


def _used(data: Any) -> UsedBars:
    line = data["stock"]
    cost = None
    if line["cost"] is not None:
        numerator, denominator = line["cost"]
        cost = Fraction(_of(int, numerator), _of(int, denominator))
    material = None if line["material"] is None else _of(str, line["material"])
    stock = Stock(line["length"], line["count"], cost, material, _of(bool, line["offcut"]))
    return UsedBars(stock, _of(str, data["material"]), _number(data["count"], 1))


def _offcuts(data: Any) -> Offcuts:
    length = _number(data["length"], 1, MAX_LENGTH)
    return Offcuts(_of(str, data["material"]), length, _number(data["count"], 1))


def _event(data: Any) -> SawEvent:
    at = _number(data["at"])
    match data["kind"]:
        case "spoiled":
            return Spoiled(at, _number(data["part"]), _number(data["count"], 1))
        case "bent":
            return BentBar(at)
        case "step":
            return WholeStep(at, _number(data["bars"], 1, at))
        case unknown:
            raise ValueError(unknown)
