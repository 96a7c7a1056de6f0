"""The rack at one moment: its lines, and the jobs for which bars are reserved."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from cutstack_gui.storage.rack.lines import LineKey, RackLine


class Bars(NamedTuple):
    """A `number` of the bars of a line, whatever its own count."""

    line: RackLine
    number: int


@dataclass(frozen=True)
class Reservation:
    """`plan` is a digest of the bars that the job's plan takes, to tell when that has changed."""

    job_id: str
    title: str
    computer: str
    reserved_at: datetime
    plan: str
    bars: tuple[Bars, ...]

    @property
    def total(self) -> int:
        return sum(bars.number for bars in self.bars)


class Hold(NamedTuple):
    job_id: str
    title: str
    number: int


def held(holds: Iterable[Hold]) -> int:
    return sum(hold.number for hold in holds)


@dataclass(frozen=True)
class Inventory:
    lines: tuple[RackLine, ...] = ()
    reservations: tuple[Reservation, ...] = ()

    @cached_property
    def holds(self) -> dict[LineKey, tuple[Hold, ...]]:
        """A reservation follows bars that are moved. Bars that are gone keep their old key."""
        asked = [(job, bars) for job in self.reservations for bars in job.bars]
        numbers: defaultdict[LineKey, Counter[tuple[str, str]]] = defaultdict(Counter)
        found = find_bars([bars for _, bars in asked], self.lines, {})
        for (job, _), shares in zip(asked, found, strict=True):
            for line, number in shares:
                numbers[line.key][job.job_id, job.title] += number
        return {key: tuple(Hold(*job, n) for job, n in its.items()) for key, its in numbers.items()}

    def without(self, job_id: str) -> "Inventory":
        """As that job sees it: only what others have reserved is not to be had."""
        return replace(self, reservations=tuple(r for r in self.reservations if r.job_id != job_id))

    def free_lines(self) -> list[RackLine]:
        return [
            replace(line, count=max(0, line.count - held(self.holds[line.key])))
            if line.count and line.key in self.holds
            else line
            for line in self.lines
        ]

    @cached_property
    def shortages(self) -> dict[LineKey, int]:
        """By line, the bars that are reserved but not there."""
        counts = {line.key: line.count for line in self.lines}
        lacking = (
            (key, held(holds) - count)
            for key, holds in self.holds.items()
            if (count := counts.get(key, 0)) is not None
        )
        return {key: number for key, number in lacking if number > 0}

    @cached_property
    def jobs_short(self) -> set[str]:
        """The IDs of those with a hold on such a line."""
        return {hold.job_id for key in self.shortages for hold in self.holds[key]}

    def reservation_of(self, job_id: str) -> Reservation | None:
        return next((job for job in self.reservations if job.job_id == job_id), None)


def find_bars(
    wanted: Sequence[Bars], lines: Iterable[RackLine], holds: Mapping[LineKey, Sequence[Hold]]
) -> list[list[Bars]]:
    """For each that is wanted, the lines that it comes from.

    Its own line gives all it has, since that is where the sawyer is sent. Lines that can stand in
    give what is free. What still lacks is put down to the likeliest line, or to an empty one.
    """
    alike: defaultdict[tuple[str, int], list[RackLine]] = defaultdict(list)
    for line in lines:
        alike[line.key.material, line.length].append(line)
    sources = [_sources(line, alike[line.key.material, line.length]) for line, _ in wanted]
    shares: list[Counter[RackLine]] = [Counter() for _ in wanted]
    taken: Counter[LineKey] = Counter()
    for own_line in (True, False):
        for (named, number), candidates, share in zip(wanted, sources, shares, strict=True):
            for line in (each for each in candidates if (each.key == named.key) == own_line):
                more = number - share.total()
                if line.count is not None:
                    reserved = 0 if own_line else held(holds.get(line.key, ()))
                    more = max(0, min(more, line.count - taken[line.key] - reserved))
                share[line] += more
                taken[line.key] += more
    for (named, number), candidates, share in zip(wanted, sources, shares, strict=True):
        share[candidates[0] if candidates else replace(named, count=0)] += number - share.total()
    return [[Bars(*each) for each in (+share).items()] for share in shares]


def _sources(wanted: RackLine, alike: Sequence[RackLine]) -> list[RackLine]:
    """The likeliest first. Another lot serves only where none was named."""
    key = wanted.key
    # An offcut that was typed into the job by hand is not flagged as one.
    kind = [line for line in alike if line.offcut == key.offcut] or [
        line for line in alike if line.offcut
    ]
    lot = [line for line in kind if line.key.lot == key.lot] or ([] if key.lot else kind)
    return sorted(lot, key=lambda line: line.key.location != key.location)
