"""The record of printed labels as it is kept in a job file. Lengths are whole nanometres."""

import re
from fractions import Fraction
from typing import Any

from cutstack_gui.cutting.printed_labels import (
    KIND_OF,
    LabelBatch,
    LabelKind,
    LabelledOffcut,
    LabelledPiece,
    LabelledStack,
    LabelledStep,
    PrintedLabels,
    Subject,
)
from cutstack_gui.cutting.running_numbers import NumberRun
from cutstack_gui.draft.fields import Unread, expect
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.schema import PART_FIELDS
from cutstack_gui.i18n import tr
from cutstack_gui.storage.values import FAULTS, listed, record_to_json, rows_from_json, whole_number
from cutstack_gui.storage.versions import NewerVersionError, Upgrades, latest, upgrade
from solver import MAX_LENGTH, StackBy, Turn

UPGRADES: Upgrades[dict[str, Any]] = {}
_STEP_NUMBER = re.compile("[0-9]{1,18}[a-z]*")


def labels_to_json(printed: PrintedLabels) -> dict[str, Any]:
    return {
        "format": latest(UPGRADES),
        "kinds": sorted(map(str, printed.kinds)),
        "left_out": sorted([str(kind), material] for kind, material in printed.left_out),
        "bars_taken": printed.bars_taken,
        "parts": [
            {**record_to_json(PART_FIELDS, part), "made": made}
            for part, made in zip(printed.parts, printed.made, strict=True)
        ],
        "steps": [
            {**step._asdict(), "batches": list(map(_batch_to_json, step.batches))}
            for step in printed.steps
        ],
        "spare": list(map(_batch_to_json, printed.spare)),
    }


def labels_from_json(data: Any) -> PrintedLabels:
    """Raises NewerVersionError, or ValueError for what no release can have written."""
    try:
        if (version := whole_number(data["format"], 1)) > latest(UPGRADES):
            raise NewerVersionError
        upgrade(data, version, UPGRADES)
        parts = listed(data, "parts")
        rows = list(rows_from_json(Table.PARTS, parts))
        if any(Unread in map(type, row) for row in rows):
            raise ValueError("a part that cannot be read")
        return PrintedLabels(
            tuple(map(Table.PARTS.line_of, rows)),
            tuple(whole_number(part.get("made", 0)) for part in parts),
            whole_number(data.get("bars_taken", 0)),
            tuple(_step(step, len(parts)) for step in listed(data, "steps")),
            tuple(_batch(batch, len(parts)) for batch in listed(data, "spare")),
            frozenset(map(LabelKind, listed(data, "kinds"))),
            frozenset((LabelKind(k), expect(str, name)) for k, name in listed(data, "left_out")),
        )
    except FAULTS as error:
        raise ValueError(tr("The record of which labels are printed is damaged.")) from error


def _batch_to_json(batch: LabelBatch) -> dict[str, Any]:
    subject = batch.subject._asdict().items()
    return {
        "kind": str(KIND_OF[type(batch.subject)]),
        **{name: value if isinstance(value, int) else str(value) for name, value in subject},
        "material": batch.material,
        "step": batch.step,
        "per_bar": batch.per_bar,
        "numbers": [list(run) for run in batch.numbers],
    }


def _step(data: Any, parts: int) -> LabelledStep:
    if not _STEP_NUMBER.fullmatch(data["number"]):
        raise ValueError(data["number"])
    return LabelledStep(
        data["number"],
        whole_number(data["bars"], 1),
        whole_number(data.get("bars_before", 0)),
        tuple(_batch(batch, parts) for batch in listed(data, "batches")),
    )


def _batch(data: Any, parts: int) -> LabelBatch:
    return LabelBatch(
        _subject(data, parts),
        expect(str, data["material"]),
        whole_number(data["step"]),
        whole_number(data["per_bar"], 1),
        tuple(_run(*run) for run in listed(data, "numbers")),
    )


def _subject(data: Any, parts: int) -> Subject:
    kind = LabelKind(data["kind"])
    if kind is LabelKind.OFFCUTS:
        # As two whole numbers: Fraction would work out any power of ten that it is given.
        angle = Fraction(*map(int, data["angle"].split("/")))
        material, location, lot = (expect(str, data[k]) for k in ("material", "location", "lot"))
        length = whole_number(data["length"], 0, MAX_LENGTH)
        return LabelledOffcut(material, length, angle, location, lot)
    part, place = whole_number(data["part"], 0, parts - 1), whole_number(data["place"])
    if kind is LabelKind.PIECES:
        return LabelledPiece(part, Turn(data["turn"]), place)
    return LabelledStack(part, StackBy(data["stack_by"]), place, whole_number(data["pieces"]))


def _run(first: Any, start: Any, stop: Any, width: Any, stride: Any) -> NumberRun:
    return NumberRun(
        whole_number(first, 1),
        whole_number(start),
        whole_number(stop, start + 1),
        whole_number(width, 1),
        whole_number(stride),
    )
