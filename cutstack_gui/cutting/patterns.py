"""Takes pieces off a bar and puts them on, and tells by how much a bar is overfilled."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, groupby
from typing import NamedTuple

from solver import Cut, Job, Plan, Step, Turn

# Each is laid out in full, so a bar of very many runs is tried only near its ends.
_MOST_SPOTS = 16


class Lying(NamedTuple):
    part: int
    turn: Turn = Turn.NONE


def pieces_on(step: Step) -> list[Lying]:
    parts = [cut.part for cut in step.cuts for _ in range(cut.count)]
    return list(map(Lying, parts, step.turns or [Turn.NONE] * len(parts)))


def with_pieces(step: Step, pieces: Sequence[Lying]) -> Step:
    runs = groupby(piece.part for piece in pieces)
    cuts = tuple(Cut(part, sum(1 for _ in run)) for part, run in runs)
    turns = tuple(piece.turn for piece in pieces)
    return replace(step, cuts=cuts, turns=turns if set(turns) - {Turn.NONE} else ())


def without_piece(step: Step, index: int) -> Step:
    pieces = pieces_on(step)
    del pieces[index]
    return with_pieces(step, pieces)


def with_piece(job: Job, step: Step, part: int) -> Step:
    """Where, and which way round, it takes the least room. It need not fit."""
    return min(_ways_to_add(job, step, part), key=lambda way: overfill(job, way))


def _ways_to_add(job: Job, step: Step, part: int) -> Iterator[Step]:
    """First beside its like, or else before the first shorter piece, as the solver lays them."""
    pieces, length = pieces_on(step), job.parts[part].length
    like = [at + 1 for at, piece in enumerate(pieces) if piece.part == part]
    shorter = (at for at, piece in enumerate(pieces) if job.parts[piece.part].length < length)
    spots, turns = [like[-1] if like else next(shorter, len(pieces))], [Turn.NONE]
    if _any_mitred(job, step) or job.parts[part].mitred:
        joints = [0, *accumulate(cut.count for cut in step.cuts)]
        spots += joints[: _MOST_SPOTS // 2] + joints[-_MOST_SPOTS // 2 :]
        if job.parts[part].mitred and job.settings_for(step.material).turn:
            turns = list(Turn)
    for turn in turns:
        for spot in dict.fromkeys(spots):
            yield with_pieces(step, [*pieces[:spot], Lying(part, turn), *pieces[spot:]])


def _any_mitred(job: Job, step: Step) -> bool:
    return job.mitred and any(job.parts[cut.part].mitred for cut in step.cuts)


def overfill(job: Job, step: Step) -> int:
    """By how much its bar is too short for the pieces. At 0 or less, they fit."""
    saw = job.settings_for(step.material)
    if _any_mitred(job, step):
        last = Plan(job, ()).layout(step)[-1]
        reversed_ends = last.turn in (Turn.END_FOR_END, Turn.BOTH)
        tip, cut = last.end, job.parts[last.part].cut_widths(saw.kerf)[0 if reversed_ends else 1]
    else:
        taken = sum((job.parts[each.part].length + saw.kerf) * each.count for each in step.cuts)
        tip, cut = saw.trim_start + taken - saw.kerf, saw.kerf
    tail = max(saw.trim_end, saw.clamp + cut if saw.clamp else 0)
    return tip + tail - job.stock[step.stock].length
