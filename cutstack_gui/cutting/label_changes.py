"""Holds a plan against the labels on paper: which still hold, which are missing, which are waste.

A label holds while its piece, place and whole step number do. The plan's ID does not count, and
nor does a running number that a spoiled piece has shifted.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from cutstack_gui.cutting.label_needs import LabelNeed, labels_wanted, new_numbers
from cutstack_gui.cutting.printed_labels import (
    IN_USE,
    KIND_OF,
    LabelBatch,
    LabelKind,
    LabelledPiece,
    LabelledStack,
    LabelledStep,
    PrintedLabels,
    Subject,
    bars_taken_earlier,
)
from cutstack_gui.cutting.running_numbers import (
    Numbers,
    label_count,
    sliced,
)
from cutstack_gui.cutting.shop_steps import bars_before, step_number, whole_step_number
from cutstack_gui.cutting.unused_labels import intact_steps, unused_labels
from solver import Plan


@dataclass(frozen=True)
class LabelChanges:
    """`new_steps` are positions in the plan, and `obsolete_steps` the numbers on the old labels."""

    new: int = 0
    obsolete: int = 0
    new_steps: tuple[int, ...] = ()
    obsolete_steps: tuple[int, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.new or self.obsolete)


def changed_labels(printed: PrintedLabels, plan: Plan, bars_cut: int = 0) -> LabelChanges:
    """`bars_cut` counts those of `plan`."""
    return LabelComparison(printed, plan, bars_cut, changes_only=True).changes()


def assumed_labels(plan: Plan) -> PrintedLabels:
    """The record as if a label had been printed for each piece."""
    return LabelComparison(PrintedLabels(), plan).with_all([LabelKind.PIECES])


class LabelComparison:
    """`parts` are those that the subjects point to: the plan's, then those that have left it.

    With `changes_only` it passes over the steps that are as they were, and gives only `changes`.
    """

    def __init__(
        self, printed: PrintedLabels, plan: Plan, bars_cut: int = 0, *, changes_only: bool = False
    ) -> None:
        self._printed, self._plan = printed, plan
        self.parts, unused = unused_labels(printed, plan)
        intact = intact_steps(printed, plan, unused) if changes_only else set()
        self._on_hand: dict[tuple[Subject, int], LabelBatch] = {}
        for batch in chain.from_iterable(unused):
            if batch.step in intact and type(batch.subject) is LabelledPiece:
                continue
            key = batch.subject, batch.step
            if key in self._on_hand:
                batch = batch._replace(numbers=self._on_hand[key].numbers + batch.numbers)
            self._on_hand[key] = batch
        self._drawn: dict[tuple[Subject, int], int] = {}
        self._bars_cut = []
        for step in plan.steps:
            self._bars_cut.append(min(step.repeat, bars_cut))
            bars_cut -= self._bars_cut[-1]
        self._needs = list(self._match(intact))

    def changes(self) -> LabelChanges:
        missing, obsolete = self._missing, self.obsolete
        return LabelChanges(
            sum(need.size - need.settled for need in missing),
            sum(label_count(batch.numbers) for batch in obsolete),
            tuple(dict.fromkeys(need.position for need in missing)),
            tuple(sorted({batch.step for batch in obsolete} - {IN_USE})),
        )

    def new_labels(self) -> list[tuple[LabelNeed, Numbers]]:
        """With the running numbers of each need's labels from `held` on, which no other has."""
        return [(need, self._new_numbers[need]) for need in self._missing]

    @cached_property
    def obsolete(self) -> list[LabelBatch]:
        """To be thrown away. Not those of steps that are cut, nor of stacks that are cleared."""
        plan = self._plan
        standing = {plan.job.stack_of[stack.parts[0]] for stack in plan.stacks if stack.carried}
        is_cut = {
            whole_step_number(plan, position): self._bars_cut[position] == step.repeat
            for position, step in enumerate(plan.steps if any(self._bars_cut) else ())
        }

        def is_done_with(batch: LabelBatch) -> bool:
            if isinstance(batch.subject, LabelledStack) and batch.step == IN_USE:
                return batch.subject.part not in standing
            return is_cut.get(batch.step, False)

        return [batch for batch in self._spare() if not is_done_with(batch)]

    def with_new(
        self,
        kinds: Collection[LabelKind] = tuple(LabelKind),
        materials: Collection[str] | None = None,
    ) -> PrintedLabels:
        """The record once the new labels are printed and the obsolete ones thrown away."""
        printed = self._printed
        fresh = (
            (need, self._held(need) + self._new_numbers[need])
            for need in self._needs
            if printed.covers(KIND_OF[type(need.subject)], self._material(need))
        )
        return self._record(fresh, kinds, materials, printed.kinds, printed.left_out)

    def with_all(
        self, kinds: Collection[LabelKind], materials: Collection[str] | None = None
    ) -> PrintedLabels:
        """The record once all labels of these kinds and materials are printed afresh."""
        printed, plan = self._printed, self._plan
        whole = LabelComparison(PrintedLabels(kinds=frozenset(kinds)), plan)
        left_out = {pair for pair in printed.left_out if pair[0] not in kinds} | {
            (kind, material)
            for kind in kinds
            for material in plan.job.materials
            if materials is not None
            and material not in materials
            and not printed.covers(kind, material)
        }
        covered = printed.kinds.union(kinds)
        return self._record(whole.new_labels(), kinds, materials, covered, frozenset(left_out))

    def _record(
        self,
        fresh: Iterable[tuple[LabelNeed, Numbers]],
        kinds: Collection[LabelKind],
        materials: Collection[str] | None,
        covered: frozenset[LabelKind],
        left_out: frozenset[tuple[LabelKind, str]],
    ) -> PrintedLabels:
        """The `fresh` labels of these kinds and materials, and of the others what is on paper."""
        plan, job = self._plan, self._plan.job

        def is_chosen(subject: Subject, material: str) -> bool:
            return KIND_OF[type(subject)] in kinds and (materials is None or material in materials)

        labels = [each for each in fresh if is_chosen(each[0].subject, self._material(each[0]))]
        labels += [
            (need, self._held(need))
            for need in self._needs
            if need.held and not is_chosen(need.subject, self._material(need))
        ]
        batches: list[list[LabelBatch]] = [[] for _ in plan.steps]
        for need, numbers in labels:
            batch = LabelBatch(need.subject, self._material(need), need.step, need.per_bar, numbers)
            batches[need.position].append(batch)
        steps = tuple(
            LabelledStep(step_number(plan, at), step.repeat, bars_before(step), tuple(batches[at]))
            for at, step in enumerate(plan.steps)
        )
        spare = tuple(b for b in self.obsolete if not is_chosen(b.subject, b.material))
        parts = self.parts if spare else job.parts
        made = tuple(map(job.made, range(len(parts))))
        return PrintedLabels(parts, made, bars_taken_earlier(job), steps, spare, covered, left_out)

    def _match(self, intact: set[int]) -> Iterator[LabelNeed]:
        """Equal labels go to their pieces in cutting order, as they would at the saw."""
        on_hand, drawn = self._on_hand, self._drawn
        wanted = labels_wanted(self._plan, self._printed.kinds, intact)
        for position, subject, step, per_bar, size in wanted:
            key = subject, step
            batch, before = on_hand.get(key), drawn.get(key, 0)
            held = min(size, label_count(batch.numbers) - before) if batch else 0
            drawn[key] = before + held
            settled = max(held, min(size, self._bars_cut[position] * per_bar))
            yield LabelNeed(position, subject, step, per_bar, size, before, held, settled)

    def _spare(self) -> Iterator[LabelBatch]:
        for key, batch in self._on_hand.items():
            drawn, count = self._drawn.get(key, 0), label_count(batch.numbers)
            if drawn < count:
                yield batch._replace(numbers=sliced(batch.numbers, drawn, count))

    def _material(self, need: LabelNeed) -> str:
        return self._plan.steps[need.position].material

    def _held(self, need: LabelNeed) -> Numbers:
        if not need.held:
            return ()
        numbers = self._on_hand[need.subject, need.step].numbers
        return sliced(numbers, need.drawn, need.drawn + need.held)

    @cached_property
    def _missing(self) -> list[LabelNeed]:
        return [
            need
            for need in self._needs
            if need.settled < need.size
            and self._printed.covers(KIND_OF[type(need.subject)], self._material(need))
        ]

    @cached_property
    def _new_numbers(self) -> dict[LabelNeed, Numbers]:
        held = {need: self._held(need) for need in self._needs}
        return new_numbers(self._plan.job, held)
