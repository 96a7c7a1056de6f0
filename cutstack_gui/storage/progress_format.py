"""Cutting progress as it is kept in a job file. Lengths are whole nanometres."""

from dataclasses import asdict
from fractions import Fraction
from typing import Any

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
from cutstack_gui.cutting.history import NO_STEP
from cutstack_gui.draft.fields import Unread, expect
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.schema import PART_FIELDS, STOCK_FIELDS
from cutstack_gui.i18n import tr
from cutstack_gui.storage.values import (
    FAULTS,
    cells_from_json,
    lettered_number,
    listed,
    record_to_json,
    whole_number,
)
from cutstack_gui.storage.versions import NewerVersionError, Upgrades, latest, upgrade
from solver import MAX_LENGTH

UPGRADES: Upgrades[dict[str, Any]] = {}
_EVENT_NAMES = {Spoiled: "spoiled", BentBar: "bent", WholeStep: "step"}


def progress_to_json(progress: Progress) -> dict[str, Any]:
    earlier = progress.earlier
    return {
        "format": latest(UPGRADES),
        "bars": progress.bars,
        "marks": [{"kind": _EVENT_NAMES[type(each)], **asdict(each)} for each in progress.events],
        "lines": [
            {**record_to_json(PART_FIELDS, line.part), "made": line.made, "dropped": line.dropped}
            for line in earlier.lines
        ],
        "piles": [
            {"place": s.place, "contents": [list(c) for c in s.contents], "complete": s.complete}
            for s in earlier.on_floor
        ],
        "used": [_used_to_json(bars) for bars in earlier.used],
        "offcuts": list(map(_offcuts_to_json, earlier.offcuts)),
        **({"bent": earlier.bent} if earlier.bent else {}),
        **({"last_step": earlier.last_step} if earlier.last_step != NO_STEP else {}),
    }


def progress_from_json(data: Any) -> Progress:
    """Raises NewerVersionError, or ValueError for what no release can have written."""
    try:
        if (version := whole_number(data["format"], 1)) > latest(UPGRADES):
            raise NewerVersionError
        upgrade(data, version, UPGRADES)
        lines = tuple(map(_order_line, listed(data, "lines")))
        on_floor = tuple(_stack(stack, len(lines)) for stack in listed(data, "piles"))
        if len({stack.place for stack in on_floor}) < len(on_floor):
            raise ValueError("two stacks at one place")
        used = tuple(map(_used, listed(data, "used")))
        offcuts = tuple(map(_offcuts, listed(data, "offcuts")))
        bent = whole_number(data.get("bent", 0), 0, sum(bars.count for bars in used))
        last_step = lettered_number(data.get("last_step", NO_STEP))
        earlier = History(lines, on_floor, used, offcuts, bent, last_step)
        events = tuple(map(_event, listed(data, "marks")))
        return Progress(whole_number(data.get("bars", 0)), events, earlier)
    except FAULTS as error:
        raise ValueError(tr("The record of what is already cut is damaged.")) from error


def _used_to_json(bars: UsedBars) -> dict[str, Any]:
    stock = record_to_json(STOCK_FIELDS, bars.stock)
    if bars.stock.cost is not None:
        stock["cost"] = list(bars.stock.cost.as_integer_ratio())
    return {"stock": stock, "material": bars.material, "count": bars.count}


def _offcuts_to_json(kept: Offcuts) -> dict[str, Any]:
    return {key: value for key, value in asdict(kept).items() if value or key == "material"}


def _sound_line(table: Table, data: Any) -> Any:
    row = table.row(cells_from_json(table.columns, data))
    if Unread in map(type, row):
        raise ValueError(data)
    return table.line_of(row)


def _order_line(data: Any) -> OrderLine:
    made, dropped = whole_number(data.get("made", 0)), expect(bool, data.get("dropped", False))
    return OrderLine(_sound_line(Table.PARTS, data), made, dropped)


def _stack(data: Any, lines: int) -> StackOnFloor:
    contents = tuple(
        (whole_number(line, 0, lines - 1), whole_number(pieces, 1))
        for line, pieces in listed(data, "contents")
    )
    complete = expect(bool, data.get("complete", False))
    return StackOnFloor(whole_number(data["place"]), contents, complete)


def _used(data: Any) -> UsedBars:
    stock = expect(dict, data["stock"])
    if stock.get("cost") is not None:
        numerator, denominator = map(whole_number, stock["cost"])
        stock = {**stock, "cost": str(Fraction(numerator, denominator))}
    material, count = expect(str, data.get("material", "")), whole_number(data["count"], 1)
    return UsedBars(_sound_line(Table.STOCK, stock), material, count)


def _offcuts(data: Any) -> Offcuts:
    length = whole_number(data["length"], 1, MAX_LENGTH)
    material, location, lot = (
        expect(str, data.get(k, "")) for k in ("material", "location", "lot")
    )
    return Offcuts(material, length, whole_number(data["count"], 1), location, lot)


def _event(data: Any) -> SawEvent:
    at = whole_number(data["at"])
    match data["kind"]:
        case "spoiled":
            return Spoiled(at, whole_number(data["part"]), whole_number(data["count"], 1))
        case "bent":
            return BentBar(at)
        case "step":
            return WholeStep(at, whole_number(data["bars"], 1, at))
        case unknown:
            raise ValueError(unknown)
