"""What has been cut, held by value so that it outlives the plan and any edit of the tables."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from itertools import combinations
from operator import attrgetter

from cutstack_gui.draft.schema import PART_FIELDS, in_use
from solver import Part, Stock

NO_STEP = "0"


def _edits() -> list[tuple[str, ...]]:
    """The fields that may differ in a row that is still the same line, the likeliest edit first.

    They are one that tells at the saw, and any number that do not, such as the due date.
    """
    editable = [field for field in PART_FIELDS if not field.identity]
    edits = [
        tuple(field.name for field in edited)
        for count in range(1, len(editable) + 1)
        for edited in combinations(editable, count)
        if sum(field.in_plan_id for field in edited) <= 1
    ]
    # Another label most often means another part, so that comes last.
    return sorted(edits, key=lambda edited: "label" in edited)


_EDITS = _edits()


@dataclass(frozen=True)
class OrderLine:
    """A line of the order as it read then, and its good pieces. A `dropped` one has left it."""

    part: Part
    made: int = 0
    dropped: bool = False


@dataclass(frozen=True)
class StackOnFloor:
    """What lies at a place, as (line, pieces). A `complete` stack only waits to be cleared."""

    place: int
    contents: tuple[tuple[int, int], ...]
    complete: bool = False

    @property
    def pieces(self) -> int:
        return sum(pieces for _, pieces in self.contents)


@dataclass(frozen=True)
class UsedBars:
    """Bars of a stock line, as it read then, that were cut or thrown out."""

    stock: Stock
    material: str
    count: int


@dataclass(frozen=True)
class Offcuts:
    """Rests that were kept. Those that were cut again since are also among the used bars.

    `location` and `lot` are those of the bars that they came from.
    """

    material: str
    length: int
    count: int
    location: str = ""
    lot: str = ""


@dataclass(frozen=True)
class History:
    """`bent` counts those of the `used` bars that were thrown out.

    `last_step` is the number of the step that had the last bar.
    """

    lines: tuple[OrderLine, ...] = ()
    on_floor: tuple[StackOnFloor, ...] = ()
    used: tuple[UsedBars, ...] = ()
    offcuts: tuple[Offcuts, ...] = ()
    bent: int = 0
    last_step: str = NO_STEP

    @property
    def bars_cut(self) -> int:
        return sum(bars.count for bars in self.used) - self.bent

    def rows(self, parts: Sequence[Part]) -> dict[int, int]:
        """For each line that is still in the order, its row in `parts`.

        Rows may have been sorted and edited, except in a field in which the piece's identity lies:
        a piece of another length, material or angle is another piece.
        """
        rows: dict[int, int] = {}
        current = [i for i, line in enumerate(self.lines) if not line.dropped]
        dropped = [i for i, line in enumerate(self.lines) if line.dropped]
        # A field that no part uses tells none apart, and would only slow a long order down.
        used = [f.name for f in in_use(PART_FIELDS, [*parts, *(ln.part for ln in self.lines)])]
        unpaired = dict(enumerate(parts))
        self._pair(rows, current + dropped, unpaired, attrgetter(*used))
        for edited in filter(set(used).issuperset, _EDITS):
            current = [line for line in current if line not in rows]
            self._pair(rows, current, unpaired, attrgetter(*set(used).difference(edited)))
        return rows

    def _pair(
        self,
        rows: dict[int, int],
        lines: list[int],
        unpaired: dict[int, Part],
        key: Callable[[Part], Hashable],
    ) -> None:
        if not (lines and unpaired):
            return
        free: defaultdict[Hashable, deque[int]] = defaultdict(deque)
        for row, part in unpaired.items():
            free[key(part)].append(row)
        # Where one of several equal rows was deleted, it was not the one with pieces cut.
        waiting = sorted(
            lines, key=lambda line: (self.lines[line].dropped, not self.lines[line].made)
        )
        for line in waiting:
            if candidates := free.get(key(self.lines[line].part)):
                rows[line] = candidates.popleft()
                del unpaired[rows[line]]
