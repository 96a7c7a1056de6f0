"""`cutstack read`"""

from argparse import Namespace

from cutstack_gui.cli import status
from cutstack_gui.cli.destinations import check_destinations, wants_summary, write_json
from cutstack_gui.cli.job_options import read_order_file
from cutstack_gui.cli.terminal import print_table, printable
from cutstack_gui.draft.material_schema import MATERIAL_FIELDS
from cutstack_gui.draft.schema import PART_FIELDS, in_use
from cutstack_gui.i18n import format_number
from cutstack_gui.lengths import format_length, format_total
from cutstack_gui.orders import Order
from cutstack_gui.reports.exports.plan_json import parts_json
from solver import Unit


def run(options: Namespace) -> int:
    unit = Unit(options.unit or Unit.MM)
    order = read_order_file(options, unit)
    check_destinations(options)
    if options.json:
        reading = {
            "unit": unit.value,
            "parts": parts_json(order.parts, unit),
            "skipped": [{"row": each.row, "reason": each.reason} for each in order.skipped],
            "warnings": list(order.warnings),
        }
        write_json(reading, options.json)
    if wants_summary(options):
        _print_order(order, unit)
    return status.DONE


def _print_order(order: Order, unit: Unit) -> None:
    fields = in_use(PART_FIELDS, order.parts)
    parts = [[f.displayed(getattr(part, f.name), unit) for f in fields] for part in order.parts]
    numeric = [number for number, field in enumerate(fields) if field.numeric]
    print_table([[field.heading(unit) for field in fields], *parts], numeric=numeric)
    pieces = format_number(sum(part.quantity for part in order.parts))
    length = format_total(sum(part.length * part.quantity for part in order.parts), unit)
    print(f"\nLines: {format_number(len(parts))}. Pieces: {pieces}. Length: {length}.")
    if order.stock:
        stock = [
            (
                "any" if line.material is None else line.material,
                format_length(line.length, unit),
                "no limit" if line.count is None else str(line.count),
                "" if line.cost is None else format_number(float(line.cost), 2),
            )
            for line in order.stock
        ]
        print()
        print_table([("Stock", f"Length ({unit})", "Count", "Cost"), *stock], numeric=(1, 2, 3))
    if rows := order.materials.rows:
        fields = in_use(MATERIAL_FIELDS, rows)
        cells = [[f.show(f.cell_in(row), unit) for f in fields] for row in rows]
        numeric = [number for number, field in enumerate(fields) if field.numeric]
        print()
        print_table([[field.heading(unit) for field in fields], *cells], numeric=numeric)
    for skipped in order.skipped:
        print(printable(f"Skipped row {skipped.row}: {skipped.reason}"))
    for warning in order.warnings:
        print(printable(f"Warning: {warning}"))
