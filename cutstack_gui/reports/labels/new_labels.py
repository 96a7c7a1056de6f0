"""The labels that a changed plan lacks, made on demand like all others."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, groupby, islice, repeat

from cutstack_gui.cutting.label_needs import LabelNeed
from cutstack_gui.cutting.printed_labels import (
    KIND_OF,
    LabelKind,
    LabelledPiece,
    LabelledStack,
    Subject,
    labelled_stack,
)
from cutstack_gui.cutting.running_numbers import Numbers, sliced
from cutstack_gui.reports.labels.contents import Label, LabelContents
from solver import Plan, Stack, Turn

_Missing = tuple[LabelNeed, Numbers]


class NewLabels:
    """Kind by kind, in cutting order. `missing` is a `LabelComparison`'s `new_labels`."""

    def __init__(
        self,
        plan: Plan,
        missing: Sequence[_Missing],
        kinds: Collection[LabelKind],
        details: Sequence[str] = (),
        materials: Collection[str] | None = None,
    ) -> None:
        self._plan, self._texts = plan, LabelContents(plan, LabelKind.PIECES, details)
        self.plan_id = self._texts.plan_id
        self._groups: list[list[_Missing]] = []
        for kind in kinds:
            chosen = [
                (need, numbers)
                for need, numbers in missing
                if KIND_OF[type(need.subject)] is kind
                and (materials is None or plan.steps[need.position].material in materials)
            ]
            self._groups += [list(g) for _, g in groupby(chosen, lambda each: each[0].position)]
        sizes = (sum(need.size - need.settled for need, _ in group) for group in self._groups)
        self._firsts = [0, *accumulate(sizes)]

    def __len__(self) -> int:
        return self._firsts[-1]

    def __getitem__(self, index: int) -> Label:
        if not 0 <= index < len(self):
            raise IndexError(index)
        at = bisect_right(self._firsts, index) - 1
        group, index = self._groups[at], index - self._firsts[at]
        need, numbers = group[0]
        if isinstance(need.subject, LabelledPiece):
            return self._piece(group, index)
        if isinstance(need.subject, LabelledStack):
            return self._texts.stack(self._stacks[group[index][0].subject])
        return self._texts.offcut(need.position, _number(need, numbers, need.settled + index, 0))

    @cached_property
    def _stacks(self) -> dict[Subject, Stack]:
        return {labelled_stack(self._plan.job, stack): stack for stack in self._plan.stacks}

    def _piece(self, group: list[_Missing], index: int) -> Label:
        def before(bar: int) -> int:
            return sum(max(0, bar * need.per_bar - need.settled) for need, _ in group)

        position = group[0][0].position
        bar = bisect_right(range(self._plan.steps[position].repeat), index, key=before) - 1
        along, part, number = next(islice(self._on_bar(group, bar), index - before(bar), None))
        return self._texts.piece(position, along, part, number)

    def _on_bar(self, group: list[_Missing], bar: int) -> Iterator[tuple[int, int, int]]:
        """Where each new label's piece lies, its part and its running number."""
        step = self._plan.steps[group[0][0].position]
        missing = {need.subject[:2]: (need, numbers) for need, numbers in group}
        parts = (part for cut in step.cuts for part in repeat(cut.part, cut.count))
        alike: Counter[tuple[int, Turn]] = Counter()
        of_part: Counter[int] = Counter()
        for along, part in enumerate(parts):
            piece = part, step.turns[along] if step.turns else Turn.NONE
            if piece in missing:
                need, numbers = missing[piece]
                if (label := bar * need.per_bar + alike[piece]) >= need.settled:
                    yield along, part, _number(need, numbers, label, of_part[part])
            alike[piece] += 1
            of_part[part] += 1


def _number(need: LabelNeed, numbers: Numbers, label: int, earlier: int) -> int:
    """Of the need's `label`th label. `earlier` pieces of its part lie before it on the bar."""
    (run,) = sliced(numbers, label - need.held, label - need.held + 1)
    return run.span[earlier if run.stride > 1 else 0]
