"""What is on paper at the saw, held by value so that it outlives the plan and any edit.

None of it depends on the language. Lengths are whole nanometres.
"""

import zlib
from collections import Counter
from dataclasses import dataclass
from enum import StrEnum
from operator import attrgetter
from typing import NamedTuple, Self

from cutstack_gui.cutting.completion import Completion, completions
from cutstack_gui.cutting.lettered import Lettered
from cutstack_gui.cutting.shop_steps import bars_before, step_number
from solver import Job, Plan, Stack, StackBy, Stock, Turn

# More would push the bars to fetch off the page; the whole list then closes the printout.
UNCUT_ON_PAGE_ONE = 8
WORK_ON_PAGE_ONE = 10


class SheetLayout(StrEnum):
    FULL = "full"
    COMPACT = "compact"

    @property
    def usually_has_costs(self) -> bool:
        """Compact sheets are for the saw alone."""
        return self is SheetLayout.FULL


@dataclass(frozen=True)
class SheetChoices:
    """How the sawyer's sheets are printed. `details` are headers; no `materials` means all."""

    paper: str = "A4"
    layout: SheetLayout = SheetLayout.FULL
    details: tuple[str, ...] = ()
    materials: frozenset[str] | None = None
    page_per_material: bool = False
    costs: bool = True

    def includes(self, material: str) -> bool:
        return self.materials is None or material in self.materials


class PrintedPart(NamedTuple):
    """A part with no label goes by its `line`. `angles` is empty for a square one.

    `details` is a checksum of them, since they can be long.
    """

    label: str
    line: int
    length: int
    material: str
    order: str
    angles: str
    details: int


class PrintedBar(NamedTuple):
    material: str
    length: int
    offcut: bool
    location: str
    lot: str


class PrintedSaw(NamedTuple):
    """What moves the pieces along a bar. `nesting_height` is 0 where mitres do not nest."""

    kerf: int
    trim_start: int
    nesting_height: int


class Instruction(NamedTuple):
    """All that a step tells the sawyer, and that a repair must not change unseen.

    `bars` includes those that are cut. `cuts` are (part, count, place), and `finishes` are
    (place, count, pieces not cut). `offcut` is 0 where the rest is scrap. `completes` names work as
    in "order=W-17".
    """

    number: str
    bar: PrintedBar
    bars: int
    saw: PrintedSaw
    cuts: tuple[tuple[PrintedPart, int, int], ...]
    turns: tuple[str, ...]
    finishes: tuple[tuple[int, int, int], ...]
    offcut: int
    completes: tuple[str, ...]


class PrintedStep(NamedTuple):
    """`taken` counts the job's bars of this material and length up to the end of the step.

    That tells a step that has left the plan because it is cut from one that was given up.
    `clears` are the places to clear before it.
    """

    instruction: Instruction
    taken: int
    clears: tuple[int, ...] = ()


@dataclass(frozen=True)
class PrintedPage:
    """`name` is such as "3" or "3a". `steps` are those that start on it.

    A `continued` page opens with the rest of a step or a list, and so goes with the page before.
    """

    name: str
    plan_id: str
    steps: tuple[PrintedStep, ...] = ()
    continued: bool = False

    @property
    def number(self) -> int:
        """3 for page 3 and for page 3a."""
        return Lettered.parse(self.name).whole

    @property
    def text(self) -> str:
        """The name as the operator reads it."""
        return Lettered.parse(self.name).text


@dataclass(frozen=True)
class PageOne:
    """`bars` counts those of the whole job, so that cutting some of them changes nothing.

    `complete` pairs the work that it lists with the number of its last step, if it has one.
    """

    bars: frozenset[tuple[PrintedBar, int]]
    uncut: tuple[tuple[PrintedPart, int], ...]
    complete: frozenset[tuple[str, str]]


@dataclass(frozen=True)
class SheetSet:
    """One printout, with the pages that have replaced some of its own."""

    choices: SheetChoices
    page_one: PageOne
    pages: tuple[PrintedPage, ...]


@dataclass(frozen=True)
class PrintedSheets:
    """A job that is printed material by material has several sets."""

    sets: tuple[SheetSet, ...] = ()

    def with_set(self, new: SheetSet) -> Self:
        """It takes the place of every set that has no other materials than its own."""

        def stays(old: SheetSet) -> bool:
            had, has = old.choices.materials, new.choices.materials
            return has is not None and (had is None or not had <= has)

        return type(self)((*filter(stays, self.sets), new))


def pieces_missing(plan: Plan, stack: Stack) -> int:
    """Those that the stack lacks, since they are not cut."""
    job, part = plan.job, stack.parts[0]
    if job.settings.stack_by is StackBy.PART:
        return max(0, job.needed(part) - plan.pieces[part])
    stack_of = job.stack_of
    return sum(u.quantity for u in plan.uncut if stack_of[u.part] == stack_of[part])


def bars_used(job: Job) -> Counter[tuple[str, int]]:
    """Before the job's plan starts, by material and length."""
    used: Counter[tuple[str, int]] = Counter()
    for bars in job.underway.taken:
        used[bars.material, job.stock[bars.stock].length] += bars.count
    return used


def printed_steps(plan: Plan) -> list[PrintedStep]:
    """What paper would say of each of the plan's steps."""
    job = plan.job
    parts: dict[int, PrintedPart] = {}
    places: dict[int, int] = {}
    finishes: dict[int, tuple[tuple[int, int, int], ...]] = {}
    for stack in sorted(plan.stacks, key=attrgetter("place")):
        missing = pieces_missing(plan, stack) if plan.uncut else 0
        finishes[stack.last] = (*finishes.get(stack.last, ()), (stack.place, stack.pieces, missing))
        for part in stack.parts:
            parts[part], places[part] = _part(job, part), stack.place
    bars = {key: _bar(key[0], job.stock[key[1]]) for key in plan.bars_taken}
    saws = {material: _saw(job, material) for material, _ in bars}
    kept = {stack.place for stack in plan.stacks if stack.carried}
    clears = tuple(each.place for each in job.underway.open_stacks if each.place not in kept)
    completes: dict[int | None, tuple[str, ...]] = {}
    for work in sorted(completions(plan), key=_work):
        completes[work.step] = *completes.get(work.step, ()), _work(work)
    used, steps = bars_used(job), []
    for position, step in enumerate(plan.steps):
        bar = bars[step.material, step.stock]
        used[bar.material, bar.length] += step.repeat
        instruction = Instruction(
            step_number(plan, position),
            bar,
            bars_before(step) + step.repeat,
            saws[step.material],
            tuple([(parts[cut.part], cut.count, places[cut.part]) for cut in step.cuts]),
            tuple(map(str, step.turns)) if step.turns and set(step.turns) != {Turn.NONE} else (),
            finishes.get(position, ()),
            plan.rest(step) if plan.keeps_rest(step) else 0,
            completes.get(position, ()),
        )
        taken = used[bar.material, bar.length]
        steps.append(PrintedStep(instruction, taken, () if position else clears))
    return steps


def page_one_of(plan: Plan, choices: SheetChoices) -> PageOne:
    job = plan.job
    earlier = (((bars.material, bars.stock), bars.count) for bars in job.underway.taken)
    counts: Counter[PrintedBar] = Counter()
    for (material, stock), count in (*earlier, *plan.bars_taken.items()):
        if count and choices.includes(material):
            counts[_bar(material, job.stock[stock])] += count
    uncut = sorted((_part(job, each.part), each.quantity) for each in plan.uncut)
    work = [
        each
        for each in completions(plan)
        if any(choices.includes(job.parts[part].material) for part in each.parts)
    ]
    if len(work) > WORK_ON_PAGE_ONE and all(each.field == "order" for each in work):
        work = []
    return PageOne(
        frozenset(counts.items()),
        tuple(u for u in uncut if choices.includes(u[0].material)),
        frozenset((_work(w), "" if w.step is None else step_number(plan, w.step)) for w in work),
    )


def _work(work: Completion) -> str:
    return f"{work.field}={work.value}"


def _part(job: Job, index: int) -> PrintedPart:
    part = job.parts[index]
    angles = f"{part.left} {part.right}" if job.mitred and part.mitred else ""
    line = 0 if part.label.strip() else index + 1
    details = zlib.crc32(ascii(part.details).encode()) if part.details else 0
    return PrintedPart(part.label, line, part.length, part.material, part.order, angles, details)


def _bar(material: str, stock: Stock) -> PrintedBar:
    return PrintedBar(material, stock.length, stock.offcut, stock.location, stock.lot)


def _saw(job: Job, material: str) -> PrintedSaw:
    saw = job.settings_for(material)
    return PrintedSaw(saw.kerf, saw.trim_start, (saw.nest_mitres and saw.height) or 0)
