"""The materials of a reading as the dialog lists them, and the operator's choices among them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from cutstack_gui.orders.rows.materials import MaterialChoices, MaterialTotal, lookalikes
from cutstack_gui.orders.rows.reading import Reading
from cutstack_gui.sorting import natural_key


class MaterialLine(NamedTuple):
    """`merged` are the spellings that it has taken in, and `alike` the group that it could join."""

    name: str
    total: MaterialTotal
    merged: tuple[str, ...]
    alike: tuple[str, ...]


def material_lines(reading: Reading, choices: MaterialChoices) -> list[MaterialLine]:
    """By name, but with those first whose spelling needs a look."""
    wanted = {name: its for name, its in reading.materials.items() if name not in choices.left_out}
    groups = {name: tuple(group) for group in lookalikes(reading.materials) for name in group}
    merged = defaultdict(list)
    for spelling, name in choices.merged.items():
        merged[name].append(spelling)

    def place(name: str) -> tuple[bool, list[str | int], int]:
        group = groups.get(name, (name,))
        return len(group) == 1 and name not in merged, natural_key(group[0]), group.index(name)

    def line(name: str) -> MaterialLine:
        alike = tuple(filter(wanted.__contains__, groups.get(name, ())))
        offered = alike if len(alike) > 1 and name in wanted else ()
        return MaterialLine(name, reading.materials[name], tuple(merged.get(name, ())), offered)

    return [line(name) for name in sorted(reading.materials, key=place)]


def with_materials(
    choices: MaterialChoices, names: Iterable[str], *, wanted: bool
) -> MaterialChoices:
    left_out = choices.left_out
    return replace(
        choices, left_out=left_out.difference(names) if wanted else left_out.union(names)
    )


def with_merged(choices: MaterialChoices, groups: Iterable[Sequence[str]]) -> MaterialChoices:
    """Each group takes its first name."""
    further = {other: first for first, *others in groups for other in others}
    earlier = {spelling: further.get(name, name) for spelling, name in choices.merged.items()}
    return replace(choices, merged=earlier | further)


def with_parted(choices: MaterialChoices, name: str) -> MaterialChoices:
    """What was left out as one material stays left out as several."""
    others = [spelling for spelling, its in choices.merged.items() if its == name]
    merged = {spelling: its for spelling, its in choices.merged.items() if its != name}
    wanted = name not in choices.left_out
    return with_materials(replace(choices, merged=merged), others, wanted=wanted)
