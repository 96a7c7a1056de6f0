"""The rack's lines as rows to type in, with what is reserved of each."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QGuiApplication

from cutstack_gui.draft.fields import Cell, Field, TextField
from cutstack_gui.draft.materials import is_sound
from cutstack_gui.draft.rack_schema import RACK_FIELDS
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.i18n import tr, tr_noop
from cutstack_gui.reports.rack_phrases import holds_text
from cutstack_gui.storage.rack.inventory import Inventory, Reservation
from cutstack_gui.storage.rack.lines import RackLine, added_up
from cutstack_gui.window.common.theme import warning_colours
from cutstack_gui.window.document import Document
from cutstack_gui.window.editing.model import Index, Role, RowsModel


def rows_of(lines: Iterable[RackLine]) -> tuple[Row, ...]:
    return Table.STOCK.rows_of(line.as_stock(line.material or None) for line in lines)


def line_in(row: Row) -> RackLine | None:
    """None for a row that is not yet a line."""
    return RackLine.of(Table.STOCK.line_of(row)) if row.length and is_sound(row) else None


@dataclass(frozen=True, eq=False, kw_only=True)
class _ReservedColumn(TextField):
    model: "RackModel"

    def cell_in(self, record: Row) -> str:
        line = line_in(record)
        return holds_text(self.model.inventory, line.key) if line else ""

    def put(self, row: Row, cell: Cell) -> Row:
        return row


class RackModel(RowsModel):
    """`inventory` is the rack as it would be with these rows."""

    def __init__(self, document: Document, table: Table, parent: QObject) -> None:
        self._reservations: tuple[Reservation, ...] = ()
        self._inventory: tuple[object, Inventory] = None, Inventory()
        explanation = tr_noop("The jobs for which bars of this line are reserved.")
        self._reserved = _ReservedColumn(
            "reserved", tr_noop("Reserved"), explanation, default="", model=self
        )
        super().__init__(document, table, parent)

    @property
    def inventory(self) -> Inventory:
        if self._inventory[0] is not self._rows:
            lines = added_up(filter(None, map(line_in, self._rows)))
            self._inventory = self._rows, Inventory(tuple(lines), self._reservations)
        return self._inventory[1]

    def show_reservations(self, reservations: tuple[Reservation, ...]) -> None:
        self._reservations, self._inventory = reservations, (None, Inventory())
        self._follow()

    def materials(self) -> list[str]:
        named = (row.material for row in self._rows if row.material)
        return list(dict.fromkeys([*super().materials(), *named]))

    def flags(self, index: Index) -> Qt.ItemFlag:
        if self.columns[index.column()] is self._reserved:
            return super().flags(index) & ~Qt.ItemFlag.ItemIsEditable
        return super().flags(index)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        is_colour = role in (Role.ForegroundRole, Role.BackgroundRole)
        if is_colour and self.columns[index.column()] is self._reserved:
            line = line_in(self._row(index.row()))
            if line and line.key in self.inventory.shortages:
                return warning_colours(QGuiApplication.palette())[role == Role.BackgroundRole]
        return super().data(index, role)

    def mistake(self, row: int, column: int) -> str | None:
        cells = self._row(row)
        if self.columns[column].name == "cost" and cells.offcut and cells.cost is not None:
            return tr("An offcut costs a share of a new bar. Leave this empty.")
        return super().mistake(row, column)

    def hint(self, row: int, column: int) -> str:
        is_one = self.columns[column].name == "count" and self._row(row).offcut
        return "1" if is_one else super().hint(row, column)

    def _columns_to_show(self) -> list[Field]:
        return [*RACK_FIELDS, *[self._reserved] * bool(self._reservations)]
