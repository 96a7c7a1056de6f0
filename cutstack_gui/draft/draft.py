"""An order as it stands in the tables: possibly unfinished, and possibly with mistakes."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from operator import attrgetter, itemgetter
from typing import Any, Self

from cutstack_gui.draft.fields import Cell, Field, Unread, ValueType
from cutstack_gui.i18n import tr, tr_noop
from solver import MAX_QUANTITY, Job, Part, Settings, Stock, Unit

Row = tuple[Cell, ...]

# Each field bears the name of the solver's attribute that it fills.
_COLUMNS = {
    "parts": (
        Field("label", tr_noop("Part"), ValueType.TEXT, empty=""),
        Field("length", tr_noop("Length"), ValueType.LENGTH, least=1, required=True),
        Field(
            "quantity",
            tr_noop("Quantity"),
            ValueType.COUNT,
            least=1,
            most=MAX_QUANTITY,
            required=True,
        ),
        Field("material", tr_noop("Material"), ValueType.TEXT, empty=""),
        Field("order", tr_noop("Order"), ValueType.TEXT, empty=""),
    ),
    "stock": (
        Field("length", tr_noop("Length"), ValueType.LENGTH, least=1, required=True),
        Field("count", tr_noop("Bars"), ValueType.COUNT),
        Field("cost", tr_noop("Cost"), ValueType.AMOUNT),
        Field("material", tr_noop("Material"), ValueType.TEXT),
        Field("offcut", tr_noop("Offcut"), ValueType.TICK, empty=False),
    ),
}
PART_LENGTH, PART_QUANTITY, STOCK_COST = 1, 2, 2
MATERIAL = 3  # in both tables

TYPED_SETTINGS = {
    setting.name: setting
    for setting in (
        Field("kerf", tr_noop("Kerf"), ValueType.LENGTH, empty=0),
        Field("trim_start", tr_noop("Start trim"), ValueType.LENGTH, empty=0),
        Field("trim_end", tr_noop("End trim"), ValueType.LENGTH, empty=0),
        Field("min_offcut", tr_noop("Keep offcuts from"), ValueType.LENGTH, least=1),
        Field("max_pieces", tr_noop("Pieces per bar"), ValueType.COUNT, least=1, most=MAX_QUANTITY),
        Field("surplus", tr_noop("Surplus"), ValueType.AMOUNT, most=1000, empty=Fraction(0)),
        Field("setup_cost", tr_noop("Setup cost"), ValueType.AMOUNT, empty=Fraction(0)),
    )
}
USUAL_SETTINGS = Settings(max_stacks=4)


class Table(StrEnum):
    PARTS = "parts"
    STOCK = "stock"

    @property
    def heading(self) -> str:
        return tr("Parts") if self is Table.PARTS else tr("Stock")

    @property
    def columns(self) -> tuple[Field, ...]:
        return _COLUMNS[self]

    @cached_property
    def blank(self) -> Row:
        return tuple(column.empty for column in self.columns)

    def rows_of(self, lines: Iterable[Part] | Iterable[Stock]) -> tuple[Row, ...]:
        return tuple(map(attrgetter(*(column.name for column in self.columns)), lines))


@dataclass(frozen=True)
class Mistake:
    """A cell that must be put right. For a setting, `table` is None."""

    field: Field
    cause: str
    table: Table | None = None
    row: int = 0

    def __str__(self) -> str:
        name = tr(self.field.title)
        if self.table is None:
            return f"{name}: {self.cause}"
        return tr(
            "{table}, row {row}, {column}: {cause}",
            table=self.table.heading,
            row=self.row + 1,
            column=name,
            cause=self.cause,
        )


@dataclass(frozen=True)
class Draft:
    """`unread` holds, by name, the text of each setting that was last typed wrongly."""

    parts: tuple[Row, ...] = ()
    stock: tuple[Row, ...] = ()
    settings: Settings = USUAL_SETTINGS
    unread: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, job: Job) -> Self:
        return cls(Table.PARTS.rows_of(job.parts), Table.STOCK.rows_of(job.stock), job.settings)

    @property
    def unit(self) -> Unit:
        return self.settings.unit

    def rows(self, table: Table) -> tuple[Row, ...]:
        return self.parts if table is Table.PARTS else self.stock

    def filled(self, table: Table) -> list[Row]:
        return self._filled[table]

    @cached_property
    def _filled(self) -> dict[Table, list[Row]]:
        return {table: list(filter(table.blank.__ne__, self.rows(table))) for table in Table}

    def with_rows(self, table: Table, rows: Iterable[Row]) -> Self:
        """Blank rows at the end are dropped: the table adds its own."""
        kept = list(rows)
        while kept and kept[-1] == table.blank:
            kept.pop()
        if table is Table.PARTS:
            return replace(self, parts=tuple(kept))
        return replace(self, stock=tuple(kept))

    def setting(self, name: str) -> Any:
        return Unread(self.unread[name]) if name in self.unread else getattr(self.settings, name)

    def with_setting(self, name: str, value: Any) -> Self:
        if isinstance(value, Unread):
            return replace(self, unread={**self.unread, name: value.text})
        unread = {other: text for other, text in self.unread.items() if other != name}
        return replace(self, settings=replace(self.settings, **{name: value}), unread=unread)

    @cached_property
    def complete_parts(self) -> list[Any]:
        """The rows that have a valid length and quantity."""
        return [r for r in self.parts if type(r[PART_LENGTH]) is type(r[PART_QUANTITY]) is int]

    def mistakes(self) -> Iterator[Mistake]:
        # A long order is looked through cell by cell only if something is wrong with it.
        all_complete = len(self.complete_parts) == len(self.filled(Table.PARTS))
        for table in (Table.STOCK,) if all_complete else Table:
            blank, columns = table.blank, table.columns
            numeric = [(n, column) for n, column in enumerate(columns) if column.numeric]
            for number, row in enumerate(self.rows(table)):
                for n, column in numeric:
                    if type(row[n]) is int or row == blank:
                        continue
                    if cause := column.mistake(row[n], self.unit):
                        yield Mistake(column, cause, table, number)
        for name, text in self.unread.items():
            setting = TYPED_SETTINGS[name]
            yield Mistake(setting, setting.mistake(Unread(text), self.unit) or "")

    def job(self) -> Job:
        """For a draft with no mistakes. Blank rows are left out. Raises JobError."""
        parts: list[Any] = self.filled(Table.PARTS)
        stock: list[Any] = self.filled(Table.STOCK)
        return Job(
            tuple(Part(*row) for row in parts), tuple(Stock(*row) for row in stock), self.settings
        )

    def same_job(self, other: "Draft") -> bool:
        """Whether the two differ in nothing but blank rows and the order of the rows."""
        if (self.settings, self.unread) != (other.settings, other.unread):
            return False
        for table in Table:
            mine, theirs = self.filled(table), other.filled(table)
            if mine != theirs and Counter(mine).items() != Counter(theirs).items():
                return False
        return True

    def materials(self) -> list[str]:
        """Those of the parts, in the order in which they are first named."""
        return list(map(str, dict.fromkeys(map(itemgetter(MATERIAL), self.filled(Table.PARTS)))))

    def materials_without_stock(self) -> list[str]:
        stocked = {row[MATERIAL] for row in self.filled(Table.STOCK)}
        return [] if None in stocked else [m for m in self.materials() if m not in stocked]
