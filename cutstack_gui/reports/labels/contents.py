"""What each label says. Labels are made on demand, since a plan can have millions of pieces."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import accumulate
from typing import Protocol

from cutstack_gui.cutting import step_text
from cutstack_gui.cutting.printed_labels import LabelKind, LabelledOffcut, labelled_offcut
from cutstack_gui.draft.schema import angles_text
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.lengths import to_decimal
from cutstack_gui.reports.mitre_phrases import ends_text, rest_text, turned_text
from cutstack_gui.reports.phrases import (
    detail_lines,
    isolated,
    length_text,
    one_line,
    part_label,
    part_name,
    stack_label,
    stack_name,
    urgency,
)
from cutstack_gui.reports.plan_id import plan_id
from solver import SQUARE, Part, Plan, Stack, Step, Turn, place_name

# A longer field would make the code too fine to scan from a small label.
_CODE_FIELD_BYTES = 60


@dataclass(frozen=True)
class Label:
    """`shape` is the two angles as they were ordered, and `turn` how the piece lay on its bar."""

    name: str
    figure: str
    material: str
    order: str
    place: str
    count: str
    step: str
    code: str
    angles: str = ""
    notes: tuple[str, ...] = ()
    shape: tuple[Fraction, Fraction] | None = None
    turn: Turn = Turn.NONE


class LabelSeries(Protocol):
    plan_id: str

    def __len__(self) -> int: ...

    def __getitem__(self, index: int) -> Label: ...


class _PiecesAlong:
    """Finds a piece by its position on a step's bar. A part may come in several cuts."""

    def __init__(self, step: Step) -> None:
        self.step, self.size = step, step.pieces_per_bar
        self.per_bar: Counter[int] = Counter()
        self._starts = [0, *accumulate(cut.count for cut in step.cuts)]
        self._earlier = []
        for cut in step.cuts:
            self._earlier.append(self.per_bar[cut.part])
            self.per_bar[cut.part] += cut.count

    def piece(self, along: int) -> tuple[int, int]:
        """Its part, and how many of that part come before it on the bar."""
        at = bisect_right(self._starts, along) - 1
        return self.step.cuts[at].part, self._earlier[at] + along - self._starts[at]


def _group_sizes(plan: Plan, kind: LabelKind, materials: Collection[str] | None) -> list[int]:
    def is_chosen(material: str) -> bool:
        return materials is None or material in materials

    if kind is LabelKind.STACKS:
        parts = plan.job.parts
        return [int(any(is_chosen(parts[p].material) for p in s.parts)) for s in plan.stacks]
    return [
        step.repeat * (step.pieces_per_bar if kind is LabelKind.PIECES else plan.keeps_rest(step))
        if is_chosen(step.material)
        else 0
        for step in plan.steps
    ]


def count_labels(plan: Plan, kind: LabelKind, materials: Collection[str] | None = None) -> int:
    return sum(_group_sizes(plan, kind, materials))


class LabelContents:
    """The labels of one kind, in the sequence in which they are needed at the saw."""

    def __init__(
        self,
        plan: Plan,
        kind: LabelKind,
        details: Sequence[str] = (),
        materials: Collection[str] | None = None,
    ) -> None:
        """`details` are the headers to print. A choice of `materials` changes no label."""
        self.plan_id = plan_id(plan)
        self._plan, self._kind, self._details = plan, kind, details
        self._firsts = [0, *accumulate(_group_sizes(plan, kind, materials))]
        self._bar: _PiecesAlong | None = None
        self._made_before: list[dict[int, int]] = []
        made: Counter[int] = Counter()
        for step in plan.steps:
            self._made_before.append({cut.part: made[cut.part] for cut in step.cuts})
            for cut in step.cuts:
                made[cut.part] += cut.count * step.repeat

    def __len__(self) -> int:
        return self._firsts[-1]

    def __getitem__(self, index: int) -> Label:
        if not 0 <= index < len(self):
            raise IndexError(index)
        group = bisect_right(self._firsts, index) - 1
        index -= self._firsts[group]
        match self._kind:
            case LabelKind.PIECES:
                return self._piece_of_step(group, index)
            case LabelKind.OFFCUTS:
                return self.offcut(group, self._offcuts_before[group] + index + 1)
            case LabelKind.STACKS:
                return self.stack(self._plan.stacks[group])

    @cached_property
    def _offcuts_before(self) -> list[int]:
        return [0, *accumulate(_group_sizes(self._plan, LabelKind.OFFCUTS, None))]

    def _piece_of_step(self, position: int, index: int) -> Label:
        plan, step = self._plan, self._plan.steps[position]
        if self._bar is None or self._bar.step is not step:
            self._bar = _PiecesAlong(step)
        bar, along = divmod(index, self._bar.size)
        part, earlier = self._bar.piece(along)
        before = self._made_before[position][part] + bar * self._bar.per_bar[part] + earlier
        return self.piece(position, along, part, plan.job.made(part) + before + 1)

    def piece(self, position: int, along: int, part: int, number: int) -> Label:
        """For the piece of `part` that has `along` others before it on the step's bar."""
        plan, job, step = self._plan, self._plan.job, self._plan.steps[position]
        turned = turned_text(plan.layout(step)[along]) if step.turns else ""
        line = job.parts[part]
        total = max(line.quantity, job.made(part) + plan.pieces[part], number)
        count = f"{number}/{total}"
        return Label(
            name=part_name(job, part),
            figure=length_text(job, line.length),
            material=one_line(line.material),
            order=one_line(line.order),
            place=place_name(plan.stack_for(part).place),
            count=_k_of_n(number, total),
            step=step_text(plan, position),
            code=self._code(part_label(job, part), line.length, line.material, line.order, count),
            angles=angles_text(line),
            notes=(*filter(None, [turned]), *self._notes([line])),
            shape=_shape(line),
            turn=step.turns[along] if step.turns else Turn.NONE,
        )

    def offcut(self, position: int, number: int) -> Label:
        plan, step = self._plan, self._plan.steps[position]
        offcut, total = labelled_offcut(plan, step), max(self._offcuts_before[-1], number)
        slant = 180 - offcut.angle
        return Label(
            name=tr("Offcut"),
            figure=rest_text(plan, step),
            material=one_line(step.material),
            order="",
            place="",
            count=_k_of_n(number, total),
            step=step_text(plan, position),
            code=self._code("", offcut.length, step.material, "", f"{number}/{total}"),
            angles=ends_text(slant, SQUARE),
            notes=tuple(_origin(offcut)),
            shape=None if slant == SQUARE else (slant, SQUARE),
        )

    def stack(self, stack: Stack) -> Label:
        plan = self._plan
        parts = [plan.job.parts[part] for part in stack.parts]
        lengths = {part.length for part in parts}
        length = lengths.pop() if len(lengths) == 1 else None
        material = ", ".join(dict.fromkeys(one_line(p.material) for p in parts if p.material))
        order = ", ".join(dict.fromkeys(one_line(p.order) for p in parts if p.order))
        alike = len(set(map(angles_text, parts))) == 1
        return Label(
            name=stack_name(plan, stack),
            figure=length_text(plan.job, length) if length else tr("Mixed lengths"),
            material=material,
            order=order,
            place=place_name(stack.place),
            count=trn("{n} piece", "{n} pieces", stack.pieces),
            step=step_text(plan, stack.first),
            code=self._code(stack_label(plan, stack), length, material, order, str(stack.pieces)),
            angles=angles_text(parts[0]) if alike else tr("Mixed angles"),
            shape=_shape(parts[0]) if alike else None,
            notes=self._notes(parts),
        )

    def _notes(self, parts: Sequence[Part]) -> tuple[str, ...]:
        found = dict.fromkeys(pair for part in parts for pair in part.details)
        texts = ((h, ", ".join(text for of, text in found if of == h)) for h in self._details)
        return (*urgency(parts), *detail_lines(tuple(pair for pair in texts if pair[1])))

    def _code(self, name: str, length: int | None, material: str, order: str, count: str) -> str:
        unit = self._plan.job.settings.unit
        size = f"{to_decimal(length, unit):f} {unit}" if length else ""
        fields = (name, size, material, order, count, self.plan_id)
        return "|".join(
            one_line(field).replace("|", "/").encode()[:_CODE_FIELD_BYTES].decode(errors="ignore")
            for field in fields
        )


def _origin(offcut: LabelledOffcut) -> Iterator[str]:
    if lot := one_line(offcut.lot):
        yield tr("Lot {lot}", lot=isolated(lot))
    if location := one_line(offcut.location):
        yield tr("Location {location}", location=isolated(location))


def _shape(part: Part) -> tuple[Fraction, Fraction] | None:
    return (part.left, part.right) if part.mitred else None


def _k_of_n(number: int, total: int) -> str:
    return tr("{number} of {total}", number=format_number(number), total=format_number(total))
