"""An order as it stands in the tables: possibly unfinished, and possibly with mistakes."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from itertools import compress
from operator import attrgetter, ne
from types import NoneType, SimpleNamespace
from typing import Any, Self

from cutstack_gui.draft.conflicts import Place, conflicts
from cutstack_gui.draft.fields import DetailsField, Field, TextField, Unread
from cutstack_gui.draft.materials import material_lines, rows_for
from cutstack_gui.draft.rows import Row, Table
from cutstack_gui.draft.schema import SETTINGS
from cutstack_gui.i18n import tr
from solver import Job, Material, Settings, Unit

USUAL_SETTINGS = Settings(max_stacks=4)
_ORDER_TABLES = Table.PARTS, Table.STOCK
_ATTRIBUTES = {Table.PARTS: "parts", Table.STOCK: "stock", Table.MATERIALS: "material_table"}
_FOR_THE_SOLVER = attrgetter(*(each.name for each in fields(Material) if each.name != "name"))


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
    """`unread` holds, by name, the text of each setting that is not a valid value."""

    parts: tuple[Row, ...] = ()
    stock: tuple[Row, ...] = ()
    settings: Settings = USUAL_SETTINGS
    unread: dict[str, str] = field(default_factory=dict)
    material_table: tuple[Row, ...] = ()

    @classmethod
    def of(cls, job: Job) -> Self:
        parts, stock = Table.PARTS.rows_of(job.parts), Table.STOCK.rows_of(job.stock)
        materials = Table.MATERIALS.rows_of(job.material_table)
        return cls(parts, stock, job.settings, material_table=materials)

    @property
    def unit(self) -> Unit:
        return self.settings.unit

    def rows(self, table: Table) -> tuple[Row, ...]:
        rows: tuple[Row, ...] = getattr(self, _ATTRIBUTES[table])
        return rows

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
        changes: dict[str, Any] = {_ATTRIBUTES[table]: tuple(kept)}
        return replace(self, **changes)

    def setting(self, name: str) -> Any:
        return Unread(self.unread[name]) if name in self.unread else getattr(self.settings, name)

    def typed_settings(self) -> SimpleNamespace:
        """Like `settings`, with those that are unread."""
        return SimpleNamespace(**{name: self.setting(name) for name in SETTINGS})

    def with_setting(self, name: str, value: Any) -> Self:
        if isinstance(value, Unread):
            return replace(self, unread={**self.unread, name: value.text})
        unread = {other: text for other, text in self.unread.items() if other != name}
        return replace(self, settings=replace(self.settings, **{name: value}), unread=unread)

    @cached_property
    def complete_parts(self) -> list[Row]:
        """The rows that have a valid length and quantity."""
        return [row for row in self.parts if type(row.length) is type(row.quantity) is int]

    def mistakes(self) -> Iterator[Mistake]:
        for table in Table:
            columns = self._columns_with_mistakes[table]
            for number, row in enumerate(self.rows(table) if columns else ()):
                for column in columns if row != table.blank else ():
                    if cause := column.mistake(getattr(row, column.name), self.unit):
                        yield Mistake(column, cause, table, number)
        for name, text in self.unread.items():
            yield Mistake(SETTINGS[name], SETTINGS[name].mistake(Unread(text), self.unit) or "")
        for place, cause in self.conflicts.items():
            column = place.table.column(place.name) if place.table else SETTINGS[place.name]
            yield Mistake(column, cause, place.table, place.row)

    @cached_property
    def conflicts(self) -> dict[Place, str]:
        """The mistakes that no cell shows by itself, such as mitres that cross."""
        return conflicts(self.parts, self.stock, self.material_table, self.settings)

    @cached_property
    def _columns_with_mistakes(self) -> dict[Table, list[Field]]:
        """A quick look, so that a long order is gone through cell by cell only where needed."""

        def has_mistakes(rows: list[Row], column: Field) -> bool:
            if isinstance(column, TextField | DetailsField):
                return column.required and not all(map(column.cell_in, rows))
            types = set(map(type, map(attrgetter(column.name), rows)))
            return Unread in types or (column.required and NoneType in types)

        return {t: [c for c in t.columns if has_mistakes(self.filled(t), c)] for t in Table}

    def job(self) -> Job:
        """For a draft with no mistakes. Blank rows are left out. Raises JobError."""
        parts, stock = (tuple(map(table.line_of, self.filled(table))) for table in _ORDER_TABLES)
        materials = material_lines(self.materials(), self.filled(Table.MATERIALS))
        return Job(parts, stock, self.settings, material_table=materials)

    def same_job(self, other: "Draft") -> bool:
        """Whether the two give the solver one job, but for how the rows are sorted."""
        if (self.settings, self.unread) != (other.settings, other.unread):
            return False
        if self._for_the_solver() != other._for_the_solver():
            return False
        for table in _ORDER_TABLES:
            mine, theirs = self.filled(table), other.filled(table)
            if len(mine) != len(theirs):
                return False
            # Only the rows that differ are counted, since angles are slow to hash.
            differ = list(map(ne, mine, theirs))
            if Counter(compress(mine, differ)).items() != Counter(compress(theirs, differ)).items():
                return False
        return True

    def _for_the_solver(self) -> dict[str, object]:
        """What the material table says of the parts' materials."""
        nothing = _FOR_THE_SOLVER(Table.MATERIALS.blank)
        cells = {name: _FOR_THE_SOLVER(row) for name, row in self.material_rows.items()}
        return {name: its for name, its in cells.items() if its != nothing}

    @cached_property
    def material_rows(self) -> dict[str, Row]:
        """For each material of the parts that the material table knows, its row."""
        return rows_for(self.materials(), self.material_table) if self.material_table else {}

    def materials(self) -> list[str]:
        """Those of the parts, in the order in which they are first named."""
        return list(self._materials)

    @cached_property
    def _materials(self) -> dict[str, None]:
        return dict.fromkeys(map(attrgetter("material"), self.filled(Table.PARTS)))

    def materials_without_stock(self) -> list[str]:
        stocked = {row.material for row in self.filled(Table.STOCK)}
        return [] if None in stocked else [m for m in self.materials() if m not in stocked]
