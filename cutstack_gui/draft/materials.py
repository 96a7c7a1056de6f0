"""Finding a material's row in a material table, and what that row gives a job."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from cutstack_gui.draft.fields import Unread
from cutstack_gui.draft.material_fields import KILOGRAMS
from cutstack_gui.draft.pricing import rounded_price
from cutstack_gui.draft.rows import Row, Table
from solver import Material, Stock, Unit

_IDLE_SPACE = re.compile(r"(?<!\d) | (?!\d)")


def name_key(name: str) -> str:
    """Equal whatever the case and spacing, except that `L 1 1/2` is not `L 11/2`."""
    return _IDLE_SPACE.sub("", " ".join(unicodedata.normalize("NFC", name).casefold().split()))


def rows_for(materials: Iterable[str], rows: Sequence[Row]) -> dict[str, Row]:
    """By material, the row of that name, or else the only one that has it in another spelling."""
    exact = {row.name: row for row in rows if row.name}
    if not exact:
        return {}
    alike = defaultdict(list)
    for name, row in exact.items():
        alike[name_key(name)].append(row)
    found = {}
    for material in materials:
        fitting = [exact[material]] if material in exact else alike.get(name_key(material), [])
        if len(fitting) == 1:
            found[material] = fitting[0]
    return found


def overlaid(rows: Sequence[Row], newer: Sequence[Row]) -> tuple[Row, ...]:
    """Each of the `newer` rows takes the place of its material's, or else goes at the end."""
    places = {row.name: at for at, row in enumerate(rows)}
    exact = {row.name for row in newer}
    known = rows_for(exact, rows)
    table = list(rows)
    for row in newer:
        old = known[row.name].name if row.name in known else row.name
        if old in places and (old == row.name or old not in exact):
            table[places.pop(old)] = row
        else:
            table.append(row)
    return tuple(table)


@dataclass(frozen=True)
class MaterialImport:
    """A table as it was read. `columns` names the fields for which it had a column."""

    rows: tuple[Row, ...] = ()
    columns: frozenset[str] = frozenset()
    warnings: tuple[str, ...] = ()

    def completed_from(self, earlier: Sequence[Row]) -> list[Row]:
        """Its rows, with the cells of the columns that it lacks: a price list changes no kerf."""
        known = rows_for((row.name for row in self.rows), earlier)
        return [
            old._replace(**{name: getattr(row, name) for name in self.columns})
            if (old := known.get(row.name))
            else row
            for row in self.rows
        ]


def bare_row(name: str) -> Row:
    """One that says nothing of its material."""
    return Table.MATERIALS.blank._replace(name=name)


def is_sound(row: Row) -> bool:
    return Unread not in map(type, row)


def material_lines(materials: Iterable[str], rows: Sequence[Row]) -> tuple[Material, ...]:
    """For the solver, whose names match exactly: each row, and again in each other spelling."""
    named = {row.name: row for row in rows} | rows_for(materials, rows)
    lines = (Table.MATERIALS.line_of(row._replace(name=name)) for name, row in named.items())
    return tuple(line for line in lines if line != Material(line.name))


def usual_stock(material: str, row: Row) -> list[Stock]:
    """The material's usual bars, as many as needed, each at its price."""
    if not is_sound(row) or not row.bars:
        return []
    try:
        return [Stock(length, cost=_cost(row, length), material=material) for length in row.bars]
    except ValueError:  # a cost beyond all limits
        return []


def _cost(row: Row, length: int) -> Fraction | None:
    if row.price is None or (row.per in KILOGRAMS and row.weight is None):
        return None
    if row.per in KILOGRAMS:
        amount = row.weight * length / Unit.M.nanometres / KILOGRAMS[row.per]
    elif row.per in list(Unit):
        amount = Fraction(length, Unit(row.per).nanometres)
    else:
        amount = Fraction(length, row.bars[0])
    cost: Fraction = row.price * amount
    return cost if amount == 1 else rounded_price(cost)
