"""What reading an order gives: its parts, or the reason why not."""

from dataclasses import dataclass, field

from cutstack_gui.draft.materials import MaterialImport
from cutstack_gui.i18n import tr
from solver import Part, Stock, Unit


class OrderError(Exception):
    """The order cannot be read. The message names the file, the cell and the cause."""


@dataclass(frozen=True)
class Skipped:
    """A row that is not a part. Rows count from 1, as in a spreadsheet."""

    row: int
    reason: str


@dataclass(frozen=True)
class Order:
    """`unit` is the one that the file states or the operator chose, if any."""

    parts: tuple[Part, ...]
    stock: tuple[Stock, ...] = ()
    skipped: tuple[Skipped, ...] = ()
    warnings: tuple[str, ...] = ()
    unit: Unit | None = None
    # The file's row for each part.
    rows: tuple[int, ...] = field(default=(), compare=False)
    materials: MaterialImport = field(default_factory=MaterialImport)


def password_error() -> OrderError:
    return OrderError(tr("The file is protected by a password. Save a copy without one."))
