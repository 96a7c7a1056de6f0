"""What follows from working in millimetres or in inches."""

from dataclasses import replace

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.fields import Cell, Field, LengthField, Unread
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.schema import SAW_LOSSES
from cutstack_gui.lengths import is_imperial, split_amount, unit_named
from solver import Unit

# Not the material table, which is the shop's and was not typed with the order.
_ORDER_TABLES = (Table.PARTS, Table.STOCK)


def usual_bar(unit: Unit) -> int:
    return 20 * Unit.FT.nanometres if is_imperial(unit) else 6 * Unit.M.nanometres


def usual_offcut(unit: Unit) -> int:
    """The shortest rest that is kept, until the shop says otherwise."""
    return 20 * Unit.IN.nanometres if is_imperial(unit) else 500 * Unit.MM.nanometres


def unit_for(stated: Unit | None, own: Unit) -> Unit:
    """The shop's own unit, unless an order is in the other system: a mm shop stays in mm."""
    if stated is None or is_imperial(stated) == is_imperial(own):
        return own
    return stated if is_imperial(stated) else Unit.MM


def with_unit(draft: Draft, unit: Unit) -> Draft:
    """No length changes, except that the usual offcut stays a round figure."""
    if draft.setting("min_offcut") == usual_offcut(draft.unit):
        draft = draft.with_setting("min_offcut", usual_offcut(unit))
    return draft.with_setting("unit", unit)


def ready_for_length(draft: Draft, text: str) -> Draft:
    """Someone whose very first length is 4' 7" will mean inches by the 36 that follows it."""
    if is_imperial(draft.unit) or any(map(draft.setting, SAW_LOSSES)) or has_lengths(draft):
        return draft
    stated = unit_named(split_amount(text)[1])
    in_inches = is_imperial(stated) if stated else "'" in text or "/" in text
    return with_unit(draft, Unit.IN) if in_inches else draft


def has_lengths(draft: Draft) -> bool:
    return any(
        isinstance(column, LengthField) and isinstance(cell, int)
        for table in _ORDER_TABLES
        for row in draft.rows(table)
        for column, cell in zip(table.columns, row, strict=True)
    )


def with_same_numbers(draft: Draft, unit: Unit) -> Draft:
    """For tables that were typed under the wrong unit: 36 mm becomes 36 in."""

    def again(column: Field, cell: Cell) -> Cell:
        if not (isinstance(column, LengthField) and isinstance(cell, int)):
            return cell
        try:
            return int(column.checked(cell * unit.nanometres // draft.unit.nanometres))
        except ValueError:
            return Unread(column.show(cell, draft.unit))

    parts, stock = (
        tuple(table.row(map(again, table.columns, row)) for row in draft.rows(table))
        for table in _ORDER_TABLES
    )
    return replace(with_unit(draft, unit), parts=parts, stock=stock)
