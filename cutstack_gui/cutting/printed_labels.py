"""The labels that are on paper, held by value so that the record outlives the plan."""

from collections import Counter
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from cutstack_gui.cutting.running_numbers import Numbers, label_count
from solver import SQUARE, Job, Part, Plan, Stack, StackBy, Step, Turn

# The step of a label that is on its stack already, where its step no longer matters.
IN_USE = 0


class LabelKind(StrEnum):
    PIECES = "pieces"
    STACKS = "stacks"
    OFFCUTS = "offcuts"


class LabelledPiece(NamedTuple):
    part: int
    turn: Turn
    place: int


class LabelledStack(NamedTuple):
    """`part` is the first of the order that goes to it."""

    part: int
    stack_by: StackBy
    place: int
    pieces: int


class LabelledOffcut(NamedTuple):
    """`angle` is that of the cut that freed it, as the piece before has it."""

    material: str
    length: int
    angle: Fraction
    location: str
    lot: str


Subject = LabelledPiece | LabelledStack | LabelledOffcut
KIND_OF = {
    LabelledPiece: LabelKind.PIECES,
    LabelledStack: LabelKind.STACKS,
    LabelledOffcut: LabelKind.OFFCUTS,
}


class LabelBatch(NamedTuple):
    """Labels that differ only in their running numbers. Each bar takes `per_bar` while they last.

    `step` is the whole number on them. A stack counts to the material of the step that opens it.
    """

    subject: Subject
    material: str
    step: int
    per_bar: int
    numbers: Numbers


class LabelledStep(NamedTuple):
    """`number` is such as "7a". It has `bars` to cut, after `bars_before` under earlier plans."""

    number: str
    bars: int
    bars_before: int
    batches: tuple[LabelBatch, ...]


@dataclass(frozen=True)
class PrintedLabels:
    """The labels for the `steps` of a plan, before any bar of that plan was cut.

    `made` and `bars_taken` tell how far the job had come by then, so that a later plan shows which
    labels are used. Only the `kinds` were printed, and of those not the materials `left_out`.
    `spare` labels are on paper, but for none of the steps.
    """

    parts: tuple[Part, ...] = ()
    made: tuple[int, ...] = ()
    bars_taken: int = 0
    steps: tuple[LabelledStep, ...] = ()
    spare: tuple[LabelBatch, ...] = ()
    kinds: frozenset[LabelKind] = frozenset()
    left_out: frozenset[tuple[LabelKind, str]] = frozenset()

    def covers(self, kind: LabelKind, material: str) -> bool:
        """Also a material that is new to the job: its labels are as much missing as any."""
        return kind in self.kinds and (kind, material) not in self.left_out

    @cached_property
    def patterns(self) -> list[list[tuple[object, ...]]]:
        """For each step, its `LabelledPiece`s, each with its count on a bar and its labels."""
        return [
            [
                (*batch.subject, batch.per_bar, label_count(batch.numbers))
                for batch in step.batches
                if isinstance(batch.subject, LabelledPiece)
            ]
            for step in self.steps
        ]


def bars_taken_earlier(job: Job) -> int:
    return sum(bars.count for bars in job.underway.taken)


def labelled_pieces(plan: Plan, step: Step) -> dict[LabelledPiece, int]:
    """With how many of each one bar holds."""
    pieces: dict[LabelledPiece, int] = {}
    along = 0
    for cut in step.cuts:
        place, turns = plan.stack_for(cut.part).place, step.turns[along : along + cut.count]
        for turn, count in Counter(turns).items() if turns else ((Turn.NONE, cut.count),):
            piece = LabelledPiece(cut.part, turn, place)
            pieces[piece] = pieces.get(piece, 0) + count
        along += cut.count
    return pieces


def labelled_stack(job: Job, stack: Stack) -> LabelledStack:
    part = job.stack_of[stack.parts[0]]
    return LabelledStack(part, job.settings.stack_by, stack.place, stack.pieces)


def labelled_offcut(plan: Plan, step: Step) -> LabelledOffcut:
    job, bar = plan.job, plan.job.stock[step.stock]
    angle = plan.layout(step)[-1].right if job.parts[step.cuts[-1].part].mitred else SQUARE
    return LabelledOffcut(step.material, plan.rest(step), angle, bar.location, bar.lot)
