"""How the window and the command name a line of the rack, and the jobs that hold its bars."""

from collections.abc import Iterable

from cutstack_gui.i18n import format_number, tr
from cutstack_gui.lengths import format_length
from cutstack_gui.reports.phrases import material_name, one_line, shortened
from cutstack_gui.storage.rack.inventory import Hold, Inventory
from cutstack_gui.storage.rack.lines import LineKey, RackLine
from solver import Unit


def line_name(line: RackLine, unit: Unit) -> str:
    """Such as Alu · Offcut · 1400 mm · Bay 2 · H-4471."""
    length = format_length(line.length, unit, with_unit=True)
    kind = tr("Offcut") if line.offcut else ""
    words = material_name(line.material), kind, length, line.location, line.lot
    return one_line(" · ".join(filter(None, words)))


def count_text(count: int | None) -> str:
    return tr("As needed") if count is None else format_number(count)


def jobs_text(holds: Iterable[Hold]) -> str:
    return ", ".join(
        tr("{count} for “{job}”", count=format_number(n), job=shortened(one_line(title)))
        for _, title, n in holds
    )


def holds_text(inventory: Inventory, key: LineKey) -> str:
    """Empty for a line of which nothing is reserved."""
    jobs = jobs_text(inventory.holds.get(key, ()))
    if short := inventory.shortages.get(key):
        return f"{tr('{count} short', count=format_number(short))} · {jobs}"
    return jobs
