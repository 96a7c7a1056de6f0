"""Everything that one pass over a sheet finds, good and bad."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cutstack_gui.i18n import tr, trn
from cutstack_gui.orders.detect.question import Question
from cutstack_gui.orders.order import Order, Skipped
from cutstack_gui.orders.rows.materials import MaterialTotal
from cutstack_gui.orders.sheet import cell_name
from solver import Part, Stock, Unit

_FAULTS_SHOWN = 10


class CellFault(NamedTuple):
    """A cell that must be mended before the order can be used. See `Sheet.turned`."""

    row: int
    column: int
    cause: str
    turned: bool = False

    @property
    def text(self) -> str:
        place = (self.column, self.row) if self.turned else (self.row, self.column)
        return tr("Cell {cell}: {cause}", cell=cell_name(*place), cause=self.cause)


def faults_told(faults: Sequence[CellFault]) -> Iterator[str]:
    """The first few, and how many more there are."""
    yield from (fault.text for fault in faults[:_FAULTS_SHOWN])
    if (more := len(faults) - _FAULTS_SHOWN) > 0:
        yield trn("{n} more cell has a fault.", "{n} more cells have faults.", more)


@dataclass
class Reading:
    """What keeps it from being used are `doubts` about the columns, `faults` and `number_question`.

    It is whole in spite of its `questions`, but may be wrong until they are answered.
    """

    by_row: dict[int, list[Part]] = field(default_factory=dict)
    stock: list[Stock] = field(default_factory=list)
    skipped: dict[int, str] = field(default_factory=dict)
    # With those that were left out.
    materials: dict[str, MaterialTotal] = field(default_factory=dict)
    faults: list[CellFault] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    stated_units: Counter[Unit] = field(default_factory=Counter)
    number_question: str = ""
    marks_in_doubt: bool = False
    # How a square end was taken to be written, where there are mitres.
    square: int | None = None

    @property
    def parts(self) -> list[Part]:
        return [part for parts in self.by_row.values() for part in parts]

    @property
    def usable(self) -> bool:
        return bool(self.by_row) and not (self.faults or self.doubts or self.number_question)

    @property
    def unit(self) -> Unit | None:
        """The unit that most lengths are stated in. Feet among inches make an inch job."""
        if not self.stated_units:
            return None
        unit = self.stated_units.most_common(1)[0][0]
        return Unit.IN if unit is Unit.FT and Unit.IN in self.stated_units else unit

    def order(self) -> Order:
        return Order(
            tuple(self.parts),
            tuple(self.stock),
            tuple(Skipped(row + 1, reason) for row, reason in sorted(self.skipped.items())),
            tuple(dict.fromkeys(self.warnings)),
            self.unit,
            tuple(row + 1 for row, parts in self.by_row.items() for _ in parts),
        )
