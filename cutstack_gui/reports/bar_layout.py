"""Where everything lies along one bar, in nanometres from the end that is fed in first."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction

from solver import SQUARE, Job, Piece, Plan, Step, Turn


class SegmentKind(StrEnum):
    PIECE = "piece"
    KERF = "kerf"
    TRIM = "trim"
    SCRAP = "scrap"
    OFFCUT = "offcut"
    WEDGE = "wedge"
    CLAMP = "clamp"


@dataclass(frozen=True)
class Segment:
    """On a mitred bar, `piece` is the piece as it lies, or the one that a shared cut starts."""

    kind: SegmentKind
    start: int
    length: int
    part: int | None = None
    piece: Piece | None = None

    @property
    def end(self) -> int:
        return self.start + self.length


@dataclass(frozen=True)
class Run:
    """`count` pieces of a part that lie alike, one every `pitch`.

    They are every `stride`th piece of the bar, from its piece `first`. On a mitred bar, `lies` is
    the first of them, and `shared` tells for each whether its far mitre also starts the next piece.
    """

    part: int
    count: int
    start: int
    length: int
    pitch: int
    first: int = 0
    stride: int = 1
    lies: Piece | None = None
    shared: tuple[bool, ...] = ()

    @property
    def angles(self) -> tuple[Fraction, Fraction]:
        return (self.lies.left, self.lies.right) if self.lies else (SQUARE, SQUARE)

    @property
    def turn(self) -> Turn:
        return self.lies.turn if self.lies else Turn.NONE

    @property
    def end(self) -> int:
        return self.piece(self.count - 1).end

    def piece(self, index: int) -> Segment:
        return Segment(SegmentKind.PIECE, self.start + index * self.pitch, self.length, self.part)

    def between(self, start: int, end: int) -> range:
        """The pieces that, with the kerf after them, reach into a stretch of the bar."""
        first = max(0, (start - self.start) // self.pitch)
        return range(first, min(self.count, (end - self.start) // self.pitch + 1))


@dataclass(frozen=True, slots=True)
class CutStretch:
    """Where one of a step's cuts lies, from tip to tip. It starts with the bar's piece `first`."""

    part: int
    count: int
    start: int
    end: int
    first: int


def is_mitred(plan: Plan, step: Step) -> bool:
    job = plan.job
    return job.mitred and any(job.parts[cut.part].mitred for cut in step.cuts)


def shared_mitre(piece: Piece) -> bool:
    """Whether one slanted cut starts it and ends the piece before. Square ones need no telling."""
    return piece.shares_cut and piece.left != SQUARE


def bar_length(plan: Plan, step: Step) -> int:
    return plan.job.stock[step.stock].length


def runs_of(plan: Plan, step: Step, *, alternating: bool = False) -> tuple[Run, ...]:
    """In order along the bar. Square pieces cost the same whatever their count.

    With `alternating`, two kinds of mitred piece that take turns make two runs, not one a piece.
    """
    if is_mitred(plan, step):
        return tuple(_mitred_runs(plan.layout(step), alternating))
    saw = plan.job.settings_for(step.material)
    runs = []
    start, first = saw.trim_start, 0
    for cut in step.cuts:
        length = plan.job.parts[cut.part].length
        runs.append(Run(cut.part, cut.count, start, length, length + saw.kerf, first))
        start, first = start + cut.count * (length + saw.kerf), first + cut.count
    return tuple(runs)


def _mitred_runs(pieces: Sequence[Piece], alternating: bool) -> Iterator[Run]:
    kinds = [(piece.part, piece.turn) for piece in pieces]
    shared = (*map(shared_mitre, pieces[1:]), False)

    def repeats_until(start: int, stride: int) -> int:
        others = (at for at in range(start + stride, len(kinds)) if kinds[at] != kinds[at - stride])
        return next(others, len(kinds))

    start = 0
    while start < len(pieces):
        stride, stop = 1, repeats_until(start, 1)
        if alternating and stop == start + 1 and (further := repeats_until(start, 2)) > start + 2:
            stride, stop = 2, further
        for first in range(start, start + stride):
            piece, cuts = pieces[first], shared[first:stop:stride]
            length = piece.end - piece.start
            pitch = pieces[first + stride].start - piece.start if len(cuts) > 1 else length
            yield Run(piece.part, len(cuts), piece.start, length, pitch, first, stride, piece, cuts)
        start = stop


def stretches_of(plan: Plan, step: Step) -> list[CutStretch]:
    if not is_mitred(plan, step):
        return [stretch_of(run) for run in runs_of(plan, step)]
    pieces, first, stretches = plan.layout(step), 0, []
    for cut in step.cuts:
        end = pieces[first + cut.count - 1].end
        stretches.append(CutStretch(cut.part, cut.count, pieces[first].start, end, first))
        first += cut.count
    return stretches


def stretch_of(run: Run) -> CutStretch:
    return CutStretch(run.part, run.count, run.start, run.end, run.first)


def keeps_offcuts(job: Job) -> bool:
    """Whether any of its materials has a length from which a rest is kept."""
    return any(job.settings_for(material).min_offcut is not None for material in job.materials)


def rest_kind(plan: Plan, step: Step) -> SegmentKind:
    return SegmentKind.OFFCUT if plan.keeps_rest(step) else SegmentKind.SCRAP


def ends_of(plan: Plan, step: Step) -> tuple[Segment, ...]:
    """The trims and the rest, as far as the bar has them."""
    saw = plan.job.settings_for(step.material)
    usable_end, rest = bar_length(plan, step) - saw.trim_end, plan.rest(step)
    ends = (
        Segment(SegmentKind.TRIM, 0, saw.trim_start),
        Segment(rest_kind(plan, step), usable_end - rest, rest),
        Segment(SegmentKind.TRIM, usable_end, saw.trim_end),
    )
    return tuple(end for end in ends if end.length)


def segment_covering(plan: Plan, step: Step, position: int) -> Segment | None:
    """On a bar of square pieces. What lies at a mitre depends on the height as well."""
    nearby = _segments_near(plan, step, position)
    return next((segment for segment in nearby if segment.start <= position < segment.end), None)


def _segments_near(plan: Plan, step: Step, position: int) -> Iterator[Segment]:
    saw = plan.job.settings_for(step.material)
    usable_end = bar_length(plan, step) - saw.trim_end
    yield from ends_of(plan, step)
    for run in runs_of(plan, step):
        for piece in map(run.piece, run.between(position, position)):
            yield piece
            # The last cut may have less than a blade's width left to take.
            if kerf := min(saw.kerf, usable_end - piece.end):
                yield Segment(SegmentKind.KERF, piece.end, kerf)
