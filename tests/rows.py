"""Rows of the tables for tests to compare with."""

from cutstack_gui.draft.rows import Table


def part_row(*cells):
    """The cells that are not given have their defaults."""
    return Table.PARTS.row((*cells, *Table.PARTS.blank[len(cells) :]))


def material_row(name, **cells):
    return Table.MATERIALS.blank._replace(name=name, **cells)


def stock_row(*cells):
    return Table.STOCK.row((*cells, *Table.STOCK.blank[len(cells) :]))
