"""Values that are each valid, but impossible together."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import ceil
from typing import Any, NamedTuple

from cutstack_gui.draft.fields import Unread
from cutstack_gui.draft.material_fields import KILOGRAMS
from cutstack_gui.draft.materials import rows_for
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.i18n import format_number, tr
from cutstack_gui.lengths import format_length, small_unit, tape_mark, typed_length
from solver import SQUARE, Job, Part, Settings, Unit

_NAMED_AT_MOST = 3


class Place(NamedTuple):
    """A cell, by its row and its field's name. For a setting, `table` is None."""

    table: Table | None
    row: int
    name: str


def conflicts(
    parts: Sequence[Row], stock: Sequence[Row], materials: Sequence[Row], settings: Settings
) -> dict[Place, str]:
    """With their causes. The solver's parts and stock serve as rows too."""
    if not (materials or settings.height or settings.clamp):
        return {}
    used = dict.fromkeys(part.material for part in parts if part != Table.PARTS.blank)
    own: dict[str, Row] = dict.fromkeys(used, Table.MATERIALS.blank) | rows_for(used, materials)
    found = [*_crossing_ends(parts, own, settings), *_in_material_table(materials)]
    longest, numbers = _longest_bars(stock), {row.name: at for at, row in enumerate(materials)}
    for material, row in own.items():
        if cause := _clamp_cause(row, max(longest[None], longest[material]), settings):
            table = None if row.clamp is None else Table.MATERIALS
            found.append((Place(table, numbers[row.name] if table else 0, "clamp"), cause))
    return dict(found)


def _setting(name: str, row: Row, settings: Settings) -> Any:
    value = getattr(row, name)
    if isinstance(value, Unread):
        return 0
    return getattr(settings, name) if value is None else value


def _shown(length: int, unit: Unit) -> str:
    return typed_length(length, small_unit(unit), with_unit=True)


def _crossing_ends(
    parts: Sequence[Row], own: dict[str, Row], settings: Settings
) -> Iterator[tuple[Place, str]]:
    heights = {material: _setting("height", row, settings) for material, row in own.items()}
    for number, row in enumerate(parts if any(heights.values()) else ()):
        if (row.left is SQUARE and row.right is SQUARE) or type(row.length) is not int:
            continue
        height = heights.get(row.material)
        # No two ends take more than 12 heights, which spares most parts the trigonometry.
        if not height or row.length > 12 * height or Unread in (type(row.left), type(row.right)):
            continue
        least = Part("", row.length, 1, left=row.left, right=row.right).least_length(height)
        if row.length < least:
            grain = tape_mark(settings.unit)
            cause = tr(
                "At a height of {height}, these angles need a length of at least {least}, or the "
                "two ends would cross.",
                height=_shown(height, settings.unit),
                least=_shown(ceil(least / grain) * grain, settings.unit),
            )
            yield Place(Table.PARTS, number, "length"), cause


def _longest_bars(stock: Sequence[Row]) -> Counter[str | None]:
    """Offcuts do not count: that they are all too short is no fault of the clamp."""
    longest: Counter[str | None] = Counter()
    for bar in stock:
        if type(bar.length) is int and not bar.offcut:
            longest[bar.material] = max(longest[bar.material], bar.length)
    return longest


def _clamp_cause(row: Row, longest: int, settings: Settings) -> str:
    clamp, trim, kerf = (_setting(name, row, settings) for name in ("clamp", "trim_start", "kerf"))
    if not (clamp and longest) or trim + kerf + clamp < longest:
        return ""
    return tr(
        "A clamp of {clamp} leaves nothing to cut from the longest bar, which is {bar}.",
        clamp=_shown(clamp, settings.unit),
        bar=format_length(longest, settings.unit, with_unit=True),
    )


def _in_material_table(rows: Sequence[Row]) -> Iterator[tuple[Place, str]]:
    first: dict[str, int] = {}
    for number, row in enumerate(rows):
        if row.name and first.setdefault(row.name, number) != number:
            cause = tr("This material is in row {row} already.", row=first[row.name] + 1)
            yield Place(Table.MATERIALS, number, "name"), cause
        if cause := price_cause(row):
            yield Place(Table.MATERIALS, number, "weight"), cause


def price_cause(row: Row) -> str:
    """Why a material's price gives no cost for its bars, if it does not."""
    if row.price is not None and row.per in KILOGRAMS and row.weight is None:
        return tr("A price per {measure} needs the material's weight.", measure=row.per)
    return ""


def first_names(names: Sequence[str]) -> str:
    """Such as `Oak, Ash, Elm (+4)`."""
    listed = ", ".join(name[:40] or tr("Unnamed material") for name in names[:_NAMED_AT_MOST])
    others = len(names) - _NAMED_AT_MOST
    return f"{listed} (+{format_number(others)})" if others > 0 else listed


def nesting_warning(job: Job) -> str:
    """Empty, unless nesting is on and cannot be done for some material."""
    if not job.settings.nest_mitres:
        return ""
    mitred = dict.fromkeys(part.material for part in job.parts if part.mitred)
    lacking = [material for material in mitred if job.settings_for(material).height is None]
    if lacking == [""]:
        return tr("Mitres are not nested, since no height is given.")
    return first_names(lacking) and tr(
        "The mitres of {materials} are not nested, since no height is given.",
        materials=first_names(lacking),
    )
