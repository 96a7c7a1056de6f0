"""What the shop's material table gives a job: a copy of each row that it uses, and stock."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Field
from cutstack_gui.draft.materials import bare_row, overlaid, rows_for, usual_stock
from cutstack_gui.draft.rows import Row, Table


class Difference(NamedTuple):
    """`shop` is None for a material that the shop's table lacks."""

    material: str
    job: Row
    shop: Row | None

    @property
    def fields(self) -> list[Field]:
        other = self.shop or Table.MATERIALS.blank
        columns = Table.MATERIALS.columns[1:]
        return [field for field in columns if field.cell_in(self.job) != field.cell_in(other)]


def differences(own: Mapping[str, Row], shop: Sequence[Row]) -> list[Difference]:
    """Between a job's rows, by material, and what the shop's table says."""
    known = rows_for(own, shop)
    found = (Difference(material, row, known.get(material)) for material, row in own.items())
    return [difference for difference in found if difference.fields]


def with_known(draft: Draft, materials: Collection[str], shop: Sequence[Row]) -> Draft:
    """With the shop's row for each of these materials that has none."""
    lacking = [material for material in materials if material not in draft.material_rows]
    copies = dict.fromkeys(rows_for(lacking, shop).values())
    return draft.with_rows(Table.MATERIALS, [*draft.material_table, *copies]) if copies else draft


def with_usual_stock(draft: Draft, materials: Iterable[str]) -> Draft:
    """With the usual bars of those of these materials that have no new bars of their own.

    Counted bars for any material are what there is, so nothing is added to them.
    """
    bars = [row for row in draft.filled(Table.STOCK) if not row.offcut]
    if any(row.material is None and row.count is not None for row in bars):
        return draft
    stocked = {row.material for row in bars}
    added = _usual_rows(draft, (material for material in materials if material not in stocked))
    return draft.with_rows(Table.STOCK, [*draft.stock, *added]) if added else draft


def after_edit(before: Draft, after: Draft, shop_rows: Callable[[], Sequence[Row]]) -> Draft:
    """A material that comes brings its row and its bars. One that goes takes them along.

    What was changed by hand stays.
    """
    had, has = set(before.materials()), after.materials()
    came, gone = [m for m in has if m not in had], had.difference(has)
    if not (came or gone):
        return after
    after = _without_usual_stock(after, before, gone)
    shop = shop_rows()
    copies = set(rows_for(gone, shop).values()) - set(after.material_rows.values())
    if copies.intersection(after.material_table):
        after = after.with_rows(
            Table.MATERIALS, (r for r in after.material_table if r not in copies)
        )
    after = with_known(after, came, shop)
    # Stock that comes with the same edit is an order's own.
    given = {row.material for row in set(after.stock) - set(before.stock) if not row.offcut}
    return after if None in given else with_usual_stock(after, came)


def for_new_order(draft: Draft, shop: Sequence[Row], *, has_stock: bool) -> Draft:
    """`has_stock` says that the stock is the order's own, and not left from the job before."""
    draft = with_known(draft, draft.materials(), shop)
    bringing = {row.material for row in _usual_rows(draft, draft.materials())}
    if has_stock and any(row.material is None and not row.offcut for row in draft.stock):
        return draft
    if bringing and not has_stock:
        others = set(draft.materials()) - bringing
        draft = draft.with_rows(Table.STOCK, (r for r in draft.stock if r.material in others))
    return with_usual_stock(draft, draft.materials())


def with_material_rows(draft: Draft, rows: Sequence[Row]) -> Draft:
    """With these rows in place of their materials'. Bars that an old row brought follow suit."""
    table = (row for row in overlaid(draft.material_table, rows) if row != bare_row(row.name))
    new = replace(draft, material_table=tuple(table))
    changed = [m for m in draft.materials() if _usual_rows(new, [m]) != _usual_rows(draft, [m])]
    # A row that no longer lists bars is no reason to take the job's away.
    changed = [material for material in changed if _usual_rows(new, [material])]
    return with_usual_stock(_without_usual_stock(new, draft, changed), changed)


def newly_stocked(before: Draft, after: Draft) -> list[str]:
    """The materials whose usual bars have come into the Stock table."""
    if after.stock is before.stock or not after.material_rows:
        return []
    added = set(after.stock) - set(before.stock)
    usual = _usual_rows(after, after.material_rows)
    return list(dict.fromkeys(row.material for row in usual if row in added))


def _usual_rows(draft: Draft, materials: Iterable[str]) -> tuple[Row, ...]:
    rows = draft.material_rows
    lines = (line for m in materials if m in rows for line in usual_stock(m, rows[m]))
    return Table.STOCK.rows_of(lines)


def _without_usual_stock(draft: Draft, earlier: Draft, materials: Iterable[str]) -> Draft:
    """Only where a material's new bars are still just those that it brought in `earlier`."""
    new_bars = defaultdict(set)
    for row in draft.stock:
        if not row.offcut:
            new_bars[row.material].add(row)
    brought: set[Row] = set()
    for material in materials:
        if new_bars[material] == set(_usual_rows(earlier, [material])):
            brought |= new_bars[material]
    if not brought:
        return draft
    return draft.with_rows(Table.STOCK, (row for row in draft.stock if row not in brought))
