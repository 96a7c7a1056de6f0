"""The material table of a job on the command line. The shop's stored table is never read."""

from argparse import Namespace
from collections.abc import Callable, Sequence
from dataclasses import replace

from cutstack_gui.cli.status import Refusal
from cutstack_gui.cli.terminal import complain
from cutstack_gui.draft.conflicts import conflicts, nesting_warning
from cutstack_gui.draft.materials import bare_row, material_lines, overlaid, rows_for, usual_stock
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.orders import OrderError
from cutstack_gui.orders.materials.near_misses import near_misses
from cutstack_gui.orders.materials.reading import read_materials_file
from solver import Job, Settings, Unit


def material_rows(own: Sequence[Row], job: Job, options: Namespace, unit: Unit) -> Sequence[Row]:
    """The file's own rows, overruled in the columns that `--materials` has."""
    if options.materials is None:
        return own
    try:
        found = read_materials_file(options.materials, unit)
    except OrderError as error:
        raise Refusal(str(error)) from error
    rows = overlaid(own, found.completed_from(own))
    said = set(near_misses(job.materials, own))
    missed = (str(miss) for miss in near_misses(job.materials, rows) if miss not in said)
    warnings = [*found.warnings, *missed]
    if not rows_for(job.materials, found.rows):
        warnings.append("It has none of the order's materials.")
    warnings = [f"{options.materials.name}: {warning}" for warning in warnings]
    if options.strict and warnings:
        raise Refusal("\n".join(["--strict allows no warning.", *warnings]))
    for warning in warnings:
        complain(f"warning: {warning}")
    return rows


def with_materials(
    job: Job,
    settings: Settings,
    rows: Sequence[Row],
    part_place: Callable[[int], str],
    clamp_place: str,
) -> Job:
    """With these settings and rows, and the usual bars of each material that has no others."""
    used = rows_for(job.materials, rows)
    stocked = {line.material for line in job.stock if not line.offcut}
    lacking = [] if None in stocked else [name for name in used if name not in stocked]
    stock = (*job.stock, *(line for name in lacking for line in usual_stock(name, used[name])))
    # A row for each, so that a name that fits two rows does not take the one that is left.
    named = job.materials if used else ()
    rows = [used[name]._replace(name=name) if name in used else bare_row(name) for name in named]
    for place, cause in conflicts(job.parts, stock, rows, settings).items():
        if place.table is Table.MATERIALS:
            raise Refusal(f"Materials, “{rows[place.row].name}”: {cause}")
        raise Refusal(f"{part_place(place.row) if place.table else clamp_place}: {cause}")
    lines = material_lines(job.materials, rows)
    job = replace(job, stock=stock, settings=settings, material_table=lines)
    if warning := nesting_warning(job):
        complain(f"warning: {warning} Give --height, or a Height in --materials.")
    return job
