"""The settings that shaped a plan, as the sheets and the workbook give them."""

from collections.abc import Collection, Iterator
from typing import Any

from cutstack_gui.draft.fields import Field, TickField
from cutstack_gui.draft.material_schema import MATERIAL
from cutstack_gui.draft.schema import SETTING_FIELDS
from cutstack_gui.i18n import tr
from cutstack_gui.reports.phrases import material_name
from cutstack_gui.sorting import natural_key
from solver import Job, Material, Unit

_FOR_MITRES = ("height", "turn", "nest_mitres")


def settings_lines(job: Job, *, costs: bool = True) -> list[tuple[str, str]]:
    """The name and value of each. Lengths tell their own unit."""
    return [
        (tr(field.title), _printed(field, value, job.settings.unit))
        for field in _fields(job.mitred)
        for value in [getattr(job.settings, field.name)]
        if (field.always_printed or value != field.default)
        and (costs or field.name != "setup_cost")
    ]


def own_settings(job: Job, materials: Collection[str] | None = None) -> list[tuple[str, str]]:
    """Each of `materials`, or else of the job's, that has values of its own, with those values."""
    if not job.material_table:
        return []
    used = set(job.materials if materials is None else materials)
    mitred = {part.material for part in job.parts if part.mitred}
    lines = sorted(job.material_table, key=lambda line: natural_key(line.name))
    return [
        (material_name(line.name), text)
        for line in lines
        if line.name in used
        and (text := "  ·  ".join(_own(line, line.name in mitred, job.settings.unit)))
    ]


def _fields(mitred: bool) -> list[Field]:
    left_out = ("unit",) if mitred else ("unit", *_FOR_MITRES)
    return [field for field in SETTING_FIELDS if field.name not in left_out]


def _own(line: Material, mitred: bool, unit: Unit) -> Iterator[str]:
    for field in _fields(mitred):
        if (value := getattr(line, field.name, None)) is not None:
            yield f"{tr(field.title)}: {_printed(field, value, unit)}"
    if line.weight:
        weight = MATERIAL["weight"]
        yield f"{tr(weight.title)}: {weight.printed(line.weight, unit)}"


def _printed(field: Field, value: Any, unit: Unit) -> str:
    if isinstance(field, TickField):
        return tr("Yes") if value else tr("No")
    return tr(field.blank_means) if value is None else field.printed(value, unit)
