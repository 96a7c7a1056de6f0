"""What each label says. Labels are made on demand, since a plan can have millions of pieces."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from itertools import accumulate

from cutstack_gui.draft.schema import angles_text
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.lengths import to_decimal
from cutstack_gui.reports.bar_layout import is_mitred
from cutstack_gui.reports.mitre_phrases import ends_text, rest_text, turned_text
from cutstack_gui.reports.phrases import (
    detail_lines,
    length_text,
    one_line,
    part_name,
    stack_name,
    urgency,
)
from cutstack_gui.reports.plan_id import plan_id
from solver import SQUARE, Part, Plan, Step, Turn, place_name

# A longer field would make the code too fine to scan from a small label.
_CODE_FIELD_BYTES = 60


class LabelKind(StrEnum):
    PIECES = "pieces"
    STACKS = "stacks"
    OFFCUTS = "offcuts"


@dataclass(frozen=True)
class Label:
    """`shape` is the two angles as they were ordered, and `turn` how the piece lay on its bar."""

    name: str
    figure: str
    material: str
    order: str
    place: str
    count: str
    step: int
    code: str
    angles: str = ""
    notes: tuple[str, ...] = ()
    shape: tuple[Fraction, Fraction] | None = None
    turn: Turn = Turn.NONE


class _PiecesAlong:
    """Finds a piece by its position on a step's bar. A part may come in several cuts."""

    def __init__(self, plan: Plan, step: Step) -> None:
        self.step, self.size = step, step.pieces_per_bar
        self.turned = plan.layout(step) if step.turns else ()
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


def _group_sizes(plan: Plan, kind: LabelKind) -> list[int]:
    match kind:
        case LabelKind.PIECES:
            return [step.repeat * step.pieces_per_bar for step in plan.steps]
        case LabelKind.OFFCUTS:
            return [step.repeat if plan.keeps_rest(step) else 0 for step in plan.steps]
        case LabelKind.STACKS:
            return [1] * len(plan.stacks)


class LabelContents:
    """The labels of one kind, in the sequence in which they are needed at the saw."""

    def __init__(self, plan: Plan, kind: LabelKind, details: Sequence[str] = ()) -> None:
        """`details` are the headers to print."""
        self.plan_id = plan_id(plan)
        self._plan, self._kind, self._details = plan, kind, details
        self._firsts = [0, *accumulate(_group_sizes(plan, kind))]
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
        match self._kind:
            case LabelKind.PIECES:
                return self._piece(group, index - self._firsts[group])
            case LabelKind.OFFCUTS:
                return self._offcut(group, index)
            case LabelKind.STACKS:
                return self._stack(group)

    def _piece(self, position: int, index: int) -> Label:
        plan, job, step = self._plan, self._plan.job, self._plan.steps[position]
        if self._bar is None or self._bar.step is not step:
            self._bar = _PiecesAlong(plan, step)
        bar, along = divmod(index, self._bar.size)
        part, earlier = self._bar.piece(along)
        before = job.made(part) + self._made_before[position][part] + bar * self._bar.per_bar[part]
        number = before + earlier + 1
        turned = filter(None, map(turned_text, self._bar.turned[along : along + 1]))
        line = job.parts[part]
        total = max(line.quantity, job.made(part) + plan.pieces[part])
        name, place = part_name(job, part), place_name(plan.stack_for(part).place)
        return Label(
            name=name,
            figure=length_text(job, line.length),
            material=one_line(line.material),
            order=one_line(line.order),
            place=place,
            count=_k_of_n(number, total),
            step=position + 1,
            code=self._code(name, line.length, line.material, line.order, f"{number}/{total}"),
            angles=angles_text(line),
            notes=(*turned, *self._notes([line])),
            shape=_shape(line),
            turn=step.turns[along] if step.turns else Turn.NONE,
        )

    def _offcut(self, position: int, index: int) -> Label:
        step = self._plan.steps[position]
        rest, slant = self._plan.rest(step), SQUARE
        if is_mitred(self._plan, step):
            slant = 180 - self._plan.layout(step)[-1].right
        return Label(
            name=tr("Offcut"),
            figure=rest_text(self._plan, step),
            material=one_line(step.material),
            order="",
            place="",
            count=_k_of_n(index + 1, len(self)),
            step=position + 1,
            code=self._code("", rest, step.material, "", f"{index + 1}/{len(self)}"),
            angles=ends_text(slant, SQUARE),
            shape=None if slant == SQUARE else (slant, SQUARE),
        )

    def _stack(self, index: int) -> Label:
        plan, stack = self._plan, self._plan.stacks[index]
        parts = [plan.job.parts[part] for part in stack.parts]
        lengths = {part.length for part in parts}
        length = lengths.pop() if len(lengths) == 1 else None
        material = ", ".join(dict.fromkeys(one_line(p.material) for p in parts if p.material))
        order = ", ".join(dict.fromkeys(one_line(p.order) for p in parts if p.order))
        name, alike = stack_name(plan, stack), len(set(map(angles_text, parts))) == 1
        return Label(
            name=name,
            figure=length_text(plan.job, length) if length else tr("Mixed lengths"),
            material=material,
            order=order,
            place=place_name(stack.place),
            count=trn("{n} piece", "{n} pieces", stack.pieces),
            step=stack.first + 1,
            code=self._code(name, length, material, order, str(stack.pieces)),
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


def _shape(part: Part) -> tuple[Fraction, Fraction] | None:
    return (part.left, part.right) if part.mitred else None


def _k_of_n(number: int, total: int) -> str:
    return tr("{number} of {total}", number=format_number(number), total=format_number(total))
