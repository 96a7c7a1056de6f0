"""Where everything lies along one bar, in nanometres from the end that is fed in first."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from solver import Plan, Step


class SegmentKind(StrEnum):
    PIECE = "piece"
    KERF = "kerf"
    TRIM = "trim"
    SCRAP = "scrap"
    OFFCUT = "offcut"


@dataclass(frozen=True)
class Segment:
    kind: SegmentKind
    start: int
    length: int
    part: int | None = None

    @property
    def end(self) -> int:
        return self.start + self.length


@dataclass(frozen=True)
class Run:
    """`count` pieces of a part in a row, one every `pitch`. Costs the same whatever the count."""

    part: int
    count: int
    start: int
    length: int
    pitch: int

    @property
    def end(self) -> int:
        return self.piece(self.count - 1).end

    def piece(self, index: int) -> Segment:
        return Segment(SegmentKind.PIECE, self.start + index * self.pitch, self.length, self.part)

    def between(self, start: int, end: int) -> range:
        """The pieces that, with the kerf after them, reach into a stretch of the bar."""
        first = max(0, (start - self.start) // self.pitch)
        return range(first, min(self.count, (end - self.start) // self.pitch + 1))


def bar_length(plan: Plan, step: Step) -> int:
    return plan.job.stock[step.stock].length


def runs_of(plan: Plan, step: Step) -> tuple[Run, ...]:
    """One run for each of the step's cuts."""
    saw = plan.job.settings
    runs = []
    start = saw.trim_start
    for cut in step.cuts:
        length = plan.job.parts[cut.part].length
        runs.append(Run(cut.part, cut.count, start, length, length + saw.kerf))
        start += cut.count * (length + saw.kerf)
    return tuple(runs)


def rest_kind(plan: Plan, step: Step) -> SegmentKind:
    return SegmentKind.OFFCUT if plan.keeps_rest(step) else SegmentKind.SCRAP


def ends_of(plan: Plan, step: Step) -> tuple[Segment, ...]:
    """The trims and the rest, as far as the bar has them."""
    saw = plan.job.settings
    usable_end, rest = bar_length(plan, step) - saw.trim_end, plan.rest(step)
    ends = (
        Segment(SegmentKind.TRIM, 0, saw.trim_start),
        Segment(rest_kind(plan, step), usable_end - rest, rest),
        Segment(SegmentKind.TRIM, usable_end, saw.trim_end),
    )
    return tuple(end for end in ends if end.length)


def segment_covering(plan: Plan, step: Step, position: int) -> Segment | None:
    nearby = _segments_near(plan, step, position)
    return next((segment for segment in nearby if segment.start <= position < segment.end), None)


def _segments_near(plan: Plan, step: Step, position: int) -> Iterator[Segment]:
    saw = plan.job.settings
    usable_end = bar_length(plan, step) - saw.trim_end
    yield from ends_of(plan, step)
    for run in runs_of(plan, step):
        for piece in map(run.piece, run.between(position, position)):
            yield piece
            # The last cut may have less than a blade's width left to take.
            if kerf := min(saw.kerf, usable_end - piece.end):
                yield Segment(SegmentKind.KERF, piece.end, kerf)
