"""What has been cut, held by value so that it outlives the plan and any edit of the tables."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from operator import attrgetter

from cutstack_gui.draft.schema import PART_FIELDS
from solver import Part, Stock

# The likeliest edit first. Another label most often means another part, so that comes last.
_EDITABLE = sorted((f.name for f in PART_FIELDS if not f.identity), key="label".__eq__)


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
    """Rests that were kept. Those that were cut again since are also among the used bars."""

    material: str
    length: int
    count: int


@dataclass(frozen=True)
class History:
    lines: tuple[OrderLine, ...] = ()
    on_floor: tuple[StackOnFloor, ...] = ()
    used: tuple[UsedBars, ...] = ()
    offcuts: tuple[Offcuts, ...] = ()

    def rows(self, parts: Sequence[Part]) -> dict[int, int]:
        """For each line that is still in the order, its row in `parts`.

        Rows may have been sorted, and one of a row's fields edited, unless the piece's identity
        lies in it: a piece of another length or material is another piece.
        """
        rows: dict[int, int] = {}
        current = [i for i, line in enumerate(self.lines) if not line.dropped]
        dropped = [i for i, line in enumerate(self.lines) if line.dropped]
        self._pair(rows, current + dropped, parts, lambda p: p)
        for edited in _EDITABLE:
            unchanged = (field.name for field in PART_FIELDS if field.name != edited)
            self._pair(rows, current, parts, attrgetter(*unchanged))
        return rows

    def _pair(
        self,
        rows: dict[int, int],
        lines: list[int],
        parts: Sequence[Part],
        key: Callable[[Part], Hashable],
    ) -> None:
        waiting = [line for line in lines if line not in rows]
        if not waiting:
            return
        paired = set(rows.values())
        free: defaultdict[Hashable, deque[int]] = defaultdict(deque)
        for row, part in enumerate(parts):
            if row not in paired:
                free[key(part)].append(row)
        # Where one of several equal rows was deleted, it was not the one with pieces cut.
        waiting.sort(key=lambda line: (self.lines[line].dropped, not self.lines[line].made))
        for line in waiting:
            if candidates := free.get(key(self.lines[line].part)):
                rows[line] = candidates.popleft()
