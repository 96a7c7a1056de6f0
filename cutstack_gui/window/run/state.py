"""What the run view shows at one moment, as plain text and numbers."""

from dataclasses import dataclass
from enum import Enum, auto

from cutstack_gui import cutting
from cutstack_gui.cutting import BentBar, Floor, Progress, StackOnFloor
from cutstack_gui.i18n import format_number, tr, trn
from cutstack_gui.reports import mitre_phrases, phrases
from cutstack_gui.reports.bar_layout import runs_of
from cutstack_gui.reports.painting.palette import part_colours
from cutstack_gui.reports.phrases import length_text
from solver import Plan, Stack, Step, Turn, place_name

# Beyond this, only the places that the bar concerns are shown, to keep them readable.
_MOST_PLACES = 20


class Urgency(Enum):
    PLAIN = auto()
    ACTION = auto()
    PROBLEM = auto()


@dataclass(frozen=True)
class Prompt:
    urgency: Urgency
    text: str


@dataclass(frozen=True)
class PieceRow:
    """Equal pieces of the bar and where they go. The offcut has no part and no place.

    `angles` are as the pieces lie. `numbers` tells which they are, on a bar where that matters.
    """

    amount: str
    name: str
    part: int | None = None
    place: str = ""
    colour: str = ""
    angles: str = ""
    urgency: tuple[str, ...] = ()
    turn: Turn = Turn.NONE
    numbers: str = ""


@dataclass(frozen=True)
class PlaceStatus:
    """`count` of `total` pieces lie here, and the bar on the saw adds `coming`."""

    letter: str
    name: str = ""
    colour: str = ""
    count: int = 0
    total: int = 0
    coming: int = 0
    prompt: Prompt | None = None


class RunState:
    def __init__(self, plan: Plan, progress: Progress, floor: Floor | None = None) -> None:
        self.plan, self.progress = plan, progress
        self._floor = floor or Floor(plan, progress.earlier)
        self.step_index, self.bar_index = cutting.position(plan, progress.bars)
        coming = plan.steps[self.step_index : self.step_index + 2]
        self.step, self.next_step = (*coming, None, None)[:2]
        self.signs = mitre_phrases.signs_on(plan, coming[:1])
        self._colours = part_colours(plan.job)
        self._short = cutting.pieces_short(plan, progress)
        self._lacking = cutting.bars_short(plan, progress)
        self._standing = {s.place: s for s in plan.stacks if s.first <= self.step_index <= s.last}
        self._on_floor = {standing.place: standing for standing in self._floor.on_floor(progress)}
        self._leaving = {
            place: standing
            for place, standing in self._on_floor.items()
            if standing.pieces and self._is_leaving(place)  # not if all of them were spoiled
        }
        self._ended = {
            stack.place: stack
            for stack in plan.stacks
            if stack.last == self.step_index - 1 and self.bar_index == 0
        }

    def at(self, progress: Progress) -> "RunState":
        """The same plan after another event."""
        return RunState(self.plan, progress, self._floor)

    @property
    def needs_repair(self) -> bool:
        return bool(self._short or self._lacking)

    def _is_new(self, stack: Stack) -> bool:
        return (stack.first, 0) == (self.step_index, self.bar_index) and not stack.carried

    def _is_leaving(self, place: int) -> bool:
        return place not in self._standing or self._is_new(self._standing[place])

    def _missing(self, stack: Stack) -> int:
        """Pieces that the stack lacks, unless surplus covers them."""
        return sum(self._short.get(part, 0) for part in stack.parts)

    def bar_name(self, step: Step) -> str:
        bar = self.plan.job.stock[step.stock]
        length = length_text(self.plan.job, bar.length)
        words = phrases.one_line(step.material), tr("Offcut") if bar.offcut else "", length
        whence = map(phrases.one_line, (bar.location, bar.lot))
        return " · ".join(phrases.isolated(word) for word in (*words, *whence) if word)

    def next_text(self) -> str:
        if self.next_step is None:
            return tr("This is the last step.")
        bar = self.bar_name(self.next_step)
        return trn(
            "Next: {n} bar of {bar}", "Next: {n} bars of {bar}", self.next_step.repeat, bar=bar
        )

    def pieces(self) -> list[PieceRow]:
        """As they lie along the bar."""
        if self.step is None:
            return []
        plan, job = self.plan, self.plan.job
        runs = runs_of(plan, self.step, alternating=True)
        numbered = self.signs or any(run.stride > 1 for run in runs)
        rows = [
            PieceRow(
                f"{format_number(run.count)} × {length_text(job, run.length)}",
                phrases.part_name(job, run.part),
                run.part,
                place_name(plan.stack_for(run.part).place),
                self._colours[run.part],
                mitre_phrases.run_angles(plan, self.step, run),
                tuple(phrases.urgency([job.parts[run.part]])),
                run.turn,
                mitre_phrases.piece_numbers(run, with_signs=True) if numbered else "",
            )
            for run in runs
        ]
        if plan.keeps_rest(self.step):
            rows.append(PieceRow(mitre_phrases.rest_text(plan, self.step), tr("Keep the offcut")))
        return rows

    def places(self) -> list[PlaceStatus]:
        coming = dict.fromkeys(self._leaving, 0)
        for cut in self.step.cuts if self.step else ():
            place = self.plan.stack_for(cut.part).place
            coming[place] = coming.get(place, 0) + cut.count
        used = {stack.place for stack in self.plan.stacks} | set(coming)
        shown = used if len(used) <= _MOST_PLACES else coming
        return [self._place(place, coming.get(place, 0)) for place in sorted(shown)]

    def _place(self, place: int, coming: int) -> PlaceStatus:
        letter, leaving = place_name(place), self._leaving.get(place)
        stack = self._standing.get(place) or self._ended.get(place)
        if stack is None and leaving is None:
            return PlaceStatus(letter)
        prompt = self._place_prompt(place, stack)
        if stack is None:
            return self._left_over(self._on_floor[place], prompt)
        is_empty = place not in self._on_floor or self._is_new(stack)
        count = 0 if is_empty else self._on_floor[place].pieces
        name, colour = phrases.stack_name(self.plan, stack), self._colours[stack.parts[0]]
        return PlaceStatus(letter, name, colour, count, stack.pieces, coming, prompt)

    def _left_over(self, standing: StackOnFloor, prompt: Prompt | None) -> PlaceStatus:
        """A stack from an earlier plan, which this one does not feed."""
        name = colour = ""
        if standing.contents:
            part = standing.contents[0][0]
            name, colour = phrases.part_name(self.plan.job, part), self._colours[part]
        return PlaceStatus(
            place_name(standing.place), name, colour, standing.pieces, standing.pieces, 0, prompt
        )

    def _place_prompt(self, place: int, stack: Stack | None) -> Prompt | None:
        if place in self._leaving and place in self._standing:
            return Prompt(Urgency.ACTION, tr("Clear first"))
        if stack and (short := self._missing(stack)):
            return Prompt(Urgency.PROBLEM, tr("{count} short", count=format_number(short)))
        if place in self._leaving:
            return Prompt(Urgency.ACTION, tr("Count and clear"))
        return Prompt(Urgency.PLAIN, tr("New stack")) if stack and self._is_new(stack) else None

    def prompts(self) -> list[Prompt]:
        """The most urgent first."""
        found = (
            (Urgency.PROBLEM, self._problem()),
            (Urgency.ACTION, self._bent_bars()),
            (Urgency.ACTION, self._clearing()),
            (Urgency.ACTION, self._other_bar()),
            (Urgency.PLAIN, self._starting()),
        )
        prompts = [Prompt(urgency, text) for urgency, text in found if text]
        if prompts or self.step is None or self.bar_index:
            return prompts
        # Someone recording bar after bar must not miss that the pieces have changed.
        if self.step_index:
            return [Prompt(Urgency.PLAIN, tr("New step: check the lengths."))]
        replanned = Prompt(
            Urgency.PLAIN, tr("The plan has changed: check the bar and the lengths.")
        )
        return [replanned] if self.progress.started else []

    def _problem(self) -> str:
        if self._lacking:
            return trn(
                "The stock is now {n} bar short. Repair the plan.",
                "The stock is now {n} bars short. Repair the plan.",
                sum(self._lacking.values()),
            )
        short = [place_name(place) for place, stack in self._ended.items() if self._missing(stack)]
        if short:
            return tr(
                "Pieces are missing at {places}. Repair the plan before you clear.",
                places=", ".join(short),
            )
        if self._short:
            return trn(
                "{n} spoiled piece must be cut again. Repair the plan.",
                "{n} spoiled pieces must be cut again. Repair the plan.",
                sum(self._short.values()),
            )
        if self.plan.uncut and (self.step is None or not self.progress.bars):
            return trn(
                "{n} piece of the order is not in this plan.",
                "{n} pieces of the order are not in this plan.",
                sum(uncut.quantity for uncut in self.plan.uncut),
            )
        return ""

    def _bent_bars(self) -> str:
        bent = self.progress.events.count(BentBar(self.progress.bars))
        if not bent:
            return ""
        return trn("{n} bent bar is written off.", "{n} bent bars are written off.", bent)

    def _clearing(self) -> str:
        on_floor = list(self._leaving.values())
        if not on_floor:
            return ""
        stack = self._ended.get(on_floor[0].place)
        if len(on_floor) == 1 and stack and stack.pieces == on_floor[0].pieces:
            return phrases.finish_cue(self.plan, stack)
        counts = ", ".join(f"{place_name(p.place)} ({format_number(p.pieces)})" for p in on_floor)
        return tr("Count and clear {places}", places=counts)

    def _other_bar(self) -> str:
        if self.step is None or self.bar_index or not self.step_index:
            return ""
        before, now = self.bar_name(self.plan.steps[self.step_index - 1]), self.bar_name(self.step)
        return "" if before == now else tr("Change to {bar}", bar=now)

    def _starting(self) -> str:
        stacks = [stack for _, stack in sorted(self._standing.items()) if self._is_new(stack)]
        if len(stacks) == 1:
            return phrases.start_cue(self.plan, stacks[0])
        letters = ", ".join(place_name(stack.place) for stack in stacks)
        return tr("Start stacks at {places}", places=letters) if stacks else ""
