"""Puts the rack's bars into a job's Stock table."""

from collections.abc import Container, Sequence
from dataclasses import replace

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.materials import is_sound
from cutstack_gui.draft.next_job import counted_stock
from cutstack_gui.draft.pricing import offcut_price
from cutstack_gui.draft.rows import Table
from solver import Stock


def without_counted_bars(draft: Draft, materials: Container[str]) -> Draft:
    """For materials of which other jobs have reserved all: what the job drew earlier is theirs."""
    gone = [row for row in counted_stock(draft) if row.material in materials]
    return draft.with_rows(Table.STOCK, (row for row in draft.stock if row not in gone))


def restocked(draft: Draft, drawn: Sequence[Stock], listed: Container[str], percent: int) -> Draft:
    """The lines drawn take the place of the rows for their materials.

    `listed` are the materials of which the rack lists new bars. For the others the job keeps its
    own new bars, and the offcuts are priced at `percent` of those.
    """
    materials = {line.material for line in drawn}
    replaced = {name for name in materials if name in listed}
    if replaced.issuperset(draft.materials()):
        replaced.add(None)
    kept = [
        row
        for row in draft.filled(Table.STOCK)
        if row.material not in replaced and not (row.material in materials and row.offcut)
    ]
    valid = (row for row in kept if row.length and is_sound(row))
    own = [Table.STOCK.line_of(row) for row in valid if not row.offcut]

    def priced(line: Stock) -> Stock:
        bars = [bar for bar in own if bar.material in (None, line.material)]
        if line.material in replaced or not bars:
            return line
        return replace(line, cost=offcut_price(line.length, bars, draft.unit, percent))

    return draft.with_rows(Table.STOCK, [*kept, *Table.STOCK.rows_of(map(priced, drawn))])
