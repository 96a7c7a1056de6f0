"""Puts the rack's bars into a job's Stock table."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from cutstack_gui.cutting import offcut_price
from cutstack_gui.storage.draft import MATERIAL, Draft, Row, Table
from cutstack_gui.storage.fields import Unread
from cutstack_gui.storage.rack import Rack
from cutstack_gui.storage.rack_lines import material_key
from solver import Stock


def restocked(draft: Draft, drawn: Sequence[Stock], rack: Rack) -> Draft:
    """The lines drawn take the place of the rows for their materials.

    Where the rack lists only offcuts of a material, the job keeps its own new bars, and the
    offcuts are priced against those.
    """
    listed = {line.key.material for line in rack.lines() if not line.offcut}
    materials = {line.material for line in drawn}
    replaced = {name for name in materials if material_key(name or "") in listed}
    if replaced.issuperset(draft.materials()):
        replaced.add(None)
    kept = [
        row
        for row in draft.filled(Table.STOCK)
        if row[MATERIAL] not in replaced and not (row[MATERIAL] in materials and _is_offcut(row))
    ]
    valid: list[Any] = [r for r in kept if r[0] and not any(isinstance(c, Unread) for c in r)]
    own, percent = [Stock(*row) for row in valid if not _is_offcut(row)], rack.offcut_percent()

    def priced(line: Stock) -> Stock:
        bars = [bar for bar in own if bar.material in (None, line.material)]
        if line.material in replaced or not bars:
            return line
        return replace(line, cost=offcut_price(line.length, bars, draft.unit, percent))

    return draft.with_rows(Table.STOCK, [*kept, *Table.STOCK.rows_of(map(priced, drawn))])


def _is_offcut(row: Row) -> bool:
    return bool(row[-1])
