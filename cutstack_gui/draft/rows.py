"""The tables, whose rows are the solver's parts, stock and materials as they are typed."""

from collections import namedtuple
from collections.abc import Iterable
from dataclasses import fields
from enum import StrEnum
from functools import cached_property
from operator import attrgetter
from typing import Any, TypeAlias

from cutstack_gui.draft.fields import Cell, Field
from cutstack_gui.draft.material_schema import MATERIAL_FIELDS
from cutstack_gui.draft.schema import PART_FIELDS, STOCK_FIELDS
from cutstack_gui.i18n import tr
from solver import Material, Part, Stock

# A named tuple of cells, made from the schema: `row.length`. mypy cannot follow that.
Row: TypeAlias = Any


class Table(StrEnum):
    PARTS = "parts"
    STOCK = "stock"
    MATERIALS = "materials"

    @property
    def heading(self) -> str:
        if self is Table.MATERIALS:
            return tr("Materials")
        return tr("Parts") if self is Table.PARTS else tr("Stock")

    @property
    def columns(self) -> tuple[Field, ...]:
        if self is Table.MATERIALS:
            return MATERIAL_FIELDS
        return PART_FIELDS if self is Table.PARTS else STOCK_FIELDS

    def column(self, name: str) -> Field:
        return self.columns[self._names.index(name)]

    @cached_property
    def blank(self) -> Row:
        kind = namedtuple("Row", self._names)  # type: ignore[misc]
        return kind._make(column.default for column in self.columns)

    def row(self, cells: Iterable[Cell]) -> Row:
        return self.blank._make(cells)

    def rows_of(self, lines: Iterable[Part | Stock | Material]) -> tuple[Row, ...]:
        if self is Table.MATERIALS:
            return tuple(self.blank._replace(**vars(line)) for line in lines)
        return tuple(map(self.blank._make, map(attrgetter(*self._names), lines)))

    def line_of(self, row: Row) -> Any:
        """The solver's line, for a row with no mistakes. Raises JobError."""
        if self is Table.MATERIALS:
            # Its bars and their price reach the solver as stock.
            return Material(**{each.name: getattr(row, each.name) for each in fields(Material)})
        return (Part if self is Table.PARTS else Stock)(**row._asdict())

    @cached_property
    def _names(self) -> list[str]:
        return [column.name for column in self.columns]
