"""The Parts and Stock tables, whose rows are the solver's parts and stock as they are typed."""

from collections import namedtuple
from collections.abc import Iterable
from enum import StrEnum
from functools import cached_property
from operator import attrgetter
from typing import Any, TypeAlias

from cutstack_gui.draft.fields import Cell, Field
from cutstack_gui.draft.schema import PART_FIELDS, STOCK_FIELDS
from cutstack_gui.i18n import tr
from solver import Part, Stock

# A named tuple of cells, made from the schema: `row.length`. mypy cannot follow that.
Row: TypeAlias = Any


class Table(StrEnum):
    PARTS = "parts"
    STOCK = "stock"

    @property
    def heading(self) -> str:
        return tr("Parts") if self is Table.PARTS else tr("Stock")

    @property
    def columns(self) -> tuple[Field, ...]:
        return PART_FIELDS if self is Table.PARTS else STOCK_FIELDS

    def column(self, name: str) -> Field:
        return self.columns[self._names.index(name)]

    @cached_property
    def blank(self) -> Row:
        kind = namedtuple("Row", self._names)  # type: ignore[misc]
        return kind._make(column.default for column in self.columns)

    def row(self, cells: Iterable[Cell]) -> Row:
        return self.blank._make(cells)

    def rows_of(self, lines: Iterable[Part] | Iterable[Stock]) -> tuple[Row, ...]:
        return tuple(map(self.blank._make, map(attrgetter(*self._names), lines)))

    def line_of(self, row: Row) -> Any:
        """The solver's `Part` or `Stock`, for a row with no mistakes. Raises JobError."""
        return (Part if self is Table.PARTS else Stock)(**row._asdict())

    @cached_property
    def _names(self) -> list[str]:
        return [column.name for column in self.columns]
