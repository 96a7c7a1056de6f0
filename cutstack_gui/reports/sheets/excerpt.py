"""The part of a plan that is printed: all of it, or the steps of some materials."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from cutstack_gui.cutting import bars_before, position
from cutstack_gui.cutting.printed_sheets import SheetChoices
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.reports import figures, mitre_phrases, phrases
from cutstack_gui.reports.milestones import by_step, milestones_of
from cutstack_gui.sorting import natural_key
from solver import Plan, Stack, place_name


@dataclass
class StepCues:
    """The stacks that a step starts and finishes, and what else is to do `before` and `after`."""

    before: list[str] = field(default_factory=list)
    starting: list[Stack] = field(default_factory=list)
    finishing: list[Stack] = field(default_factory=list)
    after: list[str] = field(default_factory=list)


class Excerpt:
    """Numbers and places are those of the whole `plan`, of which `bars_cut` are cut.

    `positions` are the printed steps. `printed` has only those, and is for totals alone.
    """

    def __init__(self, plan: Plan, choices: SheetChoices, bars_cut: int = 0) -> None:
        self.plan, self.choices, self._next = plan, choices, position(plan, bars_cut)
        self.positions = [at for at, s in enumerate(plan.steps) if choices.includes(s.material)]
        self.is_whole = choices.materials is None
        self.printed = plan
        if not self.is_whole:
            uncut = (u for u in plan.uncut if choices.includes(plan.job.parts[u.part].material))
            self.printed = Plan(plan.job, tuple(plan.steps[at] for at in self.positions), (*uncut,))
        self.shows_costs = choices.costs and figures.is_priced(self.printed)
        self.milestones = milestones_of(plan, choices.materials) if self.positions else []
        self.reached = by_step(self.milestones)
        self._previous = {later: earlier for earlier, later in pairwise(self.positions)}

    @property
    def scope(self) -> str:
        """Empty where every material is printed."""
        chosen = sorted(self.choices.materials or (), key=natural_key)
        names = ", ".join(phrases.isolated(phrases.material_name(each)) for each in chosen)
        return names and tr("Only {materials}", materials=names)

    @property
    def is_rest_of_job(self) -> bool:
        underway = self.plan.job.underway
        return bool(any(underway.made) or underway.open_stacks)

    def opens_material(self, at: int) -> bool:
        return at not in self._previous or self.changes_material(at)

    def changes_material(self, at: int) -> bool:
        steps = self.plan.steps
        return steps[self._previous.get(at, at)].material != steps[at].material

    def bars(self, at: int) -> tuple[int, int]:
        """Those of a step that are already cut, and all of them."""
        step = self.plan.steps[at]
        since = step.repeat if at < self._next.step else self._next.bar * (at == self._next.step)
        return bars_before(step) + since, bars_before(step) + step.repeat

    def bars_to_take(self, at: int) -> str:
        job, (cut, bars) = self.plan.job, self.bars(at)
        stock = job.stock[self.plan.steps[at].stock]
        left, length = bars - cut or bars, phrases.length_text(job, stock.length)
        if stock.offcut:
            return trn("{n} offcut of {length}", "{n} offcuts of {length}", left, length=length)
        if left < bars:
            return trn("{n} more bar of {length}", "{n} more bars of {length}", left, length=length)
        return trn("{n} bar of {length}", "{n} bars of {length}", left, length=length)

    def notes_on_bars(self, at: int, *, located: bool = True) -> Iterator[str]:
        cut, bars = self.bars(at)
        if cut:
            yield tr(
                "{cut} of {total} already cut", cut=format_number(cut), total=format_number(bars)
            )
        if not located:
            return
        stock = self.plan.job.stock[self.plan.steps[at].stock]
        if location := phrases.isolated(phrases.one_line(stock.location)):
            yield tr("Location {location}", location=location)
        if lot := phrases.isolated(phrases.one_line(stock.lot)):
            yield tr("Lot {lot}", lot=lot)

    def keep_cue(self, at: int) -> list[str]:
        """One, or none where the rest is scrap."""
        step = self.plan.steps[at]
        if not self.plan.keeps_rest(step):
            return []
        length, (_, n) = mitre_phrases.rest_text(self.plan, step), self.bars(at)
        return [
            trn("Keep {n} offcut of {length}", "Keep {n} offcuts of {length}", n, length=length)
        ]

    @cached_property
    def stacks(self) -> list[Stack]:
        """Those that the printed steps feed."""
        fed = self.printed.pieces
        return [stack for stack in self.plan.stacks if any(fed[part] for part in stack.parts)]

    @cached_property
    def cues(self) -> defaultdict[int, StepCues]:
        """A customer's stack may be started or finished by a material that is not printed."""
        plan, stack_of = self.plan, self.plan.job.stack_of
        cues: defaultdict[int, StepCues] = defaultdict(StepCues)
        first: dict[int, int] = {}
        last: dict[int, int] = {}
        for at in self.positions:
            if self._previous.get(at, at - 1) != at - 1:
                cues[at].before.append(tr("Steps of other materials come before this one."))
            for cut in plan.steps[at].cuts:
                first.setdefault(stack_of[cut.part], at)
                last[stack_of[cut.part]] = at
        for at, cue in self._clearing():
            cues[at].before.append(cue)
        for stack in sorted(self.stacks, key=lambda stack: stack.place):
            opens, ends = first[stack_of[stack.parts[0]]], last[stack_of[stack.parts[0]]]
            if stack.carried or opens == stack.first:
                cues[self.positions[0] if stack.carried else opens].starting.append(stack)
            else:
                cues[opens].before.append(self._joining_cue(stack))
            if ends == stack.last:
                cues[ends].finishing.append(stack)
            else:
                cues[ends].after.append(_leaving_cue(stack))
        return cues

    def _clearing(self) -> Iterator[tuple[int, str]]:
        """Without step one, a leftover stack goes when its place is first needed."""
        cues = phrases.clearing_cues_by_place(self.plan)
        if self.positions[:1] == [0]:
            yield from ((0, cue) for cue in cues.values())
            return
        for stack in self.plan.stacks:
            cue = cues.pop(stack.place, "")
            if cue and self.choices.includes(self.plan.steps[stack.first].material):
                yield stack.first, cue

    def _joining_cue(self, stack: Stack) -> str:
        return tr(
            "Add to the stack at {place}: {name}, started with another material",
            place=place_name(stack.place),
            name=phrases.isolated(phrases.stack_name(self.plan, stack)),
        )


def _leaving_cue(stack: Stack) -> str:
    return tr("Leave the stack at {place}: another material follows", place=place_name(stack.place))
