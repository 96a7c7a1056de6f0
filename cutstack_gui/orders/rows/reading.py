"""Everything that one pass over a sheet finds, good and bad."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from cutstack_gui.i18n import tr
from cutstack_gui.orders.order import Order, Skipped
from cutstack_gui.orders.sheet import cell_name
from solver import Part, Stock, Unit


class CellFault(NamedTuple):
    """A cell that must be mended before the order can be used."""

    row: int
    column: int
    cause: str

    @property
    def text(self) -> str:
        return tr("Cell {cell}: {cause}", cell=cell_name(self.row, self.column), cause=self.cause)


@dataclass
class Reading:
    """`parts` and `skipped` are by row. `questions` are about the columns."""

    parts: dict[int, Part] = field(default_factory=dict)
    stock: list[Stock] = field(default_factory=list)
    skipped: dict[int, str] = field(default_factory=dict)
    faults: list[CellFault] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    stated_units: Counter[Unit] = field(default_factory=Counter)
    number_question: str = ""
    marks_in_doubt: bool = False

    @property
    def usable(self) -> bool:
        return bool(self.parts) and not (self.faults or self.questions or self.number_question)

    @property
    def unit(self) -> Unit | None:
        """The unit that most lengths are stated in. Feet among inches make an inch job."""
        if not self.stated_units:
            return None
        unit = self.stated_units.most_common(1)[0][0]
        return Unit.IN if unit is Unit.FT and Unit.IN in self.stated_units else unit

    def order(self) -> Order:
        return Order(
            tuple(self.parts.values()),
            tuple(self.stock),
            tuple(Skipped(row + 1, reason) for row, reason in sorted(self.skipped.items())),
            tuple(dict.fromkeys(self.warnings)),
            self.unit,
        )
