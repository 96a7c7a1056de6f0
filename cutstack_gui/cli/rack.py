"""`cutstack rack`"""

from argparse import Namespace
from collections.abc import Callable
from typing import Any

from cutstack_gui.cli import status
from cutstack_gui.cli.destinations import check_destinations, wants_summary, write_json
from cutstack_gui.cli.terminal import complain, print_table, printable
from cutstack_gui.draft.rack_schema import RACK, RACK_FIELDS
from cutstack_gui.i18n import format_number
from cutstack_gui.orders import OrderError
from cutstack_gui.orders.rack.reading import read_rack_file
from cutstack_gui.reports.exports.rack_table import RACK_SUFFIXES, write_rack_table
from cutstack_gui.reports.rack_phrases import holds_text
from cutstack_gui.storage.preferences.ini_file import reports
from cutstack_gui.storage.rack.database import RackError
from cutstack_gui.storage.rack.inventory import Inventory
from cutstack_gui.storage.rack.lines import RackLine
from cutstack_gui.storage.rack.rack import Rack
from solver import Unit


def run(options: Namespace) -> int:
    action = {"list": _list, "import": _import, "export": _export}[options.action]
    try:
        action(_shops_rack(), options, Unit(options.unit))
    except (RackError, OrderError) as error:
        raise status.Refusal(str(error)) from error
    return status.DONE


def _shops_rack() -> Rack:
    """The folder is among the preferences, so damage to those must not pass without a word."""

    def report(message: Callable[[], str]) -> None:
        complain(f"warning: {message()}")

    reports.unreadable.connect(report)
    try:
        return Rack()
    finally:
        reports.unreadable.disconnect(report)


def _list(rack: Rack, options: Namespace, unit: Unit) -> None:
    check_destinations(Namespace(json=options.json, file=rack.path))
    inventory = rack.inventory()
    if options.json:
        lines = [_line_json(line, inventory, unit) for line in inventory.lines]
        write_json({"unit": unit.value, "lines": lines}, options.json)
    if wants_summary(options):
        _print_lines(inventory, unit)
        print(printable(f"Lines: {format_number(len(inventory.lines))}. File: {rack.path}"))


def _line_json(line: RackLine, inventory: Inventory, unit: Unit) -> dict[str, Any]:
    """The cost, the location, the lot and the reservations only where it has them."""
    found = {field.name: field.exported(field.cell_in(line), unit) for field in RACK_FIELDS}
    holds = inventory.holds.get(line.key, ())
    found["reserved"] = [{"job": h.title, "id": h.job_id, "count": h.number} for h in holds]
    always = ("material", "length", "count", "offcut")
    return {k: value for k, value in found.items() if k in always or value not in (None, "", [])}


def _print_lines(inventory: Inventory, unit: Unit) -> None:
    if not inventory.lines:
        return
    rows = [[*(field.heading(unit) for field in RACK_FIELDS), "Reserved"]]
    for line in inventory.lines:
        cells = {field.name: field.show(field.cell_in(line), unit) for field in RACK_FIELDS}
        cells["count"] = cells["count"] or RACK["count"].blank_means.lower()
        rows.append([*cells.values(), holds_text(inventory, line.key)])
    used = [at for at in range(len(rows[0])) if any(row[at] for row in rows[1:])]
    numeric = [used.index(at) for at, f in enumerate(RACK_FIELDS) if f.numeric and at in used]
    print_table([[row[at] for at in used] for row in rows], numeric=numeric)
    print()


def _import(rack: Rack, options: Namespace, unit: Unit) -> None:
    found = read_rack_file(options.file, unit, options.sheet)
    warnings = [f"{options.file.name}: {warning}" for warning in found.warnings]
    if options.strict and warnings:
        raise status.Refusal("\n".join(["--strict allows no warning.", *warnings]))
    rack.add(*map(RackLine.of, found.lines))
    for warning in warnings:
        complain(f"warning: {warning}")
    print(printable(f"Lines added: {format_number(len(found.lines))}. File: {rack.path}"))


def _export(rack: Rack, options: Namespace, unit: Unit) -> None:
    if options.file.suffix.lower() not in RACK_SUFFIXES:
        raise status.Refusal(f"{options.file}: the name must end in {' or '.join(RACK_SUFFIXES)}.")
    lines = rack.lines()
    write_rack_table(lines, options.file, unit)
    print(printable(f"Lines written: {format_number(len(lines))}. File: {options.file}"))
