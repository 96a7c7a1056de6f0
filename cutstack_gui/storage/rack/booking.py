"""What a job takes out of the rack and puts into it."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime

from cutstack_gui.cutting import History
from cutstack_gui.storage.rack.lines import LineKey, RackLine


@dataclass(frozen=True)
class Movement:
    """A change `wanted` in a line: below 0 for bars that go out.

    `line` is as the rack has it now, or empty where it is not `listed` there. `planned` is the
    count that the job was planned with, where it had one.
    """

    line: RackLine
    wanted: int
    listed: bool = True
    planned: int | None = None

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
    def changed_since_planning(self) -> bool:
        if not self.listed:
            # New bars that the rack has never listed were typed into the job.
            return self.line.offcut and self.missing > 0
        return self.missing > 0 or self.planned not in (None, self.line.count)


@dataclass(frozen=True)
class Booking:
    """A job that took `bars` out of the rack and put `offcuts` in."""

    number: int
    job_id: str
    title: str
    booked_at: datetime
    bars: int
    offcuts: int


def movements(history: History, lines: Iterable[RackLine]) -> tuple[Movement, ...]:
    """An offcut that the job both yielded and used up never reaches the rack."""
    rack = {line.key: line for line in lines}
    wanted: Counter[LineKey] = Counter()
    named: dict[LineKey, RackLine] = {}
    planned: dict[LineKey, int | None] = {}
    for kept in history.offcuts:
        line = RackLine(kept.material, kept.length, 0, offcut=True)
        named[line.key] = line
        wanted[line.key] += kept.count
    yielded = set(wanted)
    for bars in history.used:
        line = RackLine(bars.material, bars.stock.length, 0, offcut=bars.stock.offcut)
        # An offcut that was typed into the job by hand is not flagged as one.
        if line.key not in rack and line.key._replace(offcut=True) in rack:
            line = replace(line, offcut=True)
        named[line.key] = line
        wanted[line.key] -= bars.count
        if line.key not in yielded:
            planned[line.key] = bars.stock.count
    keys = sorted(wanted, key=lambda key: (wanted[key] > 0, key.material, -key.length, key.offcut))
    return tuple(
        Movement(rack.get(key, named[key]), wanted[key], key in rack, planned.get(key))
        for key in keys
        if wanted[key]
    )
