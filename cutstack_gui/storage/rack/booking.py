"""What a job takes out of the rack and puts into it."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from cutstack_gui.cutting import History
from cutstack_gui.storage.rack.inventory import Bars, Hold, Inventory, find_bars, held
from cutstack_gui.storage.rack.lines import LineKey, RackLine


@dataclass(frozen=True)
class Movement:
    """A change `wanted` in a line: below 0 for bars that go out.

    `line` is as the rack has it now, or empty where it is not `listed` there. `planned` is the
    count that the job was planned with, where it had one. `holds` are those of other jobs. A line
    that `stands_in` has another location or lot than the one asked for.
    """

    line: RackLine
    wanted: int
    listed: bool = True
    planned: int | None = None
    holds: tuple[Hold, ...] = ()
    stands_in: bool = False

    @property
    def change(self) -> int:
        """As much of it as the rack's count allows."""
        return 0 if self.line.count is None else max(self.wanted, -self.line.count)

    @property
    def after(self) -> int | None:
        return None if self.line.count is None else self.line.count + self.change

    @property
    def missing(self) -> int:
        """Bars that are to go out, but are not there."""
        return 0 if self.line.count is None else self.change - self.wanted

    @property
    def takes_counted_bars(self) -> bool:
        """New bars that the rack has never listed are bought for the job."""
        return self.wanted < 0 and self.line.count is not None and (self.listed or self.line.offcut)

    @property
    def free(self) -> int:
        """Of a line with a count, the bars that no other job has reserved."""
        return max(0, (self.line.count or 0) - held(self.holds))

    @property
    def takes_reserved_bars(self) -> bool:
        return -self.change > self.free

    @property
    def changed_since_planning(self) -> bool:
        if not self.listed:
            # New bars that the rack has never listed were typed into the job.
            return self.line.offcut and self.missing > 0
        return self.missing > 0 or self.planned not in (None, self.line.count, self.free)


@dataclass(frozen=True)
class Booking:
    """A job that took `bars` out of the rack and put `offcuts` in."""

    number: int
    job_id: str
    title: str
    booked_at: datetime
    bars: int
    offcuts: int


def movements(
    history: History,
    lines: Sequence[RackLine],
    holds: Mapping[LineKey, tuple[Hold, ...]] | None = None,
) -> tuple[Movement, ...]:
    """An offcut that the job both yielded and used up never reaches the rack."""
    changes, planned = _changes(history)
    moves = _matched(changes, lines, holds or {})
    return tuple(m if m.stands_in else replace(m, planned=planned.get(m.line.key)) for m in moves)


def reversal(changes: Iterable[Bars], inventory: Inventory) -> tuple[Movement, ...]:
    """What undoes a booking that made these changes."""
    back = [Bars(line, -number) for line, number in changes]
    moves = _matched(back, inventory.lines, inventory.holds)
    return tuple(sorted(moves, key=lambda move: move.wanted < 0))


def bars_digest(history: History) -> str:
    """The same for plans that take the same bars out of the rack."""
    taken = sorted((line.key, number) for line, number in _changes(history)[0] if number < 0)
    return hashlib.sha256(ascii([(*key, n) for key, n in taken]).encode()).hexdigest()[:16]


def _changes(history: History) -> tuple[list[Bars], dict[LineKey, int | None]]:
    """In the job's own words, and the counts that it was planned with."""
    wanted: Counter[LineKey] = Counter()
    named: dict[LineKey, RackLine] = {}
    planned: dict[LineKey, int | None] = {}
    for kept in history.offcuts:
        line = RackLine(kept.material, kept.length, 0, None, True, kept.location, kept.lot)
        named[line.key] = line
        wanted[line.key] += kept.count
    yielded = set(wanted)
    for bars in history.used:
        line = replace(RackLine.of(bars.stock), material=bars.material, count=0, cost=None)
        named[line.key] = line
        wanted[line.key] -= bars.count
        if line.key not in yielded:
            planned[line.key] = bars.stock.count
    return [Bars(named[key], number) for key, number in wanted.items() if number], planned


def _matched(
    changes: Sequence[Bars], lines: Sequence[RackLine], holds: Mapping[LineKey, tuple[Hold, ...]]
) -> list[Movement]:
    """One movement for each line of the rack, with the bars that go out first."""
    rack = {line.key: line for line in lines}
    going = [Bars(line, -number) for line, number in changes if number < 0]
    wanted: Counter[LineKey] = Counter()
    named, standing_in = {}, set()
    for (asked, _), shares in zip(going, find_bars(going, lines, holds), strict=True):
        for line, number in shares:
            named[line.key] = line
            wanted[line.key] -= number
            if (line.key.location, line.key.lot) != (asked.key.location, asked.key.lot):
                standing_in.add(line.key)
    for line, number in changes:
        if number > 0:
            named[line.key] = rack.get(line.key, line)
            wanted[line.key] += number
    keys = sorted(wanted, key=lambda key: (wanted[key] > 0, key.material, -key.length, key))
    return [
        Movement(named[key], wanted[key], key in rack, None, holds.get(key, ()), key in standing_in)
        for key in keys
        if wanted[key]
    ]
